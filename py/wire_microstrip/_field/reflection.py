"""How the layers and the lid reflect a plane wave, which decays in the air as exp(−k·|y|).

Each form is free of differences of near-equal terms, which keeps the solvers well-conditioned for
the longest waves and down to DC.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .._line import Line, centre_above_board, centre_below_lid
from .harmonics import Array
from .layers import Layer


def static_passed(stack: Sequence[Layer], k: Array) -> tuple[Array, Array]:
    """The share of a static plane wave's potential that is left on the board's top, for each k.

    That share is 1 + Γ, for the reflection Γ, and k is in rad/m. Its derivative by the substrate's
    εr is returned with it.
    """
    (er, thickness), *upper = stack
    # The potential over the flux at the top of the layers so far.
    ratio = np.tanh(k * thickness) / er
    slope = ratio * (-2 / er)
    for er, thickness in upper:
        t = np.tanh(k * thickness)
        below = 1 + er * ratio * t
        ratio, slope = (ratio + t / er) / below, slope * (1 - t**2) / below**2
    return 2 * ratio / (1 + ratio), slope / (1 + ratio) ** 2


def static_profile(stack: Sequence[Layer], k: Array, depth: Array) -> Array:
    """How a static plane wave fades into the board: its potential, over that at the top.

    There is a row for each `depth` in metres, and a column for each k in rad/m. k may be complex,
    with a positive real part.
    """
    profile = np.ones((len(depth), len(k)), k.dtype)
    ratio, top = np.zeros_like(k), sum(thickness for _, thickness in stack)
    for er, thickness in stack:
        top -= thickness
        down = np.clip(depth - top, 0, thickness)[:, None]

        def shape(height: Array | float, flux: Array = er * ratio) -> Array:
            fall = np.expm1(-2 * k * height)
            return np.asarray(flux * (2 + fall) - fall)

        profile = profile * np.exp(-k * down) * shape(thickness - down) / shape(thickness)
        t = np.tanh(k * thickness)
        ratio = (ratio + t / er) / (1 + er * ratio * t)
    return profile


class LidWaves(NamedTuple):
    """The factors by which a lid changes each plane wave.

    A harmonic reaches the lid both straight and by way of the board. The two together are the
    straight wave times `even` or `odd`, by the harmonic's order. Dividing by `bounces` adds all
    later trips between the two. `crossing` is the share that is left after one crossing.
    """

    even: Array
    odd: Array
    bounces: Array
    crossing: Array

    @classmethod
    def of(cls, line: Line, k: Array, passed: Array) -> "LidWaves":
        """Finds the factors for waves that decay by k per metre. `passed` is the board's 1 + Γ."""
        y0, y1 = centre_above_board(line), centre_below_lid(line)
        detour, crossing = np.expm1(-2 * k * y0), np.exp(-k * (y0 + y1))
        even = passed * (1 + detour) - detour
        return cls(even, even - 2, passed * crossing**2 - np.expm1(-2 * k * (y0 + y1)), crossing)


class WaveReflection(NamedTuple):
    """How the board reflects each plane wave, by polarisation.

    A perfect conductor has a reflection λ of 1. `tm_loss` and `te_loss` are 1 − λ for TM and TE
    waves, and `difference` is (λTM − λTE)/(kx² + εeff), with kx in units of k0.
    """

    tm_loss: Array
    te_loss: Array
    difference: Array


def wave_reflection(stack: Sequence[Layer], k0: float, u: Array) -> WaveReflection:
    """Finds how the layers reflect waves that decay in the air as exp(−k0·u·|y|).

    `k0` is in rad/m, and `u` must rise. In the body, p and q are the stack's TM impedance and TE
    admittance, and Δ is (u² − p·q)/(u² + 1).
    """
    (er, thickness), *upper = stack
    v_squared, span = _layer(er, k0 * thickness, u)
    p, q = v_squared * span / er, 1 / span
    delta: Array | float = (er - 1) / er
    for er, thickness in upper:
        v_squared, span = _layer(er, k0 * thickness, u)
        tm, te = 1 + er * p * span, 1 + q * span
        own = (er - 1) * span * (q / er + p + span * (u**2 + v_squared / er))
        delta = (delta * (1 - er * (u * span) ** 2) + own) / (tm * te)
        p, q = (p + v_squared * span / er) / tm, (q + v_squared * span) / te
    return WaveReflection(2 * p / (u + p), 2 * u / (u + q), 2 * delta / ((u + p) * (u + q)))


def _layer(er: float, thickness: float, u: Array) -> tuple[Array, Array]:
    """Returns v² and tanh(v·thickness)/v, where v is each wave's rate of decay within a layer.

    `u` is that rate in the air. Both are in units of k0, and the `thickness` is in units of 1/k0.
    """
    v_squared = u**2 - (er - 1)
    v = np.sqrt(np.abs(v_squared) + 1e-200)
    turn, standing = v * thickness, np.searchsorted(v_squared, 0)
    # u rises, so the waves that stand in the layer come first.
    return v_squared, np.concatenate((np.tan(turn[:standing]), np.tanh(turn[standing:]))) / v
