"""The electrostatic solution: harmonics about the wire, reflected by the layers and the lid.

Potentials are in units of q/(2π·ε0) for a charge q per metre. Outside the coat, the wire's own
field is −ln ρ + Σ cm·(b/ρ)^m·cos(mθ)/√m, with θ from straight down. docs/methods.md has the rest.
"""

import math
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np

from .._line import Line, centre_above_board, centre_above_ground, centre_below_lid, outer_radius
from .harmonics import FEWEST_TERMS, Array, Basis, static_nodes
from .layers import Layer, layers
from .reflection import LidWaves, static_passed

_TOLERANCE = 1e-6
_MOST_TERMS = 4096
_QUADRATURE_ERROR = 1e-9


class Static(NamedTuple):
    """The wire's `potential`, its derivative `by_er` of the substrate, and the `amplitudes` cm."""

    potential: float
    by_er: float
    amplitudes: Array


class InAir(NamedTuple):
    """The static solution with every dielectric replaced by air.

    It has the wire's `potential`, a bound on its relative error, what it would be with no
    harmonics, and its derivatives by the distances to the ground and to the lid.
    """

    potential: float
    error: float
    uniform_potential: float
    by_ground: float
    by_lid: float


def solve_static(line: Line) -> tuple[Static, float]:
    """Solves a line at DC. Returns the solution, and a bound on its potential's relative error.

    The error falls much faster than by half when the terms double, so the last change bounds it.
    """
    terms = 2 * FEWEST_TERMS
    problem = StaticProblem(line, terms)
    # On a mask, 16 harmonics are just too few, and 24 save a round.
    coarse = problem.potential(24 if line.mask else FEWEST_TERMS)
    while True:
        fine = problem.solve(terms)
        change = abs(coarse / fine.potential - 1)
        if change <= _TOLERANCE or terms == _MOST_TERMS:
            return fine, change + _QUADRATURE_ERROR
        terms *= 2
        coarse, problem = fine.potential, StaticProblem(line, terms)


@lru_cache(maxsize=8)
def solve_in_air(line: Line) -> InAir:
    """Solves the line with air for its dielectrics, as the inductance and the loss need.

    Under a lid there is no closed form. Beside a plane x radii from the centre, the error after N
    harmonics falls as exp(−2N·acosh x), so N is known beforehand.
    """
    nearest = min(centre_above_ground(line), centre_below_lid(line))
    rate = 2 * math.acosh(2 * nearest / line.diameter)
    terms = min(2 ** math.ceil(math.log2(max(22 / rate, 2))), _MOST_TERMS)
    error = math.exp(-rate * terms) + _QUADRATURE_ERROR
    return StaticProblem(line, terms, in_air=True).solve_in_air(terms, error)


class StaticProblem:
    """One line's electrostatic problem, ready to be solved with up to `most` harmonics.

    It holds the plane-wave spectra of the charge and of each harmonic, at the nearer of the board
    and the lid. `in_air` takes every dielectric away.
    """

    def __init__(self, line: Line, most: int, *, in_air: bool = False) -> None:
        b, y0, y1 = outer_radius(line), centre_above_board(line), centre_below_lid(line)
        near = min(y0, y1)
        x, weight = static_nodes(1e-11 * near / (centre_above_ground(line) + (line.lid or 0)), most)
        k = self._k = x / near
        orders, log_scale = _orders(most)
        self._spectra = np.exp(orders * np.log(k * b) + log_scale - x)
        self._measure, coat_er = weight / x, 1 if in_air else line.coat_er
        tanh = np.tanh(orders[1:] * coat_log(line))
        # The outgoing harmonic that a unit incoming one raises: −1 for a bare wire.
        self._response = (tanh - coat_er) / (tanh + coat_er)

        stack = [Layer(1, line.thickness + line.mask)] if in_air else layers(line)
        passed, self._by_er = static_passed(stack, k)
        self._to_board = np.exp(k * (near - y0)) if y1 < y0 else 1
        measure = self._measure * self._to_board**2
        self._reflection = (passed - 1) * measure
        # Taken against a conductor at the board's top, which keeps it finite at k = 0.
        from_board = math.log(2 * y0 / b) + (passed * measure) @ self._spectra[0] ** 2
        self._own = float(from_board + coat_log(line) / coat_er)
        self._lid = LidWaves.of(line, k, passed) if line.lid else None
        if self._lid:
            self._to_lid = np.array([self._lid.even, self._lid.odd]) * np.exp(k * (near - y1))
        self._depth = line.thickness + line.mask

    def potential(self, terms: int) -> float:
        """The wire's potential alone, solved with harmonics 1…`terms`."""
        return self._solve(terms).potential

    def solve(self, terms: int) -> Static:
        """Solves for the potential, its derivative and the amplitudes, with so many harmonics."""
        solved = self._solve(terms)
        at_board, _ = self._falling(solved)
        # The potential is stationary in the amplitudes, so only the reflection is differentiated.
        by_er = float((self._by_er * self._measure) @ at_board**2)
        return Static(solved.potential, by_er, self._basis(terms).columns @ solved.amplitudes)

    def solve_in_air(self, terms: int, error: float) -> InAir:
        """Solves a problem that is `in_air`, with so many harmonics."""
        solved = self._solve(terms)
        at_board, at_lid = self._falling(solved)
        receding = 2 * self._k * self._measure
        by_ground = receding @ (at_board * np.exp(-self._k * self._depth)) ** 2
        slopes = float(by_ground), float(receding @ at_lid**2)
        return InAir(solved.potential, error, solved.uniform_potential, *slopes)

    def _basis(self, terms: int) -> Basis:
        return Basis(terms, self._lid is not None)

    def _solve(self, terms: int) -> "_Solved":
        """Finds the amplitudes at which the wire's field and its echoes agree on the wire."""
        basis, spectra = self._basis(terms), self._spectra[: terms + 1]
        if basis.split or terms > 2 * FEWEST_TERMS:
            spectra = np.concatenate((spectra[:1], basis.condense(spectra[1:])))
        echoes, own, rising = (spectra[1:] * self._reflection) @ spectra.T, self._own, spectra
        if self._lid:
            rising = spectra * self._to_lid[basis.parity]
            from_lid = (rising * (self._measure / self._lid.bounces)) @ rising.T
            echoes, own = echoes - from_lid[1:], own - float(from_lid[0, 0])
        drive, response = echoes[:, 0], basis.condense(self._response[:terms] * basis.columns)
        amplitudes = np.linalg.solve(
            np.eye(len(drive)) - response @ echoes[:, 1:], response @ drive
        )
        return _Solved(
            own + float(drive @ amplitudes), own, np.asarray(amplitudes), spectra, rising
        )

    def _falling(self, solved: "_Solved") -> tuple[Array, Array]:
        """The spectra of the whole field that falls on the board, and of that on the lid."""
        at_board = (solved.spectra[0] + solved.amplitudes @ solved.spectra[1:]) * self._to_board
        if not self._lid:
            return at_board, np.zeros_like(at_board)
        at_lid = (solved.rising[0] + solved.amplitudes @ solved.rising[1:]) / self._lid.bounces
        return at_board - self._lid.crossing * at_lid, at_lid


class _Solved(NamedTuple):
    """A solution whose `amplitudes` are those of the basis's patterns.

    `uniform_potential` is the wire's with no harmonics. `spectra` has the plane waves of the charge
    and of each pattern, and `rising` has the same as they reach the lid.
    """

    potential: float
    uniform_potential: float
    amplitudes: Array
    spectra: Array
    rising: Array


def coat_log(line: Line) -> float:
    """ln(b/a), for the radius b over the insulation and the bare radius a. 0 with no coat."""
    return math.log1p(2 * line.coat / line.diameter)


@cache
def _orders(terms: int) -> tuple[Array, Array]:
    """The orders m = 0…`terms`, and the logarithm of the factor √m/m! in each one's spectrum.

    Both are columns. Order 0 is the charge, whose factor is 1.
    """
    orders = np.arange(terms + 1.0)[:, None]
    log_factorials = np.array([[math.lgamma(m + 1)] for m in range(terms + 1)])
    return orders, np.log(np.maximum(orders, 1)) / 2 - log_factorials
