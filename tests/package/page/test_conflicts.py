"""Where two fields conflict, the one that is marked is the one that the user got wrong."""

import pytest

from support.form import ask


@pytest.mark.parametrize(
    ("task", "typed", "field"),
    [
        ("methods", {"thickness": ".031"}, "thickness"),
        ("methods", {"thickness": ".008", "diameter": "1", "foil": "0"}, "thickness"),
        ("methods", {"diameter": "30", "lid": "5"}, "diameter"),
        ("methods", {"gap": "5", "lid": "4"}, "gap"),
        ("choke", {"diameter": "10", "radius": "3.4"}, "diameter"),
        ("choke", {"diameter": "10", "end": "via", "hole": "0.4"}, "diameter"),
        ("choke", {"diameter": "10", "end": "via", "built_length": "0.7"}, "diameter"),
        ("choke", {"bench_diameter": "36", "built_length": "6"}, "bench_diameter"),
        ("choke", {"bench_diameter": "36", "built_length": "6", "end": "via"}, "bench_diameter"),
        ("choke", {"radius": "0.13", "diameter": "0.05"}, "radius"),
    ],
)
def test_the_one_in_question_is_marked_and_its_answer_mends_it(task, typed, field):
    assert list(ask(task, **typed)["errors"]) == [field]
    doubts = ask("design_echoes", **typed)["doubts"] | ask("section_echoes", **typed)["doubts"]
    assert "errors" not in ask(task, **typed | {field: doubts[field][0]})


@pytest.mark.parametrize(
    ("task", "field", "texts", "others"),
    [
        ("methods", "thickness", [".031", ".031 mm", "31 µm", "1.22 mil"], {}),
        ("methods", "diameter", ["30", "30 mm", "3 cm"], {"lid": "5"}),
        ("methods", "gap", ["5 mm", '0.2"'], {"lid": "4"}),
        ("choke", "diameter", ["10 mm", "1 cm"], {"end": "via", "hole": "0.4"}),
        ("choke", "radius", ["0.13", "0.13 mm"], {"diameter": "0.05"}),
    ],
)
def test_an_unusual_value_is_marked_however_it_was_typed(task, field, texts, others):
    for text in texts:
        assert list(ask(task, **others | {field: text})["errors"]) == [field]


@pytest.mark.parametrize(
    ("typed", "field"),
    [
        ({"foil": "35"}, "foil"),
        ({"foil": "35 mm", "thickness": "2 mil"}, "foil"),
        ({"thickness": ".031", "foil": "thin"}, "foil"),
        ({"lid": "0.1 mm"}, "lid"),
    ],
)
def test_otherwise_the_check_marks_its_own(typed, field):
    assert list(ask("methods", **typed)["errors"]) == [field]


@pytest.mark.parametrize(
    ("task", "field", "typed"),
    [
        ("sweep", "start", {"start": "40"}),
        ("sweep", "start", {"variable": "er", "start": "20"}),
        ("line_touchstone", "export_start", {"export_start": "40"}),
    ],
)
def test_a_start_above_the_automatic_end_is_marked_and_an_end_mends_it(task, field, typed):
    assert list(ask(task, **typed)["errors"]) == [field]
    assert "errors" not in ask(task, **typed, stop="50", export_stop="50")
