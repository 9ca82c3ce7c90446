"""Where things are, and how the build runs programs and writes files."""

import io
import os
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
CACHE = ROOT / ".cache"
PYODIDE = ROOT / "node_modules" / "pyodide"


class BuildError(Exception):
    """A failure that its message explains in full."""


def tolerate_any_console() -> None:
    """Lets a message name a path whose letters the console's code page lacks."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")


def say(text: str) -> None:
    """Shows progress."""
    print(f"* {text}", flush=True)


def run(purpose: str, command: Sequence[str | Path], **environment: str) -> str:
    """Runs a program at the root and returns its output."""
    try:
        done = subprocess.run(
            command,
            cwd=ROOT,
            env=os.environ | environment,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
        )
    except OSError as error:
        raise BuildError(f"Could not {purpose}: {error}") from None
    if done.returncode:
        raise BuildError(f"Could not {purpose}:\n{(done.stdout + done.stderr).strip()[-2000:]}")
    return done.stdout


def write_whole(path: Path, content: bytes) -> None:
    """Writes all of a file, or leaves what was there."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f"{path.name}.{os.getpid()}.partial")
    try:
        partial.write_bytes(content)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
