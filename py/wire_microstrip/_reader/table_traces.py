"""The traces in all of a file's tables. One that cannot be used is passed over."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from .._errors import InputError
from .._measured.measurement import Complex, Measurement, unless_placeholder
from .._numerics.steps import Steps
from .samples import Array, complex_values, measurement_of, require, require_usable, stands_for
from .table_data import ADVICE, Part, part_steps
from .tables import Table

_BEST_FIRST = "s21", "s12", "s11", "s22"


class _Trace(NamedTuple):
    name: str
    source: Part
    values: Complex

    def rank(self) -> tuple[bool, bool, int]:
        """The lowest is the best: no mere filler, and under its own name."""
        field = stands_for(self.name)
        return unless_placeholder(self.values) is None, self.name != field, _BEST_FIRST.index(field)


def table_steps(tables: list[Table]) -> Steps[Measurement]:
    """Some rows at a time. If no trace can be used, it says why of the longest table."""
    faults: list[tuple[int, str, InputError]] = []
    found: dict[tuple[str, bytes], dict[str, Part]] = {}
    for table in tables:
        try:
            parts = yield from part_steps(table)
        except InputError as error:
            faults.append((len(table.data), "A table", error))
            continue
        for each in parts:
            sweep = found.setdefault((each.trace, np.round(each.hertz).tobytes()), {})
            sweep.setdefault(each.part, each)
    traces = []
    for (name, _), sweep in found.items():
        first = next(iter(sweep.values()))
        try:
            traces.append(_Trace(name, first, _values(sweep, first)))
        except InputError as error:
            faults.append((len(first.rows), _title(name), error))
    if not traces:
        raise max(faults, key=lambda fault: fault[0])[2]
    # A table of one row is a title.
    notes = [
        f"{what} was passed over ({why.cause.removesuffix(f'; {ADVICE}')})."
        for rows, what, why in faults
        if rows > 1
    ]
    return _measurement(sorted(traces, key=_Trace.rank), notes)


def _measurement(traces: list[_Trace], notes: list[str]) -> Measurement:
    """The best sets the frequencies."""
    best, kept = traces[0].source, dict[str, _Trace]()
    for trace in traces:
        hertz = trace.source.hertz
        if hertz.shape != best.hertz.shape or not np.allclose(hertz, best.hertz, 1e-6, 0):
            notes.append(f"{_title(trace.name)} was passed over, as it is of other frequencies.")
        elif stands_for(trace.name) not in kept:
            kept[stands_for(trace.name)] = trace
        elif not trace.name.startswith("s") and unless_placeholder(trace.values) is not None:
            notes.append("A trace was passed over, as it has no name; save it as Touchstone.")
    named = {trace.name: trace.values for trace in kept.values()}
    return replace(measurement_of(best.rows, best.hertz, named), _notes=tuple(notes))


def _title(name: str) -> str:
    return name.upper() if name.startswith("s") else "A trace"


def _values(sweep: dict[str, Part], first: Part) -> Complex:
    if faults := [each.fault for name, each in sweep.items() if each.fault and name != "swr"]:
        raise faults[0]
    values = _from_parts({name: each.values for name, each in sweep.items()}, first)
    require_usable(values, first.rows, _title(first.trace))
    return values


def _from_parts(parts: dict[str, Array], first: Part) -> Complex:
    """Without a phase in a known unit, that is 0."""
    if "re" in parts and "im" in parts:
        return complex_values(parts["re"], parts["im"], "ri")
    with np.errstate(all="ignore"):
        degrees = parts.get("deg", np.degrees(parts.get("rad", np.zeros(len(first.rows)))))
    if "db" in parts:
        return complex_values(parts["db"], degrees, "db")
    if (loss := parts.get("loss")) is not None:
        return complex_values(-loss if (loss > 0).mean() > 0.5 else loss, degrees, "db")
    # Only in decibels can a magnitude be negative.
    size = parts.get("mag", parts.get("size"))
    if "linear" not in parts and size is not None and (size < 0).mean() > 0.5:
        return complex_values(size, degrees, "db")
    if (linear := parts.get("linear", parts.get("mag") if "deg" in parts else None)) is not None:
        require(~(linear < 0), first.rows, "a linear magnitude is negative; it may be in dB")
        return complex_values(linear, degrees, "ma")
    raise first.header.fault(f"{_what_is_missing(set(parts))}; {ADVICE}")


def _what_is_missing(parts: set[str]) -> str:
    if parts & {"mag", "size", ""}:
        return "the header does not say whether the values are in dB or linear"
    if parts & {"re", "im"}:
        return "it has only one of the real and imaginary parts"
    if "swr" in parts:
        return "it holds SWR, not a magnitude"
    return "it names a phase alone, and no magnitude of S21 or S11"
