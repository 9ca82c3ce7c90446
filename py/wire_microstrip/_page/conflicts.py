"""Which field to mark, where two that are each fine alone do not go together."""

from .._copper.size import LISTED
from .._errors import InputError
from .._text.doubts import strangeness
from .._text.typed import says_auto
from .form import BENCH, Form, FormError

_WIRE = ("diameter", "coat", "gap", "mask")
# For each field that a check blames: what a sentence calls it, and the fields that it is held to.
# A far end declares its own.
_CONFLICTS = {
    "diameter": ("diameter", ("thickness",)),
    "foil": ("foil", ("thickness",)),
    "lid": ("lid", _WIRE),
    "built_length": ("spacing as built", ("diameter", "frequency")),
    "bench_bow": ("bow", ("built_length",)),
}


def field_to_mark(error: InputError, form: Form) -> dict[str, str]:
    """The error's cause, under the name of the field that the page should mark.

    Where two fields conflict, the one whose value is the more unusual is marked.
    """
    noun, others = _CONFLICTS.get(error.field, ("", ()))
    size = form.end_size(error.field)
    if size and error.field.startswith(BENCH):
        noun, others = f"new {size.noun}", tuple(BENCH + name for name in size.held_to)
    elif size:
        noun, others = size.noun, size.held_to
    if others and _reads_alone(error.field, form):
        strangest = max((error.field, *others), key=lambda name: _strangeness(name, form))
        if strangest != error.field:
            return {strangest: f"check its unit, since it conflicts with the {noun}: {error.cause}"}
    return {error.field: error.cause}


def _strangeness(name: str, form: Form) -> float:
    """How unusual a field's value is; 1 if it is ordinary, or holds a word such as "auto"."""
    try:
        return strangeness(name, form.usual(name), form.value(name))
    except (InputError, FormError):
        return 1


def _reads_alone(name: str, form: Form) -> bool:
    """Whether a field is blank or can be read, leaving aside any conflict with another."""
    size = form.end_size(name)
    if size and size.blank in LISTED and says_auto(form.texts[name]):
        return True
    try:
        form.optional(name)
    except (InputError, FormError):
        return False
    return True
