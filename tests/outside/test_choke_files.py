import math

import numpy as np
import pytest
import skrf
from pytest import approx

import wire_microstrip as wm
from support.cases import KAVANAGH, example
from support.simulators import simulate
from wire_microstrip._copper.via import via_impedance

ENDS = [wm.Via(), wm.RadialStub(), wm.OpenStub(), wm.Capacitor()]
ENDS += wm.RadialStub(feed="0.25 mm"), wm.Capacitor(None, feed="0.25 mm")


def network(choke, ports, folder, frequencies=None):
    path = folder / f"choke.s{ports}p"
    path.write_bytes(wm.choke_touchstone(choke, frequencies, ports=ports).encode("ascii"))
    return skrf.Network(path)


@pytest.mark.parametrize("end", ENDS)
def test_the_three_port_file_in_scikit_rf(end, tmp_path):
    choke = wm.design_choke(KAVANAGH, 11e9, end=end)
    two, three = (network(choke, ports, tmp_path) for ports in (2, 3))
    assert three.is_passive() and three.is_reciprocal() and two.is_passive()
    assert two.s[:, :, 0] == approx(np.array([choke.s11, choke.s21]).T, abs=1e-4)
    at = choke.frequencies.index(11e9)
    assert -20 * math.log10(abs(three.s[at, 2, 0])) == approx(choke.isolation, abs=0.05)
    open_feed = skrf.Network(frequency=three.frequency, s=np.ones(len(three)), z0=50)
    assert skrf.network.connect(three, 2, open_feed, 0).s == approx(two.s, abs=1e-8)


@pytest.mark.parametrize("end", ENDS)
def test_it_is_right_at_dc(end, tmp_path):
    choke = wm.design_choke(KAVANAGH, 11e9, end=end)
    [s] = network(choke, 3, tmp_path, [0]).s
    if isinstance(end, wm.Via):
        assert 25 * s[1, 0] / (1 - s[1, 0]) == approx(choke.dc_resistance, rel=1e-5)
    else:
        assert s == approx(2 / 3 - np.eye(3), abs=1e-4)
        assert 50 * (1 + s[2, 2]) / (1 - s[2, 2]) - 25 == approx(choke.dc_resistance, rel=1e-6)


@pytest.mark.parametrize("frequency", [2e9, 7e9, 11e9, 19e9])
def test_the_capacitors_end_in_ngspice(frequency, tmp_path):
    line, end = example(conductivity=1e30, tan_delta=0), wm.Capacitor(2e-12, 3e-10, 0.8, feed=2e-4)
    choke = wm.design_choke(line, 11e9, end=end)
    circuit, omega = choke._cut.circuit, 2 * math.pi * frequency
    # The junction's and the via's values are the package's, and the lands' are scikit-rf's.
    turns, b, c, _, _ = circuit.junction(wm.analyze(line, frequency).propagation)
    via = via_impedance(circuit.board, 254e-6, 635e-6, frequency)
    strip = skrf.media.MLine(
        skrf.Frequency.from_f([1e3, frequency], unit="Hz"),
        w=0.6e-3,
        h=635e-6,
        t=None,
        ep_r=2.2,
        tand=0,
        rho=0,
        model="hammerstadjensen",
        disp="hammerstadjensen",
        diel="frequencyinvariant",
    )

    def land(name, a, b, mm):
        delay = mm / 1e3 * strip.beta[1] / omega
        return f"T{name} {a} 0 {b} 0 Z0={strip.z0_characteristic[0].real} TD={delay}"

    deck = [
        wm.spice(line, choke.length, frequency),
        *("V1 s 0 DC 0 AC 2", "R1 s t 50", "R2 t 0 50", f"CJ t 0 {c.imag / turns / omega}"),
        *(f"ET u 0 t 0 {1 / turns}", "VT u v 0", f"FT t 0 VT {1 / turns}"),
        *(f"LJ v w {b.imag / turns / omega}", f"RJ w a {b.real / turns}"),
        *("X1 a tip 0 wire_microstrip", land(1, "tip", "feed", 0.683), "R3 feed 0 50"),
        *(land(2, "feed", "m", 0.3), "CC m p 2p", "LC p q 0.3n", "RC q n 0.8"),
        *(land(3, "n", "r", 1.05), land(4, "r", "open", 0.3 + 0.244)),  # with its fringe
        *(f"LV r x {via.imag / omega}", f"RV x 0 {via.real}"),
    ]
    table = simulate(deck, f"ac lin 1 {frequency} {frequency}", "v(t) v(feed)", tmp_path)
    [s] = network(choke, 3, tmp_path, [frequency]).s
    assert (s[1, 0], s[2, 0]) == approx((complex(*table[1:3]), complex(*table[4:6])), abs=3e-4)


def test_the_ideal_end_has_no_feed():
    with pytest.raises(wm.InputError, match=r"^end: "):
        wm.choke_touchstone(wm.design_choke(KAVANAGH, 11e9), ports=3)
