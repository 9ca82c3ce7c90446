"""Chromium in a window under Xvfb, for the keys that belong to the browser and not to the page."""

import os
import subprocess
import time
from contextlib import contextmanager

from support.chromium import QUIET, Calculator
from support.installing import find
from support.screen import virtual_screen


def wait_for(is_so, what):
    deadline = time.monotonic() + 60
    while not is_so():
        assert time.monotonic() < deadline, what
        time.sleep(0.2)


class Window(Calculator):
    """A tab that is driven as any other, and that the browser itself can be asked to save."""

    def __init__(self, browser, environment):
        self._environment = environment
        self._open_tab(browser.contexts[0])

    def save_as(self, path):
        """Presses Ctrl+S, and types the name into the dialog."""
        self._press("Wire microstrip", "key", "ctrl+s")
        self._press("Save File", "key", "ctrl+a", "type", str(path))
        self._press("Save File", "key", "alt+s")
        wait_for(lambda: path.exists() and b"</html>" in path.read_bytes()[-99:], "not saved")
        return path

    def _press(self, title, *keys):
        found = "search", "--sync", "--onlyvisible", "--name", title, "windowfocus", "--sync"
        # Apart, since keys that are aimed at a window are marked as made up, and are ignored.
        for words in found, ("sleep", "2", *keys):
            subprocess.run([find("xdotool"), *words], env=self._environment, check=True, timeout=60)


@contextmanager
def window(playwright, folder):
    flags = [*QUIET, f"--user-data-dir={folder}", "--remote-debugging-port=0"]
    if os.geteuid() == 0:
        flags.append("--no-sandbox")
    with virtual_screen() as environment:
        # With no session bus, the dialog is Chromium's own and opens on this screen.
        environment |= {"DBUS_SESSION_BUS_ADDRESS": "disabled:"}
        command = find("chromium") or playwright.chromium.executable_path, *flags, "about:blank"
        with subprocess.Popen(command, env=environment, stderr=subprocess.DEVNULL) as chromium:
            try:
                port = folder / "DevToolsActivePort"
                wait_for(lambda: port.exists() and port.read_text(), "Chromium did not start")
                address = f"http://127.0.0.1:{port.read_text().split()[0]}"
                # By default Playwright takes over the downloads, and no dialog opens.
                browser = playwright.chromium.connect_over_cdp(address, no_defaults=True)
                yield Window(browser, environment)
            finally:
                chromium.terminate()
