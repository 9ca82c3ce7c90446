"""A wire that is longer than the copper's spacing, and lies in a sideways arc."""

import math

DEEPEST = 0.33  # of the spacing; a deeper bow is a loop, and no longer a line
_THICKEST = 0.15  # of the spacing, for the board under a bow
LEVEL_WITH_THE_FOIL = "level with the top of the foil"  # a bowed wire cannot be called straight
# Each times the square of depth over spacing. They cover the runs in tests/reference/bowed.csv.
_SHORTENING, _LEAK = 0.55, 0.5


def bowed_length(spacing: float, depth: float) -> float:
    """The length of an arc of `depth` over a chord of `spacing`, all in one unit.

    Chebyshev's approximation, √(c² + 16·s²/3), is within 1% of a circle's up to the `DEEPEST`.
    """
    return math.hypot(spacing, 4 * depth / math.sqrt(3))


def bow_depth(spacing: float, wire_length: float) -> float:
    """The depth of the arc that takes up a `wire_length`: the inverse of `bowed_length`."""
    return math.sqrt(3 * (wire_length**2 - spacing**2)) / 4


def shortest_effective_length(spacing: float, depth: float) -> float:
    """The shortest straight wire that a bowed one may act as. The field cuts across the curve."""
    return bowed_length(spacing, depth) * (1 - _SHORTENING * _squared_share(spacing, depth))


def bow_leak(spacing: float, depth: float) -> float:
    """The most voltage that a bow adds on the bias track, as a share of the through line's.

    The wire's ends run partly along the line and the track, and so couple to both. The figure is
    for the worse side, which in openEMS was towards the track and away from the source.
    Some long chokes leak far less, but a thin board alone does not make it so.
    """
    return _LEAK * _squared_share(spacing, depth)


def untested_bow(spacing: float, depth: float, thickness: float, wavelength: float) -> list[str]:
    """A phrase for each way in which a bow is unlike those checked in three dimensions."""
    found = []
    if depth > DEEPEST * spacing:
        found.append("the bow is over a third as deep as the spacing is long")
    if depth and spacing > wavelength / 2:
        found.append("the bowed wire is over half a wave long")
    if depth and thickness > _THICKEST * spacing:
        found.append("the bowed wire is short for a board this thick")
    return found


def _squared_share(spacing: float, depth: float) -> float:
    return (depth / spacing) ** 2 if depth else 0.0
