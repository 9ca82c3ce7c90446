"""Each release's links and saved pages open whole, and show what they showed there."""

import html
from urllib.parse import parse_qsl

import pytest

from release.releases import LINKS, assert_shows_the_same
from support.chromium import PAGE, link

AMISS = ":is([data-stale], .error:not(:empty), #notice:not(:empty)):visible"


def assert_opens_whole(tab, stored, folder):
    typed = stored.get("left out", {}) | dict(parse_qsl(stored["link"], keep_blank_values=True))
    assert tab.settle().page.is_checked(f"[name=unit][value={typed.pop('unit', 'mm')}]")
    if not stored.get("migrated"):
        assert {name: tab.value(name) for name in typed} == typed
    assert_shows_the_same(stored, tab.result)
    for selector, text in stored.get("has", {}).items():
        assert text in tab.page.inner_text(selector)
    assert tab.page.locator(AMISS).count() == 0
    assert tab.page.locator("[data-doubt] button").all_text_contents() == stored.get("asks", [])
    if "footprint" in stored:
        footprint = tab.download("Footprint, KiCad", folder).read_text()
        assert [text for text in stored["footprint"] if text not in footprint] == []


@pytest.mark.parametrize("name", LINKS)
def test_a_link(app, name, tmp_path):
    assert_opens_whole(app.follow(LINKS[name]["link"]), LINKS[name], tmp_path)


@pytest.mark.parametrize("name", [name for name in LINKS if LINKS[name].get("saved")])
def test_a_saved_page(new_tab, name, tmp_path):
    root = f'<html data-design="{html.escape(LINKS[name]["link"])}"'
    saved = tmp_path / "saved.html"
    saved.write_text(PAGE.read_text("utf-8").replace("<html", root, 1), "utf-8")
    assert_opens_whole(new_tab().open(link(saved)), LINKS[name], tmp_path)
