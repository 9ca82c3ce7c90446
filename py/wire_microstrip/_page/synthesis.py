"""The section on the wire for an impedance."""

from typing import TypedDict

from .._analysis import analyze
from .._line import Line
from .._numerics.steps import Steps
from .._synthesis import diameter_steps, nearest_gauges
from .._text.formatting import both_units, length_text, z0_text
from .form import Form


class SynthesisReply(TypedDict):
    """The table's cells, and for each row the diameter as it would be typed."""

    rows: list[list[str]]
    diameters: list[str]
    warnings: tuple[str, ...]


def synthesis(form: Form) -> Steps[SynthesisReply]:
    """The exact diameter and the nearest gauges, each with the inputs that would adopt it."""
    line, frequency = form.design()
    exact = yield from diameter_steps(line, form.value("z0"), frequency)
    wires: dict[str, Line] = {"Exact": exact, **nearest_gauges(exact)}
    rows, diameters, results = [], [], []
    for name, wire in wires.items():
        yield None
        result = analyze(wire, frequency)
        rows.append([name, both_units(wire.diameter, form.unit), f"{z0_text(result.field.z0)} Ω"])
        diameters.append(length_text(wire.diameter, form.unit, 6) if wire is exact else name)
        results.append(result)
    return {"rows": rows, "diameters": diameters, "warnings": results[0].warnings}
