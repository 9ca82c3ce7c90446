"""Works out a header to offer for a table whose own will not do.

What the file says of a column is kept, and only the rest is guessed, for the user to check. Where
two readings are left, nothing is offered.
"""

import math
import re

from ..._numerics.steps import finish
from ..faults import FileError
from ..rows import Row
from ..samples import TRACE_NAME
from ..touchstone_header import UNITS
from .bare import bare_table
from .cells import magnitude_unit, sample_of
from .columns import Column, axes_of
from .finding import Table
from .loose import OTHER_QUANTITIES, DoubtError, LooseColumn, loose_columns
from .names import Holds, holds_by, meaning_of, trace_in, words
from .settings import sets_a_value
from .traces import table_steps

_WORD_FOR = {
    Holds.DECIBELS: "dB",
    Holds.LOSS: "loss",
    Holds.LINEAR: "linear",
    Holds.REAL: "re",
    Holds.IMAGINARY: "im",
    Holds.DEGREES: "deg",
    Holds.RADIANS: "rad",
    Holds.PHASE: "phase",
}
_MAGNITUDES = {Holds.DECIBELS, Holds.LOSS, Holds.LINEAR, Holds.REAL}
# The highest figure that a sweep reaches in each unit.
_MOST = {"GHz": 110, "MHz": 110e3, "kHz": 1e6, "Hz": math.inf, "THz": math.inf}
_FLAT_DECIBELS, _NOTCH_DECIBELS = 1, 3  # the most that a reference moves, and the least of a notch


def header_advice(rows: list[Row], tables: list[Table]) -> str:
    """The clause that offers a header at the end of a refusal, or "" if there is none.

    A header is offered only if the longest table can be read under it.
    """
    heads = None
    if tables:
        table = max(tables, key=lambda each: len(each.data))
        is_alone = not any(len(each.data) > 1 for each in tables if each is not table)
        heads = _working_names(table, is_alone=is_alone)
    # What passed for a header, though it names no values, may be a setting: "Frequency,Auto".
    has_values = any(meaning_of(name) for each in tables if each.data for name in each.names)
    if not heads and not has_values:
        heads = _working_names(bare_table(rows), is_alone=True)
    if not heads:
        return ""
    return f", or head the columns like “{', '.join(heads)}”, if true, in place of any header"


def _working_names(table: Table, *, is_alone: bool) -> list[str] | None:
    """The names to offer for a table's columns, or None unless it can be read under them."""
    if not table.data:
        return None
    try:
        heads = _offered_names(table, is_alone=is_alone)
        names = [head.lower() for head in heads]
        finish(table_steps([table._replace(names=names, data=sample_of(table.data))]))
    except (DoubtError, FileError):
        return None
    return heads


def _offered_names(table: Table, *, is_alone: bool) -> list[str]:
    """A name for each column, such as "S21 (dB)". Raises DoubtError if two readings are left.

    A trace with no name is given one only if the table `is_alone` in its file.
    """
    found = loose_columns(table)
    heads, unnamed_magnitudes = ["Other"] * len(found), 0
    for axis in axes_of(table.header, [each.name for each in found], table.above):
        heads[axis.place] = f"Frequency ({_unit_name(axis.unit, found[axis.place].values)})"
        for trace, columns in _by_trace(_less_flat_channels(axis.columns, found)).items():
            if not (trace or is_alone):
                raise DoubtError
            name = trace or _trace_in_titles(table)
            for place, holds in _parts_to_offer(columns, found, table.above).items():
                head = f"{name.upper()} ({_WORD_FOR[holds]})"
                if head in heads:
                    raise DoubtError
                heads[place] = head
                if not trace and holds in _MAGNITUDES:
                    unnamed_magnitudes += 1
    if unnamed_magnitudes > 1:
        raise DoubtError  # either may be the trace that is wanted
    return heads


def _unit_name(unit: float | None, frequencies: list[float]) -> str:
    """The name of the unit that the file gives, or else of the largest that the figures allow."""
    if unit:
        return next(name for name in _MOST if UNITS[name.lower()] == unit)
    return next(name for name, most in _MOST.items() if max(frequencies) <= most)


def _less_flat_channels(columns: list[Column], found: list[LooseColumn]) -> list[Column]:
    """The columns, keeping only the one that is not flat of several unnamed ones in decibels.

    A reference channel is flat. Raises DoubtError unless just one channel could show a notch.
    """
    in_decibels = Holds.DECIBELS, Holds.UNKNOWN_TRACE
    channels = [each for each in columns if not each.trace and each.holds in in_decibels]
    if len(channels) < 2:
        return columns
    moving = [each for each in channels if _spread(found[each.place].values) > _FLAT_DECIBELS]
    if len(moving) != 1 or _spread(found[moving[0].place].values) < _NOTCH_DECIBELS:
        raise DoubtError
    if any(not each.trace and each.holds in (Holds.LINEAR, Holds.REAL) for each in columns):
        raise DoubtError
    return [*(each for each in columns if each.trace), moving[0]._replace(holds=Holds.DECIBELS)]


def _spread(values: list[float]) -> float:
    return max(values) - min(values)


def _by_trace(columns: list[Column]) -> dict[str, list[Column]]:
    """The columns that can go into an S-parameter, grouped by their trace."""
    traces: dict[str, list[Column]] = {}
    for column in columns:
        if column.holds.is_of_use:
            traces.setdefault(column.trace, []).append(column)
    return traces


def _trace_in_titles(table: Table) -> str:
    """The one trace that a table's text speaks of, or else "s21". Several raise DoubtError."""
    lines = [*table.above, *table.names]
    mentioned = {trace for line in lines for trace in TRACE_NAME.findall(line)}
    mentioned |= {trace_in(line) for line in lines} - {""}
    if len(mentioned) > 1:
        raise DoubtError
    return mentioned.pop() if mentioned else "s21"


def _parts_to_offer(
    columns: list[Column], found: list[LooseColumn], above: list[str]
) -> dict[int, Holds]:
    """Decides what to call each column of one trace, such as decibels or degrees, by its index.

    What the file's own header says is kept. If that names no magnitude, the values are guessed
    from. Columns that are left out will be headed "Other". Raises DoubtError if it is unclear.
    """
    parts = {each.place: each.holds for each in columns if each.holds in _WORD_FOR}
    unsaid = [each for each in columns if each.place not in parts and any(found[each.place].values)]
    if unsaid and not _MAGNITUDES & set(parts.values()):
        guesses = _guessed_parts(unsaid, found)
        _check_against_titles(set(guesses.values()), above)
        parts |= guesses
    rest = [found[each.place] for each in unsaid if each.place not in parts]
    if any(magnitude_unit(column.values) for column in rest):
        raise DoubtError  # a second magnitude may be the trace that is wanted
    if any(each.is_unnamed for each in found):
        _check_against_values(parts, found)
    return parts


def _guessed_parts(unsaid: list[Column], found: list[LooseColumn]) -> dict[int, Holds]:
    """Guesses by place what columns hold, where their names do not say.

    The first is the magnitude, unless it and the second are real and imaginary parts.
    """
    first, *others = unsaid
    values = found[first.place].values
    may_be_a_pair = others and first.holds is Holds.UNSAID and others[0].holds is Holds.UNSAID
    if may_be_a_pair and _are_real_and_imaginary(values, found[others[0].place].values):
        return {first.place: Holds.REAL, others[0].place: Holds.IMAGINARY}
    unit = magnitude_unit(values)
    if not unit:
        raise DoubtError
    return {first.place: unit}


def _are_real_and_imaginary(first: list[float], second: list[float]) -> bool:
    """Whether two columns stay within the unit circle, with the second passing through zero.

    Raises DoubtError if the first could as well be a small loss in decibels.
    """
    is_passive = all(math.hypot(x, y) < 1.05 for x, y in zip(first, second, strict=False))
    if is_passive and max(first) <= 0:
        raise DoubtError  # or it is a small loss in dB
    return is_passive and min(second) < 0 < max(second)


def _check_against_titles(guesses: set[Holds], above: list[str]) -> None:
    """Raises DoubtError if a title speaks of another format or quantity than was guessed.

    A setting such as "Impedance,50" is no title.
    """
    said = {word for line in above for word in _words_of_a_title(line)}
    formats = {holds_by({word}) for word in said} - {Holds.UNSAID, Holds.MAG, Holds.SIZE}
    if Holds.DECIBELS in guesses:
        formats.discard(Holds.LINEAR)  # it may be the sweep that is linear, but not these values
    if said & OTHER_QUANTITIES or (formats and not formats & guesses):
        raise DoubtError


def _words_of_a_title(line: str) -> set[str]:
    """The words in a line above the table that may speak of its values.

    In a setting, a Z is only a label, as in "Math input Z,Trace C", unless it is the value.
    """
    if sets_a_value(line):
        return set()
    _, *values = re.split("[,;\t:=]", line.rstrip(",;\t "))
    has_only_labels = len(values) == 1 and words(values[0])[:1] != ["z"]
    return set(words(line)) - {"z"} if has_only_labels else set(words(line))


def _check_against_values(parts: dict[int, Holds], found: list[LooseColumn]) -> None:
    """Raises DoubtError if a column's values belie its unit, as when a name is out of place."""
    for place, holds in parts.items():
        values = found[place].values
        is_checked = holds in (Holds.DECIBELS, Holds.LINEAR) and any(values)
        if is_checked and magnitude_unit(values) is not holds:
            raise DoubtError
