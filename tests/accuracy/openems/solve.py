"""A whole choke in three dimensions. Run it with the Python that has openEMS and SciPy.

Its argument is a `Case` as JSON, and its last line of output is JSON too: S11, S21 and the far
end's voltage against frequency. With a feed, that is the track's, 0.45 of a free-space wavelength
along it. Conductors are perfect, and the board has no loss and no edge.
Each case runs with and without the choke, and all is relative to the plain line at the wire's axis.
"""

import json
import os
import sys
import tempfile

import metal
import numpy as np
from case import Case, extent
from CSXCAD import ContinuousStructure
from grid import Grid
from openEMS import openEMS


def structure(case, grid, with_choke):
    csx, xs, ys, h = ContinuousStructure(), grid.xs, grid.ys, case.h
    csx.GetGrid().SetDeltaUnit(1e-3)
    for axis, lines in zip("xyz", (xs, ys, grid.zs), strict=True):
        csx.GetGrid().SetLines(axis, lines)
    csx.AddMaterial("board", epsilon=case.er).AddBox([xs[0], ys[0], 0], [xs[-1], ys[-1], h])
    conductor = csx.AddMetal("metal")
    boxes = [*metal.through_line(case, grid), *(metal.choke(case, grid) if with_choke else [])]
    for low, high in boxes:
        conductor.AddBox(np.array(low) - 1e-6, np.array(high) + 1e-6, priority=9)
    if with_choke and case.pf:
        chip = csx.AddLumpedElement("chip", ny=1, caps=True, C=case.pf * 1e-12)
        chip.AddBox(*metal.chip(case, grid), priority=10)
    back, front = extent(case.through, 1)
    csx.AddExcitation("source", 0, [0, 0, -1]).AddBox([xs[10], back, 0], [xs[10], front, h])
    add_probes(csx, case, grid)
    return csx


def add_probes(csx, case, grid):
    def voltage(name, x, y):
        csx.AddProbe(name, 0).AddBox([x, y, 0], [x, y, case.h])

    xs, (back, front) = grid.xs, extent(case.through, 1)
    first = np.argmin(abs(xs + grid.port))
    for port, i in ("a", first), ("b", len(xs) - 1 - first):
        voltage(f"v{port}", xs[i], (back + front) / 2)
        for side in (-1, 1):
            x, probe = (xs[i] + xs[i + side]) / 2, csx.AddProbe(f"i{port}{side}", 1, norm_dir=0)
            probe.AddBox(
                [x, back - grid.step, case.h - grid.dz],
                [x, front + grid.step, grid.foil_top + grid.dz],
            )
    if case.feed:
        x, y = (np.mean(extent(case.feed, axis)) for axis in (0, 1))
        voltage("track", np.sign(x) * abs(xs[first]), y)
    else:  # the far end lies between these two lines of the grid
        voltage("before", 0, grid.tip - 2 * grid.step / 3)
        voltage("after", 0, grid.tip + grid.step / 3)


def simulate(case, grid, frequencies, with_choke):
    """Each probe's spectrum."""
    smallest = [np.diff(lines).min() for lines in (grid.xs, grid.ys, grid.zs)]
    crossing = (grid.xs[-1] - grid.xs[0]) * np.sqrt(case.er) / grid.wave
    periods = (6.5 if with_choke else 2.2) + 1.5 * crossing
    steps = int(periods * grid.wave * np.sqrt(sum(size**-2 for size in smallest)))
    fdtd = openEMS(NrTS=steps, EndCriteria=1e-7)
    fdtd.SetGaussExcite(1.4e9 * case.f, 1.3e9 * case.f)
    fdtd.SetBoundaryCond(["PML_8"] * 4 + ["PEC", "PEC" if case.lid else "PML_8"])
    fdtd.SetCSX(structure(case, grid, with_choke))
    names = ["va", "vb", "ia-1", "ia1", "ib-1", "ib1"]
    if case.feed:
        names += ["track"]
    elif with_choke and (grid.is_stub or case.ground):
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
    far_end = (choked["before"] + 2 * choked["after"]) / 3
    if case.feed:  # the wave on the track, less the through line's own field at that place
        far_end = choked["track"] - plain["track"]
    curves = {
        "s11": (reflected["v"] - reflected["i"]) / 2,
        "s21": (choked["vb"] / plain["vb"] + choked["ib"] / plain["ib"]) / 2,
        "far_end": far_end / plain["vb"],
    }
    parts = {name: [curve.real.tolist(), curve.imag.tolist()] for name, curve in curves.items()}
    return {"ghz": frequencies.tolist(), **parts}


if __name__ == "__main__":
    print(json.dumps(solve(Case(**json.loads(sys.argv[1])))))
