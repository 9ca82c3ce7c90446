"""One test piece with a known gap, to be saved in many ways."""

from dataclasses import replace
from functools import cache

import numpy as np

import wire_microstrip as wm

TYPED = {"diameter": "30 AWG", "thickness": "1.6 mm", "er": "4.4", "tan_delta": "0.02"}
FR4, GAP, LENGTH = wm.Line(**TYPED), 35e-6, 0.085


@cache
def swept(points=100, length=LENGTH):
    """Frequencies up to 3 GHz, S11 and S21. At 85 mm the notches are near 1.2 and 2.4 GHz."""
    return swept_at(np.linspace(3e9 / points, 3e9, points), length)


def swept_at(f, length=LENGTH):
    """The same, at any frequencies."""
    choke = wm.design_choke(replace(FR4, gap=GAP), 3e9, end=wm.Via(), length=length)
    measured = wm.read_touchstone(wm.choke_touchstone(choke, f))
    return f, measured.s11, measured.s21


def table(row):
    """The piece's 100 rows, each as `row` with its fields filled in, as in "{hz},{db}"."""
    f, s11, s21 = swept()
    columns = {
        "hz": f,
        "mhz": f / 1e6,
        "ghz": f / 1e9,
        "n": np.arange(100) + 1,
        "db": 20 * np.log10(abs(s21)),
        "lin": abs(s21),
        "deg": np.angle(s21, True),
        "re": s21.real,
        "im": s21.imag,
        "rad": np.angle(s21),
        "s11": 20 * np.log10(abs(s11)),
        "lin11": abs(s11),
        "deg11": np.angle(s11, True),
        "swr": (1 + abs(s11)) / (1 - abs(s11)),
        "slight": np.log10(abs(s21)) / 4,  # a loss of under 1 dB
        "ripple": np.sin(f / 1e8) / 4,
    }
    rows = zip(*columns.values(), strict=True)
    return "".join(f"{row}\n".format(**dict(zip(columns, x, strict=True))) for x in rows)


def changed(values, at, to):
    """A copy, with other values in some places."""
    values = values.copy()
    values[at] = to
    return values


def fitted(measured, length=LENGTH):
    return wm.fit_measurement(FR4, measured, length)
