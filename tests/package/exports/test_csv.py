"""A sweep as a table."""

import csv
from dataclasses import replace

import pytest
from pytest import approx

import wire_microstrip as wm
from support.cases import KAVANAGH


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
