"""What holds for every function in iet.explorers, each alone on a page."""

import pytest
from playwright.sync_api import expect

from browser.support import (
    EXPLORERS,
    PHONE,
    appearance,
    enter,
    message,
    picture,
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


def test_a_still_stands_in_for_print_and_without_javascript(show, name):
    explorer = show(name)
    expect(explorer.locator(".iet-still")).to_be_hidden()
    explorer.page.emulate_media(media="print")
    expect(explorer.locator(".iet-still")).to_be_visible()
    expect(explorer.locator(".iet-live")).to_be_hidden()
    still = show(name, java_script_enabled=False).locator(".iet-still")
    assert still.bounding_box()["height"] > 100
