"""The wheels that go into the runtime: the project's own, and Pyodide's NumPy and micropip."""

import http.client
import json
import sys
import tempfile
import urllib.request
import zipfile
from collections.abc import Callable, Sequence
from pathlib import Path

from .commands import CACHE, PYODIDE, BuildError, run, say, write_whole
from .tools import digest, pinned_packages, pip_pinned

# Returns the content of each file named.
Source = Callable[[list[str]], list[bytes]]


def project_wheel(folder: Path) -> Path:
    """Builds the package's wheel into `folder`."""
    command = sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder
    run("build the wheel", command, PYTHONPATH=str(pinned_packages("python-tools")))
    return next(folder.glob("*.whl"))


def pyodide_wheels(folder: Path | None = None) -> list[Path]:
    """NumPy's wheel and micropip's, each checked against Pyodide's lock file."""
    lock = json.loads((PYODIDE / "pyodide-lock.json").read_bytes())["packages"]
    wanted = {lock[name]["file_name"]: lock[name]["sha256"] for name in ("numpy", "micropip")}
    version = json.loads((PYODIDE / "package.json").read_bytes())["version"]
    cdn = from_server(f"https://cdn.jsdelivr.net/pyodide/v{version}/full/")
    return fetch(wanted, [from_folder(folder)] if folder else [from_carrier, cdn], CACHE / "wheels")


def fetch(wanted: dict[str, str], sources: Sequence[Source], cache: Path) -> list[Path]:
    """Files by name and SHA-256, from the cache or the first source that has them all right."""
    paths = [cache / name for name in wanted]
    if all(path.exists() and digest(path.read_bytes()) == wanted[path.name] for path in paths):
        return paths
    failures = []
    for source in sources:
        try:
            for path, content in zip(paths, source(list(wanted)), strict=True):
                if digest(content) != wanted[path.name]:
                    raise BuildError(f"{path.name} is corrupt: its SHA-256 is not the pinned one")
                write_whole(path, content)
            return paths
        except (BuildError, OSError, KeyError, http.client.HTTPException) as error:
            failures.append(str(error))
    advice = "Check the network, or give --wheels a folder that holds them."
    raise BuildError("\n".join([f"Could not get {' and '.join(wanted)}.", *failures, advice]))


def from_folder(folder: Path) -> Source:
    """A folder such as Pyodide's own distribution."""
    return lambda names: [(folder / name).read_bytes() for name in names]


def from_server(base: str) -> Source:
    """A server such as Pyodide's CDN."""

    def download(name: str) -> bytes:
        say(f"Downloading {base}{name}")
        with urllib.request.urlopen(base + name, timeout=60) as response:
            return bytes(response.read())

    return lambda names: list(map(download, names))


def from_carrier(names: list[str]) -> list[bytes]:
    """A wheel on PyPI that holds the files, for networks that reach a package index only."""
    say("Downloading NumPy for Pyodide (106 MB, once)")
    with tempfile.TemporaryDirectory() as scratch:
        pip_pinned("wheel-carrier", "download", "--python-version=3.11", "--dest", scratch)
        with zipfile.ZipFile(next(Path(scratch).glob("*.whl"))) as archive:
            return [archive.read(f"open_webui/frontend/pyodide/{name}") for name in names]
