"""Which fields hold what was changed at the bench. The board's own fields never hold a mend."""

from .._choke.mend.wires import Wire
from .._copper.by_name import ENDS
from .._copper.end import AdjustableEnd
from .form import BENCH, Form

ETCHED_WIDTH = "bench_through_width"
WIRE_FIELDS = tuple(BENCH + name for name in Wire._fields)


def typed_at_the_bench(form: Form) -> list[str]:
    """The names of the bench's fields that hold a text, whether or not it has an effect."""
    return [name for name in form.texts if name.startswith(BENCH) and not form.is_blank(name)]


def fields_in_effect(form: Form) -> list[str]:
    """The names of the bench's fields that hold a text and have an effect.

    None has one without a spacing as built, and the size of an end that is not chosen has none.
    """
    if form.is_blank("built_length"):
        return []
    names = [*WIRE_FIELDS, "bench_gap", "bench_bow", ETCHED_WIDTH]
    kind = ENDS.get(form.texts["end"])
    if kind and issubclass(kind, AdjustableEnd):
        names.append(BENCH + kind._adjusted.name)
    return [name for name in typed_at_the_bench(form) if name in names]
