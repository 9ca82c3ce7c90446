"""What a mend needs of the board: said first, said everywhere, and drawn."""

import math
import re

import pytest
from pytest import approx

import wire_microstrip as wm
from support.form import advice_in, ask, with_first_mend

BOARD = {"thickness": "30 mil", "er": "3.66", "foil": "1 oz"}
DRAIN = BOARD | {"diameter": "20 AWG", "gap": "straight"}
P = DRAIN | {"frequency": "1296 MHz", "end": "capacitor", "capacitance": "11", "case": "0805"}
P |= {"via": "auto", "feed": "2", "built_length": "29.3"}
R = BOARD | {"diameter": "28 AWG", "frequency": "5.76", "radius": "3.5", "built_length": "9.22"}
OPEN = R | {"end": "open", "stub_width": "3.5", "stub_length": "4.5"}
CLEARANCE = 4 * 0.762e-3  # what the footprint gives a pour
FOR_THE_BOW = "the board is bare of copper for 13 mm to one side of the wire"  # 9.6 + 3.05 mm
FOR_THE_FOIL = "the board is bare of copper for 4.6 mm beyond the stub as etched"  # 1.5 + 3.05 mm


def extent(points):
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


@pytest.mark.parametrize(("typed", "condition"), [(P, FOR_THE_BOW), (R, FOR_THE_FOIL)])
def test_it_leads_the_offer_the_verdict_and_the_files_notes(typed, condition):
    assert advice_in(ask("choke", **typed))[0].startswith(f"If {condition}, ")
    mended = with_first_mend(typed) | {"export_points": "2"}
    assert ask("choke", **mended)["cells"]["choke.verdict"].startswith(f"If {condition}, then with")
    assert ask("cut", **mended)["cells"]["cut.built.title"] == f"As mended, if {condition}"
    files = [ask("layout", format=kind, **mended) for kind in ("kicad_mod", "dxf", "svg")]
    for file in *files, ask("choke_touchstone", **mended):
        assert f"At the bench, if {condition}:" in file["text"]


def test_a_program_is_told_too():
    chip = wm.Capacitor("11 pF", case="0805", via="auto", feed="2 mm")
    choke = wm.design_choke(wm.Line(**DRAIN), "1296 MHz", end=chip, length="29.3 mm")
    first = choke.mends[0]
    assert first.steps.startswith(f"if {FOR_THE_BOW}, fit") and first.choke.bow == approx(9.6e-3)
    assert f"\nIf {FOR_THE_BOW}, fit" in str(choke) and choke.bow == 0


def test_each_of_several_conditions_is_given():
    typed = R | {"bench_radius": "5", "bench_bow": "1", "bench_diameter": "30 AWG"}
    assert ask("choke", **typed)["cells"]["choke.verdict"].startswith(
        f"If {FOR_THE_FOIL}, and if the board is bare of copper for 4.1 mm to one side of the "
        "wire, and if the bias is under 0.87 A, then with the stub"
    )


def test_a_stub_that_is_cut_back_needs_no_room():
    reply = ask("choke", **with_first_mend(R | {"radius": "6.5"}))
    assert "bare" not in reply["cells"]["choke.verdict"] and not reply["drawing"]["rooms"]


@pytest.mark.parametrize(("side", "sign"), [("right", -1), ("left", 1)])
@pytest.mark.parametrize("depth", [0.5e-3, 9.6e-3, 20e-3])
def test_the_bow_and_its_room_are_drawn_away_from_the_feed(depth, side, sign):
    drawing = ask("choke", **P, bench_bow=f"{depth} m", feed_side=side)["drawing"]
    radius, [room] = 0.406e-3, drawing["rooms"]
    wire, room = ([(sign * x, y) for x, y in each] for each in (drawing["wire"], room))
    assert max(wire) == approx((depth + radius, 29.3e-3 / 2), rel=1e-3)
    assert extent(room) == approx((radius, 0, radius + depth + CLEARANCE, 29.3e-3), rel=1e-3)
    assert sign * drawing["bounds"][1 + sign] == approx(extent(room)[2]) or depth < 1e-3


def test_the_wire_that_is_drawn_is_as_long_as_the_wire_to_cut():
    reply = ask("choke", **P, bench_bow="9.6")
    wire = reply["drawing"]["wire"]
    around = sum(map(math.dist, wire, wire[1:] + wire[:1]))
    piece = float(reply["cells"]["choke.piece"].split()[0]) / 1e3
    assert around / 2 - 0.812e-3 == approx(piece, rel=0.01)


@pytest.mark.parametrize(
    "typed",
    [R | {"bench_radius": size} for size in ("2.5", "5", "9")]
    + [OPEN | {"bench_stub_length": "7"}],
)
def test_the_bias_track_stays_as_it_was_etched(typed):
    def track_ends(inputs):
        _, pad = ask("choke", **inputs)["drawing"]["copper"]
        return [x for x, y in pad if y == approx(9.22e-3) and x > 2e-3]

    etched = {name: text for name, text in typed.items() if not name.startswith("bench_")}
    assert track_ends(typed) == track_ends(etched) != []


def test_foil_that_covers_the_tracks_end_leaves_a_plain_sector():
    _, (apex, *rim) = ask("choke", **R, angle="200", bench_radius="9")["drawing"]["copper"]
    assert [math.dist(apex, point) for point in rim] == approx([9e-3] * len(rim))


@pytest.mark.parametrize("typed", [R | {"bench_radius": "5"}, OPEN | {"bench_stub_length": "6"}])
def test_the_foils_room_gives_it_the_clearance_of_a_pour(typed):
    reply = ask("choke", **typed)
    [room], (_, pad) = reply["drawing"]["rooms"], reply["drawing"]["copper"]
    left, _, _, bottom = extent(pad)
    assert extent(room)[::3] == approx((left - CLEARANCE, bottom + CLEARANCE))
    assert re.match(f"(By a rough guide, i|I)f {FOR_THE_FOIL}", reply["cells"]["choke.verdict"])


@pytest.mark.parametrize(("radius", "needs_foil"), [("5", True), ("3", False), ("3.5", False)])
def test_the_sheet_and_the_files_say_how_a_stub_grows(radius, needs_foil):
    typed = R | {"bench_radius": radius}
    verdict = ask("choke", **typed)["cells"]["choke.verdict"]
    for said in verdict, ask("layout", format="kicad_mod", **typed)["text"]:
        assert "extend it with soldered foil if it is shorter" in said
        assert ("beyond the stub as etched" in said) == needs_foil
