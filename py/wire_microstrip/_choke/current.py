"""The direct current that a choke may carry."""

import math

from .._constants import MIL
from .._field.propagation import dc_resistance
from .._line import Line
from .._text.formatting import DOWN, significant
from .._text.metals import METALS
from .cut import Cut

_DENSITY = 10e6  # A/m² in copper
_RISE = 10  # kelvin
_ROOM = 293  # kelvin, at which the conductivities are given
_LORENZ = 2.44e-8  # V²/K²: a metal's thermal conductivity, over its electrical one times T
_NO_RF = "RF current heats a thin wire too, and is not counted"


def current_limits(cut: Cut) -> dict[str, float]:
    """The amperes that each part may carry, by the part's name.

    The feed track and the through line count only if the foil and the feed's width are known. Only
    then is the wire taken to be cooled through its ends, since that can allow it tens of amperes.
    """
    line, end = cut.analysis.line, cut.circuit.end
    if not (end and end._feed and line.foil):
        return {"wire": _winding_limit(line)}
    return {
        "wire": max(_winding_limit(line), _cooled_limit(line, cut.wire_length)),
        "feed track": _track_limit(end._feed, line.foil),
        "through line": _track_limit(cut.circuit.width, line.foil),
    }


def current_text(amperes: float) -> str:
    """A limit as text, as in "0.88 A". It is a promise, and so is rounded down."""
    return f"{significant(amperes, 2, DOWN)} A"


def what_limits(cut: Cut) -> str:
    """Which part sets the current limit, and what that leaves out, in words for the table."""
    limits = current_limits(cut)
    part = min(limits, key=lambda name: limits[name])
    if len(limits) == 1:
        return f"the wire's alone, at a cautious 10 A/mm² in copper; {_NO_RF}"
    if part == "wire" and limits[part] > _cooled_limit(cut.analysis.line, cut.wire_length):
        return f"set by the wire, at 10 A/mm² in copper; {_NO_RF}"
    return f"set by the {part}, for a rise of {_RISE} K; {_NO_RF}"


def _winding_limit(line: Line) -> float:
    """The amperes for a wire of any length: 10 A/mm², or less for equal heat in a poorer metal."""
    area = math.pi * line.diameter**2 / 4
    return _DENSITY * area * math.sqrt(min(line.conductivity / METALS["copper"], 1))


def _cooled_limit(line: Line, wire_length: float) -> float:
    """The amperes that put a wire's middle `_RISE` above its ends, if all heat leaves by those.

    By Wiedemann and Franz's law, a wire of any metal and size then drops √(8·L·T·ΔT) volts, where
    L is the Lorenz number. That holds for a rise well below T. `wire_length` is in metres.
    """
    return math.sqrt(8 * _LORENZ * _ROOM * _RISE) / (dc_resistance(line) * wire_length)


def _track_limit(width: float, foil: float) -> float:
    """The amperes that warm a track by `_RISE`, from its width and foil in metres.

    The formula is IPC-2221's for an outer layer. Its charts go up to 35 A and 400 mil.
    """
    return float(0.048 * _RISE**0.44 * (width * foil / MIL**2) ** 0.725)
