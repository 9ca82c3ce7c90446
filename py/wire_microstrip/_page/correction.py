"""What a fit means for the choke."""

from .._analysis import analyze
from .._choke.cut import Cut, cut_wire
from .._choke.mending import mending_steps
from .._choke.verdict import verdict
from .._copper.board import Board
from .._errors import InputError
from .._measured.fit import Fit
from .._numerics.steps import Steps
from .._text.formatting import length_figure, length_margin, length_text, trimmed
from .._text.quantities import read_design_frequency
from .cut import read_end, read_through_line
from .form import Form, FormError


def corrected(fit: Fit, form: Form, built: Cut | None) -> Steps[dict[str, str]]:
    """The choke's spacing on the fitted line, with the fit's share of its error."""
    try:
        result = analyze(fit.line, read_design_frequency(form.design()[1]))
        if built:
            cut = Cut.of(result, _through_z0(built, fit), built.circuit.end, built.length)
            cut = cut._replace(chosen=built.chosen)
        else:
            cut = cut_wire(result, read_through_line(form).z0_on(fit.line), read_end(form), None)
    except (InputError, FormError):
        return {}  # the choke's own section says why
    length = cut.length - cut.spare
    margin = f" {length_margin(fit.uncertainty * length, form.unit)}"
    margin *= not (cut.is_rough or cut._replace(length=length).is_useless)
    cells = {"cut": length_figure(length, form.unit, 3) + margin}
    if built:
        cells["verdict"] = verdict(cut, form.unit, in_doubt=bool(fit.warnings), fitted=True)
    if cut.circuit.end:
        cells["piece"] = length_figure(cut.piece_length - cut.spare, form.unit, 3)
    if built and abs(cut.spare) < 0.003 * length:
        cells["trim"] = "right"
    elif built:
        size = length_figure(abs(cut.spare), form.unit, 2)
        unsure = ", if at all" * (abs(cut.spare) < fit.uncertainty * length)
        cells["trim"] = f"{size}{margin} too {'long' if cut.spare > 0 else 'short'}{unsure}"
        cells["how"] = yield from mending_steps(cut, form.unit)
    return cells


def _through_z0(built: Cut, fit: Fit) -> float:
    """What the strip that was etched has on the fitted board."""
    if fit.vary == "gap" or not built.circuit.end:
        return built.through_z0
    return Board(fit.line).strip(built.circuit.width).static.z0


def as_built(choke: Cut, fit: Fit, form: Form) -> dict[str, str]:
    """The sizes that were chosen for the old line, and must not be chosen again for the new."""
    texts = {} if choke.is_built else {"built_length": length_text(choke.length, form.unit, 5)}
    if end := choke.circuit.end:
        texts |= {k: end._figures(form.unit, 5)[k] for k in end._chosen if k in choke.chosen}
    ohms = _through_z0(choke, fit)
    if ohms != choke.through_z0 and not read_through_line(form).is_width:
        texts["through_z0"] = trimmed(ohms)
    return texts
