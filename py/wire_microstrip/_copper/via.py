"""The wire bent down through a hole to the ground plane."""

import math
from dataclasses import dataclass

from .._constants import C0, MU0
from .._errors import InputError
from .._field.propagation import dc_resistance
from .._line import centre_above_ground
from .._methods import air_z0
from .._text.formatting import both_units
from .board import Board
from .end import End, TappedAt
from .holes import USUAL_HOLE, HoleSize, drill, untested_hole
from .network import DIRECT, Load, Tapped
from .outlines import Hole, Shape, arc
from .size import Blank, Size

# A plated hole needs this much copper around it. It lies where there is almost no voltage.
_RING = 0.15e-3
_MEANING = "a via's plated hole, or \"auto\"; without it, the wire's size"
_HOLE = Size("hole", "plated hole", "hole", _MEANING, Blank.THE_WIRES, USUAL_HOLE, ("diameter",))


@dataclass(frozen=True, init=False)
class Via(End):
    """A far end: the wire, bent straight down to the ground plane. It is a DC return, not a feed.

    Args:
        hole: the plated hole's diameter, in metres. None is just the wire's size. "auto" is the
            next 0.1 mm that is 0.1 mm over the wire, and 0.3 mm at the least.

    Raises:
        InputError: if an argument cannot be used.

    Example:
        >>> import wire_microstrip as wm
        >>> line = wm.Line(diameter="30 AWG", thickness="20 mil", er=3.55, foil="1 oz")
        >>> wm.design_choke(line, "10.368 GHz", end=wm.Via("auto")).end
        Via(hole=0.0004)
    """

    hole: HoleSize = None
    _key, _noun, _tolerance = "via", "a via", 0.1
    _declared = (_HOLE,)
    _datum, _joints = "the centre of the hole", "down through the board"
    _has_post, _takes_bias = True, False

    def __init__(self, hole: float | str | None = None) -> None:
        self._read(hole)

    def _diameter(self, board: Board) -> float:
        """The diameter of the post: the plated hole's, or else the wire's."""
        return drill(self.hole, board.first_wire)

    def _circuit(self, board: Board) -> TappedAt:
        line, diameter = board.line, self._diameter(board)
        ohms, bypassed = dc_resistance(line) * self._post(board), self._bypassed(board)
        underside = self._post(board) - line.diameter / 2

        def tapped(frequency: float) -> Tapped:
            post = via_impedance(board, diameter, underside, frequency)
            return Tapped(DIRECT, Load(ohms + post - 2j * math.pi * frequency * bypassed, 1))

        return tapped

    def _bypassed(self, board: Board) -> float:
        """The henries that a plated hole takes from the wire's end. The current crosses the ring
        as a strip of its mean diameter, and turns down at the barrel's wall. Nothing is fitted.
        """
        if not self.hole:
            return 0.0
        hole, wire = self._diameter(board), air_z0(board.line)
        on_the_ring = max(wire - board.strip(hole + _RING).za_ur, 0) * _RING
        return (wire * (hole - board.line.diameter) / 2 + on_the_ring) / C0

    def _shape(self, board: Board, tip: float) -> Shape:
        diameter = self._diameter(board)
        return Shape(arc(tip, diameter / 2 + _RING, 360)[1:], hole=Hole(tip, diameter))

    def _summary(self, unit: str) -> str:
        return super()._summary(unit) if self.hole else "via, hole of the wire's size"

    def _label(self, unit: str) -> str:
        return "via to ground"

    def _check(self, board: Board) -> None:
        if self._diameter(board) < board.line.diameter:
            wire = both_units(board.line.diameter, "mm", 3)
            raise InputError("hole", f"the wire, {wire}, does not go through the hole")

    def _untested(self, board: Board, frequency: float) -> list[str]:
        return untested_hole(board, frequency, self._diameter(board)) if self.hole else []

    def _overlap(self, board: Board) -> float:
        return 0.0

    def _post(self, board: Board) -> float:
        return centre_above_ground(board.line)


def via_impedance(board: Board, diameter: float, height: float, frequency: float) -> complex:
    """The impedance in ohms of a perfectly conducting post that stands on the ground plane.

    The inductance is Goldfarb and Pucel's (1991), as Qucs's technical papers give it. Fitted terms
    add the bend, and radiation.
    """
    line, terms = board.line, board.terms
    radius = diameter / 2
    post = height * math.asinh(height / radius) + 1.5 * (radius - math.hypot(radius, height))
    radiating = board.radiating(frequency)
    radiation = terms.via_radiation * radiating
    less = line.thickness * (terms.via_bend + terms.via_thick * min(line.er * radiating, 1))
    return complex(radiation, frequency * MU0 * max(post - 2 * math.pi * less, 0))
