"""What the two stubs share: each is a strip, open at its end, whose width may grow along it."""

import math
from collections.abc import Callable, Sequence
from typing import Self

from .._constants import MU0
from .._errors import InputError
from .._numerics.roots import root
from .._text.doubts import Ranges
from .._text.formatting import LENGTH_UNITS, both_units, length_text
from .._text.limits import QUANTITIES
from .board import Board
from .end import AdjustableEnd, TappedAt
from .network import Chain, Load, Tapped
from .size import Blank, Size
from .strips import behind, open_ended

_TESTED_REACH = 0.1, 0.35  # wavelengths in the dielectric; a stub resonates near 0.2
_USUAL_REACH = (0.2e-3, 80e-3), (0.7e-3, 20e-3)
_FINEST_CUT = {"mm": 0.05, "mil": 2}
_LEAST_CHANGE = 0.04  # of a stub's size: less is a sliver, which a hand cannot cut or add
_ROUND_FIGURES = [digit * 10.0**power for power in range(-2, 8) for digit in (1, 2, 5)]
_WIDEST = 100  # radians squared; past the range, so that the figures stay of a sane size


def stub_size(name: str, noun: str, whose: str, usual: Ranges = _USUAL_REACH) -> Size:
    """Declares a size of a stub that a design can choose, and that must suit the wire."""
    meaning = f"{whose}; without it, it is chosen"
    return Size(name, noun, "stub", meaning, Blank.CHOSEN, usual, held_to=("diameter",))


class Stub(AdjustableEnd):
    """An end of bare copper. A knife cuts it back, and soldered foil extends it."""

    _part = "stub"

    def _bench_sizes(self, board: Board, frequency: float, unit: str) -> list[float]:
        wavelength = board.wavelength(frequency)
        steps = [each * LENGTH_UNITS[unit] for each in _ROUND_FIGURES if each >= _FINEST_CUT[unit]]
        # A stub's null is some 10% wide, and a step of a 150th of a wave moves it by 3%.
        step = max((each for each in steps if each < wavelength / 150), default=steps[0])
        shortest, longest = (waves * wavelength for waves in _TESTED_REACH)
        longest = min(longest, QUANTITIES["stub"].high)
        counts = range(math.ceil(shortest / step), math.floor(longest / step) + 1)
        sizes = (n * step for n in counts)
        return [size for size in sizes if abs(size / self._bench_size - 1) > _LEAST_CHANGE]

    def _round_size(self, size: float, unit: str) -> float:
        steps = [each * LENGTH_UNITS[unit] for each in _ROUND_FIGURES]
        step = max((each for each in steps if each < _LEAST_CHANGE * size), default=steps[0])
        return round(size / step) * step

    def _size_text(self, size: float, unit: str) -> str:
        return length_text(size, unit)

    def _about(self, size: float, unit: str) -> str:
        return f"a stub {self._adjusted.argument} of about {length_text(size, unit)}"

    def _beyond(self, etched: Self) -> float:
        """How far foil takes the stub past the `etched` one; 0 if that is only a rounding."""
        reach = self._bench_size - etched._bench_size
        return reach if reach > 1e-3 * self._bench_size else 0.0

    def _as_changed(self, etched: Self, unit: str) -> str:
        now, then = (self._size_text(each._bench_size, unit) for each in (self, etched))
        before = "as etched" if now == then else f"etched {then}"
        # We do not know what was done to it since it was etched.
        how = "cut it back if it is longer, or extend it with soldered foil if it is shorter"
        return f"the stub at a {self._adjusted.argument} of {now} ({before}; {how})"

    def _how_to_change(self, size: float, unit: str) -> str:
        new_size = f"a {self._adjusted.argument} of {self._size_text(size, unit)}"
        if size < self._bench_size:
            return f"cut the stub back to {new_size}"
        return f"extend the stub with soldered foil to {new_size}"

    def _sizes_in_words(self, sizes: list[float], unit: str) -> str:
        return f"stubs from {length_text(sizes[0], unit)} to {length_text(sizes[-1], unit)}"


def stub_circuit(
    board: Board,
    pieces: Sequence[tuple[float, float]],
    entry: tuple[float, float],
    tap: float,
    impedance_scale: float = 1,
) -> TappedAt:
    """The circuit of a stub whose `pieces` of strip are (width, length), the open end's last.

    The inductance where the wire joins, in µ0·h, is the first of `entry`, and the second times
    the square of the last width in radians. `tap`, likewise, lies before the feed.
    """
    line, terms = board.line, board.terms
    runs = [(board.strip(width), length) for width, length in reversed(pieces)]
    runs[0] = open_ended(board, *runs[0])

    def tapped(frequency: float) -> Tapped:
        v, i = behind(board, runs, Load(-1j, 0j), frequency, impedance_scale)
        wide = min(line.er * board.radians(pieces[-1][0], frequency) ** 2, _WIDEST)
        unit = 2j * math.pi * frequency * MU0 * line.thickness
        radiation = terms.stub_radiation * board.radiating(frequency)
        beyond = radiation + unit * (entry[0] + entry[1] * wide - tap * (1 + terms.tap_relief))
        return Tapped(Chain(1, unit * tap, 0, 1), Load(v + beyond * i, i))

    return tapped


def resonant_size(board: Board, frequency: float, circuit: Callable[[float], TappedAt]) -> float:
    """The least size, beyond the wire's overlap, at which `circuit(size)` has a null at its feed.

    Where even that overlap is too long, it is the size just beyond it.
    """

    def past_short(size: float) -> float:
        return circuit(size)(frequency).beyond.voltage.imag

    low, step = least_size(board) * 1.01, board.wavelength(frequency) / 8
    if past_short(low) >= 0:
        return low
    for _ in range(100):
        if past_short(low + step) > 0:
            return root(past_short, low, low + step, 1e-10)
        low += step
    return low


def least_size(board: Board) -> float:
    """The size that a stub must exceed: the wire's overlap on it."""
    return 2 * board.line.diameter


def check_reach(board: Board, field: str, size: float | None) -> None:
    """Refuses a stub that ends under the wire."""
    if size is not None and size <= least_size(board):
        overlap = both_units(least_size(board), "mm", 3)
        raise InputError(field, f"the stub must reach beyond the wire's overlap, {overlap}")


def untested_reach(board: Board, frequency: float, size: float) -> list[str]:
    """A phrase if a stub's radius or length is nowhere near that of a short; else nothing."""
    low, high = _TESTED_REACH
    waves = size / board.wavelength(frequency)
    if low <= waves <= high:
        return []
    return [f"the stub is {waves:.2g} wavelengths long, and a short near 0.2"]
