"""A choke's files by the extension of their names."""

from collections.abc import Callable

from .._choke.choke import Choke
from .._errors import InputError
from .artwork import Artwork, choke_artwork
from .dxf import dxf_text
from .kicad import kicad_text
from .spice import spice
from .svg import svg_text
from .touchstone import choke_touchstone

FOR_A_BOARD: dict[str, Callable[[Artwork], str]] = {
    "kicad_mod": kicad_text,
    "dxf": dxf_text,
    "svg": svg_text,
}
_FOR_A_SIMULATOR: dict[str, Callable[[Choke], str]] = {
    "s2p": choke_touchstone,
    "s3p": lambda choke: choke_touchstone(choke, ports=3),
    "cir": lambda choke: spice(choke.analysis.line, choke.length, choke.analysis.frequency),
}
EXTENSIONS = ", ".join(f".{each}" for each in (*FOR_A_BOARD, *_FOR_A_SIMULATOR))


def extension_of(name: str) -> str:
    """A file name's extension, in lower case and without its point; "" if it has none."""
    return name.rpartition(".")[2].lower() if "." in name else ""


def file_for(name: str, choke: Choke, feed_side: str) -> str:
    """The text that belongs in a file of that name."""
    extension = extension_of(name)
    if extension in FOR_A_BOARD:
        return FOR_A_BOARD[extension](choke_artwork(choke._cut, choke._built, feed_side))
    if extension in _FOR_A_SIMULATOR:
        return _FOR_A_SIMULATOR[extension](choke)
    raise InputError("output", f"its extension must be one of {EXTENSIONS}")
