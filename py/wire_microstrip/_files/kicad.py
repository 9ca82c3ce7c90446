"""The layout as a footprint, in the format of KiCad 6, which later versions read."""

from collections.abc import Iterator

from .._choke.choke import Choke
from .._copper.outlines import Hole, Outline, Point, bounds, box, rectangle
from .artwork import Artwork, choke_artwork
from .header import file_text

_POUR_CLEARANCE = 4  # thicknesses, at which a pour speeds the wave by 0.4% at the most
_COURTYARD = 0.25e-3
_MASK_DAM = 0.2e-3
_BARE = '"F.Cu" "F.Mask"'
_KEEP_OUT = (
    "(tracks allowed) (vias allowed) (pads allowed) (copperpour not_allowed) (footprints allowed)"
)


def choke_kicad(choke: Choke, *, feed_side: str = "right") -> str:
    """A .kicad_mod. Pad 1 is the through line, 2 the far end and its feed or a via's hole, and 3 a
    capacitor's ground.
    """
    return kicad_text(choke_artwork(choke._cut, feed_side))


def kicad_text(artwork: Artwork) -> str:
    """`choke_kicad`, for any artwork. The origin is where the wire's axis meets the line's."""
    layout = artwork.layout.centred()
    artwork = artwork._replace(layout=layout)
    rows = [
        '(layer "F.Cu")',
        f'(descr "wire-microstrip: {artwork.title}; {"; ".join(artwork.inputs)}")',
        '(tags "wire bias choke microstrip")',
        f"(attr {'through_hole' if layout.end.hole else 'smd'})",
        *_texts(artwork),
        *_drawings(artwork),
        *_pads(artwork),
        _rule_area(artwork),
    ]
    start = f'(footprint "{artwork.name}" (version 20211014) (generator wire_microstrip)'
    return file_text([start, *(f"  {row}" for row in rows), ")"])


def _pads(artwork: Artwork) -> Iterator[str]:
    """All are bare, as they were computed, except the feed, along which solder must not run."""
    through, _, end = artwork.layout
    yield _pad(1, through)
    if end.hole and not end.ground:
        yield _plated(2, end.hole, end.pad)
    else:
        yield _pad(2, end.pad)
    if end.feed:
        left, top, right, bottom = bounds(end.feed)
        width = bottom - top
        # The router starts from the anchor, so that is the track's last square.
        x = right - width / 2 if right > -left else left + width / 2
        yield _custom_pad(2, end.feed, (x, top + width / 2), width, '"F.Cu"')
    if end.hole and end.ground:
        yield _pad(3, end.ground)
        yield _plated(3, end.hole, end.ground)


def _pad(number: int, outline: Outline) -> str:
    left, top, right, bottom = bounds(outline)
    if outline != box(left, top, right, bottom):
        # The anchor is copper too, so it is a dot well inside, towards a sector's rim.
        return _custom_pad(number, outline, (0, bottom - (bottom - top) / 4), 1e-5, _BARE)
    place = f"(at {_mm(0, (top + bottom) / 2)}) (size {_mm(right - left, bottom - top)})"
    return f'(pad "{number}" smd rect {place} (layers {_BARE}))'


def _custom_pad(number: int, outline: Outline, anchor: Point, size: float, layers: str) -> str:
    points = _points(tuple((x - anchor[0], y - anchor[1]) for x, y in outline))
    return (
        f'(pad "{number}" smd custom (at {_mm(*anchor)}) (size {_mm(size, size)}) (layers {layers})'
        "\n    (options (clearance outline) (anchor rect))"
        f"\n    (primitives (gr_poly {points} (width 0) (fill yes))))"
    )


def _plated(number: int, hole: Hole, copper: Outline) -> str:
    """It joins the plane with no thermal spokes, which would add inductance."""
    ring = 2 * bounds(copper)[2]
    place = f"(at {_mm(0, hole.y)}) (size {_mm(ring, ring)}) (drill {_mm(hole.diameter)})"
    return f'(pad "{number}" thru_hole circle {place} (layers *.Cu *.Mask) (zone_connect 2))'


def _drawings(artwork: Artwork) -> Iterator[str]:
    layout, line = artwork.layout, artwork.cut.analysis.line
    for part in filter(None, (layout.wire, layout.end.chip)):
        yield _polygon(part, "F.Fab", 0.05)
    yield _polygon(box(*layout.bounds(), margin=_COURTYARD), "F.CrtYd", 0.05)
    for land in layout.end.lands:
        yield _polygon(land, "F.Paste")
    # A wire that was computed on bare laminate must not lie on a mask.
    top, bottom = bounds(layout.through)[3] + _MASK_DAM, bounds(layout.end.pad)[1] - _MASK_DAM
    if not line.mask and top < bottom:
        yield _polygon(rectangle(line.diameter + 4 * line.thickness, top, bottom), "F.Mask")


def _polygon(outline: Outline, layer: str, pen: float = 0) -> str:
    fill = "none" if pen else "solid"
    return f'(fp_poly {_points(outline)} (layer "{layer}") (width {pen:g}) (fill {fill}))'


def _texts(artwork: Artwork) -> Iterator[str]:
    """In a column under the far end."""
    bottom = artwork.layout.bounds()[3]

    def text(kind: str, words: str, layer: str, below: float, size: float) -> str:
        font = f"(effects (font (size {size:g} {size:g}) (thickness {0.15 * size:g})))"
        place = f'(at {_mm(0, bottom + below / 1e3)}) (layer "{layer}")'
        return f'(fp_text {kind} "{words}" {place} {font})'

    yield text("reference", "REF**", "F.SilkS", 1.3, 1)
    yield text("value", artwork.name, "F.Fab", 2.6, 0.6)
    for row, words in enumerate(artwork.parts):
        yield text("user", words, "F.Fab", 3.6 + row, 0.6)


def _rule_area(artwork: Artwork) -> str:
    through, wire, end = artwork.layout
    margin = _POUR_CLEARANCE * artwork.cut.analysis.line.thickness
    outline = box(*bounds(through, wire, end.pad, end.ground), margin=margin)
    return (
        '(zone (net 0) (net_name "") (layer "F.Cu") (name "no pour near the wire") (hatch edge 0.5)'
        f"\n    (connect_pads (clearance 0)) (min_thickness 0.25)\n    (keepout {_KEEP_OUT})"
        f"\n    (fill (thermal_gap 0.5) (thermal_bridge_width 0.5))"
        f"\n    (polygon {_points(outline)}))"
    )


def _points(outline: Outline) -> str:
    return f"(pts {' '.join(f'(xy {_mm(*point)})' for point in outline)})"


def _mm(*metres: float) -> str:
    return " ".join(f"{1e3 * each:z.6f}".rstrip("0").rstrip(".") for each in metres)
