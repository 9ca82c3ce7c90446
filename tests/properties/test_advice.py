"""Seeded chokes that were built wrongly. All the advice is followed, and the result must work."""

import math
import random
import re

import pytest
from pytest import approx

from support.form import ask, ask_swept, mend_named

BOARDS = [
    {"diameter": "30 AWG", "thickness": "20 mil", "er": "3.55", "frequency": "10.368"},
    {"diameter": "34 AWG", "thickness": "10 mil", "er": "2.2", "frequency": "24.192"},
    {"diameter": "26 AWG", "thickness": "0.8 mm", "er": "4.4", "frequency": "2.4"},
    {"diameter": "24 AWG", "thickness": "1.6 mm", "er": "4.4", "frequency": "1.296"},
    {"diameter": "30 AWG", "thickness": "31 mil", "er": "2.2", "frequency": "5.76"},
]
CELLS = {"built_length": "length", "radius": "stub_radius"}
SIZES = {
    "radial": ["radius"],
    "open": ["stub_width", "stub_length"],
    "capacitor": ["capacitance"],
    "via": [],
}


def shown(cells, name):
    return float(cells[f"choke.{CELLS.get(name, name)}"].split()[0])


def misbuilt(end, seed):
    dice = random.Random(f"{end} {seed}")
    typed = dice.choice(BOARDS) | {"end": end, "gap": dice.choice(["0", "straight", "0.06"])}
    right = ask("choke", **typed)["cells"]
    for name in "built_length", *SIZES[end]:
        spread = dice.choice([0.05, 2 if name == "capacitance" else 0.45])
        typed[name] = f"{shown(right, name) * math.exp(dice.uniform(-spread, spread)):.4g}"
    if dice.random() < 0.3:  # the narrower band of three quarter waves leaves more to mend
        typed["built_length"] = (
            f"{shown(right, 'three_quarter_length') * dice.uniform(0.87, 1.13):.4g}"
        )
    return typed


def assert_works(typed):
    assert re.search("works(?: as it is)?, with", ask("choke", **typed)["cells"]["choke.verdict"])


def next_board_shown(cells, end):
    """The inputs that a reader would type from that column."""
    end = "radial" if "radial" in cells["choke.next.end"] else end
    sizes = {name: cells[f"choke.next.{CELLS.get(name, name)}"] for name in SIZES[end]}
    return sizes | {"end": end, "built_length": cells["choke.next.length"]}


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize("end", SIZES)
def test_the_mend_works_and_so_does_the_next_board(end, seed):
    typed = misbuilt(end, seed)
    reply, first = ask("choke", **typed), ask("cut", **typed)
    cells = reply["cells"]
    lines, note = reply["mends"]["lines"], reply["mends"]["note"]
    assert bool(lines or note) == ("works" not in cells["choke.verdict"])
    forms = [typed]
    for line in lines:
        forms.append(typed | line["offer"]["inputs"])
        assert_works(forms[-1])
        assert_works(typed | mend_named(line["advice"]))

    assert_works(typed | next_board_shown(cells, end))
    for each in forms:
        fresh = ask("choke", **each | ask("choke", **each)["next"]["inputs"])["cells"]
        for name in "built_length", "piece", *SIZES[next_board_shown(cells, end)["end"]]:
            assert shown(fresh, name) == shown(cells, f"next.{CELLS.get(name, name)}")
    if first["trusted"]:
        assert first["cells"]["cut.length"] == cells["choke.next.length"]


@pytest.mark.parametrize("vary", ["gap", "er"])
@pytest.mark.parametrize("end", SIZES)
def test_so_does_the_advice_after_a_fit(end, vary):
    typed = BOARDS[2] | {"end": end, "vary": vary, "piece": "choke"}
    designed = ask("choke", **typed)["cells"]
    notch = f"{1.06 * shown(designed, 'short_frequency')}"
    fit = ask_swept(**typed, notch=notch)
    real = {vary: fit["adopt"]["inputs"][vary]}

    fresh = ask("choke", **typed | real)
    spacing = fit["cells"]["measurement.next.spacing"]
    assert shown(fresh["cells"], "built_length") == float(spacing.split()[0])
    assert shown(fresh["cells"], "built_length") != approx(shown(designed, "built_length"), 0.01)
    adopted = typed | fit["adopt"]["inputs"]
    assert_works(typed | real | next_board_shown(ask("choke", **adopted)["cells"], end))
    for inputs in (
        typed | fit["next"]["inputs"],
        adopted | ask("choke", **adopted)["next"]["inputs"],
    ):
        assert ask("choke", **inputs) == fresh


@pytest.mark.parametrize("vary", ["gap", "er"])
@pytest.mark.parametrize("end", SIZES)
def test_and_the_mend_after_a_fit(end, vary):
    typed = BOARDS[2] | {"end": end, "vary": vary, "piece": "choke"}
    too_long = 1.42 * shown(ask("choke", **typed)["cells"], "built_length")
    typed["built_length"] = f"{too_long:.3g}"
    notch = 1.02 * shown(ask("choke", **typed)["cells"], "short_frequency")
    fit = ask_swept(**typed, notch=str(notch))
    assert "poorly matched" in fit["cells"]["measurement.verdict"]
    first, *_ = fit["mends"]["lines"]
    figures = re.search(r"gives (.*? dB of return loss)", first["advice"])[1]
    after = ask("choke", **typed | first["offer"]["inputs"])["cells"]["choke.verdict"]
    assert f", with {figures}" in after and "works" in after
