import numpy as np
import pytest
import skrf
from pytest import approx

import wire_microstrip as wm
from support.cases import ENAMELLED, KAVANAGH, example
from support.simulators import medium, ngspice


@pytest.mark.parametrize("circuit", ["line", "choke"])
def test_touchstone_in_scikit_rf(circuit, tmp_path):
    frequencies = np.linspace(1e6, 24e9, 41)
    path = tmp_path / "wire.s2p"
    path.write_text(wm.touchstone(ENAMELLED, "20 mm", frequencies, circuit=circuit))
    network, wire = skrf.Network(path), medium(ENAMELLED, frequencies)
    expected = wire.line(0.02, "m")
    if circuit == "choke":
        expected = wire.shunt(expected ** wire.short())
    assert network.f == approx(frequencies)
    assert (network.z0 == 50).all()
    # 2e-5 of velocity is 3e-4 radians over this length.
    assert network.s == approx(expected.s, abs=3e-4)


@pytest.mark.parametrize(
    ("line", "length", "frequency"),
    [
        (KAVANAGH, 0.02, 10e9),
        (example(er=4.4, tan_delta=0.02), 0.3, 10e9),
        (example(tan_delta=0, conductivity=1e30), 0.005, 24e9),
        (KAVANAGH, 10, 1e6),
    ],
)
def test_subcircuit_in_ngspice(line, length, frequency, tmp_path):
    s11, s21 = ngspice(wm.spice(line, length, frequency), frequency, tmp_path)
    expected = medium(line, [frequency]).line(length, "m").s[0]
    assert (s11, s21) == approx((expected[0, 0], expected[1, 0]), abs=2e-4)
    heat = 1 - abs(expected[0, 0]) ** 2 - abs(expected[1, 0]) ** 2
    assert 1 - abs(s11) ** 2 - abs(s21) ** 2 == approx(heat, rel=0.01, abs=1e-6)


def test_the_subcircuit_holds_around_its_frequency(tmp_path):
    _, s21 = ngspice(wm.spice(KAVANAGH, "5 mm", "10 GHz"), 11e9, tmp_path)
    assert s21 == approx(medium(KAVANAGH, [11e9]).line(0.005, "m").s[0, 1, 0], abs=2e-3)
