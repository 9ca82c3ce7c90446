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
    line, feed = circuit.board.line, circuit.end and circuit.end._feed
    tracks = {"feed track": feed, "through line": circuit.width} if feed and line.foil else {}
    return {"wire": _of_wire(line)} | {k: _of_track(w, line.foil) for k, w in tracks.items()}


def what_limits(circuit: Circuit) -> str:
    """In words."""
    limits = current_limits(circuit)
    if (part := min(limits, key=limits.__getitem__)) != "wire":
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
