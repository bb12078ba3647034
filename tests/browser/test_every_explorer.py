"""What holds for every function in iet.explorers, each alone on a page."""

import re

import pytest
from playwright.sync_api import expect

from browser.support import (
    EXPLORERS,
    PHONE,
    PROJECTOR,
    appearance,
    enter,
    message,
    picture,
    press,
    serious_findings,
    settle,
    sideways_scroll,
    use,
)

pytestmark = pytest.mark.parametrize("name", EXPLORERS)

CONTROLS = ".iet-controls :is(input, select)"


def test_every_control_changes_the_view_by_keyboard(show, name):
    explorer = show(name)
    assert message(explorer) == ""
    controls = explorer.locator(CONTROLS).all()
    assert controls
    for control in controls:
        explorer.page.reload()
        before = appearance(explorer)
        use(control)
        assert appearance(explorer) != before, control.evaluate("c => c.outerHTML")


def test_every_preset_can_be_drawn(show, name):
    explorer = show(name)
    for chip in explorer.locator(".iet-chip").all():
        chip.click()
        assert message(explorer) == ""
        expect(chip).to_have_attribute("aria-pressed", "true")
    for option in explorer.locator(".iet-presets option").all_inner_texts():
        explorer.locator(".iet-presets select").select_option(label=option)
        assert message(explorer) == ""


def test_sliders_at_their_ends_fit_a_phone_and_give_real_numbers(show, name):
    explorer = show(name, viewport=PHONE)
    for key in ("End", "Home"):
        for slider in explorer.locator("[type=range]").all():
            slider.press(key)
        settle(explorer.page)
        assert sideways_scroll(explorer.page) == 0
        text = explorer.inner_text()
        assert not [word for word in ("NaN", "undefined", "Infinity") if word in text]


def test_bad_text_gives_a_message_and_keeps_the_picture(show, name):
    explorer = show(name)
    before = picture(explorer)
    for box in explorer.locator("[type=text]").all():
        good = box.input_value()
        enter(box, "<b>oops</b>")
        assert "<b>oops</b>" in message(explorer)
        assert picture(explorer) == before
        enter(box, good)
        assert message(explorer) == ""


def test_it_is_sharp_and_accessible_in_both_themes(show, name):
    explorer = show(name, viewport=PHONE, device_scale_factor=2)
    settle(explorer.page)
    density = "all => all.map(canvas => canvas.width / canvas.clientWidth)"
    assert set(explorer.locator("canvas").evaluate_all(density)) == {2}
    light = picture(explorer)
    assert serious_findings(explorer.page) == {}
    explorer.page.evaluate("document.documentElement.dataset.theme = 'dark'")
    assert picture(explorer) != light
    assert serious_findings(explorer.page) == {}


def test_every_plot_reads_out_its_values_by_keyboard(show, name):
    explorer = show(name, viewport=PHONE)
    plots = explorer.get_by_role("application").all()
    assert len(plots) == explorer.locator("canvas").count()
    for plot in plots:
        readings = []
        for key in ("Home", "End"):
            plot.press(key)
            readings.append(plot.get_by_role("status").inner_text())
        assert all(readings) and len(set(readings)) == 2, readings
        assert not re.search("NaN|undefined|Infinity", str(readings))
        assert sideways_scroll(explorer.page) == 0


def test_it_fills_a_projector_with_large_sharp_text_and_comes_back(show, name):
    explorer = show(name, viewport=PROJECTOR)
    before = appearance(explorer)
    press(explorer, "Full screen")
    expect(explorer.get_by_role("button", name="Leave full screen")).to_be_visible()
    settle(explorer.page)
    for canvas in explorer.locator("canvas").all():
        area = canvas.bounding_box()
        width, pixels = canvas.evaluate("c => [c.clientWidth, c.width]")
        assert 12 * area["width"] / width >= 17  # the height of a label, on the screen
        assert pixels == pytest.approx(area["width"], abs=2)
        assert area["y"] + area["height"] <= PROJECTOR["height"]
    press(explorer, "Leave full screen")
    expect(
        explorer.get_by_role("button", name="Full screen", exact=True)
    ).to_be_visible()
    assert appearance(explorer) == before


def test_a_still_stands_in_for_print_and_without_javascript(show, name):
    explorer = show(name)
    expect(explorer.locator(".iet-still")).to_be_hidden()
    explorer.page.emulate_media(media="print")
    expect(explorer.locator(".iet-still")).to_be_visible()
    expect(explorer.locator(".iet-live")).to_be_hidden()
    still = show(name, java_script_enabled=False).locator(".iet-still")
    assert still.bounding_box()["height"] > 100
