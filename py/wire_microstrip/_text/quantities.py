"""Every input's units and limits, and the reading of a number or a text against them."""

import math
import numbers
import re
from typing import NamedTuple

from .._errors import InputError
from .gauges import GAUGES, gauge_name
from .numerals import Numeral, plain_text, split_number

MAX_TEXT = 200
MAX_POINTS = 10_001


class Dimension(NamedTuple):
    """A kind of quantity. `usual` has the units that messages suggest."""

    noun: str
    units: dict[str, Numeral]
    si_name: str = ""
    usual: tuple[str, ...] = ()


def _units(*rows: tuple[int, int, str]) -> dict[str, Numeral]:
    return {name: Numeral(n, power) for n, power, names in rows for name in names.split("|")}


def _metric(symbol: str, prefix: str) -> str:
    return "|".join([symbol, *(prefix + end for end in ("metre", "metres", "meter", "meters"))])


LENGTH = Dimension(
    "a length",
    _units(
        (1, 0, _metric("m", "")),
        (1, -2, _metric("cm", "centi")),
        (1, -3, _metric("mm", "milli")),
        (1, -6, _metric("um|μm|micron|microns", "micro")),
        (1, -9, _metric("nm", "nano")),
        (254, -7, "mil|mils|thou|thous"),
        (254, -4, 'in|inch|inches|"'),
    ),
    "metres",
    ("mil", "mm", "µm"),
)
FREQUENCY = Dimension(
    "a frequency",
    _units(
        (1, 0, "hz|hertz"),
        (1, 3, "khz|k|kilohertz"),
        (1, 6, "mhz|m|megahertz"),
        (1, 9, "ghz|g|gigahertz"),
        (1, 12, "thz|t|terahertz"),
    ),
    "hertz",
    ("GHz", "MHz"),
)
_PLAIN = Dimension("a plain number", _units((1, 0, "")))
_SHARE = Dimension("a plain number or a percentage", _units((1, 0, ""), (1, -2, "%")))
_IMPEDANCE = Dimension("an impedance", _units((1, 0, "|ω|ohm|ohms|r"), (1, 3, "kω|kohm|k")))
_CONDUCTIVITY = Dimension(
    "a conductivity", _units((1, 0, "|s/m"), (1, 6, "ms/m")), "S/m", ("MS/m",)
)


class Quantity(NamedTuple):
    """What an input measures, with its limits in SI and in words."""

    dimension: Dimension
    low: float
    high: float
    limits: str
    takes_gauge: bool = False

    def admits(self, value: float) -> bool:
        """Whether `value` is within the limits."""
        return self.low <= value <= self.high


_SIZE = Quantity(LENGTH, 1e-6, 0.1, "1 µm to 100 mm")
_LAYER = Quantity(LENGTH, 0, 0.1, "0 to 100 mm")
_PERMITTIVITY = Quantity(_PLAIN, 1, 128, "1 to 128")
_TOLERANCE = Quantity(_SHARE, 0, 0.5, "0 to 50%")
QUANTITIES = {
    "diameter": _SIZE._replace(takes_gauge=True),
    "thickness": _SIZE,
    "er": _PERMITTIVITY,
    "gap": _LAYER,
    "coat": _LAYER,
    "coat_er": _PERMITTIVITY,
    "tan_delta": Quantity(_SHARE, 0, 1, "0 to 1"),
    "conductivity": Quantity(_CONDUCTIVITY, 1e3, 1e30, "1e3 to 1e30 S/m"),
    "frequency": Quantity(FREQUENCY, 0, 1e12, "0 to 1 THz"),
    "length": Quantity(LENGTH, 1e-6, 1000, "1 µm to 1000 m"),
    "z0": Quantity(_IMPEDANCE, 0, 1e9, "0 to 1e9 Ω"),
    "through_z0": Quantity(_IMPEDANCE, 1, 1000, "1 to 1000 Ω"),
    "lift": _LAYER,
    "er_tolerance": _TOLERANCE,
    "thickness_tolerance": _TOLERANCE,
    "diameter_tolerance": _TOLERANCE,
    "points": Quantity(_PLAIN, 2, MAX_POINTS, "2 to 10,001"),
}

_GAUGE_WORD = re.compile(r"awg|swg|b&s|#|\bno\b\.?|(?<![a-z])(?:gauge|gage|ga)(?![a-z])\.?")


def read(field: str, value: object, *, like: str = "", bare_unit: str = "") -> float:
    """The SI value of a number, which is SI already, or of a text, which carries its unit.

    `like` names the quantity where `field` does not. `bare_unit` is the unit of a text that
    has none. Raises `InputError` for `field`.
    """
    quantity = QUANTITIES[like or field]
    if isinstance(value, str):
        number = _read_text(field, quantity, value, bare_unit)
    else:
        number = _read_number(field, quantity, value)
    # Below this a wavelength would overflow. Adding 0.0 drops the sign of a negative zero.
    return 0.0 if quantity.dimension is FREQUENCY and number < 1e-30 else number + 0.0


def _read_number(field: str, quantity: Quantity, value: object) -> float:
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        raise InputError(field, f"a number or a text is needed, not {type(value).__name__}")
    try:
        number = float(value)
    except OverflowError:
        number = math.inf
    if math.isnan(number):
        raise InputError(field, "NaN is not a number")
    if not quantity.admits(number):
        si_name = quantity.dimension.si_name
        reminder = f"; numbers are {si_name}" if si_name else ""
        slip = _likely_slip(quantity, f"{number:g}")
        raise InputError(
            field, f"{number:g} is outside the limits, {quantity.limits}{reminder}{slip}"
        )
    return number


def read_count(field: str, value: object) -> int:
    """A number of points."""
    count = read(field, value, like="points")
    if not count.is_integer():
        raise InputError(field, "a whole number is needed")
    return int(count)


def read_design_frequency(value: object) -> float:
    """A `frequency` for something that makes no sense at DC."""
    if frequency := read("frequency", value):
        return frequency
    raise InputError("frequency", "a frequency above 0 is needed")


def lacks_unit(text: str) -> bool:
    """Whether `text` is a number alone, other than 0, so that its meaning depends on a unit."""
    readings, rest = split_number(plain_text(text[:MAX_TEXT]))
    return any(reading.digits for reading in readings) and not rest


def _read_text(field: str, quantity: Quantity, typed: str, bare_unit: str) -> float:
    if len(typed) > MAX_TEXT:
        raise InputError(field, f"the text is longer than the limit, {MAX_TEXT} characters")
    text = plain_text(typed)
    if not text:
        raise InputError(field, "a value is needed")
    if quantity.takes_gauge and _GAUGE_WORD.search(text):
        return _read_gauge(field, text)
    readings, rest = split_number(text)
    shown = f"“{typed.strip()}”"
    if not readings or any(map(str.isnumeric, rest)):
        raise InputError(field, f"{shown} is not {'one' if readings else 'a'} number")
    if not rest and not any(reading.digits for reading in readings):
        unit = Numeral(1)
    else:
        unit = _unit(field, quantity.dimension, rest or bare_unit, shown)
    values = [value for each in readings if quantity.admits(value := each.times(unit))]
    if len(values) > 1:
        raise InputError(
            field,
            f"in {shown} the comma could be decimal or thousands; use a point, or leave it out",
        )
    if not values:
        slip = _likely_slip(quantity, text.removesuffix(rest))
        raise InputError(field, f"{shown} is outside the limits, {quantity.limits}{slip}")
    return values[0]


def _unit(field: str, dimension: Dimension, name: str, shown: str) -> Numeral:
    key = plain_text(name).replace(" ", "").removesuffix(".")
    if key in dimension.units:
        return dimension.units[key]
    choice = f", such as {' or '.join(dimension.usual)}" if dimension.usual else ""
    if not key:
        raise InputError(field, f"a unit is needed after {shown}{choice}")
    advice = f"; use a unit{choice}" if choice else ""
    raise InputError(field, f"{shown} is not {dimension.noun}{advice}")


def _likely_slip(quantity: Quantity, number: str) -> str:
    """Names the usual units in which `number` would have been within the limits."""
    units = quantity.dimension.units
    fitting = [
        name
        for name in quantity.dimension.usual
        if any(
            quantity.admits(each.times(units[plain_text(name)])) for each in split_number(number)[0]
        )
    ]
    return f"; perhaps {' or '.join(fitting[:2])} was meant" if fitting else ""


def _read_gauge(field: str, text: str) -> float:
    systems = {name for name in GAUGES if name.lower() in text.replace("b&s", "awg")}
    if not systems and "#" in text:
        systems = {"AWG"}
    size = re.fullmatch(r"([0-9]+|[1-4]/0)-?", _without_gauge_words(text))
    if not size:
        raise InputError(field, "a gauge is one whole number, as in 30 AWG")
    if len(systems) != 1:
        raise InputError(field, "say whether the gauge is AWG or SWG: their sizes differ")
    system = systems.pop()
    zeros = int(size[1][0]) if "/" in size[1] else 0 if size[1].strip("0") else len(size[1])
    number = 1 - zeros if zeros else int(size[1])
    sizes = GAUGES[system]
    if number not in sizes:
        ends = " to ".join(gauge_name(system, end) for end in (min(sizes), max(sizes)))
        raise InputError(field, f"the gauge is outside the limits, {ends}")
    return sizes[number]


def _without_gauge_words(text: str) -> str:
    return _GAUGE_WORD.sub(" ", re.sub("(?<=wg)-", " ", text)).strip()
