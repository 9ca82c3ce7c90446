"""The copper and its holes as a DXF of AutoCAD 2000, the first version that states its unit."""

import textwrap
from collections.abc import Iterable, Iterator, Sequence
from itertools import count

from .._choke.choke import Choke
from .._copper.layout import Layout
from .artwork import Artwork, choke_artwork
from .header import file_text

Tag = tuple[int, object]
Tags = Iterator[Tag]

_MILLIMETRES = 4
_LONGEST_TEXT = 255  # by Autodesk's reference
_SPACES = {"*Model_Space": "A", "*Paper_Space": "B"}  # and their handles
_ROOT, _GROUPS, _PLOT_STYLES, _NORMAL, _FIRST_FREE = "C", "D", "E", "F", 0x10
_PLAIN = (70, 0)
_SOLID = _PLAIN, (3, ""), (72, 65), (73, 0), (40, 0)
_FONT = _PLAIN, (40, 0), (41, 1), (50, 0), (71, 0), (42, 2.5), (3, "txt"), (4, "")
# AutoCAD asks for every table, for these entries, and for a plot style on each layer.
# By kind: the entries' class, and their tags by name.
_TABLES: dict[str, tuple[str, dict[str, Sequence[Tag]]]] = {
    "VPORT": ("", {}),
    "LTYPE": ("Linetype", dict.fromkeys(("ByBlock", "ByLayer", "Continuous"), _SOLID)),
    "LAYER": (
        "Layer",
        {
            name: (_PLAIN, (62, colour), (6, "Continuous"), (370, -3), (390, _NORMAL))
            for name, colour in {"0": 7, "COPPER": 1, "HOLES": 5}.items()
        },
    ),
    "STYLE": ("TextStyle", {"Standard": _FONT}),
    "VIEW": ("", {}),
    "UCS": ("", {}),
    "APPID": ("RegApp", {"ACAD": [_PLAIN]}),
    "DIMSTYLE": ("DimStyle", {"Standard": [_PLAIN]}),
    "BLOCK_RECORD": ("Block", dict.fromkeys(_SPACES, ())),
}
_CLASSES = {
    "ACDBDICTIONARYWDFLT": "AcDbDictionaryWithDefault",
    "ACDBPLACEHOLDER": "AcDbPlaceHolder",
}


def choke_dxf(choke: Choke, *, feed_side: str = "right") -> str:
    """Writes a choke's copper in millimetres: closed polylines on COPPER, and circles on HOLES.

    Args:
        choke: a `Choke` with a real far end.
        feed_side: where its bias track leaves, "right" or "left", with the through line on top.

    Returns:
        The text of a .dxf file.

    Raises:
        InputError: for the ideal end, which has no layout, or for another side.

    Example:
        >>> import wire_microstrip as wm
        >>> line = wm.Line(diameter="30 AWG", thickness="20 mil", er=3.55, foil="1 oz")
        >>> choke = wm.design_choke(line, "10.368 GHz", end=wm.RadialStub(feed="0.25 mm"))
        >>> wm.choke_dxf(choke).count("LWPOLYLINE")
        2
    """
    return dxf_text(choke_artwork(choke._cut, choke._built, feed_side))


def dxf_text(artwork: Artwork) -> str:
    """The DXF of any artwork. The origin is where the wire's axis meets the through line's."""
    handles = (f"{number:X}" for number in count(_FIRST_FREE))
    sections: dict[str, Iterable[Tag]] = {
        "CLASSES": _classes(),
        "TABLES": list(_tables(handles)),
        "BLOCKS": list(_blocks(handles)),
        "ENTITIES": list(_entities(artwork.layout.centred(), handles)),
        "OBJECTS": _objects(),
    }
    header = (9, "$ACADVER"), (1, "AC1015"), (9, "$HANDSEED"), (5, next(handles))
    units = (9, "$INSUNITS"), (70, _MILLIMETRES), (9, "$MEASUREMENT"), (70, 1)
    notes = f"wire-microstrip: {artwork.title}", *artwork.inputs
    tags: list[Tag] = [(999, row) for text in notes for row in textwrap.wrap(text, _LONGEST_TEXT)]
    for name, content in {"HEADER": (*header, *units), **sections}.items():
        tags += (0, "SECTION"), (2, name), *content, (0, "ENDSEC")
    return file_text([f"{code:3}\n{value}" for code, value in (*tags, (0, "EOF"))])


def _entities(layout: Layout, handles: Iterator[str]) -> Tags:
    """Yields the tags of the copper and the hole, with y turned over to run up the sheet."""
    for outline in layout.copper:
        yield from _entity("LWPOLYLINE", next(handles), "COPPER", "AcDbPolyline")
        yield from ((90, len(outline)), (70, 1))
        for x, y in outline:
            yield from ((10, _mm(x)), (20, _mm(-y)))
    hole = layout.end.hole
    if hole:
        yield from _entity("CIRCLE", next(handles), "HOLES", "AcDbCircle")
        yield from ((10, 0), (20, _mm(-hole.y)), (30, 0), (40, _mm(hole.diameter / 2)))


def _entity(kind: str, handle: str, layer: str, subclass: str, owner: str = "A") -> Tags:
    yield from ((0, kind), (5, handle), (330, owner), (100, "AcDbEntity"))
    if owner == _SPACES["*Paper_Space"]:
        yield 67, 1
    yield from ((8, layer), (100, subclass))


def _classes() -> Tags:
    for name, subclass in _CLASSES.items():
        yield from ((0, "CLASS"), (1, name), (2, subclass), (3, "ObjectDBX Classes"))
        yield from ((90, 0), (280, 0), (281, 0))


def _tables(handles: Iterator[str]) -> Tags:
    for kind, (subclass, names) in _TABLES.items():
        table, is_style = next(handles), kind == "DIMSTYLE"
        yield from ((0, "TABLE"), (2, kind), (5, table), (330, 0), (100, "AcDbSymbolTable"))
        yield 70, len(names)
        if is_style:
            yield 100, "AcDbDimStyleTable"
        for name, tags in names.items():
            handle_code = 105 if is_style else 5
            yield from ((0, kind), (handle_code, _SPACES.get(name) or next(handles)))
            yield from ((330, table), (100, "AcDbSymbolTableRecord"))
            yield from ((100, f"AcDb{subclass}TableRecord"), (2, name), *tags)
        yield 0, "ENDTAB"


def _blocks(handles: Iterator[str]) -> Tags:
    for name, owner in _SPACES.items():
        yield from _entity("BLOCK", next(handles), "0", "AcDbBlockBegin", owner)
        yield from ((2, name), (70, 0), (10, 0), (20, 0), (30, 0), (3, name), (1, ""))
        yield from _entity("ENDBLK", next(handles), "0", "AcDbBlockEnd", owner)


def _objects() -> Tags:
    yield from _dictionary(_ROOT, "0", ACAD_GROUP=_GROUPS, ACAD_PLOTSTYLENAME=_PLOT_STYLES)
    yield from _dictionary(_GROUPS, _ROOT)
    yield from _dictionary(_PLOT_STYLES, _ROOT, "ACDBDICTIONARYWDFLT", Normal=_NORMAL)
    yield from ((100, "AcDbDictionaryWithDefault"), (340, _NORMAL))
    yield from ((0, "ACDBPLACEHOLDER"), (5, _NORMAL), (330, _PLOT_STYLES))


def _dictionary(handle: str, owner: str, kind: str = "DICTIONARY", **entries: str) -> Tags:
    yield from ((0, kind), (5, handle), (330, owner), (100, "AcDbDictionary"), (281, 1))
    for name, entry in entries.items():
        yield from ((3, name), (350, entry))


def _mm(metres: float) -> str:
    return f"{1e3 * metres:z.6f}"
