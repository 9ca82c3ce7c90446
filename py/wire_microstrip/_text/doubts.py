"""Probable slips of unit: a text that can be read, but far more likely means something else."""

import re

from .formatting import LENGTH_UNITS, frequency_text, trimmed
from .limits import QUANTITIES
from .numerals import Numeral, plain_text, split_number
from .typed import bare_number
from .units import LENGTH

# In metres: the sizes that are never questioned, then the narrower run of those that are usual.
Ranges = tuple[tuple[float, float], tuple[float, float]]
# A far end declares its own.
USUAL: dict[str, Ranges] = {
    "diameter": ((15e-6, 4e-3), (25e-6, 2.1e-3)),
    # No usual thickness passes in the wrong unit: neither 5 mil nor 3.2 mm.
    "thickness": ((85e-6, 4.7e-3), (0.12e-3, 3.3e-3)),
    "gap": ((4e-6, 3.2e-3), (10e-6, 0.6e-3)),
    "lift": ((4e-6, 3.2e-3), (10e-6, 0.6e-3)),
    "coat": ((1e-6, 2e-3), (3e-6, 0.3e-3)),
    "mask": ((1e-6, 0.2e-3), (5e-6, 80e-6)),
    "foil": ((1e-6, 0.25e-3), (5e-6, 0.11e-3)),
    "lid": ((0.3e-3, 1), (1e-3, 30e-3)),
    "built_length": ((0.6e-3, 0.12), (1e-3, 60e-3)),
    "bow": ((0.1e-3, 30e-3), (0.3e-3, 12e-3)),
    "through_width": ((0.1e-3, 12e-3), (0.2e-3, 5e-3)),
    "piece_length": ((5e-3, 2), (20e-3, 0.3)),
}
_MORE_LIKELY_MIL = 1  # from here up, a bare gap is seldom meant in mm
_FREQUENCIES = 3e8, 1e11
_USUAL_GAUGES = range(18, 47)
_OF_AN_INCH = 8, 16, 32, 64  # nobody gives millimetres, or mils, in sixteenths
# The amateur and licence-free microwave bands, in GHz.
_BANDS = ((1.24, 1.3), (2.3, 2.49), (3.3, 3.48), (5.65, 5.925), (10, 10.5), (24, 24.25), (47, 47.2))


def strangeness(name: str, usual: Ranges | None, value: float) -> float:
    """How many times a field's value lies beyond those that are never questioned; 1 within them."""
    if name == "frequency":
        least, most = _FREQUENCIES
    elif usual:
        (least, most), _ = usual
    else:
        return 1
    return max(least / value, value / most, 1) if value else 1


def size_answers(name: str, usual: Ranges, number: str, unit: str | None) -> dict[str, str]:
    """What a bare `number` may mean in the field `name`: texts by their units, likeliest first.

    There are none if it suits the `unit` that it is read in. With None, no unit is taken on trust.
    """
    fitting, count = fitting_units(usual, number), split_number(number)[0][0].times(Numeral(1))
    is_a_high_gap = name == "gap" and unit == "mm" and count >= _MORE_LIKELY_MIL
    if unit in fitting and not is_a_high_gap:
        return {}
    return _likely_sizes(name, usual, number) | {each: f"{number} {each}" for each in fitting}


def fitting_units(usual: Ranges, number: str) -> list[str]:
    """Those of the switch's units in which a bare length is of a size that is not strange."""
    (least, most), _ = usual
    reading = split_number(number)[0][0]
    if reading.divisor in _OF_AN_INCH:
        return []
    return [unit for unit in LENGTH_UNITS if least <= reading.times(LENGTH.units[unit]) <= most]


def _likely_sizes(name: str, usual: Ranges, number: str) -> dict[str, str]:
    """Up to two texts that make a usual size of a bare number, by unit, the likeliest first."""
    _, (low, high) = usual
    reading = split_number(number)[0][0]
    count = reading.times(Numeral(1))
    units = ["mil", "µm", "mm", "in"] if count >= 1 else ["mm", "in"]
    if name in ("coat", "mask", "foil") and count > 3:
        units.remove("mil")
    sizes = [
        (unit, f"{number} {unit}")
        for unit in (["in"] if reading.divisor in _OF_AN_INCH else units)
        if low <= reading.times(LENGTH.units[plain_text(unit)]) <= high
    ]
    gauges = [("AWG", f"{count:.0f} AWG")] if name == "diameter" and count in _USUAL_GAUGES else []
    weights = [("oz", f"{number} oz")] if name == "foil" and count in (0.5, 1, 2, 3) else []
    return dict([*gauges, *weights, *sizes][:2])


def frequency_answers(name: str, typed: str) -> list[str]:
    """The texts to offer if the field `name` has a frequency that was probably in another unit."""
    if name not in ("frequency", "notch", "top_frequency"):
        return []
    if number := bare_number(QUANTITIES["frequency"], typed):
        count = split_number(number)[0][0].times(Numeral(1))
        # Bare, it is in GHz, and nobody lays a wire for 300 of those.
        low, high = _FREQUENCIES
        usual = [hertz for hertz in (count * 1e6, count * 1e3, count) if low <= hertz <= high]
        return [frequency_text(hertz, 9) for hertz in usual]
    if match := re.fullmatch(r"([0-9]{1,2}\.[0-9]+) ?m(?:hz)?", plain_text(typed)):
        count = float(match[1])
        if any(low < count < high for low, high in _BANDS):
            return [frequency_text(count * 1e9, 9)]
    return []


def as_a_share(typed: str, er: float) -> list[str]:
    """The percentage to offer for an εr tolerance that looks absolute; usually nothing.

    A data sheet gives the tolerance as ±0.05, where the field takes percent.
    """
    number = bare_number(QUANTITIES["er_tolerance"], typed)
    size = split_number(number)[0][0].times(Numeral(1)) if number else 0
    return [f"{trimmed(100 * size / er, 2)}%"] if 0 < size < 0.2 else []
