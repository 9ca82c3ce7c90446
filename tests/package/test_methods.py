import math

import pytest
from pytest import approx

import wire_microstrip as wm
from support.cases import ETA0, KAVANAGH, example, reference_rows
from wire_microstrip._methods import methods, stack
from wire_microstrip._strip import microstrip


def shown(estimate):
    return round(estimate.z0, 1), round(estimate.vf, 3)


def test_the_notes_figures():
    # Unrounded. The note's 0.745, 0.74 and 9% come from dividing rounded figures.
    r = wm.analyze(KAVANAGH, "11 GHz")
    assert shown(r.square) == (111.4, 0.786)
    assert shown(r.equal_perimeter) == (121.4, 0.788)
    assert shown(r.capacitance) == (111.2, 0.748)
    assert (round(r.air_z0, 1), round(r.air_z0_shortcut)) == (148.6, 149)
    assert [round(z0, 1) for z0 in r.z0_range] == [111.2, 121.4]
    assert [round(vf, 3) for vf in r.vf_range] == [0.748, 0.788]
    assert round(r.flat_strip.vf, 3) == 0.761
    half_ounce = microstrip(254e-6, 0.7 * 25.4e-6, stack(KAVANAGH), 11e9)
    assert round(half_ounce.dispersed.vf, 3) == 0.766
    assert shown(r.field) == (121.6, 0.804)
    assert r.warnings == ()


def test_the_notes_air_gap():
    r = wm.analyze(example(gap="5 mil"), "11 GHz")
    assert round(r.air_z0, 1) == 157.9
    assert shown(r.capacitance) == (127.8, 0.809)
    assert [round(100 * change, 1) for change in r.gap_effect] == [14.9, 8.1]


@pytest.mark.parametrize(("line", "frequency", "row"), reference_rows("methods.csv"))
def test_reference(line, frequency, row):
    for name, estimate in methods(line, frequency)._asdict().items():
        assert (estimate.z0, estimate.vf) == approx(
            (row[f"{name}_z0"], row[f"{name}_vf"]), rel=1e-5
        )


@pytest.mark.parametrize("er", [1, 1 + 2e-16, 1 + 1e-12])
@pytest.mark.parametrize("frequency", [0, 11e9, 1e12])
def test_air(er, frequency):
    estimates = methods(example(er=er), frequency)
    assert [each.vf for each in estimates] == approx([1, 1, 1])
    assert estimates.capacitance.z0 == approx(ETA0 / (2 * math.pi) * math.acosh(6))
    # A square is equivalent to a circle of 1.18 times its side, when far from the plane.
    assert estimates.square.z0 == approx(60 * math.acosh(6 / 1.18), rel=0.01)


def test_method_1_warns_of_a_strip_narrower_than_its_formulas_allow():
    [warning] = wm.analyze(example(diameter="0.2 mil")).warnings
    assert warning.startswith("Method 1 is outside its range")
