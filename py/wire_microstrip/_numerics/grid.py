"""Finds the highest point of a grid, without visiting all of it."""

import math
from collections.abc import Callable, Iterable, Sequence
from itertools import product

from .steps import Steps

Place = tuple[int, ...]
# The height at a place. Where that is under the floor, any figure under the floor will do.
Height = Callable[[Place, float], float]


def peak_steps(height: Height, shape: Sequence[int], samples: int) -> Steps[Place]:
    """Finds the indices at which `height` is greatest on a grid of this `shape`.

    It tries about `samples` places along each axis, and climbs from the best of them, yielding
    after each. The climb is a pattern search: it moves to a higher neighbour, and halves its stride
    where there is none. It can miss a peak that is narrower than the first stride, if no slope
    leads to it.
    """
    strides = [math.ceil(size / samples) for size in shape]
    axes = [{*range(0, n, stride), n - 1} for n, stride in zip(shape, strides, strict=True)]
    to_try: Iterable[Place] = sorted(product(*axes))
    best, highest = (0,) * len(shape), -math.inf
    tried = set()
    while True:
        start = best
        for place in to_try:
            if place in tried:
                continue
            tried.add(place)
            found = height(place, highest)
            if found > highest:
                best, highest = place, found
            yield None
        if best == start:
            if max(strides) == 1:
                return best
            strides = [math.ceil(stride / 2) for stride in strides]
        to_try = _neighbours(best, strides, shape)


def _neighbours(place: Place, strides: Sequence[int], shape: Sequence[int]) -> Iterable[Place]:
    """The place itself and those one stride from it, diagonals included, kept within the grid."""
    axes = [
        (max(index - stride, 0), index, min(index + stride, size - 1))
        for index, stride, size in zip(place, strides, shape, strict=True)
    ]
    return product(*axes)
