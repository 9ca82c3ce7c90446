"""Every task's answer, and how the door reads a form."""

import json
import re

import pytest

from support.form import ask, messages
from wire_microstrip._page.door import TASKS

ODD_DESIGNS = [
    {},
    {"frequency": "0"},
    {"end": "ideal", "through_z0": "1000", "frequency": "200"},
    {"end": "via", "built_length": "50", "er": "128", "frequency": "2"},
    {"end": "open", "thickness": "20 mm", "through_z0": "1"},
    {"end": "capacitor", "capacitance": "100 nF", "frequency": "1 MHz"},
    {"frequency": "1 Hz", "unit": "mil"},
    {"er": "1", "frequency": "1 THz", "variable": "gap", "scale": "log"},
    {"coat": "1", "gap": "100", "variable": "thickness"},
    {
        "diameter": "1 µm",
        "thickness": "1 µm",
        "foil": "0",
        "conductivity": "1e3",
        "variable": "diameter",
    },
    {"end": "capacitor", "frequency": "1 MHz", "gap": "straight"},
    {"end": "capacitor", "frequency": "90", "through_z0": "20 mil", "case": "0805", "esl": "0"},
]


@pytest.mark.parametrize("task", TASKS)
@pytest.mark.parametrize("changes", ODD_DESIGNS)
def test_every_task_answers_with_no_nan(task, changes):
    result = ask(task, points="11", export_points="11", **changes)
    assert not re.search(r"\b(nan|inf|infinity)\b", json.dumps(result), re.IGNORECASE)
    refusable = {"frequency", "z0", "length", "end", "through_z0"} if changes else set()
    assert set(result.get("errors", ())) <= refusable


def test_the_table():
    cells = ask("methods")["cells"] | ask("field")["cells"]
    assert (cells["z0_range"], cells["vf_range"]) == ("111.2–121.4", "0.748–0.788")
    assert (cells["field.z0"], cells["field.vf"]) == ("121.6", "0.804")
    assert cells["capacitance.vf_error"] == "−6.9%"
    assert "velocity factor (0.804) lie above the methods' range" in cells["verdict"]
    assert ask("choke", end="ideal")["cells"]["choke.length"].startswith(
        cells["field.length"] + " mm ("
    )


def test_the_verdict_is_silent_inside_the_range():
    assert ask("field", er="1")["cells"]["verdict"] == ""


def test_bare_numbers_take_the_unit_shown():
    understood = ask("design_echoes", unit="mil", diameter="10", frequency="10,368", gap=" ")[
        "understood"
    ]
    assert (understood["diameter"], understood["frequency"]) == ("= 10 mil", "= 10.368 GHz")
    assert understood["gap"] == "none"
    assert ask("design_echoes", diameter="30 AWG")["understood"]["diameter"] == "= 0.255 mm"


def test_only_bare_lengths_get_their_unit_written_out():
    texts = ask("with_units", diameter="0,25", thickness="1/2", variable="gap", stop="2e-1")[
        "texts"
    ]
    assert texts == {"diameter": "0,25 mm", "thickness": "1/2 mm", "stop": "2e-1 mm"}


def test_every_bad_field_is_named_at_once():
    assert set(ask("methods", diameter="x", er="0")["errors"]) == {"diameter", "er"}
    assert set(ask("line_touchstone", export_start="99")["errors"]) == {"export_start"}


def test_a_long_sweep_reports_progress():
    shares = [
        m["progress"] for m in messages("sweep", points="2001") if m.get("progress") is not None
    ]
    assert len(shares) > 10
    assert shares == sorted(shares) and 0.8 < shares[-1] <= 1


def test_a_stand_in_is_not_offered_to_build_with():
    thick = {"thickness": "60 mil", "er": "10.2", "frequency": "16.5"}
    cells = ask("field", **thick)["cells"]
    assert (cells["square.z0_error"], cells["verdict"]) == ("", "")
    assert "build" not in cells["field.advice"]
    assert "do not trust" in ask("choke", **thick)["warnings"][0]
