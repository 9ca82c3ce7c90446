"""The direct current that a choke may carry, and the heat in its chip."""

import re

import numpy as np
import pytest
from pytest import approx

import wire_microstrip as wm
from support.form import ask

TYPED = {"diameter": "30 AWG", "thickness": "0.787 mm", "er": "2.2", "foil": "1 oz"}
TYPED |= {"gap": "straight"}
GOLD = {"diameter": "25 µm", "conductivity": "gold", "thickness": "5 mil", "built_length": "0.9"}
LONG = {"diameter": "30 AWG", "frequency": "144 MHz", "end": "capacitor"}
NO_FOIL = {"diameter": "18 AWG", "thickness": "30 mil", "er": "3.66", "frequency": "1.296"}
NO_FOIL |= {"foil": "0"}
THIN_BOARD = {"thickness": "10 mil", "er": "3.66", "foil": "0.5 oz", "end": "via"}
PERFECT = {"diameter": "44 AWG", "thickness": "20 mil", "er": "3.66", "frequency": "2.4"}
PERFECT |= {"feed": "1", "conductivity": "1e30"}


@pytest.mark.parametrize(
    ("typed", "amperes", "said"),
    [
        ({}, "0.87 A", "set by the feed track"),  # IPC-2221's, for 35 µm, is 0.875 and 2.39 A
        ({"feed": "1"}, "2.3 A", "set by the feed track"),
        ({"feed": "1", "through_z0": "0.25 mm"}, "0.87 A", "set by the through line"),
        ({"diameter": "30 AWG"}, "0.87 A", "set by the feed track"),
        (GOLD, "0.53 A", "set by the wire, for a rise of 10 K"),  # 23.9 mV over 44.7 mΩ
        (LONG, "0.50 A", "set by the wire, at 10 A/mm²"),
        ({"feed": ""}, "3.2 A", "in copper; the bias track is not counted"),
        (NO_FOIL, "0.52 A", "feed track, for a rise of 10 K; the foil is taken as 1/2 oz"),
        (THIN_BOARD, "0.92 A", "set by the through line, for a rise of 10 K; RF"),
        (THIN_BOARD | {"end": "ideal"}, "0.92 A", "through line, for a rise of 10 K; the bias"),
        (PERFECT, "0.12 A", "set by the wire, for a rise of 10 K"),
    ],
)
def test_the_current_limit_is_that_of_the_weakest_part(typed, amperes, said):
    cells = ask("choke", **{"diameter": "22 AWG", "frequency": "5.76"} | typed)["cells"]
    assert cells["choke.current_limit"] == amperes and said in cells["choke.current_note"]
    assert "RF current heats a thin wire too, and is not counted" in cells["choke.current_note"]


def rise_in_the_middle(amperes, line, length, conducts_heat, warming):
    """The heat equation by finite differences, with both ends at 20 °C and no other way out."""
    count, area = 99, np.pi * line.diameter**2 / 4
    second = np.eye(count, k=1) - 2 * np.eye(count) + np.eye(count, k=-1)
    conduction = conducts_heat * second / (length / (count + 1)) ** 2
    heat = (amperes / area) ** 2 / line.conductivity  # W/m³, when it is cold
    return np.linalg.solve(conduction + heat * warming * np.eye(count), np.full(count, -heat)).max()


@pytest.mark.parametrize(("diameter", "length"), [(25e-6, 0.9e-3), (50e-6, 6e-3), (0.1e-3, 40e-3)])
@pytest.mark.parametrize(
    ("metal", "conducts_heat", "warming"),  # W/(m·K), and the resistance's rise for each kelvin
    [("copper", 401, 0.0039), ("gold", 318, 0.0034), ("silver", 429, 0.0038)],
)
def test_at_its_limit_a_short_wires_middle_is_10_kelvin_above_its_ends(
    diameter, length, metal, conducts_heat, warming
):
    line = wm.Line(diameter=diameter, thickness="20 mil", er=3, foil="2 oz", conductivity=metal)
    choke = wm.design_choke(line, 10e9, end=wm.RadialStub(feed="1 mm"), length=length)
    rise = rise_in_the_middle(choke.current_limit, line, length, conducts_heat, warming)
    assert 9 < rise < 11  # real metals' Lorenz numbers are within a tenth of the ideal one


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
