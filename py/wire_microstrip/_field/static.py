"""The electrostatic solution: harmonics about the wire, reflected exactly by the grounded slab.

Potentials are in units of q/(2π·ε0) for a charge q per metre. Outside the coat, the wire's own
field is −ln ρ + Σ cm·(b/ρ)^m·cos(mθ)/√m, with θ from straight down. docs/methods.md has the rest.
"""

import math
from functools import cache
from typing import NamedTuple

import numpy as np

from .._line import Line, centre_above_ground, centre_above_substrate, outer_radius
from .harmonics import FEWEST_TERMS, Array, condense, smooth_basis, static_nodes

_TOLERANCE = 1e-6
_MOST_TERMS = 4096
_QUADRATURE_ERROR = 1e-9


class Static(NamedTuple):
    """The wire's `potential`, its derivative by the substrate's εr, and the amplitudes cm."""

    potential: float
    potential_slope: float
    amplitudes: Array


def solve_static(line: Line) -> tuple[Static, float]:
    """The solution, and a bound on the relative error of its potential.

    The error falls much faster than by half when the terms double, so the last change bounds it.
    """
    terms = 2 * FEWEST_TERMS
    problem = StaticProblem(line, terms)
    coarse = problem.solve(FEWEST_TERMS)
    while True:
        fine = problem.solve(terms)
        change = abs(coarse.potential / fine.potential - 1)
        if change <= _TOLERANCE or terms == _MOST_TERMS:
            return fine, change + _QUADRATURE_ERROR
        terms *= 2
        coarse, problem = fine, StaticProblem(line, terms)


class StaticProblem:
    """The plane-wave spectra, at the top of the slab, of the charge and of harmonics 1…most."""

    def __init__(self, line: Line, most: int) -> None:
        b, y0 = outer_radius(line), centre_above_substrate(line)
        x, weight = static_nodes(1e-11 * y0 / centre_above_ground(line), most)
        orders, log_scale = _orders(most)
        self._charge = np.exp(-x)
        self._spectra = np.exp(orders * np.log(x * (b / y0)) + log_scale - x)
        self._response = _wire_response(line, orders)

        measure, tanh = weight / x, np.tanh(x * (line.thickness / y0))
        passed = 2 * tanh / (line.er + tanh) * measure  # 1 + the slab's reflection
        self._reflection = passed - measure
        self._reflection_slope = -passed / (line.er + tanh)
        # Taken against a conductor at the slab's top, which keeps it finite at k = 0.
        from_slab = math.log(2 * y0 / b) + passed @ self._charge**2
        self._own = from_slab + coat_log(line) / line.coat_er

    def solve(self, terms: int) -> Static:
        """The solution with harmonics 1…terms."""
        basis, spectra = smooth_basis(terms), condense(self._spectra[:terms])
        reflected = spectra * self._reflection
        drive = reflected @ self._charge
        response = condense(self._response[:terms] * basis)
        system = np.eye(len(drive)) - response @ (reflected @ spectra.T)
        amplitudes = np.linalg.solve(system, response @ drive)
        # The potential is stationary in the amplitudes, so only the reflection is differentiated.
        slope = self._reflection_slope @ (self._charge + amplitudes @ spectra) ** 2
        return Static(float(self._own + drive @ amplitudes), float(slope), basis @ amplitudes)


def coat_log(line: Line) -> float:
    """ln(b/a)."""
    return math.log1p(2 * line.coat / line.diameter)


def _wire_response(line: Line, orders: Array) -> Array:
    """The outgoing harmonic that a unit incoming one raises: −1 for a bare wire."""
    tanh = np.tanh(orders * coat_log(line))
    return (tanh - line.coat_er) / (tanh + line.coat_er)


@cache
def _orders(terms: int) -> tuple[Array, Array]:
    """Columns of m and ln(√m/m!)."""
    orders = np.arange(1.0, terms + 1)[:, None]
    log_factorials = np.array([[math.lgamma(m + 1)] for m in range(1, terms + 1)])
    return orders, np.log(orders) / 2 - log_factorials
