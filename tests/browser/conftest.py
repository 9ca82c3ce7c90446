import pytest
from playwright.sync_api import sync_playwright

from support.chromium import Calculator, launch, link, printing_calculator


@pytest.fixture(scope="session")
def playwright():
    with sync_playwright() as running:
        yield running


@pytest.fixture(scope="session")
def chromium(playwright):
    return launch(playwright)


@pytest.fixture(scope="session")
def started(chromium):
    return Calculator(chromium).open(link())


@pytest.fixture(scope="session")
def started_in_a_window(playwright, tmp_path_factory):
    with printing_calculator(playwright, tmp_path_factory.mktemp("printed")) as tab:
        yield tab.open(link())


def afresh(tab):
    """A running page, back on the example. Afterwards it must have made no request or error."""
    tab.page.set_viewport_size({"width": 1366, "height": 768})
    tab.page.emulate_media(color_scheme="light")
    tab.page.set_input_files("#file", [])
    tab.page.eval_on_selector_all("details", "all => all.forEach((d) => { d.open = false; })")
    yield tab.follow("")
    errors, tab.errors = tab.errors, []
    assert errors == []
    assert [url for url in tab.requests if not url.startswith(("file:", "data:", "blob:"))] == []


@pytest.fixture
def app(started):
    yield from afresh(started)


@pytest.fixture
def printer(started_in_a_window):
    """An `app` that can print."""
    yield from afresh(started_in_a_window)


@pytest.fixture
def new_tab(chromium):
    tabs = []
    yield lambda **options: tabs.append(Calculator(chromium, **options)) or tabs[-1]
    for tab in tabs:
        tab.context.close()
