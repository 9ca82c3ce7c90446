import math
from dataclasses import replace

import pytest
from pytest import approx

import wire_microstrip as wm
from support.cases import ENAMELLED, KAVANAGH, example


@pytest.mark.parametrize("z0", [20, 100, 250])
@pytest.mark.parametrize(("line", "frequency"), [(KAVANAGH, 0), (ENAMELLED, "10.368 GHz")])
def test_analysis_gives_back_the_target(line, frequency, z0):
    found = wm.solve_diameter(line, z0=z0, frequency=frequency)
    assert wm.analyze(found, frequency).field.z0 == approx(z0, rel=1e-6)
    assert replace(found, diameter=line.diameter) == line


def test_a_known_diameter():
    found = wm.solve_diameter(example(er=3.55), z0="62.32021 Ω")  # field.csv
    assert found.diameter == approx(1e-3, rel=1e-5)
    assert list(wm.nearest_gauges(found)) == ["18 AWG", "19 SWG"]
    assert wm.nearest_gauges(found)["19 SWG"].diameter == approx(0.040 * 0.0254)


def test_no_gauge_is_offered_when_none_is_near():
    assert wm.nearest_gauges(example(diameter=2e-6)) == {}


@pytest.mark.parametrize("z0", [0, 5, 1000])
def test_an_unreachable_target_gets_the_range(z0):
    # In air, 59.96·acosh(1 + 2h/d) for d = 100·h and d = 1 µm.
    with pytest.raises(wm.InputError, match=r"z0: .* range is 12\.0 to 470\.1 Ω"):
        wm.solve_diameter(example(er=1), z0=z0)


@pytest.mark.parametrize("z0", [math.nan, math.inf, -50, "nan"])
def test_no_success_with_nan(z0):
    with pytest.raises(wm.InputError, match="z0: "):
        wm.solve_diameter(KAVANAGH, z0=z0)
