"""The built page in Chromium, with the network off."""

import json
from contextlib import contextmanager
from urllib.parse import urlencode

from page_build.page import PAGE
from support.installing import find
from support.screen import virtual_screen
from support.sheets import Sheet

QUIET = [
    *("--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking"),
    *("--disable-component-update", "--disable-sync"),
]
_OFFLINE = {"offline": True, "viewport": {"width": 1366, "height": 768}}
_SETTLED = """!document.querySelector(`:is(h2, h3) progress:not([hidden]),
    .understood[data-stale], main:not([data-static]) #cut:has(.refusal:empty) [data-stale],
    #bench[open] #measurement:not(:has(.error:not(:empty))) [data-stale]`)"""


def launch(playwright, *flags):
    return playwright.chromium.launch(executable_path=find("chromium"), args=[*QUIET, *flags])


def link(path=PAGE, **inputs):
    return f"{path.as_uri()}#{urlencode(inputs)}".removesuffix("#")


class Calculator:
    """A tab, driven as a user would. It records every request and uncaught error."""

    def __init__(self, browser, **options):
        self._open_tab(browser.new_context(**_OFFLINE | options))

    def _open_tab(self, context):
        self.context = context
        self.context.set_default_timeout(60_000)
        self.page = self.context.new_page()
        self.requests, self.errors = [], []
        self.context.on("request", lambda request: self.requests.append(request.url[:200]))
        self.page.on("pageerror", lambda error: self.errors.append(error.message))

    def open(self, url, state="ready"):
        self.page.goto(url)
        return self.wait(state)

    def follow(self, fragment, state="ready"):
        """Changes the link of the open page."""
        self.page.evaluate(
            """(fragment) => new Promise((resolve) => {
                history.replaceState(null, "", "#elsewhere");
                addEventListener("hashchange", resolve, { once: true });
                location.hash = fragment;
            })""",
            fragment,
        )
        return self.wait(state)

    def wait(self, state="ready"):
        self.page.wait_for_selector(f"main[data-state={state}]")
        return self

    def settle(self):
        """Waits for the sections below the answer too."""
        self.wait()
        self.page.wait_for_function(_SETTLED)
        return self

    def type(self, **texts):
        for name, text in texts.items():
            field = self.page.locator(f"input[name={name}]")
            fold = self.page.locator("details:not([open])", has=field)
            if fold.count():
                fold.locator("summary").click()
            field.clear()
            field.press_sequentially(text)
        return self

    def press(self, button):
        self.page.get_by_role("button", name=button, exact=True).click()
        return self.settle()

    def take_mend(self):
        self.page.get_by_role("button", name="Take this mend").first.click()
        return self.settle()

    def value(self, name):
        return self.page.input_value(f"[name={name}]")

    def text(self, selector):
        return self.page.text_content(selector)

    def result(self, name):
        return self.text(f'[data-result="{name}"]')

    def download(self, button, folder):
        with self.page.expect_download() as download:
            self.page.get_by_role("button", name=button).click()
        path = folder / download.value.suggested_filename
        download.value.save_as(path)
        return path


class PrintingCalculator(Calculator):
    """A tab in a window, whose Print button goes straight to a PDF in `folder`."""

    def __init__(self, context, folder):
        self._open_tab(context)
        self._folder = folder

    def print(self, paper="Letter"):
        # In place of the dialog's choice of paper.
        style = self.page.add_style_tag(content=f"@page {{ size: {paper}; }}")
        self.page.get_by_role("button", name="Print", exact=True).click()
        sheet = Sheet(self._folder)
        style.evaluate("(style) => style.remove()")
        return sheet


@contextmanager
def printing_calculator(playwright, folder):
    """Without a window, Chromium ignores the button."""
    settings = {
        "version": 2,
        "recentDestinations": [{"id": "Save as PDF", "origin": "local", "account": ""}],
        "selectedDestinationId": "Save as PDF",
        "isHeaderFooterEnabled": False,
    }
    preferences = {
        "printing": {"print_preview_sticky_settings": {"appState": json.dumps(settings)}},
        "savefile": {"default_directory": str(folder)},
    }
    (folder / "profile/Default").mkdir(parents=True)
    (folder / "profile/Default/Preferences").write_text(json.dumps(preferences))
    with virtual_screen() as environment:
        context = playwright.chromium.launch_persistent_context(
            folder / "profile",
            executable_path=find("chromium"),
            args=[*QUIET, "--kiosk-printing"],
            headless=False,
            env=environment,
            **_OFFLINE,
        )
        try:
            yield PrintingCalculator(context, folder)
        finally:
            context.close()
