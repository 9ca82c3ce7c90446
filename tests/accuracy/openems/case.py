"""What openEMS is asked to solve. The through line runs along x and the wire along y."""

from typing import NamedTuple

import numpy as np


class Case(NamedTuple):
    """The package's own outlines, in mm. `through` and `feed` go on for ever.

    `z0` and `vf` are the wire's static values, and `f` the frequency in GHz about which to look.
    `hole` is the y of a via, which is as wide as the wire unless a plated `barrel` is given.
    `pf` is an ideal chip from `pad` to `ground`.
    """

    d: float
    h: float
    er: float
    gap: float
    foil: float
    lid: float
    z0: float
    vf: float
    f: float
    through: list
    wire: list
    pad: list
    ground: list
    feed: list
    hole: float
    barrel: float
    pf: float


def extent(outline, axis):
    """The least and the most x (axis 0) or y (axis 1)."""
    along = np.array(outline)[:, axis]
    return along.min(), along.max()


def sides(outline):
    """Each pair of neighbouring corners."""
    return zip(outline, [*outline[1:], *outline[:1]], strict=True)


def straight_edges(outline, axis):
    """Of each side on which x (axis 0) or y (axis 1) is constant: that value, and the way out."""
    middle = np.mean(extent(outline, axis))
    found = {a[axis] for a, b in sides(outline) if abs(a[axis] - b[axis]) < 1e-9}
    return [(at, np.sign(at - middle)) for at in sorted(found)]


def inside(outline, xs, ys):
    """Which nodes an outline holds, those on its edge included."""
    found = np.zeros((len(xs), len(ys)), bool)
    for x_nudge, y_nudge in (1e-6, 2e-6), (-1e-6, 2e-6), (1e-6, -2e-6), (-1e-6, -2e-6):
        x, y, odd = xs[:, None] + x_nudge, ys[None, :] + y_nudge, False
        for (x0, y0), (x1, y1) in sides(outline):
            if y0 != y1:
                odd ^= ((y0 > y) != (y1 > y)) & (x < x0 + (y - y0) * (x1 - x0) / (y1 - y0))
        found |= odd
    return found
