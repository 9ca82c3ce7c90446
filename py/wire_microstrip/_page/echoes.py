"""What stands beside a field: how its text was understood."""

from typing import TypedDict

from .form import DESIGN_FIELDS, Form


class EchoReply(TypedDict):
    """Texts by field."""

    understood: dict[str, str]


class UnitsReply(TypedDict):
    """New texts, by field."""

    texts: dict[str, str]


def design_echoes(form: Form) -> EchoReply:
    """For the design's fields that can be read. Needs no NumPy."""
    values, _ = form.attempt(*DESIGN_FIELDS)
    return {"understood": {name: form.understood(name, value) for name, value in values.items()}}


def with_units(form: Form) -> UnitsReply:
    """The lengths typed as bare numbers, with their unit written out."""
    return {"texts": form.with_units()}
