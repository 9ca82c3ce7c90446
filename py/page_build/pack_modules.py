"""Runs inside Pyodide: finds the modules that the page imports, and compiles just those."""

import importlib
import io
import json
import marshal
import os
import sys
from importlib.machinery import ModuleSpec
from importlib.util import MAGIC_NUMBER

# Imported on first use, by NumPy or by Python itself when it reports an error.
_LATE = ("numpy._core._exceptions", "encodings.ascii", "linecache", "traceback", "warnings")
# The codecs that `json.detect_encoding` may name for an analyser's file.
_CODECS = "utf_8_sig", "utf_16", "utf_16_le", "utf_16_be", "utf_32", "utf_32_le", "utf_32_be"
_LEFT_OUT = ("__init__.py", "__main__.py", "_command.py", "_console.py")


def pack(example_inputs: str) -> list[tuple[str, bytes]]:
    """The runtime's files by name."""
    specs = _needed()
    site = os.path.dirname(os.path.dirname(_origin(specs["numpy"]))) + "/"  # noqa: PTH120
    groups: dict[str, dict[str, bytes]] = {"numpy": {}, "wire_microstrip": {}, "stdlib": {}}
    for name, spec in sorted(specs.items()):
        path = _origin(spec).removeprefix(site).removeprefix("/stand_ins/").rpartition(".zip/")[2]
        content = spec.loader.get_data(_origin(spec))  # type: ignore[union-attr]
        if path.endswith(".py"):
            path, content = path + "c", _bytecode(content, path)
        groups.get(name.partition(".")[0], groups["stdlib"])[path] = content
    door = sys.modules["wire_microstrip._page.door"]
    return [
        ("python_stdlib.zip", _zip(groups["stdlib"])),
        ("package.files", _files(groups["wire_microstrip"])),
        ("numpy.files", _files(groups["numpy"])),
        ("prepared.json", door.prepared(example_inputs).encode()),
    ]


def _needed() -> dict[str, ModuleSpec]:
    """What is loaded from a file once Python has started and the whole package is imported."""
    [home] = importlib.import_module("wire_microstrip").__path__
    for folder, _, files in os.walk(home):
        package = "wire_microstrip" + folder.removeprefix(home).replace("/", ".")
        for file in sorted(files):
            if file.endswith(".py") and file not in _LEFT_OUT:
                importlib.import_module(f"{package}.{file.removesuffix('.py')}")
    for name in (*_LATE, *(f"encodings.{codec}" for codec in _CODECS)):
        importlib.import_module(name)
    sys.modules["traceback"].format_exception(Exception())  # loads what stand_ins.py puts off
    specs = (getattr(module, "__spec__", None) for module in list(sys.modules.values()))
    return {
        spec.name: spec for spec in specs if spec and spec.has_location and spec.name != __name__
    }


def _origin(spec: ModuleSpec) -> str:
    return str(spec.origin)


def _bytecode(source: bytes, path: str) -> bytes:
    """A .pyc with no docstrings, and no time or hash of its source (PEP 552: unchecked)."""
    code = compile(source, path, "exec", dont_inherit=True, optimize=2)
    return MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8) + marshal.dumps(code)


def _zip(files: dict[str, bytes]) -> bytes:
    """Stored, not deflated: the browser's own gzip is faster than Python's in WebAssembly."""
    import zipfile  # only now, or it would count as needed

    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for path, content in files.items():
            archive.writestr(zipfile.ZipInfo(path), content)
    return buffer.getvalue()


def _files(files: dict[str, bytes]) -> bytes:
    """A line of JSON with each path and size, then the contents. web/worker/unpack.js reads it."""
    index = json.dumps([[path, len(content)] for path, content in files.items()])
    return b"".join([index.encode(), b"\n", *files.values()])
