"""A solder mask under the wire, and a lid over it."""

import math
import random
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

import wire_microstrip as wm
from support.cases import (
    ETA0,
    KAVANAGH,
    covered_corners,
    example,
    log_uniform,
    random_line,
    reference_rows,
    te1,
)
from wire_microstrip._field.mode_search import solve_truncated
from wire_microstrip._field.potential import Potential
from wire_microstrip._field.static import StaticProblem

FREQUENCIES = [0, 1e6, 24e9]
BOTH = example(mask=2e-5, lid=3e-3)


def figures(line, frequency):
    field = wm.analyze(line, frequency).field
    assert not field.reason
    return field.z0, field.vf


@pytest.mark.parametrize(
    ("line", "frequency", "row"), reference_rows("covered.csv") + reference_rows("covered_more.csv")
)
def test_reference(line, frequency, row):
    tolerance = 2e-4 if frequency else 2e-5
    assert figures(line, frequency) == approx((row["z0_ohm"], row["vf"]), rel=tolerance)


@pytest.mark.parametrize("frequency", FREQUENCIES)
@pytest.mark.parametrize(
    ("line", "same"),
    [
        (example(mask=1e-4, mask_er=2.2), example(thickness=735e-6)),
        (example(mask=1e-4, mask_er=2.2, lid=2e-3), example(thickness=735e-6, lid=1.9e-3)),
        (example(mask=1e-4, mask_er=1), example(gap=1e-4)),
        (example(mask=1e-4, mask_er=1, lid=5e-3), example(gap=1e-4, lid=5e-3)),
        (example(lid=1), KAVANAGH),
    ],
)
def test_exact_cases(line, same, frequency):
    assert figures(line, frequency) == approx(figures(same, frequency), rel=2e-6)


def test_a_thin_wire_midway_between_two_planes():
    line = wm.Line(diameter=1e-5, thickness=0.995e-3, er=1, lid=1.005e-3)
    z0 = ETA0 / (2 * math.pi) * math.log(4 * 2e-3 / (math.pi * 1e-5))
    assert figures(line, 0) == figures(line, 1e11) == approx((z0, 1), rel=1e-8)
    # Wheeler's rule on that formula: the wire has Rs/(πd), and the planes 2·Rs/(2π·spacing).
    thin, fat = (
        wm.analyze(each, 1e12).propagation.resistance
        for each in (line, replace(line, thickness=0.01, gap=0.09, lid=1))
    )
    surface = math.sqrt(math.pi * 1e12 * 4e-7 * math.pi / 5.8e7)
    assert thin - fat == approx(surface / math.pi * (1 / 2e-3 - 1 / 0.2), rel=0.01)


def test_a_lid_that_nearly_touches_is_a_ground_plane():
    over = wm.Line(diameter=1e-3, thickness=0.1, er=1, lid=1.001e-3)
    under = wm.Line(diameter=1e-4, thickness=1e-6, er=1)
    assert figures(over, 0)[0] == approx(ETA0 / (2 * math.pi) * math.acosh(1.002), rel=1e-5)
    # The same shape upside down, with the lid's loss for the ground's.
    lid, ground = (
        wm.analyze(line, 1e12).loss.conductor
        for line in (replace(over, diameter=1e-4, lid=1.01e-4), under)
    )
    assert lid == approx(ground, rel=1e-3)


@pytest.mark.parametrize("line", [BOTH, example(mask=1e-3, mask_er=10), example(lid=1e-3)])
def test_it_joins_the_static_solution(line):
    for frequency in (1, 1e3, 1e4, 1e5, 1e6, 1e7):
        assert figures(line, frequency) == approx(
            figures(line, 0), rel=2e-5 + 3 * frequency / te1(line)
        )


@pytest.mark.parametrize("seed", range(8))
def test_the_error_estimate_is_not_optimistic(seed):
    generator = random.Random(seed)
    line = replace(random_line(generator), mask=log_uniform(generator, 1e-6, 1e-4), gap=0)
    top = line.mask + line.diameter + 2 * line.coat
    static = wm.analyze(near := replace(line, lid=top * log_uniform(generator, 1.001, 3))).field
    loaded, empty = (StaticProblem(near, 2048, in_air=air).potential(2048) for air in (False, True))
    assert abs(static.vf / math.sqrt(loaded / empty) - 1) <= static.error < 2e-6
    line, frequency = (
        replace(line, lid=top + 6 * line.thickness),
        te1(line) * generator.uniform(0.01, 0.3),
    )
    field = wm.analyze(line, frequency).field
    finer = solve_truncated(line, frequency, field.er_eff - 1, 4 * field.terms)
    assert abs(field.z0 / finer.z0 - 1) <= field.error < 2e-5


@pytest.mark.parametrize("frequency", [0, 24e9])
def test_the_filling_factor_is_the_derivative_by_er(frequency):
    low, high = (
        figures(replace(BOTH, er=2.2 * math.exp(step)), frequency)[1] for step in (-1e-3, 1e-3)
    )
    assert wm.analyze(BOTH, frequency).field.filling == approx(
        math.log(low / high) / 1e-3, rel=2e-4
    )


@pytest.mark.parametrize("frequency", [1, 1e9, 24e9, 90e9])
def test_under_a_low_lid_the_mode_leaks(frequency):
    result = wm.analyze(example(lid=3e-4), frequency)
    assert "parallel-plate" in result.field.reason and result.field.model == "static"
    assert (result.field.z0, result.field.vf) == approx(
        (44.7656, 0.932991), rel=2e-5
    )  # covered.csv


def test_it_says_where_the_leak_starts():
    said = wm.analyze(example(lid=3e-4), 1e9).warnings[1]
    lid = float(said.partition("lower than ")[2].split()[0]) / 1e3
    plates = (635e-6 + lid) / (635e-6 / 2.2 + lid)
    assert wm.analyze(example(lid=lid)).field.er_eff == approx(plates, rel=1e-3)
    assert wm.analyze(example(lid=0.99 * lid), 1e8).field.reason
    assert not wm.analyze(example(lid=1.05 * lid), 1e8).field.reason


def test_under_a_lid_any_guess_leads_to_the_mode_that_starts_at_dc():
    line = example(lid=1e-3, mask=2e-5)
    path = [wm.analyze(line, 3e9 * i).field for i in range(13)]
    assert all(after.vf < before.vf < 1.02 * after.vf for before, after in pairwise(path))
    for guess in np.geomspace(0.01, 2.7, 6):
        assert 1 + solve_truncated(line, 36e9, guess, 32).excess == approx(
            path[-1].er_eff, rel=1e-5
        )


@pytest.mark.parametrize(("line", "frequencies"), list(covered_corners()))
def test_corners_are_finite_and_physical(line, frequencies):
    densest = max(line.er, line.mask_er if line.mask else 1)
    for frequency in frequencies:
        r = wm.analyze(line, frequency)
        assert 0 < r.field.z0 < 1e4 and 1 - 1e-9 <= r.field.er_eff <= densest * (1 + 1e-9)
        assert r.field.error <= 2e-4
        assert 0 <= r.loss.conductor < math.inf and 0 <= r.loss.dielectric < math.inf


def test_the_methods_take_the_mask_in_series_and_ignore_the_lid():
    result, as_coat = wm.analyze(BOTH, 11e9), wm.analyze(example(coat=2e-5, coat_er=3.8), 11e9)
    for name in ("square", "equal_perimeter", "capacitance"):
        assert vars(getattr(result, name)) == approx(vars(getattr(as_coat, name)))


def test_a_lid_that_does_not_clear_the_wire():
    with pytest.raises(wm.InputError, match=r"^lid: .*least height is 0\.3041 mm"):
        example(mask=2e-5, gap=1e-5, coat=1e-5, lid=3e-4)


@pytest.mark.parametrize(
    ("variable", "start", "stop"),
    [("lid", "0.3 mm", "10 mm"), ("mask", 0, "0.2 mm"), ("frequency", 0, 6e10)],
)
def test_sweeps(variable, start, stop):
    sweep = wm.sweep(BOTH, variable, start, stop, frequency="11 GHz")
    for swept in sweep.results[1::7]:
        solved = wm.analyze(swept.line, swept.frequency)
        assert swept.field.reason == solved.field.reason
        assert (swept.field.z0, swept.loss.total) == approx(
            (solved.field.z0, solved.loss.total), rel=2e-4
        )
    names = wm.sweep_csv(sweep, comments=False).partition("\n")[0].split(",")
    assert {"lid_m", "mask_m", "mask_er"} <= set(names)


def test_synthesis_stays_under_the_lid():
    line = wm.solve_diameter(example(lid=1e-3), 30)
    assert figures(line, 0)[0] == approx(30) and line.diameter < 1e-3


def test_the_choke_warns_only_where_the_covers_matter_to_its_copper():
    def warnings(**covers):
        return " ".join(wm.design_choke(example(**covers), 5e9, end=wm.RadialStub()).warnings)

    assert warnings(mask=2e-5, lid=1e-2) == ""
    assert "leave out the mask and the lid" in warnings(mask=1e-4, lid=2e-3)


@pytest.mark.parametrize(
    ("covers", "share"), [({"lid": 3e-3}, 0.02), ({"lid": 1e-3}, None), ({"mask": 2e-4}, None)]
)
def test_covers_that_change_the_copper_much_leave_no_uncertainty_to_quote(covers, share):
    assert wm.design_choke(example(**covers), 5e9, end=wm.RadialStub()).uncertainty == share


def test_it_says_when_the_leak_is_near():
    assert "into the parallel-plate wave" in wm.analyze(example(lid=8e-4), 11e9).warnings[0]
    assert wm.analyze(example(lid=1.5e-3), 11e9).warnings == ()


def test_the_pictures_potential_meets_its_boundary_conditions():
    line = example(mask=2e-4, mask_er=6, lid=1e-3)
    potential, step, x = Potential(line), 1e-7j, np.linspace(1e-4, 3e-3, 5) + 0j

    def slope(points, way):
        return (potential(points + 2 * way * step) - potential(points + way * step)) / 1e-7

    assert potential(127e-6 * (1j + (1 + 1e-9) * np.exp(1j * np.arange(1, 7)))) == approx(
        1, abs=1e-3
    )
    assert potential(x - 835e-6j) == approx(0, abs=1e-6)
    assert potential(x + 800e-6j) == approx(0, abs=1e-6)
    assert slope(x, 1) == approx(-6 * slope(x, -1), rel=0.02, abs=1)
    assert 6 * slope(x - 2e-4j, 1) == approx(-2.2 * slope(x - 2e-4j, -1), rel=0.02, abs=1)
