"""What a student does on the built site besides reading, on a laptop and on a phone."""

import re

import pytest
from playwright.sync_api import expect

from browser.reading import on_disk
from browser.support import PAGES, PHONE, SITE, message, sideways_scroll

LAPTOP = {"width": 1366, "height": 768}
ORDER = "book/results/order.html"
SCRAMBLE = """(figure) => figure.dispatchEvent(new CustomEvent("iet-set",
    {detail: {state: new Proxy({}, {get: () => -1})}}))"""
STATE = """(figure) => Object.fromEntries(
    Object.entries(figure.state).map(([name, value]) => [name, String(value)]))"""


@pytest.mark.parametrize("name", PAGES)
def test_every_link_to_a_protocol_sets_its_figure_and_leads_back(visit, name):
    address = on_disk(name)
    if '<span data-set="' not in (SITE / name).read_text(encoding="utf-8"):
        pytest.skip("the page has no such link")
    page = visit(address, viewport=PHONE)
    page.evaluate("document.querySelectorAll('details').forEach(d => d.open = 1)")
    page.evaluate(
        "addEventListener('iet-change', e => e.target.state = e.detail.state)"
    )
    for link in page.locator("[data-set] > a").all():
        settings = link.evaluate("a => a.parentElement.dataset.set")
        label = link.get_attribute("href").partition("#")[2]
        figure = page.locator(f"//*[@id='{label}']/following::*[@data-view]").first
        # Every control is moved off its value, so that the link has to set each.
        figure.evaluate(SCRAMBLE)
        link.click()
        expect(figure).to_be_in_viewport(ratio=0.5)
        page.evaluate("new Promise(requestAnimationFrame)")
        assert message(figure) == "", settings
        state = figure.evaluate(STATE)
        for control, value in re.findall(r"(\w+)=(.*?)(?=,?\s+\w+=|$)", settings):
            assert state.get(control) == value, settings
        assert "-1" not in state.values(), "the other controls start over"
        if page.url != address:
            page.go_back()
        expect(link).to_be_in_viewport()


def test_the_playground_s_numbers_are_above_the_fold_of_a_laptop(visit):
    page = visit(on_disk("book/playground.html"), viewport=LAPTOP)
    expect(page.locator(".iet-readout")).to_be_in_viewport(ratio=1)
    expect(page.locator("canvas").first).to_be_in_viewport(ratio=0.8)


def test_on_a_phone_a_plot_can_be_enlarged_and_a_term_is_defined_in_place(visit):
    page = visit(address := on_disk(ORDER), viewport=PHONE, has_touch=True)
    plot = page.locator("figure .tag_on-light img").first
    small = plot.bounding_box()["width"]
    page.get_by_role("button", name="Enlarge").first.tap()
    assert plot.bounding_box()["width"] > 2 * small
    assert sideways_scroll(page) == 0
    page.get_by_role("button", name="shrink").tap()
    assert plot.bounding_box()["width"] == small

    term = page.locator("a.term").first
    term.tap()
    expect(page.locator(".definition")).to_contain_text(term.get_attribute("title"))
    term.tap()
    expect(page.locator(".definition")).to_have_count(0)
    assert page.url == address


@pytest.mark.parametrize("viewport", [LAPTOP, PHONE])
def test_without_javascript_links_stand_out_and_the_contents_are_there(visit, viewport):
    # The theme's preloaded scripts count as failed requests.
    page = visit(
        on_disk(ORDER), viewport=viewport, java_script_enabled=False, strict=False
    )
    link = page.locator("article p a.reference:not(.term)").first
    expect(link).to_have_css("color", "rgb(0, 95, 150)")
    expect(page.locator(".bd-header-article")).to_be_hidden()
    glossary = page.locator(".bd-sidebar-primary").get_by_role("link", name="Glossary")
    glossary.click()
    expect(page.locator("article h1")).to_contain_text("Glossary")


def test_next_and_previous_pass_the_report_by_and_offer_it(visit):
    place = PAGES.index("book/replication.html")
    before, report, after = map(on_disk, PAGES[place - 1 : place + 2])
    page = visit(before, strict=False)  # leaving a page cuts its requests short
    assert page.locator("article > p > a").evaluate("a => a.href") == report
    page.locator(".right-next").click()
    expect(page).to_have_url(after)
    page.locator(".left-prev").click()
    expect(page).to_have_url(before)
