"""Holes as board makers drill them."""

import math
from typing import Literal

from .board import Board

FINEST = 0.3e-3  # KiCad's rules, as they come, refuse a finer one
# A size, or one to choose, or none: then it is just the wire's.
HoleSize = float | Literal["auto"] | None
USUAL_HOLE = (40e-6, 3e-3), (0.15e-3, 1.2e-3)


def drill(size: HoleSize, wire: float) -> float:
    """The diameter of a hole of this `size` for a `wire`. None gives the wire's own.

    "auto" gives the next 0.1 mm that is 0.1 mm over the wire, so that the wire goes through the
    plating, and `FINEST` at the least.
    """
    if size == "auto":
        return max((math.ceil(wire * 1e4 - 1e-9) + 1) / 1e4, FINEST)
    return size or wire


def untested_hole(board: Board, frequency: float, diameter: float) -> list[str]:
    """A phrase for each way in which a hole is wider than any checked in three dimensions."""
    widths = {
        "board thicknesses": (diameter / board.line.thickness, 3.2),
        "wavelengths": (diameter / board.wavelength(frequency), 0.075),
    }
    return [
        f"the hole is {width:.3g} {measure} wide (checked: up to {most:g})"
        for measure, (width, most) in widths.items()
        if width > most
    ]
