"""Finds the tables in an analyser's CSV: each is a header, the lines above it and its data."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from ..rows import LONGEST_HEADER, LONGEST_ROW, Row, comments_above
from .names import frequency_unit_in, is_frequency, is_time, words
from .settings import are_a_setting, samples_among

_MOST_TITLES = 8  # that start with a number
_MOST_TABLES = 100
MOST_MARKERS = 20
_MOST_TEXT = 5 * LONGEST_HEADER  # lines
_SETTING = re.compile(r'[A-Za-z][A-Za-z .]*:[\s,;"]')  # as in "OFFSET: 0.0 0.0"
_MARKER = {"mkr", "marker", "markers"}
_PARTED_PORTS = re.compile(r"s[(\[]?([1-9])[,_]([1-9])(?![0-9.])")


class Table(NamedTuple):
    """A `header` with the `names` of its columns, the lines of text `above`, and the `data`.

    The names and the lines are in lower case. A table with a BEGIN but no END `is_cut_short`.
    """

    header: Row
    names: list[str]
    above: list[str]
    data: list[Row]
    is_cut_short: bool


class _Dialect(NamedTuple):
    """Whether a file's cells may be parted by bars, and its header may be a comment."""

    has_bars: bool
    heads_in_comments: bool


class _Heading(NamedTuple):
    """A header's `names`, its index, and the index at which its run of text `start`s."""

    start: int
    header: int
    names: list[str]


def find_tables(rows: list[Row]) -> list[Table]:
    """The file's tables in order, less those of markers. There are none if no line is a header."""
    lines = with_comments(rows)
    headings = list(islice(_headings(lines, _dialect(rows)), _MOST_TABLES + 1))
    tables = []
    for index, heading in enumerate(headings[:_MOST_TABLES]):
        start = heading.start if index else 0
        stop = headings[index + 1].start if index + 1 < len(headings) else len(lines)
        tables.append(_table_under(lines, range(start, stop), heading))
    if not any(table.data for table in tables) and sum(map(_is_data, rows)) > MOST_MARKERS:
        return []  # what passed for a header is a setting below a sweep that has none
    return _without_markers(tables) or tables


def _without_markers(tables: list[Table]) -> list[Table]:
    """Drops each table of markers, and hands the lines above it on to the table that follows."""
    sweeps: list[Table] = []
    handed_on: list[str] = []
    for table in tables:
        above = [*handed_on, *table.above][-LONGEST_HEADER:]
        if _MARKER.intersection(words(table.names[0])) and len(table.data) <= MOST_MARKERS:
            handed_on = above
        else:
            sweeps.append(table._replace(above=above))
            handed_on = []
    return sweeps


def with_comments(rows: list[Row]) -> list[Row]:
    """The rows in order, together with the lines that are only a comment, each with its "!"."""
    comments = (Row(f"!{each.text}", each.at - 1, each.whole) for each in comments_above(rows[-1]))
    return sorted([*rows, *comments], key=lambda line: line.at)


def cells(line: str, separator: str) -> list[str]:
    """Splits a line at each `separator` outside quotes, or at blanks if the separator is ""."""
    if not separator:
        return line.split()
    if '"' not in line:
        return line.split(separator)
    parts = line.split('"')
    unquoted = slice(0, None, 2)
    parts[unquoted] = [part.replace(separator, "\n") for part in parts[unquoted]]
    return "".join(parts).split("\n")


def separator_of(line: str, has_bars: bool = True) -> str:
    """The mark that parts a line's cells, or "" for blanks.

    A comma is tried last, since it may also be a decimal mark.
    """
    unquoted = "".join(line.strip().split('"')[::2])
    marks = ";\t|," if has_bars else ";\t,"
    return next((mark for mark in marks if mark in unquoted), "")


def _dialect(rows: list[Row]) -> _Dialect:
    top = rows[:LONGEST_HEADER]
    return _Dialect(
        # Unless the data has bars too, they mark a magnitude, as in |Z|.
        has_bars=any("|" in row.text and row.is_numeric() for row in top),
        # Under a bare option line, comments are only comments.
        heads_in_comments=not any(row.text.strip() == "#" for row in top),
    )


def _headings(lines: list[Row], dialect: _Dialect) -> Iterator[_Heading]:
    """Yields the header of each run of text that has one."""
    last_header, text_above = "", 0
    for run in _runs_of_text(lines):
        data_above = run[0] - text_above
        text_above += len(run)
        # A header that is merely repeated, as on each page, starts no new table.
        if len(run) == 1 and lines[run[0]].text == last_header:
            continue
        is_at_top = not last_header and data_above <= _MOST_TITLES
        heading = _best_heading(lines, run, dialect, is_at_top)
        if heading:
            last_header = lines[heading.header].text
            yield heading


def _runs_of_text(lines: list[Row]) -> list[list[int]]:
    """The indices of the lines that are not data, in a list for each unbroken run."""
    runs: list[list[int]] = []
    for index in islice((i for i, line in enumerate(lines) if not _is_data(line)), _MOST_TEXT):
        if runs and runs[-1][-1] == index - 1:
            runs[-1].append(index)
        else:
            runs.append([index])
    return runs


def _best_heading(
    lines: list[Row], run: list[int], dialect: _Dialect, is_at_top: bool
) -> _Heading | None:
    """The likeliest header in a run of text, or None.

    One of frequency goes before one of time, then one that is no comment, and then the last.
    """

    def merit(heading: _Heading) -> tuple[bool, bool, int]:
        has_frequency = any(is_frequency(name) for name in heading.names)
        return has_frequency, not lines[heading.header].is_comment(), heading.header

    found = []
    for index in run:
        if _may_be_a_header(lines[index], dialect, is_at_top):
            names = names_in(lines[index], dialect.has_bars)
            if _are_a_header(names, lines[index], dialect):
                found.append(_Heading(run[0], index, names))
    return max(found, key=merit, default=None)


def _may_be_a_header(line: Row, dialect: _Dialect, is_at_top: bool) -> bool:
    """Whether a line may be a header, going by its place and by whether it is a comment."""
    if line.is_comment() and not dialect.heads_in_comments:
        return False
    if is_at_top or not is_comment_or_remark(line):
        return True
    # Amid the data, a remark may well speak of frequency.
    return bool(separator_of(bare_text(line), dialect.has_bars))


def names_in(row: Row, has_bars: bool = True) -> list[str]:
    """The names in a header. Where blanks part them, a unit in brackets stays with its name."""
    line = _header_text(row)
    separator = separator_of(line, has_bars)
    if not separator:
        line = re.sub(r" (?=[(\[])", "", " ".join(line.split()))
    names = [name.strip() for name in cells(line, separator)]
    while names and not names[-1]:
        names.pop()
    return names


def _header_text(row: Row) -> str:
    """A header's line in lower case, without the marks or FieldFox's "! DATA" before it."""
    line = re.sub(r"^data\s", "", bare_text(row)) if row.is_comment() else row.line()
    return _normalised(line).lstrip("#% ")


def _are_a_header(names: list[str], row: Row, dialect: _Dialect) -> bool:
    """Whether these names head a table of frequency or time. "Frequency, 3 GHz" does not."""
    if len(names) < 2 or are_a_setting(names):
        return False
    if any(is_frequency(name) for name in names):
        return True
    return is_time(names) and bool(separator_of(_header_text(row), dialect.has_bars))


def _table_under(lines: list[Row], span: range, heading: _Heading) -> Table:
    """Builds the table that a heading starts, from the lines in `span`."""
    header, names = lines[heading.header], heading.names
    samples = samples_among(lines, range(heading.header + 1, span.stop), names)
    text = lines[span.start : samples.start]
    is_cut_short = False
    if any(_starts_with(line, "BEGIN") for line in text):
        # An END is the first line of the next table's text.
        end = _index_of_end(lines, range(samples.start, min(span.stop + 1, len(lines))))
        is_cut_short = end is None
        if end is not None:
            samples = samples_among(lines, range(samples.start, end), names)
    data = [
        row
        for row in lines[samples.start : samples.stop]
        if not is_comment_or_remark(row) and row.text != header.text
    ]
    if not header.is_comment():
        names = _with_units_below(names, lines[heading.header + 1 : samples.start])
    above = [bare_text(line) for line in text[-LONGEST_HEADER:] if line != header]
    return Table(header, names, above, data, is_cut_short)


def _index_of_end(lines: list[Row], span: range) -> int | None:
    return next((index for index in span if _starts_with(lines[index], "END")), None)


def _starts_with(line: Row, word: str) -> bool:
    return line.text[: len(word)].upper() == word


def _with_units_below(names: list[str], below: list[Row]) -> list[str]:
    """The names, each with its unit added if the line under the header gives units."""
    row = next((row for row in below if not row.is_comment()), None)
    if not row:
        return names
    line = row.line()[:LONGEST_ROW].lower()
    units = cells(line, separator_of(line))
    if len(units) < len(names):
        return names
    joined = [f"{name} {unit}" for name, unit in zip(names, units, strict=False)]
    pairs = zip(joined, units, strict=False)
    are_units = any(is_frequency(name) and frequency_unit_in(unit) for name, unit in pairs)
    return joined if are_units else names


def bare_text(row: Row) -> str:
    """A row's text in lower case, without quotes or the mark of a comment."""
    return _normalised(row.text).replace('"', "").lstrip("!#% ").strip()


def _normalised(line: str) -> str:
    """The line in lower case, with "s21" for S2,1 and S(2,1), whose comma would part two cells."""
    return _PARTED_PORTS.sub(r"s\1\2", line[:LONGEST_ROW].lower())


def is_comment_or_remark(row: Row) -> bool:
    return row.is_comment() or row.is_remark()


def _is_data(row: Row) -> bool:
    """Whether a line is a row of numbers, and not a comment or a setting such as "OFFSET: 0 0"."""
    if row.is_numeric():
        return True
    return not row.is_comment() and not _SETTING.match(row.text) and row.looks_like_data()
