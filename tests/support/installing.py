"""Finds or installs what the tests need. It runs before any package is there."""

import contextlib
import ctypes.util
import os
import re
import shutil
import sys

from page_build.commands import ROOT, BuildError, run, say
from page_build.tools import digest, venv_python

# By purpose: the names that the program may have, and its packages for apt. Of "a|b", the first
# that exists is taken: Ubuntu has no firefox-esr, and from 26.04 no webkit2gtk-driver.
_PROGRAMS = {
    "chromium": (["chromium", "chromium-browser", "google-chrome"], ["chromium"]),
    "firefox": (["firefox-esr", "firefox"], ["firefox-esr|firefox"]),
    "webkit": (["WebKitWebDriver"], ["webkit2gtk-driver|webkitgtk-webdriver"]),
    "xvfb": (["Xvfb"], ["xvfb"]),
    "xdotool": (["xdotool"], ["xdotool"]),
    "ngspice": (["ngspice"], ["ngspice"]),
    "atlc": (["atlc"], ["atlc"]),
}


def find(purpose):
    """The program's path, from a variable such as FIREFOX_PATH or else from PATH."""
    names = filter(None, [os.environ.get(f"{purpose.upper()}_PATH"), *_PROGRAMS[purpose][0]])
    return next(filter(None, map(shutil.which, names)), None)


def python_with(requirements):
    """The interpreter of .venv, with a file's requirements installed."""
    folder, file = ROOT / ".venv", ROOT / "tests" / requirements
    python, stamp = venv_python(folder), folder / digest(file.read_bytes())
    if not stamp.exists():
        say(f"Installing tests/{requirements} into .venv")
        run("make .venv", [sys.executable, "-m", "venv", folder])
        run("install the test tools", [python, "-m", "pip", "install", "-r", file])
        stamp.touch()
    return python


def programs(*purposes):
    wanted = [*purposes, "xvfb"] if "webkit" in purposes else purposes
    missing = [purpose for purpose in wanted if not find(purpose)]
    _apt([package for purpose in missing for package in _PROGRAMS[purpose][1]])
    if missing := [purpose for purpose in missing if not find(purpose)]:
        raise BuildError(
            f"These are needed and could not be installed: {', '.join(missing)}. Install them on "
            f"PATH, or name each in a variable such as {missing[0].upper()}_PATH."
        )


def chromium(python):
    if not find("chromium"):
        _apt(_PROGRAMS["chromium"][1])
    if not find("chromium"):
        say("Downloading Playwright's Chromium")
        run("install Chromium", [python, "-m", "playwright", "install", "chromium"])


def gmsh_libraries():
    if not all(map(ctypes.util.find_library, ("GLU", "Xft", "Xinerama", "Xcursor", "gomp"))):
        _apt(["libglu1-mesa", "libxft2", "libxinerama1", "libxcursor1", "libgomp1"])


def openems_python():
    """The interpreter that has openEMS, which is not on PyPI."""
    return _system_python("openEMS", "openEMS, scipy", ["python3-openems", "python3-scipy"])


def kicad_python():
    """The same for KiCad. What its package recommends is gigabytes of libraries."""
    return _system_python("KiCad", "pcbnew", ["kicad"], "--no-install-recommends")


def _system_python(name, modules, packages, *options):
    variable = f"{name.upper()}_PYTHON_PATH"
    python = os.environ.get(variable, "/usr/bin/python3")
    for attempt in [], packages:
        _apt(attempt, *options)
        with contextlib.suppress(BuildError):
            run(f"import {name}", [python, "-c", f"import {modules}"])
            return python
    raise BuildError(f"Install {name}, and name the Python that has {modules} in {variable}.")


def _apt(packages, *options):
    """Installs what it can. Its callers say what is still missing."""
    as_root = [] if not hasattr(os, "geteuid") or os.geteuid() == 0 else ["sudo"]
    if not packages or not all(map(shutil.which, [*as_root, "apt-get"])):
        return
    apt = [*as_root, "apt-get"]
    try:
        run("update the list of packages", [*apt, "update"])
        names = [_available(package.split("|")) for package in packages]
        say(f"Installing with apt-get: {' '.join(names)}")
        run(
            "install them",
            [*apt, "install", "--yes", *options, *names],
            DEBIAN_FRONTEND="noninteractive",
        )
    except BuildError as error:
        say(str(error))


def _available(names):
    for name in names[:-1]:
        policy = run("look up a package", ["apt-cache", "policy", name], LC_ALL="C")
        if re.search(r"Candidate: \d", policy):
            return name
    return names[-1]
