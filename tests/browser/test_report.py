"""The replication report's filter and links, opened from disk."""

import pytest
from playwright.sync_api import expect

from browser.support import SITE, unavailable
from claims import CLAIMS

REPORT = SITE / "book" / "replication.html"
SHOWN = ".claim:visible"


@pytest.fixture
def url():
    if not REPORT.is_file():
        unavailable("The site is not built. Run `make book`.")
    return REPORT.as_uri()


def test_the_keyboard_filters_by_verdict_and_section_but_print_shows_all(visit, url):
    page = visit(url)
    status = page.locator(".claim-filter [role=status]")
    page.locator("select[name=verdict]").focus()
    page.keyboard.type("differs")
    differing = page.locator(".claim.differs").count()
    expect(page.locator(SHOWN)).to_have_count(differing)
    expect(status).to_have_text(f"{differing} of {len(CLAIMS)} claims")

    page.keyboard.press("Tab")
    page.keyboard.type("Appendices")
    shown = page.locator(SHOWN).evaluate_all("cards => cards.map(card => card.id)")
    assert shown == ["claim-85", "claim-86", "claim-88"]
    expect(page.locator("#every-claim h3:visible")).to_have_count(1)

    page.emulate_media(media="print")
    expect(page.locator(SHOWN)).to_have_count(len(CLAIMS))
    expect(status).to_be_hidden()
    page.emulate_media(media="screen")

    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator(SHOWN)).to_have_count(len(CLAIMS))


def test_a_link_shows_its_claim_though_filtered_or_folded(visit, url):
    page = visit(f"{url}#claim-74")
    card, verdict = page.locator("#claim-74"), page.locator("select[name=verdict]")
    expect(card).to_be_in_viewport()
    expect(card.locator(".readings")).to_be_visible()

    # The address already ends in this anchor, so the click changes no hash.
    verdict.select_option("derived")
    expect(card).to_be_hidden()
    page.locator("#findings-that-matter a[href='#claim-74']").click()
    expect(card).to_be_in_viewport()
    expect(card).to_be_focused()

    page.locator("select[name=section]").select_option("theory")
    page.evaluate("location.hash = 'appendices'")
    expect(page.locator("#appendices h3")).to_be_in_viewport()


def test_without_javascript_every_claim_shows_and_no_dead_menu(visit, url):
    # The theme's scripts are preloaded and then not used, which is no fault.
    page = visit(f"{url}#claim-91", strict=False, java_script_enabled=False)
    expect(page.locator(SHOWN)).to_have_count(len(CLAIMS))
    expect(page.locator("#claim-91")).to_be_in_viewport()
    expect(page.locator(".claim-filter")).to_be_hidden()
