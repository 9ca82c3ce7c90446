"""Against scikit-rf: a measurement in other reference impedances, and the flat strip."""

import numpy as np
import pytest
import skrf
from pytest import approx

import wire_microstrip as wm
from support.pieces import GAP, fitted, swept


@pytest.mark.parametrize("ohms", [(200, 200), (10, 10), (75, 300)])
def test_the_piece_behind_cables_of_50_ohms(ohms):
    f, s11, s21 = swept()
    near, far = (0.9 * np.exp(-2j * np.pi * f * delay) for delay in (1.3e-9, 2.1e-9))
    s = np.array([[s11 * near**2, s21 * near * far], [s21 * near * far, s11 * far**2]])
    network = skrf.Network(f=f, f_unit="Hz", s=s.transpose(2, 0, 1), z0=50)
    network.renormalize(np.tile(ohms, (len(f), 1)))
    as_file = wm.read_touchstone(
        f"[Version] 2.0\n# Hz S RI\n[Number of Ports] 2\n[Reference] {ohms[0]} {ohms[1]}\n"
        "[Two-Port Data Order] 12_21\n[Network Data]\n"
        + "".join(
            f"{hertz} {' '.join(f'{each.real} {each.imag}' for each in matrix.flat)}\n"
            for hertz, matrix in zip(f, network.s, strict=True)
        )
        + "[End]\n"
    )
    for measured in network, as_file:
        fit = fitted(measured)
        assert fit.line.gap == approx(GAP, abs=1e-6) and fit.warnings == fit.wild == ()


@pytest.mark.parametrize(
    ("foil", "dispersion", "vf"),
    [
        (None, "kirschningjansen", 0.760),
        (35e-6, "kirschningjansen", 0.768),
        (None, "hammerstadjensen", 0.761),
        (35e-6, "hammerstadjensen", 0.769),
    ],
)
def test_the_flat_strips_velocity_factors_that_the_manual_quotes(foil, dispersion, vf):
    sizes = {"w": 0.254e-3, "h": 0.635e-3, "t": foil, "ep_r": 2.2, "tand": 0, "rough": 0}
    band = skrf.Frequency(11, 11, 1, "GHz")
    strip = skrf.media.MLine(band, **sizes, disp=dispersion, diel="frequencyinvariant")
    assert round(strip.ep_reff_f[0].real ** -0.5, 3) == vf
