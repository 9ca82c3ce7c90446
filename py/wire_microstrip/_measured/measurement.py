"""What a network analyser saw."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from .._errors import InputError
from .._text.limits import MAX_FREQUENCIES

_UNMEASURED = 1e-8  # instruments write 0, or −200 dB, for what they did not measure


@dataclass(frozen=True, eq=False)
class Measurement:
    """Arrays: rising `frequencies` in hertz, and `s11` and `s21` at each. `s21` may be None."""

    frequencies: NDArray[np.float64]
    s11: NDArray[np.complex128]
    s21: NDArray[np.complex128] | None = None


def unless_placeholder(s21: NDArray[np.complex128]) -> NDArray[np.complex128] | None:
    """None for a column that only fills a place."""
    return s21 if (np.abs(s21) > _UNMEASURED).any() else None


def checked(measured: object) -> Measurement:
    """A `Measurement`, or a scikit-rf Network as one."""
    if isinstance(measured, Measurement):
        frequencies, s11, s21 = measured.frequencies, measured.s11, measured.s21
    elif hasattr(measured, "f") and hasattr(measured, "s"):
        frequencies, s = measured.f, np.asarray(measured.s)
        if s.ndim != 3 or s.shape[1] > 2:
            raise InputError("measured", "a network of one or two ports is needed")
        s11, s21 = s[:, 0, 0], unless_placeholder(s[:, 1, 0]) if s.shape[1] == 2 else None
    else:
        needed = "a notch's frequency, what read_touchstone gives, or a scikit-rf Network"
        raise InputError("measured", f"it must be {needed}")
    found = Measurement(
        np.asarray(frequencies, float),
        np.asarray(s11, complex),
        None if s21 is None else np.asarray(s21, complex),
    )
    columns = [each for each in vars(found).values() if each is not None]
    count = found.frequencies.size
    if not 0 < count <= MAX_FREQUENCIES or any(each.shape != (count,) for each in columns):
        raise InputError(
            "measured", f"it needs 1 to {MAX_FREQUENCIES:,} frequencies, and S at each"
        )
    if not all(np.isfinite(each).all() for each in columns):
        raise InputError("measured", "it holds a value that is not a finite number")
    if (np.diff(found.frequencies) <= 0).any() or found.frequencies[0] < 0:
        raise InputError("measured", "its frequencies must rise, from 0 or more")
    return found
