"""The page's buttons, pressed in seeded random orders. Each is the inputs that Python gave it."""

import random
import re

import pytest
from pytest import approx

import wire_microstrip as wm
from support.form import INPUTS, ask

BOARDS = [
    {"diameter": "28 AWG", "thickness": "30 mil", "er": "3.66", "frequency": "5.76"},
    {"diameter": "24 AWG", "thickness": "0.8 mm", "er": "4.4", "frequency": "2.4", "coat": "15 µm"},
]
ENDS = [
    {"end": "radial"},
    {"end": "open"},
    {"end": "capacitor", "via": "auto"},
    {"end": "capacitor", "via": ""},
    {"end": "via", "hole": "auto"},
    {"end": "via", "hole": ""},
]
BY_HAND = [
    *({"bench_diameter": "34 AWG"}, {"bench_coat": "10 µm"}),
    *({"bench_gap": "0.2"}, {"bench_bow": "1"}),
]
OF_THE_WIRE = [name for change in BY_HAND for name in change]
PRESSES = ["mend", "mend on a mend", "by hand", "use", "fit", "file", "preset"]
# What the lists of presets fill in. They describe the board afresh, so they may move its copper.
PRESETS = [wm.WIRES["30 AWG bare"].inputs, {"gap": "straight"}, {"gap": "0"}]


def figure(reply, cell):
    return float(reply["cells"][f"choke.{cell}"].split()[0])


def etched_copper(reply, end):
    """Every coordinate. Of a stub, which may be cut or extended, it has where the copper starts."""
    through, *pads = reply["drawing"]["copper"]
    if end in ("radial", "open"):
        pads = [[[min(y for _, y in pads[0])]]]
    return [
        x for outline in (through, *pads, reply["drawing"]["holes"]) for p in outline for x in p
    ]


def next_board(reply):
    return {name: text for name, text in reply["cells"].items() if ".next." in name}


def with_a_measurement(typed, reply, dice):
    """Of the choke or of a test piece, a few percent from what is typed."""
    typed = typed | {"vary": dice.choice(["gap", "er"]), "piece": dice.choice(["choke", "test"])}
    if typed["piece"] == "choke":
        notch = figure(reply, "short_frequency")
    else:
        advice = ask("piece", **typed | {"piece_length": "60"})["cells"]["piece.advice"]
        notch = float(advice.partition("fall at ")[2].split()[0])
    return typed | {"piece_length": "60", "notch": f"{notch * dice.uniform(1.01, 1.04):.4g}"}


def with_a_file_of_the_choke(typed, dice):
    """The inputs, and a Touchstone file of the choke with its wire a little higher."""
    real = typed | {"bench_gap": f"{1e3 * gap_of(typed) + dice.uniform(0.01, 0.03)} mm"}
    top = str(4 * float(typed["frequency"]))
    file = ask("choke_touchstone", **real, export_stop=top)["text"].encode()
    return typed | {"piece": "choke", "vary": "gap", "notch": ""}, file


def gap_of(typed):
    text = ask("line_touchstone", **typed, export_points="1")["text"]
    return float(re.search(r"! gap = (\S+) m", text)[1])


def mends_in(reply):
    return [line["offer"]["inputs"] for line in reply["mends"]["lines"]]


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("end", ENDS, ids=lambda end: "-".join(end.values()))
def test_no_mend_or_fit_moves_the_copper_and_no_mend_the_next_board(end, seed):
    dice = random.Random(f"{end} {seed}")
    typed = BOARDS[seed] | end
    spacing = figure(ask("choke", **typed), "length") * dice.choice([0.68, 0.72, 1.38, 1.45])
    typed["built_length"] = dice.choice([f"{spacing:.3g}", "60 deg", "125 deg"])
    reply = ask("choke", **typed)
    for press in dice.sample(PRESSES, len(PRESSES)):
        moves_next_board = press in ("fit", "file", "preset")
        if press == "fit":
            typed = with_a_measurement(typed, reply, dice)
            fit = ask("measurement", **typed)
            buttons = [fit["adopt"]["inputs"], *mends_in(fit)]
        elif press == "file":
            typed, file = with_a_file_of_the_choke(typed, dice)
            fit = ask("measurement", file, **typed)
            buttons = [fit["adopt"]["inputs"], *mends_in(fit)]
            moves_next_board = not any(typed.get(name) for name in OF_THE_WIRE)
        elif press == "mend on a mend":
            typed = typed | dice.choice(BY_HAND)
            buttons = mends_in(ask("choke", **typed))
        elif press == "use":
            buttons = [use["inputs"] for use in ask("synthesis", **typed | {"z0": "120"})["uses"]]
        else:
            buttons = {"mend": mends_in(reply), "by hand": BY_HAND, "preset": PRESETS}[press]
        typed = typed | dice.choice(buttons or BY_HAND)
        before, reply = reply, ask("choke", **typed)
        if press.startswith("mend") and buttons:
            assert "it works" in reply["cells"]["choke.verdict"]
        if press != "preset":
            # A fit fills in sizes to five figures.
            copper = etched_copper(before, end["end"])
            assert etched_copper(reply, end["end"]) == approx(copper, rel=1e-4, abs=1e-9)
        if not moves_next_board:
            assert next_board(reply) == next_board(before)
        unmended = typed | {name: "" for name in INPUTS if name.startswith("bench_")}
        assert ask("cut", **typed | reply["next"]["inputs"]) == ask(
            "cut", **unmended | ask("choke", **unmended)["next"]["inputs"]
        )
