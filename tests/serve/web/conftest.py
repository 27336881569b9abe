"""A real browser for the page's tests, which are skipped where Chromium is not on PATH."""

import os
import shutil

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]

expect.set_options(timeout=20_000)


# Not for the session: Playwright holds this thread's event loop, which other tests need.
@pytest.fixture(scope="module")
def browser():
    if not CHROMIUM and not os.environ.get("CI"):
        pytest.skip("Chromium is not installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)


@pytest.fixture
def open_page(browser):
    """`open_page(server, "#review", width=420, color_scheme="dark")` gives a page with empty storage.

    Other options go to `browser.new_context`. A script error, or a request to anywhere but the
    page's own server, fails the test.
    """
    contexts, faults = [], []

    def open_at(server, path="", *, width=1280, height=720, **options):
        contexts.append(browser.new_context(viewport={"width": width, "height": height}, **options))
        page, own = contexts[-1].new_page(), (server.url, f"blob:{server.url}")
        page.on("pageerror", faults.append)
        page.on("request", lambda request: request.url.startswith(own) or faults.append(request.url))
        page.goto(f"{server.url.rstrip('/')}/{path}")
        return page

    yield open_at
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def page(open_page, live_server):
    """The call taker's view on a server of the test's own. `open_page(shared_server)` is far quicker."""
    page = open_page(live_server)
    expect(page.locator("#narrative")).to_be_focused()
    return page


@pytest.fixture(scope="session")
def check_accessible():
    """`check_accessible(page)` fails on any finding of axe in what is on show, in either theme."""

    def check(page):
        theme = page.evaluate("document.documentElement.dataset.theme")
        other = "light" if theme == "dark" else "dark"
        found = Axe().run(page).response["violations"]
        page.evaluate("(theme) => document.documentElement.dataset.theme = theme", other)
        found += page.evaluate("axe.run({runOnly: ['color-contrast']}).then((result) => result.violations)")
        page.evaluate("(theme) => document.documentElement.dataset.theme = theme", theme)
        assert not found, "\n".join(
            f"{finding['id']} at {node['target']}: {node['failureSummary']}"
            for finding in found
            for node in finding["nodes"]
        )

    return check
