"""How long the page takes to read and fit a file, and whether typing waits for it."""

from statistics import median

from playwright.sync_api import sync_playwright

from benchmarks.in_python import piece_file
from benchmarks.report import heading, row
from support.chromium import Calculator, launch, link

# Each task's time in the worker, from its request to its reply.
WATCH = """window.took = {};
window.Worker = class extends Worker {
  asked = {};
  constructor(...options) {
    super(...options);
    this.addEventListener("message", ({ data }) => {
      if (data.result) (took[data.task] ??= []).push(performance.now() - this.asked[data.id]);
    });
  }
  postMessage(message) {
    this.asked[message.id] = performance.now();
    super.postMessage(message);
  }
};"""


def choose(tab, points, turn):
    content = piece_file(points) + f"\n! {turn}".encode()
    tab.page.set_input_files("#file", {"name": "a.s2p", "mimeType": "", "buffer": content})


def taken(tab, task):
    return median(tab.page.evaluate(f"took.{task}.splice(0)"))


with sync_playwright() as playwright, launch(playwright) as browser:
    tab = Calculator(browser)
    tab.page.add_init_script(WATCH)
    tab.open(link()).type(piece_length="60").settle()
    for turn in range(9):
        tab.page.fill("[name=frequency]", f"11.0{turn}")
        tab.settle()
    solve, _ = taken(tab, "field"), taken(tab, "measurement")
    for turn in range(5):
        choose(tab, 10_001, turn)
        tab.settle()
    fit = taken(tab, "measurement")
    for turn in range(5):
        choose(tab, 100_001, turn)
        tab.page.wait_for_timeout(400 + 200 * turn)
        tab.page.fill("[name=frequency]", f"11.1{turn}")
        tab.wait()
    interrupted = taken(tab, "field")

heading("A measurement in Chromium")
row("an edit, to its full-wave answer", f"{solve:.0f} ms")
row(
    "10,001 points read, fitted and plotted",
    f"{fit:.0f} ms: {fit / solve:.0f} such answers",
    "about 30",
)
row("an edit while 100,001 points are read", f"{interrupted:.0f} ms")
