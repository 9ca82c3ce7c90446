"""Modified Bessel functions of orders 0…N, in forms that neither overflow nor underflow."""

import cmath
import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray


class Bessel(NamedTuple):
    """The modified Bessel functions Im and Km at one argument z, as arrays by order m.

    `i_slope` is z·Im'/Im, `k_slope` is z·Km'/Km, and `log_k` is ln Km.
    """

    i_slope: NDArray[Any]
    k_slope: NDArray[Any]
    log_k: NDArray[Any]

    @property
    def wronskian(self) -> NDArray[Any]:
        """The difference of the two slopes, which is 1/(Im·Km) by the functions' Wronskian."""
        return np.asarray(self.i_slope - self.k_slope)


def bessel(z: complex, highest: int) -> Bessel:
    """The modified Bessel functions of orders 0…`highest`, for z ≠ 0 with Re z ≥ 0.

    A real z gives real arrays, and the time grows with |z|. The recurrences of DLMF 10.29.1 run the
    way that is stable: down for I, up for K.
    """
    square = z * z
    ratio: complex = 0.0
    i_ratios = []  # z·I(m+1)/Im, highest first
    for m in range(max(highest, int(1.3 * abs(z))) + 30, 0, -1):
        ratio = square / (2 * m + ratio)
        i_ratios.append(ratio)
    log_k0, ratio = _k_order_zero(z)
    k_ratios = [ratio]  # z·K(m+1)/Km
    for m in range(1, highest + 1):
        ratio = 2 * m + square / ratio
        k_ratios.append(ratio)
    orders, k = np.arange(highest + 1), np.array(k_ratios)
    log_k = np.cumsum(np.concatenate(([log_k0], np.log(k[:-1] / z))))
    return Bessel(orders + np.array(i_ratios[: -highest - 2 : -1]), orders - k, log_k)


def _k_order_zero(z: complex) -> tuple[complex, complex]:
    """Returns ln K0(z) and z·K1(z)/K0(z), from which the higher orders follow. Needs Re z ≥ 0.

    K0 = 2·exp(−z)·∫exp(−w²)/√(2z + w²) dw over w > 0, which is DLMF 10.32.8 with t = 1 + w²/z, and
    K1 = −K0'. With w ∝ sinh s the trapezoid rule reaches rounding.
    """
    scale, step = min(1.0, math.sqrt(abs(2 * z))), 0.11
    s = np.arange(step / 2, math.asinh(6.5 / scale) + step, step)
    w_squared = (scale * np.sinh(s)) ** 2
    terms = np.exp(-w_squared) * np.cosh(s) / np.sqrt(2 * z + w_squared)
    k0 = terms.sum().item()
    log = cmath.log if isinstance(z, complex) else math.log
    return log(2 * scale * step * k0) - z, z + (terms @ w_squared).item() / k0
