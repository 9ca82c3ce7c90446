"""From the form of a choke that is built to that of the next one."""

from .._choke.cut import Cut
from .._choke.redesign import redesigned
from .._copper.by_name import CHOSEN, ENDS
from .._copper.through import read_through
from .form import Form

NOMINAL = " nom."
_USUAL_Z0, _FROM_A_FIT = (50, 75), 0.15  # as far as a third in εr moves a strip's impedance


def with_nominal_sizes(cut: Cut, form: Form) -> Cut:
    """For a verdict: the sizes that adopting a fit filled in are still only our choice."""
    fields = {"built_length": "spacing"} | {k: k for k in CHOSEN if k in ENDS[form.texts["end"]][1]}
    filled = (name for field, name in fields.items() if form.texts[field].endswith(NOMINAL))
    return cut._replace(chosen=(*cut.chosen, *filled))


def next_inputs(form: Form) -> dict[str, str]:
    """The texts that leave the sizes to be chosen again."""
    texts = dict.fromkeys(("built_length", *CHOSEN), "")
    through = read_through(form.texts["through_z0"])
    usual = min(_USUAL_Z0, key=lambda ohms: abs(through.size - ohms))
    # Adopting an εr leaves here the ohms that the old strip has on it, which nobody designs for.
    is_adopted = len(form.texts["through_z0"].partition(".")[2]) == 2
    if is_adopted and abs(through.size / usual - 1) < _FROM_A_FIT:
        texts["through_z0"] = str(usual)
    return texts


def next_cut(built: Cut, form: Form) -> Cut | None:
    """What the page designs from those, on the line of `built`."""
    through = read_through((form.texts | next_inputs(form))["through_z0"])
    return redesigned(built._replace(through_z0=through.z0_on(built.analysis.line)))
