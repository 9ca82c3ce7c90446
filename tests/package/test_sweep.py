import pytest
from pytest import approx

import wire_microstrip as wm
from support.cases import ENAMELLED, KAVANAGH, example
from wire_microstrip._field.solver import FieldSolver


@pytest.mark.parametrize(
    ("line", "variable", "start", "stop", "log"),
    [
        (KAVANAGH, "frequency", 0, "47 GHz", False),
        (KAVANAGH, "frequency", 1, "1 THz", True),
        (ENAMELLED, "frequency", "1 GHz", "150 GHz", False),
        (example(gap=1e-3), "frequency", 0, "100 GHz", False),
        (example(er=100), "frequency", 0, "4 GHz", False),
        (KAVANAGH, "diameter", "44 AWG", "2 mm", True),
        (KAVANAGH, "gap", 0, "1 mm", False),
        (KAVANAGH, "thickness", "5 mil", "8 mm", False),
        (KAVANAGH, "er", 1, 10, False),
    ],
)
def test_it_agrees_with_solving_each_point(line, variable, start, stop, log):
    sweep = wm.sweep(line, variable, start, stop, frequency="11 GHz", log=log)
    assert len(sweep.values) == 101
    for value, swept in list(zip(sweep.values, sweep.results, strict=True))[1::3]:
        assert value == getattr(swept if variable == "frequency" else swept.line, variable)
        solved = wm.analyze(swept.line, swept.frequency)
        assert (swept.field.model, swept.square) == (solved.field.model, solved.square)
        for figure in (lambda r: r.field.z0, lambda r: r.field.vf, lambda r: r.loss.total):
            assert figure(swept) == approx(figure(solved), rel=2e-4)
        assert abs(swept.field.z0 / solved.field.z0 - 1) <= swept.field.error + solved.field.error


def test_more_points_need_no_more_solves(monkeypatch):
    solves, solve = [], FieldSolver.at
    monkeypatch.setattr(FieldSolver, "at", lambda *arguments: solves.append(1) or solve(*arguments))
    assert len(wm.sweep(KAVANAGH, "frequency", 1e9, 40e9, points=10_001).results) == 10_001
    assert len(solves) <= 17


def test_spacing():
    assert wm.sweep(KAVANAGH, "er", 1, 4, points=3).values == (1, 2.5, 4)
    assert wm.sweep(KAVANAGH, "er", 1, 4, points=3, log=True).values == (1, 2, 4)


@pytest.mark.parametrize(
    ("arguments", "options", "field"),
    [
        (("colour", 1, 2), {}, "variable"),
        (("er", 0.5, 2), {}, "start"),
        (("er", 3, 2), {}, "stop"),
        (("diameter", "1 mm", "90 mm"), {}, "stop"),
        (("gap", 0, "1 mm"), {"log": True}, "start"),
        (("er", 1, 2), {"points": 10_002}, "points"),
        (("er", 1, 2), {"points": 2.5}, "points"),
    ],
)
def test_refusals(arguments, options, field):
    with pytest.raises(wm.InputError) as caught:
        wm.sweep(KAVANAGH, *arguments, **options)
    assert caught.value.field == field


def test_a_sweep_of_gauges_runs_from_fat_to_thin():
    sweep = wm.sweep(KAVANAGH, "diameter", "20 AWG", "40 AWG", points=21, log=True)
    assert sweep.values[10] == approx(example(diameter="30 AWG").diameter)
    assert sweep.results[-1].field.z0 == approx(wm.analyze(example(diameter="40 AWG")).field.z0)
