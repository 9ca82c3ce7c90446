"""The copy that the browser's own Save makes, which holds the page as it has run."""

import sys

import pytest

from support.chromium import link
from support.window import window

PARTS = "option, button, canvas, .understood, .error"


def serialised(tab, path):
    """What "Web page, complete" writes."""
    path.write_text(tab.page.content(), "utf-8")
    return link(path)


@pytest.mark.skipif(sys.platform != "linux", reason="the keys are pressed through X11")
def test_after_ctrl_s_the_copy_opens_on_its_design(playwright, new_tab, tmp_path):
    with window(playwright, tmp_path / "profile") as tab:
        tab.open(link()).type(diameter="10", thickness="25", gap="2")
        tab.page.check("[name=unit][value=mil]")
        parts = tab.settle().press("2 mil?").page.locator(PARTS).count()
        path = tab.save_as(tmp_path / "copy.html")
    copy = new_tab().open(link(path)).settle()
    assert (copy.result("field.z0"), copy.value("gap"), copy.errors) == ("131.6", "2 mil", [])
    assert copy.page.locator(PARTS).count() == parts


def test_a_copy_of_a_link_that_was_never_edited_has_that_link(app, new_tab, tmp_path):
    app.follow("diameter=1mm&thickness=1mm&er=3&frequency=2&end=via&built_length=40").settle()
    copy = new_tab().open(serialised(app, tmp_path / "copy.html")).settle()
    assert copy.page.inner_text("#choke") == app.page.inner_text("#choke")


def test_a_copy_can_be_saved_again_in_either_way(app, new_tab, tmp_path):
    app.type(er="3", diameter="x").wait("invalid")
    copy = new_tab().open(serialised(app, tmp_path / "copy.html"), "invalid")
    expected = copy.type(diameter="12 mil").settle().page.inner_text("main")
    again = serialised(copy, tmp_path / "again.html")
    by_button = link(copy.download("Save this page", tmp_path))
    for address in again, by_button:
        assert new_tab().open(address).settle().page.inner_text("#answer") in expected
    assert "data-first-markup" not in (tmp_path / "wire-microstrip.html").read_text("utf-8")
