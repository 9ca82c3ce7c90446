"""Each file says whether it holds a choke as built or a design, in its name and inside."""

import re

import pytest

import wire_microstrip as wm
from support.form import ask

BOARD = {"diameter": "30 AWG", "thickness": "20 mil", "er": "3.55", "tan_delta": "0.0027"}
TYPED = BOARD | {"frequency": "10.368", "export_points": "2"}
CASES = [
    ("", "5.14mm", "as designed, with a spacing of 5.14 mm"),
    ("3.5", "3.50mm-as-built", "as built, with a spacing of 3.50 mm, and not the next board"),
    ("5.1", "5.10mm-as-built", "as built, with a spacing of 5.10 mm, and not the next board"),
    ("5.14", "5.14mm-as-built", "as built, with a spacing of 5.14 mm"),
    ("202 mil", "5.13mm-as-built", "as built, with a spacing of 5.13 mm"),
]


@pytest.mark.parametrize(("built", "ending", "words"), CASES)
def test_on_the_page(built, ending, words):
    typed, stem = TYPED | {"built_length": built}, "wire-choke-10.368GHz-radial"
    files = {
        **{
            f"right-{ending}.{x}": ask("layout", format=x, **typed)
            for x in ("kicad_mod", "dxf", "svg")
        },
        f"{ending}.s2p": ask("choke_touchstone", **typed),
        f"{ending}.s3p": ask("bias_touchstone", **typed),
    }
    for name, file in files.items():
        assert (file["name"], file["holds"]) == (f"{stem}-{name}", f"It holds the choke {words}.")
        assert words.partition(", with")[0] in file["text"]
    assert words in ask("choke", **typed)["cells"]["choke.files"]
    assert all(words in ask(task, **typed)["holds"] for task in ("spice", "line_touchstone"))


@pytest.mark.parametrize(
    ("length", "lines"),
    [
        (None, ["As designed", "Spacing 5.14 mm"]),
        ("3.5 mm", ["As built, not the next board", "Spacing 3.50 mm"]),
    ],
)
def test_on_the_fabrication_layer_and_the_printed_layout(length, lines):
    line, end = wm.Line(**BOARD, foil="1 oz"), wm.RadialStub(feed="0.25 mm")
    choke = wm.design_choke(line, "10.368 GHz", end=end, length=length)
    assert re.findall(r'fp_text user "(.*?)".*F\.Fab', wm.choke_kicad(choke))[:2] == lines
    assert re.findall(">([^<]+)</text>", wm.choke_svg(choke))[1:] == lines


def test_a_spacing_typed_for_the_exports_names_the_file():
    file = ask("choke_touchstone", **TYPED, end="ideal", built_length="3.5", length="20")
    assert file["name"] == "wire-choke-10.368GHz-ideal-20.0mm.s2p"
    assert "typed here, 20.0 mm" in file["holds"]
    file = ask("bias_touchstone", **TYPED, length="20")
    assert "built" not in file["name"] + file["text"] and "typed for this file" in file["text"]


def test_the_pads_and_a_symbol_stand_beside_the_download():
    said = ask("choke", end="capacitor")["cells"]["choke.pads"]
    assert "1 line, 2 bias, 3 ground" in said and "Conn_01x03" in said


def test_a_poor_stub_at_its_own_match_is_not_the_next_board():
    matching = ask("choke", **TYPED, radius="2.2")["cells"]["choke.length"].partition(" (")[0]
    file = ask("layout", format="kicad_mod", **TYPED, radius="2.2", built_length=matching)
    assert file["name"].endswith("-as-built.kicad_mod") and "not the next board" in file["holds"]
