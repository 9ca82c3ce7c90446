"""The kinds of quantity, and the names of their units in plain text."""

import re
from typing import NamedTuple

from .numerals import Numeral, plain_text


class Dimension(NamedTuple):
    """A kind of quantity. `usual` has the units that messages suggest, and files write `symbol`."""

    noun: str
    units: dict[str, Numeral]
    si_name: str = ""
    usual: tuple[str, ...] = ()
    symbol: str = ""

    def unit(self, name: str) -> Numeral | None:
        """The size of the unit of that name, however it is spaced."""
        return self.units.get(plain_text(name).replace(" ", "").removesuffix("."))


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
    "m",
)
# Copper foil is sold by its weight on a square foot.
OUNCES = re.compile(r" ?(?:oz|ounces?)\b\.?(?: ?/ ?(?:ft\^?2|sq\.? ?ft))?")
OUNCE = Numeral(35, -6)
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
    "Hz",
)
PLAIN = Dimension("a plain number", _units((1, 0, "")))
SHARE = Dimension("a plain number or a percentage", _units((1, 0, ""), (1, -2, "%")))
IMPEDANCE = Dimension(
    "an impedance", _units((1, 0, "|ω|ohm|ohms|r"), (1, 3, "kω|kohm|k")), symbol="ohms"
)
CONDUCTIVITY = Dimension(
    "a conductivity",
    _units((1, 0, "|s/m|siemens/m|mho/m"), (1, 2, "s/cm"), (1, 6, "ms/m"), (58, 4, "%iacs|%")),
    "S/m",
    ("MS/m",),
    "S/m",
)
RESISTANCE = Dimension(
    "a resistance", _units((1, 0, "|ω|ohm|ohms|r"), (1, -3, "mω|mohm|milliohm")), symbol="ohms"
)
CAPACITANCE = Dimension(
    "a capacitance",
    _units((1, 0, "f"), (1, -6, "uf|μf|u|μ"), (1, -9, "nf|n"), (1, -12, "pf|p"), (1, -15, "ff")),
    "farads",
    ("pF", "nF"),
    "F",
)
INDUCTANCE = Dimension(
    "an inductance",
    _units((1, 0, "h"), (1, -6, "uh|μh"), (1, -9, "nh|n"), (1, -12, "ph|p")),
    "henries",
    ("nH", "pH"),
    "H",
)
ANGLE = Dimension(
    "an angle in degrees", _units((1, 0, "|°|o|deg|degree|degrees")), symbol="degrees"
)
_RESISTIVITY = _units(
    (1, 0, "ωm"), (1, -2, "ωcm"), (1, -6, "μωm|ωmm^2/m"), (1, -8, "μωcm"), (1, -9, "nωm")
)


def resistivity_unit(name: str) -> Numeral | None:
    """The size in Ω·m of a unit such as "ohm-m" or "µΩ·cm", in plain text."""
    key = re.sub("^(u|micro)", "μ", re.sub("ohms?", "ω", re.sub("[ x.-]", "", name)))
    return _RESISTIVITY.get(re.sub("met(er|re)s?$", "m", key))
