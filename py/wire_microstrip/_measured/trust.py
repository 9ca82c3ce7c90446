"""Whether to trust a measurement, given what is known of the choke that it is for."""

from typing import NamedTuple

from .._choke.cut import Cut
from .._copper.via import Via
from .._errors import InputError
from .._numerics.steps import Steps
from .._text.formatting import sentence
from .choice import Choice
from .choke import NoFitError
from .explanation import LENGTH_ERROR
from .fit import Fit, fit_steps
from .piece import Model

IS_IT_THE_CHOKE = "is this a measurement of the choke? If so, choose “The choke” as the Piece"
_BOWED = (
    "A bowed wire acts a few percent shorter than it is, and this fit takes that for a gap or a "
    "lower εr. Find those from a straight wire."
)


class Judgement(NamedTuple):
    """A `fit` and the piece's model on its line, both None if no line explains the notches.

    It is in doubt if it has any `warnings`. Where one cause stands out, `brief` has it in a clause.
    """

    fit: Fit | None
    fitted: Model | None
    warnings: tuple[str, ...]
    brief: str


def judgement_steps(
    typed: Model, seen: Choice | float, vary: str, unit: str, choke: Cut | None, *, is_of_it: bool
) -> Steps[Judgement]:
    """Fits a piece, and gathers all that speaks against the fit.

    The measurement `is_of_it`, the `choke`, or else of a test piece. There may be no choke yet.
    """
    frequency = choke.analysis.frequency if choke else None
    try:
        fit, found = yield from fit_steps(typed, seen, vary, unit, frequency)
        is_met = found.is_met
        judged = Judgement(
            fit if is_met else None, found.model if is_met else None, fit.warnings, found.brief
        )
    except InputError as error:
        if error.field != "measured":
            raise
        brief = error.brief if isinstance(error, NoFitError) else ""
        judged = Judgement(None, None, (sentence(error.cause),), brief)
    if choke and is_of_it and choke.bow and judged.fit:
        return judged._replace(warnings=(*judged.warnings, _BOWED))
    if choke and not is_of_it and _may_be_of(choke, typed, has_a_fit=bool(judged.fit)):
        return judged._replace(warnings=(sentence(IS_IT_THE_CHOKE), *judged.warnings))
    return judged


def _may_be_of(choke: Cut, piece: Model, *, has_a_fit: bool) -> bool:
    """Whether what is given as a test piece may be the choke, unless that is such a piece itself.

    So it may if nothing fits, or if its length is the choke's spacing or wire to cut, or between.
    """
    length = piece.build.wire_length
    is_as_long = choke.spacing - LENGTH_ERROR < length < choke.piece_length + LENGTH_ERROR
    return (is_as_long or not has_a_fit) and not isinstance(choke.circuit.end, Via)
