import numpy as np
import pytest
from pytest import approx

import wire_microstrip as wm
from support.cases import REFERENCE, example

PIECE = REFERENCE / "test_piece.s2p"


@pytest.fixture
def bench(app):
    app.page.click("#bench summary")
    yield app
    if app.page.is_visible("#forget-file"):
        app.page.click("#forget-file")


def choose(app, name, content):
    app.page.set_input_files("#file", {"name": name, "mimeType": "text/plain", "buffer": content})
    return app.settle()


def test_until_it_is_used_it_is_one_line(app):
    assert app.settle().page.locator("#bench").bounding_box()["height"] < 60


def test_it_says_what_to_build(bench):
    piece = wm.suggest_piece(example(foil="35 µm"), "6 GHz")
    advice = bench.type(top_frequency="6", hole="").settle().result("piece.advice")
    assert (
        f"spacing: {piece.length * 1e3:g} mm" in advice
        and f"{piece.notches[1] / 1e9:.2f} GHz" in advice
    )


@pytest.mark.parametrize(
    ("kind", "extension"), [("KiCad", "kicad_mod"), ("DXF", "dxf"), ("SVG", "svg")]
)
def test_the_piece_has_its_files_for_a_board(bench, kind, extension, tmp_path):
    path = bench.type(piece_length="60").download(f"Piece, {kind}", tmp_path)
    assert path.name == f"wire-test-piece.{extension}" and "length = 0.06 m" in path.read_text()


def test_a_file_is_fitted_and_adopted(bench):
    bench.type(er="2.42", piece_length="25").page.select_option("#vary", "er")
    found = choose(bench, "piece.s2p", PIECE.read_bytes()).result("measurement.vf").split()[0]
    assert float(found) == approx(0.80434, rel=0.01) and bench.value("er") == "2.42"
    assert "After the fit" in bench.text("#measurement .legend")
    length = bench.result("measurement.cut").partition(" ±")[0]
    bench.page.get_by_role("button", name="Adopt it in the design").click()
    assert bench.settle().result("field.vf") == found
    assert bench.result("cut.length").startswith(length)
    assert "piece_length=25" in bench.page.url and "s2p" not in bench.page.url


def test_a_wild_sample_is_counted_and_marked(bench):
    bench.type(er="2.42", piece_length="25").page.select_option("#vary", "er")
    clean = choose(bench, "piece.s2p", PIECE.read_bytes()).result("measurement.vf")
    assert "Wild" not in bench.text("#measurement .legend")
    piece = wm.read_touchstone(PIECE)
    decibels = 20 * np.log10(abs(piece.s21))
    decibels[decibels.argmax()] = -30
    rows = (f"{f:.0f},{db:.3f}" for f, db in zip(piece.frequencies, decibels, strict=True))
    choose(bench, "piece.csv", "\n".join(["Frequency (Hz),S21 (dB)", *rows]).encode())
    assert bench.result("measurement.vf") == clean and not bench.text("#measurement .warnings")
    assert "1 wild sample" in bench.result("measurement.note")
    assert "Wild" in bench.text("#measurement .legend")


def test_a_file_dropped_anywhere_opens_the_section(app):
    app.follow("diameter=10mil&thickness=25mil&er=2.2&frequency=11&piece_length=25")
    app.page.evaluate(
        """(text) => {
            document.querySelector("#bench").open = false;
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([text], "piece.s2p"));
            const drop = new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true });
            document.querySelector("h1").dispatchEvent(drop);
        }""",
        PIECE.read_text(),
    )
    assert "3 notches" in app.settle().result("measurement.source")
    app.page.click("#forget-file")
    assert not app.settle().page.is_visible("#found")


def test_a_choke_that_is_built_gets_its_correction(bench, tmp_path):
    designed = wm.design_choke(example(foil="35 µm"), 11e9, end=wm.RadialStub(feed="0.25 mm"))
    lifted = example(foil="35 µm", gap=5e-5)
    built = wm.design_choke(lifted, 11e9, end=designed.end, length=designed.length)
    bench.page.select_option("[name=piece]", "choke")
    bench.type(notch=f"{built.short_frequency / 1e9:.4f}").settle()
    assert "No low notch bears out" in bench.text("#measurement .warnings")
    (file := tmp_path / "choke.s2p").write_text(wm.choke_touchstone(built))
    bench.page.set_input_files("#file", file)
    size, _, words = bench.settle().result("measurement.trim").partition(" ")
    assert float(size) == approx(1e3 * (built.matching_length - built.length), abs=0.01)
    assert words.endswith("too short") and "Next board" in bench.page.inner_text("#found")
    assert bench.page.inner_text("#found").startswith("By this fit, if the choke as built has a")
    bench.page.get_by_role("button", name="Adopt it in the design").click()
    centre = float(bench.settle().result("choke.centre").split()[0])
    assert centre == approx(built.centre / 1e9, abs=0.06)
    bench.page.get_by_role("button", name="Undo").click()
    assert [bench.value(name) for name in ("gap", "radius", "built_length")] == ["0", "", ""]


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (b"# GHz S RI\n1 0 0\n<img src=x> 0 0\n", "line 3: “<img”"),
        (b"!" * 32_000_001, "32 MB"),
    ],
    ids=["markup", "too large"],
)
def test_a_bad_file_is_explained_and_changes_nothing(bench, content, said, tmp_path):
    path = tmp_path / "<img src=x>.s2p"
    path.write_bytes(content)
    address = bench.page.url
    bench.page.set_input_files("#file", path)
    assert said in bench.settle().text("#measurement .refusal")
    assert (bench.page.url, bench.result("field.z0")) == (address, "121.6")
    assert bench.page.locator("img").count() == 0


def test_a_file_with_no_notch_is_drawn_but_not_fitted(bench):
    choose(bench.type(piece_length="100"), "pad.s2p", b"# GHz DB\n1 -30 0 -6 0\n2 -30 0 -6 0\n")
    assert "No notch was found" in bench.text("#measurement .warnings")
    assert bench.page.is_visible("#measured-plot") and not bench.page.is_visible("#adopt")


def test_a_copy_says_that_it_loses_a_fit_that_was_not_adopted(bench, tmp_path):
    def said_of_each_copy():
        bench.download("Save this page", tmp_path)
        of_the_page = bench.text("#export-status")
        bench.page.click("#copy-link")
        bench.page.wait_for_selector("#export-status:has-text('#diameter')")
        of_the_link = bench.text("#export-status")
        bench.page.keyboard.press("Control+s")
        texts = of_the_page, of_the_link, bench.text("#notice")
        return ["only if you adopt it first" in text for text in texts]

    bench.type(er="2.42", piece_length="25").page.select_option("#vary", "er")
    choose(bench, "piece.s2p", PIECE.read_bytes())
    assert said_of_each_copy() == [True] * 3
    bench.press("Adopt it in the design")
    assert said_of_each_copy() == [False] * 3


def test_the_page_has_a_codec_for_every_form_of_utf(bench):
    bench.type(piece_length="25")
    for codec in "8-sig", "16", "16-le", "16-be", "32", "32-le", "32-be":
        choose(bench, f"{codec}.s2p", PIECE.read_text("utf-8").encode(f"utf-{codec}"))
        assert bench.page.is_visible("#found"), codec
        assert "3 notches" in bench.result("measurement.source")
