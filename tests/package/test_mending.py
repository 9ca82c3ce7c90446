"""The advice for an etched board, followed to the letter."""

import math
import re

import pytest
from pytest import approx

import wire_microstrip as wm
from support.cases import example

END, BLANK = (wm.RadialStub(90, radius, "0.25 mm") for radius in ("3.4 mm", None))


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


@pytest.mark.parametrize("share", [0.6, 1.5])
def test_too_much_needs_other_copper(share):
    choke, fresh = etched(share), wm.design_choke(example(), 11e9, end=BLANK)
    assert "No other way" in str(choke)
    assert millimetres("use a spacing of", choke) == approx(fresh.length, abs=5e-6)
    assert millimetres("and a stub radius of", choke) == approx(fresh.end.radius, abs=5e-6)


def test_the_wire_is_not_raised_through_a_lid():
    assert "raise" not in str(etched(1.1, 1, lid=0.26e-3))


def test_a_choke_that_works_is_left_alone():
    assert str(etched(1.05)).splitlines()[-1].startswith("On the next board, use")
    fresh = wm.design_choke(example(), 11e9, end=BLANK)
    same = wm.design_choke(example(), 11e9, end=fresh.end, length=1.001 * fresh.length)
    assert "   for the next board" in str(same) and "On the" not in str(same)


def test_a_chip_that_isolates_too_little_is_changed_on_the_etched_board():
    line = wm.Line(diameter="24 AWG", thickness="1.6 mm", er=4.4, tan_delta=0.02, foil="1 oz")

    def built(chip):
        end = wm.Capacitor(chip, via="auto", feed="0.25 mm")
        return str(wm.design_choke(line, 1.296e9, end=end, length="36 mm"))

    chip = re.search(r"etched board, fit a chip with a capacitance of (\S+ pF)", built("100 pF"))[1]
    assert "it works, with" in built(chip)
