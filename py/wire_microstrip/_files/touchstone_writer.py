"""Touchstone files of the line and of the choke."""

from collections.abc import Iterable
from functools import partial
from itertools import islice, pairwise

from .._analysis import guided_wavelength
from .._choke.network import shunt_stub, through_line
from .._errors import InputError
from .._field.interpolation import sample
from .._field.propagation import propagate
from .._field.solver import FieldSolver
from .._line import Line
from .._numerics.steps import Steps, finish
from .._text.limits import MAX_POINTS
from .._text.quantities import read
from .header import file_text, header, line_inputs

_PORT_Z0 = 50
_CIRCUITS = {
    "line": (through_line, "a length of line between the two ports"),
    "choke": (shunt_stub, "a choke in shunt across the two ports, its far end at RF ground"),
}


def touchstone(
    line: Line, length: float | str, frequencies: Iterable[float | str], *, circuit: str = "line"
) -> str:
    """An .s2p file with 50 Ω ports. `circuit` is "line", or "choke" for a grounded shunt stub."""
    if circuit not in _CIRCUITS:
        raise InputError("circuit", 'it must be "line" or "choke"')
    hertz = _read_frequencies(frequencies)
    # An electrical length needs one frequency to go by.
    known = partial(guided_wavelength, line, hertz[0]) if len(hertz) == 1 else None
    return finish(touchstone_steps(line, read("length", length, wavelength=known), hertz, circuit))


def _read_frequencies(frequencies: Iterable[float | str]) -> list[float]:
    if isinstance(frequencies, str | bytes) or not isinstance(frequencies, Iterable):
        raise InputError("frequencies", 'a list is needed; for one frequency, write ["10 GHz"]')
    given = list(islice(frequencies, MAX_POINTS + 1))
    if not 0 < len(given) <= MAX_POINTS:
        raise InputError("frequencies", f"their number is outside the limits, 1 to {MAX_POINTS:,}")
    hertz = [read("frequencies", each, like="frequency") for each in given]
    if any(high <= low for low, high in pairwise(hertz)):
        raise InputError("frequencies", "each must be above the one before")
    return hertz


def touchstone_steps(
    line: Line, length: float, frequencies: list[float], circuit: str
) -> Steps[str]:
    """`touchstone`, a solve at a time."""
    scatter, title = _CIRCUITS[circuit]
    fields = yield from sample(FieldSolver(line).at, frequencies)
    # Readers take a comment that starts with "gamma" or "port" for data.
    notes = header(title, line_inputs(line) | {"length": length}, fields)
    notes.append("Columns: Hz, then the real and imaginary parts of S11, S21, S12 and S22")
    rows = [f"! {text}" for text in notes] + [f"# Hz S RI R {_PORT_Z0}"]
    for count, (frequency, field) in enumerate(zip(frequencies, fields, strict=True), 1):
        s11, s21 = scatter(propagate(line, frequency, field), length, _PORT_Z0)
        # Every digit, since rounding would make a lossless mode active.
        parts = (f"{s.real: .16e} {s.imag: .16e}" for s in (s11, s21, s21, s11))
        rows.append(f"{frequency!r} {' '.join(parts)}")
        if count % 200 == 0:
            yield None
    return file_text(rows)
