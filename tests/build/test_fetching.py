import functools
import hashlib
import http.server
import threading

import pytest

from page_build.commands import BuildError
from page_build.wheels import fetch, from_folder, from_server

WANTED = {"a.whl": hashlib.sha256(b"right").hexdigest()}


@pytest.fixture
def server(tmp_path):
    """A source on loopback that serves tmp_path."""
    handler = functools.partial(http.server.SimpleHTTPRequestHandler, directory=tmp_path)
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as running:
        threading.Thread(target=running.serve_forever, daemon=True).start()
        yield from_server(f"http://127.0.0.1:{running.server_port}/")
        running.shutdown()


def withdrawn(_names):
    raise BuildError("no such package")


def test_it_falls_back_on_the_server_and_then_uses_its_cache(tmp_path, server):
    (tmp_path / "a.whl").write_bytes(b"right")
    [path] = fetch(WANTED, [withdrawn, server], tmp_path / "cache")
    assert path.read_bytes() == b"right"
    assert fetch(WANTED, [withdrawn], tmp_path / "cache") == [path]


@pytest.mark.parametrize(("content", "cause"), [(b"wrong", "corrupt"), (None, "404")])
def test_a_bad_download_is_named_and_not_kept(tmp_path, server, content, cause):
    if content:
        (tmp_path / "a.whl").write_bytes(content)
    with pytest.raises(BuildError, match=f"(?s)no such package.*{cause}.*--wheels"):
        fetch(WANTED, [withdrawn, server], tmp_path / "cache")
    assert not list(tmp_path.glob("cache/*"))


def test_a_corrupt_cache_is_mended_from_a_folder(tmp_path):
    (tmp_path / "a.whl").write_bytes(b"right")
    (tmp_path / "cache").mkdir()
    (tmp_path / "cache/a.whl").write_bytes(b"rig")
    [path] = fetch(WANTED, [from_folder(tmp_path)], tmp_path / "cache")
    assert path.read_bytes() == b"right"
