"""How fast the page follows edits, and whether its memory stays level."""

import re
from pathlib import Path
from statistics import median, quantiles

from playwright.sync_api import sync_playwright

from benchmarks.report import heading, row
from support.chromium import Calculator, launch, link

WATCH = """window.longTasks = [];
new PerformanceObserver((list) => longTasks.push(...list.getEntries().map((task) => task.duration)))
  .observe({ type: "longtask" });
window.edit = (name, text) => new Promise((resolve) => {
  const [field, main] = [`[name=${name}]`, "main"].map((each) => document.querySelector(each));
  const start = performance.now();
  field.value = text;
  field.dispatchEvent(new Event("input", { bubbles: true }));
  const observer = new MutationObserver(() => {
    if (main.dataset.state !== "ready") return;
    observer.disconnect();
    resolve(performance.now() - start);
  });
  observer.observe(main, { attributes: true });
}); 0"""


def megabytes(browser):
    """The resident memory of the tab's process, with no collection forced. Linux only."""
    processes = browser.new_browser_cdp_session().send("SystemInfo.getProcessInfo")["processInfo"]
    files = [Path(f"/proc/{each['id']}/status") for each in processes if each["type"] == "renderer"]
    sizes = [re.search(r"VmRSS:\s*(\d+)", file.read_text())[1] for file in files if file.exists()]
    return f"{max(map(int, sizes)) * 1024 / 1e6:.0f}" if sizes else "unknown"


with sync_playwright() as playwright, launch(playwright) as browser:
    tab = Calculator(browser).open(link()).settle()
    memory = [megabytes(browser)]
    tab.page.evaluate(WATCH)
    delays, interrupting, long_tasks = [], [], []
    for batch in range(50):
        for i in range(20):
            delay = tab.page.evaluate(f"edit('diameter', '{10 + (20 * batch + i + 1) / 1000} mil')")
            (interrupting if i == 19 else delays).append(delay)
            if i == 18:
                tab.page.wait_for_timeout(250 + 20 * batch)  # into the sections' work
        tab.settle()  # the sweep, and every other section
        if batch % 10 == 9:
            long_tasks += tab.page.evaluate("longTasks.splice(0)")
            memory.append(megabytes(browser))

heading("1,000 edits and 50 sweeps in Chromium")
for name, times in ("edit to table", delays), ("the same, interrupting the sections", interrupting):
    measured = f"{median(times):.0f} ms, {quantiles(times, n=20)[-1]:.0f} ms"
    row(f"{name}: median, 95th percentile", measured, "about 100 ms")
longest = f", the longest {max(long_tasks):.0f} ms" if long_tasks else ""
row("main-thread tasks over 50 ms", f"{len(long_tasks)}{longest}", "0")
row("tab's memory, every 200 edits", f"{', '.join(memory)} MB", "level, < 400 MB")
