"""Has openEMS solve chokes, and prints their rows for the tables in tests/reference.

python -m accuracy.three_dimensions          chokes that the package designs: the closed loop
python -m accuracy.three_dimensions TABLE    the chokes of a stored table, again
"""

import json
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import numpy as np

import wire_microstrip as wm
from page_build.commands import run
from support.cases import line_of
from support.chokes import choke_rows, limits, waves_thick
from support.installing import openems_python

SIZES = "d_mm,h_mm,er,f_ghz,through_z0,through_width_mm,length_mm,end"
SIZES += ",radius_mm,angle,stub_width_mm,stub_length_mm"
FIGURES = (
    "centre_ghz,notch_ghz,loss_db,notch_db,below_db,above_db,low_notch_ghz,short_ghz,band_low_ghz"
)
# d and h in mm, εr, GHz, and the through line. Only the first board is in the fit.
DESIGNS = [
    ((0.254, 0.635, 2.2, 11, 50), "radial", wm.RadialStub()),
    ((0.254, 0.635, 2.2, 24.192, 50), "via", wm.Via()),
    ((0.254, 0.635, 2.2, 24.192, 50), "radial", wm.RadialStub()),
    ((0.254, 0.635, 2.2, 24.192, 50), "open", wm.OpenStub()),
    ((0.255, 0.508, 3.48, 10.368, 50), "radial", wm.RadialStub(70)),
    ((0.2, 0.381, 2.2, 24.192, 50), "open", wm.OpenStub()),
    ((0.4, 0.762, 2.94, 10.368, 60), "via", wm.Via()),
    ((0.405, 1.524, 2.94, 10.368, 50), "radial", wm.RadialStub()),
    ((0.405, 1.524, 2.94, 10.368, 50), "via", wm.Via()),
    ((0.4, 0.635, 11.2, 10.368, 40), "via", wm.Via()),
    ((0.32, 0.508, 6.45, 18, 50), "radial", wm.RadialStub(120)),
    ((0.32, 0.787, 2.1, 24.192, 70), "open", wm.OpenStub()),
    ((0.255, 0.254, 2.2, 10.368, 50), "radial", wm.RadialStub()),
    ((0.644, 1.6, 4.4, 2.4, 50), "via", wm.Via()),
    ((0.321, 0.813, 3.55, 5.76, 50), "open", wm.OpenStub()),
    ((0.127, 0.254, 2.33, 47.088, 50), "radial", wm.RadialStub(60)),
]


def designed(board, name, end):
    """The sizes of a row, as the package chooses them."""
    row = dict(zip(SIZES.split(","), board, strict=False)) | {"end": name}
    choke = wm.design_choke(line_of(row), row["f_ghz"] * 1e9, through_z0=board[-1], end=end)
    sizes = {f"stub_{key}_mm": value for key, value in vars(choke.end).items()}
    if name == "radial":
        row, sizes = row | {"angle": end.angle}, {"radius_mm": choke.end.radius}
    sizes |= {"length_mm": choke.length, "through_width_mm": choke.through_width}
    return row | {key: round(1e3 * value, 3) for key, value in sizes.items()}


def case_of(row):
    """As openems/solve.py takes it."""
    static = wm.analyze(line_of(row)).field
    names = {"through_width_mm": "w", "f_ghz": "f"}
    case = {names.get(key, key.removesuffix("_mm")): row.get(key) for key in SIZES.split(",")}
    del case["through_z0"]
    return {key: value for key, value in case.items() if value} | {"z0": static.z0, "vf": static.vf}


def solved(python, row):
    command = python, Path(__file__).with_name("openems") / "solve.py"
    output = run("solve a choke", [*command, json.dumps(case_of(row))])
    return row | figures(json.loads(output.splitlines()[-1]), row["f_ghz"])


def figures(curves, ghz):
    f = np.array(curves["ghz"])
    s11, s21, far_end = (np.hypot(*curves[name]) for name in ("s11", "s21", "far_end"))

    def least(size, low, high):
        """The deepest dip between two shares of the frequency, and its index."""
        dips = [i for i in range(2, len(f) - 2) if size[i - 1] > size[i] <= size[i + 1]]
        if not (dips := [i for i in dips if low < f[i] / ghz < high]):
            return None, None
        at = min(dips, key=size.__getitem__)
        a, b, _ = np.polyfit(f[at - 2 : at + 3] - f[at], size[at - 2 : at + 3] ** 2, 2)
        return f[at] - b / (2 * a), at

    (centre, at_centre), (notch, at_notch) = least(s11, 0.5, 1.4), least(s21, 1.1, 2.3)
    edge = np.flatnonzero(s11[:at_centre] > 0.1)[-1]
    found = {
        "centre_ghz": centre,
        "notch_ghz": notch,
        "low_notch_ghz": least(s21, 0.15, 0.7)[0] if far_end.any() else None,
        "short_ghz": least(far_end, 0.6, 1.5)[0],
        "band_low_ghz": np.interp(0.1, s11[[edge + 1, edge]], f[[edge + 1, edge]]),
    }
    return {name: value and float(f"{value:.4g}") for name, value in found.items()} | {
        "loss_db": round(-20 * np.log10(s21[at_centre]), 3),
        "notch_db": round(-20 * np.log10(s21[at_notch]), 2),
        "below_db": round(-20 * np.log10(np.interp(0.9 * notch, f, s21)), 2),
        "above_db": round(-20 * np.log10(np.interp(1.1 * notch, f, s21)), 2),
    }


def as_csv(row):
    return ",".join(str(row.get(name) or "") for name in f"{SIZES},{FIGURES}".split(","))


def main(tables):
    rows = choke_rows(tables[0]) if tables else [designed(*each) for each in DESIGNS]
    solve = partial(solved, openems_python())
    print(f"{SIZES},{FIGURES}")
    with ThreadPoolExecutor(2) as pool:
        results = [print(as_csv(row), flush=True) or row for row in pool.map(solve, rows)]
    if tables:
        return None
    print(
        "\n| d | h | εr | GHz | h/λ | end | best match falls at | the stub's short at |\n"
        + "|---" * 8
        + "|"
    )
    for row in results:
        misses = (
            f"{row[name] / row['f_ghz'] - 1:+.1%}" if row[name] else ""
            for name in ("centre_ghz", "short_ghz")
        )
        cells = (
            *(f"{row[key]:g}" for key in SIZES.split(",")[:4]),
            f"{waves_thick(row):.3f}",
            row["end"],
            *misses,
        )
        print("|", " | ".join(cells), "|")
    matched = all(abs(row["centre_ghz"] / row["f_ghz"] - 1) < limits(row)[0] for row in results)
    return None if matched else "A best match is further off than the package allows for."


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
