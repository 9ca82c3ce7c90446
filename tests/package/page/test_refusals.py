"""Each refusal in the form that gives advice or a limit, with that typed back to the letter."""

import re

import pytest

import wire_microstrip as wm
from support.cases import example
from support.form import ask

SIZE = r"([\d.]+ (?:mm|mil|m))"
CHIP = {
    "end": "capacitor",
    "frequency": "24",
    "capacitance": "100",
    "esl": "2",
    "thickness": "0.25",
}
FIT = {"piece_length": "50", "notch": "2.45"}


def refusal(task, typed):
    [(field, cause)] = ask(task, **typed)["errors"].items()
    return field, cause


def assert_answers(task, typed):
    reply = ask(task, **{"points": "3", "export_points": "3"} | typed)
    assert "errors" not in reply, (typed, reply["errors"])


@pytest.mark.parametrize(
    ("task", "typed", "offered"),
    [
        ("cut", {"diameter": "30 AWG enamelled"}, r"such as (30 AWG) or (0.2 mm)"),
        ("cut", {"diameter": "30.5 AWG"}, r"as in (.*)"),
        ("cut", {"conductivity": "0"}, r"type (.*)"),
        ("cut", {"conductivity": "1.72e-8"}, r"type (.*)"),
        ("cut", {"conductivity": "steel"}, r"these: (\w+), .*, (\w+)$"),
        ("cut", {"er": "0"}, r"air is (1)"),
        ("cut", {"frequency": "10368000000"}, r"type (.*)"),
        ("cut", {"frequency": "3 cm"}, r"suggests (.*);"),
        ("field", {"frequency": "10,368 MHz"}, r"type (.*) or (.*)"),
        ("cut", {"foil": "1"}, r"1 oz is (.*)"),
        ("cut", {"through_z0": "0.76"}, r"as in “(.*)”"),
        ("cut", {"through_z0": "900", "foil": "0", "er": "10"}, r"more than (.*)"),
        ("cut", {"through_z0": "999"}, r"more than (.*)"),
        *(
            (task, case | {"diameter": wire}, offered)
            for wire in ("10 mil", "30 AWG", "27 AWG", "0.3337")
            for task, case, offered in [
                ("field", {"lid": "0.1"}, rf"least height is {SIZE} \({SIZE}"),
                ("choke", {"built_length": "0.2"}, rf"joints, {SIZE} \({SIZE}"),
                ("layout", {"built_length": "9 m"}, rf"wavelengths, {SIZE}"),
                ("spice", {"length": "900 m"}, rf"frequency is {SIZE}"),
                ("synthesis", {"z0": "5000", "frequency": ""}, r"range is (\S+) to (\S+)"),
            ]
        ),
    ],
)
def test_a_value_that_is_offered_is_taken(task, typed, offered):
    field, cause = refusal(task, typed)
    for value in re.search(offered, cause).groups():
        assert_answers(task, typed | {field: value})


@pytest.mark.parametrize(
    ("task", "typed", "advice", "followed"),
    [
        ("cut", {"diameter": "30 gauge"}, "AWG or SWG", {"diameter": "30 SWG"}),
        ("cut", {"diameter": "254"}, "perhaps mil or µm", {"diameter": "254 µm"}),
        ("cut", {"diameter": "10 furlongs"}, "such as mil", {"diameter": "10 mil"}),
        ("cut", {"diameter": "10 mil (1 mm)"}, "type the one", {"diameter": "1 mm"}),
        ("cut", {"diameter": "90"}, "check the units of both", {"diameter": "90 µm"}),
        ("cut", {"thickness": "0"}, "use εr 1", {"thickness": "1", "er": "1"}),
        ("cut", {"radius": "λ/4"}, "type mm or mil", {"radius": "140 mil"}),
        ("cut", {"conductivity": "silver plated"}, "type its metal", {"conductivity": "silver"}),
        ("cut", {"feed": "0 mm"}, "leave it out", {"feed": ""}),
        ("cut", {"feed": "auto"}, "such as 0.25 mm", {"feed": "0.25 mm"}),
        ("cut", {"end": "capacitor", "feed": " Auto"}, "leave it out", {"feed": ""}),
        ("cut", {"end": "via", "hole": "0"}, "leave it out", {"hole": ""}),
        ("cut", CHIP, "a smaller chip", {"esl": "0.1", "capacitance": "0.2"}),
        ("cut", CHIP, "or a stub", {"end": "radial"}),
        ("layout", {"end": "ideal"}, "choose a real one", {"end": "via"}),
        ("bias_touchstone", {"end": "ideal"}, "choose a real one", {"end": "via"}),
        ("spice", {"frequency": "0"}, "above 0", {"frequency": "1"}),
        (
            "line_touchstone",
            {"frequency": "0", "length": "5"},
            "above 0",
            {"export_stop": "1"},
        ),
        *(
            (
                "line_touchstone",
                {"export_points": "1", "export_start": "1", "export_stop": "2"},
                "clear one of its ends",
                {end: ""},
            )
            for end in ("export_start", "export_stop")
        ),
        ("sweep", {"start": "9", "stop": "2"}, "lower end first", {"start": "2", "stop": "9"}),
        ("sweep", {"points": "2.5"}, "a whole number", {"points": "2"}),
        ("measurement", {"notch": "2.45"}, "type the length as built", FIT),
        ("measurement", FIT | {"piece_length": "50 m"}, "check its unit", FIT),
    ],
)
def test_other_advice(task, typed, advice, followed):
    assert advice in refusal(task, typed)[1]
    assert_answers(task, typed | followed)


@pytest.mark.parametrize(
    ("typed", "advice", "followed"),
    [
        (FIT | {"notch": "2.1"}, "fit the permittivity instead", {"vary": "er"}),
        (FIT | {"notch": "2.3"}, "add a mask or insulation", {"mask": "0.1"}),
        (FIT | {"piece_length": "75"}, "check the length", FIT),
        ({"piece": "choke", "notch": "3.9"}, "the first notch above the match", {"notch": "18.5"}),
    ],
)
def test_advice_where_there_is_no_fit(typed, advice, followed):
    reply = ask("measurement", **typed)
    assert advice in " ".join(reply["warnings"]).lower()
    assert ask("measurement", **typed | followed)["adopt"]


def test_a_program_is_told_to_give_the_ends_sizes():
    choke = wm.design_choke(example(), 11e9, end=wm.RadialStub())
    arguments = example(), choke.short_frequency, choke.length
    with pytest.raises(wm.InputError, match="a choke's `end` has them"):
        wm.fit_measurement(*arguments, end=wm.RadialStub())
    assert wm.fit_measurement(*arguments, end=choke.end).line.gap < 1e-6
