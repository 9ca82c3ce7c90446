"""The fit of seeded chokes, whose bias tracks and parts come from a circuit of the tests' own."""

from collections import Counter

import pytest

import wire_microstrip as wm
from support.boards import cases, fit_of


def faults_in(case):
    fit, said = fit_of(case.line, case.file, case.length, case.end)
    if said:
        is_sound = not case.has_wrong_end
        return {"cut and doubted": is_sound and case.load == "cut", "unnamed": "track" not in said}
    built = wm.design_choke(fit.line, case.frequency, end=case.end, length=case.length)
    is_short = min(case.true.return_loss, case.true.least_isolation) < 17
    right = wm.design_choke(case.true.analysis.line, case.frequency, end=case.end).length
    is_outside = abs(built.matching_length / right - 1) > fit.uncertainty
    return {"passed": is_short and built.works, "outside": is_outside, "trusted": True}


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_chokes_on_boards(seed):
    counts = Counter(name for case in cases(160, seed) for name, x in faults_in(case).items() if x)
    assert counts["passed"] <= 2 and counts["outside"] <= 4 and counts["trusted"] >= 20
    assert counts["cut and doubted"] == counts["unnamed"] == 0
