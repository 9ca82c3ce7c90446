"""A whole choke in three dimensions. Run it with the Python that has openEMS and SciPy.

Its argument is a `Case` as JSON, and its last line of output is JSON too: S11, S21 and the far
end's voltage against frequency. Conductors are perfect, and the board has no loss and no edge.
Each case runs with and without the choke, and all is relative to the plain line at the wire's axis.
"""

import json
import os
import sys
import tempfile
from typing import NamedTuple

import numpy as np
from CSXCAD import ContinuousStructure
from grid import CELLS, HALF_WIDTHS, Grid
from openEMS import openEMS


class Case(NamedTuple):
    """Lengths in mm. `z0` and `vf` are the wire's static values, `w` is the through line's width,
    and `f` the frequency in GHz about which to look. `end` is "via", "radial" or "open".
    """

    d: float
    h: float
    er: float
    z0: float
    vf: float
    w: float
    f: float
    length: float
    end: str
    radius: float = 0
    angle: float = 90
    stub_width: float = 0
    stub_length: float = 0


def choke_boxes(case, grid):
    """The metal of the wire and its end, as pairs of corners."""
    h, tip, middle = case.h, grid.tip, CELLS // 2
    start = case.w / 2 - min(2 * case.d, case.w / 2)
    stop = tip if case.end == "via" else tip + 2 * case.d
    for row, half in enumerate(HALF_WIDTHS[: middle + 1]):
        x, y = half * grid.dx, (middle - row) * grid.dy
        yield (-x, start, h + row * grid.dz), (x, stop, h + (CELLS - row) * grid.dz)
        if case.end == "via":
            yield (-x, tip - y, 0), (x, tip + y, h + (CELLS - 1) * grid.dz)
    if case.end == "open":
        x = grid.reach - grid.stub_step / 4
        yield (-x, tip + grid.step / 4, h), (x, grid.last - grid.stub_step / 4, h)
    if case.end == "radial":
        xs, ys = grid.xs, grid.ys
        x, y = np.meshgrid(xs, ys - tip, indexing="ij")
        in_angle = abs(np.arctan2(x, y)) <= np.radians(case.angle / 2)
        inside = in_angle & (np.hypot(x, y) < case.radius)
        for j in np.flatnonzero(inside.any(axis=0)):
            yield (xs[inside[:, j]].min(), ys[j], h), (xs[inside[:, j]].max(), ys[j], h)
        for i in np.flatnonzero(inside.any(axis=1)):
            yield (xs[i], ys[inside[i]].min(), h), (xs[i], ys[inside[i]].max(), h)


def structure(case, grid, with_choke):
    csx, xs, ys, h = ContinuousStructure(), grid.xs, grid.ys, case.h
    csx.GetGrid().SetDeltaUnit(1e-3)
    for axis, lines in zip("xyz", (xs, ys, grid.zs), strict=True):
        csx.GetGrid().SetLines(axis, lines)
    csx.AddMaterial("board", epsilon=case.er).AddBox([xs[0], ys[0], 0], [xs[-1], ys[-1], h])
    metal, edge = csx.AddMetal("metal"), case.w / 2 - grid.step / 4
    strip = (xs[0], -edge, h), (xs[-1], edge, h)
    for low, high in [strip, *(choke_boxes(case, grid) if with_choke else [])]:
        metal.AddBox(np.array(low) - 1e-6, np.array(high) + 1e-6, priority=9)

    csx.AddExcitation("feed", 0, [0, 0, -1]).AddBox(
        [xs[10], -case.w / 2, 0], [xs[10], case.w / 2, h]
    )
    first, around = np.argmin(abs(xs + grid.port)), case.w / 2 + grid.step
    for port, i in ("a", first), ("b", len(xs) - 1 - first):
        csx.AddProbe(f"v{port}", 0).AddBox([xs[i], 0, 0], [xs[i], 0, h])
        for side in (-1, 1):
            x, probe = (xs[i] + xs[i + side]) / 2, csx.AddProbe(f"i{port}{side}", 1, norm_dir=0)
            probe.AddBox([x, -around, h - grid.dz], [x, around, h + grid.dz])
    # The far end lies between these two lines of the grid.
    for name, y in ("before", grid.tip - 2 * grid.step / 3), ("after", grid.tip + grid.step / 3):
        csx.AddProbe(name, 0).AddBox([0, y, 0], [0, y, h])
    return csx


def simulate(case, grid, frequencies, with_choke):
    """Each probe's spectrum."""
    smallest = [np.diff(lines).min() for lines in (grid.xs, grid.ys, grid.zs)]
    crossing = (grid.xs[-1] - grid.xs[0]) * np.sqrt(case.er) / grid.wave
    periods = (6.5 if with_choke else 2.2) + 1.5 * crossing
    steps = int(periods * grid.wave * np.sqrt(sum(size**-2 for size in smallest)))
    fdtd = openEMS(NrTS=steps, EndCriteria=1e-7)
    fdtd.SetGaussExcite(1.4e9 * case.f, 1.3e9 * case.f)
    fdtd.SetBoundaryCond(["PML_8"] * 4 + ["PEC", "PML_8"])
    fdtd.SetCSX(structure(case, grid, with_choke))
    names = ["va", "vb", "ia-1", "ia1", "ib-1", "ib1"]
    if with_choke and case.end != "via":
        names += ["before", "after"]
    spectra = {"before": 0, "after": 0}
    with tempfile.TemporaryDirectory() as folder:
        fdtd.Run(folder, verbose=0, numThreads=1)
        os.chdir(tempfile.gettempdir())  # openEMS moves into the folder
        for name in names:
            t, v = np.loadtxt(f"{folder}/{name}", comments="%").T
            dt, v = (t[-1] - t[0]) / (len(t) - 1), rung_out(v) if with_choke else v
            times = t[0] + dt * np.arange(len(v))
            spectra[name] = np.exp(-2e9j * np.pi * np.outer(frequencies, times)) @ v * dt
    return spectra | {f"i{port}": spectra[f"i{port}-1"] + spectra[f"i{port}1"] for port in "ab"}


def rung_out(v):
    """v, continued until it has died away, by the damped sinusoids in its last half."""
    tail = v[len(v) // 2 :]
    windows = np.lib.stride_tricks.sliding_window_view(tail, len(tail) // 3)
    _, strength, basis = np.linalg.svd(windows, False)
    basis = basis[strength > 3e-5 * strength[0]].T
    poles = np.linalg.eigvals(np.linalg.pinv(basis[:-1]) @ basis[1:])  # the matrix pencil
    poles = np.where(abs(poles) < 0.9995, poles, 0.9995 * poles / abs(poles))
    powers = poles ** np.arange(20 * len(tail))[:, None]
    more = (powers[len(tail) :] @ np.linalg.lstsq(powers[: len(tail)], tail, rcond=None)[0]).real
    return np.r_[v, more * np.cos(np.linspace(0, np.pi / 2, len(more))) ** 2]


def solve(case):
    grid, frequencies = Grid(case), np.linspace(0.15, 2.3, 861) * case.f
    plain, choked = (simulate(case, grid, frequencies, with_choke) for with_choke in (False, True))
    reflected = {
        name: (choked[f"{name}a"] - plain[f"{name}a"]) / plain[f"{name}b"] for name in "vi"
    }
    curves = {
        "s11": (reflected["v"] - reflected["i"]) / 2,
        "s21": (choked["vb"] / plain["vb"] + choked["ib"] / plain["ib"]) / 2,
        "far_end": (choked["before"] + 2 * choked["after"]) / 3 / plain["vb"],
    }
    parts = {name: [curve.real.tolist(), curve.imag.tolist()] for name, curve in curves.items()}
    return {"ghz": frequencies.tolist(), **parts}


if __name__ == "__main__":
    print(json.dumps(solve(Case(**json.loads(sys.argv[1])))))
