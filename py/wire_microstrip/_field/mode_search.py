"""The search for the guided mode: the root of the mode equation with the highest εeff."""

import math
from typing import NamedTuple

import numpy as np

from .._constants import C0, MOST_WAVE_TERMS
from .._line import Line, highest_er
from .harmonics import FEWEST_TERMS
from .layers import surface_wave
from .mode_equation import ModeEquation

_TOLERANCE = 1e-5
_SCOUTING_TERMS = 128  # a search from afar takes many trials, so it gets no more than these
_STENCIL = 3e-5  # half-width in ln δ, between truncation and rounding in the slope
_REACH = 1e-3  # the slope is carried to the root if it changes by less than this
_SLOPE_ERROR = 2e-7
_NEAREST_SURFACE_WAVE = 1e-4  # δ² over the surface wave's γ²; nearer than this, Z0 is in the MΩ


class ModeNotFoundError(ArithmeticError):
    """The equation has no root clear of the surface wave, or rounding hides it."""


class Mode(NamedTuple):
    """The guided wave, as a root of its `equation`.

    `excess` is εeff − 1, and `z0` the power–current impedance in ohms. `error` is the relative
    error of either Z0 or εeff, and `slope` is the mismatch's derivative by εeff at the root.
    """

    equation: ModeEquation
    excess: float
    z0: float
    error: float
    slope: float

    def er_slope(self) -> float:
        """How fast εeff rises with the substrate's εr: ∂εeff/∂εr, good to 1e-4."""
        clearance = 1 - self.equation.surface_wave / self.excess
        step = 1e-5 * clearance * max(self.equation.line.er - 1, self.excess)
        return -self.equation.mismatch(self.excess, step).value / (step * self.slope)


def solve_mode(line: Line, frequency: float, guess: float, static_terms: int) -> Mode:
    """Finds the mode at a `frequency` in hertz, doubling the harmonics until it settles.

    `guess` is near εeff − 1, and `static_terms` is how many harmonics the static solution needed.
    Raises ModeNotFoundError if there is no root.
    """
    terms = max(FEWEST_TERMS, static_terms // 4)
    if 2 * terms >= MOST_WAVE_TERMS:
        # This last change is the error estimate, and a shorter step overstates it less.
        terms = 3 * MOST_WAVE_TERMS // 4
    if terms > _SCOUTING_TERMS:
        guess = solve_truncated(line, frequency, guess, _SCOUTING_TERMS).excess
    fine = solve_truncated(line, frequency, guess, terms)
    change = math.inf
    while change > _TOLERANCE and terms < MOST_WAVE_TERMS:
        terms = min(2 * terms, MOST_WAVE_TERMS)
        coarse, fine = fine, solve_truncated(line, frequency, fine.excess, terms)
        change = max(abs(coarse.z0 / fine.z0 - 1), abs((1 + coarse.excess) / (1 + fine.excess) - 1))
    return fine._replace(error=fine.error + change)


def solve_truncated(line: Line, frequency: float, guess: float, terms: int) -> Mode:
    """Finds the mode with harmonics 0…`terms` only. Its `error` leaves out that truncation."""
    k0 = 2 * math.pi * frequency / C0
    equation = ModeEquation(line, k0, surface_wave(line, k0), terms)
    try:
        with np.errstate(all="raise", under="ignore"):
            return _search(equation, guess)
    except (ArithmeticError, np.linalg.LinAlgError) as error:
        raise ModeNotFoundError from error


def _search(equation: ModeEquation, guess: float) -> Mode:
    """Finds the equation's highest root, starting from a `guess` at εeff − 1.

    It takes Newton-like steps in x = ln δ, where δ² is εeff less the surface wave's, inside a
    bracket. Every trial tells on which side of it the highest root lies, so no other can be taken.
    """
    floor = equation.surface_wave
    top = highest_er(equation.line) - 1 - floor
    low = math.log(max(_NEAREST_SURFACE_WAVE * floor, 1e-15 * top)) / 2
    high = math.log(top) / 2
    x = math.log(max(guess - floor, 1e-15 * top) if guess > floor else 0.1 * floor or top) / 2
    hopeless = low + 0.5  # a root this near the surface wave is not worth closing in on
    while high > hopeless and high - low > _STENCIL / 4:
        if not low < x < high:
            x = (low + high) / 2
        mode, step, below_root = _mode_or_step(equation, x)
        if mode:
            return mode
        low, high = (x, high) if below_root else (low, x)
        x += step
    raise ModeNotFoundError


def _mode_or_step(equation: ModeEquation, x: float) -> tuple[Mode | None, float, bool]:
    """Tries one x of `_search`.

    Returns the mode if x is near enough to it, or else None; then the step in x towards it, which
    is infinite if unknown; and whether x is below it.
    """

    def excess(at: float) -> float:
        return equation.surface_wave + math.exp(2 * at)

    middle = equation.mismatch(excess(x))
    if middle.overshot():
        return None, math.inf, True
    before, after = (equation.mismatch(excess(x + side)) for side in (-_STENCIL, _STENCIL))
    slope = (after.value - before.value) / (2 * _STENCIL)
    if not before.value < middle.value < after.value:
        return None, math.inf, middle.value < 0
    # Fit a + b·exp(bend·x), which is exact both at low frequency and near the surface wave.
    bend = (after.value - 2 * middle.value + before.value) / (_STENCIL**2 * slope)
    newton = -middle.value / slope
    if bend * newton <= -1:
        return None, math.inf, middle.value < 0
    step = math.log1p(bend * newton) / bend if bend else newton
    sharpness = max(abs(bend), 2)
    if sharpness * abs(step) > _REACH:
        return None, step, middle.value < 0

    ohms = middle.ohms + (after.ohms - before.ohms) * step / (2 * _STENCIL)
    by_excess = slope * math.exp(bend * step) / (2 * math.exp(2 * (x + step)))
    error = _SLOPE_ERROR + sharpness**2 * (_STENCIL**2 + step**2)
    if coat := equation.line.coat / equation.line.diameter:
        # A film of a coat is a difference of near-equal Bessel functions.
        error += 2e-15 / (_STENCIL * max(coat, excess(x)))
    return Mode(equation, excess(x + step), ohms * by_excess, error, by_excess), step, False
