"""Seeded chokes that fail. Where trying everything finds a mend, the search must find one too."""

import math
import random
from dataclasses import replace

import pytest

import wire_microstrip as wm
from wire_microstrip._choke.design import plan
from wire_microstrip._choke.mend.search import mending_steps
from wire_microstrip._numerics.steps import finish

BOARDS = [
    ("30 AWG", "20 mil", 3.55, 10.368e9),
    ("34 AWG", "10 mil", 2.2, 24.192e9),
    ("26 AWG", "0.8 mm", 4.4, 2.4e9),
    ("24 AWG", "1.6 mm", 4.4, 1.296e9),
    ("28 AWG", "30 mil", 3.66, 5.76e9),
    ("26 AWG", "25 mil", 10.2, 10.368e9),
]
# Each end, the size that can be changed on the bench, and how far off it may be built, in nepers.
ENDS = {
    "radial": (wm.RadialStub(feed="0.25 mm"), "radius", 0.45),
    "open": (wm.OpenStub(feed="0.25 mm"), "length", 0.45),
    "capacitor": (wm.Capacitor(None, "0.1 nH", via="auto", feed="0.25 mm"), "capacitance", 2),
    "via": (wm.Via("auto"), "", 0),
}
E24 = (10, 11, 12, 13, 15, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 43, 47, 51, 56, 62, 68, 75, 82)
CHIPS = [n * 1e-13 for n in range(1, 10)] + [n * x for x in (1e-13, 1e-12) for n in (*E24, 91)]
TO_SPARE = 0.5  # dB: the search's round figures need not reach a mend that has less


def failing(kind, seed):
    """One that is in the checked range."""
    dice, (blank, size, spread) = random.Random(f"{kind} {seed}"), ENDS[kind]
    while True:
        wire, thickness, er, frequency = dice.choice(BOARDS)
        gap = dice.choice([0, "straight", "0.06 mm"])
        line = wm.Line(diameter=wire, thickness=thickness, er=er, foil="1 oz", gap=gap)
        _, right = plan(line, frequency, 50, blank, None)
        end = right.circuit.end
        if size and dice.random() < 0.5:
            end = replace(
                end, **{size: getattr(end, size) * math.exp(dice.uniform(-1, 1) * spread)}
            )
        length = right.length * math.exp(dice.uniform(-0.55, 0.55))
        if dice.random() < 0.25:
            length += right.analysis.propagation.wavelength / 2
        _, cut = plan(line, frequency, 50, end, length)
        if not cut.works and not cut.is_rough:
            return cut


def every_line(line):
    """Those with one change, and those with two."""
    highest = 0.999 * max(line.diameter, line.thickness) / 2
    gaps = [highest * (i / 10) ** 1.5 for i in range(11)]
    gauges = (0.127e-3 * 92 ** ((36 - n) / 39) for n in range(20, 45, 2))
    wires = [d for d in gauges if 0.13 * line.thickness <= d < 0.99 * line.diameter]
    once = [replace(line, gap=gap) for gap in gaps] + [replace(line, diameter=d) for d in wires]
    return once, [replace(line, gap=gap, diameter=d) for gap in gaps[::2] for d in wires]


def every_end(kind, end):
    size = ENDS[kind][1]
    if kind == "capacitor":
        return [replace(end, capacitance=farads) for farads in CHIPS]
    return [replace(end, **{size: getattr(end, size) * (1 - i / 40)}) for i in range(1, 22) if size]


def any_works(cut, lines, ends):
    for line in lines:
        analysis = wm.analyze(line, cut.analysis.frequency)
        for trial in (cut.mended(analysis, end, 0) for end in ends):
            if trial.return_loss < 20 + TO_SPARE or trial.is_rough:
                continue
            if not trial.is_fed or trial.least_isolation >= 20 + TO_SPARE:
                return True
    return False


@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize("kind", ENDS)
def test_no_mend_is_missed_and_none_takes_more_changes_than_it_needs(kind, seed):
    cut = failing(kind, seed)
    line, end = cut.analysis.line, cut.circuit.end
    mend = finish(mending_steps(cut, "mm")).mend
    if mend:
        assert mend.cut.works and not mend.cut._replace(bow=0).is_rough
        assert mend.cut.spacing == pytest.approx(cut.spacing, rel=1e-12)
    is_bowed = mend and mend.changes.bow
    changes = mend.changes.parts if mend else []
    (once, twice), ends = every_line(line), every_end(kind, end)
    if len(changes) != 1 or is_bowed:
        assert not any_works(cut, once, [end]) and not any_works(cut, [line], ends)
    if not mend or is_bowed:
        assert not any_works(cut, twice, [end]) and not any_works(cut, once, ends)
