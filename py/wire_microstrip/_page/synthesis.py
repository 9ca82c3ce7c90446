"""The section on the wire for an impedance."""

import contextlib
import math
from typing import TypedDict

from .._analysis import analyze
from .._choke.mend.wires import preset_wire
from .._errors import InputError
from .._line import Line
from .._materials import MAGNET_WIRES, WIRES
from .._numerics.steps import Steps
from .._synthesis import diameter_steps, nearest_gauges
from .._text.formatting import both_units, length_text, z0_text
from .bench_fields import WIRE_FIELDS
from .form import BENCH, Form
from .offers import Offer

_NEAR = 0.24  # in ln d: one step between the even gauges
_ON_AN_ETCHED_BOARD = (
    "The board is etched, so that wire went under “Changed at the bench”. To design with it, "
    "first click “Design the next board”."
)


class SynthesisReply(TypedDict):
    """The table of wires as `rows` of texts, and the button that `uses` each."""

    rows: list[list[str]]
    uses: list[Offer]
    warnings: tuple[str, ...]


def synthesis(form: Form) -> Steps[SynthesisReply]:
    """Finds the exact diameter for the target Z0, and lists it with the nearest wires on sale."""
    line, frequency = form.design()
    exact = yield from diameter_steps(line, form.value("z0"), frequency)
    choices = {"Exact": {"diameter": length_text(exact.diameter, form.unit, 6)}}
    choices |= _as_sold(line, exact) or {name: {"diameter": name} for name in nearest_gauges(exact)}
    reply = SynthesisReply(rows=[], uses=[], warnings=())
    for name, inputs in choices.items():
        yield None
        with contextlib.suppress(InputError):  # a wire that does not fit under the lid
            wire = exact if name == "Exact" else form.with_inputs(inputs).design()[0]
            result = analyze(wire, frequency)
            size, ohms = both_units(wire.diameter, form.unit), z0_text(result.field.z0)
            reply["rows"].append([name, size, f"{ohms} Ω"])
            reply["uses"].append(_use(inputs, form))
            if wire is exact:
                reply["warnings"] = result.warnings
    return reply


def _use(inputs: dict[str, str], form: Form) -> Offer:
    """The button for a wire. Once a board is etched, another wire is a change at the bench."""
    note, beside = f"Diameter was {form.texts['diameter'].strip()}.", "diameter"
    if not form.is_blank("built_length"):
        at_the_bench = {BENCH + name: text for name, text in inputs.items()}
        inputs = dict.fromkeys(WIRE_FIELDS, "") | at_the_bench
        note, beside = _ON_AN_ETCHED_BOARD, "built_length"
    return Offer(label="Use", inputs=inputs, note=note, beside=beside, puts_aside=False)


def _as_sold(line: Line, exact: Line) -> dict[str, dict[str, str]]:
    """The inputs for the magnet wires near `exact`, each with its own enamel, by name.

    There are none unless the enamel of `line` is a preset's.
    """
    near = [
        name
        for name in _same_build(line)
        if abs(math.log(preset_wire(name).diameter / exact.diameter)) < _NEAR
    ]
    return {
        name: {field: WIRES[name].inputs[field] for field in ("diameter", "coat")} for name in near
    }


def _same_build(line: Line) -> tuple[str, ...]:
    """Names the magnet wires with the line's build of enamel; none if that is no preset's."""
    with_that_wall = [
        (abs(math.log(wire.diameter / line.diameter)), names)
        for names in MAGNET_WIRES.values()
        for wire in map(preset_wire, names)
        if math.isclose(wire.coat, line.coat)
        and (math.isclose(wire.diameter, line.diameter) or wire.coat_er == line.coat_er)
    ]
    _, names = min(with_that_wall, default=(0, ()))
    return names
