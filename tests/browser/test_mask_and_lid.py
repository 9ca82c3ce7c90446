from pytest import approx


def test_a_mask_and_a_lid_reach_every_part(app, tmp_path):
    app.type(mask="20 µm", lid="1.5", frequency="0", length="5", export_stop="1").wait()
    mask, lid = (app.page.locator(f"#cross-section .{p}").last for p in ("mask", "metal"))
    assert mask.count() == lid.count() == 1 and "lid height" in app.text("#cross-section")
    assert "our extension" in app.result("extension") and "ignore the lid" in app.result(
        "extension"
    )
    assert "mask/εm" in app.text("#step-tables")
    assert "mask=20" in app.page.url and "lid=1.5" in app.page.url
    exported = app.download("Line, Touchstone", tmp_path).read_text()
    assert "mask = 2e-05 m" in exported and "lid = 0.0015 m" in exported
    assert float(app.type(mask="0").settle().result("field.z0")) == approx(112.1)  # covered.csv
    assert app.page.locator("#field-picture rect.metal").count() == 2


def test_a_low_lid_gets_the_least_height(app):
    app.type(lid="0.2").wait("invalid")
    app.page.wait_for_selector("#lid-error:has-text('0.2541 mm')")


def test_a_sweep_of_the_lid_on_a_line_that_has_none(app):
    app.page.select_option("[name=variable]", "lid")
    assert "121.6" in app.settle().text("#sweep .legend")
    app.type(stop="6", frequency="24").settle().page.press("#sweep-plot", "End")
    app.page.wait_for_selector("#sweep .legend:has-text('Field solution126.9')")  # covered.csv


def test_the_usual_foils_are_offered(app):
    app.type(foil="0").page.get_by_role("button", name="Copper foil 70 µm").click()
    assert app.wait().text("#foil-understood") == "= 0.07 mm"
