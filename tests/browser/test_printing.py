"""The sheet that the Print button gives."""

import pytest
from pytest import approx

from support.cases import REFERENCE


def height(sheet, words):
    _, top, _, bottom = sheet.box(words)
    return bottom - top


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_it_has_the_response_each_time(printer, scheme):
    printer.settle().page.emulate_media(color_scheme=scheme)
    assert printer.print().has_the_response() and printer.print().has_the_response()
    assert printer.page.locator("#choke-plot canvas").bounding_box()["height"] > 250


def test_the_plots_labels_are_the_size_of_the_text_around_them(printer):
    sheet = printer.settle().print()
    # Each runs from the top of a capital to the foot of a y or a g.
    assert height(sheet, "Frequency, GHz") == approx(height(sheet, "This design"), rel=0.1)


def test_it_waits_for_the_figures_of_the_last_edit(printer):
    printer.settle().page.fill("[name=frequency]", "5.76")
    assert "(●), 5.76 GHz" in printer.print().text


@pytest.mark.parametrize(("paper", "points"), [("A4", 595), ("Letter", 612)])
@pytest.mark.parametrize(
    "texts",
    [
        {},
        {"built_length": "4"},
        {"mask": "0.05", "lid": "2", "built_length": "9"},
        {"thickness": "1.6", "er": "4.4", "frequency": "20"},
        {"diameter": "1 mil", "gap": "3", "coat": "0.01", "frequency": "200"},
    ],
)
@pytest.mark.parametrize("end", ["radial", "capacitor"])
def test_it_is_one_sheet(printer, paper, points, texts, end):
    printer.page.select_option("#end", end)
    sheet = printer.type(**texts).print(paper)
    assert (sheet.pages, sheet.width) == (1, approx(points, abs=1))


@pytest.mark.parametrize(
    "typed",
    [
        {"frequency": "1296 MHz"},
        {"frequency": "2.4", "mask": "20 µm"},
        {"frequency": "10.368"},
        {"frequency": "10.368", "built_length": "3", "thickness": "60 mil", "lid": "5"},
        {"frequency": "1296 MHz", "built_length": "29"},
        {"frequency": "1296 MHz", "built_length": "29", "piece_length": "60", "notch": "1.8"},
    ],
)
@pytest.mark.parametrize("chip", ["", "ATC 100A", "Würth 0402, 1 pF"])
def test_a_capacitors_sheet_is_one_page_of_letter_with_room_to_spare(printer, chip, typed):
    printer.page.select_option("#wire", "32 AWG enamelled, single build")
    printer.page.select_option("#laminate", "RO4003C")
    printer.page.select_option("#end", "capacitor")
    printer.page.select_option("#chip", chip)
    sheet = printer.type(**{"thickness": "20 mil"} | typed).print()
    assert sheet.pages == 1 and sheet.spare_mm() > 10


def test_it_has_a_fit_and_is_still_one_sheet(printer):
    printer.page.click("#bench summary")
    assert "against a measurement" not in printer.print().text
    printer.type(piece_length="25", built_length="5.2")
    printer.page.set_input_files("#file", REFERENCE / "test_piece.s2p")
    printer.page.select_option("#vary", "er")
    sheet, found = printer.settle().print(), printer.result("measurement.vf")
    printer.page.click("#forget-file")
    assert found and found in sheet.text and sheet.pages == 1
