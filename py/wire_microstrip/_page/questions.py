"""The questions on the unit of a bare size. Each has its answers as texts, by their units."""

import contextlib
from collections.abc import Iterable

from .._errors import InputError
from .._text.doubts import Ranges, fitting_units, size_answers
from .._text.formatting import LENGTH_UNITS
from .form import BENCH, STILL_OPEN, Form, FormError


def answers_for(name: str, form: Form) -> dict[str, str]:
    """The answers on offer for one field, the likeliest first; none if it is not in question."""
    if name == "through_z0":
        return _widths_meant(form)
    number, is_marked = form.bare_size(name), form.is_marked(name)
    if not (number and (is_marked or form.usual(name))):
        return {}
    unit = None if is_marked else form.unit
    return size_answers(name.removeprefix(BENCH), _ranges(name, form), number, unit)


def marks_for(names: Iterable[str], form: Form) -> dict[str, str]:
    """The texts that put in question each of these fields whose bare size fits both units.

    Once one size may be in the other unit, nothing tells which unit these were meant in.
    """
    return {
        name: marked(name, form)
        for name in form.quantities(names)
        if form.bare_size(name) and _fits_both_units(name, form)
    }


def marked(name: str, form: Form) -> str:
    """A bare size's text with the mark that keeps it in question, whatever the switch is on."""
    return form.unmarked(name).strip() + STILL_OPEN


def _fits_both_units(name: str, form: Form) -> bool:
    return fitting_units(_ranges(name, form), form.bare_size(name)) == list(LENGTH_UNITS)


def _ranges(name: str, form: Form) -> Ranges:
    """A size's usual ranges. One that has none, such as a sweep's end, is held to its limits."""
    limits = form.quantities([name])[name]
    return form.usual(name) or ((limits.low, limits.high), (0, 0))


def _widths_meant(form: Form) -> dict[str, str]:
    """The answers for a through line whose bare number is read as ohms, but may be a width."""
    from .._copper.through import widths_meant  # not for the first answer

    with contextlib.suppress(InputError, FormError):
        return widths_meant(form.design()[0], form.texts["through_z0"], form.unit)
    return {}
