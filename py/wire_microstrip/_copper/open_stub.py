"""A rectangle of copper, about a quarter wave long."""

from dataclasses import dataclass
from functools import partial
from typing import Self

from .._errors import InputError
from .._text.formatting import both_units, length_figure
from .._text.quantities import read_optional
from .board import Board
from .end import End, LoadAt
from .outlines import Shape, Span, rectangle
from .stub import check_reach, resonant_size, strip_load, untested_reach, with_sizes

_USUAL_Z0 = 30


@dataclass(frozen=True, init=False)
class OpenStub(End):
    """A rectangle whose `length` runs on from the wire. A size that is left out is chosen."""

    width: float | None
    length: float | None
    _key, _noun, _tolerance = "open", "an open stub", 0.04
    _datum = "the stub's edge, where the bias is fed"

    def __init__(self, width: float | str | None = None, length: float | str | None = None) -> None:
        for name, value in {"width": width, "length": length}.items():
            object.__setattr__(self, name, read_optional(name, value, like="stub"))

    def _load(self, board: Board) -> LoadAt:
        assert self.width and self.length
        return _load_of(board, self.width, self.length)

    def _shape(self, board: Board, tip: float) -> Shape:
        assert self.width and self.length
        stop = tip + self.length
        return Shape(rectangle(self.width, tip, stop), spans=(Span("stub", tip, stop),))

    def _label(self, unit: str) -> str:
        assert self.width
        return f"stub, {length_figure(self.width, unit, 3)} wide"

    def _sized(self, board: Board, frequency: float) -> Self:
        # Wider isolates better, until it is wider than long and stops being a line.
        widest = min(board.width_for(_USUAL_Z0), board.wavelength(frequency) / 4)
        width = self.width or max(widest, 2 * board.line.diameter)
        length = self.length or resonant_size(board, frequency, partial(_load_of, board, width))
        return with_sizes(self, width=width, length=length)

    def _check(self, board: Board) -> None:
        if self.width and self.width < board.line.diameter:
            wire = both_units(board.line.diameter, "mm", 3)
            raise InputError("width", f"the stub is narrower than the wire, {wire}")
        check_reach(board, "length", self.length)

    def _untested(self, board: Board, frequency: float) -> list[str]:
        assert self.width and self.length
        found = untested_reach(board, frequency, self.length)
        if self.width > 0.3 * board.wavelength(frequency):
            found.append("the stub is over 0.3 of a wavelength wide")
        elif (
            board.strip(self.width).static.z0 < 0.95 * _USUAL_Z0
            and self.width > 3 * board.line.diameter
        ):
            found.append(f"the stub is wider than a line of {_USUAL_Z0} ohms")
        return found


def _load_of(board: Board, width: float, length: float) -> LoadAt:
    spreading = board.terms.open_spreading * max(board.spreading(board.strip(width)), 0)
    return strip_load(board, [(width, length)], (spreading, board.terms.open_wide))
