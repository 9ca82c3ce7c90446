"""Gathers the traces in all of a file's tables, passing over any that cannot be used."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from .._measured.measurement import Complex, Measurement, unless_placeholder
from .._numerics.steps import Steps
from .._text.formatting import listed
from .column_names import Holds, is_frequency, meaning_of
from .faults import FileError
from .samples import measurement_of, require_usable, stands_for
from .table_data import Part, part_steps
from .tables import MOST_MARKERS, Table
from .trace_values import values_of

_BEST_FIRST = "s21", "s12", "s11", "s22"

Sweep = dict[Holds, Part]  # one trace's parts, at the same frequencies


class _Trace(NamedTuple):
    """A trace's `values`, its `name` such as "s21" or "", and its first part as `source`."""

    name: str
    source: Part
    values: Complex

    @property
    def is_filler(self) -> bool:
        return unless_placeholder(self.values) is None

    def is_between(self, ports: str) -> bool:
        """Whether the trace has a name, and uses no port but those two."""
        return bool(self.name) and set(self.name[1:]) <= set(ports)

    def rank(self, ports: str) -> tuple[bool, bool, int, bool]:
        """A key that sorts the best trace first.

        Data goes before filler, those `ports` before others, S21 before S12, S11 and S22, and a
        sweep before a few markers.
        """
        place = _BEST_FIRST.index(stands_for(self.name, ports))
        return self.is_filler, not self.is_between(ports), place, len(self.values) <= MOST_MARKERS


class _Failure(NamedTuple):
    """A table or a trace of so many `rows` that cannot be used, and the `error` that says why."""

    title: str
    rows: int
    error: FileError
    may_be_a_trace: bool
    is_named: bool = False


class _PassedOver:
    """The tables and traces that were not used, grouped by cause."""

    def __init__(self) -> None:
        self._titles: dict[str, list[str]] = {}

    def add(self, title: str, cause: str) -> None:
        """Records that the table or trace called `title` was not used, and why."""
        titles = self._titles.setdefault(cause, [])
        if title not in titles:
            titles.append(title)

    def notes(self) -> tuple[str, ...]:
        """A sentence for each cause, naming what was passed over for it."""
        return tuple(
            f"{listed(titles)} {'was' if len(titles) == 1 else 'were'} passed over ({cause})."
            for cause, titles in self._titles.items()
        )


def table_steps(tables: list[Table]) -> Steps[Measurement]:
    """Reads the tables into one measurement, yielding between batches of rows.

    If no trace can be used, raises the FileError of the longest table or trace.
    """
    parts, traces, failures, passed_over = [], [], [], _PassedOver()
    for table in tables:
        try:
            parts += yield from part_steps(table)
        except FileError as error:
            failures.append(_Failure("A table", len(table.data), error, _may_hold_a_trace(table)))
    for sweep in _sweeps(parts, passed_over):
        first = next(iter(sweep.values()))
        try:
            traces.append(_trace_from(sweep, first, passed_over))
        except FileError as error:
            failure = _Failure(_title(first.trace), len(first.rows), error, _may_be_a_trace(sweep))
            failures.append(failure._replace(is_named=bool(first.trace)))
    if not traces:
        raise max(failures, key=lambda failure: failure.rows).error
    traces = _without_guesses(traces, failures, passed_over)
    for failure in failures:
        if failure.rows > 1:  # a table of one row is a title
            passed_over.add(failure.title, failure.error.finding)
    return _measurement_from(traces, passed_over)


def _sweeps(parts: list[Part], passed_over: _PassedOver) -> list[Sweep]:
    """Groups the parts by trace and by frequencies, even where they are in several tables."""
    sweeps: dict[object, Sweep] = {}
    for part in parts:
        sweep = sweeps.setdefault((part.trace, part.home, np.round(part.hertz).tobytes()), {})
        if part.holds not in sweep:
            sweep[part.holds] = part
        elif part.holds.is_of_use and sweep[part.holds].values.tobytes() != part.values.tobytes():
            passed_over.add(f"A second {part.trace.upper() or 'trace'}", "the first is used")
    return list(sweeps.values())


def _may_hold_a_trace(table: Table) -> bool:
    """Whether a table that cannot be read has the header and the rows of a sweep."""
    has_values = any(meaning_of(name) for name in table.names)
    return len(table.data) > 1 and has_values and any(map(is_frequency, table.names))


def _may_be_a_trace(sweep: Sweep) -> bool:
    """Whether a sweep that cannot be used has data, and is not merely an SWR or a delay."""
    return any(
        not part.is_empty and (part.holds.is_of_use or part.holds is Holds.UNKNOWN_TRACE)
        for part in sweep.values()
    )


def _without_guesses(
    traces: list[_Trace], failures: list[_Failure], passed_over: _PassedOver
) -> list[_Trace]:
    """The traces that have names, and one with no name only if it is the file's only trace.

    Raises FileError if one with no name is longer than any that has one: it may be the sweep.
    """
    live = [trace for trace in traces if not trace.is_filler]
    damaged = [failure for failure in failures if failure.may_be_a_trace]
    if not live:
        return traces
    if len(live) == 1 and not damaged:
        return [trace for trace in traces if trace.name or not trace.is_filler]
    most_rows = max((len(trace.values) for trace in live if trace.name), default=0)
    for trace in live:
        if trace.name:
            continue
        if len(trace.values) > most_rows:
            raise _several_traces(trace, damaged)
        passed_over.add(_title(trace.name), "it has no name")
    return [trace for trace in traces if trace.name]


def _several_traces(unnamed: _Trace, damaged: list[_Failure]) -> FileError:
    """The error for a trace with no name among others. A named trace's fault comes first, since
    mending that is enough.
    """
    for failure in damaged:
        if failure.is_named:
            return failure.error
    return unnamed.source.header.unclear(
        "the file has several traces, and this header does not say which is S21 or S11"
    )


def _trace_from(sweep: Sweep, first: Part, passed_over: _PassedOver) -> _Trace:
    """Joins a sweep's parts into a trace. Raises FileError if they give no usable values."""
    values, title = values_of(sweep), _title(first.trace)
    require_usable(values, first.rows, title)
    has_bare_phase = Holds.PHASE in sweep and sweep[Holds.PHASE].values.any()
    if has_bare_phase and not values.imag.any():
        passed_over.add(f"{title}'s phase", "no unit: add (deg) or (rad) to its name")
    return _Trace(first.trace, first, values)


def _measurement_from(traces: list[_Trace], passed_over: _PassedOver) -> Measurement:
    """Builds a measurement on the best trace's frequencies, with notes on what was left out."""
    ports = _ports(traces)
    best_first = sorted(traces, key=lambda trace: trace.rank(ports))
    named = {trace.name: trace.values for trace in _one_of_each(best_first, ports, passed_over)}
    source = best_first[0].source
    measured = measurement_of(source.rows, source.hertz, named, ports=ports)
    return replace(measured, _notes=passed_over.notes())


def _ports(traces: list[_Trace]) -> str:
    """The two ports to use, as in "12": the lowest transmission's, or the lowest that reflect."""
    ends = [sorted(trace.name[1:]) for trace in traces if trace.name and not trace.is_filler]
    transmissions = [low + high for low, high in ends if low != high]
    if transmissions:
        return min(transmissions)
    reflecting = sorted({port for port, _ in ends})
    return "".join(reflecting[:2]) if len(reflecting) > 1 else "12"


def _one_of_each(best_first: list[_Trace], ports: str, passed_over: _PassedOver) -> list[_Trace]:
    """The best trace for each of S11, S21, S12 and S22. The rest go into `passed_over`."""
    kept: dict[str, _Trace] = {}
    best = best_first[0]
    for trace in best_first:
        role = stands_for(trace.name, ports)
        is_of_other_ports = trace.name and best.is_between(ports) and not trace.is_between(ports)
        if not _have_same_frequencies(trace.source, best.source):
            passed_over.add(_title(trace.name), "of other frequencies")
        elif role not in kept and not is_of_other_ports:
            kept[role] = trace
        elif not trace.is_filler:
            passed_over.add(_title(trace.name), "of other ports")
    return list(kept.values())


def _have_same_frequencies(part: Part, other: Part) -> bool:
    if part.hertz.shape != other.hertz.shape:
        return False
    return np.allclose(part.hertz, other.hertz, rtol=1e-6, atol=0)


def _title(trace: str) -> str:
    """A trace's name as a note gives it: "S21", or "A trace"."""
    return trace.upper() or "A trace"
