"""The wire for an impedance."""


def test_synthesis(app):
    app.type(z0="900").settle()
    assert "the reachable range is 12.9 to 376.0 Ω" in app.text("#z0-error")
    app.type(z0="90").settle().page.locator("#wires button").first.click()
    assert app.wait().result("field.z0") == "90.0"


def test_the_list_of_wires_names_the_gauge_that_was_used(app):
    app.page.select_option("#wire", "32 AWG enamelled, single build")
    app.settle().page.get_by_role("button", name="Use 26 AWG enamelled").click()
    assert app.page.input_value("#wire") == "26 AWG enamelled, single build"


def test_a_wire_that_was_used_can_be_taken_back(app):
    app.page.select_option("#wire", "30 AWG bare")
    app.settle().page.locator("#wires button").first.click()
    assert app.wait().result("field.z0") == "100.0" and "was 30 AWG" in app.text(".undo")
    app.page.get_by_role("button", name="Undo").click()
    assert (app.value("diameter"), app.page.input_value("#wire")) == ("30 AWG", "30 AWG bare")
    app.settle().page.locator("#wires button").first.click()
    assert app.type(er="3").page.locator(".undo").count() == 0


def test_a_second_press_leaves_the_undo_of_the_first(app):
    app.page.select_option("#wire", "30 AWG bare")
    for _ in range(2):
        app.settle().page.locator("#wires button").last.click()
    assert app.value("diameter") != "30 AWG"
    assert app.press("Undo").value("diameter") == "30 AWG"
