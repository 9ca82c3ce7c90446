"""Seeded chokes that fail. Where trying everything finds a mend, the search must find one too."""

import math
import random
from dataclasses import replace
from itertools import product

import pytest

import wire_microstrip as wm
from wire_microstrip._choke.design import plan
from wire_microstrip._choke.mend.changes import Changes
from wire_microstrip._choke.mend.search import all_mends
from wire_microstrip._choke.mend.wires import Wire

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
RANKS = ["one change", "two changes", "a bow", "a thinner wire", "none"]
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
        length = right.spacing * math.exp(dice.uniform(-0.55, 0.55))
        if dice.random() < 0.25:
            length += right.analysis.propagation.wavelength / 2
        _, cut = plan(line, frequency, 50, end, length)
        if not cut.works and not cut.is_rough:
            return cut


def every_line(line):
    """Those with another gap, those with a thinner wire, and those with both."""
    highest = 0.999 * max(line.diameter, line.thickness) / 2
    gaps = [highest * (i / 10) ** 1.5 for i in range(11)]
    gauges = (0.127e-3 * 92 ** ((36 - n) / 39) for n in range(20, 45, 2))
    wires = [d for d in gauges if 0.13 * line.thickness <= d < 0.99 * line.diameter]
    return (
        [replace(line, gap=gap) for gap in gaps],
        [replace(line, diameter=d) for d in wires],
        [replace(line, gap=gap, diameter=d) for gap in gaps[::2] for d in wires],
    )


def every_end(kind, end):
    size = ENDS[kind][1]
    if kind == "capacitor":
        return [replace(end, capacitance=farads) for farads in CHIPS]
    return [
        replace(end, **{size: getattr(end, size) * (i / 40)})
        for i in (*range(19, 39), *range(42, 75))
        if size
    ]


def every_bow(cut):
    return [cut.spacing * i / 40 for i in range(2, 14)]


def any_works(cut, lines, ends, bows=(0,)):
    for line in lines:
        analysis = wm.analyze(line, cut.analysis.frequency)
        wire = Wire.of(line) if line.diameter != cut.analysis.line.diameter else None
        for end, bow in product(ends, bows):
            size = None if end is cut.circuit.end else end._bench_size
            trial = cut.mended(Changes(size, line.gap, bow, wire), analysis)
            if trial.return_loss < 20 + TO_SPARE or trial.with_spacing(cut.spacing).is_rough:
                continue
            if not trial.is_fed or trial.least_isolation >= 20 + TO_SPARE:
                return True
    return False


def cheapest_by_brute_force(kind, cut):
    """The first of RANKS that has a mend, with every setting of every part and pair of parts."""
    line, end, bows = cut.analysis.line, cut.circuit.end, every_bow(cut)
    (gaps, wires, both), ends = every_line(line), every_end(kind, end)
    ranks = {
        "one change": [(gaps, [end]), ([line], ends)],
        "two changes": [(gaps, ends)],
        "a bow": [([line], [end, *ends], bows), (gaps, [end], bows)],
        "a thinner wire": [(wires, [end, *ends]), (both, [end]), (wires, [end], bows)],
    }
    found = (rank for rank, ways in ranks.items() if any(any_works(cut, *way) for way in ways))
    return next(found, "none")


def rank_of(mend):
    parts = mend.changes.parts
    if "wire" in parts:
        return "a thinner wire"
    if "bow" in parts:
        return "a bow"
    return "one change" if len(parts) == 1 else "two changes"


@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize("kind", ENDS)
def test_no_mend_is_missed_and_none_costs_more_than_it_must(kind, seed):
    cut = failing(kind, seed)
    mends = all_mends(cut, "mm")
    for mend in mends:
        assert mend.cut.works and not mend.cut.with_spacing(cut.spacing).is_rough
        assert mend.cut.spacing == cut.spacing
    assert len({mend.changes.parts[-1] for mend in mends}) == len(mends) <= 3
    found, cheapest = rank_of(mends[0]) if mends else "none", cheapest_by_brute_force(kind, cut)
    if cut.isolates_poorly and cheapest == "one change" and found == "two changes":
        assert "size" in mends[0].changes.parts  # the wrong far end is put right as well
    else:
        assert RANKS.index(found) <= RANKS.index(cheapest)


def test_the_brute_force_finds_a_bow_where_only_that_keeps_the_wire():
    line = wm.Line(diameter="28 AWG", thickness="30 mil", er=3.66, foil="1 oz")
    _, cut = plan(line, 5.76e9, 50, wm.RadialStub(90, "5.02 mm", "0.25 mm"), "6.2 mm")
    assert cheapest_by_brute_force("radial", cut) == rank_of(all_mends(cut, "mm")[0]) == "a bow"


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("kind", ["radial", "open", "capacitor"])
def test_where_only_the_far_end_is_wrong_it_is_put_right(kind, seed):
    dice, (blank, size, spread) = random.Random(f"{kind} {seed}"), ENDS[kind]
    while True:
        wire, thickness, er, frequency = dice.choice(BOARDS)
        line = wm.Line(diameter=wire, thickness=thickness, er=er, foil="1 oz")
        _, right = plan(line, frequency, 50, blank, None)
        wanted = getattr(right.circuit.end, size)
        wrong = replace(
            right.circuit.end, **{size: wanted * math.exp(dice.uniform(-1, 1) * spread)}
        )
        _, cut = plan(line, frequency, 50, wrong, right.spacing)
        if right.least_isolation > 22 and not cut.works:
            break
    first = all_mends(cut, "mm")[0]
    assert first.changes.parts == ["size"] and first.changes.size == pytest.approx(wanted, rel=0.02)
