import os
import shutil
import subprocess
import sys

import pytest

from page_build.commands import ROOT
from page_build.wheels import project_wheel

PROGRAM = """
import sys, wire_microstrip as wm
line = wm.Line(diameter="10 mil", thickness="25 mil", er=2.2)
print("numpy" in sys.modules, round(wm.analyze(line, "11 GHz").field.vf, 3), wm.__file__)
"""


def git_url(folder):
    shutil.copytree(ROOT / "py", folder / "py", ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, folder)
    git = "git", "-c", "user.name=test", "-c", "user.email=test@example.invalid"
    for command in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "test"]):
        subprocess.run([*git, *command], cwd=folder, check=True, capture_output=True)
    return f"git+{folder.as_uri()}"


@pytest.mark.parametrize("source", [project_wheel, git_url])
def test_it_installs_and_works_outside_the_checkout(source, tmp_path):
    site, environment = tmp_path / "site", os.environ | {"PYTHONPATH": str(tmp_path / "site")}
    install = "-m", "pip", "install", "--quiet", "--no-deps", "--target", site
    subprocess.run(
        [sys.executable, *install, source(tmp_path / "source")], check=True, env=environment
    )
    output = subprocess.check_output(
        [sys.executable, "-c", PROGRAM], cwd=tmp_path, env=environment, text=True
    )
    assert output.startswith(f"False 0.804 {site}")
    example = "--diameter", "30 AWG", "--thickness", "25 mil", "--er", "2.2"
    command = shutil.which("wire-microstrip", path=site / "bin")
    assert b"Field solution" in subprocess.check_output([command, *example], env=environment)
    assert (site / "wire_microstrip/py.typed").exists()
    assert not (site / "page_build").exists()
