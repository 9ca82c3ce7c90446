"""Checks the solvers against finite elements and atlc, and prints each difference."""

import sys

import wire_microstrip as wm
from accuracy import finite_elements
from support.atlc import atlc
from support.cases import KAVANAGH, example, line_of

_NAMES = "d_mm", "h_mm", "er", "gap_mm", "coat_mm", "coat_er"
_HEADINGS = "d | h | εr | gap | coat | εc"
# d, h (mm), εr, gap, coat (mm), its εr, GHz
OPEN = [
    (0.254, 0.635, 2.2, 0, 0, 1, 0),
    (0.025, 0.635, 10.2, 0, 0, 1, 0),
    (5, 0.635, 4.4, 0, 0, 1, 0),
    (0.254, 0.635, 2.2, 0.127, 0, 1, 0),
    (0.254, 1.6, 4.4, 0, 0.125, 7, 0),
    (0.202, 0.508, 3.55, 0, 0.0105, 3.7, 10.368),
    (0.1, 0.381, 9.4, 0.02, 0, 1, 47),
    (0.3, 0.5, 40, 0, 0, 1, 12),
    (8, 0.4, 3, 0, 0, 1, 60),
    (0.2, 0.8, 2.2, 0.1, 0.5, 9, 30),
    (0.5, 0.8, 6.15, 0, 0.2, 2.1, 35),
    (0.4, 0.5, 1, 0, 0.3, 4, 60),
]
# Likewise, with the mask (mm), its εr and the lid (mm) before the GHz.
COVERED = [
    (0.3, 0.5, 3, 0, 0, 1, 1.2, 10, 0, 0),
    (0.4, 0.8, 4.4, 0, 0.02, 3.7, 0.03, 3.5, 0.48, 0),
    (0.2, 0.3, 1, 0.6, 0, 1, 0.1, 6, 1, 0),
    (0.2, 0.25, 2.2, 0, 0, 1, 0.6, 3.8, 0, 30),
    (0.25, 0.5, 9.4, 0, 0, 1, 0.03, 3.5, 1.2, 24),
    (0.5, 0.5, 3.55, 0, 0.1, 6, 0.05, 3.8, 1, 47),
    (0.16, 0.25, 2.2, 0.02, 0, 1, 0.02, 20, 1.5, 60),
]


def against_finite_elements(cases, names, headings):
    print(f"\n| {headings} | GHz | Z0, Ω | VF | Z0 differs | VF differs |")
    print("|---" * (len(names) + 5) + "|")
    agreed = True
    for *sizes, ghz in cases:
        line = line_of(dict(zip(names, sizes, strict=True)))
        z0, vf = finite_elements.full_wave(line, ghz * 1e9) if ghz else finite_elements.static(line)
        field = wm.analyze(line, ghz * 1e9).field
        differences = field.z0 / z0 - 1, field.vf / vf - 1
        cells = *sizes, ghz, f"{z0:.7g}", f"{vf:.7g}", *(f"{each:.0e}" for each in differences)
        print("|", " | ".join(map(str, cells)), "|", flush=True)
        agreed &= max(map(abs, differences)) < (2e-4 if ghz else 1e-5)
    return agreed


def open_lines():
    return against_finite_elements(OPEN, _NAMES, _HEADINGS)


def covered_lines():
    names = *_NAMES, "mask_mm", "mask_er", "lid_mm"
    return against_finite_elements(COVERED, names, f"{_HEADINGS} | mask | εm | lid")


def against_atlc():
    print("\n| line | pixels a diameter | atlc | this package |\n|---|---|---|---|")
    agreed = True
    lines = {"Kavanagh's": KAVANAGH, "the same on εr 4.4": example(er=4.4)}
    for name, line in lines.items():
        field = wm.analyze(line).field
        for pixels in (10, 20):
            z0, vf, _ = atlc(line, pixels)
            print(
                f"| {name} | {pixels} | {z0:.1f} Ω, {vf:.3f} | {field.z0:.1f} Ω, {field.vf:.3f} |"
            )
            # atlc's own answer moves by over 1% between these two grids.
            agreed &= max(abs(field.z0 / z0 - 1), abs(field.vf / vf - 1)) < 0.03
    return agreed


if __name__ == "__main__":
    sys.exit(0 if all([open_lines(), covered_lines(), against_atlc()]) else "They disagree.")
