"""The page's only way in: JSON in, JSON out."""

import json
from collections.abc import Callable, Generator, Iterator

from .._errors import InputError
from .._materials import INSULATIONS, LAMINATES, WIRES
from .._numerics.steps import Steps
from . import answer, building, downloads, plots
from .form import Form, FormError

_TASKS: dict[str, Callable[[Form], answer.Reply | Steps[answer.Reply]]] = {
    "with_units": lambda form: {"texts": form.with_units()},
    "methods": answer.approximations,
    "field": answer.field_solution,
    "choke": building.choke,
    "what_if": building.what_if,
    "synthesis": building.synthesis,
    "sweep": plots.sweep,
    "picture": plots.picture,
    "line_touchstone": downloads.line_touchstone,
    "choke_touchstone": downloads.choke_touchstone,
    "spice": downloads.subcircuit,
    "csv": downloads.sweep_table,
}


def serve(request: str) -> Iterator[str]:
    """Answers {"task", "inputs"} with any number of {"progress"}, then one {"result"}.

    A result with "errors" has the cause for each bad field. The caller may stop at any message.
    """
    asked = json.loads(request)
    try:
        result = _TASKS[asked["task"]](Form(asked["inputs"]))
        if not isinstance(result, dict):
            result = yield from _progress(result)
    except InputError as error:
        result = {"errors": {error.field: error.cause}}
    except FormError as error:
        result = {"errors": error.causes}
    yield json.dumps({"result": result}, allow_nan=False, separators=(",", ":"))


def _progress(steps: Steps[answer.Reply]) -> Generator[str, None, answer.Reply]:
    while True:
        try:
            yield json.dumps({"progress": next(steps)})
        except StopIteration as stop:
            result: answer.Reply = stop.value
            return result


def presets() -> str:
    """The presets as JSON, which the build writes into the page so that they work at once."""
    lists = {"laminate": LAMINATES, "wire": WIRES, "insulation": INSULATIONS}
    return json.dumps(
        {
            kind: {name: each._asdict() for name, each in table.items()}
            for kind, table in lists.items()
        }
    )
