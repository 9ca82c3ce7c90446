"""The through line, which is given by its impedance or by its width."""

import math
from typing import NamedTuple

from .._errors import InputError
from .._line import Line
from .._text.formatting import z0_text
from .._text.limits import QUANTITIES
from .._text.numerals import Numeral, split_number
from .._text.quantities import read
from .._text.typed import bare_number, is_a_length
from .._text.units import LENGTH
from .board import Board

USUAL_Z0 = 35, 90  # the junction was checked over these
_OHMS, _LEAST_LIKELY = QUANTITIES["through_z0"], 10


class Through(NamedTuple):
    """A through line as it was given: its `size` is in ohms, or in metres if it `is_width`."""

    size: float
    is_width: bool = False

    def z0_on(self, line: Line) -> float:
        """The through line's impedance at DC on this board."""
        if not self.is_width:
            return self.size
        ohms = Board(line).strip(self.size).static.z0
        if not _OHMS.admits(ohms):
            cause = f"a strip that wide has {z0_text(ohms)} Ω, outside the limits, {_OHMS.limits}"
            raise InputError("through_z0", cause)
        return ohms


def is_near_50_ohms(z0: float) -> bool:
    """Whether a through line is within 10% of what a builder takes a return loss to be against."""
    return abs(z0 - 50) <= 5


def read_through(value: object) -> Through:
    """Reads the argument `through_z0`: ohms, or a text with a unit of length."""
    if is_a_length(value):
        return Through(read("through_z0", value, like="through_width"), is_width=True)
    try:
        return Through(read("through_z0", value))
    except InputError as error:
        if not (isinstance(value, str | float) and bare_number(_OHMS, str(value))):
            raise
        advice = "a width needs its unit, as in “1.1 mm”"
        raise InputError("through_z0", f"{error.cause}; {advice}") from None


def widths_meant(line: Line, typed: str, unit: str) -> dict[str, str]:
    """The texts to offer, by unit, for a bare number that is read as ohms but may be a width.

    `unit` is the one that other bare numbers are in.
    """
    number = bare_number(_OHMS, typed)
    if not number:
        return {}
    readings, _ = split_number(number)
    reading, (low, high) = readings[0], USUAL_Z0
    count = reading.times(Numeral(1))
    if count <= 0 or count in (50, 75) or (unit == "mm" and low <= count <= 100):
        return {}
    widths = {name: reading.times(LENGTH.units[name]) for name in ("mm", "mil", "in")}
    ohms = {
        name: Board(line).strip(width).static.z0
        for name, width in widths.items()
        if QUANTITIES["through_width"].admits(width)
    }
    if not ohms:
        return {}
    likeliest = min(ohms, key=lambda name: abs(math.log(ohms[name] / 50)))
    as_a_width = {likeliest: f"{number} {likeliest}"}
    if count < _LEAST_LIKELY:
        return as_a_width
    return as_a_width | {"Ω": f"{number} Ω"} if low <= ohms[likeliest] <= high else {}
