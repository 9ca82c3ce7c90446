import pytest

from page_build.commands import ROOT

AXE = (ROOT / "node_modules/axe-core/axe.min.js").read_text("utf-8")
WITH_WARNINGS = "diameter=1+um&thickness=1+mm&er=10.2&gap=0.5&coat=2+um&frequency=30+GHz&z0=x"


def unfold(app):
    app.page.eval_on_selector_all("details", "all => all.forEach((d) => { d.open = true; })")


@pytest.mark.parametrize("scheme", ["light", "dark"])
@pytest.mark.parametrize("state", ["example", "warnings", "invalid"])
def test_axe_finds_nothing(app, scheme, state):
    app.page.emulate_media(color_scheme=scheme)
    app.follow(WITH_WARNINGS if state == "warnings" else "").settle()
    if state == "invalid":
        app.type(er="x").wait("invalid")
    unfold(app)
    app.page.evaluate(AXE)
    violations = app.page.evaluate("axe.run().then((found) => found.violations)")
    assert [(v["id"], [node["target"] for node in v["nodes"]]) for v in violations] == []


# 683 × 384 is 1366 × 768 at 200% zoom.
@pytest.mark.parametrize(("width", "height"), [(390, 844), (683, 384), (1030, 768), (1366, 768)])
@pytest.mark.parametrize("fragment", ["", WITH_WARNINGS + "&unit=mil"])
def test_nothing_clips_or_scrolls_sideways(app, width, height, fragment):
    app.page.set_viewport_size({"width": width, "height": height})
    unfold(app.follow(fragment).settle())
    spilling = app.page.evaluate(
        """() => [...document.querySelectorAll(".panel :is(table, input, button, text, canvas)")]
            .filter((part) => {
                const [a, b] = [part, part.closest(".panel")].map((e) => e.getBoundingClientRect());
                return a.width && (a.right > b.right || a.left < b.left);
            }).map((part) => part.outerHTML.slice(0, 80))"""
    )
    assert spilling == []
    assert app.page.evaluate("document.documentElement.scrollWidth") <= width


def test_the_form_and_the_answer_fit_the_first_screen(app):
    app.page.select_option("#laminate", "RO4350B")
    app.wait().page.evaluate("scrollTo(0, 0)")
    for panel in ("#design", "#answer"):
        box = app.page.locator(panel).bounding_box()
        assert box["y"] + box["height"] <= 768


def test_tab_reaches_every_control(app):
    unfold(app.settle())
    controls = (
        ":is(input:not([type=radio]:not(:checked)), select, button, summary, a, .plot):visible"
    )
    app.page.locator(controls).evaluate_all(
        """(all) => {
            window.unreached = new Set(all);
            addEventListener("focusin", (event) => unreached.delete(event.target));
            document.activeElement.blur();
            all[0].focus();
        }""",
    )
    for _ in range(app.page.locator(controls).count()):
        app.page.keyboard.press("Tab")
    assert app.page.evaluate("[...unreached].map((control) => control.outerHTML)") == []


@pytest.mark.parametrize("width", [320, 347, 390, 420])
def test_no_number_parts_from_its_unit(app, width):
    app.page.set_viewport_size({"width": width, "height": 800})
    unfold(app.type(built_length="5", radius="2", mask="0.1").settle())
    gaps = app.settle().page.evaluate(
        r"""() => {
            const walker = document.createTreeWalker(document.querySelector("main"), 4), found = [];
            for (let text; (text = walker.nextNode()); ) {
                if (text.parentElement.closest("pre")) continue;
                for (const match of text.data.matchAll(/\d\s(mm|mil|µm|GHz|dB|Ω|pF|AWG)/g)) {
                    const range = new Range();
                    range.setStart(text, match.index);
                    range.setEnd(text, match.index + 3);
                    const rows = new Set([...range.getClientRects()].map(({ top }) => top));
                    found.push([text.data, rows.size]);
                }
            }
            return found;
        }"""
    )
    assert len(gaps) > 50 and [text for text, rows in gaps if rows > 1] == []


def test_on_a_narrow_screen_the_answer_stays_in_view_while_the_form_is_edited(app):
    assert not app.page.is_visible("#glance")
    app.page.set_viewport_size({"width": 390, "height": 400})
    app.type(lid="2").wait()
    bar, field = (app.page.locator(each).bounding_box() for each in ("#glance", "#lid"))
    assert bar["y"] == 0 and bar["height"] < field["y"] < 400
    assert app.page.locator("#glance b").all_inner_texts() == [
        f"{app.result('field.z0')} Ω",
        app.result("field.vf"),
    ]


@pytest.mark.parametrize("frequency", ["1296 MHz", "10.368"])
def test_nothing_is_too_wide_for_a_narrow_phone(app, frequency):
    app.page.set_viewport_size({"width": 360, "height": 740})
    app.type(frequency=frequency, thickness="20 mil", er="3.55", coat="10 µm").settle()
    too_wide = """[...document.querySelectorAll(".panel table")].filter((table) =>
        table.getBoundingClientRect().right > table.closest(".panel").getBoundingClientRect().right
    ).map((table) => table.textContent.slice(0, 40))"""
    assert app.page.evaluate(too_wide) == []
    assert app.page.evaluate("document.documentElement.scrollWidth") <= 360
