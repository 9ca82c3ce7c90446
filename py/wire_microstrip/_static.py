"""The electrostatic solution: harmonics about the wire, reflected exactly by the grounded slab.

Potentials are in units of q/(2π·ε0) for a charge q per metre. Outside the coat, the wire's own
field is −ln ρ + Σ cm·(b/ρ)^m·cos(mθ)/√m, with θ from straight down. docs/methods.md has the rest.
"""

import math
from functools import cache
from typing import NamedTuple

import numpy as np

from ._harmonics import FEWEST_TERMS, Array, condense, smooth_basis, static_nodes
from ._line import Line, centre_above_ground, centre_above_substrate, outer_radius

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
    terms = FEWEST_TERMS
    fine = solve_truncated(line, terms)
    change = math.inf
    while change > _TOLERANCE and terms < _MOST_TERMS:
        terms *= 2
        coarse, fine = fine, solve_truncated(line, terms)
        change = abs(coarse.potential / fine.potential - 1)
    return fine, change + _QUADRATURE_ERROR


def solve_truncated(line: Line, terms: int) -> Static:
    """The solution with harmonics 1…terms."""
    b, y0 = outer_radius(line), centre_above_substrate(line)
    x, weight = static_nodes(1e-13 * y0 / centre_above_ground(line), terms)
    tanh = np.tanh(x * (line.thickness / y0))
    passed = 2 * tanh / (line.er + tanh)  # 1 + the slab's reflection of a wave exp(−k·|y|)
    measure = weight / x

    # Each harmonic's plane-wave spectrum at the top of the slab.
    charge = np.exp(-x)
    orders, log_scale = _orders(terms)
    spectra = condense(np.exp(orders * np.log(x * (b / y0)) + log_scale - x))

    reflected = spectra * ((passed - 1) * measure)
    drive = reflected @ charge
    response = condense(_wire_response(line, orders) * smooth_basis(terms))
    system = np.eye(len(drive)) - response @ (reflected @ spectra.T)
    amplitudes = np.linalg.solve(system, response @ drive)

    # The charge's own term is taken against a conductor at the slab's top, to stay finite at k = 0.
    own = math.log(2 * y0 / b) + (passed * measure) @ charge**2
    potential = own + drive @ amplitudes + coat_log(line) / line.coat_er
    # The potential is stationary in the amplitudes, so only the reflection is differentiated.
    slope = -(passed / (line.er + tanh) * measure) @ (charge + amplitudes @ spectra) ** 2
    return Static(float(potential), float(slope), smooth_basis(terms) @ amplitudes)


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
