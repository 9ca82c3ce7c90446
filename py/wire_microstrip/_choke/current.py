"""The direct current that a choke may carry."""

import math

from .._constants import MIL
from .._line import Line
from .._text.metals import METALS
from .circuit import Circuit

_DENSITY = 10e6  # A/m² in copper
_RISE = 10  # kelvin


def current_limits(circuit: Circuit) -> dict[str, float]:
    """In amperes, by the part that sets each. Tracks count only if the foil and feed are known."""
    line = circuit.board.line
    feed = circuit.end._feed if circuit.end else None
    limits = {"wire": _of_wire(line)}
    if feed and line.foil:
        limits["feed track"] = _of_track(feed, line.foil)
        limits["through line"] = _of_track(circuit.width, line.foil)
    return limits


def what_limits(circuit: Circuit) -> str:
    """In words."""
    limits = current_limits(circuit)
    part = min(limits, key=lambda name: limits[name])
    if part != "wire":
        return f"set by the {part}, for a rise of {_RISE} K"
    whose = "set by the wire" if len(limits) > 1 else "the wire's alone"
    return f"{whose}, as 10 A/mm² in copper"


def _of_wire(line: Line) -> float:
    """In a poorer metal, for the same heating."""
    area = math.pi * line.diameter**2 / 4
    return _DENSITY * area * math.sqrt(min(line.conductivity / METALS["copper"], 1))


def _of_track(width: float, foil: float) -> float:
    """IPC-2221's, for an outer layer. Its charts go up to 35 A and 400 mil."""
    return float(0.048 * _RISE**0.44 * (width * foil / MIL**2) ** 0.725)
