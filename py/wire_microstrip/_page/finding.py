"""What a measurement says of the choke: its verdict, and in short its "finding"."""

from .._choke.built import Built
from .._choke.cut import Cut
from .._choke.measured_verdict import (
    NO_ISOLATION,
    OwnFigure,
    falls_short,
    its_match,
    measured_verdict,
    own_figure,
    shortfall,
)
from .._choke.verdict import verdict
from .cut import built_is_in_doubt
from .form import Form


def doubted_cells(cause: str, choke: Cut | None, own: OwnFigure | None) -> dict[str, str]:
    """The cells for a measurement with no fit to trust. `choke` is as typed, if it was measured."""
    doubt = f"Your measurement does not confirm the board as typed{cause and f': {cause}'}."
    if not (choke and own):
        return {"finding": doubt}
    figure, ours = own_figure(choke, own), shortfall(choke, own, "The choke as typed would have")
    return {"finding": f"{doubt} {figure}", "own": _joined(figure, ours, _limit(choke))}


def verdict_cells(
    built: Built, own: OwnFigure | None, form: Form, *, differs: bool
) -> dict[str, str]:
    """The cells for a trusted fit. `built` is the choke on its line, and `form` has it adopted."""
    cut, in_doubt = built.cut, built_is_in_doubt(form)
    lead = "By the fit to your measurement"
    if differs:
        lead = "Your measurement differs from the board as typed. By its fit"
    finding = f"{lead}, the choke {its_match(cut, own)}."
    if form.texts["piece"] == "test":
        isolation = "It isolates poorly." if cut.is_fed and cut.isolates_poorly else ""
        return {
            "verdict": verdict(built, form.unit, in_doubt=in_doubt, fitted=True),
            "finding": _joined(finding, isolation) if differs else "",
        }
    figure = own_figure(cut, own) if own else ""
    is_in_the_finding = own and falls_short(cut, own)
    return {
        "verdict": measured_verdict(built, own, form.unit, in_doubt=in_doubt),
        "finding": _joined(finding, "" if is_in_the_finding else figure, _limit(cut)),
        "own": _joined(figure, shortfall(cut, own, "The fit gives")) if own else "",
    }


def _limit(choke: Cut) -> str:
    return NO_ISOLATION if choke.takes_bias else ""


def _joined(*sentences: str) -> str:
    return " ".join(filter(None, sentences))
