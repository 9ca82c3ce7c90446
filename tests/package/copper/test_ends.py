import math
import pickle
import random
import re
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import wire_microstrip as wm
from support.cases import ENAMELLED, KAVANAGH, example, log_uniform, random_line

STUBS = [wm.RadialStub(), wm.RadialStub(60), wm.OpenStub(), wm.OpenStub(width="1 mm")]
STUBS += wm.RadialStub(feed="0.25 mm"), wm.OpenStub(feed="0.25 mm")
ENDS = [wm.Via(), wm.Capacitor(), wm.Capacitor(None, 0, feed="0.25 mm"), *STUBS]


def least(choke, curve, low, high):
    """Where a curve is least, between two shares of the design frequency."""
    shares = np.array(choke.frequencies) / choke.analysis.frequency
    inside = np.flatnonzero((low < shares) & (shares < high))
    return choke.frequencies[inside[np.abs(curve)[inside].argmin()]]


@pytest.mark.parametrize("end", ENDS)
def test_the_figures_are_those_of_the_curves(end):
    choke = wm.design_choke(ENAMELLED, 10e9, end=end)
    assert least(choke, choke.s11, 0.6, 1.4) == choke.centre == 10e9
    assert least(choke, choke.s21, 1, 2.2) == approx(choke.short_frequency, rel=1e-3)
    for edge in choke.band:
        assert abs(choke.s11[choke.frequencies.index(edge)]) == approx(0.1, rel=1e-4)
    for edge in filter(None, choke.isolation_band or ()):
        assert abs(choke.s31[choke.frequencies.index(edge)]) == approx(0.1, rel=1e-4)
    assert pickle.loads(pickle.dumps(choke)) == choke


@pytest.mark.parametrize("end", STUBS)
def test_a_stub_is_sized_for_the_most_isolation_and_has_a_low_notch(end):
    choke = wm.design_choke(ENAMELLED, 10e9, end=end)
    assert least(choke, choke.s31, 0.1, 2) == approx(10e9, rel=1e-6)
    assert choke.isolation > choke.least_isolation > 25
    assert least(choke, choke.s21, 0.05, 1) == approx(choke.low_notch, rel=1e-3)
    assert 0.28 < choke.low_notch / 10e9 < 0.45
    assert choke.warnings == ()


@pytest.mark.parametrize("end", [None, *ENDS])
def test_analysing_what_was_designed_gives_it_back(end):
    designed = wm.design_choke(KAVANAGH, 11e9, end=end)
    for length in designed.length, designed.three_quarter_length:
        built = wm.design_choke(KAVANAGH, 10.5e9, end=designed.end, length=length)
        assert (built.centre, built.end) == (approx(11e9, rel=1e-4), designed.end)


@pytest.mark.parametrize(
    ("length", "centre"), [("30 deg", 3e9), ("λ/8", 2e9), ("9.3 λ", 37 / 37.2 * 1e9)]
)
def test_an_ideal_choke_of_any_length(length, centre):
    choke = wm.design_choke(example(er=1, conductivity=1e30, tan_delta=0), 1e9, length=length)
    assert choke.centre == approx(centre)
    assert choke.short_frequency == approx(centre + 299_792_458 / (4 * choke.length))
    assert (choke.end, choke.isolation, choke.low_notch) == (None, math.inf, None)


def test_what_the_builder_needs():
    stub, via = (wm.design_choke(KAVANAGH, 11e9, end=end) for end in (wm.RadialStub(), wm.Via()))
    assert stub.through_width == approx(1.958e-3, rel=1e-3)  # chokes.csv
    assert stub.piece_length - stub.length == approx(4 * 254e-6)
    assert via.piece_length - via.length == approx(2 * 254e-6 + 635e-6 + 127e-6)
    assert stub.dc_resistance == approx(0.340 * stub.length, rel=2e-3)  # wire tables, in Ω/m
    assert stub.current_limit == approx(10 * 0.0507, rel=1e-3)
    assert stub.method_lengths["capacitance"] / stub.length == approx(0.7484 / 0.8043, abs=0.02)
    narrow = wm.design_choke(example(er=10.2), 5e9, through_z0=75, end=wm.OpenStub())
    assert narrow.piece_length - narrow.length == approx(narrow.through_width / 2 + 508e-6)


@pytest.mark.parametrize(
    ("end", "length"),
    [
        *((wm.Via(), None), (wm.Via(), "17 mm"), (wm.Capacitor(), None), (wm.RadialStub(), None)),
        *((wm.OpenStub(), "3 mm"), (wm.RadialStub(), "1.5 mm"), (wm.RadialStub(90, "9 mm"), None)),
    ],
)
def test_what_if_follows_the_end(end, length):
    choke = wm.design_choke(KAVANAGH, 11e9, end=end, length=length)
    effects = wm.what_if(KAVANAGH, 11e9, end=end, length=length, thickness_tolerance=0)
    for effect in (each for each in effects if each.model == "full-wave" and each.variable != "er"):
        value = getattr(KAVANAGH, effect.variable)
        moved = value + effect.step if effect.variable == "gap" else value * (1 + effect.step)
        line = example(**{effect.variable: moved})
        built = wm.design_choke(line, choke.centre, end=choke.end, length=choke.length)
        assert built.centre / choke.centre - 1 == approx(effect.centre, abs=3e-5)


@pytest.mark.parametrize(
    ("line", "frequency", "options", "said"),
    [
        (KAVANAGH, 40e9, {}, "thickness in wavelengths is 0.126"),
        (example(er=30), 2e9, {}, "er is 30"),
        (example(diameter=2e-5), 11e9, {}, "diameter/thickness"),
        (KAVANAGH, 11e9, {"through_z0": 20}, "through line"),
        (KAVANAGH, 11e9, {"end": wm.RadialStub(20)}, "angle is 20"),
        (KAVANAGH, 11e9, {"end": wm.OpenStub(width="9 mm")}, "wide"),
        (KAVANAGH, 11e9, {"end": wm.RadialStub(radius="106 mm")}, "5.8 wavelengths long"),
        (KAVANAGH, 11e9, {"end": wm.OpenStub(length="1 mm")}, "0.054 wavelengths long"),
        (example(gap=1e-3), 5e9, {}, "clear of the board"),
    ],
)
def test_outside_the_checked_range_it_warns(line, frequency, options, said):
    choke = wm.design_choke(line, frequency, **{"end": wm.Via()} | options)
    assert said in " ".join(choke.warnings) and choke.uncertainty is None


@pytest.mark.parametrize(
    ("end", "length", "field", "cause"),
    [
        (lambda: wm.OpenStub(width="0.2 mm"), None, "width", "narrower than the wire"),
        (lambda: wm.OpenStub(length="0.3 mm"), None, "length", "overlap"),
        (lambda: wm.RadialStub(radius="0.5 mm"), None, "radius", "overlap"),
        (lambda: wm.RadialStub(2, "3 mm"), None, "angle", "narrower than the wire"),
        (lambda: wm.RadialStub(360), None, "angle", "the limits"),
        (wm.RadialStub, "1 mm", "length", "overlaps"),
        (wm.Via, "10 m", "length", "50 wavelengths"),
        (lambda: wm.Capacitor(esl="20 nH"), None, "esl", "no length matches"),
        (lambda: wm.Capacitor(esr=900), None, "esr", "no length matches"),
        (lambda: wm.Capacitor(1), None, "capacitance", "farads; perhaps pF"),
        (lambda: wm.Capacitor(feed="1 mm"), None, "feed", "wider than the land"),
        (lambda: wm.RadialStub(radius="2 mm", feed="3 mm"), None, "feed", "wider than the stub"),
        (lambda: wm.OpenStub(feed="20 mm"), None, "feed", "wider than the stub"),
        (lambda: wm.RadialStub(feed=0), None, "feed", "leave it out"),
        (lambda: wm.Capacitor(case=603), None, "case", "0402, 0603, 0805"),
        (lambda: "via", None, "end", "Via()"),
        (lambda: wm.Via, None, "end", "Via()"),
    ],
)
def test_impossible_sizes(end, length, field, cause):
    with pytest.raises(wm.InputError) as caught:
        wm.design_choke(KAVANAGH, 11e9, end=end(), length=length)
    assert caught.value.field == field and cause in caught.value.cause


@pytest.mark.parametrize("seed", range(24))
def test_far_outside_its_range_it_stays_finite_and_passive(seed):
    generator = random.Random(seed)
    line = replace(random_line(generator), conductivity=generator.choice([1e3, 5.8e7, 1e30]))
    frequency = log_uniform(generator, 1e10, 1e12) if seed % 2 else log_uniform(generator, 1, 1e10)
    end = generator.choice([wm.Via(), wm.RadialStub(5), wm.RadialStub(270), wm.OpenStub()])
    options = {"end": end, "through_z0": log_uniform(generator, 1, 250)}
    choke = wm.design_choke(line, frequency, **options)
    figures = choke.length, choke.centre, choke.short_frequency, choke.least_isolation
    assert all(0 < each < math.inf for each in (*figures, *choke.method_lengths.values()))
    assert (np.abs(choke.s11) ** 2 + np.abs(choke.s21) ** 2 <= 1 + 1e-9).all()
    assert "nan" not in str(choke).split()
    steps = {"er_tolerance": 0, "diameter_tolerance": 0, "thickness_tolerance": 0}
    assert all(
        math.isfinite(each.centre) for each in wm.what_if(line, frequency, **steps, **options)
    )


def test_every_chips_preset_has_what_the_page_does_not_reset():
    assert all(chip.inputs.keys() >= {"esl", "case"} for chip in wm.CAPACITORS.values())


def test_capacitor_presets():
    chips = {name: wm.Capacitor(**preset.inputs) for name, preset in wm.CAPACITORS.items()}
    assert chips["Würth 0402, 10 pF"] == wm.Capacitor(10e-12, 0.31e-9, "500 mΩ")
    assert [chip.case for chip in chips.values()] == ["0402", "0402", "0402", "0603", "0805"]


@pytest.mark.parametrize("farads", [1e-10, 1e-9, 1e-6])
def test_a_large_capacitor_has_its_low_notch_far_down(farads):
    choke = wm.design_choke(KAVANAGH, 11e9, end=wm.Capacitor(farads))
    henries = 495.6e-9 * choke.length + 0.35e-9 + 0.25e-9  # the wire, the chip, via and junction
    henries += 2.03e-3 * 432e-9  # and the lands, a strip of 129 Ω in air, as far as the via
    assert choke.low_notch == approx(1 / (2 * math.pi * math.sqrt(henries * farads)), rel=0.05)


def test_a_length_that_is_far_off_says_so():
    choke = wm.design_choke(KAVANAGH, 11e9, end=wm.Via(), length="10.3 mm")
    assert "poorly matched" in choke.warnings[0]
    choke = wm.design_choke(ENAMELLED, 10.368e9, end=wm.Capacitor(), length="20 mm")
    assert choke.least_isolation <= choke.isolation


def test_the_table_has_no_notch_where_only_the_model_changes():
    line = wm.Line(diameter="30 AWG", thickness="1.6 mm", er=4.4)
    assert re.search("First notch +out of range", str(wm.design_choke(line, 24e9, end=STUBS[0])))


def test_the_table_of_a_choke_as_built_has_the_length_that_matches_too():
    designed, built = (
        str(wm.design_choke(KAVANAGH, 11e9, end=wm.Via(), length=x)) for x in (None, "7 mm")
    )
    assert "as built" not in designed and re.search("Copper spacing +7.00 mm", built)
    spacing = re.search(r"Copper spacing +(\S+ mm)", designed)[1]
    assert re.search(f"Right spacing for this end +{spacing}", built)
