"""What a fit means for the choke."""

from .._analysis import analyze
from .._choke.cut import Cut, cut_wire
from .._choke.mending import mending_steps
from .._choke.redesign import WHOSE, is_next
from .._choke.verdict import verdict
from .._copper.board import Board
from .._errors import InputError
from .._measured.fit import Fit
from .._numerics.steps import Steps
from .._text.formatting import UP, length_figure, length_text
from .._text.quantities import read_design_frequency
from .cut import read_end, read_through_line
from .form import Form, FormError
from .next_board import NOMINAL, next_cut, with_nominal_sizes


def corrected(fit: Fit, form: Form, built: Cut | None) -> Steps[dict[str, str]]:
    """The choke's spacing, with the fit's share of its error. `form` has the fitted value."""
    try:
        line, frequency = form.design()
        result = analyze(line, read_design_frequency(frequency))
        if built:
            cut = Cut.of(result, _through_z0(built, fit), built.circuit.end, built.length)
            cut = with_nominal_sizes(cut._replace(chosen=built.chosen), form)
        else:
            cut = cut_wire(result, read_through_line(form).z0_on(line), read_end(form), None)
    except (InputError, FormError):
        return {}  # the choke's own section says why
    length = cut.length - cut.spare
    margin = f" ± {length_figure(fit.uncertainty * length, form.unit, 1, UP)}"
    margin *= not (cut.is_rough or cut._replace(length=length).is_useless)
    cells = {"cut": length_figure(length, form.unit, 3) + margin}
    if cut.circuit.end:
        cells["piece"] = length_figure(cut.piece_length - cut.spare, form.unit, 3)
    if not built:
        return cells | {"whose": "by this fit"}
    fresh = next_cut(cut, form)
    is_fresh = is_next(cut, fresh, form.unit) and not cut.nearest_match[0]
    size = length_figure(abs(cut.spare), form.unit, 2)
    trim = f"{size}{margin} too {'long' if cut.spare > 0 else 'short'}"
    trim += ", if at all" * (abs(cut.spare) < fit.uncertainty * length)
    return cells | {
        "whose": WHOSE[is_fresh],
        "verdict": verdict(cut, form.unit, in_doubt=bool(fit.warnings), fitted=True),
        "trim": "right" if abs(cut.spare) < 0.003 * length else trim,
        "how": (yield from mending_steps(cut, fresh, form.unit)),
    }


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
    texts, ohms = {name: text + NOMINAL for name, text in texts.items()}, _through_z0(choke, fit)
    if ohms != choke.through_z0 and not read_through_line(form).is_width:
        texts["through_z0"] = f"{ohms:.2f}"
    return texts
