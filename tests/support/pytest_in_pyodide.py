"""Runs tests/package under shipped_runtime.js.

pytest needs modules that the page leaves out, so it is lent the whole standard library. Beneath
any call into the package, importing one of those fails, as it would in the page.
"""

import builtins
import importlib.util
import os
import sys

plain_import = builtins.__import__


def is_lent(name):
    spec = getattr(sys.modules.get(name), "__spec__", None) or importlib.util.find_spec(name)
    return spec is not None and "/lent/" in str(spec.origin)


def beneath_the_package(frame):
    while frame and not frame.f_globals.get("__name__", "").startswith("wire_microstrip"):
        frame = frame.f_back
    return frame is not None


def strict_import(name, globals=None, locals=None, fromlist=(), level=0):
    if level == 0 and beneath_the_package(sys._getframe(1)) and is_lent(name):
        raise ModuleNotFoundError(f"{name} is not in the page's runtime")
    return plain_import(name, globals, locals, fromlist, level)


class Share:
    """With SHARE=1/4, it keeps the second test of every four."""

    def pytest_collection_modifyitems(self, items):
        first, step = map(int, os.environ["SHARE"].split("/"))
        items[:] = items[first::step]


def main():
    sys.path += ["/lent/stdlib.zip", "/lent", "/tests"]
    # Packages that are shipped in part find the rest of themselves in the lent library.
    for name in ("importlib", "encodings", "collections", "concurrent", "sysconfig", "string"):
        importlib.import_module(name).__path__.append(f"/lent/stdlib.zip/{name}")
    builtins.__import__ = strict_import
    try:
        exec("import csv", {"__name__": "wire_microstrip.probe"})
    except ModuleNotFoundError:
        import pytest

        options = "-q --capture=sys -p no:cacheprovider -p no:faulthandler --import-mode=importlib"
        return int(pytest.main([*options.split(), "--tb=short", "/tests/package"], [Share()]))
    raise AssertionError("a module that is left out could be imported")


main() if sys.platform == "emscripten" else None
