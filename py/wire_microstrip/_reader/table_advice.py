"""A header to offer for a table that has none that will do. Its guesses are the user's to check."""

import math

from .._numerics.steps import finish
from .column_names import Holds
from .faults import FileError
from .row_numbers import Marks
from .rows import Row
from .table_cells import Grid, sample_of
from .table_columns import Axis, Column, axes_of
from .table_traces import table_steps
from .tables import Table
from .touchstone_header import UNITS

_SURE = {
    Holds.DECIBELS: "dB",
    Holds.REAL: "re",
    Holds.IMAGINARY: "im",
    Holds.RADIANS: "rad",
    Holds.DEGREES: "deg",
    Holds.PHASE: "phase",
    Holds.LINEAR: "linear",
    Holds.LOSS: "loss",
}
_MOST = {"GHz": 110, "MHz": 110e3, "kHz": 1e6, "Hz": math.inf}  # that a sweep reaches in each


def header_advice(rows: list[Row], tables: list[Table]) -> str:
    """The end of a refusal. It is "" unless the longest table can be read under that header."""
    table = max(tables, key=lambda each: len(each.data)) if tables else _bare_table(rows)
    table = table._replace(data=sample_of(table.data))
    if not table.data:
        return ""
    grid = Grid.of(table)
    if len(grid.columns) < 2:
        return ""
    try:
        heads = _heads(table, grid)
        finish(table_steps([table._replace(names=[head.lower() for head in heads])]))
    except FileError:
        return ""
    return f", or head the columns like “{', '.join(heads)}”, if true, in place of any header"


def _bare_table(rows: list[Row]) -> Table:
    """The second half of the rows, which is clear of any titles."""
    data = [row for row in rows[len(rows) // 2 :] if row.is_numeric()]
    return Table(rows[0], [], [], data, is_cut_short=False)


def _heads(table: Table, grid: Grid) -> list[str]:
    """What the header does say is kept."""
    heads = ["Other"] * len(grid.columns)
    axes = axes_of(table.header, grid.names[: len(heads)], table.above) or [Axis(0, None, [])]
    for axis in axes:
        top = max(_numbers(table, grid, axis.place))
        heads[axis.place] = f"Frequency ({_unit_name(axis.unit, top)})"
        for column in _wanted(axis):
            found = _trace_heads(table, grid, column)
            heads[column.place : column.place + len(found)] = found
    return heads


def _numbers(table: Table, grid: Grid, place: int) -> list[float]:
    cells = grid.columns[place] if place < len(grid.columns) else ()
    marks = Marks.of(table.data[:1])
    return [marks.number(cell, table.header) for cell in cells if cell.strip()] or [0]


def _unit_name(unit: float | None, top: float) -> str:
    if unit:
        return next((name for name in _MOST if UNITS[name.lower()] == unit), "THz")
    return next((name for name, most in _MOST.items() if top <= most), "THz")


def _wanted(axis: Axis) -> list[Column]:
    """The named traces, or the first with no name; or else the first column that is left."""
    wanted = [each for each in axis.columns if each.holds.is_of_use and not each.number]
    return wanted or [Column(1 if axis.place == 0 else 0, "", Holds.UNSAID)]


def _trace_heads(table: Table, grid: Grid, column: Column) -> list[str]:
    """Its own, and for a real part that of the next column too."""
    values = _numbers(table, grid, column.place)
    is_bare = not column.trace and column.holds is Holds.UNSAID
    is_small = max(map(abs, values)) < 2
    if is_bare and is_small and -2 < min(_numbers(table, grid, column.place + 1)) < 0:
        return ["S21 (re)", "S21 (im)"]
    guess = "linear" if is_small and min(values) >= 0 else "dB"
    return [f"{column.trace.upper() or 'S21'} ({_SURE.get(column.holds, guess)})"]
