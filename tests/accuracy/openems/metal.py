"""A case's metal on its grid, as boxes: each is a pair of corners."""

from itertools import groupby

import numpy as np
from case import extent, inside
from grid import CELLS, HALF_WIDTHS


def endless(outline, start, stop):
    """A piece of track, drawn out between two values of x."""
    low, high = extent(outline, 1)
    return [(start, low), (stop, low), (stop, high), (start, high)]


def foil(outlines, case, grid):
    """Every edge of the grid that joins two nodes within the outlines."""
    xs, ys = grid.xs, grid.ys
    held = np.any([inside(outline, xs, ys) for outline in outlines], axis=0)
    for j, y in enumerate(ys):
        for first, last in _runs(held[:, j]):
            yield (xs[first], y, case.h), (xs[last], y, grid.foil_top)
    for i, x in enumerate(xs):
        for first, last in _runs(held[i]):
            yield (x, ys[first], case.h), (x, ys[last], grid.foil_top)


def _runs(flags):
    for held, run in groupby(range(len(flags)), flags.__getitem__):
        if held and (run := list(run)):
            yield run[0], run[-1]


def through_line(case, grid):
    return foil([endless(case.through, grid.xs[0], grid.xs[-1])], case, grid)


def choke(case, grid):
    """The far end and its feed, the wire, the solder under its overlaps, and the post."""
    copper = [case.pad, case.ground]
    if case.feed:
        low, high = extent(case.feed, 0)
        copper.append(endless(case.feed, *((0, grid.xs[-1]) if high > -low else (grid.xs[0], 0))))
    yield from foil(list(filter(None, copper)), case, grid)
    start, stop = extent(case.wire, 1)
    is_bent = case.hole and not case.ground
    yield (0, start, case.h), (0, 0, grid.base)
    if not is_bent:
        yield (0, grid.tip, case.h), (0, stop, grid.base)
    for row, half in enumerate(HALF_WIDTHS[: CELLS // 2 + 1]):
        low, high = grid.base + row * grid.dz, grid.base + (CELLS - row) * grid.dz
        yield (-half * grid.dx, start, low), (half * grid.dx, case.hole if is_bent else stop, high)
    if is_bent:
        yield from _post(HALF_WIDTHS[CELLS // 2 :], grid.base + (CELLS - 1) * grid.dz, case, grid)
    if case.hole:
        yield from _post(grid.post, case.h, case, grid)


def _post(rows, top, case, grid):
    for row, half in enumerate(rows):
        x, y = half * grid.dx, row * grid.dy
        yield (-x, case.hole - y, 0), (x, case.hole + y, top)


def chip(case, grid):
    """A flat bridge across the gap, as wide as the lands."""
    x = grid.xs[grid.xs < extent(case.pad, 0)[1]].max()
    return (-x, extent(case.pad, 1)[1], case.h), (x, extent(case.ground, 1)[0], case.h)
