"""The traces in all of a file's tables. One that cannot be used is passed over."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from .._errors import InputError
from .._measured.measurement import Complex, Measurement, unless_placeholder
from .._numerics.steps import Steps
from .._text.formatting import listed
from .samples import Array, complex_values, measurement_of, require, require_usable, stands_for
from .table_columns import OF_NO_USE
from .table_data import Part, part_steps
from .tables import Table
from .touchstone_header import UNCLEAR

_BEST_FIRST = "s21", "s12", "s11", "s22"
_TOO_LITTLE = dict.fromkeys(("re", "im"), "only one of the real and imaginary parts")
_TOO_LITTLE |= {"swr": "SWR", "other": "something else"}


class _Trace(NamedTuple):
    name: str
    source: Part
    values: Complex

    @property
    def is_filler(self) -> bool:
        return unless_placeholder(self.values) is None

    def rank(self, ports: str) -> tuple[bool, bool, int]:
        """The lowest is the best: no mere filler, and between those `ports`."""
        is_elsewhere = not set(self.name) <= set(f"s{ports}")
        return self.is_filler, is_elsewhere, _BEST_FIRST.index(stands_for(self.name, ports))


def table_steps(tables: list[Table]) -> Steps[Measurement]:
    """Some rows at a time. If no trace can be used, it says why of the longest table."""
    faults: list[tuple[int, str, InputError]] = []
    found: dict[tuple[str, bytes], dict[str, Part]] = {}
    left_out: list[tuple[str, str]] = []
    for table in tables:
        try:
            parts = yield from part_steps(table)
        except InputError as error:
            faults.append((len(table.data), "A table", error))
            continue
        for each in parts:
            sweep = found.setdefault((each.trace, np.round(each.hertz).tobytes()), {})
            first = sweep.setdefault(each.part, each)
            if each.part not in OF_NO_USE and first.values.tobytes() != each.values.tobytes():
                left_out.append((f"A second {each.trace.upper()}", "the first is used"))
    traces = []
    for (name, _), sweep in found.items():
        first = next(iter(sweep.values()))
        try:
            traces.append(_Trace(name, first, values := _values(sweep, first)))
        except InputError as error:
            faults.append((len(first.rows), _title(name), error))
            continue
        if "phase" in sweep and sweep["phase"].values.any() and not values.imag.any():
            left_out.append((f"{_title(name)}'s phase", "no unit: add (deg) or (rad) to its name"))
    if not traces:
        raise max(faults, key=lambda fault: fault[0])[2]
    # A table of one row is a title.
    left_out += ((what, why.cause.partition("; ")[0]) for rows, what, why in faults if rows > 1)
    return _measurement(traces, left_out)


def _ports(traces: list[_Trace]) -> str:
    """Those of the best transmission, or else the lowest two that reflect."""
    names = [x.name for x in traces if x.name.startswith("s") and not x.is_filler]
    pairs = [sorted(name[1:]) for name in names if name[1] != name[2]]
    ports = min(pairs, default=sorted({name[1] for name in names})[:2])
    return "".join(ports) if len(ports) == 2 else "12"


def _measurement(traces: list[_Trace], left_out: list[tuple[str, str]]) -> Measurement:
    """The best sets the frequencies. What is `left_out` goes into notes, by its cause."""
    ports, kept = _ports(traces), dict[str, _Trace]()
    traces = sorted(traces, key=lambda trace: trace.rank(ports))
    best = traces[0].source
    for trace in traces:
        hertz, title = trace.source.hertz, _title(trace.name)
        if hertz.shape != best.hertz.shape or not np.allclose(hertz, best.hertz, 1e-6, 0):
            left_out.append((title, "of other frequencies"))
        elif kept.setdefault(stands_for(trace.name, ports), trace) is not trace:
            cause = "of other ports" if trace.name.startswith("s") else "it has no name"
            left_out += [(title, cause)] * (not trace.is_filler)
    causes = {why: list(dict.fromkeys(x for x, y in left_out if y == why)) for _, why in left_out}
    subjects = {why: f"{listed(x)} {'were' if x[1:] else 'was'}" for why, x in causes.items()}
    notes = tuple(f"{subject} passed over ({why})." for why, subject in subjects.items())
    named = {trace.name: trace.values for trace in kept.values()}
    return replace(measurement_of(best.rows, best.hertz, named, ports=ports), _notes=notes)


def _title(name: str) -> str:
    return name.upper() if name.startswith("s") else "A trace"


def _values(sweep: dict[str, Part], first: Part) -> Complex:
    if faults := [x.fault for name, x in sweep.items() if x.fault and name not in OF_NO_USE]:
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
    has_phase = "deg" in parts or "rad" in parts
    if "db" in parts:
        return complex_values(parts["db"], degrees, "db")
    if (loss := parts.get("loss")) is not None:
        return complex_values(-loss if (loss > 0).mean() > 0.5 else loss, degrees, "db")
    # Only in decibels can a magnitude be negative.
    size = parts.get("mag", parts.get("size"))
    if "linear" not in parts and size is not None and (size < 0).mean() > 0.5:
        return complex_values(size, degrees, "db")
    if (linear := parts.get("linear", parts.get("mag") if has_phase else None)) is not None:
        require(~(linear < 0), first.rows, "a linear magnitude is negative; it may be in dB")
        return complex_values(linear, degrees, "ma")
    if parts.keys() & {"mag", "size", ""}:
        cause = "the header does not say whether the values are in dB or linear"
        raise first.header.fault(cause + UNCLEAR)
    # No header can supply what is missing.
    holds = next((what for part, what in _TOO_LITTLE.items() if part in parts), "a phase alone")
    cause = f"it holds {holds}, and no magnitude of S21 or S11"
    raise first.header.fault(f"{cause}; save the trace in dB, or as Touchstone")
