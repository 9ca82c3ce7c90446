"""Holes as board makers drill them."""

import math

FINEST = 0.3e-3  # KiCad's rules, as they come, refuse a finer one


def hole_for(wire: float) -> float:
    """The next 0.1 mm that is 0.1 mm over the wire, so that it goes through the plating."""
    return max((math.ceil(wire * 1e4 - 1e-9) + 1) / 1e4, FINEST)
