"""Seeded tables whose headers say too little. Under any header that is offered, the values must be
the file's own.
"""

import random
import re

import numpy as np
import pytest
from pytest import approx

import wire_microstrip as wm
from support.pieces import swept

F, S11, S21 = swept()


def forms_of(s):
    """Each way to save a trace: its columns, with the word for each."""
    decibels, degrees = ("dB", 20 * np.log10(abs(s))), ("deg", np.angle(s, True))
    linear = "linear", abs(s)
    parts = [("real", s.real), ("imag", s.imag)]
    return [
        [decibels],
        [decibels, degrees],
        [degrees, decibels],
        [linear],
        [linear, degrees],
        parts,
    ]


def seeded_table(dice):
    """The header, which may be "", and the rows."""
    unit, size = dice.choice([("Hz", 1), ("MHz", 1e6), ("GHz", 1e9)])
    columns = [(dice.choice(["Freq", "X", f"Freq ({unit})"]), F / size)]
    if dice.random() < 0.3:
        columns.insert(0, ("No.", np.arange(len(F)) + dice.choice([0, 1])))
    traces = dice.choice([["S21"], ["S21"], ["S11", "S21"], ["S21", "S11"]])
    style = dice.choice(["{trace}", "{trace} ({word})_mine", "Amp", "Level ({word})", "{word}"])
    for trace in traces:
        for word, values in dice.choice(forms_of(S21 if trace == "S21" else S11)):
            columns.append((style.format(trace=trace, word=word), values))
    if dice.random() < 0.2:
        columns.append(("Amp", np.zeros(len(F))))
    names, values = zip(*columns, strict=True)
    separator = dice.choice(",;\t")
    rows = (separator.join(f"{x:.7g}" for x in row) + "\n" for row in zip(*values, strict=True))
    return dice.choice([separator.join(names) + "\n"] * 3 + [""]), "".join(rows)


def offer_for(text):
    try:
        wm.read_touchstone(text)
    except wm.InputError as error:
        return re.search("head the columns like “(.+?)”", error.cause)
    return None


@pytest.mark.parametrize("seed", range(4))
def test_an_offered_header_never_misreads(seed):
    dice, offers = random.Random(seed), 0
    for _ in range(100):
        header, rows = seeded_table(dice)
        offer = offer_for(header + rows)
        if not offer:
            continue
        offers += 1
        measured, case = wm.read_touchstone(f"{offer[1]}\n{rows}"), (header, offer[1], rows[:99])
        assert list(measured.frequencies) == approx(list(F)), case
        for found, true in (measured.s21, S21), (measured.s11, S11):
            if found is not None and found.any():
                assert list(abs(found)) == approx(list(abs(true)), abs=1e-4), case
                assert not found.imag.any() or list(found) == approx(list(true), abs=1e-4), case
    assert offers > 25
