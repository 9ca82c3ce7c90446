"""The first screen's line on the choke."""

import re

import pytest
from pytest import approx

from support.form import GUIDE, ask, sizes_named


def test_a_via_with_no_hole_typed_reads_as_it_is_exported():
    typed = {"end": "via", "hole": "", "built_length": "5"}
    assert ask("cut", **typed)["cells"]["cut.built.end"] == "via, hole of the wire's size"
    assert "thru_hole circle" in (text := ask("layout", format="kicad_mod", **typed)["text"])
    assert "(drill 0.254)" in text


@pytest.mark.parametrize(
    ("parts", "far_end"),
    [
        ({}, ""),
        ({"end": "via", "hole": ""}, "takes off"),  # a post is an inductance
        ({"end": "via", "hole": "1"}, "adds"),  # a wide barrel bypasses some of the wire
        ({"radius": "2.7"}, "adds"),
        ({"radius": "3.2"}, "takes off"),
        ({"end": "capacitor", "frequency": "2.4", "capacitance": "10"}, "takes off"),
    ],
)
def test_the_reasons_for_a_spacing_add_up_to_its_distance_from_the_quarter_wave(parts, far_end):
    typed = GUIDE | parts
    cells = ask("cut", **typed)["cells"] | ask("field", **typed)["cells"]
    real = 100 * (float(cells["cut.length"].split()[0]) / float(cells["field.length"]) - 1)
    why = cells["cut.why"].replace("adds ", "+").replace("takes off ", "-")
    assert sum(map(int, re.findall(r"([+-]\d+)%", why))) == approx(real, abs=0.6)
    assert ("over" if real > 0 else "under") in why or "close to" in why
    assert f"far end {far_end}" in cells["cut.why"] or not far_end
    assert "capacitive" not in why


@pytest.mark.parametrize("frequency", ["24", "47"])
@pytest.mark.parametrize("end", ["ideal", "via"])
def test_a_board_that_is_too_thick_gets_no_length_to_cut(frequency, end):
    thick = {"end": end, "thickness": "1.6", "er": "4.4", "frequency": frequency}
    field, choke = ask("field", **thick), ask("choke", **thick)
    assert not field["trusted"] and "build" not in field["cells"]["field.advice"]
    assert not choke["trusted"] and choke["cells"]["choke.advice"].endswith("about")
    assert ask("cut", **thick)["cells"]["cut.advice"].endswith("about")


@pytest.mark.parametrize(
    ("poor", "advice"),
    [
        ({"end": "capacitor", "frequency": "2.4", "capacitance": "1"}, "It would"),
        ({"radius": "2"}, "It would"),
        ({"end": "open", "stub_length": "3"}, "It would"),
        ({"end": "capacitor", "frequency": "18"}, "A 90° radial stub would"),
    ],
)
def test_the_first_screen_says_what_would_reach_20_db(poor, advice):
    reply = ask("cut", **poor)
    why = reply["cells"]["cut.why"]
    assert not reply["trusted"] and "isolates by only" in why and advice in why
    decibels, mended = re.search(r"give (\d+) dB", why)[1], poor | sizes_named(why)
    cells = ask("choke", **mended)["cells"]
    assert int(cells["choke.isolation"].removesuffix(" dB or more")) >= int(decibels) >= 20
    assert "works as it is" in cells["choke.verdict"]
    assert ask("cut", **mended | {"built_length": ""})["trusted"]


def test_a_straight_wire_follows_the_foil_the_mask_and_the_enamel():
    def gap(**more):
        return ask("methods", gap="straight", **more)["sizes"]["gap"]

    layers = [{}, {"foil": "2 oz"}, {"mask": "20 µm"}, {"mask": "20 µm", "coat": "10.5 µm"}]
    assert [gap(**each) for each in layers] == pytest.approx([35e-6, 70e-6, 15e-6, 4.5e-6])


@pytest.mark.parametrize(
    ("gap", "said"),
    [("0", "pressed down"), ("straight", "straight across the foil"), ("0.1", "0.1 mm clear")],
)
def test_the_headline_says_how_the_wire_lies(gap, said):
    assert said in ask("cut", gap=gap)["cells"]["cut.lie"]
    assert said in ask("choke", gap=gap)["cells"]["choke.lie"]
