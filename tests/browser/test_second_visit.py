"""From a board that is off to its mend, or to the footprint for a right one, as the page says."""

import re

import pytest
from playwright.sync_api import expect
from pytest import approx

import wire_microstrip as wm
from support.cases import REFERENCE

BOARD = {"diameter": "30 AWG", "thickness": "20 mil", "er": "3.55", "tan_delta": "0.0027"}
STUB, F = wm.RadialStub(feed="0.25 mm"), "10.368 GHz"


def line(**changes):
    return wm.Line(**BOARD | changes, foil="1 oz")


def press(app, name):
    app.page.get_by_role("button", name=name, exact=True).click()
    return app.settle()


def take_mend(app):
    app.page.get_by_role("button", name="Take this mend").first.click()
    return app.settle()


def sizes_in(path):
    """The footprint's spacing, radius and through line, in metres."""
    names = "length", "end_radius", "through_width"
    return [float(re.search(rf"\b{name} = (\S+) m", path.read_text())[1]) for name in names]


def sizes_of(choke):
    return approx([choke.length, choke.end.radius, choke.through_width], rel=1e-6)


def test_from_a_mismatched_board_to_the_next_footprint(app, tmp_path):
    app.type(**BOARD, frequency=F).settle()
    assert not app.page.is_visible("#as-built")
    said = app.type(built_length="3.5").settle().page.inner_text("#as-built")
    assert "stub radius of 3.00 mm, it is nearly matched" in said and "give the real one" in said
    said = app.type(radius="2.6").settle().page.inner_text("#as-built")
    assert said.startswith("The choke as built is poorly matched")
    table = " ".join(app.page.inner_text("#sizes").split())
    assert "Copper spacing 3.50 mm 5.14 mm ± 2%" in table and "radius 2.60 mm 3.00 mm" in table
    assert "Method" not in table and table.count(app.result("choke.length")) == 1
    for part in "#top-view-caption", "#choke-plot + *", ".sides caption", "#what_if thead":
        assert all("as built" in x.lower() for x in app.page.locator(part).all_inner_texts())
    old = app.download("Footprint, KiCad", tmp_path)
    assert old.name == "wire-choke-10.368GHz-radial-right-3.50mm-as-built.kicad_mod"
    for part in ".holds", ".sent":
        assert "3.50 mm, and not the next board" in app.page.inner_text(f"#choke {part}")

    press(app, "Design the next board")
    assert app.result("choke.length").startswith("5.14 mm") and not app.page.is_visible("#as-built")
    assert "as built" not in app.page.inner_text("#choke .columns").lower()
    new = app.download("Footprint, KiCad", tmp_path)
    assert new.name == "wire-choke-10.368GHz-radial-right-5.14mm.kicad_mod"
    assert sizes_in(new) == sizes_of(wm.design_choke(line(), F, end=STUB))

    press(app, "Undo")
    assert [app.value(name) for name in ("built_length", "radius")] == ["3.5", "2.6"]


@pytest.mark.parametrize("adopts_first", [False, True])
def test_from_its_measurement_to_the_next_footprint(app, adopts_first, tmp_path):
    etched = wm.design_choke(line(), F, end=STUB)
    sizes = {"through_z0": f"{etched.through_width} m", "end": etched.end, "length": etched.length}
    real = wm.design_choke(line(er="4.1"), F, **sizes)
    (file := tmp_path / "choke.s2p").write_text(wm.choke_touchstone(real))
    app.type(**BOARD, frequency=F, built_length=f"{etched.length * 1e3:.4f}")
    app.page.click("#bench summary")
    app.page.select_option("[name=piece]", "choke")
    app.page.select_option("#vary", "er")
    app.page.set_input_files("#file", file)
    assert "take its advice, below" in app.settle().page.inner_text("#as-built")
    assert "take its advice" in app.page.inner_text("#cut")
    assert not app.page.is_visible("#next-board")

    if adopts_first:
        assert "type the real ones" in press(app, "Adopt it in the design").text(".undo")
        assert "We chose that stub radius" in app.result("choke.verdict")
    press(app, "Design the next board" + " with it" * (not adopts_first))
    assert float(app.value("er")) == approx(4.1, rel=0.01) and not app.page.is_visible("#found")
    new = app.download("Footprint, KiCad", tmp_path)
    assert sizes_in(new) == sizes_of(wm.design_choke(line(er=app.value("er")), F, end=STUB))

    assert "in the file's S21" in press(app, "Undo").result("measurement.source")
    assert (app.value("er") == "3.55") != adopts_first
    app.page.click("#forget-file")


def test_where_no_chip_will_do_the_next_board_has_the_stub_that_is_shown(app):
    app.page.select_option("#end", "capacitor")
    app.type(**BOARD, frequency=F, capacitance="100", built_length="4.5").settle()
    assert app.result("choke.next.end") == "90° radial stub"
    assert "to 90° radial stub" in press(app, "Design the next board").text(".undo")
    assert app.result("cut.length") == "5.14 mm ± 2%" and app.value("end") == "radial"


R = {"diameter": "28 AWG", "thickness": "30 mil", "er": "3.66", "frequency": "5.76"}


@pytest.mark.parametrize(
    ("spacing", "radius", "advice", "state"),
    [
        ("12.5", "5.02", "raise the wire to a gap of 0.1 mm", "the wire at a gap of 0.1 mm"),
        ("6.3", "5.02", "fit a longer wire", "a wire cut to"),
        ("9.2", "6.5", "cut the stub back", "the stub at a radius of 5 mm (etched 6.5 mm)"),
    ],
)
def test_a_failing_choke_is_mended_with_one_click(app, spacing, radius, advice, state):
    typed = R | {"radius": radius, "built_length": spacing}
    said = app.type(**typed).settle().page.inner_text("#as-built")
    assert "works" not in said and f", {advice}" in app.page.inner_text("#mends li")
    assert "As built, " in app.page.inner_text("#cut")

    take_mend(app)
    assert f"ith {state}" in app.result("choke.verdict") and "works" in app.result("choke.verdict")
    expect(app.page.locator("#as-built")).to_be_in_viewport()
    assert not app.page.is_visible("#mends button") and "As mended" in app.text("#cut")
    assert {name: app.value(name) for name in typed} == typed and app.value("gap") == "0"
    fragment = app.page.url.partition("#")[2]

    press(app, "Undo")
    assert app.page.inner_text("#as-built") == said
    assert app.page.inner_text("#mended summary") == "Changed at the bench none"

    # The link holds the mend, and what the board was designed with.
    assert "it works" in app.follow(fragment).settle().result("choke.verdict")
    press(app, "Design the next board")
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

    take_mend(printer).page.reload()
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

    sheet = take_mend(printer).print()
    assert sheet.pages == 1 and condition in sheet.text and "bowed 9.6 mm sideways" in sheet.text
    left, caption, right, _ = sheet.box("The choke as mended, to scale")
    rows, columns = sheet.accent(left, caption - 300, right + 60, caption).nonzero()
    # From its top, the wire's ink reaches 9.6 mm to the side, and 29.3 mm and its overlaps down.
    sideways = columns[rows.argmin()] - columns.min()
    assert sideways / (rows.max() - rows.min()) == approx(9.6 / 31.7, rel=0.15)


def test_a_mend_of_ones_own_is_typed_questioned_and_cleared(app):
    as_built = app.type(**R, radius="5.02", built_length="6.6").settle().result("choke.verdict")
    app.type(bench_diameter="38").page.get_by_role("button", name="38 AWG?").click()
    assert app.settle().result("choke.verdict").startswith("If the bias is under 0.080 A, then")
    assert app.value("diameter") == "28 AWG" and app.result("cut.piece") == "10.5 mm"
    app.type(bench_gap="high").page.wait_for_selector("#bench_gap-error:not(:empty)")
    assert app.type(bench_gap="", bench_diameter="").settle().result("choke.verdict") == as_built


def measured_choke(app):
    app.type(**R, radius="5.02", built_length="12.5").page.click("#bench summary")
    app.page.select_option("[name=piece]", "choke")
    app.page.select_option("#vary", "er")
    return app.type(notch="7.4").settle()


def test_a_choke_that_was_measured_is_mended_with_one_click(app):
    assert "poorly matched" in measured_choke(app).result("measurement.verdict")
    assert "measurement was put aside" in take_mend(app).text(".undo")
    assert "it works" in app.result("choke.verdict") and float(app.value("er")) > 3.8
    assert app.value("through_z0") == "50" and app.value("bench_through_width").startswith("1.62")
    expect(app.page.locator("#as-built")).to_be_in_viewport()
    assert (press(app, "Undo").value("notch"), app.value("er")) == ("7.4", "3.66")


@pytest.mark.parametrize("place", ["#cut", "#as-built"])
def test_a_measurement_counts_while_its_fold_is_closed_and_a_link_opens_that(app, place):
    measured_choke(app).page.click("#bench summary")
    app.type(built_length="12.4").settle()
    app.page.locator(place).get_by_role("link", name="take its advice").click()
    assert "poorly matched" in app.settle().page.inner_text("#found")
    expect(app.page.locator("#fitted-mends button").first).to_be_in_viewport()
    assert app.page.locator("#measured-plot canvas").bounding_box()["width"] > 300
    assert app.value("built_length") == "12.4"


def test_the_next_board_cannot_be_taken_before_the_fit_is_back(app):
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
    spacing = app.value("built_length")
    app.page.evaluate("release()")
    assert spacing == "5.1" and not app.settle().page.is_visible("#next-board")


def test_but_it_can_if_the_measurement_is_refused(app):
    app.type(**BOARD, frequency=F, built_length="5", notch="high").settle()
    assert press(app, "Design the next board").value("built_length") == ""


def test_a_test_pieces_fit_outlives_a_mend(app):
    app.type(**R, radius="5.02", built_length="13.5", piece_length="50", notch="2.05").settle()
    next_board = app.result("measurement.next.spacing")
    assert take_mend(app).result("measurement.next.spacing") == next_board
    assert app.value("bench_gap") and app.value("notch") == "2.05"


def test_a_fit_that_is_not_adopted_is_raised_beside_the_footprint(app):
    app.type(**R, piece_length="50", notch="2.2").settle()
    assert "Your measurement differs" in app.page.inner_text("#choke .files")
    assert "differs" not in press(app, "Adopt it in the design").page.inner_text("#choke .files")


def test_two_chokes_fit_the_first_screen_and_a_phone(app):
    app.type(**R, radius="4.27", built_length="6.9").settle()
    assert app.page.evaluate("document.querySelector('#cut').offsetTop") < 600
    assert app.page.locator("#cut").bounding_box()["height"] < 168
    app.page.set_viewport_size({"width": 390, "height": 740})
    app.page.wait_for_function("document.documentElement.scrollWidth <= 390")


@pytest.mark.parametrize(
    ("typed", "piece", "is_kept"),
    [
        ({"notch": "7.4", "built_length": "12.5"}, "choke", False),
        ({"notch": "2.2", "piece_length": "50"}, "test", False),
        ({"notch": "2.2", "piece_length": "50", "built_length": "12.5"}, "test", True),
    ],
)
def test_use_puts_aside_a_measurement_of_the_wire_that_it_replaces(app, typed, piece, is_kept):
    app.type(**R, radius="5.02", **typed).page.select_option("[name=piece]", piece)
    assert press(app.settle(), "Use Exact").value("notch") == typed["notch"] * is_kept
    assert ("measurement was put aside" in app.text(".undo")) != is_kept
    assert press(app, "Undo").value("notch") == typed["notch"]


def test_a_file_does_not_outlive_the_opening_of_another_link(app):
    app.type(piece_length="25").page.set_input_files("#file", REFERENCE / "test_piece.s2p")
    assert app.settle().page.is_visible("#found")
    app.follow("diameter=30+AWG&thickness=20+mil&er=3.55&frequency=10&piece_length=25").settle()
    assert not app.page.is_visible("#found") and "file was of the last design" in app.text(
        "#notice"
    )
