"""The foil, the through line, the lands and the feed."""

import math
from dataclasses import replace

import pytest
from pytest import approx

import wire_microstrip as wm
from support.cases import KAVANAGH, example

RO4003C = wm.Line(diameter="0.32 mm", thickness="20 mil", er=3.55)
FR4 = wm.Line(diameter="0.5 mm", thickness="1.6 mm", er=4.4, tan_delta=0.02)


@pytest.mark.parametrize(
    ("text", "microns"),
    [
        ("35 µm", 35),
        ("1 oz", 35),
        ("2oz Cu", 70),
        ("½ oz", 17.5),
        ("1 oz/ft²", 35),
        ("1 ounce", 35),
    ],
)
def test_foil_as_it_is_sold(text, microns):
    assert example(foil=text).foil == approx(1e-6 * microns)


@pytest.mark.parametrize(
    ("changes", "field", "cause"),
    [
        ({"foil": "1 mm"}, "foil", "thicker than the board"),
        ({"mask": "1 oz"}, "mask", "not a length"),
    ],
)
def test_impossible_foil(changes, field, cause):
    with pytest.raises(wm.InputError, match=f"^{field}: .*{cause}"):
        example(**changes)


@pytest.mark.parametrize(
    ("layers", "microns"),
    [
        ({}, 35),
        ({"mask": "20 µm", "coat": "10 µm"}, 5),
        ({"mask": "20 µm", "coat": "15 µm"}, 0),
        ({"mask": "30 µm", "coat": "20 µm"}, 0),
    ],
)
def test_a_straight_wire_rests_on_the_foil(layers, microns):
    assert example(gap="Straight", foil="1 oz", **layers).gap == approx(
        microns / 1e6, rel=1e-9, abs=0
    )


def test_foil_narrows_the_through_line_and_leaves_the_wire_alone():
    lines = RO4003C, replace(RO4003C, foil="35 µm")
    bare, clad = (wm.design_choke(line, 10.368e9, end=wm.RadialStub()) for line in lines)
    assert (bare.through_width, clad.through_width) == approx((1.14e-3, 1.10e-3), abs=5e-6)
    assert bare.analysis.field == clad.analysis.field and bare.end != clad.end


@pytest.mark.parametrize("text", ["1.008 mm", "39.7 mil", "1.008 mm wide", '0.0397" (1.008 mm)'])
def test_the_through_line_by_its_width(text):
    choke = wm.design_choke(KAVANAGH, 11e9, end=wm.Via(), through_z0=text)
    assert (choke.through_z0, choke.through_width) == approx((75, 1.008e-3), rel=1e-3)  # chokes.csv
    assert wm.suggest_piece(KAVANAGH, 3e9, through_z0=text).through_width == choke.through_width


def test_everything_that_takes_a_through_line_takes_its_width():
    def results(through):
        fit = wm.fit_measurement(KAVANAGH, "2.5 GHz", "50 mm", through_z0=through)
        return fit.vf, wm.what_if(KAVANAGH, 11e9, end=wm.Via(), through_z0=through)[0].centre

    assert results("1.008 mm") == approx(results(75), rel=1e-3)
    with pytest.raises(wm.InputError, match=r"^through_z0: a strip that wide has 0\."):
        wm.design_choke(example(thickness=1e-4), 11e9, through_z0="90 mm")


@pytest.mark.parametrize("stub", [wm.RadialStub, wm.OpenStub])
def test_a_stub_grows_to_put_its_null_on_the_track(stub):
    fed, unfed = (wm.design_choke(RO4003C, 10.368e9, end=stub(feed=x)) for x in ("0.25 mm", None))
    assert fed.isolation_centre == approx(10.368e9, rel=1e-6)
    # The feed taps the copper beyond some inductance, and so sees its null higher.
    as_etched = wm.design_choke(RO4003C, 10.368e9, end=replace(unfed.end, feed="0.25 mm"))
    assert 1.04 < as_etched.isolation_centre / 10.368e9 < 1.45
    assert as_etched.least_isolation < fed.least_isolation < unfed.least_isolation


@pytest.mark.parametrize("frequency", [0.144e9, 1.296e9, 2.4e9, 5.76e9, 10.368e9])
@pytest.mark.parametrize("feed", [None, "0.3 mm"])
def test_the_chosen_capacitance_is_the_preferred_value_that_isolates_best(frequency, feed):
    chosen = wm.design_choke(FR4, frequency, end=wm.Capacitor(None, feed=feed))
    e24 = [10, 11, 12, 13, 15, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 43, 47, 51, 56, 62, 68, 75]
    sold = [*range(1, 10), *(n * 10**power for power in range(4) for n in (*e24, 82, 91))]
    at = sold.index(round(chosen.end.capacitance * 1e13))
    for tenths in {*sold[max(at - 2, 0) : at + 3]} - {sold[at]}:
        end = replace(chosen.end, capacitance=tenths * 1e-13)
        assert wm.design_choke(FR4, frequency, end=end).least_isolation < chosen.least_isolation


def test_a_narrower_via_or_a_longer_case_adds_inductance():
    def null(**more):
        return wm.design_choke(FR4, 2.4e9, end=wm.Capacitor("3 pF", **more)).isolation_centre

    def henries(hertz):
        return 1 / ((2 * math.pi * hertz) ** 2 * 3e-12)

    # A thin post's inductance goes as µ0·h/2π times the logarithm of its radius, less its ends.
    added = henries(null(via="0.1 mm")) - henries(null(via="0.2 mm"))
    assert added == approx(2e-7 * 1.6e-3 * math.log(2), rel=0.15)
    assert null(case="0805") < null(case="0603") < null(via="0.5 mm") == null()


def test_a_chip_that_leaves_too_little_wire_gets_the_next_length():
    choke = wm.design_choke(KAVANAGH, 24e9, end=wm.Capacitor("10 pF", "0.5 nH"))
    assert 0.4 < choke.length / choke.analysis.propagation.wavelength < 0.62
