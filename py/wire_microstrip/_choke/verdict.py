"""The sentences that say whether a choke as built, or as mended, does its job."""

import math

from .._copper.capacitor import Capacitor
from .._copper.end import AdjustableEnd
from .._copper.through import is_near_50_ohms
from .._text.formatting import capacitance_text, least_decibels, length_figure, listed, sentence
from .built import Built
from .conditions import only_if
from .cut import MATCHED, NEARLY, Cut
from .mend.state import changed_parts
from .mend.values import values_that_work

DEEPEST_NULL = 35  # dB that is worth naming: the model's error fills a deeper one


def verdict(
    built: Built, unit: str, *, in_doubt: bool = False, fitted: bool = False, finding: str = ""
) -> str:
    """Says whether the choke works, and with what figures. The ideal choke gets "".

    The verdict is hedged if an input is `in_doubt` or out of range, or if the line was `fitted` to
    a measurement. Each size that was assumed is named as its condition. A `finding`, such as
    "is matched", takes the place of what the choke is otherwise said to do.
    """
    cut = built.cut
    if not cut.circuit.end:
        return ""
    grounds = []
    if fitted:
        grounds.append("this fit")
    if in_doubt or cut.is_rough:
        grounds.append("a rough guide")
    hedge = f"by {', '.join(grounds)}, " if grounds else ""
    assumed = _assumed(built)
    claim = sentence(hedge + _claim(cut, assumed, unit, finding))
    notes = _request(cut, assumed), _through_note(built, unit), _chip_note(built, unit)
    return " ".join(filter(None, [claim, *notes]))


def _assumed(built: Built) -> list[str]:
    """The sizes that we chose for the choke, less one that was set at the bench since."""
    end = built.cut.circuit.end
    names = [name for name in built.cut.nouns if name in built.assumed]
    if isinstance(end, AdjustableEnd) and built.cut.changes.size is not None:
        return [name for name in names if name != end._adjusted.key]
    return names


def _claim(cut: Cut, assumed: list[str], unit: str, finding: str) -> str:
    """The verdict's main sentence, with the parts of any mend and the `assumed` sizes."""
    sizes = listed([_assumption(cut, name, unit) for name in assumed])
    finding = finding or _finding(cut, "works" if cut.unmended or assumed else "works as it is")
    if cut.unmended:
        claim = f"{with_its_mend(cut, unit)}, it {finding}"
        return f"{claim}. That is if the choke as built has {sizes}" if assumed else claim
    if assumed:
        return f"if the choke as built has {sizes}, it {finding}"
    return f"the choke as built {finding}"


def with_its_mend(cut: Cut, unit: str) -> str:
    """A mended choke's conditions and changes, as in "with the wire pressed down"."""
    parts, condition = ", and with ".join(changed_parts(cut, unit)), only_if(cut, unit)
    return f"{condition}, then with {parts}" if condition else f"with {parts}"


def fault(built: Built) -> str:
    """Names the choke's fault, such as "poorly matched"; "" if it has none."""
    cut = built.cut
    if not built.fails:
        return ""
    if cut.return_loss >= MATCHED:
        return "poorly isolated"
    return "nearly matched" if _is_nearly_matched(cut) else "poorly matched"


def _is_nearly_matched(cut: Cut) -> bool:
    """Whether the choke misses the match by little, and isolates enough."""
    return MATCHED - NEARLY <= cut.return_loss < MATCHED and not cut.isolates_poorly


def performance(cut: Cut) -> str:
    """A choke's figures, as in "24 dB of return loss and 33 dB of isolation"."""
    return_loss = f"{return_loss_text(cut)} of return loss"
    if cut.is_fed or (cut.takes_bias and not cut.works):
        return f"{return_loss} and {least_decibels(cut.least_isolation)} of isolation"
    if cut.isolates_poorly:
        return f"{return_loss}, but only while no supply is connected to its far end"
    return return_loss


def _finding(cut: Cut, success: str) -> str:
    """What the choke does, as in "is poorly matched, …". If it works, the verb is `success`."""
    if cut.works:
        return f"{success}, with {performance(cut)}"
    if _is_nearly_matched(cut) and not is_near_50_ohms(cut.through_z0):
        return f"is nearly matched, with {performance(cut)}"
    if _is_nearly_matched(cut):
        lost = -10 * math.log10(1 - 10 ** (-cut.return_loss / 10))
        return (
            f"is nearly matched, with {performance(cut)}. The mismatch loses only {lost:.2f} dB "
            "of the signal, so it may be left alone"
        )
    if cut.return_loss < MATCHED:
        return f"is poorly matched, with {performance(cut)}"
    return (
        f"is matched, with {return_loss_text(cut)} of return loss, but isolates by only "
        f"{least_decibels(cut.least_isolation)}"
    )


def return_loss_text(cut: Cut) -> str:
    """The return loss as in "24 dB", which claims no more than `DEEPEST_NULL`."""
    if cut.return_loss > DEEPEST_NULL:
        return f"over {DEEPEST_NULL} dB"
    return least_decibels(cut.return_loss)


def _assumption(cut: Cut, name: str, unit: str) -> str:
    """A phrase for one size that was assumed, as in "a stub radius of 3.00 mm"."""
    if name not in cut.figures(unit):
        return "a hole of just the wire's size"
    return cut.sizes(unit, [name])


def _through_note(built: Built, unit: str) -> str:
    """Sentences on a through line whose etched width was given, or that is not near 50 Ω."""
    cut, said = built.cut, []
    if built.has_etched_width:
        said.append(f"The through line is {length_figure(cut.circuit.width, unit, 3)} as etched.")
    if not is_near_50_ohms(cut.through_z0):
        ohms = f"{cut.through_z0:.0f} Ω"
        said.append(f"The return loss is against the through line's {ohms}, and not against 50 Ω.")
    return " ".join(said)


def _chip_note(built: Built, unit: str) -> str:
    """A sentence on the chip: the others that would do for a new one, or else its value.

    A chip that was not assumed may still be a default, which the user never saw.
    """
    cut, end = built.cut, built.cut.circuit.end
    if cut.changes.size is not None:
        others = values_that_work(cut, unit)
        return sentence(f"for the chip, {others}") if others else ""
    if isinstance(end, Capacitor) and end.capacitance and "capacitance" not in built.assumed:
        return f"The chip is taken to be {capacitance_text(end.capacitance)}."
    return ""


def _request(cut: Cut, assumed: list[str]) -> str:
    """A sentence that asks for the real values of the `assumed` sizes; "" if there are none."""
    if not assumed:
        return ""
    names = listed(["hole" if name == "hole" else cut.nouns[name] for name in assumed])
    return f"We chose that {names}: give the real {'one' if len(assumed) == 1 else 'ones'}."
