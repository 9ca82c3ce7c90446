"""No choke is allowed more current than one of its known parts can carry."""

import math
import random

import pytest

import wire_microstrip as wm

ENDS = {
    "ideal": lambda feed: None,
    "via": lambda feed: wm.Via(),
    "radial": lambda feed: wm.RadialStub(feed=feed),
    "open": lambda feed: wm.OpenStub(feed=feed),
    "capacitor": lambda feed: wm.Capacitor(feed=feed),
}


def by_ipc_2221(width, foil):
    """The amperes that warm an outer track by 10 K. The chart's areas are in square mils."""
    return 0.048 * 10**0.44 * (width / 25.4e-6 * foil / 25.4e-6) ** 0.725


def by_preece(diameter):
    """The amperes that fuse a long copper wire in air."""
    return 80 * (1e3 * diameter) ** 1.5


def some_of(dice, **choices):
    """About half of the arguments, so that the others are at their defaults."""
    return {name: dice.choice(values) for name, values in choices.items() if dice.random() < 0.5}


@pytest.mark.parametrize("end", ENDS)
def test_the_limit_is_under_each_known_tracks_and_far_from_fusing(end):
    dice = random.Random(end)
    for _ in range(20):
        line = wm.Line(
            diameter=f"{dice.choice([18, 22, 30, 38, 44])} AWG",
            thickness=f"{dice.choice([10, 20, 30])} mil",
            er=dice.choice([2.2, 3.66, 10.2]),
            **some_of(dice, foil=["9 µm", "0.5 oz", "2 oz"], conductivity=["silver", 1e9, 1e30]),
        )
        feed = dice.choice([None, 0.15e-3, 0.25e-3])
        choke = wm.design_choke(
            line,
            dice.choice([1.296e9, 2.4e9]),
            end=ENDS[end](feed),
            **some_of(dice, through_z0=[35, 75, 90]),
        )
        widths = [choke.through_width, getattr(choke.end, "feed", None) or math.inf]
        tracks = by_ipc_2221(min(widths), line.foil or 17.5e-6)
        assert 0 < choke.current_limit <= tracks * (1 + 1e-12)
        assert choke.current_limit < by_preece(line.diameter) / 2
