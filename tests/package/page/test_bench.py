"""What was changed at the bench has fields of its own, and the board's fields never move."""

import re
from itertools import pairwise

import pytest
from pytest import approx

from support.form import ask

LINE = {"diameter": "28 AWG", "thickness": "30 mil", "er": "3.66", "tan_delta": "0", "foil": "1 oz"}
R = LINE | {"frequency": "5.76", "radius": "5.02", "built_length": "9.22", "export_points": "2"}
CHIP = R | {"end": "capacitor", "frequency": "2.4", "via": "0.5", "built_length": "21"}
OPEN = R | {"end": "open", "stub_width": "3.5", "stub_length": "6"}


def cells(typed):
    return ask("choke", **typed)["cells"]


HOW = "cut it back if it is longer, or extend it with soldered foil if it is shorter"
MENDS = [
    (
        R | {"radius": "6.5"},
        {"bench_radius": "5"},
        f"the stub at a radius of 5 mm (etched 6.5 mm; {HOW})",
    ),
    (R, {"bench_radius": "5.02"}, f"the stub at a radius of 5.02 mm (as etched; {HOW})"),
    (
        OPEN,
        {"bench_stub_length": "7"},
        f"the stub at a length of 7 mm (etched 6 mm; {HOW})",
    ),
    (CHIP | {"capacitance": "100"}, {"bench_capacitance": "4p3"}, "a chip of 4.3 pF ± 0.1 pF"),
    (
        R | {"built_length": "12.5"},
        {"bench_gap": "0.1"},
        "the wire at a gap of 0.1 mm (of air: use a shim, then take it out)",
    ),
    (R | {"gap": "0.3"}, {"bench_gap": "0"}, "the wire pressed down"),
    (R, {"bench_gap": "0"}, "the wire pressed down"),
    (R | {"gap": "0.3"}, {"bench_gap": "Pressed down"}, "the wire pressed down"),
    (R, {"bench_gap": "straight across the foil"}, "the wire straight across the foil"),
    (R | {"gap": "0.3"}, {"bench_gap": "Straight"}, "the wire straight across the foil"),
    # An arc of 1.2 mm over 7.2 mm is 7.72 mm long, and each joint takes two diameters.
    (
        R | {"built_length": "7.2"},
        {"bench_bow": "1.2"},
        "a wire cut to 9.00 mm, bowed 1.2 mm sideways and pressed down",
    ),
    (R, {"bench_bow": "0"}, "a wire cut to 10.5 mm, not bowed and pressed down"),
    (
        R | {"gap": "straight"},
        {"bench_diameter": "0.4"},
        "a wire of 0.4 mm bare, cut to 10.8 mm and straight across the foil",
    ),
    (
        R,
        {"bench_coat": "0.02"},
        "a wire of 28 AWG with 0.02 mm of insulation, cut to 10.5 mm and pressed down",
    ),
    (R, {"bench_coat_er": "2"}, "a wire of 28 AWG bare, cut to 10.5 mm and pressed down"),
]


@pytest.mark.parametrize(("board", "mend", "state"), MENDS)
def test_the_verdict_gives_the_state_to_reach_for_each_field_that_is_filled(board, mend, state):
    after = cells(board | mend)
    assert re.match(rf"(W|If .*, then w)ith {re.escape(state)}, it works", after["choke.verdict"])
    assert re.fullmatch(
        rf"(W|If .*, then w)ith {re.escape(state)}, they hold.", after["choke.changes"]
    )
    assert after["choke.title"] == "As mended"
    assert ask("cut", **board | mend)["cells"]["cut.built.title"].startswith("As mended")
    next_board = {name: text for name, text in cells(board).items() if ".next." in name}
    assert next_board.items() <= after.items()


@pytest.mark.parametrize(("board", "mend", "state"), MENDS)
def test_so_does_each_file(board, mend, state):
    note = f"Have {state}.".replace("±", "+/-")
    files = [ask("layout", format=x, **board | mend) for x in ("kicad_mod", "dxf", "svg")]
    for file in *files, ask("choke_touchstone", **board | mend):
        assert note in file["text"] and "as mended, not the next board" in file["text"]
        assert file["text"].isascii() and "the choke as mended" in file["holds"]


def test_a_thinner_wire_keeps_its_condition_in_the_verdict_and_the_files():
    typed = R | {"built_length": "6.5", "bench_diameter": "38 AWG"}
    # The feed track's, by IPC-2221. The wire would carry 1.7 A.
    assert cells(typed)["choke.verdict"].startswith("If the bias is under 0.87 A, then with a")
    assert ask("cut", **typed)["cells"]["cut.built.title"].endswith("bias is under 0.87 A")
    assert "if the bias is under 0.87 A" in ask("layout", format="kicad_mod", **typed)["text"]


def test_a_bowed_chokes_touchstone_gives_the_wires_length():
    text = ask("choke_touchstone", **R | {"built_length": "7.2", "bench_bow": "1.2"})["text"]
    sizes = dict(re.findall(r"! (\w+) = (\S+) m", text))
    assert (sizes["length"], sizes["bow"]) == ("0.0072", "0.0012")
    assert float(sizes["wire_length"]) == approx(7.722e-3, rel=2e-3)


def test_the_lines_files_hold_the_wire_that_is_on_the_board():
    for task in "spice", "line_touchstone":
        assert "diameter = 0.0002 m" in ask(task, **R, bench_diameter="0.2")["text"]
        assert "diameter = 0.00032" in ask(task, **R, bench_diameter="0.2", length="9")["text"]


@pytest.mark.parametrize("hole", ["", "auto"])
@pytest.mark.parametrize("end", ["via", "capacitor"])
def test_a_thinner_wire_leaves_every_pad_and_hole_as_it_was_etched(end, hole):
    board = CHIP | {"end": end, "hole": hole, "via": hole, "diameter": "20 AWG", "capacitance": "4"}
    before, after = (
        re.findall(
            r'\(pad "\d" \w+ \w+ (.*?)\(layers', ask("layout", format="kicad_mod", **x)["text"]
        )
        for x in (board, board | {"bench_diameter": "36 AWG"})
    )
    assert before == after and any("drill" in pad for pad in after)
    echo = ask("section_echoes", **board, bench_diameter="36 AWG")["understood"]
    assert echo.get("hole", "") == ("= 1 mm" if hole else "")


@pytest.mark.parametrize(
    ("typed", "field"),
    [
        ({"bench_gap": "high"}, "bench_gap"),
        ({"bench_gap": "1", "lid": "1"}, "bench_gap"),
        ({"bench_diameter": "2", "lid": "1"}, "bench_diameter"),
        ({"bench_diameter": "90"}, "bench_diameter"),
        ({"bench_bow": "10"}, "bench_bow"),
        ({"bench_radius": "0.5"}, "bench_radius"),
        ({"bench_through_width": "0"}, "bench_through_width"),
        ({"end": "via", "bench_diameter": "22 AWG"}, "bench_diameter"),
        ({"end": "via", "hole": "", "bench_diameter": "26 AWG"}, "bench_diameter"),
        ({"bench_diameter": "2.6"}, "bench_diameter"),
        ({"end": "open", "stub_width": "0.5", "bench_diameter": "20 AWG"}, "bench_diameter"),
        ({"built_length": "2", "bench_diameter": "1"}, "bench_diameter"),
        ({"feed": "1.5", "bench_radius": "1.2"}, "bench_radius"),
        ({"built_length": "12.5 mm (was 9.22 mm)"}, "built_length"),
        ({"diameter": "36 AWG (was 26)"}, "diameter"),
    ],
)
def test_a_change_that_cannot_be_is_refused(typed, field):
    assert list(ask("choke", **R | typed)["errors"]) == [field]


def test_they_are_echoed_and_questioned_as_any_other_field():
    typed = R | {"bench_diameter": "36", "bench_gap": "0", "bench_bow": "40 mil"}
    echoes = ask("section_echoes", **typed)
    assert echoes["doubts"]["bench_diameter"][0] == "36 AWG"
    assert [echoes["briefs"][name] for name in ("bench_gap", "bench_bow")] == ["none", "1.016 mm"]
    assert ask("with_units", **R, bench_diameter="0.2")["texts"]["bench_diameter"] == "0.2 mm"


def test_a_change_in_question_hedges_the_verdict_but_not_the_next_board():
    reply = ask("choke", **R, bench_bow="0.05")
    assert reply["cells"]["choke.verdict"].startswith("By a rough guide") and reply["trusted"]


def test_the_field_of_another_far_end_is_no_mend():
    assert cells(R | {"bench_capacitance": "1"}) == cells(R)


def test_a_hole_left_blank_is_the_first_wires_size_once_another_goes_through_it():
    typed = R | {"end": "via", "built_length": "6.6", "bench_diameter": "38 AWG"}
    blank, given = (cells(typed | {"hole": hole}) for hole in ("", "0.321094 mm"))
    for name in "choke.centre", "choke.short_frequency", "choke.hole":
        assert blank[name] == given[name]


def test_without_a_spacing_they_have_no_effect_and_say_so():
    design = R | {"built_length": ""}
    assert cells(design | {"bench_gap": "0.2"}) == cells(design)
    echoes = ask("section_echoes", **design, bench_gap="0.2")
    assert "spacing" in echoes["understood"]["bench_gap"] and "bench_gap" not in echoes["briefs"]


@pytest.mark.parametrize("text", ["5.02 nom.", "5.02 mm nom. ", "5.02 NOM", "nominal 5.02 mm"])
def test_a_nominal_size_is_the_verdicts_condition_however_it_is_typed(text):
    assert "has a stub radius of 5.02 mm, it" in cells(R | {"radius": text})["choke.verdict"]


@pytest.mark.parametrize(
    ("spacing", "bow", "is_checked"),
    [("7.2", "1.2", True), ("7.2", "3", False), ("24", "4", False), ("4.5", "1", False)],
)
def test_a_bow_unlike_those_that_were_checked_is_a_rough_guide(spacing, bow, is_checked):
    verdict = cells(R | {"built_length": spacing, "bench_bow": bow})["choke.verdict"]
    assert verdict.startswith("By a rough guide") != is_checked


def test_a_spacing_typed_for_the_exports_drops_the_mend_but_keeps_the_etched_through_line():
    typed = R | {"length": "8", "bench_gap": "0.1", "bench_through_width": "2"}
    text = ask("choke_touchstone", **typed)["text"]
    assert "through_width = 0.002 m" in text and "gap = 0 m" in text


def test_no_line_of_a_dxf_passes_255_characters_and_no_word_is_lost():
    typed = R | {"bench_radius": "5.55", "bench_bow": "1.25", "bench_gap": "0.125"}
    typed |= {"bench_diameter": "0.1625", "bench_coat": "0.0125", "end": "open"}
    typed |= {"stub_length": "6.125", "bench_stub_length": "6.875"}
    rows = ask("layout", format="dxf", **typed)["text"].splitlines()
    comments = " ".join(text for code, text in pairwise(rows) if code == "999")
    assert max(map(len, rows)) <= 255 < len(comments[comments.index("At the bench") :])
    assert comments.endswith("(of air: use a shim, then take it out).")
