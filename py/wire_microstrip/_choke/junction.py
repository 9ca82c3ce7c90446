"""Where the wire leaves the through line."""

import math

from .._constants import MU0
from .._field.propagation import Propagation
from .board import Board
from .network import Chain


class Junction:
    """The two-port from the through line's axis to the wire at the strip's edge.

    It is a negative capacitance, a transformer and an inductance. The series elements in the
    through line's own arms are under 0.01·µ0·h in three dimensions, and are left out.
    """

    def __init__(self, board: Board, width: float) -> None:
        self._board, self._strip = board, board.strip(width)
        self.overlap = min(2 * board.line.diameter, width / 2)

    def chain(self, wave: Propagation) -> Chain:
        """At the wave's frequency."""
        (line, terms), omega = self._board, 2 * math.pi * wave.frequency
        thick = min(self._board.radians_thick(wave.frequency), 1.5)
        # The strip's effective width in half waves: 1 at the cut-off of its first higher mode.
        across = wave.frequency / self._strip.fp
        resonance = across**2 / (1 + (across / terms.resonance_at) ** 4)
        shielded = terms.shielded + terms.shielded_in_air / line.er - terms.shielded_fading * thick
        spreading = terms.spreading - terms.spreading_fading * thick + terms.resonance * resonance
        y = -1j * omega * wave.capacitance * line.thickness * shielded
        z = 1j * omega * MU0 * line.thickness * spreading
        turns = math.sqrt(1 + terms.coupling * across**2)
        return Chain(turns, turns * z, turns * y, turns * y * z + 1 / turns)
