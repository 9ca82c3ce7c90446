"""What the page shows and keeps when its user slips."""

import pytest

R = {"diameter": "28 AWG", "thickness": "30 mil", "er": "3.66", "frequency": "5.76"}
# A line through an element crosses what is in it, unless that is floated, positioned, or a block
# set inline.
IS_STRUCK = """
    const isStruck = (element) => {
        const style = getComputedStyle(element);
        if (style.textDecorationLine.includes("line-through")) return true;
        const standsApart = style.display.startsWith("inline-") || style.float !== "none" ||
            ["absolute", "fixed"].includes(style.position);
        return !standsApart && element.parentElement !== null && isStruck(element.parentElement);
    };"""
# Each visible text with a digit among the results.
FIGURES = (
    "() => {"
    + IS_STRUCK
    + """
    const results = "[data-result], [data-result] *, [data-from] :is(td, b, li, li *)";
    return [...document.querySelectorAll(results)]
        .filter((each) => each.checkVisibility() && /\\d/.test(each.textContent))
        .map((each) => ({ text: each.textContent, struck: isStruck(each) }));
}"""
)


@pytest.mark.parametrize(
    "built", [{}, {"built_length": "12.5", "piece_length": "50", "notch": "2"}]
)
def test_after_a_wrong_input_every_figure_is_struck_out(app, built):
    figures = app.type(**R, **built).settle().page.evaluate(FIGURES)
    assert len(figures) > 80 and not any(each["struck"] for each in figures)
    app.page.fill("[name=er]", "high")
    figures = app.wait("invalid").page.evaluate(FIGURES)
    assert len(figures) > 80 and [each["text"] for each in figures if not each["struck"]] == []


def test_a_corrected_field_loses_its_error_while_another_is_wrong(app):
    app.type(z0="900", lift="x").settle().type(er="high").wait("invalid")
    assert app.text("#z0-error") and app.text("#lift-error")
    app.type(z0="90").page.wait_for_selector("#z0-error:empty", state="attached")
    assert app.text("#lift-error")


def test_the_news_that_nothing_was_exported_is_not_struck_out(app):
    app.type(radius="0.1").settle().page.get_by_role("button", name="Layout, SVG").click()
    app.page.wait_for_selector("#choke .sent:has-text('Nothing was exported')")
    is_struck = f"(element) => {{ {IS_STRUCK} return isStruck(element); }}"
    assert app.page.eval_on_selector("#choke .holds", is_struck)
    assert not app.page.eval_on_selector("#choke .sent", is_struck)


def test_the_buttons_of_a_stale_table_look_dead(app):
    def looks():
        return app.page.locator("#wires button").first.evaluate(
            "(button) => ['color', 'cursor'].map((name) => getComputedStyle(button)[name])"
        )

    live_colour, _ = app.settle() and looks()
    colour, cursor = app.type(z0="900").settle() and looks()
    assert colour != live_colour and cursor == "not-allowed"


def test_a_thickness_in_question_is_marked_and_not_the_foil(app):
    app.type(thickness=".031").wait("invalid")
    assert "Check the marked input: Thickness." in app.text("#status") and not app.text(
        "#foil-error"
    )
    app.page.get_by_role("button", name=".031 in?").click()
    assert app.wait().result("field.z0")


# How far down a picture's ink its darkest row of pixels lies, as a share.
HEIGHT_OF_THE_LINE = """async (bytes) => {
    const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
    const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
    pen.drawImage(image, 0, 0);
    const ink = Array.from({ length: image.height }, (_, y) =>
        pen.getImageData(0, y, image.width, 1).data.filter((x, i) => i % 4 == 0 && x < 160).length);
    const [top, foot] = [ink.findIndex(Boolean), ink.findLastIndex(Boolean)];
    return (ink.indexOf(Math.max(...ink)) - top) / (foot - top);
}"""


def test_the_line_through_a_stale_length_runs_through_its_middle(app):
    app.settle().type(diameter="x").wait("invalid")
    picture = app.page.locator('[data-result="cut.piece"]').screenshot()
    assert 0.35 < app.page.evaluate(HEIGHT_OF_THE_LINE, list(picture)) < 0.7
