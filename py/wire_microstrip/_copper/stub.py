"""What the two stubs share: each is a strip, open at its end, whose width may grow along it."""

import cmath
import math
from collections.abc import Callable, Sequence
from typing import TypeVar

from .._constants import C0, ETA0, MU0
from .._errors import InputError
from .._numerics.roots import root
from .._strip import Strip, er_eff_at
from .._text.formatting import both_units
from .board import Board
from .end import End, LoadAt
from .network import Load

_Stub = TypeVar("_Stub", bound=End)
_TESTED_REACH = 0.1, 0.35  # wavelengths in the dielectric; a stub resonates near 0.2
_WIDEST = 100  # radians squared; past the range, so that the figures stay of a sane size


def strip_load(
    board: Board,
    pieces: Sequence[tuple[float, float]],
    entry: tuple[float, float],
    impedance_scale: float = 1,
) -> LoadAt:
    """The load of a run of strips, each (width, length), the open end's last.

    The inductance where the wire joins, in µ0·h, is the first of `entry`, and the second times
    the square of the last width in radians.
    """
    line = board.line
    strips = [(board.strip(width), length) for width, length in reversed(pieces)]
    strips[0] = strips[0][0], strips[0][1] + _fringe(strips[0][0]) * line.thickness

    def load(frequency: float) -> Load:
        omega = 2 * math.pi * frequency
        # Skin loss as between parallel plates, and all the field in the dielectric: both generous.
        skin = math.sqrt(omega * MU0 / (2 * line.conductivity)) / (ETA0 * line.thickness)
        slowing = complex(line.tan_delta / 2, 1) * omega / C0 + skin
        v, i = -1j, 0j
        for strip, length in strips:
            turn = slowing * math.sqrt(er_eff_at(strip, line.er, frequency)) * length
            turn = complex(min(turn.real, 10), turn.imag)  # enough to hide what is beyond
            cosh, sinh, z0 = cmath.cosh(turn), cmath.sinh(turn), strip.static.z0 * impedance_scale
            v, i = v * cosh + i * z0 * sinh, i * cosh + v * sinh / z0
        wide = min(line.er * board.radians(pieces[-1][0], frequency) ** 2, _WIDEST)
        reactance = omega * MU0 * line.thickness * (entry[0] + entry[1] * wide)
        radiation = board.terms.stub_radiation * board.radiating(frequency)
        return Load(v + complex(radiation, reactance) * i, i)

    return load


def _fringe(strip: Strip) -> float:
    """The length that an open end adds, in thicknesses (Hammerstad and Bekkadal, 1975)."""
    er_eff, u = strip.static.er_eff, strip.u
    return 0.412 * (er_eff + 0.3) / (er_eff - 0.258) * (u + 0.264) / (u + 0.8)


def resonant_size(board: Board, frequency: float, load: Callable[[float], LoadAt]) -> float:
    """The least size, beyond the wire's overlap, at which `load(size)` is a short.

    Where even that overlap is too long, it is the size just beyond it.
    """

    def past_short(size: float) -> float:
        return load(size)(frequency).voltage.imag

    low, step = least_size(board) * 1.01, board.wavelength(frequency) / 8
    if past_short(low) >= 0:
        return low
    for _ in range(100):
        if past_short(low + step) > 0:
            return root(past_short, low, low + step, 1e-10)
        low += step
    return low


def least_size(board: Board) -> float:
    """The wire's overlap."""
    return 2 * board.line.diameter


def check_reach(board: Board, field: str, size: float | None) -> None:
    """Refuses a stub that ends under the wire."""
    if size is not None and size <= (least := least_size(board)):
        overlap = both_units(least, "mm", 3)
        raise InputError(field, f"the stub must reach beyond the wire's overlap, {overlap}")


def untested_reach(board: Board, frequency: float, size: float) -> list[str]:
    """For a radius or a length that is nowhere near a short."""
    low, high = _TESTED_REACH
    if low <= (waves := size / board.wavelength(frequency)) <= high:
        return []
    return [f"the stub is {waves:.2g} wavelengths long, and a short near 0.2"]


def with_sizes(stub: _Stub, **sizes: float) -> _Stub:
    """A copy with sizes that were computed, and so are not held to the limits of an input."""
    sized = object.__new__(type(stub))
    vars(sized).update(vars(stub), **sizes)
    return sized
