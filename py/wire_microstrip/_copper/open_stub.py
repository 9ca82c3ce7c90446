"""A rectangle of copper, about a quarter wave long."""

from dataclasses import dataclass
from functools import partial
from typing import Self

from .._errors import InputError
from .._text.formatting import both_units, length_figure
from .board import Board
from .end import TappedAt, with_sizes
from .feed import FEED, check_track, track
from .outlines import Shape, Span, rectangle
from .stub import Stub, check_reach, resonant_size, stub_circuit, stub_size, untested_reach

_USUAL_Z0 = 30
_WIDTH = stub_size("stub_width", "stub's width", "an open stub's", ((1e-4, 30e-3), (5e-4, 12e-3)))


@dataclass(frozen=True, init=False)
class OpenStub(Stub):
    """A far end: a rectangle of copper that runs on from the wire.

    Args:
        width, length: across the wire and along it, in metres. With None, a design chooses each.
        feed: the width of a bias track that leaves a corner, in metres; or None for no track.

    Raises:
        InputError: if an argument cannot be used.

    Example:
        >>> import wire_microstrip as wm
        >>> line = wm.Line(diameter="30 AWG", thickness="20 mil", er=3.55, foil="1 oz")
        >>> choke = wm.design_choke(line, "10.368 GHz", end=wm.OpenStub("2 mm", feed="0.25 mm"))
        >>> print(f"{choke.end.length * 1e3:.1f} mm")
        4.4 mm
    """

    width: float | None
    length: float | None
    feed: float | None
    _key, _noun, _tolerance = "open", "an open stub", 0.04
    _datum = "the stub's edge"
    _adjusted = stub_size("stub_length", "stub's length", "an open stub's")
    _declared = _WIDTH, _adjusted, FEED._replace(held_to=("stub_length",))

    def __init__(
        self,
        width: float | str | None = None,
        length: float | str | None = None,
        feed: float | str | None = None,
    ) -> None:
        self._read(width, length, feed)

    def _circuit(self, board: Board) -> TappedAt:
        assert self.width and self.length
        return self._circuit_of(board, self.width, self.length)

    def _circuit_of(self, board: Board, width: float, length: float) -> TappedAt:
        terms = board.terms
        spreading, tap = max(board.spreading(board.strip(width)), 0), 0.0
        if self.feed:
            tap = terms.open_tap * spreading + terms.open_tap_track * min(self.feed / width, 1)
        entry = terms.open_spreading * spreading, terms.open_wide
        return stub_circuit(board, [(width, length)], entry, tap)

    def _shape(self, board: Board, tip: float) -> Shape:
        assert self.width and self.length
        length = Span("stub", tip, tip + self.length)
        pad = rectangle(self.width, tip, length.stop)
        return Shape(pad, track(board, self.feed, tip, pad), spans=(length,))

    def _summary(self, unit: str) -> str:
        sizes = self._figures(unit)
        return f"{self._kind}, {sizes['stub_width']} wide, {sizes['stub_length']} long"

    def _label(self, unit: str) -> str:
        assert self.width
        return f"stub, {length_figure(self.width, unit, 3)} wide"

    def _sized(self, board: Board, frequency: float) -> list[Self]:
        # Wider isolates better, until it is wider than long and stops being a line.
        widest = min(board.width_for(_USUAL_Z0), board.wavelength(frequency) / 4)
        width = self.width or max(widest, 2 * board.line.diameter)
        circuit = partial(self._circuit_of, board, width)
        length = self.length or resonant_size(board, frequency, circuit)
        return [with_sizes(self, width=width, length=length)]

    def _check(self, board: Board) -> None:
        if self.width and self.width < board.line.diameter:
            wire = both_units(board.line.diameter, "mm", 3)
            raise InputError("width", f"the stub is narrower than the wire, {wire}")
        check_reach(board, "length", self.length)

    def _check_feed(self, board: Board) -> None:
        check_track(self.feed, self.length, "stub")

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
        if (self.feed or 0) > min(0.4 * self.width, 0.25 * self.length):
            found.append("the track is wide for this stub: make it narrower")
        return found
