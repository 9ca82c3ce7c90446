"""Sentences and figures that a builder acts on, each held against what it claims."""

import re

import pytest
from pytest import approx

import wire_microstrip as wm
from support.form import ask, sizes_named

# The guide's design, on a thicker board.
THICK = wm.WIRES["32 AWG enamelled, single build"].inputs | wm.LAMINATES["RO4003C"].inputs
THICK |= {"thickness": "60 mil", "frequency": "10.368"}


def gigahertz(text):
    sizes = {"GHz": 1, "MHz": 1e-3}
    return [float(x) * sizes[unit] for x, unit in re.findall(r"([\d.]+) ([GM]Hz)", text)]


@pytest.mark.parametrize("end", ["radial", "open", "capacitor"])
@pytest.mark.parametrize("built", ["", "4"])
def test_where_only_three_quarters_of_a_wave_isolate_that_choke_is_named(end, built):
    typed = THICK | {"end": end, "built_length": built}
    advice = ask("cut", **typed)["cells"]["cut.why"].partition("No 1/4-wave choke reaches")[2]
    typed |= sizes_named(advice)
    cells = ask("choke", **typed)["cells"]
    assert "works" in cells["choke.verdict"]
    assert cells["choke.isolation"].startswith(re.search(r"gives (?:roughly )?(\d+ dB)", advice)[1])
    assert gigahertz(advice) == approx(gigahertz(cells["choke.band"]), rel=0.012)
    spacing = typed["built_length"].replace(" ", "")
    file = ask("layout", format="kicad_mod", **typed)
    assert spacing in file["name"] and "not the next board" not in file["holds"]
    assert cells["choke.next.note"].endswith("make the next board like it.")


def test_where_no_size_is_said_to_isolate_none_does():
    line = wm.Line(diameter="20 AWG", thickness="3 mm", er=10.2, foil="1 oz")
    design = wm.design_choke(line, 10e9, end=wm.RadialStub(feed="0.25 mm"))
    assert "No size reaches 20 dB" in design.warnings[-1]
    cut, wavelength = design._cut, design.analysis.propagation.wavelength
    for share in range(60, 150, 5):
        end = wm.RadialStub(90, design.end.radius * share / 100, "0.25 mm")
        resized = cut.mended(cut.analysis, end, 0)
        assert not any(resized.with_spacing(wavelength * n / 50).works for n in range(5, 51))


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
