"""Shapes from above, in metres: x along the through line, and y along the wire from the strip's
edge. With y drawn downwards, outlines run clockwise from their top.
"""

import math
from itertools import pairwise
from typing import NamedTuple

Point = tuple[float, float]
Outline = tuple[Point, ...]
_BOW_STEPS = 16


class Hole(NamedTuple):
    """A plated hole to the ground plane, on the wire's axis."""

    y: float
    diameter: float


class Span(NamedTuple):
    """A dimension along the wire's axis."""

    name: str
    start: float
    stop: float


class Shape(NamedTuple):
    """A far end. The `pad` is what the wire is soldered to, and the `feed` leaves it. `ground` lies
    beyond a `chip`, which is soldered on `lands` within the two.
    """

    pad: Outline = ()
    feed: Outline = ()
    ground: Outline = ()
    chip: Outline = ()
    lands: tuple[Outline, ...] = ()
    hole: Hole | None = None
    spans: tuple[Span, ...] = ()

    @property
    def fed_pad(self) -> Outline:
        """One outline around the pad and its feed, which are one piece of copper."""
        if not self.feed:
            return self.pad
        if bounds(self.feed)[2] > 0:
            return with_arm(self.pad, self.feed)
        return mirrored(with_arm(self.pad, mirrored(self.feed)))


def box(left: float, top: float, right: float, bottom: float, margin: float = 0) -> Outline:
    """A rectangle by its `bounds`, grown by a margin."""
    left, top, right, bottom = left - margin, top - margin, right + margin, bottom + margin
    return (left, top), (right, top), (right, bottom), (left, bottom)


def rectangle(width: float, top: float, bottom: float) -> Outline:
    """A rectangle that is centred on the wire's axis."""
    return box(-width / 2, top, width / 2, bottom)


def arc(y: float, radius: float, degrees: float) -> Outline:
    """An arc about the point `y` on the wire's axis, its middle away from the through line."""
    steps = math.ceil(degrees / 2)
    turns = (math.radians(degrees) * (0.5 - i / steps) for i in range(steps + 1))
    return tuple((radius * math.sin(turn), y + radius * math.cos(turn)) for turn in turns)


def bowed_strip(width: float, top: float, bottom: float, *, chord: float, depth: float) -> Outline:
    """A `rectangle` whose part from y = 0 to `chord` is bent to the left, in an arc of `depth`."""
    radius = chord**2 / (8 * depth) + depth / 2
    half_turn = 2 * math.atan(2 * depth / chord)
    turns = [half_turn * (2 * step / _BOW_STEPS - 1) for step in range(1, _BOW_STEPS)]

    def side(offset: float) -> list[Point]:
        """One edge, from the top down. The left one has a positive `offset`."""
        reach = radius + offset
        bend = [
            (radius - depth - reach * math.cos(turn), chord / 2 + reach * math.sin(turn))
            for turn in turns
        ]
        mitre = offset * math.tan(half_turn / 2)
        start, stop = (-offset, max(-mitre, top)), (-offset, min(chord + mitre, bottom))
        return [(-offset, top), start, *bend, stop, (-offset, bottom)]

    return *side(-width / 2), *reversed(side(width / 2))


def mirrored(outline: Outline) -> Outline:
    """The outline's mirror image in the wire's axis."""
    return tuple((-x, y) for x, y in outline)


def with_arm(outline: Outline, arm: Outline) -> Outline:
    """Joins a pad's `outline` and its bias track, the `arm`, into one outline.

    The arm is a rectangle that starts on the wire's axis, and sticks out of the pad's right side.
    """
    (_, top, reach, bottom), (_, least, _, most) = bounds(arm), bounds(outline)

    def side_at(level: float) -> tuple[Point, int]:
        """The point where the pad's right side is at y = `level`, or as near as it comes.

        Also returns the index in `outline` of the next corner, before which that point belongs.
        """
        y = min(max(level, least), most)
        return max(
            ((x0 + (x1 - x0) * (y - y0) / (y1 - y0), y), count)
            for count, ((x0, y0), (x1, y1)) in enumerate(pairwise(outline), 1)
            if y0 <= y <= y1 and y0 < y1
        )

    (leaves, before), (returns, after) = side_at(top), side_at(bottom)
    if max(leaves[0], returns[0]) >= reach:  # foil on a wide stub has covered the arm's end
        return outline
    points = *outline[:before], leaves, (reach, top), (reach, bottom), returns, *outline[after:]
    return tuple(b for a, b in pairwise((points[-1], *points)) if math.dist(a, b) > 1e-9)


def bounds(*outlines: Outline) -> tuple[float, float, float, float]:
    """The least x and y of the outlines, then the most."""
    xs, ys = zip(*(point for outline in outlines for point in outline), strict=True)
    return min(xs), min(ys), max(xs), max(ys)
