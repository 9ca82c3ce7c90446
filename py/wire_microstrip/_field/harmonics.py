"""What the static and full-wave solvers share: cylindrical harmonics about the wire, and the
plane waves in which the slab reflects them.
"""

import math
from functools import cache

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

FEWEST_TERMS = 16
_STEP = 0.33  # integrands are analytic for |Im t| < π/2, so the error is near exp(−π²/step)
_KNEE = 2.0


def condense(rows: Array) -> Array:
    """Projects an array with a row for each harmonic 1…N onto `smooth_basis`."""
    if len(rows) <= 2 * FEWEST_TERMS:
        return rows
    # With no BLAS, as in Pyodide, einsum is five times as fast as @ on these shapes.
    return np.asarray(np.einsum("mi,mj->ij", smooth_basis(len(rows)), rows))


@cache
def smooth_basis(terms: int) -> Array:
    """Orthonormal columns that span the amplitudes of harmonics 1…terms.

    A wire touching a high permittivity needs a thousand harmonics, but their amplitudes vary
    smoothly with the order m, so a few dozen polynomials in ln m carry them. The degree rises
    with `terms`, so that one test of convergence covers both truncations.
    """
    if terms <= 2 * FEWEST_TERMS:
        return np.eye(terms)
    position = np.log(np.arange(terms) + 3.0)
    angle = np.arccos(2 * (position - position[0]) / (position[-1] - position[0]) - 1)
    degrees = np.arange(3 * terms.bit_length())
    return np.linalg.qr(np.cos(np.outer(angle, degrees)))[0]


def static_nodes(lowest: float, terms: int) -> tuple[Array, Array]:
    """Nodes x = k·y0 and weights for an integral over x > 0 whose part below `lowest` is nil."""
    x, slope = _stretch(np.arange(math.log(lowest / _KNEE), _reach(terms, 0), _STEP))
    return x, slope * _STEP


def wave_nodes(pole: float, decay: float, terms: int) -> tuple[Array, Array]:
    """Nodes x = kx·y0 and weights for an even integrand over x > 0; `decay` is γ·y0.

    Near 0 the nodes follow pole·sinh t, which resolves a singularity at x = j·pole however near.
    """
    shift = math.log(pole / (2 * _KNEE))
    t = np.arange(_STEP / 2, _reach(terms, decay) - min(shift, 0), _STEP)
    (ahead, ahead_slope), (behind, behind_slope) = _stretch(shift + t), _stretch(shift - t)
    return ahead - behind, (ahead_slope + behind_slope) * _STEP


def _stretch(t: Array) -> tuple[Array, Array]:
    """x(t) and its slope: exponential for t < 0, to span many decades, and then quadratic,
    because harmonic m's spectrum is a peak at x = m of width √m.
    """
    root = np.logaddexp(0, t / 2)
    return _KNEE * root**2, -_KNEE * root * np.expm1(-root)


def _reach(terms: int, decay: float) -> float:
    """The t beyond which the highest harmonic's spectrum is negligible."""
    return 2 * math.sqrt((terms + 6 * math.sqrt(terms + decay) + 20) / _KNEE)
