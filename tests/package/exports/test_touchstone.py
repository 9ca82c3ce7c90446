"""The Touchstone files that we write."""

import itertools
import math

import numpy as np
import pytest
from pytest import approx

import wire_microstrip as wm
from support.cases import KAVANAGH


def s21(text):
    return [
        complex(*map(float, row.split()[3:5])) for row in text.splitlines() if row[0] not in "!#"
    ]


@pytest.mark.parametrize("circuit", ["line", "choke"])
def test_touchstone_layout(circuit):
    frequencies = [0, "1 GHz", math.nextafter(1e9, 2e9), 200e9]
    text = wm.touchstone(KAVANAGH, "20 mm", frequencies, circuit=circuit)
    rows = text.encode("ascii").decode().splitlines()
    option = rows.index("# Hz S RI R 50")
    assert all(row.startswith("! ") for row in rows[:option])
    assert not any(row[2:].lower().startswith(("gamma", "port")) for row in rows[:option])
    data = np.array([list(map(float, row.split())) for row in rows[option + 1 :]])
    assert data.shape == (4, 9)
    assert np.isfinite(data).all() and (np.diff(data[:, 0]) > 0).all()
    for said in ("diameter = 0.000254 m", "length = 0.02 m", "full-wave", "at 1 of 4 points"):
        assert said in text


def test_loss_grows_with_length():
    per_metre = wm.analyze(KAVANAGH, 11e9).loss.total
    # Whole half waves, so that the mismatch adds the same to both.
    half_wave = wm.analyze(KAVANAGH, 11e9).propagation.wavelength / 2
    short, long = (
        abs(s21(wm.touchstone(KAVANAGH, n * half_wave, [11e9]))[0]) for n in (2000, 3000)
    )
    assert 20 * math.log10(short / long) == approx(per_metre * 1000 * half_wave, rel=1e-4)


def test_a_line_too_long_to_see_through_stays_finite():
    assert s21(wm.touchstone(KAVANAGH, "1000 m", np.array([1e12]))) == [0]


@pytest.mark.parametrize(
    "frequencies", [[], [2e9, 1e9], [1e9, 1e9], [math.nan], "1, 2 GHz", None, itertools.count()]
)
def test_bad_frequencies(frequencies):
    with pytest.raises(wm.InputError, match=r"^frequencies: "):
        wm.touchstone(KAVANAGH, "20 mm", frequencies)


@pytest.mark.parametrize("frequency", ["11 GHz", 11e9])
def test_an_export_of_one_frequency(frequency):
    [passed] = s21(wm.touchstone(KAVANAGH, "λ/4", frequency))
    assert passed == approx(-2j / (121.62 / 50 + 50 / 121.62), abs=1e-3)
