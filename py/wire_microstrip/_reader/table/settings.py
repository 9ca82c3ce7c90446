"""Tells an instrument's settings, such as "Impedance,50", from a header and from the samples."""

import re

from ..rows import LONGEST_ROW, Row
from .names import is_frequency, meaning_of

_DATE = re.compile(r"(?<![\w.])[0-9]{1,4}([-/.])(?:[0-9]{1,2}|[A-Za-z]{3})\1[0-9]{1,4}(?![0-9.])")
_FIGURE = r"[-+]?[0-9][0-9.,e+]*\s*[^\W\d]*"  # with any unit
_SETS_A_VALUE = re.compile(rf"[^,;\t|:=]+[,;\t|:=]\s*(?:{_FIGURE}|on|off|auto)\W*")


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
    return range(first, last + 1)


def _is_a_sample(row: Row, names: list[str]) -> bool:
    """Whether a line is a row of the table, even a damaged one."""
    if row.is_comment() or row.is_remark() or _is_a_date(row):
        return False
    if row.starts_like_a_number():
        return True
    # A row may start with a label, unless the table's only frequency belongs there.
    frequencies = [place for place, name in enumerate(names) if is_frequency(name)]
    line = row.line()[:LONGEST_ROW]
    is_wide_enough = any(line.count(mark) + 1 >= len(names) for mark in ",;\t| ")
    return frequencies != [0] and is_wide_enough and row.count_of_numbers() > 1


def _is_a_date(row: Row) -> bool:
    """Whether a line holds a date, and no number that could be a sample."""
    rest, count = _DATE.subn(" ", row.text[:LONGEST_ROW])
    return count > 0 and not row._replace(text=rest).count_of_numbers()
