"""The advice for an etched board, followed to the letter and by its button."""

import math
import re

import pytest
from pytest import approx

import wire_microstrip as wm
from support.form import advice_in, ask, mend_named, messages, swept, with_first_mend
from wire_microstrip._choke.mend.ladders import ladders_for

# With a stub of 5.02 mm, its right spacing is 9.22 mm.
LINE = {"diameter": "28 AWG", "thickness": "30 mil", "er": "3.66", "tan_delta": "0", "foil": "1 oz"}
R = LINE | {"frequency": "5.76", "radius": "5.02"}
CHIP = R | {"end": "capacitor", "frequency": "2.4", "via": "auto", "capacitance": "4.3"}
# A drain choke for 3.4 A, whose right spacing is 41.9 mm.
P = CHIP | {"diameter": "20 AWG", "gap": "straight", "frequency": "1296 MHz", "case": "0805"}
P |= {"capacitance": "11", "feed": "2", "tan_delta": "0.0037"}


def printed(mm, radius="5.02 mm", **line):
    end = wm.RadialStub(90, radius, "0.25 mm")
    return str(wm.design_choke(wm.Line(**LINE | line), 5.76e9, end=end, length=mm / 1e3))


def copper(typed):
    drawing = ask("choke", **typed)["drawing"]
    return [x for outline in drawing["copper"] for point in outline for x in point] + [
        x for hole in drawing["holes"] for x in hole
    ]


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        (
            P | {"built_length": "41.9", "capacitance": "100"},
            r"fit a chip of 11 pF ± 5% \([^)]*\)\. ",
        ),
        (P | {"built_length": "33.5"}, r"press the wire down\. That gives 21 dB"),
        (P | {"built_length": "29.3"}, "fit a longer wire, .*, then bow it"),
        (R | {"built_length": "9.22", "radius": "3.5"}, r"extend the stub with .* of 5 mm\. "),
        (
            R | {"built_length": "12.5"},
            r"raise the wire to a gap of 0\.1 mm .*air.*shim.* out.* 24 dB",
        ),
        (R | {"built_length": "492", "radius": "198", "unit": "mil"}, "raise .* gap of 4 mil"),
        (R | {"built_length": "26.5", "gap": "0.2"}, "(press the wire down|lower the wire|lay)"),
        (R | {"built_length": "6.5"}, "fit a longer wire, .*, then bow it"),
        (R | {"built_length": "6.6", "coat": "13 µm", "gap": "straight"}, ""),
        (R | {"built_length": "9.2", "radius": "6.5"}, "cut the stub back to a radius of 5 mm"),
        (
            R | {"built_length": "9", "end": "open", "stub_width": "3.5", "stub_length": "10.5"},
            r"cut the stub back to a length of [\d.]+ mm\. ",
        ),
        (CHIP | {"built_length": "21", "capacitance": "1"}, r"fit a chip of 4\.3 pF"),
        (R | {"built_length": "14.8", "radius": "6.8"}, "cut the stub .*, then raise the wire"),
        (
            R | {"built_length": "22"},
            "fit a longer wire, .*, then bow it .* By a rough guide, that",
        ),
    ],
)
def test_the_cheapest_mend_leads_and_each_gives_what_it_says_on_the_same_copper(typed, said):
    reply = ask("choke", **typed)
    assert re.match(
        f"(On the etched board|If the board is bare [^,]*), {said}", advice_in(reply)[0]
    )
    for line in reply["mends"]["lines"]:
        advice, mended = line["advice"], typed | line["offer"]["inputs"]
        after = ask("choke", **mended)
        cells, figures = after["cells"], re.search(r"gives (.* of isolation)", advice)[1]
        assert f"it works, with {figures}" in cells["choke.verdict"]
        assert after["mends"] == {"lines": [], "note": ""}
        if "the stub" not in advice:
            assert copper(mended) == approx(copper(typed), abs=1e-12)
        if piece := re.search(r"cut to (\S+ mm)", advice):
            assert cells["choke.piece"] == piece[1]
        condition = f"f the bias is under {cells['choke.current_limit']}"
        is_thinner = "thinner wire" in advice
        assert (f"{condition}, " in advice) == (condition in cells["choke.verdict"]) == is_thinner


def test_three_kinds_are_offered_and_a_thinner_wire_comes_last_with_its_condition_first():
    *_, last = advice_in(ask("choke", **P, built_length="29.3"))
    # 23.9 mV over the 63 mΩ of that wire.
    assert last.startswith("Or if the bias is under 0.37 A, fit a thinner wire, 38 AWG bare")
    lines = ask("choke", **P, built_length="33.5")["mends"]["lines"]
    changed = [list(line["offer"]["inputs"]) for line in lines]
    assert changed == [["bench_gap"], ["bench_capacitance"], ["bench_gap", "bench_bow"]]


def test_an_enamelled_wire_is_replaced_by_one_as_it_is_sold():
    reply = ask("choke", **R, built_length="6.6", coat="13 µm", gap="straight")
    [line] = [each for each in reply["mends"]["lines"] if "thinner" in each["advice"]]
    sold = wm.WIRES[re.search(r"\d+ AWG enamelled, single build", line["advice"])[0]].inputs
    expected = {f"bench_{name}": text for name, text in sold.items()}
    assert line["offer"]["inputs"] == expected | {"bench_gap": "straight"}


def test_a_program_can_follow_what_is_printed():
    advice = printed(12.5).splitlines()[2]
    assert advice == advice_in(ask("choke", **R, built_length="12.5"))[0]
    assert "works as it is, with 24 dB" in printed(12.5, gap=mend_named(advice)["bench_gap"])


def test_the_bow_takes_up_the_longer_wire():
    wire, bow = map(float, re.search(r"cut to (\S+) mm, .* bow it (\S+) mm", printed(22)).groups())
    slope, step = 8 * bow / 22**2, 22 / 200
    half = sum(math.hypot(1, slope * (i + 0.5) * step) * step for i in range(100))
    overlaps = 4 * 0.321
    assert 2 * half == approx(wire - overlaps, rel=0.015)


def test_a_bowed_chokes_files_hold_the_etched_spacing():
    typed = with_first_mend(R | {"built_length": "22"})
    assert "-22.0mm-as-mended" in ask("layout", format="kicad_mod", **typed)["name"]
    assert "The bow is" in ask("choke", **typed)["drawing"]["caption"]


def test_where_nothing_works_it_says_what_was_tried():
    assert ask("choke", **R, built_length="18")["mends"] == {
        "lines": [],
        "note": "We found no mend for the etched board. We tried stubs from 2.8 mm to 9.5 mm, gaps "
        "up to 0.38 mm, bows up to 5.9 mm and wires down to 38 AWG, alone and two at a time.",
    }


def test_the_wire_is_not_raised_through_a_lid():
    assert "raise" not in printed(12.5, lid="0.325 mm")


def test_a_choke_that_works_is_left_alone():
    assert "etched board" not in printed(9.8)
    assert all("early" not in each for each in messages("choke", **R, built_length="9.8"))


def test_with_no_feed_a_mend_that_isolates_is_preferred():
    typed = CHIP | {"feed": "", "built_length": "21", "capacitance": "0.5"}
    cells = ask("choke", **with_first_mend(typed))["cells"]
    assert "works" in cells["choke.verdict"] and int(cells["choke.isolation"].split()[0]) >= 20


@pytest.mark.parametrize(
    ("task", "more", "cell"),
    [("choke", {}, "choke.verdict"), ("measurement", {"notch": "7.6"}, "measurement.verdict")],
)
def test_the_verdict_does_not_wait_for_the_first_mend_nor_that_for_the_list(task, more, cell):
    typed = R | more | {"built_length": "12.5", "piece": "choke", "vary": "er"}
    said = messages(task, swept(typed) if more else None, **typed)
    start, found, *_ = [i for i, message in enumerate(said) if "early" in message]
    early, first, last = said[start]["early"], said[found]["early"], said[-1]["result"]
    assert "poorly matched" in early["cells"][cell] == last["cells"][cell]
    assert not advice_in(early) and advice_in(first) == advice_in(last)[:1]
    assert found - start > 10 and len(said) - found > 10


@pytest.mark.parametrize(
    ("task", "more"), [("choke", {}), ("measurement", {"notch": "7.6", "vary": "er"})]
)
def test_a_mend_is_a_rough_guide_where_an_input_is_in_question(task, more):
    typed = R | more | {"built_length": "12.5", "piece": "choke"}
    file = swept(typed) if more else None
    assert "rough guide" not in advice_in(ask(task, file, **typed))[0]
    assert "By a rough guide" in advice_in(ask(task, file, **typed, feed="0.03"))[0]


@pytest.mark.parametrize("built", ["12.5", "6.5", "22"])
def test_after_a_mend_the_next_board_is_still_the_one_that_was_advised(built):
    typed = R | {"built_length": built}
    before, after = (ask("choke", **each) for each in (typed, with_first_mend(typed)))
    assert before["cells"]["choke.next.length"] == after["cells"]["choke.next.length"]
    fresh = with_first_mend(typed) | after["next"]["inputs"]
    assert ask("choke", **fresh) == ask("choke", **R | {"radius": ""})


@pytest.mark.parametrize(
    ("bench", "said"),
    [
        ({"built_length": "7.2", "bench_gap": "0.35"}, "(lower|press|lay) the wire"),
        ({"built_length": "9.22", "bench_radius": "3.5"}, r"extend the stub .* of 5\.02 mm"),
        ({"built_length": "10.5", "bench_bow": "5"}, "fit a shorter wire"),
        ({"built_length": "9.22", "bench_diameter": "24 AWG", "bench_radius": "6.8"}, "cut the"),
    ],
)
def test_a_second_mend_starts_from_the_board_as_it_is_now(bench, said):
    typed = R | bench
    reply = ask("choke", **typed)
    assert any(re.search(said, advice) for advice in advice_in(reply))
    for line in reply["mends"]["lines"]:
        figures = re.search(r"gives (.* of isolation)", line["advice"])[1]
        assert figures in ask("choke", **typed | line["offer"]["inputs"])["cells"]["choke.verdict"]


@pytest.mark.parametrize(
    ("gap", "coat"),
    [("0", "15 µm"), ("straight", "15 µm"), ("0.02", "15 µm"), ("straight", "0.04")],
)
def test_a_wire_with_other_enamel_lies_as_its_advice_says(gap, coat):
    typed = R | {"built_length": "6.6", "coat": coat, "gap": gap}
    [line] = [x for x in ask("choke", **typed)["mends"]["lines"] if "thinner" in x["advice"]]
    figures, inputs = (
        re.search(r"gives (.* of isolation)", line["advice"])[1],
        line["offer"]["inputs"],
    )
    assert figures in ask("choke", **typed | inputs)["cells"]["choke.verdict"]
    assert inputs["bench_gap"] == mend_named(line["advice"])["bench_gap"]


@pytest.mark.parametrize("unit", ["mm", "mil"])
@pytest.mark.parametrize("hertz", [1e5, 1e7, 1e9, 2e10])
def test_a_stub_of_any_size_has_few_cuts_to_try(hertz, unit):
    choke = wm.design_choke(wm.Line(**LINE), hertz, end=wm.RadialStub())
    assert 1 < len(ladders_for(choke._cut, unit)["size"].rungs) < 100


def test_a_new_wire_is_told_how_to_lie():
    typed = R | {"built_length": "13", "bench_gap": "0.036"}
    [advice] = [each for each in advice_in(ask("choke", **typed)) if "thinner wire" in each]
    followed = R | {"built_length": "13"} | mend_named(advice)
    assert (
        re.search("gives (.*)\\.", advice)[1] in ask("choke", **followed)["cells"]["choke.verdict"]
    )


def test_no_mend_adds_or_cuts_a_sliver():
    for spacing in "5.7", "5.9", "6.6":
        said = " ".join(advice_in(ask("choke", **R, built_length=spacing)))
        assert all(abs(float(mm) - 5.02) > 0.2 for mm in re.findall(r"radius of (\S+) mm", said))


@pytest.mark.parametrize(("etched", "state"), [("4", "etched 4 mm"), ("3", "as etched")])
def test_a_stub_that_was_cut_too_far_is_extended_and_the_verdict_gives_its_size(etched, state):
    typed = {"diameter": "30 AWG", "thickness": "20 mil", "er": "3.55", "frequency": "10.368"}
    typed |= {"built_length": "5.14", "radius": etched, "bench_radius": "2.2"}
    assert (
        "extend the stub with soldered foil to a radius of 3" in advice_in(ask("choke", **typed))[0]
    )
    verdict = ask("choke", **with_first_mend(typed))["cells"]["choke.verdict"]
    step = "cut it back if it is longer, or extend it with soldered foil if it is shorter"
    assert verdict.startswith(f"With the stub at a radius of 3 mm ({state}; {step}), it works")


def test_a_thinner_wire_on_top_of_a_bow_says_what_becomes_of_the_bow():
    said = set()
    for spacing, bow in (
        ("5.2", "0.5"),
        ("5.5", "0.5"),
        ("9.22", "5"),
        ("11", "3.5"),
        ("12", "2"),
        ("6.2", "3"),
    ):
        for line in ask("choke", **R, built_length=spacing, bench_bow=bow)["mends"]["lines"]:
            if "thinner" in line["advice"]:
                is_bowed = line["offer"]["inputs"]["bench_bow"] != "0"
                assert ("bow it" if is_bowed else "with no bow") in line["advice"]
                said.add(is_bowed)
    assert said == {True, False}


def test_a_wire_that_is_thinner_only_than_the_benchs_has_its_condition_too():
    typed = R | {"diameter": "36 AWG", "built_length": "6.9", "bench_diameter": "22 AWG"}
    [advice] = [each for each in advice_in(ask("choke", **typed)) if "thinner" in each]
    assert (
        int(re.search(r"(\d+) AWG", advice)[1]) <= 36 and "if the bias is under" in advice.lower()
    )


@pytest.mark.parametrize("kind", ["bow it", "thinner wire"])
def test_a_later_fit_does_not_change_how_a_mends_wire_lies(kind):
    typed = R | {"built_length": "6.5"}
    [line] = [x for x in ask("choke", **typed)["mends"]["lines"] if kind in x["advice"]]
    typed |= line["offer"]["inputs"] | {"piece_length": "50", "notch": "2.2"}
    adopted = typed | ask("measurement", **typed)["adopt"]["inputs"]
    before, after = (ask("choke", **each)["cells"] for each in (typed, adopted))
    assert after["choke.wire"] == before["choke.wire"]
    assert after["choke.next.wire"] != before["choke.next.wire"]


E24 = [
    10,
    11,
    12,
    13,
    15,
    16,
    18,
    20,
    22,
    24,
    27,
    30,
    33,
    36,
    39,
    43,
    47,
    51,
    56,
    62,
    68,
    75,
    82,
    91,
]


@pytest.mark.parametrize(
    "typed",
    [
        P | {"built_length": "41.9", "capacitance": "100"},
        P | {"built_length": "33.5"},
        CHIP | {"built_length": "21", "capacitance": "1"},
    ],
)
def test_a_chips_mend_gives_just_the_run_of_values_that_work(typed):
    [line] = [x for x in ask("choke", **typed)["mends"]["lines"] if "a chip of" in x["advice"]]
    run = re.search(r"any value from (\S+) pF to (\S+) pF will do", line["advice"])
    mended = typed | line["offer"]["inputs"]
    assert run[0] in ask("choke", **mended)["cells"]["choke.verdict"]
    values = [value / 10 for value in E24] + E24
    low, high = (values.index(float(each)) for each in run.groups())
    for place in range(low - 1, high + 2):
        title = ask("cut", **mended | {"bench_capacitance": str(values[place])})["cells"]
        assert (title["cut.built.title"] == "As mended") == (low <= place <= high)


@pytest.mark.parametrize("bow", ["3", "5"])
def test_a_thinner_wire_needs_no_bare_board_where_it_works_without_the_bow(bow):
    advice = advice_in(ask("choke", **P, built_length="29.3", bench_bow=bow))
    [thinner] = [each for each in advice if "thinner" in each]
    assert "with no bow" in thinner and "bare of copper" not in thinner


def test_no_new_wire_is_told_to_lie_at_a_gap_that_no_shim_gives():
    typed = R | {"built_length": "6.5", "gap": "0.004"}
    advice = advice_in(ask("choke", **typed))
    assert len(advice) > 1 and not any("gap of 0.004" in each for each in advice)
    for each in advice:
        assert "it works" in ask("choke", **typed | mend_named(each))["cells"]["choke.verdict"]
