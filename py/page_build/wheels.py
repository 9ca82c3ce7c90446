"""The wheels that go into the runtime: the project's own, and NumPy's and micropip's."""

import json
import re
import sys
import tempfile
from pathlib import Path
from typing import Any

from .commands import CACHE, PYODIDE, BuildError, run, say, write_whole
from .tools import digest, pin_file, pinned_packages, pip_pinned

_NAMES = "numpy", "micropip"
_PIN = re.compile(r"^(\w+)==(\S+) \\\s+--hash=sha256:(\w+)", re.MULTILINE)
# By package: what to call each wheel that will do, by its SHA-256. The first is preferred.
Accepted = dict[str, dict[str, str]]


def project_wheel(folder: Path) -> Path:
    """Builds the package's wheel into `folder`."""
    command = sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder
    run("build the wheel", command, PYTHONPATH=str(pinned_packages("python-tools")))
    return next(folder.glob("*.whl"))


def runtime_wheels(folder: Path | None = None, cache: Path = CACHE / "wheels") -> list[Path]:
    """NumPy's wheel and micropip's, from PyPI. A `folder` may hold those, or Pyodide's own."""
    lock = json.loads((PYODIDE / "pyodide-lock.json").read_bytes())
    pins = _PIN.findall(pin_file("runtime").read_text("utf-8"))
    accepted = {name: {sha: f"{name} {version} from PyPI"} for name, version, sha in pins}
    if folder:
        for name in _NAMES:
            own = lock["packages"][name]
            accepted[name][own["sha256"]] = f"{own['file_name']} from Pyodide"
        return _checked(folder, accepted)
    try:
        return _checked(cache, accepted)
    except BuildError:
        say("Downloading NumPy and micropip for Pyodide")
    try:
        _download(lock["info"], cache)
    except BuildError as error:
        raise BuildError(f"{error}\n{_other_ways(lock)}") from None
    return _checked(cache, accepted)


def _checked(folder: Path, accepted: Accepted) -> list[Path]:
    """A wheel of each package, known by its content, since two makers may use one name."""
    paths = []
    for name in _NAMES:
        found = {digest(path.read_bytes()): path for path in sorted(folder.glob(f"{name}-*.whl"))}
        right = [found[sha] for sha in accepted[name] if sha in found]
        if not right:
            wrong = "".join(
                f"\n{path.name} is corrupt, or another build: its SHA-256 is not a pinned one."
                for path in found.values()
            )
            raise BuildError(f"{folder} must hold {' or '.join(accepted[name].values())}.{wrong}")
        paths.append(right[0])
    return paths


def _download(pyodide: dict[str, str], cache: Path) -> None:
    platform = f"--platform=pyemscripten_{pyodide['abi_version']}_{pyodide['arch']}"
    target = platform, f"--python-version={pyodide['python']}", "--implementation=cp"
    with tempfile.TemporaryDirectory() as scratch:
        pip_pinned("runtime", "download", *target, "--dest", scratch)
        for path in Path(scratch).iterdir():
            write_whole(cache / path.name, path.read_bytes())


def _other_ways(lock: dict[str, Any]) -> str:
    """What to do when the download fails."""
    version = json.loads((PYODIDE / "package.json").read_bytes())["version"]
    files = " and ".join(lock["packages"][name]["file_name"] for name in _NAMES)
    return (
        f"With no way to PyPI, give --wheels a folder that holds {files}, from the full "
        f"distribution of Pyodide {version}. The .cache/wheels of an earlier build will do too."
    )
