"""From a file's columns to a measurement: checked, and in the order of frequency."""

import re

import numpy as np
from numpy.typing import NDArray

from .._errors import InputError
from .._measured.measurement import REFERENCES, Complex, Measurement, unless_placeholder
from .._text.limits import QUANTITIES
from .rows import Row

Array = NDArray[np.float64]

# As in "S21", "Trc1_S21" and "ReS21". An analyser may have four ports.
TRACE_NAME = re.compile(r"(?:(?<![a-z0-9])|(?<=re|im|db)|(?<=mag|ang))s([1-4])([1-4])(?![0-9])")


def trace_name(match: re.Match[str]) -> str:
    """Of one that `TRACE_NAME` found, as in "s41"."""
    return f"s{match[1]}{match[2]}"


def stands_for(name: str) -> str:
    """The nearest of a two-port's traces. One with no name is taken for a one-port's."""
    if not name.startswith("s") or name[1] == name[2]:
        return "s22" if name == "s22" else "s11"
    return "s21" if name[1] > name[2] else "s12"


def complex_values(first: Array, second: Array, form: str) -> Complex:
    """From a pair of columns in a Touchstone format. What is not a number stays so."""
    with np.errstate(all="ignore"):
        if form == "ri":
            return np.asarray(first + 1j * second)
        size = 10 ** (first / 20) if form == "db" else first
        return np.asarray(size * np.exp(1j * np.radians(second)))


def require(good: NDArray[np.bool_], rows: list[Row], cause: str) -> None:
    """Refuses the first of `rows` that is not good."""
    if not good.all():
        raise rows[int(good.argmin())].fault(cause)


def require_usable(values: Complex, rows: list[Row], name: str) -> None:
    """Refuses the first sample of a trace that is no number, or absurd."""
    with np.errstate(all="ignore"):
        require(np.abs(values) < 1e9, rows, f"{name} is not a usable number")


def in_hertz(frequencies: Array, unit: float, rows: list[Row]) -> Array:
    """Each came from one of `rows`."""
    in_range = (frequencies >= 0) & (frequencies <= QUANTITIES["frequency"].high * 10 / unit)
    cause = "the frequency is not a number between 0 and 10 THz; check the header's unit"
    require(in_range, rows, cause)
    return frequencies * unit


def measurement_of(
    rows: list[Row],
    hertz: Array,
    named: dict[str, Complex],
    references: tuple[float, float] = REFERENCES,
) -> Measurement:
    """The traces are `named` as in the file. Each sample came from one of `rows`."""
    traces = {stands_for(name): values for name, values in named.items()}
    real = {stands_for(name).upper(): name.upper() for name in named if name.startswith("s")}
    # A sweep in segments repeats frequencies. The first of each is kept.
    order = np.argsort(hertz, kind="stable")
    order = order[np.diff(hertz[order], prepend=-1) > 0]
    found = {name: values[order] for name, values in _usable(traces, rows).items()}
    s11 = found.pop("s11", None)
    others = {name: unless_placeholder(values) for name, values in found.items()}
    if s11 is None:
        # A one-port's reflection is its S11, at whichever port it was measured.
        s11 = found["s22"] if list(found) == ["s22"] else np.zeros(len(order), complex)
    s21, s12, s22 = map(others.get, ("s21", "s12", "s22"))
    return Measurement(hertz[order], s11, s21, s12, s22, references, _names=real)


def _usable(traces: dict[str, Complex], rows: list[Row]) -> dict[str, Complex]:
    """Beside a forward trace, a reverse one that is not numbers is merely left out."""
    forward, usable = "s11" in traces or "s21" in traces, {}
    for name, values in traces.items():
        try:
            require_usable(values, rows, name.upper())
            usable[name] = values
        except InputError:
            if not forward or name in ("s11", "s21"):
                raise
    return usable
