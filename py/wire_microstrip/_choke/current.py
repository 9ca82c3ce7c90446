"""The direct current that a choke may carry."""

import math

from .._constants import MIL
from .._line import Line
from .._text.metals import METALS
from .circuit import Circuit

_DENSITY = 10e6  # A/m² in copper
_RISE = 10  # kelvin


def current_limits(circuit: Circuit) -> dict[str, float]:
    """The amperes that each part may carry, by the part's name.

    The feed track and the through line count only if the foil and the feed's width are known.
    """
    line = circuit.board.line
    feed = circuit.end._feed if circuit.end else None
    limits = {"wire": _wire_limit(line)}
    if feed and line.foil:
        limits["feed track"] = _track_limit(feed, line.foil)
        limits["through line"] = _track_limit(circuit.width, line.foil)
    return limits


def what_limits(circuit: Circuit) -> str:
    """Which part sets the current limit, as a phrase for the table."""
    limits = current_limits(circuit)
    part = min(limits, key=lambda name: limits[name])
    if part != "wire":
        return f"set by the {part}, for a rise of {_RISE} K"
    whose = "set by the wire" if len(limits) > 1 else "the wire's alone"
    return f"{whose}, as 10 A/mm² in copper"


def _wire_limit(line: Line) -> float:
    """The amperes that the wire may carry: 10 A/mm², or less for equal heat in a poorer metal."""
    area = math.pi * line.diameter**2 / 4
    return _DENSITY * area * math.sqrt(min(line.conductivity / METALS["copper"], 1))


def _track_limit(width: float, foil: float) -> float:
    """The amperes that warm a track by `_RISE`, from its width and foil in metres.

    The formula is IPC-2221's for an outer layer. Its charts go up to 35 A and 400 mil.
    """
    return float(0.048 * _RISE**0.44 * (width * foil / MIL**2) ** 0.725)
