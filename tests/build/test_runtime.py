import importlib
import os
import re
import subprocess
from pathlib import Path

import pytest

from page_build.commands import ROOT
from page_build.tools import node

SHARES = 4  # since Pyodide has one thread


@pytest.mark.parametrize("share", range(SHARES))
def test_the_packages_tests_pass_in_the_pages_own_runtime(share):
    names = "pytest", "_pytest", "pluggy", "iniconfig", "packaging", "pygments"
    lent = [Path(importlib.import_module(name).__file__).parent for name in names]
    support = ROOT / "tests/support"
    command = node(), support / "shipped_runtime.js", support / "pytest_in_pyodide.py"
    done = subprocess.run(
        [*command, *lent, lent[0].with_name("py.py")],
        cwd=ROOT,
        env=os.environ | {"SHARE": f"{share}/{SHARES}"},
        capture_output=True,
        encoding="utf-8",
    )
    assert done.returncode == 0, (done.stdout + done.stderr)[-5000:]
    assert int(re.search(r"(\d+) passed", done.stdout)[1]) > 400 / SHARES


def test_the_runtime_can_still_report_an_error(tmp_path):
    script = tmp_path / "fails.py"
    script.write_text(
        "import sys, traceback\n"
        "assert 'zipfile' not in sys.modules and sys.modules['_colorize'].__spec__ is None\n"
        "print(*traceback.format_exception(KeyError('wire')), end='')"
    )
    command = node(), ROOT / "tests/support/shipped_runtime.js", script
    done = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8")
    assert done.stdout == "KeyError: 'wire'\n", done.stderr[-2000:]
