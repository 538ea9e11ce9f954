import os
import shutil

import pytest
from playwright.sync_api import sync_playwright

from tools.server import MANAGE, serving

WIDTHS = {"ar": 360, "en": 1280}


@pytest.fixture(scope="package")
def browser():
    names = (os.environ.get("HEATWEB_CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
    path = next(filter(None, map(shutil.which, names)), None)
    if not path:
        stop = pytest.fail if os.environ.get("CI") else pytest.skip
        stop("BROWSER TESTS NOT RUN: install Chromium, or name a Chrome in HEATWEB_CHROMIUM")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture(scope="package")
def site_data(tmp_path_factory):
    return tmp_path_factory.mktemp("data")


@pytest.fixture(scope="package")
def site(browser, site_data):
    with serving(MANAGE, site_data) as address:
        yield address


@pytest.fixture
def visit(browser, site):
    """Opens an address: Arabic on a phone, English on a desk. A script's error or a breach of the policy fails."""
    contexts, errors = [], []

    def open_page(path, **options):
        viewport = {"width": WIDTHS[path[1:3]], "height": 800}
        contexts.append(browser.new_context(base_url=site, viewport=viewport, **options))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: errors.append(error))
        page.on("console", lambda note: "Content Security Policy" in note.text and errors.append(note.text))
        page.goto(path)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert errors == []
