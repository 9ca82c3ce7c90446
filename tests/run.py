"""Installs what it needs, builds the page, and runs one kind of check.

python tests/run.py [pytest arguments]   linters, type checkers and all tests
python tests/run.py quick                linters, type checkers and the package's tests: no build
python tests/run.py benchmark            speed and memory, as ratios within one run
python tests/run.py accuracy             against finite elements, atlc and openEMS
python tests/run.py fit                  the choke's fitted terms, from the stored rows
python tests/run.py boards               a measurement's fit, on seeded chokes with bias tracks
"""

import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT / "py"))

from page_build.commands import BuildError, say, tolerate_any_console  # noqa: E402
from page_build.page import build_page  # noqa: E402
from page_build.tools import node  # noqa: E402
from support import installing  # noqa: E402


def passes(*command, **variables):
    say(" ".join(Path(part).name if isinstance(part, Path) else part for part in command))
    paths = os.pathsep.join(str(ROOT / folder) for folder in ("py", "tests"))
    environment = os.environ | {"PYTHONPATH": paths, "PYTHONUTF8": "1"} | variables
    return subprocess.run(command, cwd=ROOT, env=environment).returncode == 0


def check(python, pytest_arguments):
    installing.chromium(python)
    on_linux = ["webkit", "xdotool"] if sys.platform == "linux" else []
    installing.programs("firefox", "ngspice", *on_linux)
    installing.kicad_python()
    build_page()
    return [*lint(python), pytest(python, *pytest_arguments)]


def quick(python):
    folders = "py/wire_microstrip", "tests/package", "tests/properties", "tests/release"
    return [*lint(python), pytest(python, "-q", *folders)]


def pytest(python, *arguments):
    on_every_core = "--numprocesses=auto", "--dist=worksteal"
    # NumPy's own threads would only fight the workers for those cores.
    return passes(python, "-m", "pytest", *on_every_core, *arguments, OPENBLAS_NUM_THREADS="1")


def lint(python):
    modules = ROOT / "node_modules"
    return [
        passes(python, "-m", "ruff", "check"),
        passes(python, "-m", "ruff", "format", "--check"),
        passes(python, "-m", "mypy"),
        passes(node(), modules / "@biomejs/biome/bin/biome", "ci", "--error-on-warnings"),
        passes(node(), modules / "typescript/bin/tsc"),
    ]


def benchmark(python):
    installing.chromium(python)
    installing.programs("atlc")
    build_page()
    return [
        passes(python, "-m", f"benchmarks.{name}")
        for name in ("solver", "start_up", "editing", "measuring")
    ]


def accuracy(python):
    installing.programs("atlc")
    installing.gmsh_libraries()
    installing.python_with("accuracy/requirements.txt")
    installing.openems_python()
    parts = "compare", "chart", "three_dimensions"
    return [passes(python, "-m", f"accuracy.{name}") for name in parts]


def fit(python):
    return [passes(python, "-m", "accuracy.fit_terms")]


def boards(python):
    return [passes(python, "-m", "accuracy.chokes_on_boards")]


def main(arguments):
    if arguments[:1] in (["-h"], ["--help"]):
        return print(__doc__)
    python = installing.python_with("requirements.txt")
    commands = {each.__name__: each for each in (quick, benchmark, accuracy, fit, boards)}
    other = commands.get(arguments[0] if arguments else "")
    results = other(python) if other else check(python, arguments)
    return None if all(results) else "Failed: see above."


if __name__ == "__main__":
    tolerate_any_console()
    try:
        sys.exit(main(sys.argv[1:]))
    except (BuildError, OSError) as error:
        sys.exit(str(error))
