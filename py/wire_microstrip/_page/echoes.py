"""What stands beside a field: how its text was understood, and what else it may have meant."""

import contextlib
import re
from collections.abc import Iterable
from typing import TypedDict

from .._copper.chips import to_order
from .._copper.holes import drill
from .._copper.size import Blank
from .._errors import InputError
from .._line import Line, is_straight
from .._text import units
from .._text.doubts import as_a_share, frequency_answers
from .._text.formatting import frequency_text, length_text, other_unit, trimmed, z0_text
from .._text.typed import AmbiguousError, is_a_length, says_auto
from .._text.units import FREQUENCY, LENGTH, Dimension
from .form import BENCH, DESIGN_FIELDS, Form, FormError
from .questions import answers_for, marks_for

# The size and the name of the unit that each is echoed in.
_ECHO_UNITS = {
    units.ANGLE.noun: (1, "°"),
    units.CONDUCTIVITY.noun: (1e6, " MS/m"),
    units.IMPEDANCE.noun: (1, " Ω"),
    units.INDUCTANCE.noun: (1e-9, " nH"),
    units.RESISTANCE.noun: (1, " Ω"),
}


class EchoReply(TypedDict):
    """What the page shows about each field, by the field's name.

    `understood` says how its text was read, `doubts` has other texts to offer for it, and `briefs`
    what a fold shows of it. A field that has no effect has no brief.

    An answer in the unit that the switch is not on puts other sizes in question. `besides` has the
    texts that its button fills in for that, by the answer's own text.
    """

    understood: dict[str, str]
    briefs: dict[str, str]
    doubts: dict[str, list[str]]
    besides: dict[str, dict[str, str]]


def design_echoes(form: Form) -> EchoReply:
    """Answers with the echoes of the line's fields and the frequency. Needs no NumPy."""
    reply = _echoes(form, DESIGN_FIELDS)
    if form.says_none("lid"):
        reply["understood"]["lid"] = "none"
        reply["briefs"].pop("lid", None)
    if is_straight(form.texts["gap"]):
        with contextlib.suppress(InputError, FormError):
            line, _ = form.design()
            reply["understood"]["gap"] = _straight_gap(line, form.unit)
    return reply


def _straight_gap(line: Line, unit: str) -> str:
    """The echo for a gap of "straight": the gap that results, or why there is none."""
    if line.gap:
        return f"= {length_text(line.gap, unit)}"
    return "none: it touches" if line.foil else "none: no foil is given"


def section_echoes(form: Form) -> EchoReply:
    """Answers with the echoes of all the fields that `design_echoes` leaves out."""
    reply = _echoes(form, (name for name in form.texts if name not in DESIGN_FIELDS))
    with contextlib.suppress(InputError):
        shares = as_a_share(form.texts["er_tolerance"], form.value("er"))
        if shares:
            reply["doubts"]["er_tolerance"] = shares
    with contextlib.suppress(InputError):
        chosen = length_text(drill("auto", form.value("diameter")), form.unit)
        for name, text in form.texts.items():
            size = form.end_size(name)
            if size and size.blank is Blank.THE_WIRES and says_auto(text):
                reply["understood"][name] = f"= {chosen}"
    return _with_the_bench(_with_through_line(reply, form), form)


def _with_the_bench(reply: EchoReply, form: Form) -> EchoReply:
    """Gives a brief to just those changes at the bench that count, and marks the others.

    A gap of 0 is a change too, so it gets a brief.
    """
    from .bench_fields import fields_in_effect, typed_at_the_bench  # not for the first answer

    in_effect = fields_in_effect(form)
    briefs = {name: text for name, text in reply["briefs"].items() if not name.startswith(BENCH)}
    for name in in_effect:
        briefs[name] = reply["briefs"].get(name, "none")
    for name in typed_at_the_bench(form):
        if name not in in_effect:
            reply["understood"][name] = "needs a spacing as built"
    return reply | {"briefs": briefs}


def _with_through_line(reply: EchoReply, form: Form) -> EchoReply:
    """Adds to `reply` the ohms of a through line that is typed as a width."""
    from .._copper.through import read_through  # not for the first answer

    typed = form.texts["through_z0"]
    if is_a_length(typed):
        with contextlib.suppress(InputError, FormError):
            ohms = read_through(typed).z0_on(form.design()[0])
            reply["understood"]["through_z0"] = f"= {z0_text(ohms)} Ω"
    return reply


def any_is_in_doubt(form: Form, names: Iterable[str]) -> bool:
    """Whether a question stands beside one of these fields."""
    return bool(_echoes(form, names)["doubts"])


def _echoes(form: Form, names: Iterable[str]) -> EchoReply:
    """The echo, brief and doubts of each of these fields. One that cannot be read has no echo."""
    reply = EchoReply(understood={}, briefs={}, doubts={}, besides={})
    for name, quantity in form.quantities(names).items():
        text, answers = form.texts[name], answers_for(name, form)
        doubts = [*answers.values(), *frequency_answers(name, text)]
        reply["briefs"][name] = text
        try:
            _add_echo(reply, name, quantity.dimension, form)
        except AmbiguousError as error:
            if not form.is_marked(name):  # else its unit comes first, or the mark would be lost
                doubts = list(error.texts)
        except (InputError, FormError):
            pass  # the task that needs the field says why
        if doubts:
            reply["doubts"][name] = doubts
        if answer := answers.get(other_unit(form.unit)):
            reply["besides"][answer] = marks_for(form.texts, form)
    return reply


def _add_echo(reply: EchoReply, name: str, dimension: Dimension, form: Form) -> None:
    """Puts into `reply` how one field was understood, and its brief. Raises if it is bad."""
    text, value = form.texts[name], form.value(name)
    if not value and dimension in (LENGTH, FREQUENCY):
        reply["understood"][name] = "none" if dimension is LENGTH else "static"
        del reply["briefs"][name]
        return
    figure = _figure(name.removeprefix(BENCH), dimension, value, form.unit)
    if _repeats(figure, text, dimension):
        reply["understood"][name] = ""
        return
    reply["understood"][name] = f"= {figure}"
    if any(map(str.isdigit, text)):  # a metal's name says more than its figure
        reply["briefs"][name] = figure


def _repeats(figure: str, text: str, dimension: Dimension) -> bool:
    """Whether the echo `figure` would add nothing to the typed `text`.

    A bare length or frequency gains its unit from the echo; other fields have theirs in a label.
    """
    shown, typed = ("".join(each.split()).lstrip("=±") for each in (figure, text))
    if dimension not in (LENGTH, FREQUENCY) and typed.replace(".", "").isdigit():
        return re.fullmatch(rf"{re.escape(typed)}(Ω|°|%|pF|nH)?", shown) is not None
    return shown == typed


def _figure(name: str, dimension: Dimension, value: float, unit: str) -> str:
    """A field's value as text with its unit, as its echo shows it."""
    if dimension is FREQUENCY:
        return frequency_text(value, 9)
    if dimension is LENGTH:
        return length_text(value, unit, 3 if name == "diameter" else 4)
    if name.endswith("_tolerance"):
        return f"±{trimmed(100 * value, 6)}%"
    if dimension is units.CAPACITANCE:
        return to_order(value)
    size, suffix = _ECHO_UNITS.get(dimension.noun, (1, ""))
    return f"{trimmed(value / size, 6)}{suffix}"
