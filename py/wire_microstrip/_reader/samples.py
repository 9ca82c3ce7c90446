"""From a file's columns to a measurement: checked, and in the order of frequency."""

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
    """The nearest of a two-port's traces, if it was measured on those `ports`, the lower first.

    One whose name is "" is taken for a one-port's.
    """
    if not name:
        return "s11"
    receiver, source = name[1], name[2]
    if receiver != source:
        return "s21" if receiver > source else "s12"
    is_second_port = receiver in ("2", ports[1]) and receiver != ports[0]
    return "s22" if is_second_port else "s11"


def complex_values(first: Array, second: Array, form: str) -> Complex:
    """From a pair of columns in a Touchstone format. What is not a number stays so."""
    with np.errstate(all="ignore"):
        if form == "ri":
            return np.asarray(first + 1j * second)
        size = 10 ** (first / 20) if form == "db" else first
        return np.asarray(size * np.exp(1j * np.radians(second)))


def require(good: NDArray[np.bool_], rows: list[Row], finding: str, advice: str = "") -> None:
    """Refuses the first of `rows` that is not good."""
    if not good.all():
        raise rows[int(good.argmin())].fault(finding, advice)


def require_usable(values: Complex, rows: list[Row], name: str) -> None:
    """Refuses the first sample of a trace that is no number, or absurd."""
    with np.errstate(all="ignore"):
        require(np.abs(values) < 1e9, rows, f"{name} is not a usable number")


def in_hertz(frequencies: Array, unit: float, rows: list[Row]) -> Array:
    """Each came from one of `rows`."""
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
    """The traces are `named` as in the file. Each sample came from one of `rows`."""
    traces = {stands_for(name, ports): values for name, values in named.items()}
    own_names = {stands_for(name, ports).upper(): name.upper() for name in named if name}
    usable, notes = _usable(traces, rows)
    order = _rising_order(hertz)
    found = {role: values[order] for role, values in usable.items()}
    s21, s12, s22 = (
        unless_placeholder(found[role]) if role in found else None for role in ("s21", "s12", "s22")
    )
    s11 = _reflection(found, len(order))
    return Measurement(hertz[order], s11, s21, s12, s22, references, _names=own_names, _notes=notes)


def _usable(traces: Traces, rows: list[Row]) -> tuple[Traces, tuple[str, ...]]:
    """Beside a forward trace, a reverse one that is not numbers is merely left out, with a note."""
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
    """A sweep in segments repeats frequencies. The first of each is kept."""
    order = np.argsort(hertz, kind="stable")
    return order[np.diff(hertz[order], prepend=-1) > 0]


def _reflection(traces: Traces, count: int) -> Complex:
    """A one-port's reflection is its S11, at whichever port it was measured."""
    if "s11" in traces:
        return traces["s11"]
    return traces["s22"] if traces.keys() == {"s22"} else np.zeros(count, complex)
