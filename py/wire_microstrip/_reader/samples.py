"""From a file's columns to a measurement: checked, and in the order of frequency."""

import re

import numpy as np
from numpy.typing import NDArray

from .._errors import InputError
from .._measured.measurement import REFERENCES, Complex, Measurement, unless_placeholder
from .._text.limits import QUANTITIES
from .rows import Row

Array = NDArray[np.float64]

_FORWARD = {"s11", "s21"}
# As in "S21", "Trc1_S21" and "ReS21".
TRACE_NAME = re.compile(r"(?:(?<![a-z0-9])|(?<=re|im|db)|(?<=mag|ang))s[1-9][1-9](?![0-9])")


def stands_for(name: str, ports: str = "12") -> str:
    """The nearest of a two-port's traces, if it was measured on those `ports`, the lower first.

    One with no name is taken for a one-port's.
    """
    if name.startswith("s") and name[1] != name[2]:
        return "s21" if name[1] > name[2] else "s12"
    return "s22" if name in ("s22", f"s{ports[1] * 2}") and name[1] != ports[0] else "s11"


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
    ports: str = "12",
) -> Measurement:
    """The traces are `named` as in the file. Each sample came from one of `rows`."""
    traces = {stands_for(name, ports): values for name, values in named.items()}
    real = {stands_for(x, ports).upper(): x.upper() for x in named if x.startswith("s")}
    # A sweep in segments repeats frequencies. The first of each is kept.
    order = np.argsort(hertz, kind="stable")
    order = order[np.diff(hertz[order], prepend=-1) > 0]
    found, notes = {}, []
    for name, values in traces.items():
        try:
            require_usable(values, rows, name.upper())
            found[name] = values[order]
        except InputError as error:
            # Beside a forward trace, a reverse one that is not numbers is merely left out.
            if name in _FORWARD or not traces.keys() & _FORWARD:
                raise
            notes.append(f"{name.upper()} was passed over ({error.cause}).")
    s11 = found.pop("s11", None)
    others = {name: unless_placeholder(values) for name, values in found.items()}
    if s11 is None:
        # A one-port's reflection is its S11, at whichever port it was measured.
        s11 = found["s22"] if list(found) == ["s22"] else np.zeros(len(order), complex)
    s21, s12, s22 = map(others.get, ("s21", "s12", "s22"))
    return Measurement(hertz[order], s11, s21, s12, s22, references, _names=real, _notes=(*notes,))
