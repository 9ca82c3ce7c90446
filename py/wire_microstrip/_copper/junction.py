"""Where the wire leaves the through line."""

import cmath
import math

from .._constants import ETA0, MU0
from .._field.propagation import Propagation
from .._strip import er_eff_at
from .board import Board
from .network import Chain


def overlap_on(board: Board, width: float) -> float:
    """How far the wire lies over a through line: two diameters, or to its middle."""
    return min(2 * board.line.diameter, width / 2)


def _on_top_of_foil(board: Board) -> float:
    """1 for a wire that is level with the foil's top, down to 0 for one that is on the laminate."""
    line = board.line
    return min((line.gap + line.coat + line.mask) / line.foil, 1) if line.foil else 0


class Junction:
    """The two-port from the through line's axis to the wire at the strip's edge.

    It is a negative capacitance, a transformer and a series impedance. The series elements in the
    through line's own arms are under 0.01·µ0·h in three dimensions, and are left out.
    """

    def __init__(self, board: Board, width: float, *, closes_loop: bool) -> None:
        """Works out the terms that do not depend on frequency, for a through line of `width`.

        Set `closes_loop` if the far end is a post to ground, which radiates with the junction.
        """
        self._loop = board.terms.loop_radiation if closes_loop else 0
        line, terms, strip = board.line, board.terms, board.strip(width)
        self._board, self._strip = board, strip
        self.overlap = overlap_on(board, width)
        # Of the parallel plates that have the strip's inductance.
        self._plate_width = ETA0 * line.thickness / strip.za_ur
        fringed = width + terms.resonance_fringe * line.thickness
        self._resonant_width = fringed * math.sqrt(line.er)
        self._spreading = terms.spreading * board.spreading(strip)
        self._shielded = (
            terms.shielded
            + terms.shielded_in_air / line.er
            - terms.shielded_fat * min(line.diameter / line.thickness, 3)
            + _on_top_of_foil(board) * (strip.ur - strip.u) / 2  # foil acts as a wider strip
        )

    def chain(self, wave: Propagation) -> Chain:
        """The junction's chain matrix at the wave's frequency."""
        board, frequency = self._board, wave.frequency
        line, terms, omega = board.line, board.terms, 2 * math.pi * frequency
        # Past the range this levels off, so that the figures stay of a sane size.
        wide = min(board.radians(self._plate_width, frequency), 5)
        thick = math.sqrt(board.radiating(frequency))
        shielded = self._shielded - terms.shielded_thick * thick - terms.shielded_wide * wide
        y = -1j * omega * wave.capacitance * line.thickness * shielded
        z = 1j * omega * MU0 * line.thickness * (self._spreading + self._higher_mode(frequency))
        z += self._loop * board.radiating(frequency) ** 2
        turns = math.sqrt(1 + terms.coupling * wide**2 * er_eff_at(self._strip, line.er, frequency))
        return Chain(turns, turns * z, turns * y, turns * y * z + 1 / turns)

    def _higher_mode(self, frequency: float) -> complex:
        """The inductance that the strip's first higher mode adds, in µ0·h. Fed at the strip's
        edge, it stores energy below its cut-off, and above it leaks the energy away.
        """
        board, terms = self._board, self._board.terms
        cut_offs = (board.radians(self._resonant_width, frequency) / math.pi) ** 2
        damping = terms.resonance_damping * math.sqrt(board.radiating(frequency))
        return terms.resonance * (1 / cmath.sqrt(complex(1 - cut_offs, cut_offs * damping)) - 1)
