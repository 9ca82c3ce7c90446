import math

import pytest
from pytest import approx

import wire_microstrip as wm
from support.cases import C0, KAVANAGH, example
from wire_microstrip._field.propagation import propagate

DC_RESISTANCE = 1 / (5.8e7 * math.pi * 127e-6**2)


def test_the_example_with_the_static_field():
    # Figures computed apart from this package, to three digits, without internal inductance.
    wave = propagate(KAVANAGH, 11e9, wm.analyze(KAVANAGH).field)
    assert wave.resistance == approx(40.6, rel=2e-3)
    assert wave.inductance == approx(495.6e-9 + 40.6 / (2 * math.pi * 11e9), rel=2e-4)
    assert wave.capacitance == approx(34.40e-12, rel=2e-4)
    assert (wave.loss.conductor, wave.loss.dielectric) == approx((1.47, 0.648), rel=2e-3)


@pytest.mark.parametrize("frequency", [1, 1e3, 1e6, 11e9])
def test_loss_is_in_decibels_and_sums_to_alpha(frequency):
    r = wm.analyze(KAVANAGH, frequency)
    assert r.loss.total == approx(8.685889638 * r.propagation.gamma.real, rel=1e-9)
    assert r.propagation.wavelength * frequency * r.propagation.delay == approx(1)


def test_dielectric_loss_is_the_derivative_of_beta_by_er():
    def beta(er):
        return 2 * math.pi * 24e9 / (C0 * wm.analyze(example(er=er), 24e9).field.vf)

    alpha = 0.0009 * 2.2 * (beta(2.201) - beta(2.199)) / 0.002
    loss = wm.analyze(example(conductivity=1e30), 24e9).loss
    assert loss.dielectric == approx(8.685889638 * alpha, rel=1e-4)
    assert loss.conductor < 1e-9


@pytest.mark.parametrize("frequency", [0, 1e-300, 1, 100])
def test_dc(frequency):
    wave = wm.analyze(KAVANAGH, frequency).propagation
    assert wave.resistance == approx(DC_RESISTANCE, rel=1e-4)
    # Uniform current in the wire and in its image.
    assert wave.inductance == approx(2e-7 * (math.log(12) + 0.5), rel=3e-3)


def test_resistance_rises_and_inductance_falls_with_frequency():
    field = wm.analyze(KAVANAGH).field
    waves = [propagate(KAVANAGH, 10 ** (n / 8), field) for n in range(97)]
    assert [w.resistance for w in waves] == sorted(w.resistance for w in waves)
    assert [w.inductance for w in waves] == sorted((w.inductance for w in waves), reverse=True)


def test_internal_inductance_warns_above_half_a_percent():
    # It slows the example by 0.059% at 11 GHz, and goes as 1/√f.
    assert "Internal inductance" in wm.analyze(KAVANAGH, 120e6).warnings[0]
    assert wm.analyze(KAVANAGH, 200e6).warnings == ()


def test_with_no_frequency_the_delay_is_that_of_a_fast_edge():
    jumper = {"diameter": "30 AWG", "coat": "0.125 mm", "coat_er": 2.7, "mask": "20 µm"}
    line = wm.Line(**jumper, thickness="0.1 mm", er=4.4)
    static, at_1_ghz = wm.analyze(line), wm.analyze(line, "1 GHz")
    assert static.propagation.delay == approx(1 / (C0 * static.field.vf), rel=1e-12)
    assert static.propagation.delay == approx(4.707e-9, abs=1e-12)
    assert static.propagation.delay == approx(at_1_ghz.propagation.delay, rel=0.005)
