"""A trace's complex values, from whichever of its parts a table has."""

from typing import NamedTuple

import numpy as np

from ..._measured.measurement import Complex, unless_placeholder
from ..faults import FileError
from ..samples import Array, complex_values, require
from .names import Holds
from .parts import Part

_HALF_A_PAIR = "only one of the real and imaginary parts"
_TOO_LITTLE = {
    Holds.REAL: _HALF_A_PAIR,
    Holds.IMAGINARY: _HALF_A_PAIR,
    Holds.SWR: "SWR",
    Holds.OTHER: "something else",
    Holds.UNKNOWN_TRACE: "something else",
}


Sweep = dict[Holds, Part]  # one trace's parts, at the same frequencies


class Trace(NamedTuple):
    """A trace's `name` such as "s21" or "", and the `values` that its `parts` give."""

    name: str
    parts: Sweep
    values: Complex

    @property
    def source(self) -> Part:
        """The trace's first column, which has its header, rows and frequencies."""
        return first_part(self.parts)

    @property
    def is_filler(self) -> bool:
        """Whether the values only fill a place, with zeros or ones."""
        return unless_placeholder(self.values) is None


def first_part(sweep: Sweep) -> Part:
    """The sweep's column that comes first in the file."""
    return next(iter(sweep.values()))


def values_of(parts: Sweep) -> Complex:
    """A trace's complex values, with a phase of 0 if the table gives none in a known unit.

    Raises FileError if a part is damaged, or if the parts give no magnitude.
    """
    for part in parts.values():
        if part.fault and part.holds.is_of_use:
            raise part.fault
    first = first_part(parts)
    columns = {holds: part.values for holds, part in parts.items()}
    if Holds.REAL in columns and Holds.IMAGINARY in columns:
        return complex_values(columns[Holds.REAL], columns[Holds.IMAGINARY], "ri")
    phase = _degrees(columns)
    degrees = np.zeros(len(first.rows)) if phase is None else phase
    decibels = _decibels(columns)
    if decibels is not None:
        return complex_values(decibels, degrees, "db")
    linear = columns.get(Holds.LINEAR)
    if linear is None and phase is not None:
        linear = columns.get(Holds.MAG)
    if linear is None:
        raise _no_magnitude(columns, first)
    require(~(linear < 0), first.rows, "a linear magnitude is negative", "it may be in dB")
    return complex_values(linear, degrees, "ma")


def _degrees(columns: dict[Holds, Array]) -> Array | None:
    """The phase in degrees, or None if no column has it in a known unit."""
    if Holds.DEGREES in columns:
        return columns[Holds.DEGREES]
    if Holds.RADIANS in columns:
        with np.errstate(all="ignore"):
            return np.degrees(columns[Holds.RADIANS])
    return None


def _decibels(columns: dict[Holds, Array]) -> Array | None:
    """The magnitude in decibels, or None if no column is known to hold that."""
    if Holds.DECIBELS in columns:
        return columns[Holds.DECIBELS]
    if Holds.LOSS in columns:
        loss = columns[Holds.LOSS]
        return -loss if (loss > 0).mean() > 0.5 else loss
    size = columns.get(Holds.MAG, columns.get(Holds.SIZE))
    if size is None or Holds.LINEAR in columns:
        return None
    # Only in decibels can a magnitude be negative.
    return size if (size < 0).mean() > 0.5 else None


def _no_magnitude(columns: dict[Holds, Array], first: Part) -> FileError:
    """Makes the error that says why these columns give no magnitude."""
    if columns.keys() & {Holds.MAG, Holds.SIZE, Holds.UNSAID}:
        return first.header.unclear(
            "the header does not say whether the values are in dB or linear"
        )
    # No header can supply what is missing.
    what = next((text for holds, text in _TOO_LITTLE.items() if holds in columns), "a phase alone")
    return first.header.fault(
        f"it holds {what}, and no magnitude of S21 or S11",
        "save the trace in dB, or as Touchstone",
    )
