import math
import random
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

import wire_microstrip as wm
from support.cases import C0, KAVANAGH, corners, example, random_line, reference_rows, te1
from wire_microstrip._field.mode_search import solve_truncated

ROWS = reference_rows("field.csv") + reference_rows("finite_elements.csv")


def figures(line, frequency):
    field = wm.analyze(line, frequency).field
    return field.z0, field.vf


@pytest.mark.parametrize(("line", "frequency", "row"), [case for case in ROWS if case[1]])
def test_reference(line, frequency, row):
    field = wm.analyze(line, frequency).field
    assert (field.z0, field.vf) == approx((row["z0_ohm"], row["vf"]), rel=2e-4)
    assert (field.model, field.reason) == ("full-wave", "")


@pytest.mark.parametrize("seed", range(12))
def test_the_error_estimate_is_not_optimistic(seed):
    generator = random.Random(seed)
    line = random_line(generator)
    frequency = te1(line) * generator.uniform(0.01, 0.5)
    field = wm.analyze(line, frequency).field
    finer = solve_truncated(line, frequency, field.er_eff - 1, 4 * field.terms)
    assert abs(field.z0 / finer.z0 - 1) <= field.error < 2e-5
    assert abs(field.er_eff / (1 + finer.excess) - 1) <= field.error


@pytest.mark.parametrize(
    "line", [KAVANAGH, example(coat=5e-5, coat_er=7, gap=1e-5), example(er=10)]
)
def test_it_joins_the_static_solution(line):
    # The two solvers share no equation, so this holds the error estimate to an outside value too.
    static = wm.analyze(line).field
    for frequency in (1, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8):
        field = wm.analyze(line, frequency).field
        dispersion = 100 * (frequency / te1(line)) ** 2
        assert field.model == "full-wave"
        assert abs(field.z0 / static.z0 - 1) <= field.error + static.error + dispersion
        assert abs(field.vf / static.vf - 1) <= field.error + static.error + dispersion


@pytest.mark.parametrize("frequency", [0, 24e9])
def test_a_coat_of_air_is_a_gap(frequency):
    coated, lifted = example(coat=1e-4, coat_er=1), example(gap=1e-4)
    assert figures(coated, frequency) == approx(figures(lifted, frequency), rel=1e-6)


@pytest.mark.parametrize("frequency", [0, 24e9])
@pytest.mark.parametrize("scale", [0.05, 100])
def test_scaling_lengths_and_wavelength_changes_nothing(frequency, scale):
    line = example(gap=1e-5, coat=2e-5)
    sizes = {name: scale * getattr(line, name) for name in ("diameter", "thickness", "gap", "coat")}
    assert figures(replace(line, **sizes), frequency / scale) == approx(
        figures(line, frequency), rel=1e-7
    )


def test_air_has_no_dispersion():
    assert figures(example(er=1), 1e12) == figures(example(er=1), 0)


def test_nothing_happens_where_the_wave_is_as_slow_as_the_coat():
    line = example(coat=5e-5, coat_er=1.3)
    for _ in range(12):
        line = replace(line, coat_er=wm.analyze(line, 11e9).field.er_eff)
    either_side = [
        figures(replace(line, coat_er=line.coat_er + step), 11e9) for step in (-1e-3, 1e-3)
    ]
    assert figures(line, 11e9) == approx(np.mean(either_side, axis=0), rel=1e-5)


@pytest.mark.parametrize(
    "line",
    [example(diameter=0.03), example(er=8, coat=3e-3, coat_er=9), example(er=10, gap=1e-4)],
)
def test_never_another_modes_root(line):
    # These lines carry several modes. Any guess must lead to the one that starts at DC.
    top = 0.95 * min(te1(line), C0 / (4 * line.coat * math.sqrt(line.coat_er - 1) + 1e-9))
    path = [wm.analyze(line, top * i / 12).field for i in range(13)]
    assert all(after.vf < before.vf < 1.15 * after.vf for before, after in pairwise(path))
    for guess in np.geomspace(0.01, line.er, 6):
        found = solve_truncated(line, top, guess, path[-1].terms)
        assert 1 + found.excess == approx(path[-1].er_eff, rel=1e-6)


@pytest.mark.parametrize(
    ("line", "frequency", "reason"),
    [
        (KAVANAGH, 108e9, "TE1"),
        (example(coat=5e-3), 11e9, "insulation"),
        (example(gap=0.1), 60e9, "spread over the board"),
    ],
)
def test_past_its_range_the_static_solution_stands_in(line, frequency, reason):
    result = wm.analyze(line, frequency)
    assert result.field.model == "static"
    assert reason in result.field.reason
    assert reason in result.warnings[0]
    assert figures(line, frequency) == figures(line, 0)


def test_warnings_near_the_end_of_the_range():
    assert wm.analyze(KAVANAGH, 0.49 * te1(KAVANAGH)).field.model == "full-wave"
    assert not any("TE1" in w for w in wm.analyze(KAVANAGH, 0.49 * te1(KAVANAGH)).warnings)
    assert "TE1" in wm.analyze(KAVANAGH, 0.51 * te1(KAVANAGH)).warnings[0]
    assert "surface wave" in wm.analyze(example(gap=1e-3), 24e9).warnings[0]


@pytest.mark.parametrize(("line", "frequencies"), list(corners()))
def test_corners_are_finite_and_physical(line, frequencies):
    densest = max(line.er, line.coat_er if line.coat else 1)
    slowest = 1
    for frequency in frequencies:
        r = wm.analyze(line, frequency)
        for estimate in r.square, r.equal_perimeter, r.capacitance, r.field:
            assert 0 < estimate.z0 < 1e4
            assert 1 - 1e-12 <= estimate.er_eff <= densest * (1 + 1e-9)
        assert r.field.error <= 2e-4
        assert 0 <= r.loss.conductor < math.inf and 0 <= r.loss.dielectric < math.inf
        assert (r.field.model == "static") == (frequency == 0 or bool(r.field.reason))
        if not r.field.reason:
            assert r.field.er_eff >= slowest * (1 - 2 * r.field.error)
            slowest = r.field.er_eff


@pytest.mark.parametrize("gap", [0.02, 0.1])
def test_a_high_wire_is_called_an_antenna_whatever_the_model(gap):
    assert any("antenna" in warning for warning in wm.analyze(example(gap=gap), 11e9).warnings)
