"""Every input's kind and limits."""

from typing import NamedTuple

from .units import (
    ANGLE,
    CAPACITANCE,
    CONDUCTIVITY,
    FREQUENCY,
    IMPEDANCE,
    INDUCTANCE,
    LENGTH,
    PLAIN,
    RESISTANCE,
    SHARE,
    Dimension,
)

MAX_TEXT = 200
MAX_POINTS = 10_001
# Of a measurement.
MAX_BYTES = 32_000_000
MAX_FREQUENCIES = 100_001


class Quantity(NamedTuple):
    """What an input measures, with its limits in SI and in words.

    `words` may stand around its value. `if_zero` and `if_auto` are advice for one who typed a 0 or
    an "auto" that is refused. `for_zero` is a phrase that stands for 0.
    """

    dimension: Dimension
    low: float
    high: float
    limits: str
    words: str = ""
    if_zero: str = ""
    if_auto: str = ""
    for_zero: str = ""
    takes_gauge: bool = False
    takes_ounces: bool = False

    def admits(self, value: float) -> bool:
        """Whether `value` is within the limits."""
        return self.low <= value <= self.high


_SIZE = Quantity(LENGTH, 1e-6, 0.1, "1 µm to 100 mm")
_LAYER = Quantity(LENGTH, 0, 0.1, "0 to 100 mm", "thickness|thick|wall|gap")
_HOLE = _SIZE._replace(words="diameter|dia|[ø⌀∅φ]|hole|drill|plated")
_PERMITTIVITY = Quantity(PLAIN, 1, 128, "1 to 128", "[εe] ?_?r|ε|dk|design")
_TOLERANCE = Quantity(SHARE, 0, 0.5, "0 to 50%", r"^(?:±|\+ ?/? ?-)")
QUANTITIES = {
    "diameter": _SIZE._replace(
        words="diameter|diam|dia|d|[ø⌀∅φ]|wire|bare|solid|round|tinned|copper|cu|tcw",
        takes_gauge=True,
    ),
    "thickness": _SIZE._replace(
        words="thickness|thick|thk|h|t|board|core|laminate|substrate",
        if_zero="for a wire over bare ground, type the height under it here, and use εr 1",
    ),
    "er": _PERMITTIVITY._replace(if_zero="air is 1"),
    "gap": _LAYER._replace(for_zero="pressed down"),
    "coat": _LAYER,
    "coat_er": _PERMITTIVITY,
    "mask": _LAYER,
    "mask_er": _PERMITTIVITY,
    "foil": _LAYER._replace(words="thickness|thick|foil|copper|cu", takes_ounces=True),
    "lid": Quantity(LENGTH, 0, 1, "clear of the wire's top, up to 1 m", "height|high"),
    "tan_delta": Quantity(SHARE, 0, 1, "0 to 1", "tan ?(?:δ|delta|d)|df"),
    "conductivity": Quantity(
        CONDUCTIVITY, 1e3, 1e30, "1e3 to 1e30 S/m", "[σρ]", "for a perfect conductor, type 1e30"
    ),
    "frequency": Quantity(FREQUENCY, 0, 1e12, "0 to 1 THz", "frequency|freq|f0?(?= ?[=:])"),
    "length": Quantity(LENGTH, 1e-6, 1000, "1 µm to 1000 m", "length|long|l"),
    "z0": Quantity(IMPEDANCE, 0, 1e9, "0 to 1e9 Ω", "z[0o]?(?= ?[=:])"),
    "through_z0": Quantity(IMPEDANCE, 1, 1000, "1 to 1000 Ω", "z[0o]?(?= ?[=:])"),
    "through_width": _SIZE._replace(words="wide|width|w"),
    "feed": _SIZE._replace(
        words="wide|width|w|track",
        if_zero="for no track, leave it out",
        if_auto="type the track's width, such as 0.25 mm; for no track, leave it out",
    ),
    "via": _HOLE,
    "hole": _HOLE._replace(if_zero="for one of the wire's size, leave it out"),
    "angle": Quantity(ANGLE, 1, 270, "1 to 270 degrees"),
    "stub": Quantity(LENGTH, 1e-6, 1000, "1 µm to 1000 m", "radius|r|wide|width|w|length|long|l"),
    "capacitance": Quantity(CAPACITANCE, 1e-15, 1e-4, "0.001 pF to 100 µF"),
    "esl": Quantity(INDUCTANCE, 0, 1e-6, "0 to 1000 nH"),
    "esr": Quantity(RESISTANCE, 0, 1000, "0 to 1000 Ω"),
    "lift": _LAYER,
    "bow": Quantity(LENGTH, 0, 1000, "0 to 1000 m", "bow|deep|depth|sideways"),
    "er_tolerance": _TOLERANCE,
    "thickness_tolerance": _TOLERANCE,
    "diameter_tolerance": _TOLERANCE,
    "points": Quantity(PLAIN, 2, MAX_POINTS, "2 to 10,001", "points|pts"),
    "export_points": Quantity(PLAIN, 1, MAX_POINTS, "1 to 10,001", "points?|pts"),
}
