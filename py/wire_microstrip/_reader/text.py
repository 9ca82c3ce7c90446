"""Turns a user's file into text, whatever wrote it."""

import codecs
import os
import re

from .._errors import InputError
from .._text.limits import MAX_BYTES

Source = str | bytes | bytearray | memoryview | os.PathLike[str]
_LONGEST_PATH = 4096
_ZERO_BYTE = re.compile(r"^[^!\n\0]*+\0", re.MULTILINE)  # before any comment
# By byte-order mark, or by where the zero bytes fall around a first letter of ASCII.
_WIDE = (
    ((b"\xff\xfe\0\0", b"x\0\0\0"), codecs.utf_32_le_decode),
    ((b"\0\0\xfe\xff", b"\0\0\0x"), codecs.utf_32_be_decode),
    ((b"\xff\xfe", b"x\0"), codecs.utf_16_le_decode),
    ((b"\xfe\xff", b"\0x"), codecs.utf_16_be_decode),
)


def file_as_text(source: Source) -> str:
    """The text of a file that is given by its path, bytes or text, with plain newlines."""
    if isinstance(source, os.PathLike) or (isinstance(source, str) and _is_path(source)):
        source = _bytes_at(source)
    if not isinstance(source, str | bytes | bytearray | memoryview):
        raise InputError("source", f"a path, bytes or text is needed, not {type(source).__name__}")
    if len(source) > MAX_BYTES:
        raise InputError("source", f"the file is larger than the limit, {MAX_BYTES // 10**6} MB")
    text = source if isinstance(source, str) else _decoded(bytes(source))
    text = text.replace("\r\n", "\n").replace("\r", "\n").replace("\ufeff", "").rstrip("\0\x1a")
    # An instrument may pad its own name with zero bytes, but that is in a comment.
    binary = _ZERO_BYTE.search(text) if "\0" in text else None
    if binary:
        line = text.count("\n", 0, binary.start()) + 1
        raise InputError("source", f"line {line}: this is not text; save it as Touchstone")
    return text


def _is_path(text: str) -> bool:
    return 0 < len(text) < _LONGEST_PATH and not any(mark in text for mark in "\n\r\0")


def _bytes_at(path: str | os.PathLike[str]) -> bytes:
    """A file's bytes, up to one past the limit. Raises InputError if it cannot be read."""
    try:
        with open(path, "rb") as file:  # noqa: PTH123 (the page's runtime has no pathlib)
            return file.read(MAX_BYTES + 1)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError("source", f"“{os.fspath(path)}” cannot be read: {cause}") from None


def _decoded(content: bytes) -> str:
    """The text of these bytes, as UTF-32, UTF-16, UTF-8 or else Latin-1.

    Only comments hold anything but ASCII, so a wrong guess at a code page does no harm.
    """
    start = content[:4]
    pattern = bytes(ord("x") if byte else 0 for byte in start)
    for (mark, zeros), decode in _WIDE:
        if start.startswith(mark) or pattern.startswith(zeros):
            return decode(content, "replace", True)[0]
    try:
        return content.decode()
    except UnicodeDecodeError:
        return content.removeprefix(codecs.BOM_UTF8).decode("latin-1")
