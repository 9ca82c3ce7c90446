import random
import re
from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest
from pytest import approx

import wire_microstrip as wm
from support.cases import ENAMELLED, KAVANAGH, REFERENCE, example
from support.pieces import FR4, GAP, fitted, swept_at

PIECE = wm.read_touchstone(REFERENCE / "test_piece.s2p")
LIFTED = replace(ENAMELLED, gap=3e-5)


def vf(line, frequency=11e9):
    return wm.analyze(line, frequency).field.vf


def sweep_of(line, length, frequencies, end=None):
    choke = wm.design_choke(line, frequencies[-1], end=end or wm.Via(), length=length)
    return wm.read_touchstone(wm.choke_touchstone(choke, frequencies))


def spoilt(measured, seed, s11_alone):
    """Through 5 dB of sloping cable loss, with ±0.6 dB of ripple, and noise."""
    f, x = measured.frequencies, measured.frequencies / measured.frequencies[-1]
    noise = np.sin(1e4 * (seed + 1) * np.arange(len(f)) ** 2.5) * np.exp(
        1j * np.arange(len(f)) ** 2
    )
    cable = 10 ** ((-5 * np.sqrt(x) + 0.6 * np.sin((50 + 17 * seed) * x)) / 20) * np.exp(300j * x)
    s21 = None if s11_alone else measured.s21 * cable + 0.02 * noise
    return wm.Measurement(f, measured.s11 * cable + 0.02 * noise, s21)


@pytest.mark.parametrize("er", [1.98, 2.42])
@pytest.mark.parametrize("s11_alone", [False, True])
@pytest.mark.parametrize("stride", [1, 7])
def test_the_piece_solved_in_three_dimensions(er, s11_alone, stride):
    coarse = wm.Measurement(*(each[::stride] for each in (PIECE.frequencies, PIECE.s11, PIECE.s21)))
    fit = wm.fit_measurement(
        example(er=er), spoilt(coarse, 0, s11_alone), length="25 mm", vary="er"
    )
    assert abs(vf(fit.line) / 0.80434 - 1) < min(0.01, fit.uncertainty)  # field.csv
    assert fit.warnings == () and fit.uncertainty < 0.015


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("s11_alone", [False, True])
@pytest.mark.parametrize(("top", "points"), [(3e9, 101), (6e9, 101), (6e9, 3001)])
def test_a_lift_is_found_with_the_suggested_piece(seed, s11_alone, top, points):
    length = wm.suggest_piece(ENAMELLED, top).length
    measured = spoilt(sweep_of(LIFTED, length, np.linspace(0, top, points)), seed, s11_alone)
    fit = wm.fit_measurement(ENAMELLED, measured, length)
    assert abs(vf(fit.line) / vf(LIFTED) - 1) < fit.uncertainty < 0.012
    assert fit.warnings == fit.wild == () and replace(fit.line, gap=0) == ENAMELLED


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("s11_alone", [False, True])
def test_it_is_still_found_with_wild_samples_among_the_noise(seed, s11_alone):
    measured = spoilt(sweep_of(LIFTED, 0.05, np.linspace(0, 6e9, 101)), seed, s11_alone)
    trace, places = measured.s11 if s11_alone else measured.s21, [15 + seed, 58 + seed, 100]
    trace[places] = (0.9, 0.6, 2) if s11_alone else (0.1, 0, 2)
    fit = wm.fit_measurement(ENAMELLED, measured, 0.05)
    assert abs(vf(fit.line) / vf(LIFTED) - 1) < fit.uncertainty < 0.012
    assert fit.warnings == () and fit.wild == tuple(measured.frequencies[places])


@pytest.mark.parametrize("top", ["900 MHz", "3 GHz", "6 GHz", "67 GHz"])
def test_the_suggested_piece_keeps_two_notches_in_range_though_it_lifts(top):
    piece = wm.suggest_piece(KAVANAGH, top)
    limit = wm.analyze(KAVANAGH, top).frequency
    assert piece.notches[1] * 1.1 < limit
    built = wm.design_choke(KAVANAGH, piece.notches[0] / 2, end=wm.Via(), length=piece.length)
    assert built.short_frequency == approx(piece.notches[0], rel=1e-4)


def test_the_choke_itself_is_the_piece():
    designed = wm.design_choke(ENAMELLED, 10.368e9, end=wm.RadialStub())
    built = wm.design_choke(LIFTED, 10.368e9, end=designed.end, length=designed.length)
    swept = sweep_of(LIFTED, designed.length, np.linspace(0, 22e9, 401), designed.end)
    for measured in built.short_frequency, swept:
        fit = wm.fit_measurement(ENAMELLED, measured, designed.length, end=designed.end)
        assert fit.line.gap == approx(3e-5, rel=0.05) and fit.uncertainty > 0.03
        assert bool(fit.warnings) == (measured is not swept)
    with pytest.raises(wm.InputError, match="low notch says too little"):
        wm.fit_measurement(ENAMELLED, built.low_notch, designed.length, end=designed.end)


def test_a_network_of_scikit_rfs_shape():
    s = np.array([[PIECE.s11, PIECE.s21], [PIECE.s21, PIECE.s11]]).transpose(2, 0, 1)
    as_network = wm.fit_measurement(
        example(er=2), SimpleNamespace(f=PIECE.frequencies, s=s), 0.025, vary="er"
    )
    assert as_network == wm.fit_measurement(example(er=2), PIECE, 0.025, vary="er")


def test_the_uncertainty_grows_with_the_step_and_falls_with_the_length():
    def uncertainty(length, points):
        measured = sweep_of(LIFTED, length, np.linspace(0, 6e9, points))
        return wm.fit_measurement(ENAMELLED, measured, length).uncertainty

    assert uncertainty(0.1, 401) < uncertainty(0.05, 401) < uncertainty(0.05, 51)


def test_it_says_when_the_notch_could_be_another():
    notches = wm.suggest_piece(KAVANAGH, "40 GHz").notches
    fit = wm.fit_measurement(KAVANAGH, 1.04 * notches[7], "40 mm")
    assert "unclear which notch" in fit.warnings[0]


def test_it_says_when_the_notches_disagree():
    bent = replace(PIECE, frequencies=PIECE.frequencies * (1 + PIECE.frequencies / 1e11))
    assert "notches disagree" in wm.fit_measurement(KAVANAGH, bent, "25 mm").warnings[0]


def test_it_says_when_no_gap_is_slow_enough():
    fit = wm.fit_measurement(example(er=2, gap=1e-5), PIECE, "25 mm")
    assert "No gap can explain a wave that slow" in fit.warnings[0] and fit.line.gap == 0
    assert fit.vf == approx(0.803, rel=0.01)  # field.csv, near the third notch


def test_it_refuses_a_wave_faster_than_light():
    # The first notch is at 2.8 GHz, where 60 mm is over a half wave even in free space.
    f = np.linspace(1e8, 5e9, 201)
    s21 = 1 / (1 + 25 / (120j * np.tan(np.pi * f / 2.8e9)))
    with pytest.raises(wm.InputError, match="measured: only a wave faster than light"):
        wm.fit_measurement(KAVANAGH, wm.Measurement(f, s21 - 1, s21), "60 mm")


def test_it_questions_a_permittivity_that_is_another_laminates():
    fit = wm.fit_measurement(KAVANAGH, PIECE, "22 mm", vary="er")
    assert "more than a laminate varies" in fit.warnings[0]


@pytest.mark.parametrize("length", ["8 mm", "12 mm"])
def test_a_wrong_length_gives_no_wild_figure(length):
    try:
        fit = wm.fit_measurement(KAVANAGH, PIECE, length)
    except wm.InputError as error:
        assert "check the length" in error.cause
    else:
        assert fit.warnings and 0 < fit.vf < 2


F = np.linspace(0.1e9, 6e9, 401)
TURN = np.exp(-2j * np.pi * F / 2.3e9)
OTHER_THINGS = {
    "an attenuator": (0.01 + 0 * TURN, 0.5 * TURN),
    "a shorted cable": (-0.9 * TURN, None),
    "a mismatched cable": (0.1 * (1 + TURN), None),
    "a badly mismatched cable": (0.4 * (1 + TURN), None),
    "an echo": (0 * TURN, 0.5 * (1 - TURN)),
    "a resonator": (1 + 0 * TURN, 0.01 / (1.02 - TURN)),
    "leakage": (1 + 0 * TURN, 1e-4 * (1 - TURN)),
    "noise": (np.sin(1e4 * np.arange(401) ** 2.5) + 0j, None),
    "nothing": (0 * TURN, None),
}


@pytest.mark.parametrize("thing", OTHER_THINGS)
@pytest.mark.parametrize("length", [0.02, 0.05, 0.1, 0.3])
def test_something_else_gets_no_confident_fit(thing, length):
    try:
        fit = wm.fit_measurement(KAVANAGH, wm.Measurement(F, *OTHER_THINGS[thing]), length)
    except wm.InputError as error:
        assert error.field == "measured"
        assert "no notch was found" in error.cause or "does not look like" in error.cause
    else:
        assert fit.warnings


@pytest.mark.parametrize(
    ("measured", "options", "field"),
    [
        ("piece.s2p", {}, "measured"),
        (None, {}, "measured"),
        (0, {}, "measured"),
        (wm.Measurement(F[::-1], TURN), {}, "measured"),
        (wm.Measurement(F[:1], TURN[:1]), {}, "measured"),
        ("4 GHz", {"vary": "thickness"}, "vary"),
        ("4 GHz", {"end": wm.RadialStub()}, "end"),
        ("4 GHz", {"length": "25 m"}, "length"),
        ("4 GHz", {"length": "0.1 mm"}, "length"),
    ],
)
def test_refusals(measured, options, field):
    with pytest.raises(wm.InputError) as caught:
        wm.fit_measurement(KAVANAGH, measured, **{"length": "25 mm"} | options)
    assert caught.value.field == field


@pytest.mark.parametrize(("designed", "built"), [(0, 35e-6), (0, 127e-6), (127e-6, 0)])
def test_on_alumina_a_gap_that_moves_the_wave_by_half_is_no_surprise(designed, built):
    line, true = (example(diameter="36 AWG", er=9.8, gap=gap) for gap in (designed, built))
    fit = wm.fit_measurement(line, sweep_of(true, 0.04, np.linspace(0, 6e9, 401)), 0.04)
    assert vf(fit.line) == approx(vf(true), rel=0.003) and fit.warnings == ()


@pytest.mark.parametrize("beyond", [1.002, 1.006, 1.01, 1.015, 1.02, 1.04])
def test_a_notch_at_the_very_end_of_the_sweep(beyond):
    piece = wm.suggest_piece(LIFTED, "3 GHz")
    swept = sweep_of(LIFTED, piece.length, np.linspace(5e4, beyond * piece.notches[1], 401))
    fit = wm.fit_measurement(ENAMELLED, swept, piece.length)
    assert vf(fit.line) == approx(vf(LIFTED), rel=0.002) and fit.warnings == ()


def test_no_rival_count_is_faster_than_light():
    fit = wm.fit_measurement(ENAMELLED, "1.75 GHz", "90 mm")
    assert fit.warnings and not any("faster" in text for text in fit.warnings)


def fit_and_message(measured, length):
    """The fit, or None if it is refused; and all that is said against it."""
    try:
        fit = fitted(measured, length)
    except wm.InputError as error:
        return None, error.cause
    return fit, " ".join(fit.warnings)


def assert_covers_the_truth(fit):
    top = fit.notches[-1]
    assert abs(vf(fit.line, top) / vf(replace(FR4, gap=GAP), top) - 1) < fit.uncertainty


def swept_to(top, points, length, s11_alone=False):
    f, s11, s21 = swept_at(np.linspace(3e7, top, points), length)
    return wm.Measurement(f, s11, None if s11_alone else s21)


@pytest.mark.parametrize("s11_alone", [False, True])
@pytest.mark.parametrize(
    ("length", "top", "points"),
    [
        (0.4, 6e9, 101),
        (0.215, 6e9, 101),
        (0.25, 6e9, 21),
        (0.335, 6e9, 51),
        (0.52, 3e9, 31),
        (0.55, 3e9, 21),
        (0.6, 6e9, 21),
        (0.82, 3e9, 101),
        (0.78, 6e9, 101),
    ],
)
def test_a_coarse_sweep_is_fitted_or_told_how_many_points_to_use(length, top, points, s11_alone):
    fit, said = fit_and_message(swept_to(top, points, length, s11_alone), length)
    if said:
        assert "length" not in said and "joints" not in said
        advised = int(re.search("more points: at least ([0-9,]+)", said)[1].replace(",", ""))
        fit, said = fit_and_message(swept_to(top, advised, length, s11_alone), length)
    assert said == ""
    assert_covers_the_truth(fit)


@pytest.mark.parametrize("typed", [0.25, 0.4])
def test_a_length_that_only_makes_the_sweep_seem_coarse_is_still_blamed(typed):
    _, said = fit_and_message(swept_to(6e9, 101, 0.085), typed)
    assert "check the length" in said and "points" not in said


def between_mismatched_ports(measured, reflection, dice):
    """What an analyser with no calibration reads, if both ports reflect behind a cable."""
    f, s11, s21 = measured.frequencies, measured.s11, measured.s21
    delays = [10 ** dice.uniform(-9.7, -7.9) for _ in range(2)]
    near, far = (reflection * np.exp(-2j * np.pi * (f * each + dice.random())) for each in delays)
    loaded = s11 + s21**2 * far / (1 - s11 * far)
    loops = (1 - near * s11) * (1 - far * s11) - near * far * s21**2
    return wm.Measurement(f, loaded / (1 - near * loaded), s21 / loops)


@pytest.mark.parametrize(("reflection", "s11_alone"), [(0.3, False), (0.2, True)])
def test_the_uncertainty_covers_heavy_ripple(reflection, s11_alone):
    dice, clean, trusted = random.Random(1), swept_to(3e9, 201, 0.085), 0
    for _ in range(24):
        measured = between_mismatched_ports(clean, reflection, dice)
        fit, said = fit_and_message(replace(measured, s21=None) if s11_alone else measured, 0.085)
        if not said:
            trusted += 1
            assert_covers_the_truth(fit)
            assert fit.uncertainty < 0.05
    assert trusted >= 8


@pytest.mark.parametrize(("gap", "found"), [(0.02e-6, 0), (0.1e-6, 0), (5e-6, 5e-6)])
def test_a_gap_far_below_its_uncertainty_is_none(gap, found):
    line = replace(FR4, gap=gap)
    fit = wm.fit_measurement(FR4, sweep_of(line, 0.085, np.linspace(3e7, 3e9, 401)), 0.085)
    assert fit.line.gap == approx(found, rel=0.05, abs=0) and fit.warnings == ()
    assert abs(vf(fit.line, 2e9) / vf(line, 2e9) - 1) < fit.uncertainty
