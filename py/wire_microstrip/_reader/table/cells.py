"""Matches a header's names to a table's cells. A cell that holds no data needs no name."""

import contextlib
import math
import re
from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple, Self, TypeVar

from ..faults import FileError
from ..row_numbers import Marks
from ..rows import LONGEST_ROW, Row, quoted
from ..touchstone_header import UNITS
from .finding import Table, cells, separator_of
from .names import PHASES, Holds, is_frequency, meaning_of

_ZERO = re.compile(r"\s*(?:[-+−]?[0.,]+(?:e[-+]?[0-9]+)?\s*)?", re.IGNORECASE)  # or blank
_UNIT = re.compile(r"\s*(?:[kmgt]?hz|db\w*|deg|rad|°|�{1,2}|[mµu�]?[uvw])\s*", re.IGNORECASE)
_SAMPLE = 200  # rows
_MOST_LINEAR, _MOST_DECIBELS = 2, 6  # of a passive piece, on an analyser with no calibration

_Item = TypeVar("_Item")
Cells = tuple[str, ...]  # one column's, in some of the rows


class Content(Enum):
    """What a column's cells are."""

    DATA = auto()
    ZEROS = auto()
    BLANKS = auto()
    UNITS = auto()


class Grid(NamedTuple):
    """How a table's rows split into cells, and which of those cells count.

    `columns` holds a sample of each column that counts, and `names` the header's names for them.
    `spare` has the first row's other cells by place, and `width` counts both kinds. The names
    `may_be_shifted` if one of them could be meant for a spare column of zeros or blanks.
    """

    separator: str
    names: list[str]
    columns: list[Cells]
    spare: dict[int, str]
    width: int
    may_be_shifted: bool

    @classmethod
    def of(cls, table: Table) -> Self:
        """Works out a table's grid from a sample of its rows."""
        separator, columns = sampled_columns(table)
        contents = [content_of(column) for column in columns]
        spare_places = _spare_places(contents, len(table.names))
        spare = {place: columns[place][0].strip().lower() for place in spare_places}
        places = [place for place in range(len(columns)) if place not in spare]
        names = _with_units_from_cells(table.names, places, spare)
        width = max(len(columns), len(names))
        counted = [columns[place] for place in places]
        return cls(separator, names, counted, spare, width, _may_be_shifted(table, columns, places))

    def cells(self, row: Row) -> list[str]:
        """A row's cells that count. Raises FileError if the row does not fit the grid."""
        line = row.line()
        if len(line) > LONGEST_ROW:
            raise row.fault("it is too long for a row of data")
        found = cells(line, self.separator)
        if len(found) < self.width or "".join(found[self.width :]).strip():
            filled = sum(1 for cell in found if cell.strip())
            count = len(self.names)
            raise row.fault(f"the header names {count} columns, but this row has {filled}")
        for place, first in self.spare.items():
            if found[place].strip().lower() != first and not _ZERO.fullmatch(found[place]):
                cell = f"cell {place + 1}, {quoted(found[place])},"
                raise row.fault(f"{cell} has no name, and is not as in the first row")
        return [cell for place, cell in enumerate(found) if place not in self.spare]


def sample_of(rows: Sequence[_Item]) -> list[_Item]:
    """At most about 200 of the rows, evenly spread from the first on."""
    return list(rows[:: len(rows) // _SAMPLE + 1])


def sampled_columns(table: Table) -> tuple[str, list[Cells]]:
    """A table's separator, and the columns into which that splits a sample of its rows."""
    lines = [row.line()[:LONGEST_ROW] for row in sample_of(table.data)]
    # Three rows vote, so that a damaged first row does not get a sound one blamed.
    votes = [_separator(line, len(table.names)) for line in lines[:3]]
    separator = max(votes, key=votes.count)
    columns = list(zip(*(cells(line, separator) for line in lines), strict=False))
    while len(columns) > len(table.names) and not "".join(columns[-1]).strip():
        columns.pop()  # after a separator that ends the row
    return separator, columns


def _separator(line: str, name_count: int) -> str:
    """The mark that parts a row's cells, or "" for blanks.

    Commas are taken as decimal marks where blanks alone give one cell for each name.
    """
    separator, words = separator_of(line), line.split()
    blanks_will_do = len(words) == name_count and not any(word.endswith(",") for word in words)
    return "" if separator == "," and blanks_will_do else separator


def content_of(column: Cells) -> Content:
    """Whether a column holds data, units, only blanks, or only zeros and blanks."""
    if not "".join(column).strip():
        return Content.BLANKS
    if _UNIT.fullmatch(column[0]):
        return Content.UNITS
    return Content.ZEROS if all(_ZERO.fullmatch(cell) for cell in column) else Content.DATA


def numbers_in(column: Cells, marks: Marks, header: Row) -> list[float]:
    """The finite numbers in a column. Any other cell is left out."""
    values = []
    for cell in column:
        with contextlib.suppress(FileError):
            values.append(marks.number(cell, header))
    return [value for value in values if math.isfinite(value)]


def _spare_places(contents: list[Content], name_count: int) -> list[int]:
    """The places of the columns that get no name.

    Names go to all the data first, then to zeros and blanks, and then to cells of units.
    """
    idle = Content.ZEROS, Content.BLANKS
    zeros = [place for place, content in enumerate(contents) if content in idle]
    units = [place for place, content in enumerate(contents) if content is Content.UNITS]
    names_left = max(name_count - contents.count(Content.DATA), 0)
    return [*zeros, *units][names_left:]


def _may_be_shifted(table: Table, columns: list[Cells], places: list[int]) -> bool:
    """Whether a name that went to one of `places` may be meant for zeros or blanks before it."""
    contents = [content_of(column) for column in columns]
    skipped = [i for i in range(max(places, default=0)) if i not in places]
    idle = [place for place in skipped if contents[place] is not Content.UNITS]
    if not idle:
        return False
    marks = Marks.of(sample_of(table.data))
    values = [numbers_in(column, marks, table.header) for column in columns]

    def would_fit(named: list[int]) -> bool:
        return _names_fit(table.names, [values[place] for place in sorted(named)])

    rivals = [[*places, *idle], *([*places, place] for place in idle)]
    has_a_rival = any(map(would_fit, rivals))
    # Blanks are no column, and nor are zeros after each value, unless the values say otherwise.
    filled = [content for content in contents if content is not Content.BLANKS]
    are_blank = all(contents[place] is Content.BLANKS for place in idle)
    if (are_blank and not _is_lined_up(table)) or _is_padded(filled):
        return has_a_rival and not would_fit(places)
    return has_a_rival or not would_fit(places)


def _is_lined_up(table: Table) -> bool:
    """Whether the header has a cell over each of a row's, as where a spreadsheet saved it."""
    header, row = table.header.line()[:LONGEST_ROW], table.data[0].line()[:LONGEST_ROW]
    separator = separator_of(row)
    return len(cells(header, separator)) == len(cells(row, separator))


def _names_fit(names: list[str], columns: list[list[float]]) -> bool:
    """Whether the header makes sense if its first name goes to the first column, and so on.

    At least one column must then hold an S-parameter. Frequencies must not be all zeros, and a
    column that is headed as decibels, or as linear, must have values that look like those.
    """
    has_a_trace = False
    for name, values in zip(names, columns, strict=False):
        meaning = meaning_of(name)
        if is_frequency(name) and not any(values):
            return False
        if not meaning or not any(values):
            continue
        is_checked = meaning.holds in (Holds.DECIBELS, Holds.LINEAR)
        if is_checked and magnitude_unit(values) is not meaning.holds:
            return False
        has_a_trace = has_a_trace or meaning.holds not in PHASES
    return has_a_trace


def magnitude_unit(values: list[float]) -> Holds | None:
    """DECIBELS or LINEAR, by the values alone; None if they are no magnitude, as a phase is not."""
    if min(values) >= 0 and max(values) < _MOST_LINEAR:
        return Holds.LINEAR
    negatives = [value for value in values if value < 0]
    if len(negatives) > len(values) / 2 and max(values) < _MOST_DECIBELS:
        return Holds.DECIBELS
    return None


def _is_padded(contents: Sequence[Content]) -> bool:
    """Whether zeros follow each value, as where a format with one value is saved in two columns."""
    values = list(contents[1:])
    return values == [Content.DATA, Content.ZEROS] * (len(values) // 2)


def _with_units_from_cells(names: list[str], places: list[int], spare: dict[int, str]) -> list[str]:
    """The names, with the unit from the cell after each frequency put first, so that it wins."""
    names = names.copy()
    for index, place in enumerate(places[: len(names)]):
        next_cell = spare.get(place + 1)
        if is_frequency(names[index]) and next_cell in UNITS:
            names[index] = f"{next_cell} {names[index]}"
    return names
