"""A header to offer for a table that has none that will do. Its guesses are the user's to check."""

import contextlib

from .._errors import InputError
from .._numerics.steps import finish
from .row_numbers import Marks
from .table_cells import SAMPLE, Grid
from .table_columns import OF_NO_USE, Axis, Column, axes_of
from .table_traces import table_steps
from .tables import Table
from .touchstone_header import UNITS

_SURE = {"db": "dB", **{x: x for x in ("re", "im", "rad", "deg", "phase", "linear", "loss")}}
_MOST = {"GHz": 110, "MHz": 110e3, "kHz": 1e6, "Hz": float("inf")}  # that a sweep reaches in each


def header_advice(table: Table) -> str:
    """The end of a refusal. It is "" unless the table's rows can be read under that header."""
    table = table._replace(data=table.data[:: len(table.data) // SAMPLE + 1])
    with contextlib.suppress(InputError):
        if table.data and len((grid := Grid.of(table)).columns) > 1:
            header = ", ".join(_heads(table, grid))
            finish(table_steps([table._replace(names=header.lower().split(", "))]))
            return f", or head the columns like “{header}”, if true, in place of any header"
    return ""


def _heads(table: Table, grid: Grid) -> list[str]:
    """What the header does say is kept."""
    heads, marks = ["Other"] * len(grid.columns), Marks.of(table.data[:1])

    def numbers(place: int) -> list[float]:
        texts = (cell for column in grid.columns[place : place + 1] for cell in column)
        return [marks.number(text, table.header) for text in texts if text.strip()] or [0]

    axes = axes_of(table.header, grid.names[: len(heads)], table.above)
    for place, unit, columns in axes or [Axis(0, None, [])]:
        top = max(numbers(place))
        units = (x for x in _MOST if (UNITS[x.lower()] == unit if unit else top <= _MOST[x]))
        heads[place] = f"Frequency ({next(units, 'THz')})"
        wanted = [x for x in columns if x.trace[0] in "s0" and x.part not in OF_NO_USE]
        for i, trace, part in wanted or [Column(int(not place), "0", "")]:
            name, values = "S21" if trace == "0" else trace.upper(), numbers(i)
            guess = "linear" if 0 <= min(values) <= max(values) < 2 else "dB"
            heads[i] = f"{name} ({_SURE.get(part, guess)})"
            is_lone = not part and trace == "0" and max(map(abs, values)) < 2
            if is_lone and -2 < min(numbers(i + 1)) < 0:
                heads[i : i + 2] = "S21 (re)", "S21 (im)"
    return heads
