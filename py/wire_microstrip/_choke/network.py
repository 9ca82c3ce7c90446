"""S-parameters of a length of line. Both circuits are symmetric, so S11 and S21 say it all.

They come from the ABCD matrix times 2·exp(−γl), which stays finite at DC and at any loss.
"""

import cmath

from .._field.propagation import Propagation, series, shunt


def through_line(wave: Propagation, length: float, port_z0: float) -> tuple[complex, complex]:
    """S11 and S21 of the line between two ports."""
    passed, cosh, sinh_over_gamma = _scaled(wave, length)
    b, c = series(wave) * sinh_over_gamma / port_z0, shunt(wave) * sinh_over_gamma * port_z0
    total = 2 * cosh + b + c
    return (b - c) / total, 4 * passed / total


def shunt_stub(wave: Propagation, length: float, port_z0: float) -> tuple[complex, complex]:
    """S11 and S21 with the line across two joined ports, and its far end grounded."""
    _, cosh, sinh_over_gamma = _scaled(wave, length)
    b = 2 * series(wave) * sinh_over_gamma / port_z0
    return -cosh / (b + cosh), b / (b + cosh)


def _scaled(wave: Propagation, length: float) -> tuple[complex, complex, complex]:
    """exp(−γl), then cosh γl and (sinh γl)/γ, each times 2·exp(−γl)."""
    gamma = wave.gamma
    passed = cmath.exp(-gamma * length)
    short = abs(gamma * length) < 1e-5
    return passed, 1 + passed**2, 2 * length * passed if short else (1 - passed**2) / gamma
