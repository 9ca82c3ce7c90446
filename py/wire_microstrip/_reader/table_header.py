"""What the header of an analyser's CSV says about its columns."""

import re
from itertools import islice
from typing import NamedTuple

from .rows import LONGEST_HEADER, LONGEST_ROW, Row, comments_above
from .samples import TRACE_NAME, trace_name
from .touchstone_header import UNITS

_MOST_TITLES = 8
_FREQUENCY = {"f", "freq", "frequency", "frequenz", "stimulus"}
# What a column holds, by the first of these to share a word with its name.
_PARTS = {
    "re": {"re", "real"},
    "im": {"im", "imag", "imaginary"},
    "db": {"db", "logmag", "log"},
    "rad": {"rad", "radians"},
    "deg": {"deg", "degree", "degrees", "°", "ang"},
    "phase": {"phase", "angle"},
    "linear": {"lin", "linear", "linmag"},
    "size": {"mag", "magnitude", "abs", "amplitude"},
}
# Any other word, such as SWR, loss or delay, makes it a column of something else.
_WORDS = {"trc", "tr", "trace", "ch", "part", "in", "u", "gain"}.union(*_PARTS.values())


class Column(NamedTuple):
    """Its `place` in a row, the `trace` that it is of if it names one, and which `part`."""

    place: int
    trace: str
    part: str


class TableHeader(NamedTuple):
    """Its `row`, the columns' `names` in lower case, and the `place` of the frequency among them.

    `first` is the index of the first row of data.
    """

    row: Row
    names: list[str]
    place: int
    first: int

    def unit(self) -> float | None:
        """The frequency's, if it is given."""
        return next((UNITS[word] for word in _words(self.names[self.place]) if word in UNITS), None)

    def columns(self) -> list[Column]:
        """Those that are of S-parameters, as far as any second column of frequencies."""
        found = []
        for place, name in enumerate(self.names):
            if place > self.place and _is_frequency(name):
                break
            match = TRACE_NAME.search(name)
            words = set(_words(TRACE_NAME.sub(" ", name)))
            if name.startswith("mag:"):  # Rohde & Schwarz, who write "db:" for decibels
                words.add("lin")
            part = next((part for part, marks in _PARTS.items() if marks & words), "")
            if words <= _WORDS and (match or part):
                found.append(Column(place, trace_name(match) if match else "", part))
        return found


def cells(line: str, separator: str) -> list[str]:
    """A separator within quotes is part of its cell. With none, blanks part the cells."""
    if not separator:
        return line.split()
    if '"' not in line:
        return line.split(separator)
    parts = line.split('"')
    parts[::2] = [part.replace(separator, "\n") for part in parts[::2]]
    return "".join(parts).split("\n")


def separator_of(line: str) -> str:
    """A comma comes last, since it may also be a decimal mark."""
    unquoted = "".join(line.split('"')[::2]).strip()
    return next((mark for mark in ";\t|," if mark in unquoted), "")


def find_header(rows: list[Row]) -> TableHeader | None:
    """The last line above the data that names a column of frequencies, and others."""
    # A title may start with a number too, so the data may begin at a later row that does.
    head = enumerate(rows[:LONGEST_HEADER])
    starts = (i for i, row in head if row.is_numeric() or row.looks_like_data())
    for first in list(islice(starts, _MOST_TITLES)) or [min(len(rows), LONGEST_HEADER)]:
        if found := _in_a_row(rows, first) or _in_a_comment(rows, first):
            return found
    return None


def _in_a_row(rows: list[Row], first: int) -> TableHeader | None:
    for index in reversed(range(first)):
        if names := _names(rows[index].line()):
            whole = _with_units_below(names, rows[index + 1 : first])
            return TableHeader(
                rows[index], whole, _place(names), _first_data(rows, index + 1, first)
            )
    return None


def _in_a_comment(rows: list[Row], first: int) -> TableHeader | None:
    # Under a bare option line, comments are only comments.
    if first == len(rows) or any(row.text.strip() == "#" for row in rows[:first]):
        return None
    comments = comments_above(rows[first])
    for comment in reversed(comments):
        if names := _names(re.sub(r"(?i)^\s*data\s", "", comment.text.replace('"', ""))):
            below = sum(row.at < comment.at for row in rows[:first])
            whole = _with_commented_units(names, comments)
            return TableHeader(comment, whole, _place(names), _first_data(rows, below, first))
    return None


def _first_data(rows: list[Row], below: int, first: int) -> int:
    """Below the header, a row with any number in it is data, though it be damaged."""
    numeric = (i for i in range(below, first) if re.search(r"(?<!\w)[0-9]", rows[i].text))
    return next((i for i in numeric if not rows[i].is_remark()), first)


def _place(names: list[str]) -> int:
    return next(i for i, name in enumerate(names) if _is_frequency(name))


def _names(line: str) -> list[str]:
    """Empty unless the line is a header."""
    line = line[:LONGEST_ROW].lower().lstrip("#% ")
    if not (separator := separator_of(line)):
        line = re.sub(r" (?=[(\[])", "", " ".join(line.split()))
    names = [name.strip() for name in cells(line, separator)]
    while names and not names[-1]:
        names.pop()
    is_header = names[1:] and any(map(_is_frequency, names)) and "unit" not in names[:2]
    # "Frequency, 3 GHz" is a setting.
    return names if is_header and not any(name[:1].isdigit() for name in names) else []


def _with_units_below(names: list[str], below: list[Row]) -> list[str]:
    for row in below[:1]:
        line = row.line()[:LONGEST_ROW].lower()
        units = cells(line, separator_of(line))
        if len(units) >= len(names) and set(_words(line)) & set(UNITS):
            return [f"{name} {unit}" for name, unit in zip(names, units, strict=False)]
    return names


def _with_commented_units(names: list[str], comments: list[Row]) -> list[str]:
    """As a FieldFox gives them: "! FREQ UNIT Hz" and "! DATA UNIT dB"."""
    said = (re.match(r"\s*(freq|data) unit\b([^,;]*)", each.text.lower()) for each in comments)
    units = {match[1]: match[2] for match in said if match}
    return [f"{name} {units.get('freq' if _is_frequency(name) else 'data', '')}" for name in names]


def _is_frequency(name: str) -> bool:
    words = set(_words(name))
    return bool(words & _FREQUENCY) and words <= {*_FREQUENCY, *UNITS, "in"}


def _words(name: str) -> list[str]:
    return re.findall("[a-z]+|°", name)
