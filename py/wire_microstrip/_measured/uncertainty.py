"""How far off a fit may be, from the length, the ends, the frequency step and ripple."""

import math

import numpy as np

from .._numerics.steps import Steps, in_steps
from .choice import Choice, averaged_curve
from .notches import Curve
from .order import Reading, slopes
from .piece import Model
from .traces import Array

_BIAS = 1 / 3  # of each notch's error: a sloping curve moves them all the same way
_MILD_RIPPLE = 0.03  # each notch's own error allows for this much
# The most that ripple moves a notch, in half-widths for a ripple of 1. These were computed for
# ports that reflect up to 0.4, behind cables of any length.
_PULL_ON_A_DIP, _PULL_ON_A_PEAK = 2, 5


def angle_uncertainty(reading: Reading, of_length: float, *, is_coarse: bool) -> float:
    """The uncertainty of the wire's electrical length, as a share, on a curve with mild ripple.

    The share `of_length` and the ends' error are the same at every notch. The frequencies' errors
    largely average out, unless the sweep `is_coarse` and so can keep step with the notches.
    """
    shares = _shares(reading)
    at_each = shares * np.sqrt(np.maximum(reading.error**2 - reading.model_error**2, 0))
    in_common = float(at_each.sum()) * (1 if is_coarse else _BIAS)
    of_frequency = max(math.hypot(*at_each), in_common)
    return math.hypot(of_length, shares @ reading.model_error, of_frequency)


def ripple_steps(seen: Choice, reading: Reading, fitted: Model) -> Steps[float]:
    """The share by which heavy ripple may have moved the wire's electrical length.

    Mismatched ports can pull every notch the same way, so this does not average out.
    """
    curve = averaged_curve(seen.trace, fitted)
    sizes = (
        fitted.magnitude(frequency, seen.trace.ports, s21=curve.is_s21)
        for frequency in curve.frequencies.tolist()
    )
    predicted = np.array((yield from in_steps(sizes, 50)))
    heavy = math.sqrt(max(_ripple(curve, predicted) ** 2 - _MILD_RIPPLE**2, 0))
    f = np.array([notch.frequency for notch in seen.notches])
    widths = slopes(fitted, f) * [notch.width for notch in seen.notches]
    pull = _PULL_ON_A_DIP if curve.is_s21 else _PULL_ON_A_PEAK
    return pull * heavy * float(_shares(reading) @ widths)


def _ripple(curve: Curve, predicted: Array) -> float:
    """How far a curve strays from the `predicted` magnitudes: the RMS, over the cables' gain.

    That gain is fitted as a constant and a term in the root of frequency.
    """
    root = np.sqrt(curve.frequencies / curve.frequencies[-1])
    terms = np.array([np.ones_like(root), root]).T
    gain = terms @ np.linalg.lstsq(terms * predicted[:, None], curve.magnitudes, rcond=None)[0]
    return math.sqrt(np.mean((curve.magnitudes - gain * predicted) ** 2) / np.mean(gain**2))


def _shares(reading: Reading) -> Array:
    """How far one radian at each notch moves the wire's electrical length, as a share."""
    return np.asarray(reading.weights / np.maximum(reading.wire, 1e-9))
