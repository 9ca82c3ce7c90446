"""Links and a saved page of release 3f1e538, with each kind of "(was …)"."""

import html
from urllib.parse import urlencode

import pytest

from release.sixth_links import LINKS, assert_shows_the_same_two_chokes
from support.chromium import PAGE, link


def assert_opens_whole(tab, name):
    assert_shows_the_same_two_chokes(name, tab.settle().result)
    assert not tab.page.locator("[data-doubt], .error:visible, #notice:not(:empty)").count()


@pytest.mark.parametrize("name", LINKS)
def test_a_link(app, name):
    assert_opens_whole(app.follow(urlencode(LINKS[name])), name)


@pytest.mark.parametrize("name", ["enamel", "bow", "through line"])
def test_a_saved_page(new_tab, name, tmp_path):
    root = f'<html data-design="{html.escape(urlencode(LINKS[name]))}"'
    saved = tmp_path / "saved.html"
    saved.write_text(PAGE.read_text("utf-8").replace("<html", root, 1), "utf-8")
    assert_opens_whole(new_tab().open(link(saved)), name)
