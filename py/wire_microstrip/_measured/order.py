"""Which notch is which: how many half waves long the piece is at each."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from .._field.solver import FieldSolver
from .._line import Line, headroom
from .._text.limits import QUANTITIES
from .notches import Notch
from .piece import Model, highest_notch
from .traces import Array

_LIKELY = 0.15  # a wave this much faster or slower than designed is no surprise
_POSSIBLE = 0.45
_LIKELY_LIFT = 0.15e-3
_EDGE = 0.25  # half turns: a notch this near the end of a sweep may not be seen
_JUNCTION_ERROR = 0.15  # of the substrate's thickness, as a length of wire
_SPREAD = 3  # standard errors


class Reading(NamedTuple):
    """One way to number the notches.

    At each notch: `wire` is the angle that the wire must have, `error` how far off that may be,
    and `model_error` the ends' part of that. `slowing` is the angles' ratio to the designed ones.
    `surprise` is its distance from the design: ln of that ratio, or less where a gap explains it.
    `stray` counts the notches that do not fit, and `missing` those that were not seen.
    """

    wire: Array
    error: Array
    model_error: Array
    slowing: float
    surprise: float
    stray: int
    missing: int

    @property
    def faults(self) -> int:
        """How many notches are out of place or missing."""
        return self.stray + self.missing

    @property
    def is_far_off(self) -> bool:
        """Whether the wave is over a quarter off the designed one."""
        return self.surprise > 0.25

    @property
    def weights(self) -> Array:
        """How much each notch counts towards the velocity. The weights sum to 1."""
        weights = (self.wire / self.error) ** 2 + 1e-30
        return np.asarray(weights / weights.sum())


def readings(
    model: Model, notches: Sequence[Notch], swept: tuple[float, float] | None
) -> list[Reading]:
    """The best way to number the notches, followed by any that is nearly as good.

    `swept` is the sweep's range of frequency, or None for a typed notch.
    """
    wire_grid, ends_grid = model.turns()
    f = np.array([notch.frequency for notch in notches])
    wire, ends = np.interp(f, model.grid, wire_grid), np.interp(f, model.grid, ends_grid)
    model_error = _model_error(model, f, wire, ends_grid)
    error = np.hypot(model_error, slopes(model, f) * [notch.error for notch in notches])
    faster, slower = _leeway(model.line, model.static.vf)

    def reading(last_order: int) -> Reading:
        """Numbers the notches so that the highest is `last_order` half waves long."""
        orders = np.round((wire * (last_order * math.pi - ends[-1]) / wire[-1] + ends) / math.pi)
        orders = np.maximum(orders, np.floor(ends / math.pi) + 1)  # the wire has some length
        wanted, weights = orders * math.pi - ends, wire / error**2
        slowing = max(float(weights @ wanted / (weights @ wire)), 1e-3)
        stray = np.abs(wanted - slowing * wire) > np.minimum(_SPREAD * error, math.pi / 4)
        seen = set(orders[~stray].tolist())
        missing = 0
        if swept:
            # Shallow notches on a thick board are excused, above the last that was seen.
            top = min(swept[1], max(f[-1], 0.4 * highest_notch(model.line)))
            low, high = (
                np.interp((swept[0], top), model.grid, slowing * wire_grid + ends_grid) / math.pi
            )
            missing = len(
                set(range(max(math.ceil(low + _EDGE), 1), math.floor(high - _EDGE) + 1))
                - set(orders.tolist())
            )
        surprise = math.log(slowing) / (slower if slowing > 1 else -faster)
        return Reading(wanted, error, model_error, slowing, surprise, len(f) - len(seen), missing)

    low, high = (
        (wire[-1] * math.exp(way * _POSSIBLE) + ends[-1]) / math.pi for way in (-faster, slower)
    )
    first = max(math.floor(low), math.floor(ends[-1] / math.pi) + 1)
    found = [reading(order) for order in range(first, max(math.ceil(high), first) + 1)]
    best, *others = sorted(found, key=lambda r: (r.surprise > _POSSIBLE, r.faults, r.surprise))
    bar = max(_LIKELY, 2 * best.surprise)
    rivals = (r for r in others if r.faults <= best.faults and r.slowing != best.slowing)
    as_light = model.fields[0].vf
    return [best, *(each for each in rivals if each.surprise < bar and each.slowing > as_light)]


@lru_cache(maxsize=1)  # one piece's notches may be read many times over
def _leeway(line: Line, designed: float) -> tuple[float, float]:
    """How much speed the wave gains if the wire lifts, and loses if it is pressed down.

    Both are in multiples of `_LIKELY`, and at least 1. On a high εr a small gap matters far more
    than anything else that is unknown.
    """
    lifted = min(line.gap + min(_LIKELY_LIFT, headroom(line)), QUANTITIES["gap"].high)
    fast = FieldSolver(replace(line, gap=lifted)).static.vf
    slow = FieldSolver(replace(line, gap=0)).static.vf if line.gap else designed
    return max(math.log(fast / designed) / _LIKELY, 1), max(math.log(designed / slow) / _LIKELY, 1)


def slopes(model: Model, frequencies: Array) -> Array:
    """How fast the piece's whole angle grows at each frequency, in radians per hertz."""
    wire, ends = (np.gradient(angle, model.grid) for angle in model.turns())
    # A large stub's own resonance can fall between two points of the grid, and seem a step back.
    slope = np.maximum(wire + ends, wire / 10)
    return np.asarray(np.interp(frequencies, model.grid, slope))


def _model_error(model: Model, f: Array, wire: Array, ends_grid: Array) -> Array:
    """How far off the model of the piece's ends may be at each notch, in radians.

    Three errors are added up. The junction may act as a little more or less wire than we take it
    for. The far end may resonate a little off our frequency: we allow half of the worst that was
    seen. And a chip's value and ESL may not be quite as typed.
    """
    end, circuit = model.build.end, model.circuit
    error = wire / model.build.wire_length * _JUNCTION_ERROR * model.line.thickness
    if not end:
        return error
    end_slope = np.interp(f, model.grid, np.gradient(ends_grid, model.grid))
    others = [circuit.ending_in(each) for each in end._in_doubt()]

    def of_parts(frequency: float) -> float:
        """The most that a doubt about one of the end's parts moves the angle."""
        wave = model.wave(frequency)
        moved = (other.notch_angle(wave) - circuit.notch_angle(wave) for other in others)
        return max(abs(math.remainder(each, math.pi)) for each in moved)

    error += np.abs(end_slope) * f * end._tolerance / 2
    return np.asarray(error + [of_parts(each) for each in f]) if others else error
