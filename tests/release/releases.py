"""The releases, by commit. To pin one, add a folder of that name with these three files.

program.py has `results()`, which uses what the release added, and results.json is what that gave
there. Its heads are "exact" for what is solved, "fitted" for what a refit may move a little, and
"corrected" for what the release had wrong or only worded, which need only stay of its kind.

links.json has links by name. Each has its `link`, and any of these:

    saved      it is tried as a saved page too
    migrated   its fields are rewritten as it opens
    asks       the buttons of the questions that it opens with
    left out   the text of each field that it does not name
    texts      the text of each result
    starts     what each result starts with
    figures    the first number of each result
    has        a text within each element, by its selector
    footprint  texts within its footprint

Where a result was wrong, a fourth file, corrections.json, has the right one: under "results" by its
path, and under "links" the parts of a link that it replaces. docs/changelog.md says why. The
current limits were worked out from the formulas in docs/methods.md, apart from the package.
"""

import json
import runpy
from pathlib import Path
from typing import NamedTuple

from pytest import approx

A_REFIT = 0.01  # half of the least ± that a choke is given


class Release(NamedTuple):
    folder: Path

    def stored(self, name):
        return json.loads((self.folder / f"{name}.json").read_bytes())

    def corrected(self, name):
        is_corrected = (self.folder / "corrections.json").exists()
        return self.stored("corrections").get(name, {}) if is_corrected else {}

    def run(self):
        return runpy.run_path(str(self.folder / "program.py"))["results"]()


RELEASES = {
    path.parent.name: Release(path.parent)
    for path in sorted(Path(__file__).parent.glob("*/program.py"))
}
LINKS = {
    f"{commit} {name}": link | release.corrected("links").get(name, {})
    for commit, release in RELEASES.items()
    for name, link in release.stored("links").items()
}


def assert_shows_the_same(link, result):
    """`result` gives a result's text by its name."""
    texts, starts, figures = (link.get(kind, {}) for kind in ("texts", "starts", "figures"))
    assert {name: result(name) for name in texts} == texts
    assert {name: result(name)[: len(start)] for name, start in starts.items()} == starts
    shown = {name: float(result(name).split()[0]) for name in figures}
    assert shown == approx(figures, rel=A_REFIT)
