"""Seeded chokes that were built wrongly. All the advice is followed, and the result must work."""

import math
import random
import re

import pytest
from pytest import approx

from support.form import ask, sizes_named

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


def ways_on_the_etched_board(typed, advice, cells):
    typed = typed | {k: v for k, v in sizes_named(advice).items() if k == "capacitance"}
    if gap := re.search(r"to a gap of (\S+ mm)|press the wire down|just clear", advice):
        yield typed | {"gap": gap[1] or ("0" if "press" in gap[0] else "5 µm")}
    if wire := re.search(r"cut a wire of (\S+) mm", advice):
        joints = shown(cells, "piece") - shown(cells, "built_length")
        yield typed | {"built_length": f"{float(wire[1]) - joints}"}
    if not (gap or wire):
        yield typed


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize("end", SIZES)
def test_all_the_advice_is_one_design_and_it_works(end, seed):
    typed = misbuilt(end, seed)
    reply, first = ask("choke", **typed), ask("cut", **typed)
    cells = reply["cells"]
    etched, _, following = cells["choke.mend"].partition("On the next board")
    assert bool(etched) == ("works" not in cells["choke.verdict"])
    if etched.startswith("On the etched board"):
        for mended in ways_on_the_etched_board(typed, etched, cells):
            assert_works(mended)

    design = sizes_named(following)
    for elsewhere in first["cells"]["cut.why"], *reply["warnings"]:
        assert sizes_named(elsewhere).items() <= design.items() or not following
    assert_works(typed | design)
    fresh = ask("choke", **typed | reply["next"] | {"end": design.get("end", end)})["cells"]
    assert all(shown(fresh, k) == float(v.split()[0]) for k, v in design.items() if " " in v)
    # Large type is for that design alone.
    if reply["trusted"] or first["trusted"]:
        assert shown(cells, "built_length") == shown(fresh, "built_length")


@pytest.mark.parametrize("vary", ["gap", "er"])
@pytest.mark.parametrize("end", SIZES)
def test_so_is_the_advice_after_a_fit(end, vary):
    typed = BOARDS[2] | {"end": end, "vary": vary, "piece": "choke"}
    designed = ask("choke", **typed)["cells"]
    notch = f"{1.06 * shown(designed, 'short_frequency')}"
    fit = ask("measurement", **typed, notch=notch)
    design, real = sizes_named(fit["cells"]["measurement.how"]), {vary: fit["adopt"][vary]}
    assert_works(typed | real | design)

    fresh = ask("choke", **typed | real)
    assert shown(fresh["cells"], "built_length") == float(design["built_length"].split()[0])
    assert shown(fresh["cells"], "built_length") != approx(shown(designed, "built_length"), 0.01)
    adopted = typed | fit["adopt"]
    for inputs in typed | fit["next"], adopted | ask("choke", **adopted)["next"]:
        assert ask("choke", **inputs) == fresh
