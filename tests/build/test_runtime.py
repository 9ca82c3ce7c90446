import importlib
import re
import subprocess
from pathlib import Path

from page_build.commands import ROOT
from page_build.tools import node


def test_the_packages_tests_pass_in_the_pages_own_runtime():
    names = "pytest", "_pytest", "pluggy", "iniconfig", "packaging", "pygments"
    lent = [Path(importlib.import_module(name).__file__).parent for name in names]
    support = ROOT / "tests/support"
    command = node(), support / "shipped_runtime.js", support / "pytest_in_pyodide.py"
    done = subprocess.run(
        [*command, *lent, lent[0].with_name("py.py")],
        cwd=ROOT,
        capture_output=True,
        encoding="utf-8",
    )
    assert done.returncode == 0, (done.stdout + done.stderr)[-5000:]
    assert int(re.search(r"(\d+) passed", done.stdout)[1]) > 400
