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
    "undo this, and clear “Spacing as built” and the far end's sizes."
)
_KEEPS_THE_WALL = (
    "These sizes keep the insulation wall that is typed, {}. A real wire of another size has a "
    "wall of its own: type that too."
)


class SynthesisReply(TypedDict):
    """The table of wires as `rows` of texts, and the button that `uses` each."""

    rows: list[list[str]]
    uses: list[Offer]
    warnings: tuple[str, ...]


def synthesis(form: Form) -> Steps[SynthesisReply]:
    """Finds the exact diameter for the target Z0, and lists it with the nearest wires on sale."""
    line, frequency = form.design()
    z0 = form.value("z0")
    exact = yield from diameter_steps(line, z0, frequency)
    on_sale = _near(_same_build(line), exact)
    enamel = {}
    if on_sale:  # the exact wire gets the nearest one's enamel, and so stays of the same build
        enamel = {"coat": WIRES[on_sale[0]].inputs["coat"]}
        exact = yield from diameter_steps(form.with_inputs(enamel).design()[0], z0, frequency)
    choices = {"Exact": {"diameter": length_text(exact.diameter, form.unit, 6), **enamel}}
    choices |= _as_sold(on_sale) or {name: {"diameter": name} for name in nearest_gauges(exact)}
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
    if line.coat and not on_sale:
        reply["warnings"] += (_KEEPS_THE_WALL.format(length_text(line.coat, form.unit)),)
    return reply


def _use(inputs: dict[str, str], form: Form) -> Offer:
    """The button for a wire. Once a board is etched, another wire is a change at the bench.

    It puts aside a measurement of the wire that it replaces.
    """
    note, beside = f"Diameter was {form.texts['diameter'].strip()}.", "diameter"
    is_built = not form.is_blank("built_length")
    if is_built:
        at_the_bench = {BENCH + name: text for name, text in inputs.items()}
        inputs = dict.fromkeys(WIRE_FIELDS, "") | at_the_bench
        note, beside = _ON_AN_ETCHED_BOARD, "built_length"
    puts_aside = not is_built or form.texts["piece"] == "choke"
    return Offer(label="Use", inputs=inputs, note=note, beside=beside, puts_aside=puts_aside)


def _as_sold(names: list[str]) -> dict[str, dict[str, str]]:
    """The inputs for these magnet wires, each with its own enamel, by name and thickest first."""
    return {
        name: {field: WIRES[name].inputs[field] for field in ("diameter", "coat")}
        for name in sorted(names, key=lambda name: -preset_wire(name).diameter)
    }


def _near(names: tuple[str, ...], line: Line, reach: float = _NEAR) -> list[str]:
    """Those of the presets whose diameter is within `reach` of the line's, the nearest first."""
    distances = {name: abs(math.log(preset_wire(name).diameter / line.diameter)) for name in names}
    return sorted((name for name in names if distances[name] < reach), key=distances.__getitem__)


def _same_build(line: Line) -> tuple[str, ...]:
    """Names the magnet wires of one build, if one of about the line's size has the line's wall."""
    for names in MAGNET_WIRES.values():
        wires = map(preset_wire, _near(names, line, 2 * _NEAR))
        if any(math.isclose(wire.coat, line.coat) for wire in wires):
            return names
    return ()
