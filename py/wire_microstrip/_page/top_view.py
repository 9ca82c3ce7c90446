"""The choke from above, with its dimensions, for the page to draw."""

from typing import TypedDict

from .._choke.cut import Cut
from .._choke.layout import Outline, lay_out
from .._copper.capacitor import Capacitor
from .._copper.open_stub import OpenStub
from .._copper.radial_stub import RadialStub
from .._copper.via import Via
from .._text.formatting import length_figure


class Span(TypedDict):
    """A dimension along the wire, from `start` to `stop`."""

    name: str
    size: str
    start: float
    stop: float


class TopView(TypedDict):
    """In metres, as in `Layout`. `spans` are in order from the through line to the far end."""

    bounds: list[float]
    copper: list[list[list[float]]]
    wire: list[list[float]]
    chip: list[list[float]]
    holes: list[list[float]]
    diameter: float
    spans: list[Span]
    end: str
    caption: str


def top_view(cut: Cut, unit: str) -> TopView:
    """The ideal choke's through line may be of any impedance, and is drawn as one of 50 Ω."""
    end, tip = cut.circuit.end, cut.length
    layout = lay_out(cut if end else cut._replace(through_z0=50))

    def size(metres: float) -> str:
        return length_figure(metres, unit, 3)

    def span(name: str, start: float, stop: float) -> Span:
        return {"name": name, "size": size(stop - start), "start": start, "stop": stop}

    spans = [span("width", -cut.circuit.width, 0)] if end else []
    spans.append(span("length", 0, tip))
    near, far = cut.circuit.overlaps
    label, to = "perfect short", "the short"
    if isinstance(end, Via):
        label, to = "via to ground", "the centre of the hole"
    elif isinstance(end, RadialStub) and end.radius:
        spans.append(span("radius", tip, tip + end.radius))
        label, to = f"{end.angle:g}° radial stub", "the apex, where the bias is fed"
    elif isinstance(end, OpenStub) and end.width and end.length:
        spans.append(span("stub", tip, tip + end.length))
        label, to = f"stub, {size(end.width)} wide", "the stub's edge, where the bias is fed"
    elif isinstance(end, Capacitor):
        label, to = "chip, and via", "the pad's edge, where the bias is fed"
    caption = f"To scale. The length runs from the strip's edge to {to}."
    if near:
        caption += f" The wire overlaps the strip by {size(near)}"
        caption += f", and the end by {size(far)}." if far else "."
    return {
        "bounds": list(layout.bounds()),
        "copper": list(map(_points, layout.copper)),
        "wire": _points(layout.wire),
        "chip": _points(layout.chip),
        "holes": _points(layout.holes),
        "diameter": cut.analysis.line.diameter,
        "spans": spans,
        "end": label,
        "caption": caption,
    }


def _points(outline: Outline) -> list[list[float]]:
    return list(map(list, outline))
