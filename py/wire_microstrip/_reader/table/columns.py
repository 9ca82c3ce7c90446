"""Tells which of a table's columns go with which frequencies, and the trace of each."""

import re
from collections import Counter
from itertools import pairwise
from typing import NamedTuple

from ..rows import Row
from ..samples import TRACE_NAME
from .names import (
    LABELS,
    PHASES,
    Holds,
    frequency_unit_in,
    is_a_helper,
    is_an_unknown_trace,
    is_frequency,
    meaning_of,
    words,
    words_beside_traces,
)

# Lines above a table, as in "Meas Type,S21", "Format,Log Mag" and "FREQ UNIT MHz".
_BESIDE_A_NAME = {"s", "parameter", "parameters", "meas", "measurement", "type", "name", *LABELS}
_FORMAT = re.compile(r"(?:(?:(?:data|trace) )?format|data unit)\b(.*)")
_UNIT = re.compile(r"freq\w* unit\b(.*)")
_COLUMN_NUMBER = re.compile(r"(?<![s0-9])[0-9]{1,3}")  # as in "logmag2"
_SIZES = Holds.DECIBELS, Holds.LINEAR, Holds.MAG, Holds.SIZE
_SECOND_HALVES = {Holds.REAL: {Holds.IMAGINARY}} | dict.fromkeys(_SIZES, PHASES)


class Column(NamedTuple):
    """A column of values: its `place` in a row, and what it `holds` of which `trace`.

    A trace with no name is "", and its `number` tells it from others.
    """

    place: int
    trace: str
    holds: Holds
    number: tuple[int, ...] = ()


class Axis(NamedTuple):
    """A column of frequencies: its `place`, its `unit` if given, and the `columns` against it."""

    place: int
    unit: float | None
    columns: list[Column]


class _SaidAbove(NamedTuple):
    """What the lines above a table give: the `traces` and `formats` in order, and a `unit`."""

    traces: list[str]
    formats: list[str]
    unit: float | None

    @property
    def order_matters(self) -> bool:
        """Whether the lines list differing traces or formats, which go by the columns' order."""
        return len(set(self.traces)) > 1 or len(set(self.formats)) > 1


def axes_of(header: Row, names: list[str], above: list[str]) -> list[Axis]:
    """Each column of frequencies, with the columns of values that go with it.

    Those are the columns after it, or the ones before it if the table ends in a frequency. Raises
    FileError if columns that are named on a line above have been moved.
    """
    frequencies = [place for place, name in enumerate(names) if is_frequency(name)]
    said = _said_above(above, names)
    if said.order_matters and _were_moved(names, frequencies):
        raise header.fault(
            "the columns were moved, so the lines above no longer name them in order",
            "put them back as they were saved",
        )
    groups = _groups(names, frequencies)
    format_at = _shared_out(said.formats, groups)
    trace_at = _shared_out(said.traces, groups)
    if not trace_at:
        trace_at = _shared_out(said.traces, _pairs(names, frequencies, format_at))
    axes = []
    for frequency, group in zip(frequencies, groups, strict=False):
        columns = []
        for place in group:
            meaning = meaning_of(names[place], trace_at.get(place, ""), format_at.get(place, ""))
            if meaning:
                columns.append(Column(place, meaning.trace, meaning.holds))
        unit = frequency_unit_in(names[frequency]) or said.unit
        columns = _with_owners(_less_a_helpers_phase(columns, names), names)
        if not any(column.trace for column in columns):
            columns += _unknown_traces(names, group)
        axes.append(Axis(frequency, unit, columns))
    return axes


def _said_above(above: list[str], names: list[str]) -> _SaidAbove:
    """Reads the lines above a table. Their traces do not count if the header names any itself."""
    names_a_trace = any(TRACE_NAME.search(name) for name in names)
    return _SaidAbove(
        traces=[] if names_a_trace else _traces_above(above),
        formats=_setting(_FORMAT, above),
        unit=frequency_unit_in(" ".join(_setting(_UNIT, above))),
    )


def _value_places(names: list[str], frequencies: list[int]) -> list[int]:
    return [i for i, name in enumerate(names) if i not in frequencies and meaning_of(name)]


def _ends_in_frequency(names: list[str], frequencies: list[int]) -> bool:
    """Whether a column of frequencies comes after the last column of values."""
    values = _value_places(names, frequencies)
    return bool(frequencies and values) and values[-1] < frequencies[-1]


def _were_moved(names: list[str], frequencies: list[int]) -> bool:
    """Whether the columns are out of an analyser's order: frequency first, and numbered upwards."""
    matches = (_COLUMN_NUMBER.search(names[i]) for i in _value_places(names, frequencies))
    numbers = [int(match[0]) for match in matches if match]
    return _ends_in_frequency(names, frequencies) or numbers != sorted(numbers)


def _groups(names: list[str], frequencies: list[int]) -> list[list[int]]:
    """The places of all but the frequencies, in a list for each column of frequencies."""
    cuts = frequencies[:-1] if _ends_in_frequency(names, frequencies) else frequencies[1:]
    return [
        [place for place in range(start, stop) if place not in frequencies]
        for start, stop in pairwise([0, *cuts, len(names)])
    ]


def _pairs(names: list[str], frequencies: list[int], format_at: dict[int, str]) -> list[list[int]]:
    """The places of the values, in a list for each trace.

    A trace is a real part and the imaginary part after it, a magnitude and the phase after it, or
    any other column alone.
    """
    pairs: list[list[int]] = []
    awaited: set[Holds] = set()
    for place in _value_places(names, frequencies):
        meaning = meaning_of(names[place], format_above=format_at.get(place, ""))
        holds = meaning.holds if meaning else Holds.OTHER
        if holds in awaited:
            pairs[-1].append(place)
        else:
            pairs.append([place])
        awaited = _SECOND_HALVES.get(holds, set())
    return pairs


def _less_a_helpers_phase(columns: list[Column], names: list[str]) -> list[Column]:
    """The columns, less a first one that is the bare phase of a memory or the like before it."""
    if not columns or not columns[0].place:
        return columns
    first = columns[0]
    is_a_bare_phase = first.holds in PHASES and not TRACE_NAME.search(names[first.place])
    return columns[1:] if is_a_bare_phase and is_a_helper(names[first.place - 1]) else columns


def _with_owners(columns: list[Column], names: list[str]) -> list[Column]:
    """The columns, with a trace given to each that names none, such as a bare "Phase".

    Such a column is of the trace named before it, or after it where the names come last, or of the
    only one. If that trace has this part already, the column stays without a name.
    """
    named = {column.trace for column in columns if column.trace and column.holds.is_of_use}
    if not named:
        return _numbered(columns, names)
    names_come_last = bool(columns[-1].trace) and not columns[0].trace
    owner = min(named) if len(named) == 1 else ""
    taken = {(column.trace, column.holds) for column in columns}
    owned = []
    for column in reversed(columns) if names_come_last else columns:
        if column.trace in named:
            owner = column.trace
        is_a_channel = column.holds is Holds.DECIBELS and _number_in(names[column.place])
        is_a_second_size = is_a_channel and (owner, Holds.LINEAR) in taken
        if column.trace:
            owned.append(column)
        elif owner and ((owner, column.holds) in taken or is_a_second_size):
            owned.append(column._replace(number=(column.place,)))  # so it is of another trace
        elif owner:
            owned.append(column._replace(trace=owner))
    return sorted(owned, key=lambda column: column.place)


def _unknown_traces(names: list[str], group: list[int]) -> list[Column]:
    """The columns such as "Output (dB)", which are never read but count as traces with no name."""
    return [
        Column(place, "", Holds.UNKNOWN_TRACE, number=(place,))
        for place in group
        if is_an_unknown_trace(names[place])
    ]


def _numbered(columns: list[Column], names: list[str]) -> list[Column]:
    """Tells traces with no name apart: by their channels' numbers, and by each repeat of a part."""
    sizes = [column for column in columns if column.holds in _SECOND_HALVES]
    # One channel's magnitude may well be saved beside its phase from the next, and a magnitude in
    # no known unit beside the same in decibels.
    channels = {
        _number_in(names[column.place])
        for column in sizes
        if column.holds not in (Holds.MAG, Holds.SIZE) or _number_in(names[column.place])
    }
    seen, numbered, channel = Counter[tuple[int, Holds]](), [], 0
    for column in columns:
        number = _number_in(names[column.place])
        if len(channels) > 1 and (number or column in sizes):
            channel = number  # else a bare phase is of the magnitude before it
        numbered.append(column._replace(trace="", number=(channel, seen[channel, column.holds])))
        seen[channel, column.holds] += 1
    return numbered


def _number_in(name: str) -> int:
    """The number in a name such as "logmag2", or 0."""
    match = _COLUMN_NUMBER.search(name)
    return int(match[0]) if match else 0


def _traces_above(above: list[str]) -> list[str]:
    """The traces on the last line above that only names traces, such as "Meas Type,S21"."""
    for line in reversed(above):
        traces = TRACE_NAME.findall(line)
        if traces and words_beside_traces(line) <= _BESIDE_A_NAME:
            return traces
    return []


def _setting(pattern: re.Pattern[str], above: list[str]) -> list[str]:
    """The values on the last line above that gives the setting which `pattern` matches."""
    for line in reversed(above):
        if match := pattern.match(line):
            return [value for value in re.split("[,;\t|]", match[1]) if words(value)]
    return []


def _shared_out(values: list[str], groups: list[list[int]]) -> dict[int, str]:
    """Each column's value by place, or {} if the values cannot be shared out.

    There may be one value for all, one for each group, or one for each column.
    """
    places = [place for group in groups for place in group]
    if len(values) == 1:
        return dict.fromkeys(places, values[0])
    if len(values) == len(groups):
        return {i: value for value, group in zip(values, groups, strict=True) for i in group}
    if len(values) == len(places):
        return dict(zip(places, values, strict=True))
    return {}
