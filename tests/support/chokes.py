"""The tables of chokes that were solved in three dimensions."""

import csv
import math
from dataclasses import replace

import wire_microstrip as wm
from support.cases import C0, REFERENCE, line_of

FITTED = ["chokes.csv", "chokes_more.csv", "fed.csv", "fed_more.csv"]
LEFT_OUT = ["chokes_designed.csv", "fed_designed.csv", "holes_designed.csv"]


def choke_rows(*names):
    rows = []
    for name in names:
        with (REFERENCE / name).open(encoding="utf-8") as file:
            rows += csv.DictReader(file)
    return [
        {
            k: text if k in ("end", "case", "side") else float(text)
            for k, text in row.items()
            if text
        }
        for row in rows
    ]


def end_of(row):
    feed, hole = (row.get(f"{name}_mm", 0) / 1e3 or None for name in ("feed", "hole"))
    if row["end"] == "radial":
        return wm.RadialStub(row["angle"], row["radius_mm"] / 1e3, feed)
    if row["end"] == "open":
        return wm.OpenStub(row["stub_width_mm"] / 1e3, row["stub_length_mm"] / 1e3, feed)
    if row["end"] == "capacitor":  # openEMS has only ideal chips
        return wm.Capacitor(row["pf"] / 1e12, 0, 0, row["case"], hole, feed)
    return wm.Via(hole)


def perfect_line(row):
    """openEMS has perfect conductors."""
    return replace(line_of(row), conductivity=1e30)


def as_built(row, ghz=None):
    """The package's choke for a row's sizes."""
    options = {
        "through_z0": f"{row['through_width_mm']} mm",
        "end": end_of(row),
        "length": row["length_mm"] / 1e3,
    }
    return wm.design_choke(perfect_line(row), 1e9 * (ghz or row["f_ghz"]), **options)


def waves_thick(row):
    return row["h_mm"] * row["f_ghz"] * 1e6 * math.sqrt(row["er"]) / C0


def limits(row):
    """The most that the best match and the first notch may be off."""
    return (0.02, 0.03) if waves_thick(row) <= 0.055 else (0.03, 0.05)
