"""Checks a choke's fit by its low notch, where the stub or the chip resonates with the wire.

The fit uses only the notches above the match, and can put one of those anywhere by its gap. The
low notch barely moves with the gap, so it shows whether the far end is as typed.
"""

import math
from typing import NamedTuple

import numpy as np

from .._copper.capacitor import Capacitor
from .._copper.chips import tolerance
from .._numerics.roots import root
from .choice import above_the_low_notch, averaged_curve, stands_clear
from .notches import Curve, Notch, find_notches
from .piece import Model
from .traces import Trace

_MODEL_ERROR = 0.05  # against openEMS: docs/accuracy.md
_FILLED = 0.2  # of the signal: what 6 Ω more would let through, which is no chip's ESR


class LowNotch(NamedTuple):
    """What a measurement shows of the low notch. By default, nothing: it was not swept.

    It `is_amiss` if it is elsewhere, filled in, missing or one of several. If it is as due, `miss`
    is the share by which it is off all the same.
    """

    is_amiss: bool = False
    miss: float | None = None


def low_notch_in(trace: Trace, fitted: Model) -> LowNotch:
    """Compares the notches that the trace has below the match with the fitted model's one."""
    curve, due = averaged_curve(trace, fitted), low_notch_of(fitted)
    notches = notches_by_ratio(curve)
    low = notches[: len(notches) - len(above_the_low_notch(notches, fitted))]
    of_chip = _moved_by_its_chip(fitted)
    if not low:
        # Would the sweep show one that is as low as it may be, even if its first sample is bad?
        start = float(curve.frequencies[1]) * (1 + _MODEL_ERROR + of_chip)
        is_swept = stands_clear(fitted, due, min(start, due), trace.ports, is_s21=trace.is_s21)
        return LowNotch(is_amiss=is_swept)
    miss = abs(math.log(low[0].frequency / due))
    is_in_place = len(low) == 1 and miss <= math.hypot(_MODEL_ERROR, low[0].error / due) + of_chip
    if not is_in_place or _is_filled_in(low[0], curve, trace.ports, fitted):
        return LowNotch(is_amiss=True)
    return LowNotch(miss=miss)


def _is_filled_in(notch: Notch, curve: Curve, ports: float, fitted: Model) -> bool:
    """Whether a dip of S21 is far shallower than the model's, as a resistor on the track makes it.

    The height of a peak of S11 says nothing, since cables lower it too.
    """
    if not curve.is_s21:
        return False
    nearest = int(np.abs(curve.frequencies - notch.frequency).argmin())
    as_far_off = low_notch_of(fitted) * float(curve.frequencies[nearest]) / notch.frequency
    due = fitted.magnitude(min(as_far_off, fitted.grid[-1]), ports, s21=True)
    return bool(curve.magnitudes[nearest] / notch.level > due + _FILLED)


def notches_by_ratio(curve: Curve) -> list[Notch]:
    """The curve's notches, placed on a logarithmic scale of frequency.

    A low notch is broad, and symmetric only on that scale. On the other it would be placed high.
    """
    above_dc = curve.frequencies > 0
    logs = Curve(np.log(curve.frequencies[above_dc]), curve.magnitudes[above_dc], curve.is_s21)
    return [
        Notch(math.exp(each.frequency), each.error * math.exp(each.frequency), level=each.level)
        for each in find_notches(logs)
    ]


def low_notch_of(model: Model) -> float:
    """The frequency of a choke's low notch; or the nearer end of the grid, if it is outside."""

    def past_it(frequency: float) -> float:
        return model.circuit.branch(model.wave(frequency), model.build.wire_length).voltage.imag

    above = next((i for i, frequency in enumerate(model.grid) if past_it(frequency) > 0), None)
    if not above:
        return model.grid[-1 if above is None else 0]
    return root(past_it, model.grid[above - 1], model.grid[above], 1e-6)


def _moved_by_its_chip(model: Model) -> float:
    """The most that a chip's tolerance moves the low notch, which goes as 1/√C, as a share."""
    end = model.build.end
    if not (isinstance(end, Capacitor) and end.capacitance):
        return 0.0
    return tolerance(end.capacitance) / end.capacitance / 2
