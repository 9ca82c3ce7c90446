import math

import numpy as np
import pytest
import skrf
from pytest import approx

import wire_microstrip as wm
from support.cases import ENAMELLED, KAVANAGH, example
from support.simulators import medium, ngspice, on_bench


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


def test_ngspice_has_no_warning_and_the_header_says_where_else_to_go(tmp_path):
    subcircuit = wm.spice(KAVANAGH, "5 mm", "10 GHz")
    ngspice(subcircuit, 10e9, tmp_path)
    log = (tmp_path / "log.txt").read_text().lower()
    assert "circuit: bench" in log and "warning" not in log
    assert "ngspice only. Elsewhere, use the Touchstone file" in subcircuit.partition(".subckt")[0]


def test_the_subcircuit_holds_around_its_frequency(tmp_path):
    _, s21 = ngspice(wm.spice(KAVANAGH, "5 mm", "10 GHz"), 11e9, tmp_path)
    assert s21 == approx(medium(KAVANAGH, [11e9]).line(0.005, "m").s[0, 1, 0], abs=2e-3)


@pytest.mark.parametrize("length", [1e-3, 0.02])
def test_the_subcircuit_is_exact_at_dc(length, tmp_path):
    subcircuit = wm.spice(example(er=4.4, tan_delta=0.02), length, "11 GHz")
    _, near, _, far = on_bench(subcircuit, "DC 1", "op", tmp_path, ohms=(1, 1))
    assert (near - far) / far == approx(length / (5.8e7 * math.pi * 127e-6**2), rel=1e-4)
    gate = on_bench(subcircuit, "DC -1", "op", tmp_path, ohms=(1e5, 1e15))[3]
    assert gate == approx(-1, abs=1e-4)


@pytest.mark.parametrize("length", [1e-3, 5.477e-3, 0.02, 0.05])
@pytest.mark.parametrize(
    ("frequency", "analysis"),
    [(11e9, "10p 5n"), (11e9, "1n 10n"), (11e9, "3p 5n"), (1.296e9, "10p 40n"), (2.4e9, "15p 20n")],
)
def test_a_sine_in_time(length, frequency, analysis, tmp_path):
    subcircuit = wm.spice(KAVANAGH, length, frequency)
    table = on_bench(subcircuit, f"SIN(0 2 {frequency})", f"tran {analysis}", tmp_path)
    time, far = table[len(table) // 2 :, 2:].T
    s21 = medium(KAVANAGH, [frequency]).line(length, "m").s[0, 1, 0]
    assert far == approx((s21 * np.exp(2j * math.pi * frequency * time)).imag, abs=0.02)


@pytest.mark.parametrize("analysis", ["10p 5n", "1n 50n"])
def test_a_pulse_arrives_and_settles(analysis, tmp_path):
    subcircuit = wm.spice(KAVANAGH, "20 mm", "11 GHz")
    table = on_bench(subcircuit, "PULSE(0 2 0 20p 20p 1 2)", f"tran {analysis}", tmp_path)
    time, far = table[:, 2:].T
    # 83 ps of 121.6 Ω line passes 4·50·121.6/171.6² of the step at first.
    assert np.interp([70e-12, 200e-12, 5e-9], time, far) == approx([0, 0.826, 1], abs=0.01)


@pytest.mark.parametrize("circuit", ["line", "choke"])
@pytest.mark.parametrize("line", [KAVANAGH, example(tan_delta=0, conductivity=1e30)])
def test_touchstone_is_passive(line, circuit, tmp_path):
    path = tmp_path / "wire.s2p"
    path.write_text(wm.touchstone(line, "5.477 mm", np.linspace(0, 27.5e9, 251), circuit=circuit))
    assert skrf.Network(path).is_passive()
