"""Gathers the traces in all of a file's tables, passing over any that cannot be used."""

from dataclasses import replace

import numpy as np

from ..._measured.measurement import Measurement
from ..._numerics.steps import Steps
from ..faults import FileError
from ..rows import quoted
from ..samples import measurement_of, require_usable, stands_for
from .finding import MOST_MARKERS, Table
from .names import Holds, is_a_helper, trace_in
from .parts import Part, part_steps
from .passed_over import Failure, PassedOver, title_of
from .unnamed import sweep_is_a_rival, table_is_a_rival, with_phases_joined, without_guesses
from .values import Sweep, Trace, first_part, values_of

_BEST_FIRST = "s21", "s12", "s11", "s22"


def table_steps(tables: list[Table]) -> Steps[Measurement]:
    """Reads the tables into one measurement, yielding between batches of rows.

    If no trace can be used, raises the FileError of the longest table or trace.
    """
    passed_over = PassedOver()
    parts, failed_tables = yield from _all_part_steps(tables, passed_over)
    traces, failed_traces = _traces_from(_sweeps(parts, passed_over), passed_over)
    failures = [*failed_tables, *failed_traces]
    if not traces:
        raise max(failures, key=lambda failure: failure.rows).error
    traces = without_guesses(traces, failures, passed_over)
    _refuse_other_ports(traces, failures)
    for failure in failures:
        if failure.rows > 1:  # a table of one row is a title
            passed_over.add(failure.title, failure.error.finding)
    return _measurement_from(traces, passed_over)


def _refuse_other_ports(traces: list[Trace], failures: list[Failure]) -> None:
    """Raises a damaged sweep's error if other ports would take its place.

    Another trace of the same two ports is of the same piece. One of other ports need not be.
    """
    sound = _names_of(traces)
    for failure in failures:
        if not (sound and failure.is_a_rival and failure.rows > MOST_MARKERS):
            continue
        wanted, used = _best_of([*sound, *failure.names]), _best_of(sound)
        if wanted not in sound and not _is_between(used, _ports([wanted])):
            raise failure.error


def _all_part_steps(
    tables: list[Table], passed_over: PassedOver
) -> Steps[tuple[list[Part], list[Failure]]]:
    """Reads the columns of every table, and returns them with the tables that cannot be read."""
    parts, failures = [], []
    for table in tables:
        try:
            parts += yield from part_steps(table)
        except FileError as error:
            names = tuple(filter(None, map(trace_in, [*table.above, *table.names])))
            is_a_rival = table_is_a_rival(table)
            failures.append(Failure("A table", len(table.data), error, is_a_rival, names=names))
            continue
        for name in filter(is_a_helper, table.names):
            passed_over.add(quoted(name), "named as an aid, such as a memory or a limit")
    return parts, failures


def _sweeps(parts: list[Part], passed_over: PassedOver) -> list[Sweep]:
    """Groups the parts by trace and by frequencies, even where they are in several tables."""
    sweeps: dict[object, Sweep] = {}
    for part in parts:
        sweep = sweeps.setdefault((part.trace, part.home, np.round(part.hertz).tobytes()), {})
        if part.holds not in sweep:
            sweep[part.holds] = part
        elif part.holds.is_of_use and sweep[part.holds].values.tobytes() != part.values.tobytes():
            passed_over.add(f"A second {part.trace.upper() or 'trace'}", "the first is used")
    return with_phases_joined(list(sweeps.values()))


def _traces_from(sweeps: list[Sweep], passed_over: PassedOver) -> tuple[list[Trace], list[Failure]]:
    """A trace for each sweep that gives usable values, and a failure for each of the rest."""
    traces, failed = [], []
    for sweep in sweeps:
        try:
            traces.append(_trace_from(sweep, passed_over))
        except FileError as error:
            failed.append((sweep, error))
    failures = []
    for sweep, cause in failed:
        first, is_a_rival = first_part(sweep), sweep_is_a_rival(sweep, traces)
        title, names = title_of(first.trace), (first.trace,) if first.trace else ()
        failures.append(Failure(title, len(first.rows), cause, is_a_rival, bool(names), names))
    return traces, failures


def _trace_from(sweep: Sweep, passed_over: PassedOver) -> Trace:
    """Joins a sweep's parts into a trace. Raises FileError if they give no usable values."""
    first = first_part(sweep)
    values, title = values_of(sweep), title_of(first.trace)
    require_usable(values, first.rows, title)
    has_bare_phase = Holds.PHASE in sweep and sweep[Holds.PHASE].values.any()
    if has_bare_phase and not values.imag.any():
        passed_over.add(f"{title}'s phase", "no unit: add (deg) or (rad) to its name")
    return Trace(first.trace, sweep, values)


def _measurement_from(traces: list[Trace], passed_over: PassedOver) -> Measurement:
    """Builds a measurement on the best trace's frequencies, with notes on what was left out."""
    ports = _ports(_names_of(traces))
    best_first = sorted(traces, key=lambda trace: _rank(trace, ports))
    named = {trace.name: trace.values for trace in _one_of_each(best_first, ports, passed_over)}
    source = best_first[0].source
    measured = measurement_of(source.rows, source.hertz, named, ports=ports)
    return replace(measured, _notes=passed_over.notes())


def _rank(trace: Trace, ports: str) -> tuple[bool, tuple[bool, int], bool]:
    """A key that sorts the best trace first: data, then by name, and a sweep before markers."""
    return trace.is_filler, _rank_by_name(trace.name, ports), len(trace.values) <= MOST_MARKERS


def _rank_by_name(name: str, ports: str) -> tuple[bool, int]:
    """A key that sorts those `ports` before others, and S21 before S12, S11 and S22."""
    return not _is_between(name, ports), _BEST_FIRST.index(stands_for(name, ports))


def _best_of(names: list[str]) -> str:
    """The name of the trace that is preferred, in a file that has just these."""
    ports = _ports(names)
    return min(names, key=lambda name: _rank_by_name(name, ports))


def _is_between(name: str, ports: str) -> bool:
    """Whether a trace has a name, and uses no port but those two."""
    return bool(name) and set(name[1:]) <= set(ports)


def _names_of(traces: list[Trace]) -> list[str]:
    """The names of those traces that have one, and are no filler."""
    return [trace.name for trace in traces if trace.name and not trace.is_filler]


def _ports(names: list[str]) -> str:
    """The two ports to use, as in "12": the lowest transmission's, or the lowest that reflect."""
    ends = [sorted(name[1:]) for name in names]
    transmissions = [low + high for low, high in ends if low != high]
    if transmissions:
        return min(transmissions)
    reflecting = sorted({port for port, _ in ends})
    return "".join(reflecting[:2]) if len(reflecting) > 1 else "12"


def _one_of_each(best_first: list[Trace], ports: str, passed_over: PassedOver) -> list[Trace]:
    """The best trace for each of S11, S21, S12 and S22. The rest go into `passed_over`."""
    kept: dict[str, Trace] = {}
    best = best_first[0]
    has_the_ports = _is_between(best.name, ports)
    for trace in best_first:
        role = stands_for(trace.name, ports)
        is_of_other_ports = trace.name and has_the_ports and not _is_between(trace.name, ports)
        if not trace.source.shares_frequencies(best.source):
            passed_over.add(title_of(trace.name), "of other frequencies")
        elif role not in kept and not is_of_other_ports:
            kept[role] = trace
        elif not trace.is_filler:
            passed_over.add(title_of(trace.name), "of other ports")
    return list(kept.values())
