"""The numbers in one table. No unit is guessed: the header gives it, or only one can be."""

from typing import NamedTuple

import numpy as np

from .._errors import InputError
from .._numerics.steps import Steps
from .._text.limits import MAX_FREQUENCIES
from .row_numbers import Marks
from .rows import LONGEST_ROW, ROWS_A_STEP, TOO_MANY, Row
from .samples import Array, in_hertz
from .table_columns import Axis, axes_of
from .tables import Table, cells, separator_of

ADVICE = "save it as Touchstone, or head the columns like “Frequency (Hz), S21 (dB)”"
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
    axes = axes_of(table.header, table.names, table.above)
    _check(table, axes)
    numbers, faults = yield from _numbers(table, axes)
    parts = []
    for axis in axes:
        # Beside a longer trace, a shorter one has blank cells.
        filled = ~np.isnan(numbers[axis.place]) | (len(axes) == 1 or axis.place in faults)
        rows = [table.data[i] for i in np.flatnonzero(filled)]
        hertz, fault = numbers[axis.place][filled], faults.get(axis.place)
        try:
            hertz = hertz if fault else _hertz(hertz, axis, table.header, rows)
        except InputError as error:
            fault = error
        for place, trace, part in axis.columns:
            # With no name, it cannot be matched to a column of another table.
            name = trace if trace.startswith("s") else f"{table.header.at} {axis.place} {trace}"
            values = numbers[place][filled]
            part = _phase_unit(values[np.argsort(hertz)]) if part == "phase" else part
            parts.append(
                Part(name, part, table.header, rows, hertz, values, faults.get(place, fault))
            )
    return parts


def _check(table: Table, axes: list[Axis]) -> None:
    header, data = table.header, table.data
    if not axes:
        raise header.fault("the table is against time, not frequency; save a sweep of frequency")
    if all(each.part == "other" for axis in axes for each in axis.columns):
        cause = "the header names no column as S21 or S11, in dB or as real and imaginary parts"
        raise header.fault(f"{cause}; {ADVICE}")
    if not data:
        raise header.fault("the file has no data after its header")
    if table.is_cut_short:
        raise data[-1].fault("the table stops before END: it is cut short")
    if len(data) > MAX_FREQUENCIES:
        raise data[MAX_FREQUENCIES].fault(TOO_MANY)


def _numbers(
    table: Table, axes: list[Axis]
) -> Steps[tuple[dict[int, Array], dict[int, InputError]]]:
    """By place: each column that is wanted, and the first fault in it."""
    data, count = table.data, len(table.names)
    places = [axis.place for axis in axes] + [each.place for axis in axes for each in axis.columns]
    numbers = {place: np.full(len(data), np.nan) for place in places}
    marks, separator = Marks.of(data), _separator(data[0], count)
    faults: dict[int, InputError] = {}
    for index, row in enumerate(data):
        found = _cells(row, separator, count)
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
        raise header.fault(f"the header gives no unit for the frequency; {ADVICE}")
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


def _separator(first: Row, count: int) -> str:
    """Blanks, where they give the header's `count` and the commas are decimal."""
    line = first.line()[:LONGEST_ROW]
    words, separator = line.split(), separator_of(line)
    by_blanks = len(words) == count and not any(word.endswith(",") for word in words)
    return "" if separator == "," and by_blanks else separator


def _cells(row: Row, separator: str, count: int) -> list[str]:
    line = row.line()
    if len(line) > LONGEST_ROW:
        raise row.fault("it is too long for a row of data")
    found = cells(line, separator)
    if len(found) < count or "".join(found[count:]).strip():
        filled = sum(bool(cell.strip()) for cell in found)
        raise row.fault(f"the header names {count} columns, but this row has {filled}")
    return found
