"""The advice for an etched board, followed to the letter."""

import math
import re

import pytest
from pytest import approx

import wire_microstrip as wm
from support.cases import example
from support.form import ask

END = wm.RadialStub(90, "3.4 mm", "0.25 mm")


def etched(share, waves=0, **line):
    """With whole waves more, the band is narrow enough for a small error to spoil the match."""
    wanted = wm.design_choke(example(**line), 11e9, end=END)
    length = share * (wanted.length + waves * wanted.analysis.propagation.wavelength)
    return wm.design_choke(example(**line), 11e9, end=END, length=length)


def millimetres(pattern, choke):
    return float(re.search(pattern + r" ([\d.]+) mm", str(choke))[1]) / 1e3


@pytest.mark.parametrize(
    ("share", "waves", "gap", "verb"), [(1.08, 1, 0, "raise"), (0.97, 3, 1e-4, "lower")]
)
def test_the_gap_that_is_named_matches(share, waves, gap, verb):
    choke = etched(share, waves, gap=gap)
    line = example(gap=millimetres(f"{verb} the wire to a gap of", choke))
    mended = wm.design_choke(line, 11e9, end=END, length=choke.length)
    assert mended.centre == approx(11e9, rel=0.002)


@pytest.mark.parametrize("share", [0.995, 1, 1.005])
def test_a_wire_that_should_have_been_pressed_down(share):
    lifted = example(gap="35 µm")
    choke = wm.design_choke(lifted, 11e9, end=END, length=etched(share, 3).length)
    assert "board, press the wire down; or" in str(choke)


def test_the_bow_takes_up_the_longer_wire():
    choke, wanted = etched(0.93, 1), etched(1, 1)
    assert millimetres("cut a wire of", choke) == approx(
        wanted.piece_length, abs=5e-5
    )  # to three figures
    slope = 8 * millimetres("bow it", choke) / choke.length**2
    step = choke.length / 200
    half = sum(math.hypot(1, slope * (i + 0.5) * step) * step for i in range(100))
    assert 2 * half == approx(wanted.length, rel=0.015)
    assert "lower" not in str(choke)


@pytest.mark.parametrize(("share", "way"), [(0.6, "further from"), (1.5, "nearer to")])
def test_too_much_needs_other_copper(share, way):
    choke = etched(share)
    assert "No other way" in str(choke) and way in str(choke)
    move = abs(choke.length - choke.matching_length)
    assert millimetres("move the far end", choke) == approx(move, abs=5e-5)


def test_the_wire_is_not_raised_through_a_lid():
    assert "raise" not in str(etched(1.1, 1, lid=0.26e-3))


def test_a_choke_that_matches_needs_nothing():
    assert "far end" not in str(etched(1.001))


WORKING = {"diameter": "38 AWG", "thickness": "10 mil", "er": "2.2", "foil": "1 oz"}
AS_BUILT = WORKING | {"frequency": "24.192", "through_z0": "30 mil", "built_length": "3.0"}


def test_a_choke_that_works_is_left_alone():
    end = wm.RadialStub(feed="0.25 mm")
    choke = wm.design_choke(wm.Line(**WORKING), 24.192e9, through_z0="30 mil", end=end, length=3e-3)
    page = ask("choke", **AS_BUILT)["cells"]
    fit = ask("measurement", **AS_BUILT, piece="choke", notch=f"{choke.short_frequency} Hz")
    said = [
        (str(choke).splitlines()[1], str(choke).splitlines()[-1]),
        (page["choke.verdict"], page["choke.mend"]),
        (fit["cells"]["measurement.verdict"], fit["cells"]["measurement.how"]),
    ]
    for verdict, advice in said:
        assert verdict == "It works as it is, with 24 dB of return loss and 31 dB of isolation."
        assert advice.startswith("On the next board, move")


@pytest.mark.parametrize("share", [0.7, 0.8, 0.85, 0.9, 1.1, 1.15, 1.2, 1.3])
def test_it_works_just_where_the_frequency_is_in_its_band(share):
    choke = etched(share)
    in_band = choke.band[0] < 11e9 < choke.band[1]
    assert ("works as it is" in str(choke)) == in_band != ("poorly matched, with" in str(choke))


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ({"radius": "1.05", "built_length": "3.3"}, "It is matched, .* but isolates by only"),
        ({"radius": "1.2", "built_length": "3.3", "feed": ""}, "It works .* while no supply loads"),
        ({"end": "via", "built_length": "2.6"}, "It works as it is, with [^,]* return loss.$"),
        ({"er": "2"}, "By a rough guide, it works"),
        ({"built_length": ""}, "$"),
    ],
)
def test_the_verdict_says_what_it_rests_on(typed, said):
    assert re.match(said, ask("choke", **AS_BUILT | typed)["cells"]["choke.verdict"])
