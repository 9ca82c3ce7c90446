"""The through line, which is given by its impedance or by its width."""

from typing import NamedTuple

from .._errors import InputError
from .._line import Line
from .._text.formatting import z0_text
from .._text.limits import QUANTITIES
from .._text.quantities import read
from .._text.typed import is_a_length
from .board import Board


class Through(NamedTuple):
    """`size` is in ohms, or metres if it `is_width`."""

    size: float
    is_width: bool = False

    def z0_on(self, line: Line) -> float:
        """Its impedance at DC on this board."""
        if not self.is_width:
            return self.size
        ohms, limits = Board(line).strip(self.size).static.z0, QUANTITIES["through_z0"]
        if not limits.admits(ohms):
            cause = f"a strip that wide has {z0_text(ohms)} Ω, outside the limits, {limits.limits}"
            raise InputError("through_z0", cause)
        return ohms


def read_through(value: object) -> Through:
    """The argument `through_z0`: ohms, or a text with a unit of length."""
    if is_a_length(value):
        return Through(read("through_z0", value, like="through_width"), is_width=True)
    return Through(read("through_z0", value))
