"""The copper and its holes as a DXF of AutoCAD 2000, the first version that states its unit."""

from collections.abc import Iterable, Iterator
from itertools import count

from .._choke.choke import Choke
from .._copper.layout import Layout
from .artwork import Artwork, choke_artwork
from .header import file_text

Tags = Iterator[tuple[int, object]]

_MILLIMETRES = 4
_LAYERS = {"0": 7, "COPPER": 1, "HOLES": 5}  # and their colours
_SPACES = {"*Model_Space": "A", "*Paper_Space": "B"}  # and their handles
_ROOT, _GROUPS, _FIRST_FREE = "C", "D", 0x10
# Strict readers ask for every table, and for these entries. By kind: the entries' class and names.
_TABLES = {
    "VPORT": ("", ()),
    "LTYPE": ("Linetype", ("ByBlock", "ByLayer", "Continuous")),
    "LAYER": ("Layer", tuple(_LAYERS)),
    "STYLE": ("TextStyle", ("Standard",)),
    "VIEW": ("", ()),
    "UCS": ("", ()),
    "APPID": ("RegApp", ("ACAD",)),
    "DIMSTYLE": ("DimStyle", ("Standard",)),
    "BLOCK_RECORD": ("Block", tuple(_SPACES)),
}


def choke_dxf(choke: Choke, *, feed_side: str = "right") -> str:
    """A DXF in millimetres: closed polylines on the layer COPPER, and circles on HOLES."""
    return dxf_text(choke_artwork(choke._cut, feed_side))


def dxf_text(artwork: Artwork) -> str:
    """`choke_dxf`, for any artwork. The origin is where the wire's axis meets the line's."""
    handles = (f"{number:X}" for number in count(_FIRST_FREE))
    sections: dict[str, Iterable[tuple[int, object]]] = {
        "CLASSES": (),
        "TABLES": list(_tables(handles)),
        "BLOCKS": list(_blocks(handles)),
        "ENTITIES": list(_entities(artwork.layout.centred(), handles)),
        "OBJECTS": _objects(),
    }
    header = (9, "$ACADVER"), (1, "AC1015"), (9, "$HANDSEED"), (5, next(handles))
    units = (9, "$INSUNITS"), (70, _MILLIMETRES), (9, "$MEASUREMENT"), (70, 1)
    notes = f"wire-microstrip: {artwork.title}", *artwork.inputs
    tags: list[tuple[int, object]] = [(999, text) for text in notes]
    for name, content in {"HEADER": (*header, *units), **sections}.items():
        tags += (0, "SECTION"), (2, name), *content, (0, "ENDSEC")
    return file_text([f"{code:3}\n{value}" for code, value in (*tags, (0, "EOF"))])


def _entities(layout: Layout, handles: Iterator[str]) -> Tags:
    """DXF's y runs up the sheet, and the layout's down it."""
    for outline in layout.copper:
        yield from _entity("LWPOLYLINE", next(handles), "COPPER", "AcDbPolyline")
        yield from ((90, len(outline)), (70, 1))
        for x, y in outline:
            yield from ((10, _mm(x)), (20, _mm(-y)))
    if hole := layout.end.hole:
        yield from _entity("CIRCLE", next(handles), "HOLES", "AcDbCircle")
        yield from ((10, 0), (20, _mm(-hole.y)), (30, 0), (40, _mm(hole.diameter / 2)))


def _entity(kind: str, handle: str, layer: str, subclass: str, owner: str = "A") -> Tags:
    yield from (
        (0, kind),
        (5, handle),
        (330, owner),
        (100, "AcDbEntity"),
        (8, layer),
        (100, subclass),
    )


def _tables(handles: Iterator[str]) -> Tags:
    for kind, (subclass, names) in _TABLES.items():
        table, is_style = next(handles), kind == "DIMSTYLE"
        yield from ((0, "TABLE"), (2, kind), (5, table), (330, 0), (100, "AcDbSymbolTable"))
        yield from ((70, len(names)), *[(100, "AcDbDimStyleTable")] * is_style)
        for name in names:
            yield from ((0, kind), (105 if is_style else 5, _SPACES.get(name) or next(handles)))
            yield from ((330, table), (100, "AcDbSymbolTableRecord"))
            yield from ((100, f"AcDb{subclass}TableRecord"), (2, name), (70, 0))
            if kind == "LAYER":
                yield from ((62, _LAYERS[name]), (6, "Continuous"))
        yield 0, "ENDTAB"


def _blocks(handles: Iterator[str]) -> Tags:
    for name, owner in _SPACES.items():
        yield from _entity("BLOCK", next(handles), "0", "AcDbBlockBegin", owner)
        yield from ((2, name), (70, 0), (10, 0), (20, 0), (30, 0), (3, name), (1, ""))
        yield from _entity("ENDBLK", next(handles), "0", "AcDbBlockEnd", owner)


def _objects() -> Tags:
    yield from ((0, "DICTIONARY"), (5, _ROOT), (330, 0), (100, "AcDbDictionary"))
    yield from ((3, "ACAD_GROUP"), (350, _GROUPS))
    yield from ((0, "DICTIONARY"), (5, _GROUPS), (330, _ROOT), (100, "AcDbDictionary"))


def _mm(metres: float) -> str:
    return f"{1e3 * metres:z.6f}"
