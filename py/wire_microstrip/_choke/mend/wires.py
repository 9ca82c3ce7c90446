"""A wire apart from the board that it lies on, and what a builder calls it."""

import math
from functools import cache
from typing import NamedTuple, Self

from ..._line import Line
from ..._materials import WIRES
from ..._text.formatting import length_text
from ..._text.gauges import GAUGES, gauge_name
from ..._text.quantities import read


class Wire(NamedTuple):
    """The three arguments of `Line` that come with the wire."""

    diameter: float
    coat: float
    coat_er: float

    @classmethod
    def of(cls, line: Line) -> Self:
        return cls(line.diameter, line.coat, line.coat_er)

    def is_same(self, other: "Wire") -> bool:
        """Whether the two are one wire. A bare wire's `coat_er` means nothing."""
        compared = self._fields if self.coat else ("diameter", "coat")
        return all(math.isclose(getattr(self, name), getattr(other, name)) for name in compared)

    def size(self, unit: str, digits: int = 3) -> str:
        """The wire's gauge, as in "38 AWG", or else its diameter, as text."""
        for system, sizes in GAUGES.items():
            for number, diameter in sizes.items():
                if math.isclose(diameter, self.diameter):
                    return gauge_name(system, number)
        return length_text(self.diameter, unit, digits)

    def name(self, unit: str) -> str:
        """What to buy, as in "38 AWG bare" or "38 AWG enamelled, single build"."""
        for name in WIRES:
            if self.is_same(preset_wire(name)):
                return name
        if not self.coat:
            return f"{self.size(unit)} bare"
        return f"{self.size(unit)} with {length_text(self.coat, unit, 3)} of insulation"


@cache
def preset_wire(name: str) -> Wire:
    """The wire that has this name in `WIRES`. A bare one gets a `coat_er` of 1."""
    inputs = {"coat_er": "1"} | WIRES[name].inputs
    return Wire(*(read(field, inputs[field]) for field in Wire._fields))
