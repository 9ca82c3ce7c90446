"""What the static and full-wave solvers share: cylindrical harmonics about the wire, and the
plane waves in which the layers and the lid reflect them.
"""

import math
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

FEWEST_TERMS = 16
_STEP = 0.33  # integrands are analytic for |Im t| < π/2, so the error is near exp(−π²/step)
_KNEE = 2.0
_BOTH_WAYS = np.array([[1.0], [-1.0]])


class Basis(NamedTuple):
    """A few smooth patterns that stand in for the amplitudes of harmonics 1…`terms`.

    A wire touching a high permittivity needs a thousand harmonics, but their amplitudes vary
    smoothly with the order m, so a few dozen polynomials in ln m carry them. The degree rises with
    `terms`, so that one test of convergence covers both truncations.

    A lid adds a part that alternates with m. Then the odd orders have the first half of the
    patterns, and the even ones the second: the basis is `split`.
    """

    terms: int
    split: bool

    @property
    def columns(self) -> Array:
        """The patterns as an orthonormal matrix: a column for each, and a row for each harmonic."""
        return _columns(*self)

    @property
    def parity(self) -> NDArray[np.intp]:
        """1 for each pattern of odd orders in a split basis, else 0. Order 0 comes first."""
        return _parity(self.columns.shape[1] // 2)

    def condense(self, rows: Array) -> Array:
        """Turns an array with a row for each harmonic into one with a row for each pattern."""
        if self.split:
            return np.concatenate(
                [_project(self.terms, first, 2, rows[first::2]) for first in (0, 1)]
            )
        return _project(self.terms, 0, 1, rows)


def _project(terms: int, first: int, stride: int, rows: Array) -> Array:
    """Multiplies `rows` by the transpose of `_smooth`, unless that is the identity."""
    if terms <= 2 * FEWEST_TERMS:
        return rows
    # With no BLAS, as in Pyodide, einsum is five times as fast as @ on these shapes.
    return np.asarray(np.einsum("mi,mj->ij", _smooth(terms, first, stride), rows))


@cache
def _parity(half: int) -> NDArray[np.intp]:
    return np.array([0, *[1] * half, *[0] * half])


@cache
def _smooth(terms: int, first: int, stride: int) -> Array:
    """Orthonormal polynomials in the logarithm of the order, as the columns of a matrix.

    Its rows are every `stride`th harmonic, from the index `first`. With up to 32 harmonics nothing
    is saved, and it is the identity.
    """
    position = np.log(np.arange(first, terms, stride) + 3.0)
    if terms <= 2 * FEWEST_TERMS:
        return np.eye(len(position))
    angle = np.arccos(2 * (position - position[0]) / (position[-1] - position[0]) - 1)
    degrees = np.arange(3 * terms.bit_length() - 6 * (stride - 1))
    return np.linalg.qr(np.cos(np.outer(angle, degrees)))[0]


@cache
def _columns(terms: int, split: bool) -> Array:
    """Builds `Basis.columns`, once for each size."""
    if not split:
        return _smooth(terms, 0, 1)
    odd, even = _smooth(terms, 0, 2), _smooth(terms, 1, 2)
    half = odd.shape[1]
    columns = np.zeros((terms, 2 * half))
    columns[0::2, :half], columns[1::2, half:] = odd, even
    return columns


def static_nodes(lowest: float, terms: int) -> tuple[Array, Array]:
    """Nodes and weights for the static solver's integrals over plane waves, with so many harmonics.

    The variable x is the wavenumber times the distance from the wire's centre to the nearer of
    board and lid. It runs from `lowest`, below which the integrand must be negligible.
    """
    return _static_nodes(math.floor(math.log(lowest / _KNEE) / _STEP), terms)


@cache
def _static_nodes(first: int, terms: int) -> tuple[Array, Array]:
    x, slope = _stretch(np.arange(first * _STEP, _reach(terms, 0), _STEP))
    return x, slope * _STEP


def wave_nodes(pole: float, decay: float, terms: int) -> tuple[Array, Array]:
    """Nodes and weights for the full-wave solver's integrals over plane waves, for x > 0.

    x is the sideways wavenumber kx, and `decay` the mode's γ, each times the distance from the
    wire's centre to the nearer of board and lid. The integrand must be even in x. Near 0 the nodes
    follow pole·sinh t, which resolves a singularity at x = j·`pole` however near.
    """
    shift = math.log(pole / (2 * _KNEE))
    t = np.arange(_STEP / 2, _reach(terms, decay) - min(shift, 0), _STEP)
    (ahead, behind), (ahead_slope, behind_slope) = _stretch(shift + _BOTH_WAYS * t)
    return ahead - behind, (ahead_slope + behind_slope) * _STEP


def _stretch(t: Array) -> tuple[Array, Array]:
    """Maps evenly spaced t to the nodes x, and returns x and dx/dt.

    The map is exponential for t < 0, to span many decades. Then it is quadratic, because harmonic
    m's spectrum is a peak at x = m of width √m.
    """
    root = np.logaddexp(0, t / 2)
    return _KNEE * root**2, -_KNEE * root * np.expm1(-root)


def _reach(terms: int, decay: float) -> float:
    """The t of `_stretch` beyond which the highest harmonic's spectrum is negligible."""
    return 2 * math.sqrt((terms + 6 * math.sqrt(terms + decay) + 20) / _KNEE)
