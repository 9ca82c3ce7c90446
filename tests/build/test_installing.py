import os
import shutil
import sys

import pytest

from page_build.commands import BuildError
from support import installing
from support.simulators import simulate


@pytest.fixture
def machine(monkeypatch):
    """Gives an ordinary user just some programs, and returns the list of commands that are run.

    Each program is named with what it prints, or with None if it fails.
    """
    monkeypatch.setattr(os, "geteuid", lambda: 1000, raising=False)
    for purpose in ("FIREFOX", "NGSPICE", "WEBKIT"):
        monkeypatch.delenv(f"{purpose}_PATH", raising=False)

    def that_has(programs):
        commands = []

        def run(purpose, command, **_variables):
            commands.append(command)
            if programs.get(command[0]) is None:
                raise BuildError(f"Could not {purpose}")
            return programs[command[0]]

        monkeypatch.setattr(shutil, "which", lambda name: name if name in programs else None)
        monkeypatch.setattr(installing, "run", run)
        return commands

    return that_has


@pytest.mark.parametrize("sudo", [{}, {"sudo": None}])
def test_without_sudo_it_says_what_to_install(machine, sudo):
    machine({"apt-get": ""} | sudo)
    with pytest.raises(BuildError, match=r"could not be installed: ngspice.*NGSPICE_PATH"):
        installing.programs("ngspice")


@pytest.mark.parametrize(
    ("purpose", "candidate", "package"),
    [
        ("firefox", "(none)", "firefox"),
        ("firefox", "153", "firefox-esr"),
        ("webkit", "(none)", "webkitgtk-webdriver"),
        ("webkit", "2.50", "webkit2gtk-driver"),
    ],
)
def test_it_asks_for_the_package_that_there_is(machine, purpose, candidate, package):
    policy = f"  Candidate: {candidate}"
    commands = machine({"apt-get": "", "sudo": "", "Xvfb": "", "apt-cache": policy})
    with pytest.raises(BuildError):
        installing.programs(purpose)
    assert commands[-1] == ["sudo", "apt-get", "install", "--yes", package]


def test_ngspice_is_taken_from_its_variable(tmp_path, monkeypatch):
    name, start = "elsewhere", "#!/bin/sh\n"
    if sys.platform == "win32":
        name, start = "elsewhere.cmd", "@"
    stand_in = tmp_path / name
    stand_in.write_text(f"{start}echo 1 2 > out.txt\n")
    stand_in.chmod(0o755)
    assert not shutil.which(name)
    monkeypatch.setenv("NGSPICE_PATH", str(stand_in))
    assert list(simulate([], "op", "v(a)", tmp_path)) == [1, 2]
