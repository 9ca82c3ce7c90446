import math
import random
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

import wire_microstrip as wm
from support.cases import ETA0, example, random_line, reference_rows
from wire_microstrip._field.potential import Potential, contour, picture_grid
from wire_microstrip._field.static import StaticProblem


def by_images(line, terms=400):
    """The velocity factor by image charges: no quadrature, and no smooth basis."""
    a, k = line.diameter / 2, (line.er - 1) / (line.er + 1)
    b, j = a + line.coat, np.arange(600)
    weights = np.concatenate(([-k], -(1 - k**2) * (-k) ** j[:-1]))
    ratios = b / (b + line.gap + j * line.thickness)
    mu = np.array([weights @ ratios**p for p in range(2 * terms + 1)])  # times 2^p
    m = np.arange(1, terms + 1)
    log_factorial = np.concatenate(([0], np.cumsum(np.log(np.arange(1, 2 * terms + 1)))))
    both = m[:, None] + m
    binomial = log_factorial[both - 1] - log_factorial[m, None] - log_factorial[m - 1]
    s = (a / b) ** (2 * m)
    t = (1 - s - line.coat_er * (1 + s)) / (1 - s + line.coat_er * (1 + s))
    system = np.eye(terms) - t[:, None] * np.exp(binomial - both * math.log(2)) * mu[both]
    c = np.linalg.solve(system, t * mu[m] * 0.5**m / m)
    v = weights @ np.log(ratios / 2) + (mu[m] * 0.5**m) @ c + math.log(b / a) / line.coat_er
    return math.sqrt(v / math.acosh((line.thickness + b + line.gap) / a))


@pytest.mark.parametrize(
    ("line", "row"), [(line, row) for line, f, row in reference_rows("field.csv") if not f]
)
def test_reference(line, row):
    field = wm.analyze(line).field
    assert (field.z0, field.vf) == approx((row["z0_ohm"], row["vf"]), rel=1e-5)
    assert (field.model, field.reason) == ("static", "")


@pytest.mark.parametrize("seed", range(20))
def test_the_error_estimate_is_not_optimistic(seed):
    line = random_line(random.Random(seed))
    field = wm.analyze(line).field
    assert abs(field.vf / by_images(line) - 1) <= field.error < 2e-6


@pytest.mark.parametrize("diameter", [1e-6, 254e-6, 0.06])
@pytest.mark.parametrize("gap", [0, 0.1])
def test_air_gives_acosh(diameter, gap):
    line = example(er=1, diameter=diameter, gap=gap)
    field = wm.analyze(line).field
    exact = ETA0 / (2 * math.pi) * math.acosh(1 + 2 * (line.thickness + gap) / diameter)
    assert abs(field.z0 / exact - 1) <= field.error


def test_convergence_is_root_exponential():
    # Image theory for a touching wire gives an error of exp(−4·√(N·ln(1/K))).
    line = example(er=25)
    problem = StaticProblem(line, 2048)
    exact = problem.solve(2048).potential
    errors = [problem.solve(n).potential / exact - 1 for n in (16, 64, 256)]
    rate = 4 * math.sqrt(math.log(26 / 24))
    assert math.log(errors[1] / errors[2]) / (16 - 8) == approx(rate, rel=0.1)
    assert errors[0] > errors[1] > errors[2] > 0


def test_the_filling_factor_is_the_derivative_by_er():
    line = example(coat=2e-5)
    low, high = (by_images(replace(line, er=2.2 * math.exp(step))) for step in (-1e-4, 1e-4))
    assert wm.analyze(line).field.filling == approx(math.log(low / high) / 1e-4, rel=1e-6)


@pytest.mark.parametrize("line", [example(), example(er=10, coat=1e-4, coat_er=6, gap=2e-5)])
def test_the_pictures_potential_meets_its_boundary_conditions(line):
    potential, step = Potential(line), 1e-7
    a, b = line.diameter / 2, line.diameter / 2 + line.coat
    centre, turns = 1j * (b + line.gap), np.exp(1j * np.arange(1, 7))
    x = np.linspace(1e-4, 2e-3, 5) + 0j

    def slope(points, direction):
        return (
            potential(points + 2 * step * direction) - potential(points + step * direction)
        ) / step

    assert potential(centre + a * (1 + 1e-9) * turns) == approx(1, abs=1e-3)
    assert potential(x - 1j * line.thickness) == approx(0, abs=1e-6)
    assert potential(x + 1e-12j) == approx(potential(x - 1e-12j), abs=1e-3)
    assert slope(x, 1j) == approx(-line.er * slope(x, -1j), rel=0.02, abs=1)
    if line.coat:
        surface = centre + b * turns
        assert slope(surface, turns) == approx(-line.coat_er * slope(surface, -turns), rel=0.02)


def test_contours_in_air_are_circles_of_apollonius():
    line = example(er=1)
    points = picture_grid(line)
    ends = contour(points, Potential(line)(points), 0.5).ravel() + 1j * line.thickness
    focus = 1j * math.sqrt(762e-6**2 - 127e-6**2)
    assert len(ends) > 50
    assert np.log(abs(ends + focus) / abs(ends - focus)) == approx(math.acosh(6) / 2, rel=0.01)


@pytest.mark.parametrize("frequency", [0, 11e9])
@pytest.mark.parametrize(
    ("name", "values", "z0_way", "vf_way"),
    [
        ("er", [1, 1.01, 2, 5, 12], -1, -1),
        ("gap", [0, 1e-6, 1e-5, 1e-4, 1e-3], 1, 1),
        ("diameter", [1e-5, 1e-4, 1e-3], -1, 1),
        ("thickness", [1e-4, 3e-4, 1e-3], 1, -1),
    ],
)
def test_monotonic(name, values, z0_way, vf_way, frequency):
    fields = [wm.analyze(example(**{name: value}), frequency).field for value in values]
    for before, after in pairwise(fields):
        assert (after.z0 - before.z0) * z0_way > 0
        assert (after.vf - before.vf) * vf_way > 0
