"""Tells what a column holds from its name. Every name here is in lower case."""

import re
from enum import Enum, auto
from typing import NamedTuple

from ..samples import TRACE_NAME
from ..touchstone_header import UNITS


class Holds(Enum):
    """Which part of a trace a column holds."""

    REAL = auto()
    IMAGINARY = auto()
    DECIBELS = auto()
    LOSS = auto()  # in decibels, of either sign
    LINEAR = auto()
    MAG = auto()  # linear, if there is a phase beside it
    SIZE = auto()  # a magnitude in no known unit
    DEGREES = auto()
    RADIANS = auto()
    PHASE = auto()  # in no known unit
    UNSAID = auto()
    SWR = auto()
    OTHER = auto()  # such as its delay
    UNKNOWN_TRACE = auto()  # decibels under a word that is not known, as in "Output (dB)"

    @property
    def is_of_use(self) -> bool:
        """Whether such a column can go into an S-parameter."""
        return self not in (Holds.SWR, Holds.OTHER, Holds.UNKNOWN_TRACE)


PHASES = {Holds.DEGREES, Holds.RADIANS, Holds.PHASE}


class Meaning(NamedTuple):
    """What a column's name says: its `trace`, such as "s21" or "" for none, and what it `holds`."""

    trace: str
    holds: Holds


_FREQUENCY = {"f", "freq", "frequency", "frequenz", "stimulus"}
_TIME = {"time", "zeit"}
_SECONDS = {"s", "sec", "seconds", "ms", "us", "ns", "ps"}
# The first of these to share a word with a name counts.
_WORDS_FOR = {
    Holds.SWR: {"swr", "vswr"},
    Holds.REAL: {"re", "real"},
    Holds.IMAGINARY: {"im", "imag", "imaginary"},
    Holds.RADIANS: {"rad", "radians"},
    Holds.DEGREES: {"deg", "degree", "degrees", "°", "ang"},
    Holds.PHASE: {"phase", "angle"},
    Holds.LINEAR: {"lin", "linear", "linmag"},
    Holds.LOSS: {"loss"},
    Holds.DECIBELS: {"db", "logmag", "log"},
    Holds.MAG: {"mag"},
    Holds.SIZE: {"magnitude", "abs", "amplitude"},
}
_TRACE_FOR = {"return": "s11", "reflection": "s11", "transmission": "s21", "insertion": "s21"}
LABELS = {"trc", "tr", "trace", "ch", "channel", "formatted", "data"}
_EMPTY_WORDS = {"in", "u", "units"}
# Any other word, such as delay or Z, makes it a column of something else.
KNOWN_WORDS = {"part", "gain"}.union(_EMPTY_WORDS, LABELS, _TRACE_FOR, *_WORDS_FOR.values())
_UNCERTAINTY = re.compile(r"\bu ?\(")  # as METAS marks one
# A code page's degree sign is lost in decoding, but no other sign stands alone where a unit does.
_LOST_DEGREES = re.compile(r"(?:(?<=phase)|(?<=angle)|(?<![a-z)\]�]))�{1,2}(?=\s*(?:[)\]]|$))")
_HELPER = re.compile(r"memory|limit|smooth|averag")  # even within a word, as in "UpperLimit"
_HELPER_WORDS = {
    *("mem", "stored", "ref", "reference", "hold", "maxhold", "minhold"),
    *("lim", "mask", "threshold", "upper", "lower", "margin", "noise", "avg"),
}


def words(name: str) -> list[str]:
    """The words in a name, without its digits and marks. A degree sign counts as a word."""
    return re.findall("[a-z]+|°", _LOST_DEGREES.sub("°", name))


def words_beside_traces(name: str) -> set[str]:
    """The words in a name, once any trace's symbol such as "s21" is taken out."""
    return set(words(TRACE_NAME.sub(" ", name)))


def is_frequency(name: str) -> bool:
    """Whether a column's name is that of frequencies."""
    found = set(words(name))
    return bool(found & _FREQUENCY) and found <= {*_FREQUENCY, *UNITS, "in"}


def frequency_unit_in(text: str) -> float | None:
    """The first unit of frequency that the text names, in hertz; or None."""
    return next((UNITS[word] for word in words(text) if word in UNITS), None)


def is_time(names: list[str]) -> bool:
    """Whether a header is of a table against time, and not merely of a date."""
    first = set(words(names[0])) if names else set()
    if not (first & _TIME and first <= {*_TIME, *_SECONDS, "in"}):
        return False
    return bool(first & _SECONDS) or any(meaning_of(name) for name in names[1:])


def meaning_of(name: str, trace_above: str = "", format_above: str = "") -> Meaning | None:
    """The trace and the part that a column's name stands for, or None if it is of no trace.

    The trace and the format from the lines above the table fill in what the name leaves out.
    """
    trace, found = trace_in(name), words_beside_traces(name)
    if not trace and (found <= _EMPTY_WORDS or "loss" in found):
        return None  # a bare loss may be a cable's
    if name.startswith("mag:"):  # Rohde & Schwarz, who write "db:" for decibels
        found.add("lin")
    found |= _words_to_add(found, format_above)
    if not found <= KNOWN_WORDS or _UNCERTAINTY.search(name):
        return Meaning(trace, Holds.OTHER) if TRACE_NAME.search(name) else None
    holds = holds_by(found)
    if holds is Holds.UNSAID and name.count("|") == 2:  # as in |S21|
        holds = Holds.SIZE
    return Meaning(trace or trace_above, holds)


def is_an_unknown_trace(name: str) -> bool:
    """Whether a column is in decibels under a word that is not known, as "Output (dB)" is."""
    is_in_decibels = holds_by(set(words(name))) is Holds.DECIBELS
    is_known = meaning_of(name) or is_a_helper(name) or _UNCERTAINTY.search(name)
    return is_in_decibels and not is_known


def is_a_helper(name: str) -> bool:
    """Whether a column is named as an aid to a trace: a memory, a limit or a smoothed copy."""
    return bool(_HELPER.search(name) or _HELPER_WORDS.intersection(words(name)))


def trace_in(name: str) -> str:
    """The trace that a name gives, by a symbol or a word such as "transmission"; or ""."""
    if match := TRACE_NAME.search(name):
        return match[0]
    found = words(name)
    return next((trace for word, trace in _TRACE_FOR.items() if word in found), "")


def holds_by(found: set[str]) -> Holds:
    """The part of a trace that a column with these words in its name holds."""
    return next((holds for holds, marks in _WORDS_FOR.items() if marks & found), Holds.UNSAID)


def _words_to_add(found: set[str], format_above: str) -> set[str]:
    """The words of a format above the table, or none if the column's own words say enough."""
    above, holds = set(words(format_above)), holds_by(found)
    gives_the_unit = holds in (Holds.MAG, Holds.SIZE) and holds_by(above) is not Holds.UNSAID
    return above if holds is Holds.UNSAID or gives_the_unit else set()
