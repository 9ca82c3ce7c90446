"""What a click on the mm/mil switch does to the bare numbers that were typed before it."""

from typing import TypedDict

from .._copper.by_name import sizes_of_end
from .._text.doubts import STILL_OPEN
from .._text.formatting import other_unit
from .._text.limits import QUANTITIES
from .._text.typed import bare_number
from .echoes import copper_is_in_doubt, questions_about
from .form import BENCH, Form


class SwitchReply(TypedDict):
    """The `texts` to put into the form, by the field's name, and the fields that `took` the unit.

    None took it if the design stays as it was.
    """

    texts: dict[str, str]
    took: list[str]


def with_units(form: Form) -> SwitchReply:
    """Answers with what a switch of unit does. `form` has the unit from before it.

    If the new unit is the first answer to a question, the switch was wrong all along, and every
    bare size takes that unit. Otherwise each that is not in question has the old unit written out.
    The form's "earlier" lists the fields that were typed before the switch, if not all were.
    """
    names = form.texts["earlier"].split() if "earlier" in form.texts else None
    lengths = {name: form.with_its_unit(name) for name in form.quantities(names)}
    bare = [name for name, text in lengths.items() if text != form.texts[name].strip()]
    switched = form.with_inputs({"unit": other_unit(form.unit)})
    questions = questions_about(form, bare)
    answered = [name for name, (first, *_) in questions.items() if first.endswith(switched.unit)]
    was_wrong = any(_is_shown(name, form) for name in answered)

    texts = {} if was_wrong else {name: lengths[name] for name in bare if name not in questions}
    silenced = questions.keys() - answered - questions_about(switched, bare).keys()
    texts |= {name: form.texts[name].strip() + STILL_OPEN for name in silenced}
    return {"texts": texts | _through_line_in_ohms(form), "took": bare if was_wrong else []}


def _is_shown(name: str, form: Form) -> bool:
    """Whether a field is not that of another far end, where nobody sees its question."""
    return not form.end_size(name) or name.removeprefix(BENCH) in sizes_of_end(form.texts["end"])


def _through_line_in_ohms(form: Form) -> dict[str, str]:
    """The through line's text with its Ω, if its question was whether it is a width in mil.

    A switch to mm answers that, and the field then shows the answer.
    """
    in_mm = form.with_inputs({"unit": "mm"})
    if copper_is_in_doubt(form, []) and not copper_is_in_doubt(in_mm, []):
        return {
            "through_z0": f"{bare_number(QUANTITIES['through_z0'], form.texts['through_z0'])} Ω"
        }
    return {}
