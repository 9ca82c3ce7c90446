"""Shipped in the page as `sitecustomize`, which runs before Pyodide's own imports. Those would load
some sixty modules that the page never uses.
"""

import site
import sys
from collections import UserString
from types import ModuleType


def _stand_in(name: str, **contents: object) -> None:
    module = sys.modules[name] = ModuleType(name)
    vars(module).update(contents)


def _no_event_loop() -> None:
    raise RuntimeError("the page's runtime has no event loop")


def _from_real_colorize(name: str) -> object:
    if name.startswith("__"):
        raise AttributeError(name)
    if sys.modules["_colorize"].__spec__ is None:
        del sys.modules["_colorize"]
    return getattr(__import__("_colorize"), name)


# Pyodide looks the loop up as it starts, and calls it only to await something.
_stand_in("asyncio", get_event_loop=_no_event_loop)
_stand_in("pyodide.webloop", _initialize_event_loop=lambda: None)
# Packages are installed by the build. Pyodide calls `__str__` on the folders, so they must reach
# it as objects.
_stand_in(
    "pyodide._package_loader",
    SITE_PACKAGES=UserString(site.getsitepackages()[0]),
    DSO_DIR=UserString("/usr/lib"),
    init_loaded_packages=lambda: None,
)
# `traceback` imports this at once, and needs it only to report an error.
_stand_in("_colorize", __getattr__=_from_real_colorize)
