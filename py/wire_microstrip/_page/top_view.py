"""The choke from above, with its dimensions, for the page to draw."""

from typing import TypedDict

from .._choke.conditions import conditions
from .._choke.cut import Cut
from .._copper.outlines import Hole, Outline, bounds, mirrored
from .._exports.artwork import hole_doubt
from .._text.formatting import length_figure, length_text


class Span(TypedDict):
    """A dimension along the wire, from `start` to `stop`."""

    name: str
    size: str
    start: float
    stop: float


class TopView(TypedDict):
    """The choke's outlines and dimensions from above, in metres, as in `Layout`.

    `spans` are in order from the through line to the far end. `lands` are the bounds of a chip's
    copper, to enlarge; a hole is [y, diameter]. `rooms` are the areas that a mend needs bare.
    """

    bounds: list[float]
    lands: list[float] | None
    copper: list[list[list[float]]]
    wire: list[list[float]]
    chip: list[list[float]]
    holes: list[list[float]]
    rooms: list[list[list[float]]]
    spans: list[Span]
    end: str
    caption: str


def top_view(cut: Cut, unit: str, feed_side: str) -> TopView:
    """The drawing of a choke from above, with its dimensions written in `unit`."""
    end, layout = cut.circuit.end, cut.layout.with_feed_on(feed_side)

    def span(name: str, start: float, stop: float, digits: int = 3) -> Span:
        size = length_figure(stop - start, unit, digits)
        return {"name": name, "size": size, "start": start, "stop": stop}

    spans = [span("width", -cut.circuit.width, 0)] if end else []
    spans += (
        span("spacing" if end else "length", 0, cut.spacing, cut.digits(unit)),
        *(span(*each) for each in layout.end.spans),
    )
    hole = layout.end.hole
    rooms = [each.room for each in conditions(cut) if each.room]
    if feed_side == "left":
        rooms = list(map(mirrored, rooms))
    return {
        "bounds": list(bounds(*layout.copper, layout.wire, *rooms)),
        "lands": list(bounds(layout.end.pad, layout.end.ground)) if layout.end.chip else None,
        "copper": list(map(_points, layout.copper)),
        "wire": _points(layout.wire),
        "chip": _points(layout.end.chip),
        "holes": [list(hole)] if hole else [],
        "rooms": list(map(_points, rooms)),
        "spans": spans,
        "end": end._label(unit) if end else "perfect short",
        "caption": _caption(cut, hole, unit, has_rooms=bool(rooms)),
    }


def _caption(cut: Cut, hole: Hole | None, unit: str, *, has_rooms: bool) -> str:
    sentences = [f"The choke {cut.state}, to scale." if cut.is_built else "To scale."]
    if cut.bow:
        depth = length_text(cut.bow, unit, 3)
        sentences.append(f"The bow is {depth} deep, and may go to the other side if that is bare.")
    if has_rooms:
        sentences.append("No other copper may be inside the dashes.")
    near, far = cut.circuit.overlaps
    if near:
        on_the_end = f", and the end by {length_figure(far, unit, 3)}" if far else ""
        sentences.append(
            f"The wire overlaps the strip by {length_figure(near, unit, 3)}{on_the_end}."
        )
    if hole:
        size, doubt = length_figure(hole.diameter, unit, 3), hole_doubt(cut)
        sentences.append(f"The hole is {size}, {doubt}." if doubt else f"The hole is {size}.")
    return " ".join(sentences)


def _points(outline: Outline) -> list[list[float]]:
    return list(map(list, outline))
