"""A choke's figures as text: their digits, their units, and the notches that are listed."""

import math
import re

import pytest
from pytest import approx

import wire_microstrip as wm
from support.form import GUIDE, THICK, ask, gigahertz


@pytest.mark.parametrize("radius", [f"{2.6 + 0.04 * n:.2f}" for n in range(24)])
def test_a_band_as_shown_holds_the_frequency_just_where_the_real_one_does(radius):
    board = {"diameter": "30 AWG", "thickness": "20 mil", "er": "3.55", "tan_delta": "0"}
    spacing = f"{float(radius) + 3.6:.2f}"
    cells = ask("choke", **board, frequency="10.368", radius=radius, built_length=spacing)["cells"]
    end = wm.RadialStub(90, f"{radius} mm", "0.25 mm")
    choke = wm.design_choke(
        wm.Line(**board, foil="1 oz"), 10.368e9, end=end, length=f"{spacing} mm"
    )
    for name in "band", "isolation_band":
        if band := getattr(choke, name):
            low, high = gigahertz(cells[f"choke.{name}"])
            assert (low <= 10.368 <= high) == (band[0] <= 10.368e9 <= band[1])


def test_an_edge_gets_the_digit_that_it_needs():
    board = {"diameter": "30 AWG", "thickness": "20 mil", "er": "3.55", "frequency": "10.368"}
    bands = [
        ask("choke", **board, radius=f"{3.4 + 0.02 * n:.2f}")["cells"]["choke.isolation_band"]
        for n in range(20)
    ]
    highs = {gigahertz(band)[1] for band in bands if "GHz" in band}
    assert min(highs) == approx(10.4, abs=0.03) and 11 in highs


@pytest.mark.parametrize(
    "typed",
    [{"radius": "60"}, THICK, THICK | {"built_length": "160"}, {"end": "via", "hole": "99"}],
)
def test_with_the_switch_on_mil_no_sentence_is_in_mm_alone(typed):
    reply = ask("choke", **typed, unit="mil")
    said = [*reply["warnings"], *reply["cells"].values()]
    assert reply["warnings"] and not [text for text in said if re.search(r"\d mm(?!\))", text)]


@pytest.mark.parametrize("unit", ["mm", "mil"])
@pytest.mark.parametrize("megahertz", [50, 144, 435, 520, 1296])
@pytest.mark.parametrize("wire", ["32 AWG", "44 AWG"])
def test_the_spacing_and_the_wire_to_cut_always_differ_by_the_overlaps(wire, megahertz, unit):
    typed = GUIDE | {"end": "capacitor", "frequency": f"{megahertz} MHz", "unit": unit}
    typed |= {"diameter": wire}
    line = wm.Line(diameter=wire, thickness="20 mil", er=3.55)
    design, footprint = ask("choke", **typed), ask("layout", format="kicad_mod", **typed)["text"]
    [drawn] = (span["size"] for span in design["drawing"]["spans"] if span["name"] == "spacing")
    typed["built_length"] = drawn
    first, built = ask("cut", **typed)["cells"], ask("choke", **typed)["cells"]
    pairs = [
        (design["cells"]["choke.length"], design["cells"]["choke.piece"]),
        (drawn, design["cells"]["choke.piece"]),
        re.search(r'Spacing (\S+ mm)".*?cut to (\S+ mm)', footprint, re.DOTALL).groups(),
        *((first[f"cut.{x}length"], first[f"cut.{x}piece"]) for x in ("", "built.")),
        (built["choke.built"], built["choke.piece"]),
        (built["choke.next.length"], built["choke.next.piece"]),
    ]
    for pair in pairs:
        spacing, piece = (
            float(text.split()[0]) * {"mm": 1e-3, "mil": 25.4e-6}[text.split()[1]] for text in pair
        )
        assert piece - spacing == approx(4 * line.diameter, rel=1 / 3), pair


@pytest.mark.parametrize("end", [wm.RadialStub(90, "2.96 mm", "0.25 mm"), wm.Via(), None])
def test_a_longer_choke_lists_the_notch_nearest_below_its_band(end):
    line = wm.Line(**{name: THICK[name] for name in THICK.keys() - {"frequency"}}, foil="1 oz")
    choke = wm.design_choke(line, "10.368 GHz", end=end, length="15.2 mm")
    curve = list(zip(choke.frequencies, map(abs, choke.s21), strict=True))
    threes = zip(curve, curve[1:], curve[2:], strict=False)
    *_, nearest = (b[0] for a, b, c in threes if a[1] > b[1] < c[1] and b[0] < choke.band[0])
    [row] = (row for row in str(choke).splitlines() if row.startswith("Notch below the band"))
    assert gigahertz(row) == approx([nearest / 1e9], rel=2e-3)


def test_the_page_lists_it_too_but_not_for_a_quarter_wave():
    typed = THICK | {"radius": "2.96", "built_length": "15.2"}
    cells = ask("choke", **typed)["cells"]
    file = ask("choke_touchstone", **typed, export_start="6", export_stop="8")["text"]
    fine = wm.read_touchstone(file)
    deepest = fine.frequencies[abs(fine.s21).argmin()] / 1e9
    assert gigahertz(cells["choke.notch_below"]) == approx([deepest], abs=0.01)
    depth = -20 * math.log10(abs(fine.s21).min())
    assert cells["choke.notch_below_note"] == f"about {depth:.0f} dB deep"
    assert not ask("choke", **GUIDE, built_length="5")["cells"]["choke.notch_below"]


def test_a_band_of_isolation_says_that_it_leaves_out_the_pick_up():
    typed = {"diameter": "30 AWG", "thickness": "25 mil", "er": "10.2", "frequency": "13"}
    cells = ask("choke", **typed, feed="0.4")["cells"]
    low, high = gigahertz(cells["choke.isolation_band"])
    assert low < 13 < high and int(cells["choke.isolation"].split()[0]) < 20
    assert cells["choke.isolation_band_note"] == "leaves out the track's pick-up"
    assert ask("choke", feed="")["cells"]["choke.isolation_band_note"] == ""


@pytest.mark.parametrize(("end", "has_a_track"), [(wm.RadialStub(), True), (wm.Via(), False)])
def test_the_notches_are_said_to_be_for_a_track_with_nothing_on_it(end, has_a_track):
    choke = wm.design_choke(wm.Line(diameter="10 mil", thickness="25 mil", er=2.2), 11e9, end=end)
    for said in str(choke), ask("choke", end=end._key)["cells"]["choke.low_notch_note"]:
        assert ("nothing on it, and a bypass moves them" in said) == has_a_track
