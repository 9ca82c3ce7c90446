"""The static potential everywhere, and its contours, for the picture of the field.

x runs sideways from the wire and y up from the top of the substrate, in metres.
"""

import math

import numpy as np
from numpy.typing import NDArray

from .._line import Line, centre_above_ground, centre_above_substrate, outer_radius
from .harmonics import Array
from .static import StaticProblem

_TERMS = 64  # enough for a picture
_IMAGES = 14
# Euler's weights, which sum the alternating series of images to 2^−14 however high εr is.
_WEIGHTS = [
    sum(math.comb(_IMAGES, k) for k in range(j + 1, _IMAGES + 1)) / 2**_IMAGES
    for j in range(_IMAGES)
]
Points = NDArray[np.complex128]


class Potential:
    """The potential at points x + jy: 1 on the wire and 0 on the ground plane."""

    def __init__(self, line: Line) -> None:
        self._line, self._b, self._y0 = line, outer_radius(line), centre_above_substrate(line)
        solution = StaticProblem(line, _TERMS).solve(_TERMS)
        self._orders = np.arange(1, _TERMS + 1)
        self._multipoles = solution.amplitudes / np.sqrt(self._orders)
        self._wire = solution.potential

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
        """The wire's own field, with only as many harmonics as reach the nearest point."""
        w = -1j * self._b / (points - 1j * self._y0)
        size = np.abs(w)
        count = math.ceil(12 / max(-math.log(size.max()), 12 / _TERMS))
        total = np.zeros_like(w)
        for multipole in self._multipoles[:count][::-1]:
            total = (total + multipole) * w
        return np.log(size) + total.real

    def _images(self, points: Points) -> Array:
        """Σ (−K)^j times the own field, 2·j·h further down."""
        k, step = self._contrast(), 2j * self._line.thickness
        terms = (w * (-k) ** j * self._own(points - j * step) for j, w in enumerate(_WEIGHTS))
        return sum(terms, np.zeros(points.shape))

    def _contrast(self) -> float:
        return (self._line.er - 1) / (self._line.er + 1)

    def _air(self, points: Points) -> Array:
        k, mirrored = self._contrast(), points.conj()
        from_ground = self._images(mirrored - 2j * self._line.thickness)
        return self._own(points) - k * self._own(mirrored) - (1 - k**2) * from_ground

    def _board(self, points: Points) -> Array:
        from_ground = self._images(points.conj() - 2j * self._line.thickness)
        return (1 - self._contrast()) * (self._images(points) - from_ground)

    def _coat(self, points: Points) -> Array:
        """The harmonic function that joins the wire's potential to that on the coat's surface."""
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
    b, y0 = outer_radius(line), centre_above_substrate(line)
    height = max(2.2 * centre_above_ground(line), line.thickness + y0 + 2 * b)

    def spread(length: float, count: int) -> Array:
        scale = min(b, max(line.diameter / 2, b / 8))
        return scale * np.sinh(np.linspace(0, math.asinh(length / scale), count))

    board = -np.concatenate((spread(line.thickness, 14), np.linspace(0, line.thickness, 8)))
    below, above = y0 - spread(y0, 20), y0 + spread(height - line.thickness - y0, 36)
    ys = np.sort(np.concatenate((board, below, above)))
    return np.asarray(spread(height, 64) + 1j * ys[:, None])


def contour(points: Points, values: Array, level: float) -> Points:
    """Segments, as rows of two ends, where `values` crosses `level`: marching squares."""
    around = np.s_[:-1, :-1], np.s_[:-1, 1:], np.s_[1:, 1:], np.s_[1:, :-1]
    corners = np.stack([points[corner].ravel() for corner in around], axis=1)
    heights = np.stack([values[corner].ravel() - level for corner in around], axis=1)
    next_corners, next_heights = np.roll(corners, -1, axis=1), np.roll(heights, -1, axis=1)
    crossed = (heights > 0) != (next_heights > 0)
    share = heights[crossed] / (heights[crossed] - next_heights[crossed])
    ends = corners[crossed] + share * (next_corners[crossed] - corners[crossed])
    return np.asarray(ends.reshape(-1, 2))
