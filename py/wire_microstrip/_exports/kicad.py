"""The layout as a footprint, in the format of KiCad 6, which later versions read."""

from collections.abc import Iterator

from .._choke.choke import Choke
from .._copper.outlines import Hole, Outline, Point, bounds, box, rectangle
from .artwork import Artwork, choke_artwork
from .header import file_text
from .rule_areas import bias_point, no_pour, no_tracks, wire_lane

_COURTYARD = 0.25e-3
_MASK_DAM = 0.2e-3


def choke_kicad(choke: Choke, *, feed_side: str = "right") -> str:
    """Writes a choke's footprint.

    Pad 1 is the through line, 2 the far end with its feed or hole, and 3 a capacitor's ground.

    Args:
        choke: a `Choke` with a real far end.
        feed_side: where its bias track leaves, "right" or "left", with the through line on top.

    Returns:
        The text of a .kicad_mod file.

    Raises:
        InputError: for the ideal end, which has no layout, or for another side.

    Example:
        >>> import wire_microstrip as wm
        >>> line = wm.Line(diameter="30 AWG", thickness="20 mil", er=3.55, foil="1 oz")
        >>> choke = wm.design_choke(line, "10.368 GHz", end=wm.RadialStub(feed="0.25 mm"))
        >>> wm.choke_kicad(choke, feed_side="left").split()[1]
        '"wire-choke-10.368GHz-radial-left-5.14mm"'
    """
    return kicad_text(choke_artwork(choke._cut, choke._built, feed_side))


def kicad_text(artwork: Artwork) -> str:
    """The footprint of any artwork. Its origin is where the wire's axis meets the line's."""
    layout = artwork.layout.centred()
    artwork = artwork._replace(layout=layout)
    rows = [
        '(layer "F.Cu")',
        f'(descr "wire-microstrip: {artwork.title}; {"; ".join(artwork.inputs)}")',
        '(tags "wire bias choke microstrip")',
        f"(attr {'through_hole' if layout.end.hole else 'smd'} exclude_from_pos_files)",
        *_texts(artwork),
        *_drawings(artwork),
        *_pads(artwork),
        *_rule_areas(artwork),
    ]
    start = f'(footprint "{artwork.name}" (version 20211014) (generator wire_microstrip)'
    return file_text([start, *(f"  {row}" for row in rows), ")"])


def _pads(artwork: Artwork) -> Iterator[str]:
    """Yields the footprint's pads.

    The far end is one pad with its feed, so that the router starts from the feed's end.
    """
    layout = artwork.layout
    through, _, end = layout
    yield _rectangular(1, through, '"F.Cu" "F.Mask"')
    if end.hole and not end.ground:
        yield _plated(2, end.hole, end.pad, "*.Cu *.Mask")
    else:
        yield _custom(2, end.fed_pad, *bias_point(layout, artwork.cut.analysis.line))
    if end.hole and end.ground:
        yield _rectangular(3, end.ground, '"F.Cu"')
        yield _plated(3, end.hole, end.ground, "*.Cu")  # under the mask, so that it wicks no solder


def _rectangular(number: int, outline: Outline, layers: str) -> str:
    left, top, right, bottom = bounds(outline)
    place = f"(at {_mm(0, (top + bottom) / 2)}) (size {_mm(right - left, bottom - top)})"
    return f'(pad "{number}" smd rect {place} (layers {layers}))'


def _custom(number: int, outline: Outline, anchor: Point, size: float) -> str:
    points = _points(tuple((x - anchor[0], y - anchor[1]) for x, y in outline))
    return (
        f'(pad "{number}" smd custom (at {_mm(*anchor)}) (size {_mm(size, size)}) (layers "F.Cu")'
        "\n    (options (clearance outline) (anchor rect))"
        f"\n    (primitives (gr_poly {points} (width 0) (fill yes))))"
    )


def _plated(number: int, hole: Hole, copper: Outline, layers: str) -> str:
    """A plated hole's pad. It joins the plane with no thermal spokes, which add inductance."""
    ring = 2 * bounds(copper)[2]
    place = f"(at {_mm(0, hole.y)}) (size {_mm(ring, ring)}) (drill {_mm(hole.diameter)})"
    return f'(pad "{number}" thru_hole circle {place} (layers {layers}) (zone_connect 2))'


def _drawings(artwork: Artwork) -> Iterator[str]:
    layout = artwork.layout
    for part in filter(None, (layout.wire, layout.end.chip)):
        yield _polygon(part, "F.Fab", 0.05)
    yield _polygon(box(*layout.bounds(), margin=_COURTYARD), "F.CrtYd", 0.05)
    yield from (_polygon(land, "F.Paste") for land in layout.end.lands)
    yield from (_polygon(opening, "F.Mask") for opening in _mask_openings(artwork))


def _mask_openings(artwork: Artwork) -> Iterator[Outline]:
    """Yields the outlines that are kept free of solder mask.

    The far end is bare, as it was computed, but solder must not run along its feed.
    """
    (through, _, end), line = artwork.layout, artwork.cut.analysis.line
    if artwork.cut.takes_bias:
        yield from (end.pad, *end.lands[1:])
    # A wire that was computed on bare laminate must not lie on a mask.
    top, bottom = bounds(through)[3] + _MASK_DAM, bounds(end.pad)[1] - _MASK_DAM
    if not line.mask and top < bottom:
        yield rectangle(wire_lane(line), top, bottom)


def _polygon(outline: Outline, layer: str, pen: float = 0) -> str:
    fill = "none" if pen else "solid"
    return f'(fp_poly {_points(outline)} (layer "{layer}") (width {pen:g}) (fill {fill}))'


def _texts(artwork: Artwork) -> Iterator[str]:
    """Yields the reference, the value and the notes, in a column under the far end."""
    bottom = artwork.layout.bounds()[3]

    def text(kind: str, words: str, layer: str, below: float, size: float) -> str:
        font = f"(effects (font (size {size:g} {size:g}) (thickness {0.15 * size:g})))"
        place = f'(at {_mm(0, bottom + below / 1e3)}) (layer "{layer}")'
        return f'(fp_text {kind} "{words}" {place} {font})'

    yield text("reference", "REF**", "F.SilkS", 1.3, 1)
    yield text("value", artwork.name, "F.Fab", 2.6, 0.6)
    for row, words in enumerate(artwork.notes):
        yield text("user", words, "F.Fab", 3.6 + row, 0.6)


def _rule_areas(artwork: Artwork) -> Iterator[str]:
    """Yields the areas that keep pours, tracks and vias away from the choke.

    Tracks are kept off the back too, where they would cut the ground plane.
    """
    layout, line = artwork.layout, artwork.cut.analysis.line
    around = no_pour(layout, line)
    yield _rule_area("no pour near the wire", '(layer "F.Cu")', around, forbidden={"copperpour"})
    for outline in no_tracks(layout, line, takes_bias=artwork.cut.takes_bias):
        name = "no tracks or vias at the choke"
        yield _rule_area(name, "(layers F&B.Cu)", outline, forbidden={"tracks", "vias"})


def _rule_area(name: str, layers: str, outline: Outline, forbidden: set[str]) -> str:
    rules = " ".join(
        f"({kind} not_allowed)" if kind in forbidden else f"({kind} allowed)"
        for kind in ("tracks", "vias", "pads", "copperpour", "footprints")
    )
    return (
        f'(zone (net 0) (net_name "") {layers} (name "{name}") (hatch edge 0.5)'
        f"\n    (connect_pads (clearance 0)) (min_thickness 0.25)\n    (keepout {rules})"
        f"\n    (fill (thermal_gap 0.5) (thermal_bridge_width 0.5))"
        f"\n    (polygon {_points(outline)}))"
    )


def _points(outline: Outline) -> str:
    return f"(pts {' '.join(f'(xy {_mm(*point)})' for point in outline)})"


def _mm(*metres: float) -> str:
    return " ".join(f"{1e3 * each:z.6f}".rstrip("0").rstrip(".") for each in metres)
