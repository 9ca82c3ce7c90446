"""The page's only way in: JSON in, JSON out."""

import json
from collections.abc import Callable, Generator, Iterator, Mapping
from importlib import import_module

from .._errors import InputError
from .conflicts import field_to_mark
from .form import Answering, Form, FormError

Reply = Mapping[str, object]
Handler = Callable[[Form], Reply | Answering[Reply]]

# By name, so that a section's modules are not loaded before the first answer.
# web/engine/replies.d.ts has the type that each returns.
TASKS = {
    "with_units": "switch.with_units",
    "migrated": "migration.migrated",
    "design_echoes": "echoes.design_echoes",
    "section_echoes": "echoes.section_echoes",
    "methods": "methods.approximations",
    "field": "solution.field_solution",
    "cut": "cut.first_line",
    "choke": "choke.choke",
    "what_if": "what_if.what_if",
    "piece": "piece.piece",
    "measurement": "measurement.measurement",
    "synthesis": "synthesis.synthesis",
    "sweep": "sweep.sweep",
    "picture": "picture.picture",
    "line_touchstone": "downloads.line_touchstone",
    "choke_touchstone": "downloads.choke_touchstone",
    "bias_touchstone": "downloads.bias_touchstone",
    "layout": "downloads.layout",
    "piece_layout": "downloads.piece_layout",
    "spice": "downloads.subcircuit",
    "csv": "downloads.sweep_table",
}
_FIRST_SCREEN = ("design_echoes", "methods", "field", "cut")


def serve(request: str, file: memoryview | None = None) -> Iterator[str]:
    """Runs one task, and yields its messages as JSON. The caller may stop at any message.

    The `request` is {"task", "inputs"}, and `file` is the content of a measurement's file. Any
    number of {"progress"} come first, and among them may be an {"early"} result, which lacks only a
    part that takes a while. Last comes a {"result"}, or a {"refusal"} with the cause for each bad
    field.
    """
    asked = json.loads(request)
    form = Form(asked["inputs"], None if file is None else bytes(file))
    try:
        result = handler(asked["task"])(form)
        if not isinstance(result, Mapping):
            result = yield from _progress(result)
        message = {"result": result}
    except InputError as error:
        message = {"refusal": {"errors": field_to_mark(error, form)}}
    except FormError as error:
        message = {"refusal": {"errors": error.causes}}
    yield _as_json(message)


def handler(task: str) -> Handler:
    """The function that does a task. Its module is imported on first use."""
    module, name = TASKS[task].split(".")
    found: Handler = getattr(import_module(f".{module}", __package__), name)
    return found


def _progress(steps: Answering[Reply]) -> Generator[str, None, Reply]:
    """Yields each of a task's steps as a progress or early message, and returns its reply."""
    while True:
        try:
            step = next(steps)
        except StopIteration as stop:
            result: Reply = stop.value
            return result
        yield _as_json({"early" if isinstance(step, Mapping) else "progress": step})


def _as_json(message: Mapping[str, object]) -> str:
    return json.dumps(message, allow_nan=False, separators=(",", ":"))


def prepared(inputs: str) -> str:
    """The JSON that the build writes into the page, so that the page works at once.

    It holds the presets, and the first screen's replies for the example's `inputs`.
    """
    from .._copper.by_name import ENDS
    from .._materials import CAPACITORS, INSULATIONS, LAMINATES, USUAL_SIZES, WIRES, Preset
    from .._text.limits import MAX_BYTES
    from .._text.metals import METALS

    metals = {name: Preset({"conductivity": name}) for name in METALS}
    lies = {
        "Pressed down": Preset({"gap": "0"}),
        "Straight across the foil": Preset({"gap": "straight"}),
    }
    lists = {
        "lie": lies,
        "laminate": LAMINATES,
        "wire": WIRES,
        "insulation": INSULATIONS,
        "metal": metals,
        "chip": CAPACITORS,
    }
    presets = {kind: {k: x._asdict() for k, x in table.items()} for kind, table in lists.items()}
    form = Form(json.loads(inputs))
    example = {task: handler(task)(form) for task in _FIRST_SCREEN}
    nouns = {"ideal": "ideal ends"} | {key: kind._noun for key, kind in ENDS.items()}
    fixed = {"presets": presets, "usual": USUAL_SIZES, "ends": nouns, "most_bytes": MAX_BYTES}
    lengths = [name for name in form.quantities() if form.bare_unit(name) == form.unit]
    return json.dumps(fixed | {"lengths": lengths, "inputs": form.texts, "example": example})
