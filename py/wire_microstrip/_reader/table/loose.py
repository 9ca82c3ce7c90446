"""Reads the columns of a refused table loosely, to learn all that the file says of each."""

from itertools import pairwise
from typing import NamedTuple

from ..row_numbers import Marks
from ..samples import TRACE_NAME
from .cells import Cells, Content, content_of, numbers_in, sample_of, sampled_columns
from .finding import Table
from .names import (
    KNOWN_WORDS,
    Holds,
    frequency_unit_in,
    holds_by,
    is_frequency,
    meaning_of,
    words,
    words_beside_traces,
)

# Words that say nothing of what a column holds, and words that say that it is no S-parameter.
_VAGUE = {"amp", "ampl", "level", "value", "values", "val", "y", "col", "column", "unit"}
OTHER_QUANTITIES = {"delay", "impedance", "admittance", "ohm", "ohms", "z", "uncertainty"}
_OTHER_SYMBOLS = {"y", "r", "x", "gd", "ns", "ps", "u"}
# Names that the strict reader takes for a trace's column of which nothing is said, and for none.
_SAYS_NOTHING, _OF_NO_TRACE = "data", "other"


class DoubtError(Exception):
    """The file can be read in more than one way, or in none."""


class LooseColumn(NamedTuple):
    """A column's `name` in words that the strict reader knows, and a sample of its `values`.

    There are no values if its cells are text. The column `is_unnamed` if the header stops short.
    """

    name: str
    values: list[float]
    is_unnamed: bool


def loose_columns(table: Table) -> list[LooseColumn]:
    """The columns that a header must name: all but cells of units, and zeros after the data.

    Raises DoubtError if it is unclear which of them holds the frequencies.
    """
    _, cells = sampled_columns(table)
    contents = [content_of(column) for column in cells]
    names, marks = _names_by_place(table.names, contents), Marks.of(sample_of(table.data))
    with_data = [place for place, content in enumerate(contents) if content is Content.DATA]
    if len(with_data) < 2:
        raise DoubtError
    columns = []
    for place in range(with_data[-1] + 1):
        if contents[place] is Content.UNITS:
            continue
        name = names.get(place, "")
        if contents[place + 1 : place + 2] == [Content.UNITS]:
            name = f"{cells[place + 1][0].strip().lower()} {name}"
        columns.append(
            LooseColumn(name, _undamaged_numbers(cells[place], marks, table), place not in names)
        )
    frequencies = _frequency_places(columns, len(table.data))
    return [
        _as_frequencies(column) if place in frequencies else _as_values(column, len(table.data))
        for place, column in enumerate(columns)
    ]


def _names_by_place(names: list[str], contents: list[Content]) -> dict[int, str]:
    """Each name by the place of its column.

    A header either leaves a blank over each cell of units, or passes over those cells.
    """
    units = [place for place, content in enumerate(contents) if content is Content.UNITS]
    if all(names[place] in ("", "unit", "units") for place in units if place < len(names)):
        return dict(enumerate(names))
    places = [place for place in range(len(contents)) if place not in units]
    return dict(zip(places, names, strict=False))


def _undamaged_numbers(column: Cells, marks: Marks, table: Table) -> list[float]:
    """A column's numbers, or none if it is text.

    Raises DoubtError if it has both, since a damaged trace may be the one that is wanted.
    """
    values = numbers_in(column, marks, table.header)
    if values and len(values) < sum(1 for cell in column if cell.strip()):
        raise DoubtError
    return values


def _frequency_places(columns: list[LooseColumn], row_count: int) -> list[int]:
    """The places of the frequencies. Raises DoubtError if they are unclear.

    Unless names tell, they are in the first column, or the second after a count of the rows.
    """
    first, second = columns[0].values, columns[1].values
    counts_rows = _steps_by_one(first, row_count) and (first[0] <= 1 or _is_a_sweep(second))
    named = [
        place
        for place, column in enumerate(columns)
        if is_frequency(column.name) or frequency_unit_in(column.name)
    ]
    if named:
        # With fewer names than columns, it may be that count which has none.
        if 0 in named and counts_rows and columns[-1].is_unnamed:
            raise DoubtError
        return named
    place = 1 if counts_rows else 0
    if not may_be_frequencies(columns[place].name):
        raise DoubtError
    return [place]


def may_be_frequencies(name: str) -> bool:
    """Whether a column's name is that of frequencies, gives their unit, or says nothing."""
    is_vague = set(words(name)) <= {"x", *_VAGUE}
    return is_vague or is_frequency(name) or bool(frequency_unit_in(name))


def _as_frequencies(column: LooseColumn) -> LooseColumn:
    """The column renamed as frequencies, with its unit. Raises DoubtError if it is no sweep."""
    if not _is_a_sweep(column.values):
        raise DoubtError
    units = [word for word in words(column.name) if frequency_unit_in(word)]
    return column._replace(name=" ".join(["frequency", *units]))


def _as_values(column: LooseColumn, row_count: int) -> LooseColumn:
    """Gives a column of values a name that the ordinary reader will accept.

    Words that add nothing are dropped, so "S21 dB of my choke" becomes "s21 db". A name that may be
    of another quantity is kept, to be refused. Text, or a count of the rows, is marked as no trace.
    """
    counts_rows = _steps_by_one(column.values, row_count) and column.values[0] >= 0
    if counts_rows or not column.values:
        return column._replace(name=_OF_NO_TRACE)
    meaning = meaning_of(column.name)
    if meaning and meaning.holds is not Holds.OTHER:
        return column
    name = column.name.replace("dbm", "db")
    found = words_beside_traces(name)
    is_stated = TRACE_NAME.search(name) and holds_by(found) is not Holds.UNSAID
    if is_stated and found & (OTHER_QUANTITIES | _OTHER_SYMBOLS):
        return column
    if is_stated:
        return column._replace(
            name=_name_without(name, found - KNOWN_WORDS)
        )  # the user's own words
    return column._replace(name=f"{_name_without(name, _VAGUE)} {_SAYS_NOTHING}")


def _name_without(name: str, unwanted: set[str]) -> str:
    traces = TRACE_NAME.findall(name)
    rest = [word for word in words(TRACE_NAME.sub(" ", name)) if word not in unwanted]
    return " ".join([*traces, *rest])


def _steps_by_one(values: list[float], row_count: int) -> bool:
    """Whether a column's sample is that of a count of the rows."""
    if len(values) < 2:
        return False
    return [value - values[0] for value in values] == sample_of(range(row_count))


def _is_a_sweep(values: list[float]) -> bool:
    """Whether the values could be a sweep's frequencies: none negative, and rising or falling.

    A few steps may go the other way, since a sweep's segments can overlap.
    """
    if not values or min(values) < 0:
        return False
    rises = sum(1 for low, high in pairwise(values) if high > low)
    falls = sum(1 for high, low in pairwise(values) if low < high)
    return max(rises, falls) >= 0.97 * (len(values) - 1)
