"""The stack of flat layers on the ground plane, and the waves that it guides with no wire.

This file needs no NumPy. reflection.py has how the stack reflects.
"""

import math
from typing import NamedTuple

from .._constants import C0
from .._line import Line
from .._numerics.roots import root


class Layer(NamedTuple):
    """A flat dielectric of relative permittivity `er`, and a `thickness` in metres."""

    er: float
    thickness: float


def layers(line: Line) -> list[Layer]:
    """The board's layers from the ground plane up: the substrate, then any mask."""
    return [
        Layer(line.er, line.thickness),
        *([Layer(line.mask_er, line.mask)] if line.mask else []),
    ]


def air_under_lid(line: Line) -> float:
    """The height of the air between the top layer and the lid, in metres. Infinite with no lid."""
    return line.lid - line.mask if line.lid else math.inf


def slab_te1(er: float, thickness: float) -> float:
    """The frequency in hertz at which one grounded layer starts to guide a TE1 surface wave.

    That is where the layer is a quarter wave thick for a wave at the critical angle: c/(4·h·√(εr −
    1)), for a `thickness` h in metres and εr ≥ 1. It is infinite for air.
    """
    depth = thickness * math.sqrt(er - 1)
    return C0 / (4 * depth) if depth else math.inf


def te1_frequency(line: Line) -> float:
    """The frequency in hertz at which the whole stack starts to guide a TE1 surface wave.

    There the wave's field leaves the top layer with no slope.
    """
    stack = layers(line)
    if len(stack) == 1 or all(er == 1 for er, _ in stack):
        return slab_te1(*stack[0])

    def slope_at_top(frequency: float) -> float:
        value, slope = 0.0, 1.0
        for er, thickness in stack:
            k = 2 * math.pi * frequency / C0 * math.sqrt(er - 1)
            cos, sin = math.cos(k * thickness), math.sin(k * thickness)
            value, slope = (
                value * cos + slope * (sin / k if k else thickness),
                slope * cos - value * k * sin,
            )
        return slope

    return root(slope_at_top, 0, min(slab_te1(*layer) for layer in stack), 1e-14)


def plate_wave_at_dc(line: Line) -> float:
    """The effective permittivity at DC of the wave between the ground plane and the lid.

    The layers and the air are capacitors in series. The line must have a lid.
    """
    stack = [*layers(line), Layer(1, air_under_lid(line))]
    return sum(thickness for _, thickness in stack) / sum(t / er for er, t in stack)


def surface_wave(line: Line, k0: float) -> float:
    """εeff − 1 of the slowest wave that spreads over the board, at a wavenumber `k0` in rad/m.

    That is the TM0 surface wave, or under a lid the parallel-plate wave. The result is the u², in
    units of k0², at which the stack's impedance cancels that of the air above. It holds below
    `te1_frequency`.
    """
    stack, above = layers(line), k0 * air_under_lid(line)
    top = math.sqrt(max(er for er, _ in stack) - 1)

    def mismatch(u: float) -> float:
        field, slope = 1.0, 0.0  # H, and its slope over εr
        for er, thickness in stack:
            v_squared = u**2 - (er - 1)
            v = math.sqrt(abs(v_squared))
            turn = v * k0 * thickness
            even, odd = (1, math.tanh(turn)) if v_squared > 0 else (math.cos(turn), math.sin(turn))
            span = odd / v if v else k0 * thickness
            field, slope = (
                field * even + er * slope * span,
                slope * even + field * v_squared * span / er,
            )
        return slope + field * u * (math.tanh(above * u) if u else 0)

    scale = abs(mismatch(0))
    return root(mismatch, 0, top, 1e-16 * scale) ** 2 if scale else 0.0
