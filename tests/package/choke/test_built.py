"""A choke that is built stands beside the next board, and no third one is shown."""

import re

import pytest

import wire_microstrip as wm
from support.form import ask, ask_swept

LINE = {"diameter": "28 AWG", "thickness": "30 mil", "er": "3.66", "tan_delta": "0", "foil": "1 oz"}
DESIGN = LINE | {"frequency": "5.76"}
TYPED = DESIGN | {"radius": "4.27", "built_length": "6.9"}
FIT = {"piece": "choke", "vary": "er"}


def figures(cells, *names):
    return [re.search(r"[\d.]+ mm", cells[name])[0] for name in names]


def test_on_the_page():
    first, panel = ask("cut", **TYPED), ask("choke", **TYPED)
    cells = first["cells"] | panel["cells"]
    for names in (
        ("cut.built.length", "cut.built.end", "cut.built.piece"),
        ("choke.built", "choke.stub_radius", "choke.piece"),
    ):
        assert figures(cells, *names) == ["6.90 mm", "4.27 mm", "8.18 mm"]
    for names in (
        ("cut.length", "cut.end", "cut.piece"),
        ("choke.next.length", "choke.next.stub_radius", "choke.next.piece"),
    ):
        assert figures(cells, *names) == ["9.22 mm", "5.02 mm", "10.5 mm"]
    assert first["trusted"] and panel["trusted"]
    assert [name for name, text in cells.items() if "9.80" in text] == ["choke.length"]
    assert not any("11.1 mm" in text for text in cells.values())


def test_in_print_and_after_a_fit():
    end = wm.RadialStub(90, "4.27 mm", "0.25 mm")
    choke = wm.design_choke(wm.Line(**LINE), 5.76e9, end=end, length="6.9 mm")
    for row in (
        r"Copper spacing +6\.90 mm +9\.22 mm \+/- 2%",
        r"Far end .*4\.27 mm .*5\.02 mm",
        r"Wire to cut +8\.18 mm +10\.5 mm",
        r"Right spacing for this end +9\.80 mm",
    ):
        assert re.search(f"^{row}", str(choke), re.MULTILINE)
    piece = wm.suggest_piece(wm.Line(**LINE), "3 GHz")
    measured = {"piece_length": f"{piece.length} m", "notch": f"{piece.notches[0]} Hz", "hole": ""}
    cells = ask("measurement", **TYPED | measured)["cells"]
    names = [f"measurement.{x}.{y}" for y in ("spacing", "end", "piece") for x in ("built", "next")]
    assert figures(cells, *names, "measurement.cut") == [
        f"{mm} mm" for mm in ("6.90", "9.22", "4.27", "5.02", "8.18", "10.5", "9.80")
    ]


@pytest.mark.parametrize("through", ["70.71", "47.31", "60", "75 ohms", "1.2 mm"])
def test_the_next_board_has_the_through_line_that_was_typed(through):
    typed = TYPED | FIT | {"through_z0": through, "notch": "11.9"}
    assert (typed | ask("choke", **typed)["next"]["inputs"])["through_z0"] == through
    fit = ask_swept(**typed)
    adopted = typed | fit["adopt"]["inputs"]
    assert (
        ask("choke", **adopted)["cells"]["choke.through_width"]
        == (ask("choke", **typed)["cells"]["choke.through_width"])
    )
    again = adopted | ask("measurement", **adopted | {"notch": "11.7"})["adopt"]["inputs"]
    assert (typed | fit["next"]["inputs"])["through_z0"] == through
    for each in adopted, again:
        assert (each | ask("choke", **each)["next"]["inputs"])["through_z0"] == through


def test_the_note_names_all_that_the_next_board_changes_or_keeps():
    typed = DESIGN | {"end": "capacitor", "frequency": "2.4", "built_length": "21"}
    typed |= {"capacitance": "100", "bench_gap": "0.1 mm", "through_z0": "60"}
    assert re.fullmatch(
        r"This is now the next board\. It changes the spacing from 21\.0 mm to [\d.]+ mm, "
        r"the chip from 100 pF ± 5% to [\d.]+ pF ± 0\.1 pF and the wire's lie from 0\.1 mm clear "
        r"of the board to pressed down\. It keeps the far end \(0402 capacitor\), the plated hole "
        r"\(0\.300 mm\), the feed track \(0\.25 mm\), the wire \(0\.321 mm\), the through line "
        r"\(60 Ω\) and the rest as typed\. The next board keeps a through line of 60 Ω, .*",
        ask("choke", **typed)["next"]["note"],
    )


def test_where_no_chip_will_do_the_next_board_has_the_stub():
    typed = DESIGN | {"end": "capacitor", "frequency": "10.368", "built_length": "4.5"}
    reply = ask("choke", **typed, angle="60")
    assert "far end from 0402 capacitor to 90° radial stub" in reply["next"]["note"]
    fresh = ask("cut", **typed | {"angle": "60"} | reply["next"]["inputs"])
    assert fresh["trusted"] and fresh["cells"]["cut.length"] == reply["cells"]["choke.next.length"]


def test_where_no_board_will_do_each_place_says_so():
    typed = TYPED | {"thickness": "3", "er": "10.2", "frequency": "10.368", "radius": "2"}
    first, panel = ask("cut", **typed), ask("choke", **typed)
    assert not first["trusted"] and not panel["trusted"]
    assert "reaches 20 dB here" in first["cells"]["cut.why"] == panel["cells"]["choke.next.note"]


def test_a_fit_that_differs_is_raised_with_no_built_choke_too():
    typed = DESIGN | {"piece_length": "50", "notch": "2.2"}
    fit = ask("measurement", **typed)
    assert fit["differs"]
    adopted = typed | fit["adopt"]["inputs"]
    assert not ask("measurement", **adopted)["differs"]


@pytest.mark.parametrize(("radius", "is_said"), [("3", True), ("", False)])
def test_the_note_says_that_a_typed_size_is_left_to_the_page(radius, is_said):
    offer = ask("choke", **TYPED | {"radius": radius})["next"]
    assert offer["inputs"]["radius"] == ""
    assert ("size is now blank" in offer["note"]) == is_said
