"""The main path in Firefox and, on Linux, in WebKit. Playwright cannot drive Debian's builds."""

import sys
import time
from contextlib import contextmanager
from dataclasses import replace

import pytest
from marionette_driver.marionette import Marionette
from selenium import webdriver
from selenium.webdriver.webkitgtk.service import Service

import wire_microstrip as wm
from support.cases import ENAMELLED, REFERENCE
from support.chromium import PAGE, link
from support.installing import find
from support.manual import bold, italic, steps_under, typed
from support.screen import virtual_screen
from support.sheets import Sheet


@contextmanager
def firefox(folder):
    options = {"port": 0, "headless": True, "gecko_log": str(folder / "firefox.log")}
    printer = "print.printer_Mozilla_Save_to_PDF"
    preferences = {
        "browser.download.folderList": 2,
        "browser.download.dir": str(folder),
        "browser.download.alwaysOpenPanel": False,
        "print.always_print_silent": True,
        "print_printer": "Mozilla Save to PDF",
        f"{printer}.print_to_file": True,
        f"{printer}.print_to_filename": str(folder / "sheet.pdf"),
    }
    driver = Marionette(bin=find("firefox"), prefs=preferences, **options)
    driver.start_session()
    driver.get = driver.navigate
    try:
        yield driver
    finally:
        driver.quit(in_app=False)
        driver.cleanup()


@contextmanager
def webkit(folder):
    with virtual_screen() as environment:
        service = Service(find("webkit"), env=environment | {"HOME": str(folder)})
        with webdriver.WebKitGTK(options=webdriver.WebKitGTKOptions(), service=service) as driver:
            yield driver


def until(driver, expression):
    deadline = time.monotonic() + 90
    while not (value := driver.execute_script(f"return {expression}")):
        assert time.monotonic() < deadline, f"{expression}: {text(driver, '#status')}"
        time.sleep(0.1)
    return value


def text(driver, selector):
    return driver.execute_script(f"return document.querySelector(`{selector}`).textContent")


def settle(driver):
    until(
        driver,
        """document.querySelector('[data-state=ready]')
        && !document.querySelector('[data-stale]:not(#bench *)')""",
    )


def exported(driver, selector):
    """The file that a button makes, caught on its way to the browser's downloads."""
    # In a script element, because Firefox keeps the driver's globals apart from the page's.
    driver.execute_script(
        """const script = document.createElement("script");
        script.text = `HTMLAnchorElement.prototype.click = () => {};
            URL.createObjectURL = async (blob) => {
                document.body.dataset.file = await blob.text();
            };
            delete document.body.dataset.file;`;
        document.head.append(script);"""
    )
    driver.find_element("css selector", selector).click()
    return until(driver, "document.body.dataset.file")


BROWSERS = [firefox, webkit] if sys.platform == "linux" else [firefox]


@pytest.mark.parametrize("browser", BROWSERS)
def test_the_pages_own_exception_reaches_the_status_line(browser, tmp_path):
    lack = "<body><script>window.ResizeObserver = undefined</script>"
    path = tmp_path / "é b.html"
    path.write_text(PAGE.read_text("utf-8").replace("<body>", lack, 1), "utf-8")
    with browser(tmp_path) as driver:
        driver.get(link(path, er="3"))
        until(driver, "document.querySelector('main').dataset.state === 'failed'")
        assert "Reload it" in text(driver, "#status")


@pytest.mark.parametrize("browser", BROWSERS)
def test_main_path(browser, tmp_path):
    line, end = replace(ENAMELLED, foil="35 µm"), wm.RadialStub(feed="0.25 mm")
    choke = wm.design_choke(line, "10.368 GHz", end=end)
    with browser(tmp_path) as driver:
        driver.get(link())
        settle(driver)
        assert text(driver, '[data-result="field.vf"]') == "0.804"
        for name in ("32 AWG enamelled, single build", "RO4003C"):
            driver.find_element("css selector", f'option[value="{name}"]').click()
        for name, keys in {"thickness": "20 mil", "frequency": "10,368"}.items():
            field = driver.find_element("css selector", f"[name={name}]")
            field.clear()
            field.send_keys(keys)
        settle(driver)
        length = f"{choke.length * 1e3:.2f} mm"
        assert text(driver, '[data-result="choke.length"]').startswith(length)
        assert driver.execute_script("return document.querySelectorAll('.plot canvas').length") == 2
        assert "# Hz S RI R 50" in exported(driver, "[data-export=choke_touchstone]")

        driver.find_element("css selector", "#bench summary").click()
        driver.find_element("css selector", "#piece_length").send_keys("22")
        driver.find_element("css selector", "#file").send_keys(str(REFERENCE / "test_piece.s2p"))
        until(driver, "document.querySelector('#found').innerText.includes('3 notches')")

        saved = tmp_path / "saved.html"
        saved.write_text(exported(driver, "#save-page"), "utf-8")
        driver.get(link(saved))
        settle(driver)
        assert text(driver, '[data-result="choke.length"]').startswith(length)


def test_in_firefox_the_guide_leads_to_a_footprint_and_one_sheet_with_the_response(tmp_path):
    wire, board, frequency, covers, lie, *_ = steps_under("A choke, start to finish")
    with firefox(tmp_path) as driver:

        def click(path):
            driver.find_element("xpath", path).click()

        driver.get(link())
        settle(driver)
        for name in italic(wire)[0], italic(board)[0], italic(lie)[1].capitalize():
            click(f'//option[.="{name}"]')
        click(f'//*[@id="thicknesses"]/button[.="{italic(board)[1]}"]')
        field = driver.find_element("css selector", "[name=frequency]")
        field.clear()
        field.send_keys(typed(frequency))
        click(f'//summary[contains(., "{bold(covers)[0]}")]')
        click(f'//*[@id="masks"]/button[.="{italic(covers)[0]}"]')
        settle(driver)
        shown = driver.execute_script("return document.querySelector('main').innerText")
        assert "Next board" not in shown and "Stub width" not in shown and "…" not in shown
        spacing = text(driver, '[data-result="cut.length"]').partition(" ±")[0]
        click('//button[.="Footprint, KiCad"]')
        until(driver, "document.querySelector('#choke .sent').innerText.includes('Sent')")
        click('//button[.="Print"]')
        sheet = Sheet(tmp_path)
    [footprint] = tmp_path.glob("*.kicad_mod")
    assert f"Spacing {spacing}" in footprint.read_text()
    assert sheet.pages == 1 and sheet.has_the_response() and spacing in sheet.text
