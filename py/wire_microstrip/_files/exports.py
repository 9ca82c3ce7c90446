"""Touchstone, SPICE and CSV text. Inputs are written from their values, never as typed, so all
of it is ASCII and no user's text can become data or a command.
"""

import math
from collections.abc import Iterable, Sequence
from itertools import islice, pairwise

from .._choke.network import shunt_stub, through_line
from .._errors import InputError
from .._field.interpolation import sample
from .._field.propagation import propagate
from .._field.solver import FieldSolution, FieldSolver
from .._line import LINE_FIELDS, Line
from .._methods import Methods
from .._numerics.steps import Steps, finish
from .._sweep import Sweep
from .._text.quantities import MAX_POINTS, read, read_design_frequency

_PORT_Z0 = 50
_UNITS = dict.fromkeys(("diameter", "thickness", "gap", "coat", "length"), "m") | {
    "conductivity": "S/m",
    "frequency": "Hz",
}
_CIRCUITS = {
    "line": (through_line, "a length of line between the two ports"),
    "choke": (shunt_stub, "a choke in shunt across the two ports, its far end at RF ground"),
}
_SECTION = 0.2  # the most |γl| of a SPICE section; lumping its loss then errs by under 1% of it
_MOST_SECTIONS = 5000


def touchstone(
    line: Line, length: float | str, frequencies: Iterable[float | str], *, circuit: str = "line"
) -> str:
    """An .s2p file with 50 Ω ports. `circuit` is "line", or "choke" for a grounded shunt stub."""
    if circuit not in _CIRCUITS:
        raise InputError("circuit", 'it must be "line" or "choke"')
    metres = read("length", length)
    return finish(touchstone_steps(line, metres, _read_frequencies(frequencies), circuit))


def _read_frequencies(frequencies: Iterable[float | str]) -> list[float]:
    if isinstance(frequencies, str | bytes) or not isinstance(frequencies, Iterable):
        raise InputError("frequencies", "a list of frequencies is needed")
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
    header = _header(title, _inputs(line) | {"length": length}, fields)
    header.append("Columns: Hz, then the real and imaginary parts of S11, S21, S12 and S22")
    rows = [f"! {text}" for text in header] + [f"# Hz S RI R {_PORT_Z0}"]
    for count, (frequency, field) in enumerate(zip(frequencies, fields, strict=True), 1):
        s11, s21 = scatter(propagate(line, frequency, field), length, _PORT_Z0)
        parts = (f"{s.real: .9e} {s.imag: .9e}" for s in (s11, s21, s21, s11))
        rows.append(f"{frequency!r} {' '.join(parts)}")
        if count % 200 == 0:
            yield None
    return _text(rows)


def spice(line: Line, length: float | str, frequency: float | str) -> str:
    """The subcircuit `wire_microstrip`, valid around `frequency`. Pins: in, out, ground.

    Ideal lines with lumped R and G between them, since SPICE's own lossy line takes no G.
    """
    metres, hertz = read("length", length), read_design_frequency(frequency)
    field = FieldSolver(line).at(hertz)
    wave = propagate(line, hertz, field)
    count = max(1, math.ceil(abs(wave.gamma) * metres / _SECTION))
    if count > _MOST_SECTIONS:
        longest = _MOST_SECTIONS * _SECTION / abs(wave.gamma)
        raise InputError("length", f"the limit for SPICE at this frequency is {longest:.3g} m")
    step = metres / count
    z0 = math.sqrt(wave.inductance / wave.capacitance)
    delay = step * math.sqrt(wave.inductance * wave.capacitance)

    inputs = _inputs(line) | {"length": metres, "frequency": hertz}
    header = _header("a length of line, as a SPICE subcircuit", inputs, [field])
    header.append(
        "Valid around that frequency only: R, L, G and C are fixed at their values there."
    )
    header.append("Pins: in, out, ground. Values are in ohms and seconds.")
    rows = [f"* {text}" for text in header] + [".subckt wire_microstrip in out ref"]
    for i in range(count + 1):
        before, after = "in" if i == 0 else f"a{i}", "out" if i == count else f"b{i}"
        share = step / 2 if i in (0, count) else step
        # A resistance much below a microhm makes the simulator's matrix ill-conditioned.
        rows.append(f"RS{i} {before} {after} {max(wave.resistance * share, 1e-6):.9e}")
        if wave.conductance * share > 1e-18:
            rows.append(f"RG{i} {after} ref {1 / (wave.conductance * share):.9e}")
        if i < count:
            rows.append(f"T{i} {after} ref a{i + 1} ref Z0={z0:.9e} TD={delay:.9e}")
    return _text([*rows, ".ends wire_microstrip"])


def sweep_csv(sweep: Sweep) -> str:
    """A sweep as CSV: lines of comment that start with #, a row of names, then a row a point."""
    return finish(csv_steps(sweep))


def csv_steps(sweep: Sweep) -> Steps[str]:
    """`sweep_csv`, some rows at a time."""
    first = sweep.results[0]
    inputs = _inputs(first.line) | {"frequency": first.frequency}
    del inputs[sweep.variable]
    header = _header(f"a sweep of {sweep.variable}", inputs, [r.field for r in sweep.results])
    header.append(
        "square and equal_perimeter are Kavanagh's Method 1; capacitance is his Method 2."
    )
    header.append("field_z0_ohm and field_vf are for perfect conductors.")
    models = (*Methods._fields, "field")
    names = [
        "_".join(filter(None, (sweep.variable, _UNITS.get(sweep.variable, "").lower()))),
        *(f"{model}_{figure}" for model in models for figure in ("z0_ohm", "vf")),
        *("conductor_loss_db_per_m", "dielectric_loss_db_per_m", "field_model", "warnings"),
    ]
    # With no comma, a spreadsheet keeps each comment in one cell.
    rows = [f"# {text.replace(',', ';')}" for text in header] + [",".join(names)]
    for count, (value, result) in enumerate(zip(sweep.values, sweep.results, strict=True), 1):
        figures = [getattr(getattr(result, m), name) for m in models for name in ("z0", "vf")]
        figures += result.loss.conductor, result.loss.dielectric
        cells = f"{value:.15g}", *(f"{figure:.7g}" for figure in figures)
        rows.append(",".join((*cells, result.field.model, str(len(result.warnings)))))
        if count % 200 == 0:
            yield None
    return _text(rows)


def _inputs(line: Line) -> dict[str, float]:
    return {name: getattr(line, name) for name in LINE_FIELDS}


def _header(title: str, inputs: dict[str, float], fields: Sequence[FieldSolution]) -> list[str]:
    rows = [f"wire-microstrip: {title}"]
    rows += [
        f"{name} = {value:.12g} {_UNITS.get(name, '')}".rstrip() for name, value in inputs.items()
    ]
    model = "full-wave" if any(field.model == "full-wave" for field in fields) else "static"
    rows.append(f"Model: {model} field solution, power-current Z0, conductor and dielectric loss.")
    rows.append("Computed, not measured. No radiation, roughness, bends or solder joints.")
    if stand_ins := [field.reason for field in fields if field.reason]:
        share = f" at {len(stand_ins)} of {len(fields)} points" if len(fields) > 1 else ""
        rows.append(f"Warning: the static solution stands in{share}: {stand_ins[0]}.")
    return rows


def _text(rows: list[str]) -> str:
    return "\n".join(rows) + "\n"
