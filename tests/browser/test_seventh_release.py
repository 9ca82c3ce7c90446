"""Links and saved pages of release 90b58fc, with the `bench_` names, and what its page showed."""

import html
import json
from urllib.parse import parse_qsl

import pytest
from pytest import approx

from page_build.commands import ROOT
from support.chromium import PAGE, link

LINKS = json.loads((ROOT / "tests/release/seventh_links.json").read_bytes())


def assert_opens_whole(tab, stored):
    typed = dict(parse_qsl(stored["link"]))
    assert tab.settle().page.is_checked(f"[name=unit][value={typed.pop('unit', 'mm')}]")
    assert {name: tab.value(name) for name in typed} == typed
    assert {name: tab.result(name) for name in stored["texts"]} == stored["texts"]
    shown = {name: float(tab.result(name).split()[0]) for name in stored["figures"]}
    assert shown == approx(stored["figures"], rel=0.01)  # a refit may move them so far
    assert not tab.page.locator("[data-doubt], .error:visible, #notice:not(:empty)").count()


@pytest.mark.parametrize("name", LINKS)
def test_a_link(app, name):
    assert_opens_whole(app.follow(LINKS[name]["link"]), LINKS[name])


@pytest.mark.parametrize("name", [name for name in LINKS if LINKS[name]["saved"]])
def test_a_saved_page(new_tab, name, tmp_path):
    root = f'<html data-design="{html.escape(LINKS[name]["link"])}"'
    saved = tmp_path / "saved.html"
    saved.write_text(PAGE.read_text("utf-8").replace("<html", root, 1), "utf-8")
    assert_opens_whole(new_tab().open(link(saved)), LINKS[name])
