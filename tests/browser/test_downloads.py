import numpy as np
import pandas
import skrf
from pytest import approx

from support.cases import KAVANAGH
from support.chromium import link
from support.simulators import medium, ngspice


def test_touchstone(app, tmp_path):
    app.page.select_option("#end", "ideal")
    app.type(length="20", export_start="1", export_stop="21", export_points="11")
    wire = medium(KAVANAGH, np.linspace(1e9, 21e9, 11))
    assert skrf.Network(app.download("Line, Touchstone", tmp_path)).s == approx(
        wire.line(0.02, "m").s, abs=3e-4
    )
    path = app.download("Choke, Touchstone", tmp_path)
    stub = wire.line(0.02, "m") ** wire.short()
    assert skrf.Network(path).s == approx(wire.shunt(stub).s, abs=3e-4)
    assert path.read_bytes().isascii()


def test_spice(app, tmp_path):
    subcircuit = app.type(length="20").download("Line, SPICE", tmp_path).read_text()
    expected = medium(KAVANAGH, [11e9]).line(0.02, "m").s[0, :, 0]
    assert ngspice(subcircuit, 11e9, tmp_path) == approx(expected, abs=2e-4)


def test_csv(app, tmp_path):
    path = app.type(start="11", stop="24", points="3").download("Sweep, CSV", tmp_path)
    assert list(pandas.read_csv(path)["field_z0_ohm"][::2]) == approx([121.62, 126.87], rel=1e-4)


def test_a_bad_export_input_is_explained(app):
    app.type(export_points="20000").page.get_by_role("button", name="Line, Touchstone").click()
    app.page.wait_for_selector("#export_points-error:has-text('10,001')")
    assert app.follow("").text("#export_points-error") == ""


def test_an_export_waits_for_a_switch_of_unit(app):
    app.type(diameter="0.25").wait()
    with app.page.expect_download() as download:
        app.page.evaluate(
            """for (const each of ["[name=unit][value=mil]", "[data-export=spice]"]) {
                document.querySelector(each).click();
            }"""
        )
    assert "diameter = 0.00025 m" in download.value.path().read_text()


def test_the_link(app):
    app.context.grant_permissions(["clipboard-read", "clipboard-write"])
    app.type(er="3").page.click("#copy-link")
    app.page.wait_for_selector("#export-status:has-text('#diameter=10+mil&thickness=25+mil&er=3&')")
    assert app.page.evaluate("navigator.clipboard.readText()") == app.page.url


def test_a_saved_page_opens_on_its_design_and_can_be_saved_again(app, new_tab, tmp_path):
    awkward = '</script><img src=x>"&'
    expected = app.type(er="3", length=awkward).wait().result("field.z0")
    first = app.download("Save this page", tmp_path)
    copy = new_tab().open(link(first))
    assert (copy.result("field.z0"), copy.value("length")) == (expected, awkward)
    second = copy.type(er="2.2").download("Save this page", tmp_path / "again")
    assert abs(second.stat().st_size - first.stat().st_size) < 100
    assert copy.open(link(second)).result("field.z0") == "121.6"
    assert copy.errors == []
    assert app.follow("").value("er") == "2.2"  # saving leaves this page's own start as it was


def test_each_file_button_gives_its_file_however_soon_the_next_is_pressed(app):
    names = []

    def record(download):
        names.append(download.suggested_filename)

    app.settle().page.on("download", record)
    with app.page.expect_download(lambda file: file.suggested_filename.endswith(".svg")):
        app.page.eval_on_selector_all(
            "[data-export=layout]", "all => all.forEach((b) => b.click())"
        )
    app.page.remove_listener("download", record)
    assert [name.rpartition(".")[2] for name in names] == ["kicad_mod", "dxf", "svg"]
