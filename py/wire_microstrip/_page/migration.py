"""Opens the links and saved pages of earlier releases, where they hold what is now refused.

In 3f1e538 a field could read "0.1 mm (was 0)": what it is now, and what the board was designed
with. In 1071f21 any value could end in a question mark.
"""

import contextlib

from .._choke.bow import bow_depth
from .._copper.board import Board
from .._copper.through import read_through
from .._errors import InputError
from .._text.formatting import length_text
from .bench_fields import ETCHED_WIDTH
from .form import BENCH, STILL_OPEN, Form, FormError, NewTexts

_OF_THE_WIRE = ("diameter", "coat", "coat_er", "gap")


def migrated(form: Form) -> NewTexts:
    """Answers with the texts that say the same in today's format."""
    texts = {
        name: form.texts[name].rstrip(f" {STILL_OPEN}")
        for name in form.quantities()
        if form.texts[name].rstrip().endswith(STILL_OPEN) and not form.is_marked(name)
    }
    return {"texts": texts | _mends_apart(form.with_inputs(texts))}


def _mends_apart(form: Form) -> dict[str, str]:
    """The texts that give each "(was …)" to the board, and each mend its own field."""
    now, earlier = {}, {}
    for name in (*_OF_THE_WIRE, "through_z0", "built_length"):
        text, mark, before = form.texts[name].rstrip().partition(" (was ")
        if mark and before.endswith(")"):
            now[name], earlier[name] = text, before.removesuffix(")")
    mended, designed = form.with_inputs(now), form.with_inputs(earlier)
    texts = {}
    if "coat" in now:  # a gap that was not marked held for the new wire too
        texts["bench_gap"] = mended.with_its_unit("gap") or "0"
    for name in earlier.keys() & _OF_THE_WIRE:
        texts[name] = designed.with_its_unit(name)
        texts[BENCH + name] = mended.with_its_unit(name) or "0"
    # A text that was refused then is left as it is, and is refused now.
    if "through_z0" in earlier:
        with contextlib.suppress(InputError, FormError):
            texts |= _through_line(mended, designed)
    if "built_length" in earlier:
        with contextlib.suppress(InputError, FormError):
            texts |= _bow(mended, designed)
    return texts


def _through_line(mended: Form, designed: Form) -> dict[str, str]:
    """The texts for the through line's designed ohms and its etched width.

    A fit left the etched strip's new ohms in the field, and the width follows from those.
    """
    line, _ = designed.design()
    width = Board(line).width_for(read_through(mended.texts["through_z0"]).z0_on(line))
    return {
        "through_z0": designed.texts["through_z0"],
        ETCHED_WIDTH: length_text(width, designed.unit, 5),
    }


def _bow(mended: Form, designed: Form) -> dict[str, str]:
    """The texts for the spacing and the bow's depth; none if the lengths make no bow.

    A bow left the wire's length in the spacing's field, and the depth follows from that.
    """
    spacing, wire_length = designed.value("built_length"), mended.value("built_length")
    if not spacing < wire_length < 2 * spacing:
        return {}
    return {
        "built_length": designed.with_its_unit("built_length"),
        "bench_bow": length_text(bow_depth(spacing, wire_length), designed.unit),
    }
