"""A choke that is built, with a measurement of it or of a test piece."""

import re

import pytest
from playwright.sync_api import expect

import wire_microstrip as wm
from support.cases import REFERENCE
from support.form import ask, swept

BOARD = {"diameter": "30 AWG", "thickness": "20 mil", "er": "3.55", "tan_delta": "0.0027"}
STUB, F = wm.RadialStub(feed="0.25 mm"), "10.368 GHz"
R = {"diameter": "28 AWG", "thickness": "30 mil", "er": "3.66", "frequency": "5.76"}


def load(app, content):
    file = {"name": "choke.s2p", "mimeType": "text/plain", "buffer": content}
    app.page.set_input_files("#file", file)
    return app.settle()


def measured_choke(app):
    sizes = R | {"radius": "5.02", "built_length": "12.5"}
    app.type(**sizes).page.click("#bench summary")
    app.page.select_option("[name=piece]", "choke")
    app.page.select_option("#vary", "er")
    return load(app, swept(sizes | {"piece": "choke", "vary": "er", "notch": "7.4"}))


def test_a_choke_that_was_measured_is_mended_with_one_click(app):
    assert "poorly matched" in measured_choke(app).result("measurement.verdict")
    assert "measurement was put aside" in app.take_mend().text(".undo")
    assert "it works" in app.result("choke.verdict") and float(app.value("er")) > 3.8
    assert app.value("through_z0") == "50" and app.value("bench_through_width").startswith("1.62")
    expect(app.page.locator("#as-built")).to_be_in_viewport()
    assert app.press("Undo").value("er") == "3.66" and app.page.is_visible("#forget-file")


@pytest.mark.parametrize("place", ["#cut", "#as-built"])
def test_a_measurement_counts_while_its_fold_is_closed_and_a_link_opens_that(app, place):
    measured_choke(app).page.click("#bench summary")
    app.type(built_length="12.4").settle()
    app.page.locator(place).get_by_role("link", name="below").click()
    assert "poorly matched" in app.settle().page.inner_text("#found")
    expect(app.page.locator("#fitted-mends button").first).to_be_in_viewport()
    assert app.page.locator("#measured-plot canvas").bounding_box()["width"] > 300
    assert app.value("built_length") == "12.4"


def test_there_is_no_next_board_and_no_pass_before_the_fit_is_back(app):
    app.type(**BOARD, frequency=F, built_length="5", piece_length="50", notch="2.3").settle()
    app.page.evaluate(
        """() => {
            const post = Worker.prototype.postMessage, held = [];
            Worker.prototype.postMessage = function (message) {
                const send = () => post.call(this, message);
                message.task === "measurement" ? held.push(send) : send();
            };
            window.release = () => {
                Worker.prototype.postMessage = post;
                for (const send of held) send();
            };
        }"""
    )
    app.type(built_length="5.1").page.wait_for_selector("#choke .columns:not([data-stale])")
    app.page.click("#next-board button")
    spacing, verdict = app.value("built_length"), app.page.inner_text("#as-built")
    app.page.evaluate("release()")
    assert "works" in app.result("choke.verdict") and "works" not in verdict
    assert spacing == "5.1" and not app.settle().page.is_visible("#next-board")


def test_but_it_can_if_the_measurement_is_refused(app):
    app.type(**BOARD, frequency=F, built_length="5", notch="high").settle()
    assert app.press("Design the next board").value("built_length") == ""


def test_a_test_pieces_fit_outlives_a_mend(app):
    app.type(**R, radius="5.02", built_length="13.5", piece_length="50", notch="2.05").settle()
    next_board = app.result("measurement.next.spacing")
    assert app.take_mend().result("measurement.next.spacing") == next_board
    assert app.value("bench_gap") and app.value("notch") == "2.05"


def test_a_fit_that_is_not_adopted_is_raised_beside_the_footprint(app):
    app.type(**R, piece_length="50", notch="2.2").settle()
    assert "Your measurement differs" in app.page.inner_text("#choke .files")
    assert "differs" not in app.press("Adopt it in the design").page.inner_text("#choke .files")


@pytest.mark.parametrize(
    ("typed", "piece", "is_kept"),
    [
        ({"notch": "2.2", "piece_length": "50"}, "test", False),
        ({"notch": "2.2", "piece_length": "50", "built_length": "12.5"}, "test", True),
    ],
)
def test_use_puts_aside_a_measurement_of_the_wire_that_it_replaces(app, typed, piece, is_kept):
    app.type(**R, radius="5.02", **typed).page.select_option("[name=piece]", piece)
    assert app.settle().press("Use Exact").value("notch") == typed["notch"] * is_kept
    assert ("put aside. Its fit no longer counts" in app.text(".undo")) != is_kept
    assert app.press("Undo").value("notch") == typed["notch"]


def test_and_one_of_the_choke_whose_wire_it_replaces(app):
    assert not measured_choke(app).press("Use Exact").page.is_visible("#forget-file")
    assert "put aside. Its fit no longer counts" in app.text(".undo")
    assert app.press("Undo").page.is_visible("#forget-file")


def test_a_file_does_not_outlive_the_opening_of_another_link(app):
    app.type(piece_length="25").page.set_input_files("#file", REFERENCE / "test_piece.s2p")
    assert app.settle().page.is_visible("#found")
    app.follow("diameter=30+AWG&thickness=20+mil&er=3.55&frequency=10&piece_length=25").settle()
    assert not app.page.is_visible("#found") and "file was of the last design" in app.text(
        "#notice"
    )


P = {"diameter": "20 AWG", "thickness": "30 mil", "er": "3.66", "foil": "1 oz"}
P |= {"frequency": "1296 MHz", "capacitance": "11", "via": "1", "feed": "2", "built_length": "41.9"}


def drain_choke_with_its_file(app, **changes):
    app.page.select_option("#end", "capacitor")
    app.page.select_option("#case", "0805")
    app.page.select_option("#lie", "Straight across the foil")
    app.type(**P | changes).page.click("#bench summary")
    app.page.select_option("[name=piece]", "choke")
    app.page.set_input_files("#file", REFERENCE / "choke_wrong_chip.s2p")
    return app.settle()


def bold_lines(app):
    return app.page.locator("#as-built b:visible").all_inner_texts()


def test_neither_the_screen_nor_the_sheet_says_that_a_choke_with_a_wrong_chip_works(printer):
    [finding] = bold_lines(drain_choke_with_its_file(printer))
    assert re.search(r"does not confirm.* a chip of about 2\.2 pF.* 15\.\d dB of return", finding)
    screen, sheet = printer.page.inner_text("main"), printer.print()
    assert not re.search(r"\bworks\b", f"{screen} {sheet.text}")
    assert sheet.pages == 1 and finding in sheet.text and "cut the track" in sheet.text
    assert bold_lines(printer.press("Adopt it anyway")) == [finding]
    printer.page.locator("#as-built").get_by_role("link", name="See the measurement").click()
    expect(printer.page.locator("#measurement .warnings")).to_be_in_viewport()
    assert "works as it is" in bold_lines(printer.press("Remove file"))[0]


def test_a_sound_choke_is_only_said_to_be_matched(printer):
    typed = P | {"end": "capacitor", "case": "0805", "gap": "straight"}
    load(drain_choke_with_its_file(printer), ask("choke_touchstone", **typed)["text"].encode())
    [finding] = bold_lines(printer)
    assert "the choke is matched" in finding and "cannot show isolation" in finding
    screen, sheet = printer.page.inner_text("main"), printer.print()
    assert sheet.pages == 1 and not re.search(r"\bworks\b", f"{screen} {sheet.text}")
    printer.page.click("#copy-link")
    printer.page.wait_for_selector("#export-status:has-text('what it shows of the choke')")


def test_a_mend_is_still_on_the_sheet_where_its_verdict_is_not(printer):
    drain_choke_with_its_file(printer, capacitance="100").type(bench_capacitance="11").settle()
    sheet = printer.print()
    assert "With a chip of 11 pF ± 5%" in sheet.text and "works" not in sheet.text


@pytest.mark.parametrize(
    ("file", "typed", "advice"),
    [
        (b"hello", {}, "save it as Touchstone"),
        (None, {"notch": "high"}, "“high” is not a number"),
        (None, {"notch": "2.5"}, "type the length as built"),
    ],
)
def test_the_sheet_has_the_advice_of_a_measurement_that_is_refused(printer, file, typed, advice):
    printer.type(**BOARD, frequency=F, built_length="5.14", **typed)
    sheet = (load(printer, file) if file else printer.settle()).print()
    assert "could not be used" in sheet.text and advice in sheet.text
    assert sheet.pages == 1 and "works" not in sheet.text


def test_a_wrong_chip_is_found_typed_and_mended(app):
    said = drain_choke_with_its_file(app).page.inner_text("#measurement")
    assert "fits a chip of about 2.2 pF" in said and not re.search("works|Next board", said)
    for place in "#cut", "#as-built":
        assert "Your measurement does not confirm" in app.page.inner_text(place)
    app.type(capacitance="2.2").settle()
    assert "poorly matched" in app.result("measurement.verdict")
    app.page.locator("#fitted-mends").get_by_role("button").first.click()
    assert app.settle().value("bench_capacitance") == "11 pF"
    assert "it works" in app.result("choke.verdict")
    assert "Your measurement" not in app.page.inner_text("main")


def test_a_doubted_fit_leaves_the_advice_for_the_board_as_typed(app):
    drain_choke_with_its_file(app, capacitance="100")
    # As typed it is matched too, but its own file denies that.
    [verdict] = bold_lines(app)
    assert verdict.startswith("The choke as built isolates by only 17 dB.")
    assert app.page.locator("#mends button").first.is_visible()
    assert app.page.is_visible("#next-board button")
    assert app.page.locator("#found button").all_inner_texts() == ["Adopt it anyway"]
    app.page.locator("#as-built").get_by_role("link", name="See the measurement").click()
    expect(app.page.locator("#measurement .warnings")).to_be_in_viewport()


def test_a_board_that_fails_as_typed_keeps_its_verdict(app):
    drain_choke_with_its_file(app, built_length="29")
    assert bold_lines(app) == [app.result("choke.verdict")]
    assert "poorly matched" in app.result("choke.verdict")


def test_the_next_board_puts_aside_a_doubted_measurement_of_the_choke(app):
    app.page.select_option("#end", "capacitor")
    app.page.select_option("#case", "0805")
    app.type(**P).settle()  # before the piece is chosen
    app.page.click("#bench summary")
    app.page.select_option("[name=piece]", "choke")
    app.page.set_input_files("#file", REFERENCE / "choke_wrong_chip.s2p")
    assert "put aside" in app.settle().press("Design the next board").text(".undo")


def test_the_sheet_has_the_doubt(printer):
    sheet = drain_choke_with_its_file(printer, capacitance="100").print()
    assert sheet.pages == 1 and "about 2.2 pF" in sheet.text and "not confirm" in sheet.text


def test_a_file_that_awaits_an_answer_is_raised_beside_the_verdict_and_in_a_copy(app):
    drain_choke_with_its_file(app).page.select_option("[name=piece]", "test")
    assert "is this a measurement of the choke?" in app.settle().page.inner_text("#measurement")
    assert "could not be used" in app.page.inner_text("#as-built")
    app.page.click("#copy-link")
    app.page.wait_for_selector("#export-status:has-text('the doubt that it raises')")
