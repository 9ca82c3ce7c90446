"""Shapes from above, in metres: x along the through line, and y along the wire from the strip's
edge.
"""

import math
from typing import NamedTuple

Point = tuple[float, float]
Outline = tuple[Point, ...]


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


def box(left: float, top: float, right: float, bottom: float, margin: float = 0) -> Outline:
    """A rectangle by its `bounds`, grown by a margin."""
    left, top, right, bottom = left - margin, top - margin, right + margin, bottom + margin
    return (left, top), (right, top), (right, bottom), (left, bottom)


def rectangle(width: float, top: float, bottom: float) -> Outline:
    """One that is centred on the wire's axis."""
    return box(-width / 2, top, width / 2, bottom)


def arc(y: float, radius: float, degrees: float) -> Outline:
    """About a point on the wire's axis, with its middle away from the through line."""
    steps = math.ceil(degrees / 2)
    turns = (math.radians(degrees) * (i / steps - 0.5) for i in range(steps + 1))
    return tuple((radius * math.sin(turn), y + radius * math.cos(turn)) for turn in turns)


def bounds(*outlines: Outline) -> tuple[float, float, float, float]:
    """The least x and y, then the most."""
    xs, ys = zip(*(point for outline in outlines for point in outline), strict=True)
    return min(xs), min(ys), max(xs), max(ys)
