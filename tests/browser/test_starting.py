import functools
import http.server
import re
import threading

import pytest

from page_build.commands import ROOT
from support.chromium import PAGE, Calculator, launch, link

KEEP_WORKERS = """window.workers = [];
window.Worker = class extends Worker { constructor(...a) { super(...a); workers.push(this); } };"""
# The worker is sent nothing until release().
HOLD_WORKER = """const post = Worker.prototype.postMessage, held = [];
Worker.prototype.postMessage = function (m) { held.push(() => post.call(this, m)); };
window.release = () => {
    Worker.prototype.postMessage = post;
    for (const send of held) send();
};"""


def test_the_example_is_shown_before_python_starts_and_only_for_its_inputs(new_tab):
    tab = new_tab()
    tab.page.add_init_script(HOLD_WORKER)
    stale = tab.open(link(), "loading").page.locator("#answer [data-stale], #design [data-stale]")
    early = tab.page.inner_text("#results")
    assert (stale.count(), tab.result("field.z0")) == (0, "121.6")
    assert tab.type(er="2.21").page.locator("#results [data-result]:not([data-stale])").count() == 0
    assert tab.type(er="2.2") and stale.count() == 0
    tab.page.evaluate("release()")
    assert tab.wait().page.inner_text("#results") == early


def test_typing_and_switching_units_while_it_starts(new_tab):
    tab = new_tab()
    tab.page.add_init_script(HOLD_WORKER)
    tab.open(link(), "loading").type(diameter="0.254")
    assert tab.page.is_visible("#starting")
    tab.page.check("[name=unit][value=mil]")
    tab.type(gap="5").page.evaluate("release()")
    assert tab.wait().result("field.z0") == "142.2"
    assert (tab.value("diameter"), tab.value("gap")) == ("0.254 mm", "5")


def test_those_edits_reach_the_address_before_python_has_started(new_tab):
    tab = new_tab()
    tab.page.add_init_script(HOLD_WORKER)
    tab.open(link(), "loading").type(diameter="0.254", er="2.20")
    tab.page.check("[name=unit][value=mil]")
    copy = new_tab().open(tab.type(gap="5").page.url)
    assert copy.result("field.z0") == "142.2" and copy.page.is_checked("[name=unit][value=mil]")


def test_the_address_follows_a_switch_that_answered_a_question_while_it_started(new_tab):
    tab = new_tab()
    tab.page.add_init_script(HOLD_WORKER)
    tab.open(link(), "loading").type(diameter="10", thickness="25", gap="2")
    tab.page.check("[name=unit][value=mil]")
    tab.page.evaluate("release()")
    assert new_tab().open(tab.wait().page.url).result("field.z0") == "131.6"


def test_from_a_static_host_it_asks_for_nothing_more(new_tab):
    handler = functools.partial(http.server.SimpleHTTPRequestHandler, directory=PAGE.parent)
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        url = f"http://127.0.0.1:{server.server_port}/index.html"
        tab = new_tab(offline=False).open(url).settle()
        server.shutdown()
    assert [each for each in tab.requests if not each.startswith("data:")] == [url]


def test_the_unbuilt_page_says_how_to_build(new_tab):
    assert "python build.py" in new_tab().open(link(ROOT / "index.html"), "failed").text("#status")


@pytest.mark.parametrize(
    "damage",
    [
        lambda text: text[: len(text) // 2],
        lambda text: text[:-2000],
        lambda text: re.sub(r'(asm\.wasm" data-left="3">.{99}).{8}', r"\1AAAAAAAA", text),
        lambda text: re.sub(r'(numpy\.files" data-left="3">.{99}).{8}', r"\1???", text),
    ],
)
def test_a_damaged_file_says_so(new_tab, tmp_path, damage):
    path = tmp_path / "damaged.html"
    path.write_text(damage(PAGE.read_text("utf-8")), "utf-8")
    assert "damaged" in new_tab().open(link(path), "failed").text("#status")


def test_an_old_browser_is_told(new_tab):
    tab = new_tab()
    tab.page.add_init_script("delete window.DecompressionStream")
    assert "too old" in tab.open(link(), "failed").type(er="3").text("#status")


@pytest.mark.parametrize(
    "lack",
    [
        "window.ResizeObserver = undefined",  # as the scripts load
        "HTMLCanvasElement.prototype.getContext = undefined",  # in a section, after the answer
        "window.MutationObserver = undefined",  # in a promise
    ],
)
def test_an_exception_in_the_pages_own_scripts_reaches_the_status_line(new_tab, lack):
    tab = new_tab()
    tab.page.add_init_script(lack)
    said = tab.open(link(), "failed").text("#status")
    assert "Reload it" in said and "TypeError" in said


def test_such_a_message_outlasts_later_answers_but_not_an_edit(new_tab):
    tab = new_tab()
    tab.page.add_init_script(HOLD_WORKER)
    tab.open(link(), "loading").page.evaluate(
        """Element.prototype.scrollIntoView = () => { throw new Error("once"); };
        document.querySelector(".to-the-choke").click();"""
    )
    tab.wait("failed").page.evaluate("release()")
    tab.page.wait_for_selector("#top-view .metal")
    assert "once" in tab.text("#status")
    assert tab.type(er="3").wait().text("#status") == ""


@pytest.mark.parametrize("mishap", ["throw new Error('theirs')", "Promise.reject('theirs')"])
@pytest.mark.parametrize("name", ["", "//# sourceURL=chrome-extension://abcdef/inject.js"])
def test_an_extensions_exception_is_not_the_pages(new_tab, mishap, name):
    tab = new_tab()
    tab.page.add_init_script(f"addEventListener('load', () => {{ {mishap}; }});\n{name}")
    assert tab.open(link()).settle().text("#status") == "" and tab.errors == ["theirs"]


def test_a_current_browser_with_no_webassembly_is_told_that(playwright):
    with launch(playwright, "--js-flags=--jitless") as browser:
        said = Calculator(browser).open(link(), "failed").type(er="3").text("#status")
    assert "WebAssembly, which is turned off" in said and "old" not in said


@pytest.mark.parametrize(
    ("mishap", "said"),
    [
        ("workers[0].dispatchEvent(new ErrorEvent('error'))", "stopped and was restarted"),
        ("workers[0].terminate()", "stopped answering and was restarted"),
    ],
)
def test_it_recovers_from_a_dead_or_silent_worker(new_tab, mishap, said):
    tab = new_tab()
    tab.page.add_init_script(KEEP_WORKERS)
    tab.open(link()).type(gap="5 mil").page.evaluate(mishap)
    tab.page.wait_for_selector(f"#notice:has-text('{said}')")
    assert (tab.settle().result("field.z0"), tab.value("gap")) == ("142.2", "5 mil")


def test_a_second_failure_stops_and_offers_to_try_again(new_tab):
    tab = new_tab()
    tab.page.add_init_script(KEEP_WORKERS)
    tab.open(link())
    tab.page.evaluate("for (const i of [0, 1]) workers[i].dispatchEvent(new ErrorEvent('error'))")
    assert "inputs are kept" in tab.wait("failed").text("#status")
    tab.page.click("#retry")
    assert tab.wait().result("field.z0") == "121.6"
