"""What a table's columns hold, by their names and by the lines above them."""

import re
from itertools import pairwise
from typing import NamedTuple

from .rows import Row
from .samples import TRACE_NAME
from .touchstone_header import UNITS

_FREQUENCY = {"f", "freq", "frequency", "frequenz", "stimulus"}
_TIME, _SECONDS = {"time", "zeit"}, {"s", "sec", "seconds", "ms", "us", "ns", "ps"}
# What a column holds, by the first of these to share a word with its name.
_PARTS = {
    "swr": {"swr", "vswr"},
    "re": {"re", "real"},
    "im": {"im", "imag", "imaginary"},
    "rad": {"rad", "radians"},
    "deg": {"deg", "degree", "degrees", "°", "ang"},
    "phase": {"phase", "angle"},
    "linear": {"lin", "linear", "linmag"},
    "loss": {"loss"},
    "db": {"db", "logmag", "log"},
    "mag": {"mag"},
    "size": {"magnitude", "abs", "amplitude"},
}
OF_NO_USE = "swr", "other"
_NAMED = {"return": "s11", "reflection": "s11", "transmission": "s21", "insertion": "s21"}
_LABELS = {"trc", "tr", "trace", "ch", "channel", "formatted", "data"}
# Any other word, such as delay or Z, makes it a column of something else.
_WORDS = {"part", "in", "u", "gain"}.union(_LABELS, _NAMED, *_PARTS.values())
_OF_A_NAME = {"s", "parameter", "parameters", "meas", "measurement", "type", "name", *_LABELS}
_FORMAT = re.compile(r"(?:(?:data|trace) )?format\b(.*)|data unit\b(.*)")
_UNIT = re.compile(r"freq\w* unit\b(.*)")


class Column(NamedTuple):
    """Its `place` in a row, and which `part` of which `trace` it holds.

    A trace with no name goes by a number.
    """

    place: int
    trace: str
    part: str


class Axis(NamedTuple):
    """A column of frequencies: its `place`, its `unit` if given, and the `columns` against it."""

    place: int
    unit: float | None
    columns: list[Column]


def axes_of(header: Row, names: list[str], above: list[str]) -> list[Axis]:
    """Each has the columns up to the next, or if the table ends in one, those before it."""
    places = [place for place, name in enumerate(names) if is_frequency(name)]
    values = [i for i, name in enumerate(names) if i not in places and _column(i, name, "", "")]
    is_mirrored = bool(places and values) and values[-1] < places[-1]
    cuts = places[:-1] if is_mirrored else places[1:]
    groups = [
        [place for place in range(start, stop) if place not in places]
        for start, stop in pairwise([0, *cuts, len(names)])
    ]
    said = [] if any(map(TRACE_NAME.search, names)) else _names_above(above), _said(_FORMAT, above)
    counted = [int(x[0]) for i in values if (x := re.search(r"(?<![s0-9])[0-9]{1,3}", names[i]))]
    if max(len(set(each)) for each in said) > 1 and (is_mirrored or counted != sorted(counted)):
        cause = "the columns were moved, so the lines above no longer name them in order"
        raise header.fault(f"{cause}; put them back as they were saved")
    traces, formats = (_shared_out(each, groups) for each in said)
    units, axes = " ".join(_said(_UNIT, above)), []
    for place, group in zip(places, groups, strict=False):
        unit = next((UNITS[x] for x in words(f"{names[place]} {units}") if x in UNITS), None)
        found = (_column(i, names[i], traces.get(i, ""), formats.get(i, "")) for i in group)
        axes.append(Axis(place, unit, _with_owners([each for each in found if each])))
    return axes


def is_frequency(name: str) -> bool:
    """Whether a column's name is that of frequencies."""
    found = set(words(name))
    return bool(found & _FREQUENCY) and found <= {*_FREQUENCY, *UNITS, "in"}


def is_time(names: list[str]) -> bool:
    """Whether a header is of a table against time, and not merely of a date."""
    first = set(words(names[0])) if names else set()
    if not (first & _TIME and first <= {*_TIME, *_SECONDS, "in"}):
        return False
    return bool(first & _SECONDS) or any(_column(0, name, "", "") for name in names[1:])


def words(name: str) -> list[str]:
    """Without digits or marks."""
    return re.findall("[a-z]+|°", name)


def _column(place: int, name: str, trace_above: str, format_above: str) -> Column | None:
    match, found = TRACE_NAME.search(name), set(words(TRACE_NAME.sub(" ", name)))
    trace = match[0] if match else next((_NAMED[x] for x in _NAMED if x in found), "")
    if not (trace or found - {"in", "u"}) or ("loss" in found and not trace):
        return None
    if name.startswith("mag:"):  # Rohde & Schwarz, who write "db:" for decibels
        found.add("lin")
    said = set(words(format_above))
    if not _part(found) or (_part(found) in ("mag", "size") and _part(said)):
        found |= said
    part = _part(found) or "size" * (name.count("|") == 2)
    if not found <= _WORDS or re.search(r"\bu ?\(", name):  # as METAS marks an uncertainty
        return Column(place, trace, "other") if match else None
    return Column(place, trace or trace_above, part)


def _part(found: set[str]) -> str:
    return next((part for part, marks in _PARTS.items() if marks & found), "")


def _with_owners(columns: list[Column]) -> list[Column]:
    """One that names no trace is of the last that was named, or else of the only one. Where the
    names come last, it is of the next.
    """
    named = {each.trace for each in columns if each.trace and each.part not in OF_NO_USE}
    if not named:  # each repeat of a part is of a further trace
        parts = [each.part for each in columns]
        return [x._replace(trace=str(parts[:i].count(x.part))) for i, x in enumerate(columns)]
    owner, owned = min(named) if len(named) == 1 else "", []
    for column in columns[:: -1 if columns[-1].trace and not columns[0].trace else 1]:
        owner = column.trace if column.trace in named else owner
        owned.append(column._replace(trace=column.trace or owner))
    return sorted(each for each in owned if each.trace)


def _names_above(above: list[str]) -> list[str]:
    """From the last line that only names traces, as "Meas Type,S21" does."""
    for line in reversed(above):
        names = TRACE_NAME.findall(line)
        if names and set(words(TRACE_NAME.sub(" ", line))) <= _OF_A_NAME:
            return names
    return []


def _said(setting: re.Pattern[str], above: list[str]) -> list[str]:
    """The values on the last line that gives a setting."""
    match = next(filter(None, map(setting.match, reversed(above))), None)
    return list(filter(words, re.split("[,;\t|]", match[match.lastindex or 0]))) if match else []


def _shared_out(values: list[str], groups: list[list[int]]) -> dict[int, str]:
    """By place: one value for all, or one for each group, or one for each column."""
    if len(values) in (1, len(groups)):
        return {i: values[n % len(values)] for n, group in enumerate(groups) for i in group}
    places = [place for group in groups for place in group]
    return dict(zip(places, values, strict=True)) if len(places) == len(values) else {}
