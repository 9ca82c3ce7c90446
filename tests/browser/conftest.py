import pytest
from playwright.sync_api import sync_playwright

from support.chromium import Calculator, launch, link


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


@pytest.fixture
def app(started):
    """A running page, back on the example. Afterwards it must have made no request or error."""
    started.page.set_viewport_size({"width": 1366, "height": 768})
    started.page.emulate_media(color_scheme="light")
    started.page.eval_on_selector_all("details", "all => all.forEach((d) => { d.open = false; })")
    yield started.follow("")
    errors, started.errors = started.errors, []
    assert errors == []
    assert [
        url for url in started.requests if not url.startswith(("file:", "data:", "blob:"))
    ] == []


@pytest.fixture
def new_tab(chromium):
    tabs = []
    yield lambda **options: tabs.append(Calculator(chromium, **options)) or tabs[-1]
    for tab in tabs:
        tab.context.close()
