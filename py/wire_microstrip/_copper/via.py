"""The wire bent down through a hole to the ground plane."""

import math
from dataclasses import dataclass

from .._constants import MU0
from .._field.propagation import dc_resistance
from .._line import centre_above_ground
from .board import Board
from .end import End, LoadAt
from .network import Load
from .outlines import Hole, Shape


@dataclass(frozen=True)
class Via(End):
    """The wire, bent straight down to the ground plane. It is a DC return, not a feed."""

    _key, _noun, _tolerance = "via", "a via", 0.1
    _datum = "the centre of the hole"
    _has_post = True

    def _load(self, board: Board) -> LoadAt:
        ohms = dc_resistance(board.line) * self._post(board)
        return lambda frequency: Load(ohms + via_impedance(board, frequency), 1)

    def _shape(self, board: Board, tip: float) -> Shape:
        return Shape(hole=Hole(tip, board.line.diameter))

    def _label(self, unit: str) -> str:
        return "via to ground"

    def _overlap(self, board: Board) -> float:
        return 0.0

    def _post(self, board: Board) -> float:
        return centre_above_ground(board.line)


def via_impedance(board: Board, frequency: float) -> complex:
    """In ohms, of a perfect post as wide as the wire, from the wire's underside to the ground.

    The inductance is Goldfarb and Pucel's (1991), as Qucs's technical papers give it. Fitted terms
    add the bend, and radiation.
    """
    line, terms = board
    radius = line.diameter / 2
    height = centre_above_ground(line) - radius
    post = height * math.asinh(height / radius) + 1.5 * (radius - math.hypot(radius, height))
    radiating = board.radiating(frequency)
    radiation = terms.via_radiation * radiating
    less = line.thickness * (terms.via_bend + terms.via_thick * min(line.er * radiating, 1))
    return complex(radiation, frequency * MU0 * max(post - 2 * math.pi * less, 0))
