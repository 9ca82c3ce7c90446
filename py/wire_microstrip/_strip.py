"""A flat strip over a ground plane. Lengths are metres, frequencies hertz, impedances ohms."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from ._constants import ETA0, MU0


@dataclass(frozen=True)
class Estimate:
    """What one model gives for a line.

    Attributes:
        z0: the characteristic impedance, in ohms.
        vf: the velocity factor, as a share of the speed of light.
        er_eff: the effective permittivity, 1/vf².

    Example:
        >>> import wire_microstrip as wm
        >>> wm.Estimate(z0=100, vf=0.5).er_eff
        4.0
    """

    z0: float
    vf: float

    @property
    def er_eff(self) -> float:
        """The effective permittivity, 1/vf²."""
        return self.vf**-2


class Stack(NamedTuple):
    """The layers under a conductor, in series: their `height` T is worth `air_height` A of air."""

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
    rise = _rise(er - er_eff, g * (frequency / fp) ** 2)
    growth = 1 + rise / (er_eff - 1) if er_eff > 1 else 1
    dispersed = Estimate(z0 * math.sqrt(er_eff / (er_eff + rise)) * growth, (er_eff + rise) ** -0.5)
    return Strip(u, u1, ur, za_u1, za_ur, e_ur, static, fp, g, dispersed)


def er_eff_at(strip: Strip, er: float, frequency: float) -> float:
    """The effective permittivity of a strip on `er`, at another frequency than it was made for."""
    static = strip.static.er_eff
    return static + _rise(er - static, strip.g * (frequency / strip.fp) ** 2)


def _rise(most: float, pull: float) -> float:
    """How much dispersion raises εeff: up to `most`, as `pull`, which is G·(f/fp)², grows."""
    return most * pull / (1 + pull)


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
