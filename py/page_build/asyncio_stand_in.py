"""Shipped in the page as `asyncio`. Pyodide imports that at start-up, with logging, ssl, socket
and forty more modules, to run an event loop that the page never uses.
"""

import sys
from types import ModuleType


def get_event_loop() -> None:
    """Pyodide looks this up as it starts, and calls it only to await something."""
    raise RuntimeError("the page's runtime has no event loop")


_webloop = sys.modules["pyodide.webloop"] = ModuleType("pyodide.webloop")
vars(_webloop)["_initialize_event_loop"] = lambda: None
