"""Each method step by step in the user's own numbers: rows of a label, a formula and a value."""

from dataclasses import replace

from .._constants import MIL
from .._line import Line, centre_above_ground
from .._methods import (
    air_z0,
    air_z0_shortcut,
    equivalent_capacitance,
    flat_strip,
    square_sides,
    stack,
)
from .._strip import microstrip
from .._text.formatting import LENGTH_UNITS, frequency_text, percent_text, trimmed, vf_text, z0_text

Row = tuple[str, str, str]
_NOTES_GAP = 5 * MIL


def worked_steps(line: Line, frequency: float, unit: str) -> dict[str, list[Row]]:
    """The rows that work each method through, by their heading. The methods ignore a lid."""
    steps = _Steps(replace(line, lid=None), frequency, unit)
    side, equal_side = square_sides(line)
    return {
        "The layers under the wire": steps.layers(),
        "Method 2: equivalent capacitance": steps.method_2(),
        "Method 1: a square as wide as the wire": steps.method_1(side, "d"),
        "Method 1: a square of equal perimeter": steps.method_1(equal_side, "π·d/4"),
        "The note's other figures": steps.comparisons(),
    }


def _n(value: float) -> str:
    """A number as the worked steps show it: five figures, with no trailing zeros."""
    return trimmed(value, 5)


def _ohms(z0: float) -> str:
    return f"{z0_text(z0)} Ω"


class _Steps:
    """Writes the rows under each heading, for one line and frequency."""

    def __init__(self, line: Line, frequency: float, unit: str) -> None:
        self._line, self._frequency, self._unit = line, frequency, unit
        self._stack = stack(line)

    def _size(self, metres: float) -> str:
        """A length as a number in the page's unit, without the unit's name."""
        return _n(metres / LENGTH_UNITS[self._unit])

    def _length(self, metres: float) -> str:
        return f"{self._size(metres)} {self._unit}"

    def layers(self) -> list[Row]:
        """The rows that reduce the layers under the wire to a height and a permittivity."""
        line, (height, air) = self._line, self._stack
        h, gap, coat = map(self._size, (line.thickness, line.gap, line.coat))
        in_series = f"{h}/{_n(line.er)} + {gap} + {coat}/{_n(line.coat_er)}"
        heights, names, in_air = f"{h} + {gap} + {coat}", "h + gap + coat", "h/εr + gap + coat/εc"
        if line.mask:
            mask = self._size(line.mask)
            heights, names, in_air = f"{heights} + {mask}", f"{names} + mask", f"{in_air} + mask/εm"
            in_series += f" + {mask}/{_n(line.mask_er)}"
        radius, total = self._size(line.diameter / 2), self._size(height)
        centre = centre_above_ground(line)
        return [
            ("Wire radius", f"a = d/2 = {self._size(line.diameter)}/2", f"{radius} {self._unit}"),
            ("Height", f"T = {names} = {heights}", self._length(height)),
            ("Worth in air", f"A = {in_air} = {in_series}", self._length(air)),
            ("As one layer", f"εs = T/A = {total}/{self._size(air)}", _n(self._stack.er)),
            ("Centre's height", f"H = T + a = {total} + {radius}", self._length(centre)),
        ]

    def method_2(self) -> list[Row]:
        line, result = self._line, equivalent_capacitance(self._line)
        a, air = self._size(line.diameter / 2), self._size(self._stack.air_height)
        centre, in_air = self._size(centre_above_ground(line)), air_z0(line)
        return [
            ("In air", f"Zair = 59.96·acosh(H/a) = 59.96·acosh({centre}/{a})", _ohms(in_air)),
            (
                "Impedance",
                f"Z0 = 59.96·acosh((A + a)/a) = 59.96·acosh(({air} + {a})/{a})",
                _ohms(result.z0),
            ),
            ("Velocity factor", f"Z0/Zair = {_n(result.z0)}/{_n(in_air)}", vf_text(result.vf)),
        ]

    def method_1(self, side: float, side_formula: str) -> list[Row]:
        """The rows of Method 1 for a square of this `side`, which `side_formula` explains."""
        strip = microstrip(side, side, self._stack, self._frequency)
        static, result, height = strip.static, strip.dispersed, self._stack.height
        z, er_eff, er = _n(static.z0), _n(static.er_eff), _n(self._stack.er)
        ratio, raised = _n(self._frequency / strip.fp), _n(result.er_eff)
        rise = f"{z}·√({er_eff}/{raised})·({raised} − 1)/({er_eff} − 1)" if er_eff != "1" else "Z"
        return [
            ("Side", f"w = {side_formula}", self._length(side)),
            ("Shape", f"u = w/T = {self._size(side)}/{self._size(height)}", _n(strip.u)),
            ("Widened in air", "u1 = u + (u/π)·ln(1 + 4e·tanh²√(6.517u)/u)", _n(strip.u1)),
            ("On the board", "ur = u + (u1 − u)·(1 + sech√(εs − 1))/2", _n(strip.ur)),
            (
                "Static impedance",
                f"Z = Za(ur)/√E(ur) = {_n(strip.za_ur)}/√{_n(strip.e_ur)}",
                f"{z} Ω",
            ),
            (
                "Static εeff",
                f"ε = E(ur)·(Za(u1)/Za(ur))² = "
                f"{_n(strip.e_ur)}·({_n(strip.za_u1)}/{_n(strip.za_ur)})²",
                er_eff,
            ),
            ("Dispersion scale", "fp = Z/(2·µ0·T)", frequency_text(strip.fp, 5)),
            ("Its strength", "G = (π²/12)·((εs − 1)/ε)·√(Z/59.96)", _n(strip.g)),
            (
                "εeff",
                f"εf = εs − (εs − ε)/(1 + G·(f/fp)²) = "
                f"{er} − ({er} − {er_eff})/(1 + {_n(strip.g)}·{ratio}²)",
                raised,
            ),
            ("Impedance", f"Z0 = Z·√(ε/εf)·(εf − 1)/(ε − 1) = {rise}", _ohms(result.z0)),
            ("Velocity factor", f"1/√εf = 1/√{raised}", vf_text(result.vf)),
        ]

    def comparisons(self) -> list[Row]:
        """The rows of the note's other figures: the shortcut in air, the flat strip and the gap."""
        line, strip = self._line, flat_strip(self._line, self._frequency)
        ratio = f"4·{self._size(centre_above_ground(line))}/{self._size(line.diameter)}"
        gap = line.gap or _NOTES_GAP
        touching, lifted = (equivalent_capacitance(replace(line, gap=each)) for each in (0, gap))
        against = f"Method 2 with a gap of {self._length(gap)} against none"
        return [
            (
                "In air, shortcut",
                f"138·log10(4H/d) = 138·log10({ratio})",
                _ohms(air_z0_shortcut(line)),
            ),
            (
                "Flat strip, Z0",
                "Method 1 for a strip as wide as the wire, of no thickness",
                _ohms(strip.z0),
            ),
            ("Flat strip, VF", "The same strip", vf_text(strip.vf)),
            (
                "Air gap, Z0",
                f"{against}: {z0_text(lifted.z0)}/{z0_text(touching.z0)}",
                percent_text(lifted.z0 / touching.z0 - 1),
            ),
            (
                "Air gap, VF",
                f"The same: {_n(lifted.vf)}/{_n(touching.vf)}",
                percent_text(lifted.vf / touching.vf - 1),
            ),
        ]
