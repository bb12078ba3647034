"""Pointing at a plot, or stepping through it, reads out what Python finds there."""

import numpy as np
from playwright.sync_api import expect

import iet
from browser.support import PHONE, PROJECTOR, box, enter, press, settle


def plot(explorer, index=0):
    frame = explorer.get_by_role("application").nth(index)
    return frame, frame.get_by_role("status")


def test_the_keys_step_through_a_run(show):
    frame, reading = plot(show("playground", "?order=3142&ratio=3/2&n=30"))
    for key in ("Home", "ArrowDown", "ArrowDown", "Shift+ArrowRight"):
        frame.press(key)
    T = iet.Exchange("3142", "3/2")
    state = T.state(2)
    stripe = np.searchsorted(state.edges, 0.1) - 1
    assert reading.inner_text().splitlines() == [
        "n = 2, position 0.100",
        f"color {state.colors[stripe]}, in a stripe {state.widths[stripe]:.1%} long",
        "unmixed, Uₙ: 23.1%",
        "interfaces, Cₙ: 6",
        f"relative mix-norm: {state.mix_norm / T.state(0).mix_norm:.2f}",
    ]
    frame.press("End")
    expect(reading).to_contain_text("n = 30, position 0.100")
    frame.press("Escape")
    expect(reading).to_be_empty()


def test_pointing_at_a_chart_reads_every_curve(show):
    frame, reading = plot(show("growth"))
    frame.hover()
    title, *lines = reading.inner_text().splitlines()
    n = int(title.rpartition("= ")[2].replace(",", ""))
    assert 4000 < n < 5000  # the middle of the canvas, a little left of the axis's
    ratios = {"r = 1.25": 1.25, "r = 1.3": 1.3, "r = 1.35": 1.35, "your ratio": 1.32}
    assert lines == [
        f"{label}: {iet.Exchange('25413', r).count_interfaces(n):,}"
        for label, r in ratios.items()
    ]
    frame.page.mouse.move(0, 0)
    expect(reading).to_be_empty()


def test_a_reading_follows_the_picture(show):
    explorer = show("shuffle")
    frame, reading = plot(explorer)
    frame.hover(position={"x": 20, "y": 200})
    expect(reading).to_have_text("After: stripe 1 of 4\ncolor 3, 27.7% of the length")
    enter(box(explorer), "2413")
    expect(reading).to_have_text("After: stripe 1 of 4\ncolor 2, 18.5% of the length")


def test_a_tap_leaves_its_reading(show):
    frame, reading = plot(show("shuffle", has_touch=True, viewport=PHONE))
    frame.tap(position={"x": 10, "y": 70})
    expect(reading).to_contain_text("Before: stripe 1 of 4")


def test_pointing_is_true_when_a_full_screen_magnifies_the_plot(show):
    explorer = show("shuffle", viewport=PROJECTOR)
    press(explorer, "Full screen")
    expect(explorer.locator(".iet-side")).to_be_visible()
    settle(explorer.page)
    frame, reading = plot(explorer)
    area = frame.bounding_box()
    for share, stripe in ((37 / 65, 3), (39 / 65, 4)):  # the third cut is at 38/65
        x, y = area["x"] + share * area["width"], area["y"] + area["height"] / 4
        explorer.page.mouse.move(x, y)
        expect(reading).to_contain_text(f"Before: stripe {stripe} of 4")
