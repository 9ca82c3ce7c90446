"""The section on a choke that is not built exactly."""

from typing import TypedDict

from .._choke.what_if import Effect, what_if_steps
from .._numerics.steps import Steps
from .._text.formatting import frequency_figure, length_text, percent_text, trimmed
from .drawn import read_cut
from .form import Form
from .solution import solved

_NAMES = {"er": "εr", "thickness": "Thickness", "diameter": "Diameter"}
_MODELS = {"full-wave": "", "static": ", by the static solution", "Method 2": ", by Method 2"}


class WhatIfReply(TypedDict):
    """The what-if table, as `rows` of texts."""

    rows: list[list[str]]


def what_if(form: Form) -> Steps[WhatIfReply]:
    """Answers with a row of effects for each departure from the design."""
    cut = read_cut(form)
    lift, *shares = form.values("lift", *(f"{name}_tolerance" for name in _NAMES))
    tolerances = dict(zip(_NAMES, shares, strict=True))
    solver, _ = solved(cut.analysis.line, cut.analysis.frequency)
    centre, effects = yield from what_if_steps(solver, cut, lift, tolerances)
    digits = 4 if cut.circuit.end else 5
    return {"rows": [_effect_row(effect, centre, form.unit, digits) for effect in effects]}


def _effect_row(effect: Effect, frequency: float, unit: str, digits: int) -> list[str]:
    """One row: the cause, the changes in Z0, velocity factor and match, and the new match."""
    if effect.variable == "gap":
        cause = f"Wire lifts {length_text(effect.step, unit)}"
    else:
        sign = "+" if effect.step > 0 else "−"
        cause = f"{_NAMES[effect.variable]} {sign}{trimmed(100 * abs(effect.step))}%"
    changes = (percent_text(change, 2) for change in (effect.z0, effect.vf, effect.centre))
    centre = frequency_figure(frequency * (1 + effect.centre), digits)
    return [cause + _MODELS[effect.model], *changes, centre]
