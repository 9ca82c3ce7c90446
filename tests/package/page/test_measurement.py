"""What the page makes of a fit."""

import re

import pytest

from support.cases import REFERENCE
from support.form import ask, ask_swept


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
    assert not reply["adopt"] and not re.search(r"\d", "".join(reply["cells"].values()))


def test_adopting_a_fit_keeps_the_chip_that_was_chosen_and_a_typed_width():
    typed = {"end": "capacitor", "frequency": "2.4", "built_length": "24", "through_z0": "2 mm"}
    fit = ask("measurement", **typed, piece_length="50", notch="2.33", vary="er")
    adopt = fit["adopt"]["inputs"]
    assert adopt["capacitance"] == ask("choke", **typed)["cells"]["choke.capacitance"] + " nom."
    assert "through_z0" not in adopt


def test_a_trim_within_the_fits_uncertainty_is_not_urged():
    cells = ask_swept(piece="choke", notch="17.5", feed="", foil="0")["cells"]
    assert cells["measurement.trim"].endswith("if at all")
    assert "so that they stay as etched" in cells["measurement.basis"]


P = {"diameter": "20 AWG", "thickness": "30 mil", "er": "3.66", "gap": "straight", "piece": "choke"}
P |= {"frequency": "1296 MHz", "end": "capacitor", "capacitance": "11", "case": "0805"}
P |= {"via": "1", "feed": "2", "built_length": "41.9"}
WRONG_CHIP = (REFERENCE / "choke_wrong_chip.s2p").read_bytes()
SHORT = {"diameter": "26 AWG", "thickness": "1.5", "er": "4.6", "frequency": "2.4", "end": "open"}
SHORT |= {"built_length": "12", "piece": "choke", "vary": "er", "notch": "4.6"}


@pytest.mark.parametrize(
    ("typed", "file"),
    [
        (P, WRONG_CHIP),
        (P | {"vary": "er"}, WRONG_CHIP),
        (SHORT, None),
        ({"piece_length": "50", "notch": "2", "vary": "er", "built_length": "9"}, None),
        ({"piece_length": "50", "notch": "2", "vary": "er"}, None),
    ],
    ids=["gap", "er", "short choke", "test piece", "no board yet"],
)
def test_a_doubted_fit_advises_nothing_and_overrules_nothing(typed, file):
    reply = ask("measurement", file, **typed)
    assert reply["warnings"] and reply["adopt"]["label"] == "Adopt it anyway"
    assert not (reply["differs"] or reply["next"] or reply["mends"]["lines"])
    shown = {name.partition(".")[2] for name, text in reply["cells"].items() if text}
    assert shown - {"own"} == {"finding", "source", "vf", "change", "value", "basis"}
    assert "±" not in str(reply["cells"])


def test_a_stub_is_named_in_the_pages_unit():
    typed = {"piece": "choke", "built_length": "228", "radius": "135", "unit": "mil"}
    file = ask("choke_touchstone", **typed | {"radius": "170", "gap": "1"})["text"].encode()
    assert "a stub radius of about 170 mil" in ask("measurement", file, **typed)["warnings"][0]


@pytest.mark.parametrize("chip", ["2.2", "11", "100", "560", "100 nF"])
def test_a_fit_with_no_low_notch_is_doubted_and_names_a_sweep_that_ends_the_doubt(chip):
    typed = P | {"capacitance": chip}

    def reply_to(start, stop, points):
        sweep = {"export_start": start, "export_stop": stop, "export_points": points}
        return ask(
            "measurement", ask("choke_touchstone", **typed | sweep)["text"].encode(), **typed
        )

    notch = ask("choke", **typed)["cells"]["choke.short_frequency"]
    for reply in ask("measurement", **typed, notch=notch), reply_to("1", "3.5", "201"):
        assert reply["adopt"]["label"] == "Adopt it anyway" and not reply["next"]
        assert not reply["cells"]["measurement.verdict"]
        sweep = re.search(r"from (.*Hz) to (.*Hz), in (\d+) points", reply["warnings"][0]).groups()
        assert not reply_to(*sweep)["warnings"]


@pytest.mark.parametrize(
    ("changes", "is_asked"),
    [
        ({}, True),
        ({"piece_length": "41.9"}, True),
        ({"piece_length": "1650 mil"}, True),
        ({"piece_length": "44.3"}, True),  # the wire to cut
        ({"piece_length": "5"}, True),  # which nothing fits
        ({"built_length": ""}, False),
        ({"piece_length": "41.9", "end": "via"}, False),
    ],
)
@pytest.mark.parametrize("file", [WRONG_CHIP, None], ids=["file", "notch"])
def test_it_asks_whether_the_choke_was_measured(file, changes, is_asked):
    reply = ask("measurement", file, **P | {"piece": "test", "notch": "2.6"} | changes)
    said = reply.get("warnings") or list(reply.get("errors", {}).values()) or [""]
    assert ("choose “The choke” as the Piece" in said[0]) == is_asked
    assert not (is_asked and (reply.get("next") or reply.get("differs")))


def test_nor_is_a_sound_piece_of_another_length_asked_about():
    assert not ask("measurement", **P | {"piece": "test"}, piece_length="95", notch="1.17")[
        "warnings"
    ]


def test_after_a_mend_the_size_that_fits_is_to_be_typed_at_the_bench():
    typed = P | {"capacitance": "100", "bench_capacitance": "11"}
    reply = ask("measurement", WRONG_CHIP, **typed)
    assert "about 2.2 pF" in reply["warnings"][0]
    assert "“Changed at the bench”, so type" in reply["cells"]["measurement.which"]
    assert not ask("measurement", WRONG_CHIP, **typed | {"bench_capacitance": "2.2"})["warnings"]
