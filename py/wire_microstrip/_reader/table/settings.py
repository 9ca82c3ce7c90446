"""Tells an instrument's settings, such as "Impedance,50", from a header and from the samples."""

import contextlib
import math
import re

from ..faults import FileError
from ..row_numbers import Marks
from ..rows import LONGEST_ROW, Row
from .names import is_frequency, meaning_of

_DATE = re.compile(r"(?<![\w.])[0-9]{1,4}([-/.])(?:[0-9]{1,2}|[A-Za-z]{3})\1[0-9]{1,4}(?![0-9.])")
_FIGURE = r"[-+]?[0-9][0-9.,e+]*\s*[^\W\d]*"  # with any unit
_SETS_A_VALUE = re.compile(rf"[^,;\t|:=]+[,;\t|:=]\s*(?:{_FIGURE}|on|off|auto)\W*")
# Before a row's first number: one letter, or any run of other marks.
_STRAY = re.compile(r"^(?:[A-Za-z] *|[^0-9A-Za-z,;\t]+?)(?=\"?[.,]?[0-9])")
_LABEL = re.compile(r"(?:[A-Za-z]|[^\x00-\x7f]+)[0-9](?![0-9.])|[A-Za-z] ")
_OF_AN_ANALYSER = re.compile(r"(?:[Zz]0|[Ss][1-9]{2})(?![\w.])")
_FROM_A_WORD_ON = re.compile(r"(?<![0-9.])[^\W\d].*")  # the e of an exponent starts no word


def are_a_setting(names: list[str]) -> bool:
    """Whether a line's cells are a setting, as "Frequency,3 GHz" and "X axis,Frequency" are."""
    if "unit" in names[:2] or any(name[:1].isdigit() for name in names):
        return True
    return len(names) == 2 and is_frequency(names[1]) and not meaning_of(names[0])


def sets_a_value(line: str) -> bool:
    """Whether a line in lower case only sets something to a figure, or switches it on or off."""
    return bool(_SETS_A_VALUE.fullmatch(line))


def samples_among(lines: list[Row], span: range, names: list[str]) -> range:
    """The indices in `span` from the first sample to the last, under a header of `names`.

    The settings above and below are left out. Text amid the samples stays, to be named as a fault.
    """
    first = next((i for i in span if _is_a_sample(lines[i], names)), None)
    if first is None:
        return range(span.stop, span.stop)
    last = next(i for i in reversed(span) if _is_a_sample(lines[i], names))
    while _is_a_stray_sample(lines, first - 1, 1, names):
        first -= 1
    while _is_a_stray_sample(lines, last + 1, -1, names):
        last += 1
    return range(first, last + 1)


def _is_a_stray_sample(lines: list[Row], index: int, inward: int, names: list[str]) -> bool:
    """Whether the line next to a sweep is one of its rows, behind a stray character.

    The sweep lies `inward` of it: 1 for below, and -1 for above. A line that is mostly words, or
    starts with a label such as M1, is a setting unless its number is the sweep's next frequency.
    """
    if not (0 <= index < len(lines) and _has_a_stray(lines[index], names)):
        return False
    return _is_no_setting(lines[index]) or _continues_a_sweep(lines[index::inward][:4])


def _has_a_stray(line: Row, names: list[str]) -> bool:
    """Whether a line could be a row but for its first character, as "x800;-1" could."""
    row = _less_its_stray(line)
    if row == line or line.is_comment() or line.is_remark() or _is_a_date(row):
        return False
    is_named = bool(_OF_AN_ANALYSER.match(line.text))
    return not is_named and _is_wide_enough(row, names) and row.count_of_numbers() > 1


def _is_no_setting(line: Row) -> bool:
    """Whether a line with a stray first character has no label, and is at least half numbers."""
    row = _less_its_stray(line)
    return not _LABEL.match(line.text) and row.count_of_numbers() >= len(row.words()) / 2


def _continues_a_sweep(four: list[Row]) -> bool:
    """Whether the first line's number goes on from those of the rest, by steps or by ratios."""
    rows = [_less_its_stray(line) for line in four]
    rows = [row._replace(text=_FROM_A_WORD_ON.sub("", row.text)) for row in rows]
    with contextlib.suppress(FileError, ValueError, IndexError):
        marks = Marks.of(rows)
        if _are_evenly_spaced(*(marks.numbers(rows[place])[0] for place in range(3))):
            return True
        # It takes a fourth to tell a logarithmic sweep from a 1 above an even sweep of 2, 4, 6.
        own, nearest, second, third = (math.log(marks.numbers(row)[0]) for row in rows)
        is_logarithmic = _are_evenly_spaced(nearest, second, third)
        return is_logarithmic and _are_evenly_spaced(own, nearest, second)
    return False


def _are_evenly_spaced(first: float, middle: float, last: float) -> bool:
    return math.isclose(first - middle, middle - last, rel_tol=1e-3)


def _less_its_stray(row: Row) -> Row:
    return row._replace(text=_STRAY.sub("", row.text, count=1))


def _is_wide_enough(row: Row, names: list[str]) -> bool:
    line = row.line()[:LONGEST_ROW]
    return any(line.count(mark) + 1 >= len(names) for mark in ",;\t| ")


def _is_a_sample(row: Row, names: list[str]) -> bool:
    """Whether a line is a row of the table, even a damaged one."""
    if row.is_comment() or row.is_remark() or _is_a_date(row):
        return False
    if row.starts_like_a_number() or (_has_a_stray(row, names) and _is_no_setting(row)):
        return True
    # A row may start with a label, unless the table's only frequency belongs there.
    frequencies = [place for place, name in enumerate(names) if is_frequency(name)]
    return frequencies != [0] and _is_wide_enough(row, names) and row.count_of_numbers() > 1


def _is_a_date(row: Row) -> bool:
    """Whether a line holds a date, and no number that could be a sample."""
    rest, count = _DATE.subn(" ", row.text[:LONGEST_ROW])
    return count > 0 and not row._replace(text=rest).count_of_numbers()
