import html
import os
import re
import shutil
import subprocess
import sys
import zipfile

from page_build.commands import ROOT
from page_build.page import RUNTIME
from page_build.wheels import runtime_wheels
from support.chromium import PAGE


def test_size():
    assert PAGE.stat().st_size <= 8_800_000


def test_it_uses_no_selector_that_firefox_115_lacks():
    """There a script that has one throws, and a list of styles that has one is dropped whole."""
    for name in "main.js", "style.css":
        assert ":has(" not in (RUNTIME / name).read_text("utf-8")


def test_it_carries_the_licences():
    text = PAGE.read_text("utf-8")
    for notice in ("Mozilla Public License Version 2.0", "PYTHON SOFTWARE FOUNDATION LICENSE"):
        assert notice in text
    assert "NumPy Developers" in text and "Leon Sorokin" in text
    holders = "Meta Platforms", "Red Hat", "Thai Open Source", "Stefan Krah", "Makoto Matsumoto"
    holders += "Don Owens", "Rich Felker", "Emscripten authors", "Eric Wendelin"
    assert [holder for holder in holders if holder not in text] == []


def test_numpys_notices_are_those_of_the_wheel_that_it_holds():
    text, wheel = html.unescape(PAGE.read_text("utf-8")), zipfile.Path(runtime_wheels()[0])
    [info] = (each for each in wheel.iterdir() if each.name.endswith(".dist-info"))
    version = info.name.removesuffix(".dist-info").removeprefix("numpy-")
    assert version.encode() in (RUNTIME / "numpy.files").read_bytes()
    headings = re.findall("===== NumPy (.*): (.*) =====", text)
    assert {"LICENSE.txt", "numpy/linalg/lapack_lite/LICENSE.txt"} < {name for _, name in headings}
    for said, name in headings:
        assert said == version and (info / "licenses" / name).read_text("utf-8").strip() in text


def test_a_copy_elsewhere_builds_the_same_bytes_from_its_cache_alone(tmp_path):
    in_flux = ".*_cache", "__pycache__", ".hypothesis"  # other tests are running
    skipped = shutil.ignore_patterns(".git", ".venv", "tests", "docs", "runtime", *in_flux)
    copy = shutil.copytree(
        ROOT, tmp_path / "wire-microstrip (1) Łódź", symlinks=True, ignore=skipped
    )
    shutil.rmtree(copy / "dist")
    for litter in ".DS_Store", "._musl.txt", "Thumbs.db":
        (copy / "py/page_build/licences" / litter).write_bytes(b"\0\0\0\1Bud1\xff")
    elsewhere = {"PIP_NO_INDEX": "1", "npm_config_offline": "true", "TZ": "Asia/Tokyo"}
    elsewhere["PYTHONIOENCODING"] = "cp1252"
    output = subprocess.check_output(
        [sys.executable, copy / "build.py"],
        cwd=tmp_path,
        env=os.environ | elsewhere,
        encoding="cp1252",
    )
    assert "Downloading" not in output
    assert (copy / "dist/index.html").read_bytes() == PAGE.read_bytes()


def test_a_failed_build_says_why_and_leaves_no_page(tmp_path):
    shutil.copy(ROOT / "build.py", tmp_path)
    shutil.copy(ROOT / "package-lock.json", tmp_path)
    shutil.copytree(ROOT / "py", tmp_path / "py")
    nothing_to_be_had = {"PATH": "", "PIP_NO_INDEX": "1", "PIP_FIND_LINKS": str(tmp_path)}
    done = subprocess.run(
        [sys.executable, "build.py"],
        cwd=tmp_path,
        env=os.environ | nothing_to_be_had,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 1
    assert "Could not download node" in done.stderr and "Traceback" not in done.stderr
    assert not (tmp_path / "dist").exists()
