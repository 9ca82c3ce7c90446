"""The choke from above, with its dimensions, for the page to draw."""

from typing import TypedDict

from .._choke.cut import Cut
from .._copper.outlines import Outline, bounds
from .._exports.artwork import hole_doubt
from .._text.formatting import length_figure


class Span(TypedDict):
    """A dimension along the wire, from `start` to `stop`."""

    name: str
    size: str
    start: float
    stop: float


class TopView(TypedDict):
    """In metres, as in `Layout`. `spans` are in order from the through line to the far end.
    `lands` are the bounds of a chip's copper, to enlarge; a hole is [y, diameter].
    """

    bounds: list[float]
    lands: list[float] | None
    copper: list[list[list[float]]]
    wire: list[list[float]]
    chip: list[list[float]]
    holes: list[list[float]]
    spans: list[Span]
    end: str
    caption: str


def top_view(cut: Cut, unit: str, feed_side: str) -> TopView:
    """With sizes in `unit`."""
    end, layout = cut.circuit.end, cut.layout.with_feed_on(feed_side)

    def size(metres: float) -> str:
        return length_figure(metres, unit, 3)

    def span(name: str, start: float, stop: float) -> Span:
        return {"name": name, "size": size(stop - start), "start": start, "stop": stop}

    spans = [span("width", -cut.circuit.width, 0)] if end else []
    spans += (
        span("spacing" if end else "length", 0, cut.spacing),
        *(span(*each) for each in layout.end.spans),
    )
    near, far = cut.circuit.overlaps
    label = end._label(unit) if end else "perfect short"
    caption = "The choke as built, to scale." if cut.is_built else "To scale."
    if near:
        caption += f" The wire overlaps the strip by {size(near)}"
        caption += f", and the end by {size(far)}." if far else "."
    if hole := layout.end.hole:
        doubt = hole_doubt(cut)
        caption += f" The hole is {size(hole.diameter)}{doubt and f', {doubt}'}."
    return {
        "bounds": list(layout.bounds()),
        "lands": list(bounds(layout.end.pad, layout.end.ground)) if layout.end.chip else None,
        "copper": list(map(_points, layout.copper)),
        "wire": _points(layout.wire),
        "chip": _points(layout.end.chip),
        "holes": [list(hole)] if hole else [],
        "spans": spans,
        "end": label,
        "caption": caption,
    }


def _points(outline: Outline) -> list[list[float]]:
    return list(map(list, outline))
