"""A sector of copper that opens away from the wire."""

import math
from dataclasses import dataclass
from functools import partial
from typing import Self

from .._errors import InputError
from .._text.quantities import read, read_optional
from .board import Board
from .end import End, LoadAt
from .outlines import Shape, Span, arc
from .stub import check_reach, resonant_size, strip_load, untested_reach, with_sizes

_PIECES = 10  # part of the model: the fitted terms were found with this many
_TESTED_ANGLES = 45, 150


@dataclass(frozen=True, init=False)
class RadialStub(End):
    """A sector of `angle` degrees. Its `radius` is from the apex; left out, it is chosen."""

    angle: float
    radius: float | None
    _key, _noun, _tolerance = "radial", "a radial stub", 0.04
    _datum = "the apex, where the bias is fed"

    def __init__(self, angle: float | str = 90, radius: float | str | None = None) -> None:
        object.__setattr__(self, "angle", read("angle", angle))
        object.__setattr__(self, "radius", read_optional("radius", radius, like="stub"))

    def _load(self, board: Board) -> LoadAt:
        assert self.radius
        return self._load_of(board, self.radius)

    def _load_of(self, board: Board, radius: float) -> LoadAt:
        """A strip as wide as the sector's arc, which brings in the fringe along its sides."""
        line, terms = board
        angle, step = math.radians(self.angle), radius / _PIECES
        # At the apex it is the wire that carries the current.
        widths = (math.hypot(angle * step * (i + 0.5), line.diameter) for i in range(_PIECES))
        pieces = [(width, step) for width in widths]
        return strip_load(
            board, pieces, (0, -terms.radial_wide), 1 + terms.radial_impedance * angle
        )

    def _shape(self, board: Board, tip: float) -> Shape:
        assert self.radius
        sector = (0.0, tip), *arc(tip, self.radius, self.angle)
        return Shape(sector, spans=(Span("radius", tip, tip + self.radius),))

    def _label(self, unit: str) -> str:
        return f"{self.angle:g}° radial stub"

    def _sized(self, board: Board, frequency: float) -> Self:
        if self.radius:
            return self
        return with_sizes(
            self, radius=resonant_size(board, frequency, partial(self._load_of, board))
        )

    def _check(self, board: Board) -> None:
        check_reach(board, "radius", self.radius)
        if self.radius and math.radians(self.angle) * self.radius < board.line.diameter:
            raise InputError("angle", "at this radius the stub is narrower than the wire")

    def _untested(self, board: Board, frequency: float) -> list[str]:
        assert self.radius
        found, (low, high) = untested_reach(board, frequency, self.radius), _TESTED_ANGLES
        if not low <= self.angle <= high:
            found.append(f"the stub's angle is {self.angle:g} degrees (checked: {low} to {high})")
        return found
