import math

import mpmath
import pytest
from pytest import approx

import wire_microstrip as wm
from support.cases import example
from wire_microstrip._numerics.bessel import bessel


@pytest.mark.parametrize("z", [1e-12, 0.03, 1.0, 9.0, 190.0, 1e-6j, 0.7j, 11j, 150j])
def test_bessel_functions(z):
    found = bessel(z, 200)
    for m in (0, 1, 7, 200):
        i, k = mpmath.besseli(m, z), mpmath.besselk(m, z)
        assert found.i_slope[m] == approx(complex(m + z * mpmath.besseli(m + 1, z) / i), rel=1e-11)
        assert found.k_slope[m] == approx(complex(m - z * mpmath.besselk(m + 1, z) / k), rel=1e-11)
        assert complex(mpmath.exp(found.log_k[m]) / k) == approx(1, rel=1e-10)


@pytest.mark.parametrize("frequency", [1e3, 1e5, 1e6, 1e8, 1.9e9, 2e9, 1e11])
def test_a_lone_wires_internal_impedance(frequency):
    # At 100 mm over the ground, the ground's share is a/H = 0.13%.
    wave = wm.analyze(example(er=1, gap=0.1), frequency).propagation
    k = mpmath.sqrt(-2j * math.pi * frequency * 4e-7 * math.pi * 5.8e7)
    ratio = mpmath.besselj(0, k * 127e-6) / mpmath.besselj(1, k * 127e-6)
    exact = complex(k / (2 * math.pi * 127e-6 * 5.8e7) * ratio)
    assert exact.real <= wave.resistance <= exact.real * 1.003
