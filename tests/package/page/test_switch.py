"""What a click on the mm/mil switch, or on an answer, does to bare numbers."""

import random

import pytest

import wire_microstrip as wm
from support.form import ask, doubts_about


def switched(typed):
    """The inputs after a click on the other unit."""
    other = "mil" if typed["unit"] == "mm" else "mm"
    return typed | ask("with_units", **typed)["texts"] | {"unit": other}


def answered(typed, name, text):
    """The inputs after a press of one answer's button."""
    [reply] = (
        each
        for each in (ask("design_echoes", **typed), ask("section_echoes", **typed))
        if text in each["doubts"].get(name, [])
    )
    return typed | reply["besides"].get(text, {}) | {name: text}


def test_the_switch_answers_its_own_question_and_asks_about_what_fits_both_units():
    typed = {"unit": "mm", "diameter": "0.8", "thickness": "31", "mask": "0.02", "lid": "9 mm"}
    assert ask("with_units", **typed) == {"texts": {"diameter": "0.8?", "mask": "0.02 mm"}}
    assert doubts_about(switched(typed)) == {"diameter": ["0.8 mm", "0.8 mil"]}


@pytest.mark.parametrize(
    "question",
    [{"lift": "5"}, {"stub_length": "150"}, {"through_z0": "30", "thickness": "10 mil"}],
    ids=["far down", "hidden", "through line"],
)
def test_so_it_does_for_any_question_that_offers_the_new_unit(question):
    after = switched({"unit": "mm", "diameter": "0.8", "length": "20"} | question)
    assert (after["diameter"], after["length"]) == ("0.8?", "20?")
    assert doubts_about(after)["length"] == ["20 mm", "20 mil"]


@pytest.mark.parametrize(
    "question",
    [
        {},
        {"foil": "35"},  # which µm answers
        {"lift": "5", "earlier": "diameter gap"},  # typed since the switch
    ],
)
def test_otherwise_each_keeps_the_old_unit(question):
    reply = ask("with_units", unit="mm", diameter="0.8", gap="0.1", **question)
    assert reply == {"texts": {"diameter": "0.8 mm", "gap": "0.1 mm"}}


@pytest.mark.parametrize(("answer", "is_asked"), [("30 mil", True), ("30 AWG", False)])
def test_an_answer_in_the_other_unit_asks_about_what_fits_both(answer, is_asked):
    typed = {"unit": "mm", "diameter": "30", "thickness": "0.5", "gap": "0.5", "feed": "2"}
    asked = doubts_about(answered(typed, "diameter", answer))
    both = {"gap": ["0.5 mm", "0.5 mil"], "feed": ["2 mm", "2 mil"]}
    assert asked == (both if is_asked else {})


@pytest.mark.parametrize("name", ["gap", "bench_gap"])
def test_a_bare_gap_of_1_or_more_on_mm_has_a_question_of_its_own(name):
    assert doubts_about({"unit": "mm", name: "1"}) == {name: ["1 mil", "1 mm"]}
    for unit, text in ("mm", "0.9"), ("mm", "2 mm"), ("mil", "2"):
        assert not doubts_about({"unit": unit, name: text})


def test_the_mark_is_for_the_pages_bare_sizes_alone():
    assert ask("methods", diameter="0.25?")["sizes"] == ask("methods", diameter="0.25")["sizes"]
    for name, text in ("diameter", "30 AWG?"), ("thickness", "1 mm?"), ("er", "2.2?"):
        assert list(ask("methods", **{name: text})["errors"]) == [name]
        with pytest.raises(wm.InputError, match=name):
            wm.Line(**{"diameter": "30 AWG", "thickness": "1 mm", "er": 2.2} | {name: text})


@pytest.mark.parametrize("thickness", ["25", "25 mil"])
@pytest.mark.parametrize(
    ("name", "number", "first"),
    [
        ("diameter", "30", "30 AWG"),
        ("diameter", "100", "100 µm"),
        ("coat", "12", "12 µm"),
        ("gap", "35", "35 µm"),
        ("foil", "2", "2 oz"),
    ],
)
def test_a_question_with_another_first_answer_stays_open(thickness, name, number, first):
    typed = {"unit": "mm", "thickness": thickness, name: number}
    for _ in range(3):
        typed = switched(typed)
        assert doubts_about(typed)[name] == [first, f"{number} mil"]
    assert not ask("field", **typed)["trusted"]
    in_mil = typed | {name: f"{number} mil"}
    assert ask("methods", **typed) == ask("methods", **in_mil) and not doubts_about(in_mil)


# In mil, as builders have them.
SIZES = {
    "diameter": [1, 2, 4, 5, 8, 10, 12.6, 16, 20, 32],
    "gap": [0.5, 1, 2, 5],
    "coat": [0.3, 0.5, 1, 5],
    "mask": [0.4, 0.8, 1],
    "foil": [0.7, 1.4, 2.8],
    "lid": [200, 400],
    "lift": [1, 2, 5],
    "feed": [8, 10, 20],
    "radius": [100, 250],
    "built_length": [110, 220, 900],
    "stub_length": [40, 150],
}


def answered_truly(typed, meant, dice):
    """The inputs once no question is left. The switch is used only for a size in its other unit."""
    for _ in range(40):
        questions = doubts_about(typed)
        if not questions:
            return typed
        name = dice.choice(list(questions))
        if not meant[name].endswith(f" {typed['unit']}") and dice.random() < 0.5:
            typed = switched(typed)
        else:
            typed = answered(typed, name, meant[name])
    raise AssertionError("the questions never end")


@pytest.mark.parametrize("shown", ["mm", "mil"])
@pytest.mark.parametrize("share_in_mil", [0, 0.5, 1])
def test_whoever_answers_truly_ends_on_the_design_that_was_meant(shown, share_in_mil):
    dice, asked = random.Random(f"{shown} {share_in_mil}"), 0
    for _ in range(50):
        mils = {name: dice.choice(sizes) for name, sizes in SIZES.items() if dice.random() < 0.4}
        mils["thickness"] = dice.choice([5, 6.6, 10, 20, 25, 31, 62, 125])
        meant = {
            name: f"{x} mil" if dice.random() < share_in_mil else f"{x * 0.0254:.3g} mm"
            for name, x in mils.items()
        }
        typed = {name: text.split()[0] for name, text in meant.items()} | {"unit": shown}
        has_a_slip = not all(text.endswith(f" {shown}") for text in meant.values())
        if has_a_slip and not doubts_about(typed):
            continue  # each size fits the wrong unit too, so nothing can show the slip
        asked += 1
        after = answered_truly(typed, meant, dice)
        for task in "design_echoes", "section_echoes":
            expected = ask(task, **meant, unit=after["unit"])["briefs"]
            assert ask(task, **after)["briefs"] == expected
    assert asked > 35


@pytest.mark.parametrize("unit", ["mm", "mil"])
@pytest.mark.parametrize(
    "name", ["diameter", "thickness", "gap", "coat", "foil", "lid", "radius", "feed", "through_z0"]
)
def test_the_switch_silences_no_question(name, unit):
    questioned = 0
    for number in [
        ".004",
        ".031",
        "1/32",
        ".1",
        "0.25",
        ".5",
        "1",
        "2",
        "3",
        "5",
        "10",
        "20",
        "30",
        "35",
        "43",
        "60",
        "120",
        "254",
        "800",
    ]:
        typed = {"unit": unit, "thickness": "20 mil", "er": "3.55"} | {name: number}
        if offers := doubts_about(typed).get(name):
            questioned += 1
            after = switched(typed)
            answer = f"{number} {after['unit']}" if after[name] == number else after[name]
            assert name in doubts_about(after) or answer in (offers[0], f"{number} Ω")
    assert questioned


@pytest.mark.parametrize(
    "text", ["0.5,", "0.5 ;", '"0.5"', "(0.5)", "0.5 ± 2%", "0.5 nom.", "Ø0.5", "½", "~0.5"]
)
def test_a_unit_that_is_written_out_keeps_the_size(text):
    typed = {"unit": "mm", "diameter": text}
    assert ask("methods", **switched(typed))["sizes"]["diameter"] == 0.5e-3
    assert ("nom." in switched(typed)["diameter"]) == ("nom." in text)
