"""Sentences and figures that a builder acts on, each held against what it claims."""

import math
import re
from itertools import product

import pytest
from pytest import approx

import wire_microstrip as wm
from support.form import MARKUP, ask, sizes_named
from wire_microstrip._choke.cut import Cut

# The guide's design, on a thicker board.
THICK = wm.WIRES["32 AWG enamelled, single build"].inputs | wm.LAMINATES["RO4003C"].inputs
THICK |= {"thickness": "60 mil", "frequency": "10.368"}


def gigahertz(text):
    sizes = {"GHz": 1, "MHz": 1e-3}
    return [float(x) * sizes[unit] for x, unit in re.findall(r"([\d.]+) ([GM]Hz)", text)]


ENDS_AND_TRACKS = [
    *({"end": end} for end in ("radial", "open", "capacitor")),
    {"feed": "1"},
    {"feed": "2"},
    {"feed": "3", "diameter": "20 AWG"},
]


def assert_works_and_is_the_next_board(typed):
    first, section = ask("cut", **typed), ask("choke", **typed)
    assert "works" in section["cells"]["choke.verdict"]
    assert first["trusted"] and section["trusted"] and section["next"] is None
    assert section["cells"]["choke.next.length"].startswith(section["cells"]["choke.built"])
    assert "not the next board" not in ask("layout", format="kicad_mod", **typed)["holds"]
    return section["cells"]


@pytest.mark.parametrize("parts", ENDS_AND_TRACKS)
def test_where_only_three_quarters_of_a_wave_isolate_that_choke_is_named(parts):
    typed = THICK | parts
    advice = ask("cut", **typed)["cells"]["cut.why"].partition("We found no")[2]
    typed |= sizes_named(advice)
    cells = assert_works_and_is_the_next_board(typed)
    assert cells["choke.isolation"].startswith(re.search(r"give (?:roughly )?(\d+ dB)", advice)[1])
    assert gigahertz(advice) == approx(gigahertz(cells["choke.band"]), rel=0.012)
    assert typed["built_length"].replace(" ", "") in ask("layout", **typed)["name"]
    condition = f"If the bias is under {cells['choke.current_limit']}, narrow"
    assert (condition in advice) == (typed.get("feed") != parts.get("feed"))


@pytest.mark.parametrize("parts", ENDS_AND_TRACKS)
def test_and_it_is_the_next_board_of_one_that_fails(parts):
    typed = THICK | parts | {"built_length": "4"}
    before = ask("choke", **typed)
    cells = assert_works_and_is_the_next_board(typed | before["next"]["inputs"])
    assert before["cells"]["choke.next.length"].startswith(cells["choke.built"])
    note = before["cells"]["choke.next.note"]
    assert gigahertz(note) == approx(gigahertz(cells["choke.band"]), rel=0.012)


@pytest.mark.parametrize("mil", ["60", "75", "90"])
@pytest.mark.parametrize("half_waves", [1, 2, 3])
def test_no_next_board_that_fails_is_offered_beside_a_choke_that_works(mil, half_waves):
    typed = THICK | {"thickness": f"{mil} mil"}
    cells = ask("choke", **typed)["cells"]
    first, second = (float(cells[f"choke.{x}length"].split()[0]) for x in ("", "three_quarter_"))
    typed["built_length"] = f"{first + half_waves * (second - first):.4g}"
    reply = ask("choke", **typed)
    if "works" in reply["cells"]["choke.verdict"] and reply["next"]:
        assert "works" in ask("choke", **typed | reply["next"]["inputs"])["cells"]["choke.verdict"]
    assert mil != "60" or "works" in reply["cells"]["choke.verdict"]


def test_where_no_design_is_found_it_says_what_was_tried_and_none_works():
    line = wm.Line(diameter="20 AWG", thickness="3 mm", er=10.2, foil="1 oz")
    design = wm.design_choke(line, 10e9, end=wm.RadialStub(feed="0.25 mm"))
    tried = "a 90° radial stub and an open stub, at 1/4 and 3/4 wave, with tracks down to 0.15 mm"
    assert f"no choke that reaches 20 dB here. We tried {tried}" in design.warnings[-1]
    wavelength = design.analysis.propagation.wavelength
    for share, feed in product(range(60, 150, 10), (0.15e-3, 0.25e-3)):
        size = design.end.radius * share / 100
        for end in wm.RadialStub(90, size, feed), wm.OpenStub(2e-3, size, feed):
            cut = Cut.of(design.analysis, 50, end, wavelength)
            assert not any(cut.with_spacing(wavelength * n / 50).works for n in range(5, 51))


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


def test_a_via_with_no_hole_typed_reads_as_it_is_exported():
    typed = {"end": "via", "hole": "", "built_length": "5"}
    assert ask("cut", **typed)["cells"]["cut.built.end"] == "via, hole of the wire's size"
    assert "thru_hole circle" in (text := ask("layout", format="kicad_mod", **typed)["text"])
    assert "(drill 0.254)" in text


HIGH_ER = wm.LAMINATES["RT/duroid 6010.2LM"].inputs | {"thickness": "25 mil"}


@pytest.mark.parametrize("gap", ["0", "straight"])
@pytest.mark.parametrize("build", ["single", "heavy"])
def test_an_enamelled_gauge_is_listed_and_used_as_it_is_sold(build, gap):
    typed = HIGH_ER | wm.WIRES[f"26 AWG enamelled, {build} build"].inputs | {"gap": gap}
    reply = ask("synthesis", **typed)
    assert len(reply["rows"]) == 3
    for (name, _, ohms), use in zip(reply["rows"][1:], reply["uses"][1:], strict=True):
        inputs = use["inputs"]
        sold = wm.Line(**typed | wm.WIRES[name].inputs, foil="1 oz")
        assert build in name and ohms == f"{wm.analyze(sold, 11e9).field.z0:.1f} Ω"
        assert ohms == f"{ask('field', **typed | inputs)['cells']['field.z0']} Ω"


def test_insulation_that_is_no_presets_is_kept():
    reply = ask("synthesis", **HIGH_ER, diameter="30 AWG", coat="0.12", coat_er="2.7")
    assert all(list(use["inputs"]) == ["diameter"] for use in reply["uses"])
    assert "keep the insulation wall that is typed, 0.12 mm" in reply["warnings"][-1]


@pytest.mark.parametrize("build", ["single", "heavy"])
def test_the_exact_wire_stays_of_its_build_however_often_it_is_used(build):
    typed = wm.WIRES[f"32 AWG enamelled, {build} build"].inputs | {"frequency": ""}
    for ohms in 160, 130, 100, 180, 75, 60, 120:
        reply = ask("synthesis", **typed, z0=str(ohms))
        assert reply["rows"][1:] and all(build in name for name, _, _ in reply["rows"][1:])
        typed |= reply["uses"][0]["inputs"]
        assert ask("field", **typed)["cells"]["field.z0"] == f"{ohms:.1f}"


def test_past_the_thickest_enamelled_gauge_it_says_that_the_wall_is_kept():
    reply = ask("synthesis", **wm.WIRES["24 AWG enamelled, single build"].inputs, z0="35")
    assert "keep the insulation wall that is typed, 0.015 mm" in reply["warnings"][-1]


GUIDE = THICK | {"thickness": "20 mil"}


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


def test_the_worked_steps_say_why_the_notes_figures_differ_from_ours():
    ours = {row[0]: row[2] for rows in ask("methods")["steps"].values() for row in rows}
    method_2 = ask("methods")["cells"]["capacitance.vf"]
    figures = f"{method_2}, {ours['Flat strip, VF']} and {ours['Air gap, VF'].lstrip('+')}"
    assert f"0.745, 0.77 and 9% where these steps give {figures}" in MARKUP
