"""Numbers as text, with the digits that the inputs justify. All of it can be read back."""

import math
from collections.abc import Sequence
from itertools import zip_longest

from .._constants import MIL

LENGTH_UNITS = {"mm": 1e-3, "mil": MIL}
UP, DOWN = 1, -1
_FREQUENCY_UNITS = (("GHz", 1e9), ("MHz", 1e6), ("kHz", 1e3))


def significant(value: float, digits: int = 4, way: int = 0) -> str:
    """`value` to so many figures, trailing zeros kept, with an exponent only at the extremes.

    A limit or a margin is rounded its safe `way`, `UP` or `DOWN`.
    """
    if value == 0:
        return "0"
    if way:
        step = way * 10.0 ** (math.floor(math.log10(value)) + 1 - digits)
        value = math.ceil(value / step + 1e-9) * step
    rounded = f"{value:.{digits - 1}e}"
    power = int(rounded.partition("e")[2])
    return f"{value:.{max(0, digits - 1 - power)}f}" if -5 < power < 7 else rounded


def trimmed(value: float, digits: int = 4) -> str:
    """`significant` without trailing zeros, for values that may be exact."""
    mantissa, e, power = significant(value, digits).partition("e")
    return (mantissa.rstrip("0").rstrip(".") if "." in mantissa else mantissa) + e + power


def length_text(metres: float, unit: str, digits: int = 4) -> str:
    """A length as text with no trailing zeros, as in "0.2546 mm"."""
    return f"{trimmed(metres / LENGTH_UNITS[unit], digits)} {unit}"


def frequency_unit(hertz: float) -> tuple[str, float]:
    """The name and size of the unit that suits a frequency."""
    return next((unit for unit in _FREQUENCY_UNITS if hertz >= unit[1]), ("Hz", 1.0))


def frequency_text(hertz: float, digits: int = 4) -> str:
    """A frequency as text with no trailing zeros, as in "10.37 GHz"."""
    name, size = frequency_unit(hertz)
    return f"{trimmed(hertz / size, digits)} {name}"


def frequency_figure(hertz: float, digits: int = 4) -> str:
    """A computed frequency, whose trailing zeros count: "29.00 GHz"."""
    name, size = frequency_unit(hertz)
    return f"{significant(hertz / size, digits)} {name}"


def capacitance_text(farads: float) -> str:
    """A capacitance as text, as in "4.7 pF"."""
    return f"{trimmed(farads * 1e9, 6)} nF" if farads >= 1e-9 else f"{trimmed(farads * 1e12, 6)} pF"


def z0_text(ohms: float, way: int = 0) -> str:
    """An impedance as text with no unit, as in "121.6"."""
    if way:
        return significant(ohms, max(3, len(f"{ohms:.0f}") + 1), way)
    return f"{ohms:.1f}" if ohms >= 10 else significant(ohms, 3)


def vf_text(vf: float) -> str:
    """A velocity factor as text, as in "0.804"."""
    return f"{vf:.3f}"


def percent_text(share: float, decimals: int = 1) -> str:
    """A signed change, as in "−8.4%"."""
    percent = round(100 * share, decimals)
    sign = "" if percent == 0 else "+" if percent > 0 else "−"
    return f"{sign}{math.fabs(percent):.{decimals}f}%"


def plus_minus(share: float) -> str:
    """An uncertainty as text, as in "± 3%". It is a promise, and so is rounded up."""
    return f"± {math.ceil(100 * share - 1e-9)}%"


def least_decibels(decibels: float) -> str:
    """An isolation or a return loss, as in "19 dB". It is a promise, and so is rounded down."""
    return f"{max(math.floor(decibels), 0)} dB"


def length_figure(metres: float, unit: str, digits: int = 4, way: int = 0) -> str:
    """A computed length, whose trailing zeros count: "5.100 mm"."""
    return f"{significant(metres / LENGTH_UNITS[unit], digits, way)} {unit}"


def length_as_shown(metres: float, unit: str, digits: int = 3, way: int = 0) -> float:
    """The metres that a reader takes a computed length for, from its `length_figure`."""
    return float(significant(metres / LENGTH_UNITS[unit], digits, way)) * LENGTH_UNITS[unit]


def other_unit(unit: str) -> str:
    """The name of the switch's other unit: "mil" for "mm", and the reverse."""
    [other] = LENGTH_UNITS.keys() - {unit}
    return other


def both_units(metres: float, first: str, digits: int = 4, way: int = 0) -> str:
    """A length in both units, the `first` leading, as in "5.477 mm (215.6 mil)"."""
    units = first, other_unit(first)
    return "{} ({})".format(*(length_figure(metres, unit, digits, way) for unit in units))


def listed(phrases: Sequence[str]) -> str:
    """The phrases joined as a list, as in "a, b and c"."""
    return " and ".join(filter(None, (", ".join(phrases[:-1]), *phrases[-1:])))


def sentence(phrase: str) -> str:
    """The phrase with a capital and a full stop."""
    return f"{phrase[0].upper()}{phrase[1:]}."


def in_ascii(text: str) -> str:
    """The text with ±, ², ° and Ω spelt in ASCII, for a table or a file."""
    return text.replace("±", "+/-").replace("²", "2").replace("°", " degree").replace("Ω", "ohms")


def aligned(rows: Sequence[Sequence[str]]) -> list[str]:
    """The lines of a table in a fixed-width font."""
    widths = [max(map(len, column)) for column in zip_longest(*rows, fillvalue="")]
    return ["   ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
