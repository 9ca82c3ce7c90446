import cmath
import math

import pytest
from pytest import approx

import wire_microstrip as wm
from support.cases import C0, ENAMELLED, KAVANAGH, example


def response(line, length, frequency, through=50):
    """S11 and S21 of a shorted stub in shunt, from the textbook."""
    wave = wm.analyze(line, frequency).propagation
    y = through / (wave.impedance * cmath.tanh(wave.gamma * length))
    return -y / (2 + y), 2 / (2 + y)


def test_the_length_comes_from_the_effective_permittivity():
    choke = wm.design_choke(example(conductivity=1e30, tan_delta=0), "24 GHz")
    assert choke.length == approx(0.79675 * C0 / (4 * 24e9), rel=2e-5)  # field.csv
    assert choke.three_quarter_length == 3 * choke.length
    assert choke.method_lengths["capacitance"] == approx(0.7484466 * C0 / (4 * 24e9))
    assert choke.method_lengths["square"] == approx(0.7761008 * C0 / (4 * 24e9))


def test_a_lossless_air_choke():
    choke = wm.design_choke(example(er=1, conductivity=1e30, tan_delta=0), 1e9, through_z0=75)
    half_width = math.atan(2 * 148.57085 / 75 * 0.1 / math.sqrt(0.99)) / (math.pi / 2)
    assert choke.length == approx(C0 / 4e9)
    assert choke.band == approx((1e9 * (1 - half_width), 1e9 * (1 + half_width)), rel=1e-5)
    assert choke.short_frequency == approx(2e9)
    assert choke.insertion_loss == approx(0, abs=1e-9)


@pytest.mark.parametrize(("line", "frequency"), [(ENAMELLED, 10.368e9), (KAVANAGH, 1e6)])
def test_every_figure_comes_from_one_lossy_line(line, frequency):
    choke = wm.design_choke(line, frequency)

    def phase(f):
        return wm.analyze(line, f).propagation.gamma.imag * choke.length

    assert phase(frequency) == approx(math.pi / 2)
    assert phase(choke.short_frequency) == approx(math.pi, rel=1e-5)
    s21 = response(line, choke.length, frequency)[1]
    assert choke.insertion_loss == approx(-20 * math.log10(abs(s21)))
    for edge in choke.band:
        assert abs(response(line, choke.length, edge)[0]) == approx(0.1, rel=1e-4)
    for i in (30, 130, 180):
        expected = response(line, choke.length, choke.frequencies[i])
        assert (choke.s11[i], choke.s21[i]) == approx(expected, abs=2e-4)


def test_a_choke_too_lossy_for_a_band():
    choke = wm.design_choke(example(diameter=0.03, conductivity=1e3), 1e3, through_z0=1000)
    assert choke.band is None
    assert choke.short_frequency > 2e3


def test_it_says_where_the_response_is_only_static():
    choke = wm.design_choke(KAVANAGH, "76 GHz")
    assert "static solution" in choke.warnings[-1]


def test_dc_is_refused():
    with pytest.raises(wm.InputError, match="frequency: a frequency above 0"):
        wm.design_choke(KAVANAGH, 0)


def test_a_wire_that_is_mostly_resistance_is_said_not_to_resonate():
    assert "too lossy to resonate" in wm.design_choke(KAVANAGH, 1).warnings[-1]
    assert wm.design_choke(KAVANAGH, 11e9).warnings == ()
