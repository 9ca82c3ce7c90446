"""The return loss that a choke's own file shows, with no fit."""

import numpy as np

from .._choke.measured_verdict import OwnFigure
from .._copper.network import decibels_down
from .choice import Choice
from .measurement import Measurement
from .notches import middle
from .piece import Model
from .traces import RAW, Array, live_traces

_WIDEST_STEP = 0.2  # of the frequency, between the samples on either side of it
_NOISE = 0.3  # a typical second difference, over the level; pure noise has about 0.9
# Typical levels: a choke's reflection stays under the first, and a transmission over the second.
_HIGHEST_REFLECTION, _WEAKEST_TRANSMISSION = 0.5, 0.05
# How far a reflection rises over its typical level: on a sweep with a notch, and on one without.
_TO_A_NOTCH, _ACROSS_THE_BAND = 1.5, 1.03
# For each radian of wire, a reflection moves by 0.2 near the match, and S21 by 5 near a notch.
_STEEPEST, _LEAST_SPAN = 1.2, 0.02


def return_loss_in(
    measured: Measurement, chosen: Choice, typed: Model, frequency: float
) -> OwnFigure | None:
    """The file's return loss at `frequency`, or None if it has none that can be believed."""
    f, live = measured.frequencies, live_traces(measured)
    sizes = {name: np.abs(values) for name, values in live.items()}
    size = sizes.get("S11", sizes.get("S22"))
    if size is None or measured.references == RAW or not _is_swept(f, frequency):
        return None
    if _is_filler(size):
        return None
    is_alone = all(np.array_equal(size, sizes[name]) for name in sizes.keys() & {"S21", "S12"})
    if is_alone and _may_be_a_transmission(f, size, chosen, typed):
        return None
    ohms = measured.references[0 if "S11" in sizes else 1]
    return OwnFigure(decibels_down(float(np.interp(frequency, f, size))), ohms)


def _is_swept(f: Array, frequency: float) -> bool:
    """Whether there is a sample at `frequency`, or one close by on each side."""
    below, above = f[f <= frequency * (1 + 1e-9)], f[f >= frequency * (1 - 1e-9)]
    return bool(len(below) and len(above) and above[0] - below[-1] <= _WIDEST_STEP * frequency)


def _is_filler(size: Array) -> bool:
    """Whether a trace never changes, or is only noise, as that of a port that was not measured."""
    if np.ptp(size) <= 1e-9 * size.max():
        return True
    return len(size) > 2 and middle(np.abs(np.diff(size, 2))) > _NOISE * middle(size)


def _may_be_a_transmission(f: Array, size: Array, chosen: Choice, typed: Model) -> bool:
    """Whether a file's one trace may be S21, which some analysers save under the name of S11.

    Notches settle that. With none to go by, a transmission is strong, steep, or else level.
    """
    if not chosen.refused:
        return chosen.trace.is_s21
    typical = middle(size)
    span = float(np.ptp(typed.angle(f[[0, -1]])))
    if typical > _HIGHEST_REFLECTION or np.ptp(size) > _STEEPEST * max(span, _LEAST_SPAN):
        return True
    has_a_notch = any(f[0] < notch < f[-1] for notch in typed.notches())
    rise = _TO_A_NOTCH if has_a_notch else _ACROSS_THE_BAND
    return typical > _WEAKEST_TRANSMISSION and bool(size.max() < rise * typical)
