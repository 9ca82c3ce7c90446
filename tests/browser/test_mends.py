"""From a board that is off to its mend, and to the sheet for the bench."""

import pytest
from playwright.sync_api import expect
from pytest import approx

R = {"diameter": "28 AWG", "thickness": "30 mil", "er": "3.66", "frequency": "5.76"}


@pytest.mark.parametrize(
    ("spacing", "radius", "advice", "state"),
    [
        ("12.5", "5.02", "raise the wire to a gap of 0.1 mm", "the wire at a gap of 0.1 mm"),
        ("6.3", "5.02", "fit a longer wire", "a wire cut to"),
        ("9.2", "6.5", "cut the stub back", "the stub at a radius of 5 mm (etched 6.5 mm; cut"),
    ],
)
def test_a_failing_choke_is_mended_with_one_click(app, spacing, radius, advice, state):
    typed = R | {"radius": radius, "built_length": spacing}
    said = app.type(**typed).settle().page.inner_text("#as-built")
    assert "works" not in said and f", {advice}" in app.page.inner_text("#mends li")
    assert "As built, " in app.page.inner_text("#cut")

    app.take_mend()
    assert f"ith {state}" in app.result("choke.verdict") and "works" in app.result("choke.verdict")
    expect(app.page.locator("#as-built")).to_be_in_viewport()
    assert not app.page.is_visible("#mends button") and "As mended" in app.text("#cut")
    assert {name: app.value(name) for name in typed} == typed and app.value("gap") == "0"
    fragment = app.page.url.partition("#")[2]

    app.press("Undo")
    assert app.page.inner_text("#as-built") == said
    assert app.page.inner_text("#mended summary") == "Changed at the bench none"

    # The link holds the mend, and what the board was designed with.
    assert "it works" in app.follow(fragment).settle().result("choke.verdict")
    app.press("Design the next board")
    assert app.result("cut.length") == "9.22 mm ± 2%" and not app.page.is_visible("#mended")


def drain_choke(tab, **texts):
    tab.page.select_option("#wire", "20 AWG bare")
    tab.page.select_option("#laminate", "RO4350B")
    tab.page.select_option("#lie", "Straight across the foil")
    tab.page.select_option("#end", "capacitor")
    tab.page.select_option("#case", "0805")
    tab.type(thickness="30 mil", frequency="1296 MHz", via="auto", feed="2", **texts).settle()
    return tab.page.locator("#mends li").first.inner_text()


def test_a_drain_choke_with_the_wrong_chip_is_mended_reloaded_and_printed(printer):
    first = drain_choke(printer, capacitance="100", built_length="41.9")
    assert first.startswith("On the etched board, fit a chip of 11 pF")

    printer.take_mend().page.reload()
    fold = printer.settle().page.inner_text("#mended summary")
    assert fold == "Changed at the bench chip 11 pF ± 5%"
    assert printer.value("capacitance") == "100"
    assert printer.result("choke.current_limit") == "3.4 A"
    sheet = printer.print()
    assert "With a chip of 11 pF ± 5%, it works" in sheet.text and sheet.pages == 1
    assert "Heat in the chip" in sheet.text


def test_a_drain_choke_that_is_short_is_told_the_room_for_its_bow_and_the_sheet_draws_it(printer):
    condition = "If the board is bare of copper for 13 mm to one side of the wire, "
    assert drain_choke(printer, capacitance="11", built_length="29.3").startswith(condition)

    sheet = printer.take_mend().print()
    assert sheet.pages == 1 and condition in sheet.text and "bowed 9.6 mm sideways" in sheet.text
    left, caption, right, _ = sheet.box("The choke as mended, to scale")
    rows, columns = sheet.accent(left, caption - 300, right + 60, caption).nonzero()
    # From its top, the wire's ink reaches 9.6 mm to the side, and 29.3 mm and its overlaps down.
    sideways = columns[rows.argmin()] - columns.min()
    assert sideways / (rows.max() - rows.min()) == approx(9.6 / 31.7, rel=0.15)


def test_a_mend_of_ones_own_is_typed_questioned_and_cleared(app):
    as_built = app.type(**R, radius="5.02", built_length="6.6").settle().result("choke.verdict")
    app.type(bench_diameter="38").page.get_by_role("button", name="38 AWG?").click()
    assert app.settle().result("choke.verdict").startswith("If the bias is under 0.87 A, then")
    assert app.value("diameter") == "28 AWG" and app.result("cut.piece") == "10.5 mm"
    app.type(bench_gap="high").page.wait_for_selector("#bench_gap-error:not(:empty)")
    assert app.type(bench_gap="", bench_diameter="").settle().result("choke.verdict") == as_built
