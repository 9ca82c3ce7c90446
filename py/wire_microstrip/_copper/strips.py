"""Lengths of flat strip, of which stubs and lands are made."""

import cmath
import math
from collections.abc import Iterable

from .._constants import C0, ETA0, MU0
from .._strip import Strip, er_eff_at
from .board import Board
from .network import Chain, Load

Run = tuple[Strip, float]  # and its length


def behind(
    board: Board, runs: Iterable[Run], load: Load, frequency: float, impedance_scale: float = 1
) -> Load:
    """What a load looks like through strips in cascade, the one next to it first."""
    line, omega = board.line, 2 * math.pi * frequency
    # Skin loss as between parallel plates, and all the field in the dielectric: both generous.
    skin = math.sqrt(omega * MU0 / (2 * line.conductivity)) / (ETA0 * line.thickness)
    slowing = complex(line.tan_delta / 2, 1) * omega / C0 + skin
    v, i = load
    for strip, length in runs:
        turn = slowing * math.sqrt(er_eff_at(strip, line.er, frequency)) * length
        turn = complex(min(turn.real, 10), turn.imag)  # enough to hide what is beyond
        cosh, sinh, z0 = cmath.cosh(turn), cmath.sinh(turn), strip.static.z0 * impedance_scale
        v, i = v * cosh + i * z0 * sinh, i * cosh + v * sinh / z0
    return Load(v, i)


def strip_chain(board: Board, run: Run, frequency: float) -> Chain:
    """The chain matrix of one length of strip."""
    (a, c), (b, d) = (behind(board, [run], load, frequency) for load in (Load(1, 0), Load(0, 1)))
    return Chain(a, b, c, d)


def open_ended(board: Board, strip: Strip, length: float) -> Run:
    """The strip with its length, plus what the fringe at an open end adds.

    The formula is Hammerstad and Bekkadal's (1975).
    """
    er_eff, u = strip.static.er_eff, strip.u
    fringe = 0.412 * (er_eff + 0.3) / (er_eff - 0.258) * (u + 0.264) / (u + 0.8)
    return strip, length + fringe * board.line.thickness
