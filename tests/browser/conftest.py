"""Chromium, with every host but this machine blocked."""

from functools import cache
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import Error, sync_playwright

from _tools.pdf import find_chromium
from browser.support import unavailable
from iet import explorers

BARE_PAGE = """\
<!doctype html>
<html lang="en"><head><meta charset="utf-8"><title>An explorer</title>
<meta name="viewport" content="width=device-width, initial-scale=1">
<style>
[data-theme="dark"] {
  --pst-color-text-base: #ced6dd; --pst-color-background: #121212; background: #121212;
}
</style></head><body>
"""


# Playwright runs an event loop, which must not outlive these tests and meet others.
@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        try:
            chromium = playwright.chromium.launch(executable_path=find_chromium())
        except Error as error:
            unavailable(
                "Chromium did not start. Put it on PATH (`apt install chromium`), or "
                f"run `python -m playwright install chromium`. {error.message[:200]}"
            )
        yield chromium
        chromium.close()


@pytest.fixture
def visit(browser):
    """Open a URL. The test fails on any console error or failed request."""
    contexts, faults = [], []

    def is_remote(url):
        return urlsplit(url).hostname not in (None, "127.0.0.1")

    def visit(url, strict=True, **options):
        usual = {"viewport": {"width": 1280, "height": 900}, "reduced_motion": "reduce"}
        contexts.append(context := browser.new_context(**usual | options))
        context.route(is_remote, lambda route: route.abort())
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error.stack or error.message))
        if strict:
            page.on("console", lambda m: m.type == "error" and faults.append(m.text))
            page.on("requestfailed", lambda request: faults.append(request.url))
            page.on("response", lambda r: r.status >= 400 and faults.append(r.url))
        page.goto(url)
        return page

    yield visit
    for context in contexts:
        context.close()
    assert not faults


@cache
def default_html(name):
    return getattr(explorers, name)().to_html()


@pytest.fixture
def show(visit, tmp_path):
    """Put an explorer, or the default one of that name, alone in a file and open it."""

    def show(explorer, query="", **options):
        named = isinstance(explorer, str)
        html = default_html(explorer) if named else explorer.to_html()
        path = tmp_path / "explorer.html"
        path.write_text(BARE_PAGE + html, encoding="utf-8")
        return visit(path.as_uri() + query, **options).locator(".iet-explorer")

    return show
