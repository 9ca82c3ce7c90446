"""Reads one table's numbers. No unit is guessed: the header gives it, or only one can be."""

from typing import NamedTuple

import numpy as np

from ..._numerics.steps import Steps
from ..._text.limits import MAX_FREQUENCIES
from ..faults import FileError
from ..row_numbers import Marks, refuse_split_numbers
from ..rows import ROWS_A_STEP, TOO_MANY, Row
from ..samples import Array, in_hertz
from .cells import Content, Grid, content_of
from .columns import Axis, axes_of
from .finding import Table
from .names import Holds, is_frequency

_TURN = 6.3  # radians, however they were rounded
ONLY_HERTZ = 2e8  # as kilohertz, this would be 200 GHz


class Part(NamedTuple):
    """One column of a trace: its `values` at so many `hertz`, each from one of `rows`.

    With a `fault`, the values cannot be used. A column of zeros or blanks `is_empty`. A `trace`
    with no name cannot be matched to another table's, so it has a `home` of its own.
    """

    trace: str
    home: tuple[int, ...]
    holds: Holds
    header: Row
    rows: list[Row]
    hertz: Array
    values: Array
    fault: FileError | None
    is_empty: bool

    def shares_frequencies(self, other: "Part") -> bool:
        """Whether both columns are at the same frequencies, but for rounding."""
        if self.hertz.shape != other.hertz.shape:
            return False
        return np.allclose(self.hertz, other.hertz, rtol=1e-6, atol=0)


class _Numbers(NamedTuple):
    """Each wanted column's numbers by place, with NaN for a blank, and its first fault."""

    columns: dict[int, Array]
    faults: dict[int, FileError]


def part_steps(table: Table) -> Steps[list[Part]]:
    """Reads a table's columns, yielding between batches of rows.

    Raises FileError only for what spoils the whole table. A column's own fault stays with it.
    """
    grid, axes = _checked_layout(table)
    # Beside a longer trace, a shorter one has blank cells.
    allows_blanks = len(axes) > 1
    numbers = yield from _number_steps(table.data, grid, axes, allows_blanks)
    return [
        part for axis in axes for part in _parts_of_axis(table, grid, axis, numbers, allows_blanks)
    ]


def _checked_layout(table: Table) -> tuple[Grid, list[Axis]]:
    """A table's grid and axes. Raises FileError if the table is no sweep, or is ambiguous."""
    header, data = table.header, table.data
    if not any(is_frequency(name) for name in table.names):
        raise header.fault("the table is against time, not frequency", "save a sweep of frequency")
    if not data:
        raise header.fault("the file has no data after its header")
    if table.is_cut_short:
        raise data[-1].fault("the table stops before END: it is cut short")
    if len(data) > MAX_FREQUENCIES:
        raise data[MAX_FREQUENCIES].fault(TOO_MANY)
    grid = Grid.of(table)
    axes = axes_of(header, grid.names, table.above)
    held = {column.holds for axis in axes for column in axis.columns}
    if held <= {Holds.OTHER, Holds.UNKNOWN_TRACE}:
        raise header.unclear(
            "the header names no column as S21 or S11, in dB or as real and imaginary parts"
        )
    named, count = len(grid.names), len(grid.columns)
    if count > named:
        refuse_split_numbers(data[0], count, Marks.of(data))
        raise header.unclear(
            f"the header names {named} columns, but {count} hold data, which is ambiguous"
        )
    if grid.may_be_shifted:
        raise header.unclear(
            f"the header names {named} of {grid.width} columns, and whether one of them is the "
            "column of zeros or blanks is ambiguous"
        )
    return grid, axes


def _number_steps(
    data: list[Row], grid: Grid, axes: list[Axis], allows_blanks: bool
) -> Steps[_Numbers]:
    """Reads the numbers in the wanted columns, yielding between batches of rows."""
    places = [axis.place for axis in axes] + [each.place for axis in axes for each in axis.columns]
    numbers = _Numbers({place: np.full(len(data), np.nan) for place in places}, {})
    marks = Marks.of(data)
    for index, row in enumerate(data):
        found = grid.cells(row)
        for place in places:
            if place in numbers.faults or (allows_blanks and not found[place].strip()):
                continue
            try:
                numbers.columns[place][index] = marks.number(found[place], row)
            except FileError as error:
                numbers.faults[place] = error
        if index % ROWS_A_STEP == 0:
            yield index / len(data)
    return numbers


def _parts_of_axis(
    table: Table, grid: Grid, axis: Axis, numbers: _Numbers, allows_blanks: bool
) -> list[Part]:
    """A part for each column of an axis. A fault in the frequencies is a fault of them all."""
    hertz, axis_fault = numbers.columns[axis.place], numbers.faults.get(axis.place)
    is_filled = np.full(len(hertz), True)
    if allows_blanks and not axis_fault:
        is_filled = ~np.isnan(hertz)
    hertz, rows = hertz[is_filled], [table.data[i] for i in np.flatnonzero(is_filled)]
    if not axis_fault:
        try:
            hertz = _axis_in_hertz(hertz, axis, table.header, rows)
        except FileError as error:
            axis_fault = error
    parts = []
    for column in axis.columns:
        values, holds = numbers.columns[column.place][is_filled], column.holds
        if holds is Holds.PHASE:
            holds = _phase_unit(values[np.argsort(hertz)])
        home = () if column.trace else (table.header.at, axis.place, *column.number)
        fault = numbers.faults.get(column.place, axis_fault)
        is_empty = content_of(grid.columns[column.place]) is not Content.DATA
        parts.append(
            Part(column.trace, home, holds, table.header, rows, hertz, values, fault, is_empty)
        )
    return parts


def _axis_in_hertz(frequencies: Array, axis: Axis, header: Row, rows: list[Row]) -> Array:
    """An axis's frequencies in hertz. Raises FileError if there are none, or no unit is sure."""
    if not rows:
        raise header.fault("a column of frequencies is empty")
    if not axis.unit and not (frequencies >= ONLY_HERTZ).any():
        raise header.unclear("the header gives no unit for the frequency")
    return in_hertz(frequencies, axis.unit or 1, rows)


def _phase_unit(values: Array) -> Holds:
    """DEGREES or RADIANS if a phase's values show which, and otherwise PHASE.

    Radians, even if unwrapped, never start, step or climb by over 2π; and only they wrap by 2π.
    """
    values = np.append(0, values[np.isfinite(values)])
    steps = np.abs(np.diff(values, prepend=0))
    climbs = values - np.minimum.accumulate(values)
    if max(steps.max(), climbs.max()) > _TURN:
        return Holds.DEGREES
    wraps = np.ptp(values) <= _TURN and (steps[2:] > 0.75 * _TURN).any()
    return Holds.RADIANS if wraps else Holds.PHASE
