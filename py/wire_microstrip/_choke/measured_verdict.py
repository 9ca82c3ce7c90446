"""The verdict on a choke that was itself measured. Its through line shows only the match."""

import math
from typing import NamedTuple

from .._copper.through import is_near_50_ohms
from .._text.formatting import frequency_text, least_decibels
from .built import Built
from .cut import MATCHED, NEARLY, Cut
from .verdict import return_loss_text, verdict

NO_ISOLATION = "A measurement on the through line cannot show isolation."
_LIKE_OHMS = 0.1  # the share by which a through line may differ from the ports


class OwnFigure(NamedTuple):
    """The return loss in `decibels` that a choke's file has, against ports of so many `ohms`."""

    decibels: float
    ohms: float

    @property
    def text(self) -> str:
        """The return loss rounded down, as in "19.6 dB"."""
        return f"{max(math.floor(10 * self.decibels) / 10, 0):.1f} dB"


def measured_verdict(built: Built, own: OwnFigure | None, unit: str, *, in_doubt: bool) -> str:
    """Says how well a measured choke is matched, by its fit and by its file's `own` figure.

    The isolation is given only as what the far end would do, if it is as typed.
    """
    cut = built.cut
    # A via has nothing to isolate, so its match does show that it works.
    is_all_shown = not cut.takes_bias and not (own and falls_short(cut, own))
    finding = "" if is_all_shown else its_match(cut, own)
    said = [verdict(built, unit, in_doubt=in_doubt, fitted=True, finding=finding)]
    if cut.takes_bias:
        figure = f"{'only ' if cut.isolates_poorly else ''}{least_decibels(cut.least_isolation)}"
        said += [NO_ISOLATION, f"If the far end is as typed, it would give {figure}."]
        if built.fails:
            said.append("A mend's isolation assumes that too.")
    return " ".join(said)


def its_match(cut: Cut, own: OwnFigure | None) -> str:
    """What a choke does on the through line, as in "is matched, with 24 dB of return loss"."""
    ours = f"{return_loss_text(cut)} of return loss"
    if own and falls_short(cut, own):
        return f"should have {ours}, but its own file has only {own.text}, connectors included"
    how = "nearly " if cut.return_loss >= MATCHED - NEARLY else "poorly "
    return f"is {'' if cut.return_loss >= MATCHED else how}matched, with {ours}"


def fault_alone(built: Built, unit: str, *, in_doubt: bool) -> str:
    """A failing choke's verdict with no word for its match, for where its own file denies that."""
    cut = built.cut
    finding = ""
    if cut.return_loss >= MATCHED - NEARLY:
        finding = f"would have only {return_loss_text(cut)} of return loss"
        if cut.isolates_poorly:
            finding = f"isolates by only {least_decibels(cut.least_isolation)}"
    return verdict(built, unit, in_doubt=in_doubt, finding=finding)


def own_figure(cut: Cut, own: OwnFigure) -> str:
    """A sentence that gives the file's return loss."""
    ports = "" if is_near_50_ohms(own.ohms) else f" against {own.ohms:.0f} Ω"
    at = frequency_text(cut.analysis.frequency, 9)
    return f"The file has {own.text} of return loss{ports} at {at}, connectors included."


def shortfall(cut: Cut, own: OwnFigure, lead: str) -> str:
    """Sentences that give our figure after `lead`, and why the file may have less; else ""."""
    if not falls_short(cut, own):
        return ""
    end, causes = cut.circuit.end, ["the connectors", "a poor joint"]
    if abs(cut.through_z0 / own.ohms - 1) > _LIKE_OHMS:
        causes.insert(0, f"the through line's {cut.through_z0:.0f} Ω")
    if end and end._takes_bias:
        wrong = "cracked or not as typed" if end._as_sold() else "not as typed"
        causes += ["whatever is on the bias track", f"a {end._part} that is {wrong}"]
    return f"{lead} {return_loss_text(cut)}. The likely causes: {'; '.join(causes)}."


def falls_short(cut: Cut, own: OwnFigure) -> bool:
    """Whether the file denies a match, or a near one, that the model has."""
    return any(own.decibels < bar <= cut.return_loss for bar in (MATCHED, MATCHED - NEARLY))
