"""The licence notices of everything that the page embeds."""

import zipfile
from pathlib import Path

from .commands import ROOT
from .tools import pinned_packages

_PYODIDE = """\
Pyodide is copyright the Pyodide contributors and Mozilla, under the Mozilla Public License 2.0,
which follows. Its source is at https://github.com/pyodide/pyodide. Its modules are here in
compiled form, less those that the page does not use. It is built with Emscripten and musl
(copyright their authors; MIT licence, as for uPlot above). The notices of the libraries built into
its Python are at https://docs.python.org/3.14/license.html.

"""


def notices(numpy_wheel: Path) -> str:
    """One text, with the licences taken from the pinned downloads that carry them."""
    tools = pinned_packages("python-tools")

    def licence_in(package: str) -> str:
        return next(tools.glob(f"{package}-*.dist-info/licenses/LICENSE")).read_text("utf-8")

    python = licence_in("typing_extensions")
    texts = {
        "wire-microstrip": (ROOT / "LICENSE").read_text("utf-8"),
        "uPlot": (ROOT / "node_modules/uplot/LICENSE").read_text("utf-8"),
        "Pyodide": _PYODIDE + licence_in("pathspec"),
        "Python": "Copyright (c) 2001 Python Software Foundation; All Rights Reserved\n\n" + python,
    }
    with zipfile.ZipFile(numpy_wheel) as wheel:
        for name in sorted(wheel.namelist()):
            part = name.partition(".dist-info/licenses/")[2]
            if part and not any(left_out in part for left_out in ("/random/", "/fft/", "/ma/")):
                texts[f"NumPy: {part}"] = wheel.read(name).decode()
    return "\n\n".join(f"===== {name} =====\n\n{text.strip()}" for name, text in texts.items())
