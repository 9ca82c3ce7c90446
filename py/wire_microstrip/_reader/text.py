"""Turns a user's file into text, whatever wrote it."""

import json
import os
import re

from .._errors import InputError
from .._text.limits import MAX_BYTES

Source = str | bytes | bytearray | memoryview | os.PathLike[str]
_LONGEST_PATH = 4096
_ZERO_BYTE = re.compile(r"^[^!\n\0]*+\0", re.MULTILINE)  # before any comment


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
    """The text of these bytes, in any form of UTF. Each byte of another code page becomes "�"."""
    return content.decode(json.detect_encoding(content), "replace")
