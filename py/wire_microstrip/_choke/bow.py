"""A wire that is longer than the copper's spacing, and lies in a sideways arc."""

import math

DEEPEST = 0.33  # of the spacing; a deeper bow is a loop, and no longer a line


def bowed_length(spacing: float, depth: float) -> float:
    """The length of an arc of `depth` over a chord of `spacing`, all in one unit.

    Chebyshev's approximation, √(c² + 16·s²/3), is within 1% of a circle's up to the `DEEPEST`.
    """
    return math.hypot(spacing, 4 * depth / math.sqrt(3))


def bow_depth(spacing: float, length: float) -> float:
    """The depth of the arc that takes up a wire of `length`: the inverse of `bowed_length`."""
    return math.sqrt(3 * (length**2 - spacing**2)) / 4
