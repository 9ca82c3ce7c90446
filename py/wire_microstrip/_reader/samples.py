"""Makes a measurement of a file's columns: checked, and in the order of frequency."""

import re

import numpy as np
from numpy.typing import NDArray

from .._measured.measurement import REFERENCES, Complex, Measurement, unless_placeholder
from .._text.limits import QUANTITIES
from .faults import FileError
from .rows import Row

Array = NDArray[np.float64]
Traces = dict[str, Complex]  # by a name such as "s21"

_FORWARD = {"s11", "s21"}
# As in "S21", "Trc1_S21" and "ReS21".
TRACE_NAME = re.compile(r"(?:(?<![a-z0-9])|(?<=re|im|db)|(?<=mag|ang))s[1-9][1-9](?![0-9])")


def stands_for(name: str, ports: str = "12") -> str:
    """Which of s11, s21, s12 and s22 a trace stands for: s43 on ports "34" is s21.

    `ports` has the lower port first. A trace whose name is "" stands for s11.
    """
    if not name:
        return "s11"
    receiver, source = name[1], name[2]
    if receiver != source:
        return "s21" if receiver > source else "s12"
    is_second_port = receiver in ("2", ports[1]) and receiver != ports[0]
    return "s22" if is_second_port else "s11"


def complex_values(first: Array, second: Array, form: str) -> Complex:
    """The complex values of two columns in the format "ri", "ma" or "db". NaN stays NaN."""
    with np.errstate(all="ignore"):
        if form == "ri":
            return np.asarray(first + 1j * second)
        size = 10 ** (first / 20) if form == "db" else first
        return np.asarray(size * np.exp(1j * np.radians(second)))


def require(good: NDArray[np.bool_], rows: list[Row], finding: str, advice: str = "") -> None:
    """Raises FileError at the first of `rows` for which `good` is false."""
    if not good.all():
        raise rows[int(good.argmin())].fault(finding, advice)


def require_usable(values: Complex, rows: list[Row], name: str) -> None:
    """Raises FileError at a trace's first sample that is no number, or is absurdly large."""
    with np.errstate(all="ignore"):
        require(np.abs(values) < 1e9, rows, f"{name} is not a usable number")


def in_hertz(frequencies: Array, unit: float, rows: list[Row]) -> Array:
    """The frequencies in hertz. Raises FileError at the row of one that is out of range."""
    in_range = (frequencies >= 0) & (frequencies <= QUANTITIES["frequency"].high * 10 / unit)
    finding = "the frequency is not a number between 0 and 10 THz"
    require(in_range, rows, finding, "check the header's unit")
    return frequencies * unit


def measurement_of(
    rows: list[Row],
    hertz: Array,
    named: Traces,
    references: tuple[float, float] = REFERENCES,
    ports: str = "12",
) -> Measurement:
    """Builds a measurement, sorted by frequency, from traces `named` as in the file.

    `rows` has the row that each sample came from, for messages.
    """
    traces = {stands_for(name, ports): values for name, values in named.items()}
    own_names = {stands_for(name, ports).upper(): name.upper() for name in named if name}
    usable, notes = _usable_traces(traces, rows)
    order = _rising_order(hertz)
    found = {role: values[order] for role, values in usable.items()}
    s21, s12, s22 = (
        unless_placeholder(found[role]) if role in found else None for role in ("s21", "s12", "s22")
    )
    s11 = _reflection(found, len(order))
    return Measurement(hertz[order], s11, s21, s12, s22, references, _names=own_names, _notes=notes)


def _usable_traces(traces: Traces, rows: list[Row]) -> tuple[Traces, tuple[str, ...]]:
    """The traces whose samples are all usable, and a note on each that was left out.

    Only a reverse trace beside a forward one is left out. Any other fault raises FileError.
    """
    usable, notes = {}, []
    for role, values in traces.items():
        try:
            require_usable(values, rows, role.upper())
            usable[role] = values
        except FileError as error:
            if role in _FORWARD or not traces.keys() & _FORWARD:
                raise
            notes.append(f"{role.upper()} was passed over ({error.finding}).")
    return usable, tuple(notes)


def _rising_order(hertz: Array) -> NDArray[np.intp]:
    """The indices that sort the frequencies, keeping only the first of any that is repeated."""
    order = np.argsort(hertz, kind="stable")
    return order[np.diff(hertz[order], prepend=-1) > 0]


def _reflection(traces: Traces, count: int) -> Complex:
    """The values for S11: the file's own, or a lone S22, or else zeros."""
    if "s11" in traces:
        return traces["s11"]
    return traces["s22"] if traces.keys() == {"s22"} else np.zeros(count, complex)
