"""A chip, its lands and its via."""

import math
from dataclasses import replace

import pytest
from pytest import approx

import wire_microstrip as wm
from support.cases import KAVANAGH

FR4 = wm.Line(diameter="0.5 mm", thickness="1.6 mm", er=4.4, tan_delta=0.02)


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


@pytest.mark.parametrize("name", ["ATC 600S", "ATC 100A"])
def test_a_series_preset_leaves_the_esr_to_the_caller(name):
    assert wm.Capacitor(esr=0.1, **wm.CAPACITORS[name].inputs).esr == 0.1
