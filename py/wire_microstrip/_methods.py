"""The two approximations of S. J. Kavanagh, "Approximate Methods for Calculating Z0 and V.F. of
Wire Microstrip" (2003). Lengths are metres, frequencies hertz, impedances ohms.
"""

import math
from typing import NamedTuple

from ._constants import C0, ETA0
from ._line import Line, centre_above_ground
from ._strip import Estimate, Stack, microstrip


class Methods(NamedTuple):
    """The three estimates whose spread is Kavanagh's range."""

    square: Estimate
    equal_perimeter: Estimate
    capacitance: Estimate


def stack(line: Line) -> Stack:
    """The layers under the wire. The coat and the mask are this project's extension of the note."""
    insulators = line.coat / line.coat_er + line.mask / line.mask_er
    height = line.thickness + line.gap + line.coat + line.mask
    return Stack(height, line.thickness / line.er + line.gap + insulators)


def methods(line: Line, frequency: float) -> Methods:
    """Method 1 for both squares, and Method 2."""
    below = stack(line)
    square, equal_perimeter = (
        microstrip(side, side, below, frequency).dispersed for side in square_sides(line)
    )
    return Methods(square, equal_perimeter, equivalent_capacitance(line))


def square_sides(line: Line) -> tuple[float, float]:
    """The sides of Method 1's squares: as wide as the wire, and with the wire's perimeter."""
    return line.diameter, math.pi * line.diameter / 4


def equivalent_capacitance(line: Line) -> Estimate:
    """Method 2, as published: the wire in air, lowered to the layers' worth of air."""
    radius = line.diameter / 2
    z0 = wire_over_ground(radius, stack(line).air_height + radius)
    return Estimate(z0, z0 / air_z0(line))


def wire_over_ground(radius: float, height: float) -> float:
    """Z0 of a wire in air whose centre is `height` over a plane. Exact for height > radius.

    >>> round(wire_over_ground(5, 30), 1)
    148.6
    """
    return ETA0 / (2 * math.pi) * math.acosh(height / radius)


def air_z0(line: Line) -> float:
    """Z0 with every dielectric taken away, and any lid."""
    return wire_over_ground(line.diameter / 2, centre_above_ground(line))


def air_z0_shortcut(line: Line) -> float:
    """The note's 138·log10(4H/d), which is within 1% of `air_z0` for H > 1.9·d."""
    return 138 * math.log10(4 * centre_above_ground(line) / line.diameter)


def flat_strip(line: Line, frequency: float) -> Estimate:
    """The note's comparison: a strip of no thickness, as wide as the wire."""
    return microstrip(line.diameter, 0, stack(line), frequency).dispersed


def quarter_wave(vf: float, frequency: float) -> float:
    """A quarter of the wavelength on a lossless line, for frequency > 0."""
    return vf * C0 / (4 * frequency)
