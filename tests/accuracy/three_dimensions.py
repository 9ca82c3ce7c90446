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
from support.chokes import as_built, choke_rows, limits, perfect_line, waves_thick
from support.installing import openems_python

SIZES = "d_mm,h_mm,er,f_ghz,foil_mm,gap_mm,lid_mm,through_width_mm,length_mm,feed_mm,side,end"
SIZES += ",radius_mm,angle,stub_width_mm,stub_length_mm,pf,case,hole_mm"
FIGURES = "centre_ghz,notch_ghz,loss_db,notch_db,below_db,above_db"
FIGURES += ",low_notch_ghz,short_ghz,band_low_ghz,isolation_db"


def chip(case, feed, via=None):
    return wm.Capacitor(None, 0, 0, case, via, feed)


# d, h, εr, GHz, foil, gap and lid, with lengths in mm; the through line; and the end.
# None of these boards is in the fit.
DESIGNS = [
    ((0.644, 1.5, 4.6, 2.4, 0.07, 0.07, 0), 50, chip("0603", "0.4 mm")),
    ((0.812, 1.27, 10.2, 2.4, 0.07, 0.07, 0), 50, wm.RadialStub(feed="0.5 mm")),
    ((0.511, 1.2, 4.5, 3.456, 0.07, 0.07, 0), 50, wm.Via()),
    ((0.405, 0.762, 3.48, 5.76, 0.035, 0.035, 0), 50, wm.OpenStub(feed="0.3 mm")),
    ((0.511, 1, 4.3, 5.76, 0.07, 0, 5), 50, chip("0805", "0.3 mm")),
    ((0.202, 0.508, 3.38, 10.368, 0.035, 0.035, 0), 50, wm.RadialStub(feed="0.25 mm")),
    ((0.321, 0.762, 3.2, 10.368, 0.035, 0.035, 0), 50, wm.RadialStub(120, feed="0.25 mm")),
    ((0.321, 0.635, 6, 10.368, 0.035, 0.035, 0), 50, wm.OpenStub(feed="0.25 mm")),
    ((0.255, 0.508, 3.2, 10.368, 0.035, 0.035, 2.5), 50, chip("0402", "0.25 mm")),
    ((0.405, 0.813, 3.38, 10.368, 0.035, 0.035, 4), 50, wm.Via()),
    ((0.255, 0.508, 2.6, 18, 0.035, 0.035, 0), 75, wm.RadialStub(60, feed="0.2 mm")),
    ((0.202, 0.254, 3.48, 24.192, 0.018, 0, 0), 50, wm.RadialStub(feed="0.15 mm")),
    ((0.16, 0.381, 6.15, 24.192, 0.035, 0.035, 0), 50, wm.OpenStub(feed="0.25 mm")),
    ((0.255, 0.508, 2.5, 24.192, 0.035, 0.035, 2.5), 50, wm.RadialStub(feed="0.25 mm")),
    ((0.202, 0.381, 2.5, 24.192, 0.018, 0.018, 2), 50, wm.OpenStub(feed="0.2 mm")),
    ((0.255, 0.381, 3.2, 24.192, 0.035, 0, 0), 50, wm.Via()),
    ((0.644, 1.5, 4.6, 2.4, 0.07, 0.07, 0), 50, wm.Via("auto")),
    ((0.255, 0.787, 2.33, 10.368, 0.035, 0.035, 0), 50, wm.Via("auto")),
    ((0.202, 0.508, 3.66, 10.368, 0.035, 0.035, 0), 50, wm.Via("0.8 mm")),
    ((0.101, 0.254, 2.33, 24.192, 0.018, 0.018, 0), 50, wm.Via("auto")),
    ((0.08, 0.127, 2.33, 47.088, 0.018, 0.018, 0), 50, wm.Via("auto")),
    ((0.255, 0.381, 3.2, 10.368, 0.035, 0.035, 0), 50, wm.Via("1.2 mm")),
    ((0.405, 1.5, 4.6, 2.4, 0.07, 0.07, 0), 50, chip("0603", "0.4 mm", "0.6 mm")),
    ((0.255, 1, 4.3, 3.456, 0.035, 0.035, 0), 50, chip("0402", "0.25 mm", "0.4 mm")),
    ((0.255, 0.762, 3.48, 3.456, 0.035, 0.035, 0), 50, chip("0805", "0.3 mm", "0.8 mm")),
    ((0.127, 0.508, 3.38, 5.76, 0.035, 0.035, 0), 50, chip("0402", "0.25 mm", "0.3 mm")),
]


def designed(board, through_z0, end):
    """The sizes of a row, as the package chooses them."""
    row = dict(zip(SIZES.split(","), board, strict=False)) | {"end": end._key}
    choke = wm.design_choke(perfect_line(row), row["f_ghz"] * 1e9, through_z0=through_z0, end=end)
    sized = vars(choke.end)
    lengths = {
        "length_mm": choke.length,
        "hole_mm": sized.get("hole") or sized.get("via"),
        "through_width_mm": choke.through_width,
        **{f"{name}_mm": sized.get(name) for name in ("feed", "radius")},
        **{f"stub_{name}_mm": sized.get(name) for name in ("width", "length")},
    }
    row |= {name: round(1e3 * size, 3) for name, size in lengths.items() if size}
    row |= {name: sized[name] for name in ("angle", "case") if name in sized}
    return row | ({"pf": round(1e12 * sized["capacitance"], 3)} if "case" in sized else {})


def case_of(row):
    """As openems/solve.py takes it, with the outlines from which the exports are made."""
    layout = as_built(row)._cut.layout.with_feed_on(row.get("side", "right"))
    static = wm.analyze(line_of(row)).field
    outlines = {"through": layout.through, "wire": layout.wire}
    outlines |= {name: getattr(layout.end, name) for name in ("pad", "ground", "feed")}
    return {
        **{name: row.get(f"{name}_mm", 0) for name in ("d", "h", "gap", "foil", "lid")},
        "er": row["er"],
        "z0": static.z0,
        "vf": static.vf,
        "f": row["f_ghz"],
        **{name: (1e3 * np.array(outline)).tolist() for name, outline in outlines.items()},
        "hole": 1e3 * layout.end.hole.y if layout.end.hole else 0,
        "barrel": row.get("hole_mm", 0),
        "pf": row.get("pf", 0),
    }


def solved(python, row):
    command = python, Path(__file__).with_name("openems") / "solve.py"
    output = run("solve a choke", [*command, json.dumps(case_of(row))])
    return row | figures(json.loads(output.splitlines()[-1]), row)


def figures(curves, row):
    f, ghz = np.array(curves["ghz"]), row["f_ghz"]
    s11, s21, far_end = (np.hypot(*curves[name]) for name in ("s11", "s21", "far_end"))

    def least(size, low, high):
        """The deepest dip between two shares of the frequency, and its index."""
        dips = [i for i in range(2, len(f) - 2) if size[i - 1] > size[i] <= size[i + 1]]
        if not (dips := [i for i in dips if low < f[i] / ghz < high]):
            return None, None
        at = min(dips, key=size.__getitem__)
        a, b, _ = np.polyfit(f[at - 2 : at + 3] - f[at], size[at - 2 : at + 3] ** 2, 2)
        return f[at] - b / (2 * a), at

    is_fed = bool(row.get("feed_mm"))
    # A fed open stub has a second, deeper notch near twice the frequency.
    top = 1.9 if is_fed and row["end"] == "open" else 2.3
    (centre, at_centre), (notch, at_notch) = least(s11, 0.5, 1.4), least(s21, 1.1, top)
    edge = np.flatnonzero(s11[:at_centre] > 0.1)[-1]
    found = {
        "centre_ghz": centre,
        "notch_ghz": notch,
        "low_notch_ghz": least(s21, 0.15, 0.7)[0] if far_end.any() and not is_fed else None,
        "short_ghz": least(far_end, 0.6, 1.5)[0],
        "band_low_ghz": np.interp(0.1, s11[[edge + 1, edge]], f[[edge + 1, edge]]),
        "isolation_db": -20 * np.log10(np.interp(ghz, f, far_end)) if is_fed else None,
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
    print(*table(results), sep="\n")
    return (
        "A figure is further off than the package allows for." if any(map(fails, results)) else None
    )


def fails(row):
    choke, most = as_built(row), limits(row)[0]
    if abs(choke.centre / 1e9 / row["centre_ghz"] - 1) > most:
        return True
    return bool(row.get("feed_mm")) and (
        abs(choke.isolation_centre / 1e9 / row["short_ghz"] - 1) > 0.05
        or choke.least_isolation > row["isolation_db"] + 1
    )


def table(rows):
    """The lines of a Markdown table, with a row for each board."""
    yield "\n| d | h | εr | GHz | foil | gap | lid | h/λ | end | match | null | promised, found |"
    yield "|---" * 12 + "|"
    for row in rows:
        choke, is_fed = as_built(row), row.get("feed_mm")
        cells = (
            *(f"{row[key]:g}" if row.get(key) else "" for key in SIZES.split(",")[:7]),
            f"{waves_thick(row):.3f}",
            row["end"],
            f"{choke.centre / 1e9 / row['centre_ghz'] - 1:+.1%}",
            f"{choke.isolation_centre / 1e9 / row['short_ghz'] - 1:+.1%}" if is_fed else "",
            f"{int(choke.least_isolation)}, {row['isolation_db']:.0f}" if is_fed else "",
        )
        yield f"| {' | '.join(cells)} |"


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
