import csv
import itertools
import math
from dataclasses import replace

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


def test_spice_refuses_what_it_cannot_model():
    with pytest.raises(wm.InputError, match=r"^frequency: "):
        wm.spice(KAVANAGH, "20 mm", 0)
    with pytest.raises(wm.InputError, match=r"^length: the limit"):
        wm.spice(KAVANAGH, "100 m", "10 GHz")


def test_csv_columns_hold_what_their_names_say():
    text = wm.sweep_csv(wm.sweep(KAVANAGH, "frequency", "11 GHz", "24 GHz", points=2))
    first, _ = csv.DictReader(row for row in text.splitlines() if row[0] != "#")
    expected = {"frequency_hz": 11e9, "square_z0_ohm": 111.3603, "capacitance_vf": 0.7484466}
    expected |= {"field_z0_ohm": 121.62, "field_vf": 0.80434, "warnings": 0}
    assert {name: float(first[name]) for name in expected} == approx(expected, rel=1e-4)
    assert float(first["conductor_loss_db_per_m"]) == approx(1.47 * 120.03 / 121.62, rel=3e-3)
    assert text.isascii() and "# thickness = 0.000635 m" in text and "# Model: full-wave" in text


def test_a_plain_csv_has_the_inputs_as_columns():
    text = wm.sweep_csv(wm.sweep(KAVANAGH, "gap", 0, "5 mil", frequency="11 GHz"), comments=False)
    *_, last = csv.DictReader(text.splitlines())
    expected = {"gap_m": 127e-6, "field_z0_ohm": 142.2, "frequency_hz": 11e9, "er": 2.2}
    expected |= {"thickness_m": 635e-6, "conductivity_s_per_m": 5.8e7}
    assert {name: float(last[name]) for name in expected} == approx(expected, rel=1e-4)


@pytest.mark.parametrize("frequency", ["11 GHz", 11e9])
def test_an_export_of_one_frequency(frequency):
    [passed] = s21(wm.touchstone(KAVANAGH, "λ/4", frequency))
    assert passed == approx(-2j / (121.62 / 50 + 50 / 121.62), abs=1e-3)


@pytest.mark.parametrize("comments", [True, False])
def test_a_sweeps_last_column_is_its_total_loss(comments):
    swept = wm.sweep(replace(KAVANAGH, tan_delta=0.01), "frequency", 1e9, 9e9, points=3)
    lines = wm.sweep_csv(swept, comments=comments).splitlines()
    rows = list(csv.DictReader(line for line in lines if not line.startswith("#")))
    assert len(rows) == 3
    for row in rows:
        name, total = row.popitem()
        parts = (float(row[f"{part}_loss_db_per_m"]) for part in ("conductor", "dielectric"))
        assert (name, float(total)) == ("total_loss_db_per_m", approx(sum(parts), rel=1e-6))
