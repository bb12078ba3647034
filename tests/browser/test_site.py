"""Every page of the built site, served under a sub-path. Each is loaded once."""

import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from browser.reading import assert_works_on_a_phone, on_disk, typeset, unfold
from browser.support import PAGES, PHONE, SITE, serious_findings, settle

SUB_PATH = "/some/course"

# The themes differ only in their colors, which only these rules judge.
COLOR_RULES = {"runOnly": ["color-contrast", "link-in-text-block"], "preload": False}


class SubPathHandler(SimpleHTTPRequestHandler):
    def do_GET(self):
        if not self.path.startswith(f"{SUB_PATH}/"):
            return self.send_error(404)
        self.path = self.path.removeprefix(SUB_PATH)
        return super().do_GET()

    def log_message(self, *_):
        pass


@pytest.fixture(scope="module")
def site():
    on_disk("index.html")
    handler = partial(SubPathHandler, directory=SITE)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}{SUB_PATH}"
        server.shutdown()


@pytest.mark.parametrize("name", PAGES)
def test_a_page_passes_axe_in_both_themes_and_works_on_a_phone(visit, site, name):
    page = typeset(visit(f"{site}/{name}", color_scheme="light"))
    unfold(page)
    assert serious_findings(page) == {}

    page.emulate_media(color_scheme="dark")
    expect(page.locator("html")).to_have_attribute("data-theme", "dark")
    page.wait_for_function("!document.getAnimations().length")
    dark = Axe().run(page, options=COLOR_RULES | {"resultTypes": ["violations"]})
    assert not dark.violations_count, dark.generate_report()

    page.set_viewport_size(PHONE)
    assert_works_on_a_phone(page)


def test_the_front_door_leads_to_a_live_figure(visit, site):
    expect(visit(f"{site}/").locator(".iet-explorer canvas").first).to_be_visible()


def test_search_works_under_a_sub_path(visit, site):
    page = visit(f"{site}/search.html?q=playground")
    expect(page.locator("#search-results a[href*=playground]").first).to_be_visible()


def test_arrow_keys_in_an_explorer_do_not_turn_the_page(visit, site):
    page = visit(url := f"{site}/book/playground.html")
    for control in (".iet-tile", "[type=range]", "[type=text]"):
        page.locator(f".iet-explorer {control}").first.press("ArrowRight")
        settle(page)
    assert page.url == url
