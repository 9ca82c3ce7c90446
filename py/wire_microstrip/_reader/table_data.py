"""The numbers in one table. No unit is guessed: the header gives it, or only one can be."""

from typing import NamedTuple

import numpy as np

from .._errors import InputError
from .._numerics.steps import Steps
from .._text.limits import MAX_FREQUENCIES
from .row_numbers import Marks, refuse_split_numbers
from .rows import ROWS_A_STEP, TOO_MANY, Row
from .samples import Array, in_hertz
from .table_cells import Grid
from .table_columns import Axis, axes_of, is_frequency
from .tables import Table
from .touchstone_header import UNCLEAR

_TURN = 6.3  # radians, however they were rounded
_ONLY_HERTZ = 2e8  # as kilohertz, this would be 200 GHz


class Part(NamedTuple):
    """A column's `values` at so many `hertz`, each from one of `rows`, unless it has a `fault`."""

    trace: str
    part: str
    header: Row
    rows: list[Row]
    hertz: Array
    values: Array
    fault: InputError | None


def part_steps(table: Table) -> Steps[list[Part]]:
    """Some rows at a time. It refuses only what spoils the whole table."""
    grid, axes = _layout(table)
    numbers, faults = yield from _numbers(table.data, grid, axes)
    parts, header = [], table.header
    for axis in axes:
        # Beside a longer trace, a shorter one has blank cells.
        filled = ~np.isnan(numbers[axis.place]) | (len(axes) == 1 or axis.place in faults)
        rows = [table.data[i] for i in np.flatnonzero(filled)]
        hertz, fault = numbers[axis.place][filled], faults.get(axis.place)
        try:
            hertz = hertz if fault else _hertz(hertz, axis, header, rows)
        except InputError as error:
            fault = error
        for place, trace, part in axis.columns:
            # With no name, it cannot be matched to a column of another table.
            name = trace if trace.startswith("s") else f"{header.at} {axis.place} {trace}"
            values = numbers[place][filled]
            part = _phase_unit(values[np.argsort(hertz)]) if part == "phase" else part
            parts.append(Part(name, part, header, rows, hertz, values, faults.get(place, fault)))
    return parts


def _layout(table: Table) -> tuple[Grid, list[Axis]]:
    header, data = table.header, table.data
    if not any(map(is_frequency, table.names)):
        raise header.fault("the table is against time, not frequency; save a sweep of frequency")
    if not data:
        raise header.fault("the file has no data after its header")
    if table.is_cut_short:
        raise data[-1].fault("the table stops before END: it is cut short")
    if len(data) > MAX_FREQUENCIES:
        raise data[MAX_FREQUENCIES].fault(TOO_MANY)
    axes = axes_of(header, (grid := Grid.of(table)).names, table.above)
    if all(each.part == "other" for axis in axes for each in axis.columns):
        cause = "the header names no column as S21 or S11, in dB or as real and imaginary parts"
        raise header.fault(cause + UNCLEAR)
    if (count := len(grid.columns)) > len(grid.names):
        refuse_split_numbers(data[0], count, Marks.of(data))
        cause = f"the header names {len(grid.names)} columns, but {count} hold data"
        raise header.fault(f"{cause}, which is ambiguous{UNCLEAR}")
    return grid, axes


def _numbers(
    data: list[Row], grid: Grid, axes: list[Axis]
) -> Steps[tuple[dict[int, Array], dict[int, InputError]]]:
    """By place: each column that is wanted, and the first fault in it."""
    places = [axis.place for axis in axes] + [each.place for axis in axes for each in axis.columns]
    numbers = {place: np.full(len(data), np.nan) for place in places}
    marks, faults = Marks.of(data), dict[int, InputError]()
    for index, row in enumerate(data):
        found = grid.cells(row)
        for place in places:
            if place not in faults and (len(axes) == 1 or found[place].strip()):
                try:
                    numbers[place][index] = marks.number(found[place], row)
                except InputError as error:
                    faults[place] = error
        if index % ROWS_A_STEP == 0:
            yield index / len(data)
    return numbers, faults


def _hertz(frequencies: Array, axis: Axis, header: Row, rows: list[Row]) -> Array:
    if not rows:
        raise header.fault("a column of frequencies is empty")
    if not axis.unit and not (frequencies >= _ONLY_HERTZ).any():
        raise header.fault(f"the header gives no unit for the frequency{UNCLEAR}")
    return in_hertz(frequencies, axis.unit or 1, rows)


def _phase_unit(values: Array) -> str:
    """Radians, even if unwrapped, never start, step or climb by over a turn; and only they wrap
    by one. It stays a mere "phase" where the values show neither.
    """
    values = np.append(0, values[np.isfinite(values)])
    steps, climbs = np.abs(np.diff(values, prepend=0)), values - np.minimum.accumulate(values)
    if max(steps.max(), climbs.max()) > _TURN:
        return "deg"
    return "rad" if np.ptp(values) <= _TURN and (steps[2:] > 0.75 * _TURN).any() else "phase"
