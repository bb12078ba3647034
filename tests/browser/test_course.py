"""The slides of the built site, from file://."""

import shutil

import pytest
from playwright.sync_api import expect

from browser.support import SITE, unavailable

FITS = """() => [...Reveal.getCurrentSlide().querySelectorAll(".slide > *, .live")]
  .map((part) => part.getBoundingClientRect())
  .every(({ top, bottom, right }) =>
    top >= 0 && bottom <= innerHeight && right <= innerWidth)"""


@pytest.fixture
def slides(tmp_path):
    """The address of the slides, with no other file beside them."""
    built = SITE / "downloads" / "slides.html"
    if not built.is_file():
        unavailable("The site is not built. Run `make book`.")
    shutil.copy(built, tmp_path)
    return (tmp_path / built.name).as_uri()


@pytest.mark.parametrize("width, height", [(1280, 720), (1024, 768)])
def test_every_slide_fits_and_its_live_figure_runs(visit, slides, width, height):
    page = visit(slides, viewport={"width": width, "height": height})
    page.wait_for_function("Reveal.isReady()")
    zooms = []
    for number in range(page.evaluate("Reveal.getTotalSlides()")):
        assert page.evaluate("Reveal.getIndices().h") == number
        live = page.locator(".present .live")
        if live.count():
            expect(live.locator("[data-draw-ms]")).to_be_visible()
            page.wait_for_function(
                "document.querySelector('.present .live').style.zoom"
            )
            # The remote must turn the page even from inside a figure.
            live.locator("input:visible").first.focus()
        for _ in range(page.locator(".present .fragment").count()):
            page.keyboard.press("PageDown")
        page.wait_for_function(FITS)
        zooms += map(float, live.evaluate_all("all => all.map((e) => e.style.zoom)"))
        page.keyboard.press("PageDown")
    assert len(zooms) >= 5
    assert min(zooms) > 0.85


def test_arrow_keys_move_a_slider_and_not_the_slides(visit, slides):
    page = visit(f"{slides}#/1")
    slider = page.locator(".present .iet-slider [type=range]")
    slider.fill("10")
    slider.press("ArrowRight")
    expect(slider).to_have_value("11")
    assert page.evaluate("Reveal.getIndices().h") == 1


def test_the_proof_comes_a_step_at_a_time(visit, slides):
    page = visit(f"{slides}#/8")
    steps = page.locator(".present li:visible")
    for count in range(4):
        expect(page.locator(".present h2")).to_have_text("Why it must come back")
        expect(steps).to_have_count(count)
        page.keyboard.press("PageDown")


def test_the_speaker_s_window_has_notes_and_shares_the_figures(visit, slides):
    page = visit(f"{slides}#/1")
    page.wait_for_function("Reveal.isReady()")
    with page.expect_popup() as popup:
        page.keyboard.press("s")
    notes = popup.value.locator(".speaker-controls-notes")
    expect(notes).to_contain_text("Minutes", timeout=30_000)
    slider = ".present .iet-slider [type=range]"
    speaker = popup.value.frame_locator("#current-slide iframe").locator(slider)
    for one, other, value in [
        (speaker, page.locator(slider), "7"),
        (page.locator(slider), speaker, "12"),
    ]:
        one.fill(value)
        expect(other).to_have_value(value)
