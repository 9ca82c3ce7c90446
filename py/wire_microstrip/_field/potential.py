"""The static potential everywhere, and its contours, for the picture of the field.

x runs sideways from the wire and y up from the top of the board, in metres.
"""

import math
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from .._line import Line, centre_above_board, centre_above_ground, centre_below_lid, outer_radius
from .harmonics import Array
from .layers import air_under_lid, layers
from .reflection import LidWaves, static_passed, static_profile
from .static import StaticProblem

_TERMS = 64  # enough for a picture
# The plane waves are summed along a ray in complex k, on which they fade sideways as well as up
# and down. So one set of nodes, evenly spaced in ln k, serves near and far.
_RAY, _STEP = complex(math.cos(math.pi / 8), math.sin(math.pi / 8)), 0.1
Points = NDArray[np.complex128]


class Potential:
    """The potential at points x + jy: 1 on the wire, and 0 on the ground plane and the lid."""

    def __init__(self, line: Line) -> None:
        self._line, self._b, self._y0 = line, outer_radius(line), centre_above_board(line)
        solution = StaticProblem(line, _TERMS).solve(_TERMS)
        self._orders = np.arange(1, _TERMS + 1)
        self._multipoles = solution.amplitudes / np.sqrt(self._orders)
        self._wire = solution.potential

        longest = 1e7 * (centre_above_ground(line) + (line.lid or 0))
        k = _RAY * np.exp(np.arange(-math.log(longest), math.log(2 * _TERMS / self._b), _STEP))
        # Each harmonic's spectrum is m·(kb)^m/m! times its multipole.
        powers = np.cumprod(np.outer(self._b / self._orders, k), axis=0)
        terms = (self._orders * self._multipoles)[:, None] * powers
        even, odd = 1 + terms[1::2].sum(axis=0), terms[0::2].sum(axis=0)
        passed = static_passed(layers(line), k)[0]
        at_board = (even + odd) * np.exp(-k * self._y0)
        self._at_lid = self._by_lid = np.zeros_like(k)
        if line.lid:
            lid = LidWaves.of(line, k, passed)
            rising = (even * lid.even + odd * lid.odd) * np.exp(-k * centre_below_lid(line))
            self._at_lid = rising / lid.bounces
            self._by_lid = lid.crossing * self._at_lid
        self._k, self._on_board = k, passed * (at_board - self._by_lid)

    def __call__(self, points: Points) -> Array:
        distance = np.abs(points - 1j * self._y0)
        in_board = points.imag < 0
        in_coat = (distance < self._b) & (distance > self._line.diameter / 2)
        in_air = ~in_board & (distance >= self._b)
        values: Array = np.full(points.shape, self._wire)
        for region, potential in (
            (in_board, self._board),
            (in_air, self._air),
            (in_coat, self._coat),
        ):
            if region.any():
                values[region] = potential(points[region])
        return values / self._wire

    def _own(self, points: Points) -> Array:
        """The potential of the wire's own charge, with only the harmonics that reach `points`."""
        w = -1j * self._b / (points - 1j * self._y0)
        size = np.abs(w)
        count = math.ceil(12 / max(-math.log(size.max()), 12 / _TERMS))
        total = np.zeros_like(w)
        for multipole in self._multipoles[:count][::-1]:
            total = (total + multipole) * w
        return np.log(size) + total.real

    def _air(self, points: Points) -> Array:
        """The potential in the air: the wire's, its image's, and the waves that correct those."""

        def waves(y: Array) -> Array:
            total = (self._on_board + self._by_lid) * np.exp(-np.outer(y, self._k))
            if self._line.lid:
                total -= self._at_lid * np.exp(-np.outer(air_under_lid(self._line) - y, self._k))
            return np.asarray(total)

        return self._own(points) - self._own(points.conj()) + self._summed(points, waves)

    def _board(self, points: Points) -> Array:
        """The potential within the substrate and any mask."""
        stack = layers(self._line)
        return self._summed(points, lambda y: self._on_board * static_profile(stack, self._k, -y))

    def _summed(self, points: Points, waves: Callable[[Array], Array]) -> Array:
        """Sums plane waves into a potential at each point, as ∫ waves(y)·cos kx dk/k.

        A grid has few distinct x and y, so each is taken once.
        """
        xs, ys = (sorted(set(part.tolist())) for part in (np.abs(points.real), points.imag))
        table = np.einsum("yk,xk->yx", waves(np.array(ys)), np.exp(1j * np.outer(xs, self._k)))
        places = np.searchsorted(ys, points.imag), np.searchsorted(xs, np.abs(points.real))
        return np.asarray(_STEP * table.real[places])

    def _coat(self, points: Points) -> Array:
        """The potential within the insulation, from that on the wire and on the coat's surface."""
        angles = (np.arange(2 * _TERMS) + 0.5) * math.pi / (2 * _TERMS)
        surface = self._air(1j * (self._y0 - self._b * np.exp(1j * angles)))
        harmonics = np.cos(np.outer(self._orders, angles)) @ surface / _TERMS
        w = 1j * (points - 1j * self._y0) / self._b
        inner = self._line.diameter / (2 * self._b)
        values = surface.mean() + (self._wire - surface.mean()) * np.log(np.abs(w)) / math.log(
            inner
        )
        for m, harmonic in zip(self._orders, harmonics, strict=True):
            values += harmonic * (w**m - (inner**2 / w) ** m).real / (1 - inner ** (2 * m))
        return np.asarray(values)


def picture_grid(line: Line) -> Points:
    """Points over the right half of the picture, closer together at the wire and in the board."""
    b, y0 = outer_radius(line), centre_above_board(line)
    board = line.thickness + line.mask
    height = max(2.2 * centre_above_ground(line), board + y0 + 2 * b)
    # A lid that is near enough to shape the field is brought into the picture.
    to_lid = board + air_under_lid(line)
    height = max(height, to_lid) if to_lid < 2 * height else height

    def spread(length: float, count: int) -> Array:
        scale = min(b, max(line.diameter / 2, b / 8))
        return scale * np.sinh(np.linspace(0, math.asinh(length / scale), count))

    inside = -np.concatenate((spread(board, 14), np.linspace(0, board, 8)))
    below, above = y0 - spread(y0, 20), y0 + spread(min(height, to_lid) - board - y0, 36)
    ys = np.sort(np.concatenate((inside, below, above)))
    return np.asarray(spread(height, 64) + 1j * ys[:, None])


def contour(points: Points, values: Array, level: float) -> Points:
    """Traces where `values` crosses `level` on a grid of `points`, by marching squares.

    Each row of the result has the two ends of one straight segment.
    """
    around = np.s_[:-1, :-1], np.s_[:-1, 1:], np.s_[1:, 1:], np.s_[1:, :-1]
    corners = np.stack([points[corner].ravel() for corner in around], axis=1)
    heights = np.stack([values[corner].ravel() - level for corner in around], axis=1)
    next_corners, next_heights = np.roll(corners, -1, axis=1), np.roll(heights, -1, axis=1)
    crossed = (heights > 0) != (next_heights > 0)
    share = heights[crossed] / (heights[crossed] - next_heights[crossed])
    ends = corners[crossed] + share * (next_corners[crossed] - corners[crossed])
    return np.asarray(ends.reshape(-1, 2))
