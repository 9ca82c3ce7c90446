"""Standard output and error on any console, and into a pipe that may close."""

import codecs
import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager

_IN_ASCII = {
    **dict.fromkeys("“”", '"'),
    **dict.fromkeys("µμ", "u"),
    **dict.fromkeys("−–", "-"),
    "Ω": "ohms",
    "ε": "e",
    "δ": "delta",
    "λ": "lambda",
    "±": "+/-",
    "°": " deg",
    "·": "*",
    "…": "...",
}


def _spelt_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    lacking = error.object[error.start : error.end]
    return "".join(_IN_ASCII.get(letter, "?") for letter in lacking), error.end


@contextmanager
def tolerant_console() -> Iterator[None]:
    """Spells out the signs that the console lacks, and stops quietly if its reader has gone."""
    codecs.register_error("spelt_out", _spelt_out)
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="spelt_out")
    try:
        try:
            yield
        finally:
            sys.stdout.flush()
    except BrokenPipeError:
        # Or Python would complain when it flushes once more on its way out.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
