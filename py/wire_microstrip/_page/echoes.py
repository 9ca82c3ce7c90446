"""What stands beside a field: how its text was understood, and what else it may have meant."""

import contextlib
import re
from collections.abc import Iterable
from typing import TypedDict

from .._copper.chips import to_order
from .._copper.holes import drill
from .._errors import InputError
from .._line import is_straight
from .._text import units
from .._text.doubts import as_a_share, other_readings
from .._text.formatting import frequency_text, length_text, trimmed, z0_text
from .._text.typed import AmbiguousError, is_a_length, says_auto
from .._text.units import FREQUENCY, LENGTH, Dimension
from .form import DESIGN_FIELDS, Form, FormError

# The size and the name of the unit that each is echoed in.
_ECHO_UNITS = {
    units.ANGLE.noun: (1, "°"),
    units.CONDUCTIVITY.noun: (1e6, " MS/m"),
    units.IMPEDANCE.noun: (1, " Ω"),
    units.INDUCTANCE.noun: (1e-9, " nH"),
    units.RESISTANCE.noun: (1, " Ω"),
}


class EchoReply(TypedDict):
    """By field. `doubts` has other texts to offer for it."""

    understood: dict[str, str]
    doubts: dict[str, list[str]]


class UnitsReply(TypedDict):
    """New texts, by field."""

    texts: dict[str, str]


def design_echoes(form: Form) -> EchoReply:
    """For the design's fields. Needs no NumPy."""
    reply = _echoes(form, DESIGN_FIELDS)
    if form.says_none("lid"):
        reply["understood"]["lid"] = "none"
    if is_straight(form.texts["gap"]):
        with contextlib.suppress(InputError, FormError):
            line = form.design()[0]
            none = "none: it touches" if line.foil else "none: no foil is given"
            reply["understood"]["gap"] = (
                _echo("gap", LENGTH, line.gap, form.unit) if line.gap else none
            )
    return reply


def section_echoes(form: Form) -> EchoReply:
    """For all the other fields."""
    reply = _echoes(form, (name for name in form.quantities() if name not in DESIGN_FIELDS))
    with contextlib.suppress(InputError):
        if shares := as_a_share(form.texts["er_tolerance"], form.value("er")):
            reply["doubts"]["er_tolerance"] = shares
    with contextlib.suppress(InputError):
        chosen = _echo("hole", LENGTH, drill("auto", form.value("diameter")), form.unit)
        reply["understood"] |= {x: chosen for x in ("hole", "via") if says_auto(form.texts[x])}
    return _with_through_line(reply, form)


def _with_through_line(reply: EchoReply, form: Form) -> EchoReply:
    from .._copper.through import read_through, widths_meant  # not for the first answer

    typed = form.texts["through_z0"]
    with contextlib.suppress(InputError, FormError):
        line = form.design()[0]
        if is_a_length(typed):
            reply["understood"]["through_z0"] = f"= {z0_text(read_through(typed).z0_on(line))} Ω"
        elif widths := widths_meant(line, typed, form.unit):
            reply["doubts"]["through_z0"] = widths
    return reply


def design_is_in_doubt(form: Form) -> bool:
    """Whether a question stands beside one of the design's fields."""
    return bool(design_echoes(form)["doubts"])


def copper_is_in_doubt(form: Form, names: Iterable[str]) -> bool:
    """Whether one stands beside the through line, or one of these fields."""
    sizes = form.quantities().keys() & names
    return bool(_with_through_line(_echoes(form, sizes), form)["doubts"])


def with_units(form: Form) -> UnitsReply:
    """The lengths typed as bare numbers, with their unit written out."""
    texts = {}
    for name in form.quantities():
        text = form.with_its_unit(name)
        if name in form.earlier:
            texts[name] = form.marked_as_changed(name, text)
        elif text != form.texts[name].strip():
            texts[name] = text
    return {"texts": texts}


def _echoes(form: Form, names: Iterable[str]) -> EchoReply:
    understood, doubts, quantities = {}, {}, form.quantities()
    for name in names:
        doubts[name] = other_readings(
            name, quantities[name], form.texts[name], form.bare_unit(name)
        )
        try:
            dimension = quantities[name].dimension
            echo = _echo(name, dimension, form.value(name), form.unit)
            understood[name] = "" if _repeats(echo, form.texts[name], dimension) else echo
        except AmbiguousError as error:
            doubts[name] = list(error.texts)
        except (InputError, FormError):
            pass  # the task that needs the field says why
    return {"understood": understood, "doubts": {k: texts for k, texts in doubts.items() if texts}}


def _repeats(echo: str, text: str, dimension: Dimension) -> bool:
    """Whether it adds nothing. A bare length or frequency gains its unit; the rest have labels."""
    shown, typed = ("".join(each.split()).lstrip("=±") for each in (echo, text))
    if dimension not in (LENGTH, FREQUENCY) and typed.replace(".", "").isdigit():
        return re.fullmatch(rf"{re.escape(typed)}(Ω|°|%|pF|nH)?", shown) is not None
    return shown == typed


def _echo(name: str, dimension: Dimension, value: float, unit: str) -> str:
    if dimension is FREQUENCY:
        return f"= {frequency_text(value, 9)}" if value else "static"
    if dimension is LENGTH:
        return f"= {length_text(value, unit, 3 if name == 'diameter' else 4)}" if value else "none"
    if name.endswith("_tolerance"):
        return f"= ±{trimmed(100 * value, 6)}%"
    if dimension is units.CAPACITANCE:
        return f"= {to_order(value)}"
    size, suffix = _ECHO_UNITS.get(dimension.noun, (1, ""))
    return f"= {trimmed(value / size, 6)}{suffix}"
