import json
import math
import re

import pytest

from support.form import ask, messages, sizes_named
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


def test_worked_steps_can_be_followed_with_a_calculator():
    names = {"acosh": math.acosh, "log10": math.log10, "sqrt": math.sqrt}
    followed = 0
    for rows in ask("methods", gap="0.05", coat="0.02")["steps"].values():
        for _, formula, value in rows:
            sum_ = formula.rpartition(" = ")[2].translate(
                str.maketrans({"·": "*", "−": "-", "²": "**2"})
            )
            sum_ = re.sub(r"√([\d.]+)", r"√(\1)", sum_).replace("√", "sqrt")
            if not re.search(r"[^\d\W]", re.sub("|".join(names), "", sum_)):
                assert eval(sum_, names) == pytest.approx(float(value.split()[0]), rel=1e-3)
                followed += 1
    assert followed >= 20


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


@pytest.mark.parametrize("frequency", ["24", "47"])
@pytest.mark.parametrize("end", ["ideal", "via"])
def test_a_board_that_is_too_thick_gets_no_length_to_cut(frequency, end):
    thick = {"end": end, "thickness": "1.6", "er": "4.4", "frequency": frequency}
    field, choke = ask("field", **thick), ask("choke", **thick)
    assert not field["trusted"] and "build" not in field["cells"]["field.advice"]
    assert not choke["trusted"] and choke["cells"]["choke.advice"].endswith("about")
    assert ask("cut", **thick)["cells"]["cut.advice"].endswith("about")


@pytest.mark.parametrize("frequency", ["24", "47"])
def test_the_plot_has_no_second_match_where_the_model_changes(frequency):
    plot = ask("choke", end="ideal", thickness="1.6", er="4.4", frequency=frequency)["plot"]
    matched = [i for i, s11 in enumerate(plot["s11"]) if (s11 or 0) < -40]
    assert plot["x"].index(float(frequency)) in matched
    assert matched == list(range(matched[0], matched[-1] + 1))


def data_rows(reply):
    return [row.split() for row in reply["text"].splitlines() if row[0] not in "!#"]


def test_the_chokes_file_takes_the_typed_length():
    assert "length = 0.02 m" in ask("choke_touchstone", length="20", export_points="2")["text"]


@pytest.mark.parametrize(
    ("changes", "hertz"),
    [
        ({"export_points": "1"}, 11e9),
        ({"export_points": "1", "export_stop": "5"}, 5e9),
        ({"export_start": "3", "export_stop": "3 GHz"}, 3e9),
    ],
)
def test_an_export_of_one_frequency(changes, hertz):
    [row] = data_rows(ask("line_touchstone", **changes))
    assert float(row[0]) == hertz


def test_a_three_quarter_wave_is_corrected_as_one():
    assert ask("choke", built_length="16")["cells"]["choke.longer_match"].endswith("3/4 wave")
    reply = ask("measurement", built_length="16.9", piece_length="50", notch="2.5")
    assert reply["cells"]["measurement.trim"].startswith("0.")
    assert reply["cells"]["measurement.trim"].endswith("too short")


def test_adopting_er_keeps_the_copper_that_was_etched():
    typed = {"built_length": "6", "piece_length": "50", "notch": "2.33", "vary": "er"}
    before, after = (
        ask("choke", **typed | more)["cells"]
        for more in ({}, ask("measurement", **typed)["adopt"]["inputs"])
    )
    etched = "choke.through_width", "choke.stub_radius"
    assert [after[name] for name in etched] == [before[name] for name in etched]
    assert after["choke.centre"] != before["choke.centre"]


def test_a_fit_that_explains_nothing_offers_no_figure():
    reply = ask("measurement", piece_length="50", notch="2.1")
    assert "No gap" in reply["warnings"][0]
    assert not reply["adopt"] and not any(reply["cells"].values())


@pytest.mark.parametrize(
    ("poor", "advice"),
    [
        ({"end": "capacitor", "frequency": "2.4", "capacitance": "1"}, "It would"),
        ({"radius": "2"}, "It would"),
        ({"end": "open", "stub_length": "3"}, "It would"),
        ({"end": "capacitor", "frequency": "18"}, "A 90° radial stub would"),
    ],
)
def test_the_first_screen_says_what_would_reach_20_db(poor, advice):
    reply = ask("cut", **poor)
    why = reply["cells"]["cut.why"]
    assert not reply["trusted"] and "isolates by only" in why and advice in why
    decibels, mended = re.search(r"give (\d+) dB", why)[1], poor | sizes_named(why)
    cells = ask("choke", **mended)["cells"]
    assert int(cells["choke.isolation"].removesuffix(" dB or more")) >= int(decibels) >= 20
    assert "works as it is" in cells["choke.verdict"]
    assert ask("cut", **mended | {"built_length": ""})["trusted"]


def test_a_straight_wire_follows_the_foil_the_mask_and_the_enamel():
    def gap(**more):
        return ask("methods", gap="straight", **more)["sizes"]["gap"]

    layers = [{}, {"foil": "2 oz"}, {"mask": "20 µm"}, {"mask": "20 µm", "coat": "10.5 µm"}]
    assert [gap(**each) for each in layers] == pytest.approx([35e-6, 70e-6, 15e-6, 4.5e-6])


@pytest.mark.parametrize(
    ("gap", "said"),
    [("0", "pressed down"), ("straight", "straight across the foil"), ("0.1", "0.1 mm clear")],
)
def test_the_headline_says_how_the_wire_lies(gap, said):
    assert said in ask("cut", gap=gap)["cells"]["cut.lie"]
    assert said in ask("choke", gap=gap)["cells"]["choke.lie"]


def test_adopting_a_fit_keeps_the_chip_that_was_chosen_and_a_typed_width():
    typed = {"end": "capacitor", "frequency": "2.4", "built_length": "24", "through_z0": "2 mm"}
    fit = ask("measurement", **typed, piece_length="50", notch="2.33", vary="er")
    adopt = fit["adopt"]["inputs"]
    assert adopt["capacitance"] == ask("choke", **typed)["cells"]["choke.capacitance"] + " nom."
    assert "through_z0" not in adopt


def test_a_plot_is_not_mostly_what_is_left_out():
    reply = ask("choke", diameter="30 AWG", thickness="1.6", er="4.4", frequency="24.192", feed="")
    assert 0 < sum(reply["plot"]["left_out"]) < len(reply["plot"]["x"]) / 3
    assert reply["cells"]["choke.band"].startswith("from 18")
    assert not reply["cells"]["choke.notch_note"]


def test_a_via_has_no_feed_to_isolate():
    assert ask("cut", end="via", frequency="24.192")["trusted"]
    assert "feeds" not in " ".join(ask("choke", end="via", frequency="24.192")["warnings"])


def test_the_layout_is_the_choke_that_is_drawn():
    assert ask("layout", length="50") == ask("layout") != ask("layout", built_length="7")


@pytest.mark.parametrize(("end", "said"), [("ideal", "No radiation"), ("via", "rough estimate")])
def test_a_file_says_whether_it_has_radiation(end, said):
    assert said in ask("choke_touchstone", end=end, export_points="2")["text"]


def test_a_trim_within_the_fits_uncertainty_is_not_urged():
    cells = ask("measurement", piece="choke", notch="17.5", feed="", foil="0")["cells"]
    assert cells["measurement.trim"].endswith("if at all")
    assert "so that they stay as etched" in cells["measurement.basis"]


def test_isolation_that_lies_elsewhere_is_none_only_at_this_frequency():
    reply = ask("choke", radius="2")
    assert min(reply["plot"]["s31"][1:]) < -30
    assert reply["cells"]["choke.isolation_band"] == "none at this frequency"
