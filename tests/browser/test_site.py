"""Every page of the built site, served under a sub-path and opened from disk."""

import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from playwright.sync_api import expect

from browser.support import (
    BOOK,
    PAGES,
    PHONE,
    SITE,
    responds,
    serious_findings,
    settle,
    sideways_scroll,
    unavailable,
)

SUB_PATH = "/some/course"

# Maths that MathJax left alone or could not read, and TeX that never became maths.
UNRENDERED_MATHS = r"""() => {
  const faults = [...document.querySelectorAll(
    ".math:not(:has(mjx-container)), mjx-merror, [data-mml-node=merror]"
  )].map((element) => element.textContent);
  const unknown = document.querySelectorAll("mjx-assistive-mml [mathcolor=red]");
  for (const command of unknown) faults.push(command.textContent);
  const prose = document.querySelector("article, main").cloneNode(true);
  const literal = "pre, code, script, style, mjx-container";
  for (const element of prose.querySelectorAll(literal)) element.remove();
  const tex = prose.textContent.match(/.{0,30}(\$|\\[a-z(\[]).{0,30}/g);
  return faults.concat(tex ?? []);
}"""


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
    if not (SITE / "index.html").is_file():
        unavailable("The site is not built. Run `make book`.")
    handler = partial(SubPathHandler, directory=SITE)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}{SUB_PATH}"
        server.shutdown()


def typeset(page):
    page.evaluate("async () => { await window.MathJax?.startup?.promise; }")
    settle(page)
    return page


def unfold(page):
    page.evaluate(
        "document.querySelectorAll('article details').forEach(d => d.open = 1)"
    )
    settle(page)


@pytest.mark.parametrize("name", PAGES)
@pytest.mark.parametrize("route", ["sub-path", "file"])
def test_a_page_works_on_a_phone_with_no_network(visit, site, route, name):
    url = (SITE / name).as_uri() if route == "file" else f"{site}/{name}"
    page = typeset(visit(url, viewport=PHONE))
    unfold(page)
    assert page.evaluate(UNRENDERED_MATHS) == []
    assert sideways_scroll(page) == 0
    for explorer in page.locator(".iet-explorer").all():
        assert responds(explorer), explorer.get_attribute("data-view")
    assert sideways_scroll(page) == 0


@pytest.mark.parametrize("name", PAGES)
@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_axe_finds_nothing_serious_on_a_page(visit, site, scheme, name):
    page = typeset(visit(f"{site}/{name}", color_scheme=scheme))
    unfold(page)
    assert serious_findings(page) == {}


def test_every_page_that_speaks_of_a_live_figure_has_one(site):
    sources = [p for p in BOOK.pages if "**Live figure.**" in p.read_text("utf-8")]
    assert sources
    for source in sources:
        html = (SITE / f"{BOOK.name(source)}.html").read_text("utf-8")
        assert 'class="iet-explorer"' in html, source.name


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
