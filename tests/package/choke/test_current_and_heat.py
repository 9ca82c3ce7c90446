"""The direct current that a choke may carry, and the heat in its chip."""

import re

import pytest
from pytest import approx

import wire_microstrip as wm
from support.form import ask

TYPED = {"diameter": "30 AWG", "thickness": "0.787 mm", "er": "2.2", "foil": "1 oz"}
TYPED |= {"gap": "straight"}


@pytest.mark.parametrize(
    ("typed", "amperes", "said"),
    [
        ({}, "0.88 A", "set by the feed track"),  # IPC-2221's, for 0.25 mm and 1 mm of 35 µm
        ({"feed": "1"}, "2.4 A", "set by the feed track"),
        ({"feed": "1", "through_z0": "0.25 mm"}, "0.88 A", "set by the through line"),
        ({"diameter": "30 AWG"}, "0.51 A", "set by the wire"),
        ({"feed": ""}, "3.3 A", "the wire's alone"),
        ({"foil": "0"}, "3.3 A", "the wire's alone"),
        ({"end": "via"}, "3.3 A", "the wire's alone"),
    ],
)
def test_the_current_limit_is_that_of_the_weakest_part(typed, amperes, said):
    cells = ask("choke", **{"diameter": "22 AWG", "frequency": "5.76"} | typed)["cells"]
    assert cells["choke.current_limit"] == amperes and said in cells["choke.current_note"]


def test_a_program_gets_the_same_limit():
    line = wm.Line(**TYPED | {"diameter": "22 AWG"})
    choke = wm.design_choke(line, 5.76e9, end=wm.RadialStub(feed="0.25 mm"))
    assert choke.current_limit == approx(0.88, abs=0.01) and "the feed track" in str(choke)


@pytest.mark.parametrize(("esr", "through_z0"), [(0.5, 50), (0.1, 50), (1.2, 75)])
def test_the_heat_in_a_chip_is_that_of_a_quarter_waves_current(esr, through_z0):
    board = {"diameter": "20 AWG", "thickness": "30 mil", "er": "3.66", "foil": "1 oz"}
    line, chip = wm.Line(**board), wm.Capacitor(None, esr=esr, via="0.3 mm", feed="0.25 mm")
    choke = wm.design_choke(line, "1296 MHz", end=chip, through_z0=through_z0)
    typed = {"end": "capacitor", "esr": str(esr), "through_z0": str(through_z0), "tan_delta": "0"}
    shown = ask("choke", **board | typed, frequency="1296 MHz")["cells"]["choke.chip_heat"]
    watts = 100 * through_z0 * esr / choke.analysis.field.z0**2
    assert float(shown.split()[1]) == approx(watts, rel=0.06)
    assert re.search(f"Heat in the chip +{shown} for each 100 W on the line", str(choke))


def test_off_the_match_it_is_the_power_that_the_through_line_loses():
    line = wm.Line(diameter="20 AWG", thickness="10 mil", er=2.2, conductivity=1e30)
    choke = wm.design_choke(line, "435 MHz", end=wm.Capacitor("100 pF", esr=1), length="30 mm")
    at = choke.frequencies.index(435e6)
    lost = 1 - abs(choke.s11[at]) ** 2 - abs(choke.s21[at]) ** 2
    assert float(re.search(r"about (\S+) W", str(choke))[1]) == approx(100 * lost, rel=0.05)
    assert not ask("choke")["cells"]["choke.chip_heat"]
