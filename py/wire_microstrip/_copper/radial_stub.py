"""A sector of copper that opens away from the wire."""

import math
from dataclasses import dataclass
from functools import partial
from typing import Self

from .._constants import ETA0
from .._errors import InputError
from .board import Board
from .end import TappedAt, with_sizes
from .feed import FEED, check_track, track
from .outlines import Shape, Span, arc
from .size import Size
from .stub import Stub, check_reach, resonant_size, stub_circuit, stub_size, untested_reach

_PIECES = 10  # part of the model: the fitted terms were found with this many
_TESTED_TRACK = 0.37  # of the radius
_ANGLE = Size(
    "angle",
    "stub's angle",
    "angle",
    "a radial stub's, in degrees (90)",
    held_to=("radius", "diameter"),
)


@dataclass(frozen=True, init=False)
class RadialStub(Stub):
    """A far end: a sector of copper that opens away from the wire.

    Args:
        angle: the sector's, in degrees.
        radius: from the apex, in metres. With None, a design chooses it.
        feed: the width of a bias track that leaves the apex, in metres; or None for no track.

    Raises:
        InputError: if an argument cannot be used.

    Example:
        >>> import wire_microstrip as wm
        >>> line = wm.Line(diameter="30 AWG", thickness="20 mil", er=3.55, foil="1 oz")
        >>> choke = wm.design_choke(line, "10.368 GHz", end=wm.RadialStub(feed="0.25 mm"))
        >>> print(f"{choke.end.radius * 1e3:.2f} mm")
        3.00 mm
    """

    angle: float
    radius: float | None
    feed: float | None
    _key, _noun, _tolerance = "radial", "a radial stub", 0.04
    _datum = "the apex"
    _adjusted = stub_size("radius", "stub's radius", "a radial stub's")
    _declared = _ANGLE, _adjusted, FEED._replace(held_to=("radius",))

    def __init__(
        self,
        angle: float | str = 90,
        radius: float | str | None = None,
        feed: float | str | None = None,
    ) -> None:
        self._read(angle, radius, feed)

    def _circuit(self, board: Board) -> TappedAt:
        assert self.radius
        return self._circuit_of(board, self.radius)

    def _circuit_of(self, board: Board, radius: float) -> TappedAt:
        """The circuit of a sector of this `radius`, as a run of strips.

        Each strip is as wide as the sector's arc there, which brings in the fringe along its sides.
        """
        line, terms = board.line, board.terms
        angle, step = math.radians(self.angle), radius / _PIECES
        # At the apex it is the wire that carries the current.
        widths = (math.hypot(angle * step * (i + 0.5), line.diameter) for i in range(_PIECES))
        pieces = [(width, step) for width in widths]
        joined = min(self._along_track(radius) / radius, _TESTED_TRACK)
        tap = terms.radial_tap + terms.radial_tap_track * joined
        tap *= self._inductance_along_track(board, radius)
        return stub_circuit(
            board, pieces, (0, -terms.radial_wide), tap, 1 + terms.radial_impedance * angle
        )

    def _along_track(self, radius: float) -> float:
        """How far from the apex the track's far edge leaves the sector."""
        if not self.feed:
            return 0.0
        return self.feed / max(math.cos(math.radians(self.angle) / 2), self.feed / radius)

    def _inductance_along_track(self, board: Board, radius: float) -> float:
        """The inductance in µ0·h of the sector, from its apex to the track's far edge."""
        reach = self._along_track(radius)
        width = math.hypot(math.radians(self.angle) * reach / 2, board.line.diameter)
        return board.strip(width).za_ur / ETA0 * reach / board.line.thickness

    def _shape(self, board: Board, tip: float) -> Shape:
        assert self.radius
        sector = (0.0, tip), *arc(tip, self.radius, self.angle)
        radius = Span("radius", tip, tip + self.radius)
        return Shape(sector, track(board, self.feed, tip, sector), spans=(radius,))

    @property
    def _kind(self) -> str:
        return f"{self.angle:g}° radial stub"

    def _sized(self, board: Board, frequency: float) -> list[Self]:
        radius = self.radius or resonant_size(board, frequency, partial(self._circuit_of, board))
        return [with_sizes(self, radius=radius)]

    def _check(self, board: Board) -> None:
        check_reach(board, "radius", self.radius)
        if self.radius and math.radians(self.angle) * self.radius < board.line.diameter:
            raise InputError("angle", "at this radius the stub is narrower than the wire")

    def _check_feed(self, board: Board) -> None:
        check_track(self.feed, self.radius, "stub")

    def _untested(self, board: Board, frequency: float) -> list[str]:
        assert self.radius
        found = untested_reach(board, frequency, self.radius)
        low, high = self._tested_angles(board)
        if not low <= self.angle <= high:
            found.append(f"the stub's angle is {self.angle:g} degrees (checked: {low} to {high})")
        if self._along_track(self.radius) > _TESTED_TRACK * self.radius:
            found.append("the track joins too much of the stub's side: make either one narrower")
        return found

    def _tested_angles(self, board: Board) -> tuple[int, int]:
        """The least and the greatest angle that were checked with such a feed and lid.

        A wide sector's null is broad, so that a track or a lid moves it far.
        """
        if not self.feed:
            return 45, 150
        return 45, 90 if (board.line.lid or math.inf) < 8 * board.line.thickness else 120
