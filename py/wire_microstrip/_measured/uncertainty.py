"""How far off a fit may be, from the length, the ends, the frequency step and ripple."""

import math

import numpy as np

from .order import Reading
from .traces import Array


def angle_uncertainty(reading: Reading, of_length: float, *, is_coarse: bool) -> float:
    """The uncertainty of the wire's electrical length, as a share, on a curve with mild ripple.

    The share `of_length` and the ends' error are the same at every notch. The frequencies' errors
    average out, unless the sweep `is_coarse`: then the samples can keep step with the notches.
    """
    shares = _shares(reading)
    at_each = shares * np.sqrt(np.maximum(reading.error**2 - reading.model_error**2, 0))
    of_frequency = float(at_each.sum()) if is_coarse else math.hypot(*at_each)
    return math.hypot(of_length, shares @ reading.model_error, of_frequency)


def _shares(reading: Reading) -> Array:
    """How far one radian at each notch moves the wire's electrical length, as a share."""
    return np.asarray(reading.weights / np.maximum(reading.wire, 1e-9))
