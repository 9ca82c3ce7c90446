"""Lines and reference rows."""

import csv
import math
from dataclasses import replace
from pathlib import Path

import wire_microstrip as wm

REFERENCE = Path(__file__).parents[1] / "reference"
C0 = 299_792_458
ETA0 = 376.730313412
KAVANAGH = wm.Line(diameter="10 mil", thickness="25 mil", er=2.2, tan_delta=0.0009)
ENAMELLED = wm.Line(
    diameter="32 AWG", thickness="20 mil", er=3.55, coat="10.5 µm", coat_er=3.7, tan_delta=0.0027
)


def example(**changes):
    return replace(KAVANAGH, **changes)


def reference_rows(name):
    """(line, frequency, row) for each row of a reference file."""
    with (REFERENCE / name).open(encoding="utf-8") as file:
        rows = [{key: float(text) for key, text in row.items()} for row in csv.DictReader(file)]
    return [(line_of(row), row["f_ghz"] * 1e9, row) for row in rows]


def line_of(row):
    """The line of a reference row, whose lengths are in mm. A lid of 0 is none."""
    sizes = {"diameter": row["d_mm"], "thickness": row["h_mm"]}
    sizes |= {name: row.get(f"{name}_mm") for name in ("gap", "coat", "mask", "lid", "foil")}
    return wm.Line(
        **{name: size / 1e3 for name, size in sizes.items() if size},
        **{name: row[name] for name in ("er", "coat_er", "mask_er") if name in row},
    )


def te1(line):
    return C0 / (4 * line.thickness * math.sqrt(line.er - 1))


def log_uniform(generator, low, high):
    return math.exp(generator.uniform(math.log(low), math.log(high)))


def random_line(generator):
    """A line that somebody might build."""
    thickness = log_uniform(generator, 2e-4, 2e-3)
    diameter = thickness * log_uniform(generator, 0.02, 10)
    return wm.Line(
        diameter=diameter,
        thickness=thickness,
        er=log_uniform(generator, 1.5, 15),
        gap=generator.choice([0, diameter * log_uniform(generator, 1e-3, 0.3)]),
        coat=generator.choice([0, diameter * log_uniform(generator, 0.01, 0.3)]),
        coat_er=generator.uniform(2, 8),
        tan_delta=0.002,
    )


def corners():
    """(line, frequency) at the limits, with the frequency just below TE1 among them."""
    sizes = [(1e-6, 1e-3), (1e-6, 1e-6), (1e-4, 1e-6), (0.1, 1e-3), (1e-4, 0.1), (0.1, 0.1)]
    layers = [{}, {"gap": 0.1}, {"coat": 0.1, "coat_er": 128}, {"coat": 1e-6, "coat_er": 7}]
    for diameter, thickness in sizes:
        for er in (1, 2.2, 128):
            for layer in layers:
                line = wm.Line(
                    diameter=diameter, thickness=thickness, er=er, tan_delta=0.01, **layer
                )
                near_te1 = 0.99 * te1(replace(line, er=max(er, 2)))
                yield line, (0, 1, min(near_te1, 1e11), 1e12)


def covered_corners():
    """Likewise, with a lid that nearly touches, a mask thicker than the board, or one of εr 128."""
    for diameter, thickness in (1e-6, 1e-3), (254e-6, 635e-6), (1e-2, 1e-4):
        for er in (1, 2.2, 128):
            for mask, mask_er in (0, 1), (5 * thickness, 3.8), (1e-6, 128):
                for lid in (
                    (mask + diameter * 1.0001, 1)
                    if mask
                    else (diameter * 1.0001, diameter + 3 * thickness)
                ):
                    sizes = {"diameter": diameter, "thickness": thickness, "mask": mask, "lid": lid}
                    line = wm.Line(er=er, mask_er=mask_er, tan_delta=0.01, **sizes)
                    yield line, (0, 1e4, min(0.15 * te1(replace(line, er=max(er, 2))), 1e11), 1e12)
