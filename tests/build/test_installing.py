import os
import shutil

import pytest

from page_build.commands import BuildError
from support import installing
from support.simulators import simulate


def program(folder, name, script="exit 0"):
    (folder / name).write_text(f"#!/bin/sh\n{script}\n")
    (folder / name).chmod(0o755)
    return folder / name


@pytest.fixture
def bare_machine(tmp_path, monkeypatch):
    """An ordinary user, whose PATH has only what the test puts in this folder."""
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(os, "geteuid", lambda: 1000)
    for purpose in ("FIREFOX", "NGSPICE"):
        monkeypatch.delenv(f"{purpose}_PATH", raising=False)
    return tmp_path


@pytest.mark.parametrize("sudo", [None, "exit 1"])
def test_without_sudo_it_says_what_to_install(bare_machine, sudo):
    program(bare_machine, "apt-get")
    if sudo:
        program(bare_machine, "sudo", sudo)
    with pytest.raises(BuildError, match=r"could not be installed: ngspice.*NGSPICE_PATH"):
        installing.programs("ngspice")


@pytest.mark.parametrize(("candidate", "package"), [("(none)", "firefox"), ("153", "firefox-esr")])
def test_it_asks_for_the_firefox_that_there_is(bare_machine, candidate, package):
    program(bare_machine, "apt-get")
    program(bare_machine, "apt-cache", f"echo '  Candidate: {candidate}'")
    program(bare_machine, "sudo", f'echo "$@" > "{bare_machine}/asked"')
    with pytest.raises(BuildError):
        installing.programs("firefox")
    assert (bare_machine / "asked").read_text().split()[-1] == package


def test_ngspice_is_taken_from_its_variable(tmp_path, monkeypatch):
    stand_in = program(tmp_path, "elsewhere", "echo 1 2 > out.txt")
    assert not shutil.which(stand_in.name)
    monkeypatch.setenv("NGSPICE_PATH", str(stand_in))
    assert list(simulate([], "op", "v(a)", tmp_path)) == [1, 2]
