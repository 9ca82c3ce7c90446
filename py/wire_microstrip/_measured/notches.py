"""Finds where a measured curve has its notches.

Only magnitudes are used, so that cables and reference planes do not matter.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from .traces import Array, Trace

# A turn counts if it is this share of its higher side, and this share of the curve's highest.
_DEPTH, _FLOOR = 0.25, 0.05


class Notch(NamedTuple):
    """A notch's `frequency`, the `error` in that, and its half-power half-`width`, in hertz.

    `level` is |S21| beside the notch, or |S11| on it. A typed notch has no width or level.
    """

    frequency: float
    error: float
    width: float = 0
    level: float = 0


class Curve(NamedTuple):
    """A trace's magnitudes, averaged over short runs of frequency."""

    frequencies: Array
    magnitudes: Array
    is_s21: bool

    @classmethod
    def of(cls, trace: Trace, points: int) -> "Curve":
        """Averages a trace's kept samples down to at most so many `points`."""
        f, size = trace.frequencies[trace.kept], trace.magnitudes[trace.kept]
        if len(f) > points:
            run = np.minimum((f - f[0]) / (f[-1] - f[0]) * points, points - 1).astype(int)
            counts = np.bincount(run)
            f, size = (
                np.bincount(run, each)[counts > 0] / counts[counts > 0] for each in (f, size)
            )
        return cls(f, size, trace.is_s21)


def middle(values: ArrayLike) -> float:
    """The median, or the lower of two. NumPy's own needs modules that the page leaves out."""
    ordered = np.sort(values)
    return float(ordered[(len(ordered) - 1) // 2])


def find_notches(curve: Curve) -> list[Notch]:
    """A notch for each dip of S21, or peak of S11, that the curve comes back from on both sides."""
    turns = list(_turns(curve.magnitudes.tolist()))
    found = []
    for before, at, after in zip(turns, turns[1:], turns[2:], strict=False):
        if (curve.magnitudes[at] < curve.magnitudes[before]) == curve.is_s21:
            found.append(_notch_at(curve, before, at, after))
    return found


def least_turn(high: float, highest: float) -> float:
    """How far a curve must fall from `high` for that to count, if it ever reaches `highest`."""
    return _DEPTH * high + _FLOOR * highest


def _turns(values: list[float]) -> Iterator[int]:
    """Yields the indices of the lows and highs in order, less those of ripple and noise."""
    highest, low, high, rising = max(values, default=0), 0, 0, None
    for i, value in enumerate(values):
        low, high = (i if value < values[low] else low), (i if value > values[high] else high)
        is_a_turn = values[high] - values[low] > least_turn(values[high], highest)
        if is_a_turn and rising != (high > low):
            rising = high > low
            yield low if rising else high
            low = high = i
        elif rising is not None and i == (high if rising else low):
            low = high = i
    if rising is not None:
        yield high if rising else low


def _shoulders(curve: Curve, before: int, at: int, after: int) -> Array:
    """The level of |S21| on each side of a dip. A side that the sweep cuts off takes the higher."""
    sides = np.array([before, after])
    levels, reach = curve.magnitudes[sides], abs(sides - at)
    cut_off = np.isin(sides, (0, len(curve.magnitudes) - 1)) & (reach < 0.2 * reach.max())
    return np.asarray(np.where(cut_off, levels.max(), levels))


def _notch_at(curve: Curve, before: int, turn: int, after: int) -> Notch:
    """The notch at index `turn`, placed between samples by fitting a parabola.

    A series resonance in shunt has |S21|²/(1 − |S21|²) and 1/|S11|² parabolic in frequency.
    """
    f, size = curve.frequencies[before : after + 1], curve.magnitudes[before : after + 1]
    at, is_s21 = turn - before, curve.is_s21
    if is_s21:
        # The cables' loss, as a slope between the two shoulders.
        level = np.interp(f, f[[0, -1]], 1.001 * _shoulders(curve, before, turn, after))
        share = np.minimum(size / level, 0.999)
        y, weight = share**2 / (1 - share**2), (1 - share**2) ** 2 / (share + 0.2)
        inside = share**2 < (1 + 1.5 * share[at] ** 2) / 2.5 + 0.2 * (1 - share[at] ** 2)
    else:
        level = np.full(len(f), size[at])
        share = np.maximum(size / size[at], 1e-3)
        y, weight, inside = share**-2, share**3, share > 0.6
    left, right = at - 1, at + 1
    while left > 0 and inside[left - 1]:
        left -= 1
    while right < len(f) - 1 and inside[right + 1]:
        right += 1
    near, step = slice(left, right + 1), (f[at + 1] - f[at - 1]) / 2
    powers = np.vander((f[near] - f[at]) / step, 3) * weight[near, None]
    a, b, c = np.linalg.lstsq(powers, (y * weight)[near], rcond=None)[0].tolist()
    if a <= 0 or not f[left] < f[at] - step * b / (2 * a) < f[right]:
        return Notch(
            float(f[at]),
            float(f[right] - f[left]) / 2,
            float(f[right] - f[left]) / 2,
            float(level[at]),
        )
    least = c - b**2 / (4 * a)
    width = step * math.sqrt((1 if is_s21 else max(least, 0.1)) / a)
    # Ripple moves a rounded peak more than a sharp dip.
    error = math.hypot(step / 4, width * (0.05 if is_s21 else 0.15))
    return Notch(float(f[at] - step * b / (2 * a)), error, float(width), float(level[at]))
