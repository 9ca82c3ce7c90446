"""The instructions that make one choke into another at the bench, on the same copper."""

from ..._copper.end import AdjustableEnd
from ..._line import lies_straight
from ..._text.formatting import length_text
from ..bow import LEVEL_WITH_THE_FOIL
from ..current import bias_limit
from ..cut import Cut
from .changes import changes_between
from .wires import Wire


def steps_between(before: Cut, after: Cut, unit: str) -> list[str]:
    """The instructions that make `before` into `after`, such as "press the wire down".

    A change to the far end comes first. A new piece of wire is always told how to lie, since the
    figures depend on that.
    """
    changes, end, steps = changes_between(before, after), before.circuit.end, []
    if isinstance(end, AdjustableEnd) and changes.size is not None:
        steps.append(end._how_to_change(changes.size, unit))
    needs_a_new_piece = changes.wire is not None or changes.bow is not None
    if needs_a_new_piece:
        piece = after.piece_text(unit)
        steps.append(f"fit {_new_wire(before, after, unit)}, cut to {piece}")
        if after.bow:
            steps.append(f"bow it {length_text(after.bow, unit, 3)} sideways")
    if needs_a_new_piece or changes.gap is not None:
        steps.append(_new_gap(before, after, unit))
    return steps


def steps_in_turn(before: Cut, after: Cut, unit: str) -> str:
    """The steps from `before` to `after` as one phrase."""
    return ", then ".join(steps_between(before, after, unit))


def what_to_do(before: Cut, after: Cut, unit: str) -> str:
    """The steps from `before` to `after` as one phrase, led by any `bias_condition`."""
    steps = steps_in_turn(before, after, unit)
    condition = bias_condition(after)
    return f"if {condition}, {steps}" if condition else steps


def bias_condition(cut: Cut) -> str:
    """A condition such as "the bias is under 0.20 A" if a mend thinned the wire; else "".

    We do not know the bias, and the first wire may have been chosen to carry it.
    """
    if cut.analysis.line.diameter >= cut.as_built.analysis.line.diameter * (1 - 1e-9):
        return ""
    return bias_limit(cut.circuit)


def _new_wire(before: Cut, after: Cut, unit: str) -> str:
    """A phrase for the wire to fit, as in "a thinner wire, 38 AWG bare"."""
    old, new = Wire.of(before.analysis.line), Wire.of(after.analysis.line)
    if new.is_same(old):
        return "a longer wire" if after.bow > before.bow else "a shorter wire"
    if new.diameter == old.diameter:
        return f"another wire, {new.name(unit)}"
    return f"a {'thinner' if new.diameter < old.diameter else 'thicker'} wire, {new.name(unit)}"


def _new_gap(before: Cut, after: Cut, unit: str) -> str:
    """The instruction that gives the wire its new gap, as in "press the wire down"."""
    line = after.analysis.line
    if not line.gap:
        return "press the wire down"
    if lies_straight(line):
        return f"lay the wire {LEVEL_WITH_THE_FOIL if after.bow else 'straight across the foil'}"
    is_new = not Wire.of(line).is_same(Wire.of(before.analysis.line)) or after.bow != before.bow
    verb = "raise" if is_new or line.gap > before.analysis.line.gap else "lower"
    gap = length_text(line.gap, unit)
    return f"{verb} the wire to a gap of {gap} (of air: use a shim, then take it out)"
