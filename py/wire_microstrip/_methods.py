"""The two approximations of S. J. Kavanagh, "Approximate Methods for Calculating Z0 and V.F. of
Wire Microstrip" (2003). Lengths are metres, frequencies hertz, impedances ohms.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

from ._constants import C0, ETA0, MU0
from ._line import Line, centre_above_ground


@dataclass(frozen=True)
class Estimate:
    """One model's characteristic impedance `z0` (Ω) and velocity factor `vf`."""

    z0: float
    vf: float

    @property
    def er_eff(self) -> float:
        """The effective permittivity, 1/vf²."""
        return self.vf**-2


class Methods(NamedTuple):
    """The three estimates whose spread is Kavanagh's range."""

    square: Estimate
    equal_perimeter: Estimate
    capacitance: Estimate


class Stack(NamedTuple):
    """Substrate, gap and coat in series: their `height` T is worth `air_height` A of air."""

    height: float
    air_height: float

    @property
    def er(self) -> float:
        """The permittivity of one layer, as high, with the same capacitance."""
        return self.height / self.air_height


class Strip(NamedTuple):
    """Hammerstad and Jensen's result, with the stages that lead to it, in their symbols."""

    u: float
    u1: float
    ur: float
    za_u1: float
    za_ur: float
    e_ur: float
    static: Estimate
    fp: float
    g: float
    dispersed: Estimate


def stack(line: Line) -> Stack:
    """The layers under the wire. The coat is this project's extension of the note."""
    air_height = line.thickness / line.er + line.gap + line.coat / line.coat_er
    return Stack(line.thickness + line.gap + line.coat, air_height)


def methods(line: Line, frequency: float) -> Methods:
    """Method 1 for both squares, and Method 2."""
    square, equal_perimeter = (
        microstrip(side, side, stack(line), frequency).dispersed for side in square_sides(line)
    )
    return Methods(square, equal_perimeter, equivalent_capacitance(line))


def square_sides(line: Line) -> tuple[float, float]:
    """The sides of Method 1's squares: as wide as the wire, and with the wire's perimeter."""
    return line.diameter, math.pi * line.diameter / 4


def equivalent_capacitance(line: Line) -> Estimate:
    """Method 2, as published: the wire in air, lowered to the layers' worth of air."""
    radius = line.diameter / 2
    z0 = wire_over_ground(radius, stack(line).air_height + radius)
    return Estimate(z0, z0 / air_z0(line))


def wire_over_ground(radius: float, height: float) -> float:
    """Z0 of a wire in air whose centre is `height` over a plane. Exact for height > radius.

    >>> round(wire_over_ground(5, 30), 1)
    148.6
    """
    return ETA0 / (2 * math.pi) * math.acosh(height / radius)


def air_z0(line: Line) -> float:
    """Z0 with every dielectric taken away."""
    return wire_over_ground(line.diameter / 2, centre_above_ground(line))


def air_z0_shortcut(line: Line) -> float:
    """The note's 138·log10(4H/d), which is within 1% of `air_z0` for H > 1.9·d."""
    return 138 * math.log10(4 * centre_above_ground(line) / line.diameter)


def flat_strip(line: Line, frequency: float) -> Estimate:
    """The note's comparison: a strip of no thickness, as wide as the wire."""
    return microstrip(line.diameter, 0, stack(line), frequency).dispersed


def quarter_wave(vf: float, frequency: float) -> float:
    """A quarter of the wavelength on a lossless line, for frequency > 0."""
    return vf * C0 / (4 * frequency)


def microstrip(width: float, thickness: float, below: Stack, frequency: float) -> Strip:
    """A rectangular strip, with thickness correction and dispersion.

    Hammerstad and Jensen, "Accurate Models for Microstrip Computer-Aided Design" (1980), in the
    form that scikit-rf, Qucs and wcalc use. Fitted for 0.01 ≤ width/height ≤ 100 and εr ≤ 128.
    """
    er, u = below.er, width / below.height
    widening = _widening(u, thickness / below.height)
    u1 = u + widening
    ur = u + widening * (1 + 1 / math.cosh(math.sqrt(er - 1))) / 2
    za_u1, za_ur, e_ur = _thin_strip_air_z0(u1), _thin_strip_air_z0(ur), _thin_strip_er_eff(ur, er)
    z0, er_eff = za_ur / math.sqrt(e_ur), e_ur * (za_u1 / za_ur) ** 2
    static = Estimate(z0, er_eff**-0.5)

    fp = z0 / (2 * MU0 * below.height)
    g = math.pi**2 / 12 * (er - 1) / er_eff * math.sqrt(2 * math.pi * z0 / ETA0)
    # Written as a rise, which vanishes with εr − 1, so that air needs no 0/0.
    pull = g * (frequency / fp) ** 2
    rise = (er - er_eff) * pull / (1 + pull)
    growth = 1 + rise / (er_eff - 1) if er_eff > 1 else 1
    dispersed = Estimate(z0 * math.sqrt(er_eff / (er_eff + rise)) * growth, (er_eff + rise) ** -0.5)
    return Strip(u, u1, ur, za_u1, za_ur, e_ur, static, fp, g, dispersed)


def _widening(u: float, tau: float) -> float:
    """The width, in substrate heights, that a thickness of `tau` heights adds in air."""
    if tau == 0:
        return 0
    return tau / math.pi * math.log1p(4 * math.e * math.tanh(math.sqrt(6.517 * u)) ** 2 / tau)


def _thin_strip_air_z0(u: float) -> float:
    f = 6 + (2 * math.pi - 6) * math.exp(-((30.666 / u) ** 0.7528))
    return ETA0 / (2 * math.pi) * math.log(f / u + math.sqrt(1 + 4 / u**2))


def _thin_strip_er_eff(u: float, er: float) -> float:
    p = 1 + math.log((u**4 + (u / 52) ** 2) / (u**4 + 0.432)) / 49
    p += math.log1p((u / 18.1) ** 3) / 18.7
    q = 0.564 * ((er - 0.9) / (er + 3)) ** 0.053
    return (er + 1) / 2 + (er - 1) / 2 * math.pow(1 + 10 / u, -p * q)
