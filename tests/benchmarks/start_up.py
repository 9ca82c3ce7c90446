"""Start-up against untouched Pyodide and NumPy: each load in a fresh browser, taking turns."""

import json
import tempfile
from pathlib import Path
from statistics import median

from playwright.sync_api import sync_playwright

from benchmarks.report import heading, row
from page_build.commands import PYODIDE
from page_build.page import embedded
from page_build.tools import digest
from page_build.wheels import runtime_wheels
from support.chromium import PAGE, Calculator, launch, link

ROUNDS = 7
INPUTS = {"diameter": "32 AWG", "thickness": "20 mil", "er": "3.55", "frequency": "10.368 GHz"}
STOPWATCH = """window.times = { longest: 0 };
new PerformanceObserver((list) => {
  for (const task of list.getEntries()) times.longest = Math.max(times.longest, task.duration);
}).observe({ type: "longtask" });
new MutationObserver(() => {
  const seen = { form: "#thicknesses[data-laminate]", ready: "main[data-state=ready]",
                 solved: "#z0-line .solved",
                 methods: "[data-result='square.z0']:not([data-stale])" };
  if (!document.querySelector("#er-error, title + main, body > main:empty")) return;
  for (const [name, selector] of Object.entries(seen)) {
    if (document.querySelector(selector)) times[name] ??= performance.now();
  }
}).observe(document, { subtree: true, attributes: true });
addEventListener("DOMContentLoaded", () => { times.read = performance.now(); });"""


def baseline(folder):
    names = "pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "python_stdlib.zip"
    # Pyodide finds a package by its lock file, which names Pyodide's own build of NumPy.
    lock, wheel = json.loads((PYODIDE / "pyodide-lock.json").read_bytes()), runtime_wheels()[0]
    lock["packages"]["numpy"] |= {"file_name": wheel.name, "sha256": digest(wheel.read_bytes())}
    (folder / "pyodide-lock.json").write_text(json.dumps(lock))
    files = [*(PYODIDE / name for name in names), folder / "pyodide-lock.json", wheel]
    path = folder / "baseline.html"
    path.write_text(Path(__file__).with_name(path.name).read_text() + "".join(map(embedded, files)))
    return path


def load(playwright, path, inputs):
    with launch(playwright) as browser:
        tab = Calculator(browser)
        tab.page.add_init_script(STOPWATCH)
        tab.page.goto(link(path, **inputs), wait_until="commit")
        tab.page.wait_for_function("window.times?.ready", polling=250)
        paint = "performance.getEntriesByName('first-contentful-paint')[0]?.startTime"
        return tab.page.evaluate(f"({{ ...times, paint: {paint} }})")


with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
    stock = baseline(Path(scratch))
    loads = (stock, {}), (PAGE, INPUTS), (PAGE, {})
    rounds = [[load(playwright, *each) for each in loads] for _ in range(ROUNDS)]


def ours(name):
    return median(times[name] for _, times, _ in rounds) / 1000


base = median(times["ready"] for times, _, _ in rounds) / 1000
example = median(max(times["solved"], times["paint"]) for _, _, times in rounds) / 1000
heading(f"Start-up in Chromium, the median of {ROUNDS}")
row("baseline: NumPy imported", f"{base:.2f} s")
read = f"before the whole file is read, at {ours('read'):.2f} s"
row("the form is first drawn", f"{ours('paint'):.2f} s", read)
row("the form takes typing", f"{ours('form'):.2f} s", "the same")
row("the example's first screen", f"{example:.2f} s: {example / base:.2f} of baseline", "≤ 0.15")
row("two methods", f"{ours('methods'):.2f} s: {ours('methods') / base:.2f} of baseline", "≤ 0.33")
row("field solution", f"{ours('ready'):.2f} s: {ours('ready') / base:.2f} of baseline", "≤ 0.5")
row("longest main-thread task while loading", f"{ours('longest') * 1000:.0f} ms")
row("size", f"{PAGE.stat().st_size / 1e6:.2f} MB", "≤ 8.8 MB")
