"""The through line, by its impedance or its width."""

from dataclasses import replace

import pytest
from pytest import approx

import wire_microstrip as wm
from support.cases import KAVANAGH, example

RO4003C = wm.Line(diameter="0.32 mm", thickness="20 mil", er=3.55)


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
