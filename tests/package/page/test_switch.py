"""What a click on the mm/mil switch does to bare numbers."""

import random

import pytest

from support.form import ask, doubts_about


def switched(typed):
    """The inputs after a click on the other unit."""
    other = "mil" if typed["unit"] == "mm" else "mm"
    return typed | ask("with_units", **typed)["texts"] | {"unit": other}


def test_if_the_new_unit_answers_a_question_every_bare_size_takes_it():
    typed = {"unit": "mm", "diameter": "10", "thickness": "25", "gap": "2", "lid": "9 mm"}
    reply = ask("with_units", **typed)
    assert reply == {"texts": {}, "took": ["diameter", "thickness", "gap"]}
    assert not doubts_about(switched(typed))


@pytest.mark.parametrize(
    "question",
    [
        {},
        {"foil": "35"},  # which µm answers
        {"stub_length": "150"},  # of a far end that is not chosen
        {"lift": "5", "earlier": "diameter gap"},  # typed since the switch
    ],
)
def test_otherwise_each_keeps_the_old_unit(question):
    reply = ask("with_units", unit="mm", diameter="0.25", gap="0.1", **question)
    assert reply == {"texts": {"diameter": "0.25 mm", "gap": "0.1 mm"}, "took": []}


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
}


@pytest.mark.parametrize(("meant", "shown"), [("mil", "mm"), ("mm", "mil")])
def test_a_design_typed_in_the_other_unit_is_as_meant_after_the_click(meant, shown):
    dice, settled = random.Random(meant), 0
    for _ in range(100):
        mils = {name: dice.choice(sizes) for name, sizes in SIZES.items() if dice.random() < 0.4}
        mils["thickness"] = dice.choice([5, 6.6, 10, 20, 25, 31, 62, 125])
        numbers = {name: f"{x * (0.0254 if meant == 'mm' else 1):.3g}" for name, x in mils.items()}
        after = switched(numbers | {"unit": shown})
        written_out = {name: f"{number} {meant}" for name, number in numbers.items()}
        for task in "design_echoes", "section_echoes":
            briefs = ask(task, **after)["briefs"]
            expected = ask(task, **written_out, unit=meant)["briefs"]
            assert briefs == expected
        settled += not doubts_about(after)
    assert settled > 60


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
