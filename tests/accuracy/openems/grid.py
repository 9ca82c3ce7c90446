"""The FDTD grid for a choke. The through line runs along x and the wire along y; lengths are mm.

The wire is a staircase, scaled in width and height until its own grid gives the line's static Z0
and velocity factor. So a coarse grid serves, and only the junction and the end are on trial.
"""

from itertools import pairwise

import numpy as np
import scipy.sparse as sparse
from case import extent, straight_edges
from scipy.optimize import brentq, fsolve
from scipy.sparse.linalg import spsolve

C0, ETA0 = 299.792458, 376.730313
CELLS = 4  # across the wire
HALF_WIDTHS = (0, 1, 2, 1, 0)  # of its rows of nodes, in cells
_AROUND_WIRE = range(-CELLS // 2 - 1, CELLS // 2 + 2)
_GROWTH, _ANY = 0.3, 9e9


class Grid:
    """Lines `xs`, `ys` and `zs`, with the steps that the wire and a post are drawn in.

    `post` has the half-widths of its rows of nodes, from the middle one outwards.
    """

    def __init__(self, case):
        self._case, self.wave = case, C0 / case.f
        self._coarse = self.wave / np.sqrt(case.er) / 30
        self.is_stub = not case.hole
        self.tip, self._last = extent([*case.pad, *case.ground], 1)
        self._reach = extent(case.pad, 0)[1]
        self._stub_step = self._coarse
        if self.is_stub:
            self._stub_step = min(self._coarse, (self._last - self.tip) / 24)
        self.step = min(1.2 * case.d / CELLS, np.ptp(extent(case.through, 1)) / 5)
        self.base = case.h + case.gap
        # Foil that is nearly level with a row of the wire's nodes shares its line.
        rows = (case.foil - case.gap) / (case.d / CELLS)
        self._foil_row = round(rows) if rows > -0.1 and abs(rows - round(rows)) < 0.25 else None

        # In cells, as far as a barrel reaches.
        reach = int(case.barrel / case.d * CELLS / 2 + 0.5)
        self._around_post = range(-reach, reach + 1) if reach > CELLS // 2 else _AROUND_WIRE

        size = fsolve(self._line_error, np.ones(2), epsfcn=1e-5)
        assert max(map(abs, self._line_error(size))) < 2e-3
        self.dx, self.dz = size * case.d / CELLS
        self.post = self._barrel() if case.barrel else HALF_WIDTHS[CELLS // 2 :]
        self.dy = brentq(self._post_error, 0.3 * self.dx, 3 * self.dx, args=(self.post,))
        self.foil_top = self._foil_top(self.dz)
        self.port = max(0.45 * self.wave, self._reach + 0.25 * self.wave)
        self.xs = _padded(self._x_lines(self.dx, self.port + 0.2 * self.wave))
        self.ys = _padded(self._y_lines())
        zs = self._z_lines(self.dz, case.h + (case.lid or 0.4 * self.wave))
        self.zs = zs if case.lid else _padded(zs)[8:]

    def _foil_top(self, dz):
        if self._foil_row is None:
            return self._case.h + self._case.foil
        return self.base + self._foil_row * dz

    def _x_lines(self, dx, far):
        fixed = [(i * dx, dx) for i in self._around_post] + [(-far, _ANY), (far, _ANY)]
        for edge in straight_edges(self._case.pad, 0):
            fixed += _thirds(*edge, self._stub_step if self.is_stub else dx)
        outside = self._coarse if far < 5 * self.wave else _ANY
        return _graded(fixed, lambda x: np.where(abs(x) < self._reach, self._stub_step, outside))

    def _y_lines(self):
        case, tip, step = self._case, self.tip, self.step
        back = extent(case.through, 1)[0]
        fixed = [(back / 2, _ANY), (back - 0.3 * self.wave, _ANY)]
        fixed += [(self._last + 0.3 * self.wave, _ANY)]
        if case.hole:
            fixed += [(case.hole + j * self.dy, self.dy) for j in self._around_post]
        edges = straight_edges(case.through, 1)
        if case.ground:  # the chip is a sheet that must meet both lands
            gap = extent(case.pad, 1)[1], extent(case.ground, 1)[0]
            fixed += [(y, 0.2) for y in gap]
            edges += [(tip, -1), *(straight_edges(case.feed, 1)[:1] if case.feed else [])]
        elif self.is_stub:
            edges += [(tip, -1), *(straight_edges(case.feed, 1)[1:] if case.feed else [])]
        fixed += [line for edge in edges for line in _thirds(*edge, step)]
        if self.is_stub or case.ground:
            fixed += [(extent(case.wire, 1)[1], 2 * step)]
        if self.is_stub and straight_edges(case.pad, 0):
            fixed += _thirds(self._last, 1, self._stub_step)

        def largest(y):
            regions = [(y > tip) & (y < self._last), (y > back / 2) & (y < tip)]
            return np.select(regions, [self._stub_step, 0.7 * self._coarse], self._coarse)

        return _graded(fixed, largest)

    def _z_lines(self, dz, far):
        h = self._case.h
        fixed = [(0, h / 4), *((self.base + j * dz, dz) for j in range(CELLS + 2)), (far, _ANY)]
        fixed += [(z, dz) for z in (h, self._foil_top(dz))]
        in_air = self.wave / 25 if far < 5 * self.wave else _ANY
        return _graded(fixed, lambda z: np.where(z < h, h / 4, in_air), crowding=1e-6)

    def _line_error(self, size):
        case = self._case
        dx, dz = size * case.d / CELLS
        top = case.h + case.lid if case.lid else 20 * self.wave
        xs, zs = self._x_lines(dx, 20 * self.wave), self._z_lines(dz, top)
        live = _disc(xs / dx, (zs - self.base) / dz - CELLS // 2, HALF_WIDTHS[CELLS // 2 :])
        ground = np.broadcast_to((zs == 0) | (zs == zs[-1]) & bool(case.lid), live.shape)
        loaded, air = (
            _capacitance(xs, zs, live, ground, np.where(zs[1:] < case.h + 1e-9, er, 1))
            for er in (case.er, 1)
        )
        return ETA0 / np.sqrt(loaded * air) / case.z0 - 1, np.sqrt(air / loaded) / case.vf - 1

    def _barrel(self):
        """The staircase that is nearest to it on square cells."""
        most = self._around_post[-1]
        radii = np.arange(1, most + 1, 0.1)
        stairs = [[int(np.sqrt(r**2 - j**2)) for j in range(int(r) + 1)] for r in radii]
        return min(stairs, key=lambda rows: abs(self._post_error(self.dx, rows)))

    def _post_error(self, dy, rows):
        """Against a round post's capacitance inside a square of half-side 10 d."""
        d = self._case.barrel or self._case.d
        walls = [(-10 * d, d), (10 * d, d)]
        xs, ys = (
            _graded([(i * s, s) for i in self._around_post] + walls, lambda _: d)
            for s in (self.dx, dy)
        )
        wall = (abs(xs[:, None]) > 9.999 * d) | (abs(ys[None, :]) > 9.999 * d)
        post = _disc(xs / self.dx, ys / dy, rows)
        return 2 * np.pi / _capacitance(xs, ys, post, wall, np.ones(len(ys) - 1)) - np.log(21.574)


def _thirds(at, outwards, step):
    """A sheet's edge lies a third of a cell outside its last line."""
    return [(at + outwards * k * step / 3, step) for k in (-1, 2)]


def _graded(fixed, largest, crowding=0.45):
    """Lines through the fixed ones. Each (line, step) asks for that step there, and gives way to
    an earlier one that is nearer than `crowding` of the smaller step.
    """
    kept = []
    for line, step in fixed:
        if all(abs(line - other) > crowding * min(step, its, 1) for other, its in kept):
            kept.append((line, step))
    at, steps = np.array(sorted(kept)).T
    lines = [at[0]]
    for a, b in pairwise(at):
        x = np.linspace(a, b, 2001)
        size = np.minimum(largest(x), np.min(steps + _GROWTH * np.abs(x[:, None] - at), axis=1))
        count = np.r_[0, np.cumsum(np.diff(x) / size[1:])]
        marks = np.linspace(0, count[-1], max(1, round(count[-1] + 0.2)) + 1)
        lines += list(np.interp(marks[1:], count, x))
    return np.array(lines)


def _padded(lines):
    """With eight more cells at each end, for the absorbing boundary."""
    k = np.arange(1, 9)
    before, after = lines[1] - lines[0], lines[-1] - lines[-2]
    return np.r_[lines[0] - before * k[::-1], lines, lines[-1] + after * k]


def _disc(across, along, rows):
    """Which nodes it holds. They are given in cells from its centre."""
    i, j = abs(across[:, None]), abs(along[None, :])
    return sum((i < half + 0.01) & (j < row + 0.01) for row, half in enumerate(rows)) > 0


def _capacitance(xs, zs, live, grounded, er):
    """C/ε0 of the live nodes on this grid. `er` is for each layer of cells."""

    def stiffness(lines, weight):
        slope = sparse.diags([-1, 1], [0, 1], (len(lines) - 1, len(lines)))
        return slope.T @ sparse.diags(weight / np.diff(lines)) @ slope

    def mass(lines, weight):
        return sparse.diags(np.convolve(np.diff(lines) * weight, [0.5, 0.5]))

    k = sparse.kron(stiffness(xs, 1), mass(zs, er)) + sparse.kron(mass(xs, 1), stiffness(zs, er))
    k, v, free = k.tocsr(), live.ravel() * 1.0, ~(live | grounded).ravel()
    v[free] = spsolve(k[free][:, free].tocsc(), -k[free] @ v)
    return v @ k @ v
