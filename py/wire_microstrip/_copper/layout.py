"""The whole choke from above. Every drawing, export and 3D solution is made from this."""

from typing import NamedTuple

from .board import Board
from .end import End
from .junction import overlap_on
from .outlines import Outline, Shape, bounds, rectangle


class Layout(NamedTuple):
    """A piece of the `through` line, the `wire` with its overlaps, and the far `end`."""

    through: Outline
    wire: Outline
    end: Shape

    @property
    def copper(self) -> list[Outline]:
        """All that is etched, from the through line on."""
        return [each for each in (self.through, self.end.pad, self.end.ground) if each]

    def bounds(self) -> tuple[float, float, float, float]:
        """The least x and y, then the most."""
        return bounds(*self.copper, self.wire)


def lay_out(board: Board, width: float, length: float, end: End | None) -> Layout:
    """On a through line of `width`, which is drawn a little longer than the rest is wide."""
    shape, diameter = end._shape(board, length) if end else Shape(), board.line.diameter
    near, far = (overlap_on(board, width), end._overlap(board) or diameter / 2) if end else (0, 0)
    reach = max([length / 2, width / 2, *(x for x, _ in (*shape.pad, *shape.ground))])
    through = rectangle(2.4 * reach, -width, 0)
    return Layout(through, rectangle(diameter, -near, length + far), shape)
