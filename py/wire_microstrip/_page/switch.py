"""What a click on the mm/mil switch does to the bare numbers that were typed before it."""

from .._text.formatting import other_unit
from .._text.limits import QUANTITIES
from .._text.typed import bare_number
from .form import Form, NewTexts
from .questions import answers_for, marked, marks_for


def with_units(form: Form) -> NewTexts:
    """Answers with the texts that a switch of unit needs. `form` has the unit from before it.

    The click answers a question only if the new unit is its one answer. While any question offers
    that unit, each size that fits both is put in question. The rest keep the old unit, written out.
    The form's "earlier" lists the fields that were typed before the switch, if not all were.
    """
    names = form.quantities(form.texts["earlier"].split() if "earlier" in form.texts else None)
    new_unit, questions = other_unit(form.unit), {name: answers_for(name, form) for name in names}
    texts = {}
    for name in filter(form.bare_size, names):
        if not questions[name]:
            texts[name] = form.with_its_unit(name)
        elif new_unit in questions[name] and len(questions[name]) > 1:
            texts[name] = marked(name, form)
    if any(new_unit in answers for answers in questions.values()):
        texts |= marks_for(names, form)
    return {"texts": texts | _through_line_in_ohms(form)}


def _through_line_in_ohms(form: Form) -> dict[str, str]:
    """The through line's text with its Ω, if its question was whether it is a width in mil.

    A switch to mm answers that, and the field then shows the answer.
    """
    name = "through_z0"
    if answers_for(name, form) and not answers_for(name, form.with_inputs({"unit": "mm"})):
        return {name: f"{bare_number(QUANTITIES[name], form.texts[name])} Ω"}
    return {}
