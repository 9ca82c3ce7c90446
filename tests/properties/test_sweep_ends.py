"""A sweep with blank ends, on seeded designs from the ordinary to the absurd."""

import random

import pytest

from support.cases import log_uniform
from support.form import ask
from wire_microstrip._sweep import VARIABLES


def design(seed):
    dice = random.Random(seed)
    while True:
        sizes = {"thickness": log_uniform(dice, 2e-3, 100), "diameter": log_uniform(dice, 1e-3, 30)}
        for name in "gap", "coat", "mask", "foil", "lid":
            sizes[name] = dice.choice([0, log_uniform(dice, 1e-3, 30)])
        if sizes["lid"] and dice.random() < 0.5:  # it only just clears the wire
            under = sizes["diameter"] + sizes["gap"] + sizes["mask"] + 2 * sizes["coat"]
            sizes["lid"] = under * (1 + log_uniform(dice, 1e-4, 0.1))
        typed = {name: f"{size:.6g} mm" if size else "" for name, size in sizes.items()}
        typed |= {"er": dice.choice(["1", "2.2", "10", "128"]), "points": "3"}
        typed |= {"frequency": dice.choice(["", "1 MHz", "1 GHz"])}
        if "errors" not in ask("methods", **typed):
            return typed


def assert_plots(typed, variable):
    for scale in "linear", "log":
        reply = ask("sweep", **typed, variable=variable, scale=scale)
        assert "errors" not in reply and reply["x"][0] < reply["x"][-1], reply.get("errors")


@pytest.mark.parametrize("variable", VARIABLES)
@pytest.mark.parametrize("seed", range(25))
def test_automatic_ends_always_give_a_plot(seed, variable):
    assert_plots(design(seed), variable)


@pytest.mark.parametrize("variable", VARIABLES)
@pytest.mark.parametrize(
    "typed",
    [
        {"thickness": "4 mil"},
        {"thickness": "4 mil", "foil": "2 oz", "gap": "straight"},
        {"thickness": "100 mm", "diameter": "0.1 mm", "foil": "90 mm", "frequency": ""},
        {"diameter": "100 mm", "thickness": "1 mm", "lid": "1 m", "frequency": ""},
        {"frequency": "1 THz"},
    ],
)
def test_so_they_do_at_the_limits(typed, variable):
    assert_plots(typed | {"points": "3"}, variable)
