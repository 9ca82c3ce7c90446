"""The fit of seeded chokes, whose bias tracks and parts come from a circuit of the tests' own."""

import re
from collections import Counter

import numpy as np
import pytest

import wire_microstrip as wm
from support.boards import advised_sweep, analyser_file, cases, fit_of, outcomes


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_chokes_on_boards(seed):
    counts = Counter(name for case in cases(160, seed) for name in outcomes(case))
    assert counts["passed"] <= 2 and counts["outside"] <= 4 and counts["trusted"] >= 20
    assert counts["cut and doubted"] == counts["unnamed"] == 0


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_no_sound_choke_with_a_cut_track_is_doubted_on_the_sweep_that_we_advise(seed):
    for case in cases(64, seed):
        if case.has_wrong_end:
            continue
        notch = case.true.short_frequency
        [by_notch] = wm.fit_measurement(case.line, notch, case.length, end=case.end).warnings
        band = analyser_file(case.true, case.frequency * np.linspace(0.9, 1.1, 11), "cut", 0)
        for said in by_notch, fit_of(case.line, band, case.length, case.end)[1]:
            file = analyser_file(case.true, advised_sweep(said), "cut", 0)
            s11_alone = re.sub(r"(?m)^(\d\S* \S+ \S+) .*", r"\1", file)
            for each in file, s11_alone:
                assert fit_of(case.line, each, case.length, case.end)[1] == ""
