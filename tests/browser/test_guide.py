"""The manual's steps for a choke that is off, followed by the labels and figures in its text."""

import re

from page_build.commands import ROOT
from support.chromium import link

MANUAL = (ROOT / "docs/page.md").read_text("utf-8")


def steps_under(heading):
    section = MANUAL.partition(f"## {heading}\n")[2].partition("\n## ")[0]
    return re.findall(r"^\d\. (.*)", section, re.MULTILINE)


def bold(step):
    return re.findall(r"\*\*(.*?)\*\*", step)


def italic(step):
    return re.findall(r"(?<!\*)\*([^*]+)\*(?!\*)", re.sub(r"\*\*.*?\*\*", "", step))


def typed(step):
    return re.search("`(.*?)`", step)[1]


def test_a_choke_that_is_off_start_to_finish(new_tab):
    wire, board, frequency, *_ = steps_under("A choke, start to finish")
    radius, spacing, read, take, sheet, fresh = steps_under("A choke that is off, start to finish")
    tab = new_tab().open(link())
    page = tab.page

    def click(step):
        page.get_by_role("button", name=bold(step)[0], exact=True).first.click()
        return tab.settle()

    page.select_option("#wire", italic(wire)[0])
    page.select_option("#laminate", italic(board)[0])
    page.locator("#thicknesses").get_by_text(italic(board)[1], exact=True).click()
    tab.type(frequency=typed(frequency))
    for step in radius, spacing:
        page.get_by_label(bold(step)[0], exact=True).fill(typed(step))
    assert italic(spacing)[0] in tab.settle().result("choke.verdict")
    assert italic(read)[0] in page.locator("#mends li").first.inner_text()

    assert italic(take)[0] in click(take).result("choke.verdict")
    assert re.fullmatch(f"{bold(take)[1]} gap .*", page.inner_text("#mended summary"))

    assert page.get_by_role("button", name=bold(sheet)[0], exact=True).is_visible()
    page.reload()
    tab.settle().page.emulate_media(media="print")
    assert italic(read)[0] in page.inner_text("main")
    page.emulate_media(media="screen")

    assert click(fresh).result("cut.length").startswith(italic(fresh)[0])
