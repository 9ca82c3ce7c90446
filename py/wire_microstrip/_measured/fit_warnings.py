"""The warnings of a fit, each with advice on the likeliest cause."""

import math
from enum import Enum, auto

from .._choke.range import untested
from .choice import Choice
from .coarseness import sweep_is_to_blame
from .notches import Notch
from .order import Reading
from .piece import Model
from .screening import evenly_spaced

_MOST_ER_CHANGE = 0.2


class Suspect(Enum):
    """What is likeliest to be wrong, if the notches do not suit the design."""

    SWEEP = auto()  # it has too few points
    LENGTH = auto()  # which moves all the notches together
    WIRE = auto()  # or its joints


_ON_DISAGREEMENT = {
    Suspect.SWEEP: "",  # its advice is given once for all the warnings
    Suspect.LENGTH: " Check the length, and that the wire lies evenly.",
    Suspect.WIRE: " They are unevenly spaced, so check the joints, and that the wire lies evenly.",
}


def suspect_for(seen: Choice | float, notches: list[Notch], best: Reading, model: Model) -> Suspect:
    """What to blame if these notches, numbered as in `best`, give cause for a warning."""
    if isinstance(seen, Choice) and sweep_is_to_blame(seen.trace, notches, model):
        return Suspect.SWEEP
    if not best.faults or evenly_spaced(notches, model):
        return Suspect.LENGTH
    return Suspect.WIRE


def numbering_warnings(best: Reading, rivals: list[Reading], suspect: Suspect) -> list[str]:
    """Warnings for notches that can be counted another way, disagree, or are far off."""
    found = []
    if rivals:
        other = best.slowing / rivals[0].slowing - 1
        found.append(
            "It is unclear which notch is which: counted another way, the wave is "
            f"{abs(other):.0%} {'faster' if other > 0 else 'slower'}. "
            "Measure the lowest notch, or several."
        )
    if best.faults:
        counts = {"out of place": best.stray, "missing": best.missing}
        faults = " and ".join(f"{count} {what}" for what, count in counts.items() if count)
        advice = _ON_DISAGREEMENT[suspect]
        found.append(f"The notches disagree, with {faults}: no one line explains them.{advice}")
    if best.is_far_off:
        check = " Check the length and its unit." if suspect is Suspect.LENGTH else ""
        found.append(f"The wave is over a quarter off the designed one.{check}")
    return found


def one_notch_warnings(seen: Choice | float) -> list[str]:
    """A warning if a second-best trace was used on the strength of one notch.

    Many things have one dip or peak. Only a row of them shows that a trace is the piece's.
    """
    if not isinstance(seen, Choice) or not seen.second_best or len(seen.notches) > 1:
        return []
    name, saved_as = seen.trace.name, seen.trace.saved_as
    if name == saved_as:
        doubt = f"{name} was used, since another trace does not look like the piece"
    else:
        doubt = f"The file's {saved_as} was read as {name}"
    return [f"{doubt}, but only one notch bears that out. Check that it is the right file."]


def unexplained_warning(left: float, vf: float, vary: str, suspect: Suspect) -> str:
    """The warning that no gap or εr fits, where the nearest misses by the share `left`."""
    name = "gap" if vary == "gap" else "permittivity"
    way = "slow" if left < 0 else "fast"
    advice = " Check the length." if suspect is Suspect.LENGTH else ""
    if suspect is Suspect.LENGTH and vary == "gap" and left < 0:
        advice += (
            " Then fit the permittivity instead, or add a mask or insulation that is left out."
        )
    return (
        f"No {name} can explain a wave that {way}, with a velocity factor of {vf:.2f}: the nearest "
        f"is {abs(left):.1%} off.{advice}"
    )


def laminate_warnings(designed: float, found: float, suspect: Suspect) -> list[str]:
    """A warning if the εr that was found is further from the design than a laminate varies."""
    if abs(math.log(found / designed)) < _MOST_ER_CHANGE:
        return []
    advice = ""
    if suspect is Suspect.LENGTH:
        advice = " Check the length and the laminate, or find the gap instead."
    return [
        f"A permittivity of {found:.3g} for {designed:.3g} is more than a laminate varies.{advice}"
    ]


def range_warnings(model: Model, frequencies: list[float]) -> list[str]:
    """Warnings for a piece outside the range in which its ends or its field were checked."""
    found = []
    # A choke's notch is near twice the frequency by which its range is given.
    outside = untested(
        model.circuit, model.through_z0, frequencies[-1] / 2, model.build.wire_length
    )
    if outside:
        found.append(f"The piece's ends are outside their checked range: {'; '.join(outside)}.")
    fields = model.with_line(model.line, frequencies).fields
    if reasons := [field.reason for field in fields if field.reason]:
        found.append(f"The fit is by the static solution only: {reasons[0]}.")
    return found
