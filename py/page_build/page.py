"""Puts the markup, the scripts and the Python runtime into one HTML file."""

import base64
import html
import importlib
import json
import re
import sys
import tempfile
from pathlib import Path

from .commands import CACHE, HERE, PYODIDE, ROOT, BuildError, run, say, write_whole
from .example import example_inputs
from .notices import notices
from .tools import node, pinned_packages
from .wheels import project_wheel, runtime_wheels

PAGE = ROOT / "dist" / "index.html"
RUNTIME = CACHE / "runtime"
# In the order the worker needs them, so that it can start while the rest is being read.
_ASSETS = [
    *(RUNTIME / name for name in ("pyodide.js", "pyodide.asm.js", "pyodide-lock.json")),
    PYODIDE / "pyodide.asm.wasm",
    *(RUNTIME / name for name in ("python_stdlib.zip", "package.files", "numpy.files")),
]
# In parts, so that the worker can inflate one while the next is read. A multiple of 4, for base64.
_PART = 1 << 17
# No fetch, image or script can come from the network.
_POLICY = (
    "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src data:; "
    "style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'"
)


def build_page(wheel_folder: Path | None = None) -> Path:
    """Builds the page, and leaves the runtime that it embeds in `RUNTIME` for the tests."""
    program = node()
    numpy, micropip = runtime_wheels(wheel_folder)
    markup = (ROOT / "index.html").read_text("utf-8")
    example = json.dumps(example_inputs(markup))
    RUNTIME.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        say("Building the wheel")
        wheel = project_wheel(Path(scratch))
        say("Installing it in Pyodide, and compiling the modules it needs")
        run(
            "prepare the runtime",
            [program, HERE / "pack_runtime.js", RUNTIME, example, micropip, numpy, wheel],
        )
    say("Bundling the page")
    run("bundle the page", [program, HERE / "bundle.js", RUNTIME])
    script, style = ((RUNTIME / name).read_text("utf-8") for name in ("main.js", "style.css"))

    prepared = (RUNTIME / "prepared.json").read_text("utf-8").replace("<", "\\u003c")
    slots = {
        "style": f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">\n'
        f"<style>{style}</style>",
        "main": '<main data-state="loading">',
        "status": "Starting. If this message stays, turn on JavaScript, or use a newer browser, "
        "or get a fresh copy of this file.",
        "notices": html.escape(notices(numpy)),
        "script": f'<script type="application/json" id="prepared">{prepared}</script>\n'
        f"<script>{script}</script>\n" + "".join(map(embedded, _ASSETS)),
    }
    write_whole(PAGE, _fill(markup, slots).encode())
    return PAGE


def embedded(asset: Path) -> str:
    """A file, gzipped, in base64, in numbered hidden elements, which parse faster than scripts."""
    text = base64.b64encode(_gzipped(asset.read_bytes())).decode()
    parts = [text[at : at + _PART] for at in range(0, len(text), _PART)]
    return "".join(
        f'<div hidden data-asset="{asset.name}" data-left="{len(parts) - count}">{part}</div>\n'
        for count, part in enumerate(parts, 1)
    )


def _gzipped(content: bytes) -> bytes:
    """By libdeflate, whose best is smaller than zlib's, and the same on every host."""
    folder = str(pinned_packages("deflate"))
    if folder not in sys.path:
        sys.path.insert(0, folder)
    return bytes(importlib.import_module("deflate").gzip_compress(content, 12))


def _fill(markup: str, slots: dict[str, str]) -> str:
    """Replaces what stands between <!--name--> and <!--/name-->."""
    pattern = re.compile(r"<!--(\w+)-->.*?<!--/\1-->", re.DOTALL)
    if sorted(pattern.findall(markup)) != sorted(slots):
        raise BuildError(f"index.html must have each of these places once: {', '.join(slots)}")
    return pattern.sub(lambda match: slots[match[1]], markup)
