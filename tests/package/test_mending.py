"""The advice for an etched board, followed to the letter and by its button."""

import math
import re

import pytest
from pytest import approx

import wire_microstrip as wm
from support.form import ask, mend_named, messages
from wire_microstrip._choke.mend.ladders import ladders_for

# With a stub of 5.02 mm, its right spacing is 9.22 mm.
LINE = {"diameter": "28 AWG", "thickness": "30 mil", "er": "3.66", "tan_delta": "0", "foil": "1 oz"}
R = LINE | {"frequency": "5.76", "radius": "5.02"}
CHIP = R | {"end": "capacitor", "frequency": "2.4", "via": "auto", "capacitance": "4.3"}


def printed(mm, radius="5.02 mm", **line):
    end = wm.RadialStub(90, radius, "0.25 mm")
    return str(wm.design_choke(wm.Line(**LINE | line), 5.76e9, end=end, length=mm / 1e3))


def mended(typed):
    return typed | ask("choke", **typed)["mend"]["inputs"]


def copper(typed):
    drawing = ask("choke", **typed)["drawing"]
    return [x for outline in drawing["copper"] for point in outline for x in point] + [
        x for hole in drawing["holes"] for x in hole
    ]


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        (R | {"built_length": "12.5"}, r"raise the wire to a gap of 0\.1 mm \(of air.*gives 24 dB"),
        (R | {"built_length": "492", "radius": "198", "unit": "mil"}, "raise .* gap of 4 mil"),
        (R | {"built_length": "26.5", "gap": "0.2"}, "(press the wire down|lower the wire|lay)"),
        (
            R | {"built_length": "6.5"},
            r"if the bias is under 0\.080 A, fit a thinner wire, 38 AWG bare",
        ),
        (
            R | {"built_length": "6.6", "coat": "13 µm", "gap": "straight"},
            r"if .*, fit a thinner wire, \d+ AWG enamelled, single build",
        ),
        (R | {"built_length": "9.2", "radius": "6.5"}, "cut the stub back to a radius of 5 mm"),
        (
            R | {"built_length": "9", "end": "open", "stub_width": "3.5", "stub_length": "10.5"},
            r"cut the stub back to a length of [\d.]+ mm\. ",
        ),
        (
            R | {"built_length": "9.22", "radius": "3.5"},
            r"extend the stub with soldered foil to a radius of (4\.9|5|5\.1) mm",
        ),
        (CHIP | {"built_length": "21", "capacitance": "1"}, "fit a chip of"),
        (CHIP | {"built_length": "15.5"}, r"if .*, fit a thinner wire, [^,]*, cut to [\d.]+ mm\. "),
        (R | {"built_length": "14.8", "radius": "6.8"}, "cut the stub .*, then raise the wire"),
        (
            R | {"built_length": "22"},
            "fit a longer wire, .*, then bow it .* By a rough guide, that",
        ),
    ],
)
def test_each_kind_of_mend_gives_what_it_says_on_the_same_copper(typed, said):
    advice = ask("choke", **typed)["cells"]["choke.mend"]
    assert re.match(f"On the etched board, {said}", advice)
    figures = re.search(r"gives (.* of isolation)", advice)[1]
    after = ask("choke", **mended(typed))
    assert re.search(f"works( as it is)?, with {figures}", after["cells"]["choke.verdict"])
    assert not after["mend"] and not after["cells"]["choke.mend"]
    if "the stub" not in advice:
        assert copper(mended(typed)) == approx(copper(typed), abs=1e-12)
    if limit := re.search(r"bias is under (\S+ A)", advice):
        assert after["cells"]["choke.verdict"].startswith(f"If the {limit[0]}")
        assert after["cells"]["choke.current_limit"] == limit[1]
    if piece := re.search(r"(?:cut to|a wire of) (\S+ mm)", advice):
        assert after["cells"]["choke.piece"] == piece[1]


def test_a_program_can_follow_what_is_printed():
    advice = printed(12.5).splitlines()[2]
    assert advice == ask("choke", **R, built_length="12.5")["cells"]["choke.mend"]
    assert "works as it is, with 24 dB" in printed(12.5, gap=mend_named(advice)["bench_gap"])


def test_the_bow_takes_up_the_longer_wire():
    wire, bow = map(
        float, re.search(r"cut to (\S+) mm, then bow it (\S+) mm", printed(22)).groups()
    )
    slope, step = 8 * bow / 22**2, 22 / 200
    half = sum(math.hypot(1, slope * (i + 0.5) * step) * step for i in range(100))
    overlaps = 4 * 0.321
    assert 2 * half == approx(wire - overlaps, rel=0.015)


def test_a_bowed_wire_is_a_rough_guide_and_its_files_hold_the_etched_spacing():
    typed = mended(R | {"built_length": "22"})
    assert ask("choke", **typed)["cells"]["choke.verdict"].startswith("By a rough guide")
    assert "-22.0mm-as-built" in ask("layout", format="kicad_mod", **typed)["name"]


def test_where_nothing_works_it_says_what_was_tried():
    reply = ask("choke", **R, built_length="18")
    assert not reply["mend"] and reply["cells"]["choke.mend"] == (
        "We found no mend for the etched board. We tried stubs from 2.8 mm to 9.5 mm, gaps up to "
        "0.38 mm, bows up to 5.9 mm and wires down to 38 AWG, alone and two at a time."
    )


def test_the_wire_is_not_raised_through_a_lid():
    assert "raise" not in printed(12.5, lid="0.325 mm")


def test_a_choke_that_works_is_left_alone():
    assert "etched board" not in printed(9.8)
    assert all("early" not in each for each in messages("choke", **R, built_length="9.8"))


def test_with_no_feed_a_mend_that_isolates_is_preferred():
    typed = CHIP | {"feed": "", "built_length": "21", "capacitance": "0.5"}
    cells = ask("choke", **mended(typed))["cells"]
    assert "works" in cells["choke.verdict"] and int(cells["choke.isolation"].split()[0]) >= 20


@pytest.mark.parametrize(
    ("task", "more", "cell"),
    [("choke", {}, "choke.verdict"), ("measurement", {"notch": "7.6"}, "measurement.verdict")],
)
def test_the_verdict_does_not_wait_for_the_search(task, more, cell):
    said = messages(task, **R | more, built_length="12.5", piece="choke", vary="er")
    [at] = [i for i, message in enumerate(said) if "early" in message]
    early, last = said[at]["early"], said[-1]["result"]
    assert "poorly matched" in early["cells"][cell] == last["cells"][cell]
    assert not early["mend"] and last["mend"] and len(said[at:]) > 10


@pytest.mark.parametrize("built", ["12.5", "6.5", "22"])
def test_after_a_mend_the_next_board_is_still_the_one_that_was_advised(built):
    typed = R | {"built_length": built}
    before, after = (ask("choke", **each) for each in (typed, mended(typed)))
    assert before["cells"]["choke.next.length"] == after["cells"]["choke.next.length"]
    fresh = mended(typed) | after["next"]["inputs"]
    assert ask("choke", **fresh) == ask("choke", **R | {"radius": ""})


def test_a_second_mend_names_the_bow_that_it_counts_on():
    typed = R | {"built_length": "5.6", "bench_bow": "1.8", "frequency": "4.9", "radius": "5.8"}
    reply = ask("choke", **typed)
    assert "without its bow" in reply["drawing"]["caption"]
    assert re.search("thinner wire, .*, then bow it", reply["cells"]["choke.mend"])
    assert "works" in ask("choke", **mended(typed))["cells"]["choke.verdict"]


@pytest.mark.parametrize(
    ("gap", "coat"),
    [("0", "15 µm"), ("straight", "15 µm"), ("0.02", "15 µm"), ("straight", "0.04")],
)
def test_other_enamel_changes_the_gap_only_where_it_must(gap, coat):
    typed = R | {"built_length": "6.6", "coat": coat, "gap": gap}
    reply = ask("choke", **typed)
    figures = re.search(r"gives (.* of isolation)", reply["cells"]["choke.mend"])[1]
    assert figures in ask("choke", **mended(typed))["cells"]["choke.verdict"]
    assert not reply["mend"]["inputs"].get("bench_gap", "").startswith(gap)


@pytest.mark.parametrize("unit", ["mm", "mil"])
@pytest.mark.parametrize("hertz", [1e5, 1e7, 1e9, 2e10])
def test_a_stub_of_any_size_has_few_cuts_to_try(hertz, unit):
    choke = wm.design_choke(wm.Line(**LINE), hertz, end=wm.RadialStub())
    assert 1 < len(ladders_for(choke._cut, unit)["size"].rungs) < 100
