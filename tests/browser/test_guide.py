"""The manual's steps, followed by the labels and figures in its text."""

import re

from support.manual import bold, italic, steps_under, typed


def type_the_board(tab):
    wire, board, frequency, *_ = steps_under("A choke, start to finish")
    tab.page.select_option("#wire", italic(wire)[0])
    tab.page.select_option("#laminate", italic(board)[0])
    tab.page.locator("#thicknesses").get_by_text(italic(board)[1], exact=True).click()
    tab.type(frequency=typed(frequency))


def test_a_choke_start_to_finish(printer, tmp_path):
    _, _, _, covers, lie, *_ = steps_under("A choke, start to finish")
    page = printer.page
    type_the_board(printer)
    page.get_by_text(bold(covers)[0]).click()
    page.locator("#masks").get_by_text(italic(covers)[0], exact=True).click()
    page.select_option("#lie", italic(lie)[1].capitalize())
    spacing = printer.settle().result("cut.length").partition(" ±")[0]
    page.click(".to-the-choke")
    assert f"Spacing {spacing}" in printer.download("Footprint, KiCad", tmp_path).read_text()
    sheet = printer.print()
    assert sheet.pages == 1 and sheet.has_the_response() and spacing in sheet.text


def test_a_choke_that_is_off_start_to_finish(printer):
    radius, spacing, read, take, _, fresh = steps_under("A choke that is off, start to finish")
    tab, page = printer, printer.page

    def click(step):
        page.get_by_role("button", name=bold(step)[0], exact=True).first.click()
        return tab.settle()

    type_the_board(tab)
    for step in radius, spacing:
        page.get_by_label(bold(step)[0], exact=True).fill(typed(step))
    assert italic(spacing)[0] in tab.settle().result("choke.verdict")
    assert italic(read)[0] in page.locator("#mends li").first.inner_text()

    assert italic(take)[0] in click(take).result("choke.verdict")
    assert re.fullmatch(f"{bold(take)[1]} gap .*", page.inner_text("#mended summary"))

    page.reload()
    assert re.search("a gap of .*", italic(read)[0])[0] in tab.settle().print().text

    assert click(fresh).result("cut.length").startswith(italic(fresh)[0])
