import pytest
from pytest import approx

import wire_microstrip as wm
from support.cases import KAVANAGH, example


@pytest.fixture(scope="module")
def effects():
    return wm.what_if(KAVANAGH, "11 GHz")


def test_lifting_5_mil(effects):
    solved, method_2 = effects[:2]
    assert (solved.variable, solved.model, method_2.model) == ("gap", "full-wave", "Method 2")
    # From field.csv, and from the note.
    assert (solved.z0, solved.vf) == approx((142.2 / 121.62 - 1, 0.8777 / 0.80434 - 1), abs=1e-4)
    assert (method_2.z0, method_2.vf) == approx((0.149, 0.081), abs=5e-4)


def test_the_largest_comes_first(effects):
    sizes = [abs(effect.centre) for effect in effects]
    assert len(sizes) == 8
    assert sizes == sorted(sizes, reverse=True)


def test_at_the_new_centre_the_old_length_is_a_quarter_wave(effects):
    nominal = wm.analyze(KAVANAGH, 11e9).propagation.wavelength
    for effect in (each for each in effects if each.model == "full-wave"):
        value = getattr(KAVANAGH, effect.variable)
        moved = value + effect.step if effect.variable == "gap" else value * (1 + effect.step)
        result = wm.analyze(example(**{effect.variable: moved}), 11e9 * (1 + effect.centre))
        assert result.propagation.wavelength == approx(nominal, rel=1e-6)


def test_steps_of_zero_or_past_the_limits_are_left_out():
    [effect] = wm.what_if(
        example(er=1), 1e9, lift=0, thickness_tolerance=0, diameter_tolerance="0%"
    )
    assert (effect.variable, effect.step) == ("er", 0.02)


def test_models_are_not_mixed_across_the_end_of_the_range():
    effects = wm.what_if(KAVANAGH, "105 GHz", lift=0, er_tolerance=0, diameter_tolerance=0)
    thicker = next(effect for effect in effects if effect.step > 0)
    static = [wm.analyze(example(thickness=h * 635e-6)).field.z0 for h in (1, 1.05)]
    assert (thicker.model, thicker.z0) == ("static", approx(static[1] / static[0] - 1))
