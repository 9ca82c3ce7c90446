"""The licence notices of everything that the page embeds."""

import zipfile
from pathlib import Path

from .commands import HERE, ROOT
from .tools import pinned_packages

# What is compiled into Pyodide, whose package carries none of their notices.
_INSIDE = HERE / "licences"
_PYODIDE = """\
Pyodide is copyright the Pyodide contributors and Mozilla, under the Mozilla Public License 2.0,
which follows. Its source is at https://github.com/pyodide/pyodide. Its modules are here in
compiled form, less those that the page does not use.

"""
_NUMPY = """\
These are the notices in NumPy's wheel, less those of the parts that the page leaves out. Any
library that they place in numpy.libs is neither in that wheel nor in this page.
"""


def notices(numpy_wheel: Path) -> str:
    """One text, with each licence taken from a pinned download, where one carries it."""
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
    # A file manager may leave files of its own there, whose names start with a point.
    inside = sorted(_INSIDE.glob("[!.]*.txt"), key=str)
    texts |= {path.stem: path.read_text("utf-8") for path in inside}
    numpy = f"NumPy {numpy_wheel.name.split('-')[1]}"
    texts[numpy] = _NUMPY
    with zipfile.ZipFile(numpy_wheel) as wheel:
        for name in sorted(wheel.namelist()):
            part = name.partition(".dist-info/licenses/")[2]
            if part and not any(left_out in part for left_out in ("/random/", "/fft/", "/ma/")):
                texts[f"{numpy}: {part}"] = wheel.read(name).decode()
    return "\n\n".join(f"===== {name} =====\n\n{text.strip()}" for name, text in texts.items())
