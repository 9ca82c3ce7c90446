"""The FDTD grid for a choke. The through line runs along x and the wire along y; lengths are mm.

The wire is a staircase, scaled in width and height until its own grid gives the line's static Z0
and velocity factor. So a coarse grid serves, and only the junction and the end are on trial.
"""

from itertools import pairwise

import numpy as np
import scipy.sparse as sparse
from scipy.optimize import brentq, fsolve
from scipy.sparse.linalg import spsolve

C0, ETA0 = 299.792458, 376.730313
CELLS = 4  # across the wire
HALF_WIDTHS = (0, 1, 2, 1, 0)  # of its rows of nodes, in cells
_AROUND_WIRE = range(-CELLS // 2 - 1, CELLS // 2 + 2)
_GROWTH, _ANY = 0.3, 9e9


class Grid:
    """Lines `xs`, `ys` and `zs`, with the steps that the metal is drawn in."""

    def __init__(self, case):
        self._case = case
        self.wave = C0 / case.f
        self._coarse = self.wave / np.sqrt(case.er) / 30
        self.stub_step = min(self._coarse, (case.radius or case.stub_length or self.wave) / 24)
        self.reach = case.radius * np.sin(np.radians(min(case.angle / 2, 90))) + case.stub_width / 2
        self.step = min(1.2 * case.d / CELLS, case.w / 5)
        self.tip = case.w / 2 + case.length
        self.last = self.tip + case.radius + case.stub_length

        size = fsolve(self._line_error, np.ones(2), epsfcn=1e-5)
        assert max(map(abs, self._line_error(size))) < 2e-3
        self.dx, self.dz = size * case.d / CELLS
        self.dy = brentq(self._post_error, 0.3 * self.dx, 3 * self.dx)
        self.port = max(0.45 * self.wave, self.reach + 0.25 * self.wave)
        self.xs = _padded(self._x_lines(self.dx, self.port + 0.2 * self.wave))
        self.ys = _padded(self._y_lines())
        self.zs = _padded(self._z_lines(self.dz, case.h + 0.4 * self.wave))[8:]

    def _x_lines(self, dx, far):
        fixed = [(i * dx, dx) for i in _AROUND_WIRE] + [(-far, _ANY), (far, _ANY)]
        if self._case.stub_width:
            fixed += [
                (s * x, step) for s in (-1, 1) for x, step in _edge(self.reach, self.stub_step)
            ]
        outside = self._coarse if far < 5 * self.wave else _ANY
        return _graded(fixed, lambda x: np.where(abs(x) < self.reach, self.stub_step, outside))

    def _y_lines(self):
        case, tip, step = self._case, self.tip, self.step
        fixed = [(s * y, step) for s in (-1, 1) for y, _ in _edge(case.w / 2, step)] + [(0, _ANY)]
        if case.end == "via":
            fixed += [(tip + j * self.dy, self.dy) for j in _AROUND_WIRE]
        else:
            fixed += [
                (tip - 2 * step / 3, step),
                (tip + step / 3, step),
                (tip + 2 * case.d, 2 * step),
            ]
        if case.end == "open":
            fixed += _edge(self.last, self.stub_step)
        fixed += [(-case.w / 2 - 0.3 * self.wave, _ANY), (self.last + 0.3 * self.wave, _ANY)]

        def largest(y):
            regions = [(y > tip) & (y < self.last), (y > 0) & (y < tip)]
            return np.select(regions, [self.stub_step, 0.7 * self._coarse], self._coarse)

        return _graded(fixed, largest)

    def _z_lines(self, dz, far):
        h = self._case.h
        fixed = [(0, h / 4), *((h + j * dz, dz) for j in range(CELLS + 2)), (far, _ANY)]
        in_air = self.wave / 25 if far < 5 * self.wave else _ANY
        return _graded(fixed, lambda z: np.where(z < h, h / 4, in_air))

    def _line_error(self, size):
        case = self._case
        dx, dz = size * case.d / CELLS
        xs, zs = self._x_lines(dx, 20 * self.wave), self._z_lines(dz, 20 * self.wave)
        live = _disc(xs, zs, dx, dz, case.h + CELLS // 2 * dz)
        ground = np.broadcast_to(zs == 0, live.shape)
        loaded, air = (
            _capacitance(xs, zs, live, ground, np.where(zs[1:] < case.h + 1e-9, er, 1))
            for er in (case.er, 1)
        )
        return ETA0 / np.sqrt(loaded * air) / case.z0 - 1, np.sqrt(air / loaded) / case.vf - 1

    def _post_error(self, dy):
        """Against a round post's capacitance inside a square of half-side 10 d."""
        d = self._case.d
        walls = [(-10 * d, d), (10 * d, d)]
        xs, ys = (
            _graded([(i * s, s) for i in _AROUND_WIRE] + walls, lambda _: d) for s in (self.dx, dy)
        )
        wall = (abs(xs[:, None]) > 9.999 * d) | (abs(ys[None, :]) > 9.999 * d)
        post = _disc(xs, ys, self.dx, dy, 0)
        return 2 * np.pi / _capacitance(xs, ys, post, wall, np.ones(len(ys) - 1)) - np.log(21.574)


def _edge(at, step):
    """A sheet's edge lies a third of a cell outside its last line."""
    return [(at + k * step / 3, step) for k in (-1, 2)]


def _graded(fixed, largest):
    """Lines through the fixed ones. Each (line, step) asks for that step there."""
    at, steps = np.array(sorted(fixed)).T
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


def _disc(xs, zs, dx, dz, centre):
    i, j = xs[:, None] / dx, (zs[None, :] - centre) / dz + CELLS // 2
    rows = ((abs(i) < half + 0.01) & (abs(j - row) < 0.01) for row, half in enumerate(HALF_WIDTHS))
    return sum(rows) > 0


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
