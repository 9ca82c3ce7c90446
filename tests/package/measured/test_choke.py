"""A choke's fit is trusted only if it explains the whole curve."""

import json
import math
import re
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import wire_microstrip as wm
from support.boards import advised_sweep, analyser_file, cases, fit_of
from support.cases import REFERENCE
from support.chokes import FITTED, LEFT_OUT, as_built, choke_rows
from wire_microstrip._copper.through import Through
from wire_microstrip._measured.low_notch import low_notch_in
from wire_microstrip._measured.piece import Build, Model
from wire_microstrip._measured.traces import traces_of
from wire_microstrip._numerics.steps import finish

DRAIN = wm.Line(diameter="20 AWG", thickness="30 mil", er=3.66, foil="1 oz", gap="straight")
CHIP = wm.Capacitor("11 pF", case="0805", via="1 mm", feed="2 mm")
SWEEP = np.linspace(50e6, 3e9, 201)


def drain_file(end, load="cut", frequencies=SWEEP):
    choke = wm.design_choke(DRAIN, "1296 MHz", end=end, length="41.9 mm")
    return analyser_file(choke, frequencies, load, 5e-3)


def test_a_size_that_is_named_is_the_true_one_and_ends_the_doubt():
    for case in cases(48, 3)[4::8]:  # those with a wrong end and a cut track
        _, said = fit_of(case.line, case.file, case.length, case.end)
        size = re.search(r"of about (\S+ \w+): type", said)[1]
        name = "radius" if "radius" in said else "capacitance"
        named = replace(case.end, **{name: size})
        # A chip is named as it is sold, in steps of a tenth or of 0.1 pF.
        assert getattr(named, name) == approx(getattr(case.true.end, name), rel=0.07, abs=5e-14)
        is_far_larger = getattr(named, name) > 3 * getattr(case.end, name)
        assert ("A bypass on the bias track" if is_far_larger else "track could also be") in said
        fit, _ = fit_of(case.line, case.file, case.length, named)
        assert [text for text in fit.warnings if "checked range" not in text] == []
        assert fit.line.gap == approx(case.true.analysis.line.gap, abs=15e-6)


def test_the_drain_choke_with_a_wrong_chip():
    _, said = fit_of(DRAIN, REFERENCE / "choke_wrong_chip.s2p", "41.9 mm", CHIP)
    assert "fits a chip of about 2.2 pF" in said and not re.search("joints|length", said)


@pytest.mark.parametrize("load", ["bypassed", "damped"])
def test_parts_on_the_track_are_named_and_cutting_it_ends_the_doubt(load):
    _, said = fit_of(DRAIN, drain_file(CHIP, load), "41.9 mm", CHIP)
    assert "on the bias track" in said and "cut the track at the far" in said
    assert fit_of(DRAIN, drain_file(CHIP), "41.9 mm", CHIP)[1] == ""


@pytest.mark.parametrize("farads", [2.2e-12, 1e-10, 1e-7])
@pytest.mark.parametrize("true_farads", [2.2e-12, 1e-10, 1e-7])
def test_a_chip_whose_low_notch_is_below_the_sweep_is_told_from_others(farads, true_farads):
    file = drain_file(replace(CHIP, capacitance=true_farads))
    _, said = fit_of(DRAIN, file, "41.9 mm", replace(CHIP, capacitance=farads))
    assert ("a chip" in said) == (farads != true_farads)


def warped(choke, low_notch, notch):
    """The choke's curve, with its frequencies stretched to put its notches at those two."""
    ours = np.linspace(choke.low_notch / 8, 1.25 * choke.short_frequency, 301)
    curve = wm.read_touchstone(wm.choke_touchstone(choke, ours))
    stretch = low_notch / choke.low_notch, notch / choke.short_frequency
    theirs = ours * np.interp(ours, (1.5 * choke.low_notch, 0.8 * choke.short_frequency), stretch)
    return replace(curve, frequencies=theirs)


@pytest.mark.parametrize("model_error", [-0.045, 0, 0.045])
@pytest.mark.parametrize(
    ("gigahertz", "farads", "true_farads"),
    [(1.296, 11, 10.45), (1.296, 11, 11.55), (5.76, 0.8, 0.7), (5.76, 0.8, 0.9)],
)
def test_a_chip_at_either_end_of_its_tolerance_passes(gigahertz, farads, true_farads, model_error):
    line = wm.Line(diameter="30 AWG", thickness="20 mil", er=3.55, foil="1 oz", gap="straight")
    end, true_end = (wm.Capacitor(x / 1e12, feed="0.25 mm") for x in (farads, true_farads))
    length = wm.design_choke(line, 1e9 * gigahertz, end=end).length
    true = wm.design_choke(line, 1e9 * gigahertz, end=true_end, length=length)
    measured = warped(true, true.low_notch * (1 + model_error), true.short_frequency)
    assert wm.fit_measurement(line, measured, length, end=end).warnings == ()


WITH_BOTH_NOTCHES = [
    row for row in choke_rows(*FITTED, *LEFT_OUT) if {"low_notch_ghz", "notch_ghz"} <= row.keys()
]


@pytest.mark.parametrize("row", WITH_BOTH_NOTCHES, ids=lambda row: f"{row['end']} {row['f_ghz']}")
def test_a_choke_with_its_notches_where_openems_has_them_is_not_doubted(row):
    choke = as_built(row)
    measured = warped(choke, 1e9 * row["low_notch_ghz"], 1e9 * row["notch_ghz"])
    line, build = choke.analysis.line, Build(choke.length, choke.end, Through(choke.through_z0))
    model = finish(Model.solve(line, build, measured.frequencies[-1]))
    [s21] = next(traces_of(measured, choke.through_z0, math.inf))
    assert low_notch_in(s21, model).miss < 0.05
    if row["notch_db"] > 3.2:  # a shallower first notch is not found at all
        options = {"end": choke.end, "through_z0": choke.through_z0}
        assert wm.fit_measurement(line, measured, choke.length, **options).warnings == ()


def test_no_size_is_named_that_needs_another_laminate_too():
    line = wm.Line(diameter="30 AWG", thickness="20 mil", er=3.55, foil="1 oz")
    stub = wm.RadialStub(90, "2.3 mm", "0.25 mm")
    lifted = wm.design_choke(replace(line, gap=20e-6), "10.368 GHz", end=stub, length="5.14 mm")
    file = wm.read_touchstone(analyser_file(lifted, np.linspace(2e8, 24e9, 401), "cut", 0))
    [said] = wm.fit_measurement(line, file, "5.14 mm", end=stub, vary="er").warnings
    assert "of about" not in said and "finding the gap instead" in said
    assert not wm.fit_measurement(line, file, "5.14 mm", end=stub).warnings


def test_a_bypass_is_named_before_the_far_larger_chip_that_fits():
    choke = wm.design_choke(DRAIN, "1296 MHz", end=CHIP, length="41.9 mm")
    _, said = fit_of(DRAIN, analyser_file(choke, SWEEP, "bypassed", 3e-3), "41.9 mm", CHIP)
    assert said.index("bypass") < said.index("a chip of about 110 pF")


@pytest.mark.parametrize("top", [1.6e9, 3e9, 4.5e9])
@pytest.mark.parametrize("stray_farads", [1e-15, 5e-14, 3e-13])
def test_a_missing_chip_is_told_of_the_chip_and_the_joints(stray_farads, top):
    file = drain_file(replace(CHIP, capacitance=stray_farads), "cut", np.linspace(50e6, top, 201))
    _, said = fit_of(DRAIN, file, "41.9 mm", CHIP)
    assert re.search("missing.*open joint", said) and "measure the first notch" not in said


@pytest.mark.parametrize("notch", ["1.15 GHz", "1296 MHz", "1.5 GHz"])
def test_a_typed_notch_at_the_match_is_told_which_dip_is_meant(notch):
    with pytest.raises(
        wm.InputError, match=r"S11 dips: type the dip in S21 .* chip and the joints"
    ):
        wm.fit_measurement(DRAIN, notch, "41.9 mm", end=CHIP)


def test_the_wrong_chip_is_not_passed_on_its_first_notch_alone():
    whole = wm.read_touchstone(REFERENCE / "choke_wrong_chip.s2p")
    high = whole.frequencies > 1e9
    s21_alone = wm.Measurement(whole.frequencies[high], 0 * whole.s11[high], whole.s21[high])
    for measured in "2.61 GHz", s21_alone:
        [said] = wm.fit_measurement(DRAIN, measured, "41.9 mm", end=CHIP).warnings
        file = drain_file(replace(CHIP, capacitance="2.2 pF"), "cut", advised_sweep(said))
        assert "a chip of about 2.2 pF" in fit_of(DRAIN, file, "41.9 mm", CHIP)[1]
    assert advised_sweep(said)[-1] <= 3e9  # where that analyser stopped


@pytest.mark.parametrize("value", ["2.2 pF", "11 pF", "100 pF", "560 pF", "1 nF", "100 nF"])
@pytest.mark.parametrize("band", [(1e9, 3.5e9), (1.1e9, 1.5e9), (2e9, 2.9e9), (20e6, 1e9)])
def test_the_sweep_that_a_doubt_or_a_refusal_names_ends_it(value, band):
    chip = replace(CHIP, capacitance=value)
    _, said = fit_of(DRAIN, drain_file(chip, "cut", np.linspace(*band, 201)), "41.9 mm", chip)
    assert fit_of(DRAIN, drain_file(chip, "cut", advised_sweep(said)), "41.9 mm", chip)[1] == ""


@pytest.mark.parametrize(
    ("true_value", "start", "is_doubted"),
    [("100 nF", 129.6e6, False), ("100 nF", 200e6, True), ("11 pF", 129.6e6, True)],
)
def test_a_large_chip_needs_only_a_sweep_from_a_tenth_with_no_notch(true_value, start, is_doubted):
    file = drain_file(replace(CHIP, capacitance=true_value), "cut", np.linspace(start, 3e9, 201))
    _, said = fit_of(DRAIN, file, "41.9 mm", replace(CHIP, capacitance="100 nF"))
    assert bool(said) == is_doubted


def test_a_narrow_notch_from_the_track_is_not_passed_as_a_wild_sample():
    line = wm.Line(diameter="26 AWG", thickness="30 mil", er=3, foil="1 oz")
    stub = wm.RadialStub(90, "5.454 mm", "0.25 mm")
    _, said = fit_of(line, REFERENCE / "choke_notch_in_band.s2p", "9.861 mm", stub)
    assert "left out at 5.57 GHz" in said and "cut the track" in said


@pytest.mark.parametrize(
    ("hertz", "is_doubted"), [(0.7e9, False), (1.1e9, True), (1.5e9, True), (2.9e9, False)]
)
def test_a_wild_sample_raises_a_doubt_only_near_the_band(hertz, is_doubted):
    measured = wm.read_touchstone(drain_file(CHIP))
    measured.s21[np.searchsorted(SWEEP, hertz)] = 0.2
    fit = wm.fit_measurement(DRAIN, measured, "41.9 mm", end=CHIP)
    assert len(fit.wild) == 1 and bool(fit.warnings) == is_doubted


@pytest.mark.parametrize(
    ("name", "doubt"),
    [
        ("chip", "^$"),
        ("chip_fr4", "^$"),
        ("wrong_chip", r"a chip of about 0\.[34] pF"),  # it has 0.35 pF
        ("shorted_track", "whatever is on the bias track"),
    ],
)
def test_whole_curves_from_openems(name, doubt):
    path = REFERENCE / f"choke_3d_{name}.s2p"
    typed = json.loads(path.read_text("utf-8").splitlines()[0].removeprefix("!"))
    line = wm.Line(**typed["line"], conductivity=1e30)
    end = (wm.Capacitor if "case" in typed["end"] else wm.RadialStub)(**typed["end"])
    fit, said = fit_of(line, path, typed["length"], end)
    assert re.search(doubt, said) and bool(said) != typed["is_sound"]
    if typed["is_sound"]:
        choke = wm.design_choke(line, typed["frequency"], end=end, length=typed["length"])
        measured = wm.read_touchstone(path)
        below = measured.frequencies < typed["frequency"]
        low_notch = measured.frequencies[np.abs(measured.s21[below]).argmin()]
        assert fit.line.gap == 0 and choke.low_notch == approx(low_notch, rel=0.015)


def test_a_sweep_that_has_its_notch_is_not_blamed_for_a_weak_signal():
    measured = wm.read_touchstone(drain_file(CHIP, "cut", np.linspace(50e6, 2.6e9, 201)))
    weak = wm.Measurement(measured.frequencies, 0 * measured.s11, 0.03 * measured.s21)
    with pytest.raises(wm.InputError, match="far too weak"):
        wm.fit_measurement(DRAIN, weak, "41.9 mm", end=CHIP)
