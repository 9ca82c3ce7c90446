"""The whole choke from above. Every drawing, export and 3D solution is made from this."""

from typing import NamedTuple

from .._errors import InputError
from .._line import Line
from .board import Board
from .end import End
from .junction import overlap_on
from .outlines import Outline, Shape, bounds, bowed_strip, mirrored, rectangle


class Layout(NamedTuple):
    """A piece of the `through` line, the `wire` with its overlaps, and the far `end`."""

    through: Outline
    wire: Outline
    end: Shape

    @property
    def copper(self) -> list[Outline]:
        """The outline of each piece of etched copper, from the through line on."""
        return [each for each in (self.through, self.end.fed_pad, self.end.ground) if each]

    def with_feed_on(self, side: object) -> "Layout":
        """A copy whose feed leaves to the "right" or the "left".

        The sides are as seen from above, with the through line at the top. A bow goes to the other.
        """
        if side not in ("right", "left"):
            raise InputError("feed_side", 'it must be "right" or "left"')
        if side == "right":
            return self
        end = self.end._replace(feed=mirrored(self.end.feed))
        return self._replace(wire=mirrored(self.wire), end=end)

    def as_etched(self, etched: "Layout") -> "Layout":
        """A copy with the through line and the bias track of `etched`, which no mend changes."""
        return self._replace(through=etched.through, end=self.end._replace(feed=etched.end.feed))

    def centred(self) -> "Layout":
        """A copy with y measured from the through line's axis, to be placed on a track."""
        shift, end = -bounds(self.through)[1] / 2, self.end

        def moved(outline: Outline) -> Outline:
            return tuple((x, y + shift) for x, y in outline)

        pad, feed, ground, chip = map(moved, (end.pad, end.feed, end.ground, end.chip))
        hole = end.hole and end.hole._replace(y=end.hole.y + shift)
        shape = Shape(pad, feed, ground, chip, tuple(map(moved, end.lands)), hole)
        return Layout(moved(self.through), moved(self.wire), shape)

    def bounds(self) -> tuple[float, float, float, float]:
        """The least x and y of the copper and the wire, then the most."""
        return bounds(*self.copper, self.wire)


def pour_clearance(line: Line) -> float:
    """How far other copper must keep from a choke. There it speeds the wave by 0.4% at the most."""
    return 4 * line.thickness


def lay_out(board: Board, width: float, spacing: float, end: End | None, bow: float) -> Layout:
    """Lays out a choke whose copper has this `spacing`, and whose wire a `bow` of this depth.

    Its piece of through line is of `width`, and just long enough to solder and to route to.
    """
    shape, line = end._shape(board, spacing) if end else Shape(), board.line
    near, far = (
        (overlap_on(board, width), end._overlap(board) or line.diameter / 2) if end else (0, 0)
    )
    through = rectangle(2 * max(width, 3 * line.diameter, 2 * line.thickness), -width, 0)
    wire = rectangle(line.diameter, -near, spacing + far)
    if bow:
        wire = bowed_strip(line.diameter, -near, spacing + far, chord=spacing, depth=bow)
    return Layout(through, wire, shape)
