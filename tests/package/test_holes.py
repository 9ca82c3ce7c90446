"""A via whose hole is plated, and wide enough for the wire."""

import math

import pytest
from pytest import approx

import wire_microstrip as wm
from support.cases import KAVANAGH, example


@pytest.mark.parametrize(
    ("wire", "mm"),
    [("40 AWG", 0.3), ("0.2 mm", 0.3), ("32 AWG", 0.4), ("0.3 mm", 0.4), ("22 AWG", 0.8)],
)
def test_the_hole_that_is_chosen(wire, mm):
    choke = wm.design_choke(example(diameter=wire), 5e9, end=wm.Via("Auto"))
    assert choke.end.hole == approx(mm / 1e3, rel=1e-12)
    assert f"(drill {mm})" in wm.choke_kicad(choke)
    assert choke == wm.design_choke(example(diameter=wire), 5e9, end=wm.Via(choke.end.hole))


def test_a_hole_as_wide_as_the_wire_is_the_wire_itself():
    bare, plated = (wm.design_choke(KAVANAGH, 11e9, end=wm.Via(x)) for x in (None, "10 mil"))
    assert bare.end.hole is None and plated.s21 == approx(bare.s21)


def test_a_wider_barrel_has_less_inductance():
    line = wm.Line(diameter="0.05 mm", thickness="3 mm", er=1)
    narrow, wide = (wm.design_choke(line, 1e8, end=wm.Via(hole)) for hole in (1e-4, 2e-4))
    henries = (wide.length - narrow.length) * narrow.analysis.propagation.inductance
    # A thin post's goes as µ0·h/2π times the logarithm of its radius.
    assert henries == approx(2e-7 * 3e-3 * math.log(2), rel=0.15)


def test_the_wire_must_go_through_it():
    with pytest.raises(wm.InputError, match=r"^hole: the wire, 0\.254 mm .* does not go through"):
        wm.design_choke(KAVANAGH, 11e9, end=wm.Via("0.2 mm"))
