"""Decides whether a trace with no name is read: only if nothing else could be the one meant."""

import numpy as np

from ..faults import FileError
from ..samples import Array
from .finding import MOST_MARKERS, Table
from .names import PHASES, Holds, is_frequency, meaning_of
from .parts import Part
from .passed_over import Failure, PassedOver, title_of
from .values import Sweep, Trace, first_part

_ROUNDING = 0.002  # of a trace's peak: more than two decimals of a decibel can lose


def with_phases_joined(sweeps: list[Sweep]) -> list[Sweep]:
    """The sweeps, with a phase that has no name joined to the one magnitude that it can be of."""
    unnamed = [sweep for sweep in sweeps if not first_part(sweep).trace]
    phases = [sweep for sweep in unnamed if sweep.keys() <= PHASES]
    others = [sweep for sweep in unnamed if any(map(_is_a_magnitude, sweep.values()))]
    if len(phases) != 1 or len(others) != 1:
        return sweeps
    phase, magnitude = phases[0], others[0]
    is_sound = all(np.isfinite(part.values).all() and not part.fault for part in phase.values())
    is_wanted = PHASES.isdisjoint(magnitude)
    if not (is_sound and is_wanted and first_part(phase).shares_frequencies(first_part(magnitude))):
        return sweeps
    return [each | phase if each is magnitude else each for each in sweeps if each is not phase]


def table_is_a_rival(table: Table) -> bool:
    """Whether a table that cannot be read has the header and the rows of a sweep."""
    has_values = any(meaning_of(name) for name in table.names)
    return len(table.data) > 1 and has_values and any(map(is_frequency, table.names))


def sweep_is_a_rival(sweep: Sweep, traces: list[Trace]) -> bool:
    """Whether a sweep that cannot be used has a magnitude, and is no copy of one of `traces`."""
    parts = [part for part in sweep.values() if _is_a_magnitude(part)]
    return bool(parts) and not any(_repeats(part, trace) for part in parts for trace in traces)


def _repeats(part: Part, trace: Trace) -> bool:
    """Whether a column has a trace's magnitudes, linear or in decibels, or one of its columns."""
    if not part.shares_frequencies(trace.source):
        return False
    if any(np.array_equal(part.values, own.values) for own in trace.parts.values()):
        return True
    with np.errstate(all="ignore"):
        readings = part.values, 10 ** (part.values / 20)
    return any(_has_magnitudes(trace, each) for each in readings)


def _is_a_magnitude(part: Part) -> bool:
    """Whether a column has data that may give a trace's size, as a phase or an SWR does not."""
    return not part.is_empty and part.holds not in {*PHASES, Holds.SWR, Holds.OTHER}


def without_guesses(
    traces: list[Trace], failures: list[Failure], passed_over: PassedOver
) -> list[Trace]:
    """The traces that have names, and one with no name only if it has no rival.

    Raises FileError if one with no name is longer than any that has one: it may be the sweep.
    """
    live = [trace for trace in traces if not trace.is_filler]
    if not live:
        return traces
    named = [trace for trace in traces if trace.name]
    most_rows = max((len(trace.values) for trace in live if trace.name), default=0)
    unnamed = [trace for trace in live if not trace.name]
    rivals = [failure for failure in failures if failure.is_a_rival]
    if any(map(_is_a_curve, unnamed)):
        if not all(map(_is_a_curve, unnamed)):
            passed_over.add(title_of(""), "it is flat, or has only a few points")
        unnamed = [trace for trace in unnamed if _is_a_curve(trace)]
        rivals = [each for each in rivals if each.rows > MOST_MARKERS]
    if not most_rows and not rivals and all(_are_the_same(unnamed[0], each) for each in unnamed):
        with_a_phase = [trace for trace in unnamed if trace.values.imag.any()]
        return [*named, (with_a_phase or unnamed)[0]]
    for trace in unnamed:
        if len(trace.values) > most_rows:
            raise _several_traces(trace, rivals)
        passed_over.add(title_of(trace.name), "it has no name")
    return named


def _is_a_curve(trace: Trace) -> bool:
    """Whether a trace is more than a few markers, or a line at one level."""
    return len(trace.values) > MOST_MARKERS and bool((trace.values != trace.values[0]).any())


def _are_the_same(trace: Trace, other: Trace) -> bool:
    """Whether two traces have the same frequencies and magnitudes, but for rounding."""
    is_alike = trace.source.shares_frequencies(other.source)
    return is_alike and _has_magnitudes(trace, np.abs(other.values))


def _has_magnitudes(trace: Trace, magnitudes: Array) -> bool:
    own = np.abs(trace.values)
    return bool(np.abs(own - magnitudes).max() <= _ROUNDING * own.max())


def _several_traces(unnamed: Trace, rivals: list[Failure]) -> FileError:
    """The error for a trace with no name among others.

    A named trace's fault comes first, since mending that is enough.
    """
    for failure in rivals:
        if failure.is_named:
            return failure.error
    return unnamed.source.header.unclear(
        "the file has several traces, and this header does not say which is S21 or S11"
    )
