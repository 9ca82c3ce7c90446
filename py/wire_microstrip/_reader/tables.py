"""The tables in an analyser's CSV: each is a header, with the lines above it and its data below."""

import re
from collections.abc import Iterator
from itertools import groupby, islice
from typing import NamedTuple

from .rows import LONGEST_HEADER, LONGEST_ROW, Row, comments_above
from .table_columns import is_frequency, is_time, words
from .touchstone_header import UNITS

_MOST_TITLES = 8  # that start with a number
_MOST_TABLES = 100
_MOST_TEXT = 5 * LONGEST_HEADER  # lines


class Table(NamedTuple):
    """The `names` of its columns and the lines `above` its data are in lower case.

    It `is_cut_short` if it has a BEGIN but no END.
    """

    header: Row
    names: list[str]
    above: list[str]
    data: list[Row]
    is_cut_short: bool


def find_tables(rows: list[Row]) -> list[Table]:
    """In the file's order; none if no line is a header."""
    comments = (Row(f"!{each.text}", each.at - 1, each.whole) for each in comments_above(rows[-1]))
    lines = sorted([*rows, *comments], key=lambda line: line.at)
    head = rows[:LONGEST_HEADER]
    # Unless the data has bars too, they mark a magnitude, as in |Z|.
    barred = any("|" in row.text and row.is_numeric() for row in head)
    # Under a bare option line, comments are only comments.
    in_comments = not any(row.text.strip() == "#" for row in head)
    found = list(islice(_headers(lines, barred, in_comments), _MOST_TABLES + 1))
    starts = [0, *(start for start, _, _ in found[1:]), len(lines)]
    return [
        _table(lines, range(start, stop), at, names)
        for (_, at, names), start, stop in zip(
            found[:_MOST_TABLES], starts, starts[1:], strict=False
        )
    ]


def cells(line: str, separator: str) -> list[str]:
    """A separator within quotes is part of its cell. With none, blanks part the cells."""
    if not separator:
        return line.split()
    if '"' not in line:
        return line.split(separator)
    parts = line.split('"')
    parts[::2] = [part.replace(separator, "\n") for part in parts[::2]]
    return "".join(parts).split("\n")


def separator_of(line: str, barred: bool = True) -> str:
    """A comma comes last, since it may also be a decimal mark."""
    unquoted = "".join(line.strip().split('"')[::2])
    return next((mark for mark in (";\t|," if barred else ";\t,") if mark in unquoted), "")


def _headers(
    lines: list[Row], barred: bool, in_comments: bool
) -> Iterator[tuple[int, int, list[str]]]:
    """For each run of text that has a header: where it starts, where that is, and its names."""
    texts = islice((i for i, line in enumerate(lines) if not _is_data(line)), _MOST_TEXT)
    last = ""
    for data_above, pairs in groupby(enumerate(texts), lambda pair: pair[1] - pair[0]):
        run, at_top = [i for _, i in pairs], not last and data_above <= _MOST_TITLES
        found = [
            (any(map(is_frequency, names)), not _is_comment(lines[i]), i, names)
            for i in run
            if (in_comments or not _is_comment(lines[i]))
            # Amid the data, a remark may well speak of frequency.
            and (at_top or not _is_aside(lines[i]) or separator_of(_bare(lines[i]), barred))
            and (names := _names(lines[i], barred))
        ]
        # A header that is merely repeated, as on each page, starts no new table.
        if found and [lines[i].text for i in run] != [last]:
            *_, at, names = max(found)
            last = lines[at].text
            yield run[0], at, names


def _table(lines: list[Row], span: range, at: int, names: list[str]) -> Table:
    # Below the header, a row with any number in it is data, though it be damaged.
    below = (i for i in range(at + 1, span.stop) if not _is_aside(lines[i]))
    numeric = (i for i in below if _is_data(lines[i]) or re.search(r"(?<!\w)[0-9]", lines[i].text))
    first, header = next(numeric, span.stop), lines[at]
    above = [_bare(line) for line in lines[span.start : first][-LONGEST_HEADER:] if line != header]
    has_begin = any(line.text[:5].upper() == "BEGIN" for line in lines[span.start : first])
    # An END is the first line of the next table's text.
    tail = enumerate(lines[first : span.stop + 1], first)
    ends = (i for i, line in tail if line.text[:3].upper() == "END")
    end = next(ends, len(lines) + 1) if has_begin else span.stop
    rows = (row for row in lines[first : min(end, span.stop)] if not _is_aside(row))
    data = [row for row in rows if row.text != header.text]
    if not _is_comment(header):
        names = _with_units_below(names, [x for x in lines[at + 1 : first] if not _is_comment(x)])
    return Table(header, names, above, data, end > span.stop)


def _names(row: Row, barred: bool) -> list[str]:
    """Empty unless the row is a header."""
    line = re.sub(r"^data\s", "", _bare(row)) if _is_comment(row) else row.line()
    line = _plain(line).lstrip("#% ")
    if not (separator := separator_of(line, barred)):
        line = re.sub(r" (?=[(\[])", "", " ".join(line.split()))
    names = [name.strip() for name in cells(line, separator)]
    while names and not names[-1]:
        names.pop()
    has_axis = any(map(is_frequency, names)) or (separator and is_time(names))
    # "Frequency, 3 GHz" is a setting.
    is_setting = "unit" in names[:2] or any(name[:1].isdigit() for name in names)
    return names if names[1:] and has_axis and not is_setting else []


def _with_units_below(names: list[str], below: list[Row]) -> list[str]:
    for row in below[:1]:
        line = row.line()[:LONGEST_ROW].lower()
        units = cells(line, separator_of(line))
        if len(units) >= len(names) and set(words(line)) & set(UNITS):
            return [f"{name} {unit}" for name, unit in zip(names, units, strict=False)]
    return names


def _bare(row: Row) -> str:
    return _plain(row.text).replace('"', "").lstrip("!#% ").strip()


def _plain(line: str) -> str:
    """In lower case, with "s21" for S2,1 and S(2,1), whose comma would part two cells."""
    return re.sub(r"s[(\[]?([1-9])[,_]([1-9])(?![0-9.])", r"s\1\2", line[:LONGEST_ROW].lower())


def _is_comment(row: Row) -> bool:
    return row.text.startswith("!")


def _is_aside(row: Row) -> bool:
    return _is_comment(row) or row.is_remark()


def _is_data(row: Row) -> bool:
    return row.is_numeric() or (not _is_comment(row) and row.looks_like_data())
