"""Chip capacitors as they are sold: their cases, values and tolerances."""

import math
from typing import NamedTuple

from .._errors import InputError
from .._text.formatting import capacitance_text


class Case(NamedTuple):
    """A chip's sizes in metres: each land's `length` and `width`, their `gap`, and the body's."""

    length: float
    width: float
    gap: float
    body_length: float
    body_width: float


# The lands of the two larger are those of KiCad's library (IPC-7351, nominal).
CASES = {
    "0402": Case(0.55e-3, 0.6e-3, 0.4e-3, 1e-3, 0.5e-3),
    "0603": Case(0.9e-3, 0.95e-3, 0.65e-3, 1.6e-3, 0.8e-3),
    "0805": Case(1e-3, 1.45e-3, 0.9e-3, 2e-3, 1.25e-3),
}
_SMALL_TOLERANCE = 0.1e-12
_IN_PERCENT = 9.9999e-12  # 10 pF, however it was rounded
_E24 = "10 11 12 13 15 16 18 20 22 24 27 30 33 36 39 43 47 51 56 62 68 75 82 91"
# Steps of 0.1 pF up to 1 pF, then IEC 60063's E24 up to 91 µF.
PREFERRED = (
    *(float(f"{tenths}e-13") for tenths in range(1, 10)),
    *(float(f"{digits}e{power}") for power in range(-13, -5) for digits in _E24.split()),
)


def read_case(case: object) -> str:
    """Reads the argument `case`, which must be a key of `CASES`."""
    if isinstance(case, str) and case.strip() in CASES:
        return case.strip()
    raise InputError("case", f"it must be one of the texts {', '.join(CASES)}, in inch sizes")


def preferred_values(farads: float) -> list[float]:
    """The four values on sale that are nearest in ratio to `farads`, the nearest first."""
    return sorted(PREFERRED, key=lambda value: abs(math.log(value / farads)))[:4]


def tolerance(farads: float) -> float:
    """A chip's tightest usual tolerance in farads: code B under 10 pF, and J from there."""
    return _SMALL_TOLERANCE if farads < _IN_PERCENT else 0.05 * farads


def to_order(farads: float) -> str:
    """A chip's value with its tolerance, as in "4.7 pF ± 0.1 pF"."""
    return f"{capacitance_text(farads)} ± {'0.1 pF' if farads < _IN_PERCENT else '5%'}"
