"""Finds wild samples: the stray points that a small analyser leaves where it changes band.

A real notch can be one sample wide too, so a jump alone proves nothing. But the wire's inductance
limits how far the curve can move from one frequency to the next, and a gap barely changes that
inductance. So the piece as designed gives the limit, and a sample that jumps further is wild.
"""

import math

import numpy as np
from numpy.typing import NDArray

from .notches import middle
from .piece import Model
from .traces import Array, Trace

Places = NDArray[np.intp]

_LEEWAY = 2  # times as fast as the designed piece's curve
_RIPPLE = 0.1  # of the curve's level
_NOISE = 4  # times the median second difference: five standard deviations of a step
_WIDEST = 2  # samples in a row
_FEWEST = 7
_FINE = math.pi / 150  # with steps of less than this angle, a wild sample is known by its jump


def wild_samples(trace: Trace, model: Model) -> list[int]:
    """The indices of the wild samples, or none if so many that the curve is of something else."""
    count = len(trace.frequencies)
    if count < _FEWEST:
        return []
    sweep, most = _Sweep(trace, model), max(3, count // 10)
    runs = [run for width in range(1, _WIDEST + 1) for run in sweep.impossible_runs(width)]
    wild: set[int] = set()
    # A good sample beside a wild one stands out too, but its loss would mend less.
    for *_, start, stop in sorted(runs, reverse=True):
        if wild.isdisjoint(range(start - 1, stop + 1)):
            wild.update(range(start, stop))
    return sorted(wild) if len(wild) <= most else []


def lone_samples(trace: Trace, model: Model) -> list[int]:
    """The indices of samples that stand clear of both neighbours, the clearest first.

    On a coarse sweep, a real notch may be one of them.
    """
    places = np.flatnonzero(trace.kept)
    if len(places) < _FEWEST or middle(np.diff(model.angle(trace.frequencies))) < _FINE:
        return []
    kept = trace._replace(
        frequencies=trace.frequencies[places], magnitudes=trace.magnitudes[places]
    )
    sweep = _Sweep(kept, model)
    excess = sweep.excess(1) - _RIPPLE * sweep.level
    order = np.argsort(-excess, kind="stable")
    return [int(each) for each in places[order[excess[order] > 0]]]


class _Sweep:
    """A trace, and how far the piece's curve could move between any two of its samples."""

    def __init__(self, trace: Trace, model: Model) -> None:
        f, self._size, self._is_s21 = trace.frequencies, trace.magnitudes, trace.is_s21
        self._angle = model.angle(f)
        self._load = trace.ports / (2 * model.z0(f))
        self.level = _highest_nearby(_median_of_five(self._size), self._angle)
        noise = _NOISE * middle(np.abs(np.diff(self._size, 2)))
        self._tolerance = np.maximum(_RIPPLE * self.level, noise)

    def excess(self, width: int) -> Array:
        """How far each run of `width` samples lies wholly outside the two that flank it."""
        starts, left, right = self._runs(width)
        flanks = self._size[left], self._size[right]
        low, high = np.minimum(*flanks), np.maximum(*flanks)
        inner = np.array([self._size[starts + i] for i in range(width)])
        return np.asarray(np.maximum(low - inner, inner - high).min(axis=0))

    def impossible_runs(self, width: int) -> list[tuple[float, float, int, int]]:
        """The runs of `width` samples that the piece could not give, if the rest joins up.

        Each comes as its jump per sample, how smooth the curve is without it, its start and its
        stop.
        """
        excess = self.excess(width)
        clear = excess > self._tolerance[: len(excess)]
        starts, left, right = (each[clear] for each in self._runs(width))
        stops = starts + width
        into, out = self._jump(left, starts), self._jump(stops - 1, right)
        jumps = (into * (left < starts) + out * (right >= stops)) / width  # an end has one side
        found = (jumps > 0) & (self._jump(left, right) == 0)
        columns = jumps, -np.abs(self._size[left] - self._size[right]), starts, stops
        return list(zip(*(each[found].tolist() for each in columns), strict=True))

    def _runs(self, width: int) -> tuple[Places, Places, Places]:
        """The start of each run of `width` samples, and the indices to its left and right.

        At an end of the sweep, one side stands for both.
        """
        starts = np.arange(len(self._size) - width + 1)
        left, right = starts - 1, starts + width
        left[0], right[-1] = right[0], left[-1]
        return starts, left, right

    def _jump(self, a: Places, b: Places) -> Array:
        """How much each step from `a` to `b` exceeds what the piece could make, or 0.

        In shunt, a wire at an angle θ from a notch has |S21|/|S11| = tan θ / `_load`.
        """
        pair = self._size[a], self._size[b]
        low, high, load = np.minimum(*pair), np.maximum(*pair), self._load[a]
        level = np.maximum(self.level[a], 1e-12 if self._is_s21 else high + 1e-12)
        near = np.minimum((low if self._is_s21 else high) / level, 1)
        s21, s11 = (near, np.sqrt(1 - near**2))[:: 1 if self._is_s21 else -1]
        turn = _LEEWAY * np.abs(self._angle[a] - self._angle[b])
        angle = np.minimum(np.arctan2(load * s21, s11) + turn, math.pi / 2)
        s21, s11 = np.sin(angle), load * np.cos(angle)
        scale = level / np.hypot(s21, s11)
        beyond = high - scale * s21 if self._is_s21 else scale * s11 - low
        return np.asarray(np.maximum(beyond - self._tolerance[a], 0))


def _median_of_five(values: Array) -> Array:
    padded = np.concatenate([values[2:0:-1], values, values[-2:-4:-1]])
    return np.asarray(np.sort([padded[i : i + len(values)] for i in range(5)], axis=0)[2])


def _highest_nearby(values: Array, angle: Array) -> Array:
    """The highest value within at least a quarter turn each way of each sample.

    That reach takes in both a notch and a shoulder.
    """
    quarter = ((angle - angle.min()) / (math.pi / 2)).astype(int) + 1
    highest = np.zeros(quarter.max() + 2)
    np.maximum.at(highest, quarter, values)
    return np.asarray(np.max([highest[quarter + side] for side in (-1, 0, 1)], axis=0))
