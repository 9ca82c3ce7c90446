"""A chip capacitor from the wire's end to a via."""

import math
from dataclasses import dataclass

from .._text.formatting import trimmed
from .._text.quantities import read
from .board import Board
from .end import End, LoadAt
from .network import Load
from .outlines import Hole, Shape, rectangle
from .via import via_impedance

# The lands of an 0402 chip.
_WIDTH, _LENGTH, _GAP = 0.6e-3, 0.55e-3, 0.4e-3


@dataclass(frozen=True, init=False)
class Capacitor(End):
    """A chip in series with its own `esl` and `esr`. The model adds a via as wide as the wire."""

    capacitance: float
    esl: float
    esr: float
    _key, _noun, _tolerance = "capacitor", "a capacitor", 0.1
    _datum = "the pad's edge, where the bias is fed"
    _has_post = True

    def __init__(
        self,
        capacitance: float | str = "1 pF",
        esl: float | str = "0.35 nH",
        esr: float | str = 0.5,
    ) -> None:
        for name, value in {"capacitance": capacitance, "esl": esl, "esr": esr}.items():
            object.__setattr__(self, name, read(name, value))

    def _load(self, board: Board) -> LoadAt:
        def load(frequency: float) -> Load:
            omega = 2 * math.pi * frequency
            rest = complex(self.esr, omega * self.esl) + via_impedance(board, frequency)
            return Load(rest * omega * self.capacitance - 1j, omega * self.capacitance)

        return load

    def _shape(self, board: Board, tip: float) -> Shape:
        side = max(_WIDTH, 2 * board.line.diameter)
        first = tip + self._overlap(board) + _LENGTH / 2
        second = first + _GAP
        return Shape(
            rectangle(side, tip, first),
            rectangle(side, second, second + _LENGTH + side),
            rectangle(0.5e-3, first - 0.3e-3, second + 0.3e-3),
            Hole(second + _LENGTH + side / 2, board.line.diameter),
        )

    def _label(self, unit: str) -> str:
        return "chip, and via"

    def _remedy(self, board: Board, frequency: float) -> str:
        omega = 2 * math.pi * frequency
        reactance = omega * self.esl + via_impedance(board, frequency).imag
        if reactance <= 0:
            return ""
        return f"About {trimmed(1e12 / (omega * reactance), 2)} pF would resonate here."
