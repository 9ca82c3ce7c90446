import json
import shutil

import pytest

from page_build import wheels
from page_build.commands import PYODIDE, ROOT, BuildError
from page_build.tools import digest
from page_build.wheels import runtime_wheels


@pytest.fixture
def folder(tmp_path):
    """With the two wheels that the page was built from."""
    (tmp_path / "wheels").mkdir()
    for path in runtime_wheels():
        shutil.copy(path, tmp_path / "wheels")
    return tmp_path / "wheels"


@pytest.fixture
def offline(monkeypatch, tmp_path):
    """pip's only source is a folder."""
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", (tmp_path / "wheels").as_uri())


def damage(path):
    path.write_bytes(path.read_bytes()[:-1])


def test_a_folder_may_hold_our_wheels(folder):
    assert runtime_wheels(folder) == [folder / path.name for path in runtime_wheels()]


def test_or_those_that_pyodides_lock_file_names(monkeypatch, tmp_path):
    lock, paths = json.loads((PYODIDE / "pyodide-lock.json").read_bytes()), []
    for entry in (lock["packages"][name] for name in ("numpy", "micropip")):
        paths.append(tmp_path / entry["file_name"])
        paths[-1].write_text(entry["name"])
        entry["sha256"] = digest(paths[-1].read_bytes())
    (tmp_path / "pyodide-lock.json").write_text(json.dumps(lock))
    monkeypatch.setattr(wheels, "PYODIDE", tmp_path)
    assert runtime_wheels(tmp_path) == paths


@pytest.mark.parametrize("which", [0, 1])
def test_a_corrupt_wheel_in_a_folder_is_named(folder, which):
    damage(path := runtime_wheels(folder)[which])
    with pytest.raises(BuildError, match=f"(?s)must hold .* PyPI or .*{path.name} is corrupt"):
        runtime_wheels(folder)


def test_so_is_one_for_the_host_and_one_that_is_missing(tmp_path):
    with pytest.raises(BuildError, match=r"nowhere must hold numpy \S+ from PyPI or numpy-"):
        runtime_wheels(tmp_path / "nowhere")
    (tmp_path / "numpy-2.4.6-cp311-cp311-win_amd64.whl").touch()
    with pytest.raises(BuildError, match=r"win_amd64\.whl is corrupt, or another build"):
        runtime_wheels(tmp_path)


def test_a_corrupt_cache_is_downloaded_again(folder, offline, tmp_path):
    cache = shutil.copytree(folder, tmp_path / "cache")
    damage(runtime_wheels(cache)[0])
    assert runtime_wheels(cache=cache)[0].read_bytes() == runtime_wheels()[0].read_bytes()


def test_a_corrupt_download_is_named_and_not_kept(folder, offline, tmp_path):
    damage(runtime_wheels(folder)[0])
    with pytest.raises(BuildError, match=r"(?s)DO NOT MATCH THE HASHES.*numpy.*--wheels"):
        runtime_wheels(cache=tmp_path / "cache")
    assert not list(tmp_path.glob("cache/*"))


def test_if_the_download_fails_the_error_and_the_docs_say_what_to_do(folder, offline, tmp_path):
    runtime_wheels(folder)[0].unlink()
    with pytest.raises(BuildError, match="--wheels") as caught:
        runtime_wheels(cache=tmp_path / "cache")
    packages = json.loads((PYODIDE / "pyodide-lock.json").read_bytes())["packages"]
    for text in str(caught.value), (ROOT / "docs/architecture.md").read_text("utf-8"):
        assert all(packages[name]["file_name"] in text for name in ("numpy", "micropip"))
