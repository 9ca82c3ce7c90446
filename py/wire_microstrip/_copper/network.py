"""Chain (ABCD) matrices, and the S-parameters of a length of line."""

import cmath
import math
from typing import NamedTuple

from .._field.propagation import Propagation, series, shunt


class Load(NamedTuple):
    """A voltage and the current that it drives, in any scale, so that an open and a short are
    both finite. With no loss the voltage is imaginary and the current real: each changes sign
    where it passes through zero.
    """

    voltage: complex
    current: complex


class Chain(NamedTuple):
    """A reciprocal two-port's chain matrix, times `scale`, which keeps it finite at any loss."""

    a: complex
    b: complex
    c: complex
    d: complex
    scale: float = 1

    def into(self, load: Load) -> Load:
        """The load that is seen at the near end, with `load` on the far end."""
        v, i = load
        return Load(self.a * v + self.b * i, self.c * v + self.d * i)

    def then(self, other: "Chain") -> "Chain":
        """This two-port followed by `other`, in cascade."""
        (a, c), (b, d) = self.into(Load(other.a, other.c)), self.into(Load(other.b, other.d))
        return Chain(a, b, c, d, self.scale * other.scale)

    def reversed(self) -> "Chain":
        """This two-port as seen from its far end."""
        return self._replace(a=self.d, d=self.a)


DIRECT = Chain(1, 0, 0, 1)
SHORT = Load(0, 1)


class Tapped(NamedTuple):
    """A far end: the `lead` from the wire to where the bias is fed, and the load `beyond` that."""

    lead: Chain
    beyond: Load


def wire(wave: Propagation, length: float) -> Chain:
    """The chain matrix of a length of the line, which holds at DC too."""
    gamma = wave.gamma
    scale, turn = math.exp(-gamma.real * length), cmath.exp(1j * gamma.imag * length)
    cosh, sinh = (turn + scale**2 / turn) / 2, (turn - scale**2 / turn) / 2
    sinh_over_gamma = length * scale if abs(gamma * length) < 1e-5 else sinh / gamma
    return Chain(cosh, series(wave) * sinh_over_gamma, shunt(wave) * sinh_over_gamma, cosh, scale)


def through_line(wave: Propagation, length: float, port_z0: float) -> tuple[complex, complex]:
    """S11 and S21 of the line between two ports."""
    chain = wire(wave, length)
    b, c = chain.b / port_z0, chain.c * port_z0
    total = 2 * chain.a + b + c
    return (b - c) / total, 2 * chain.scale / total


def decibels_down(s: complex) -> float:
    """The loss −20·log10|s| in dB of something passive. Rounding never makes it negative."""
    return max(0.0, -20 * math.log10(abs(s))) if s else math.inf


def passed(s21: complex) -> float:
    """The power passed over the rest. It is least where |S21| is, and a parabola around a notch."""
    return abs(s21) ** 2 / (1.001 - abs(s21) ** 2)
