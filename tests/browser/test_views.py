"""What particular explorers do, and that their numbers are Python's."""

import csv
import re

import matplotlib.pyplot as plt
import numpy as np
import pytest
from PIL import Image
from playwright.sync_api import expect

import iet
from browser.support import PHONE, box, enter, message, numbers, picture, press, settle
from iet import explorers


def tile(explorer, piece):
    return explorer.get_by_role("button", name=f"Piece {piece},")


def saved(explorer, name):
    with explorer.page.expect_download() as download:
        press(explorer, name)
    return download.value.path()


def test_one_step_reaches_the_papers_third_figure(show):
    explorer = show("shuffle")
    press(explorer, "Step")
    assert numbers(explorer) == ["2", "23.1%", "6"]


def test_a_step_is_animated_unless_motion_is_reduced(show):
    for motion, moves in (("no-preference", True), ("reduce", False)):
        explorer = show("shuffle", alone=True, reduced_motion=motion)
        explorer.page.clock.install(time=0)
        explorer.page.clock.pause_at(60)
        press(explorer, "Step")
        frames = set()
        for _ in range(3):
            explorer.page.clock.run_for(700)
            frames.add(explorer.locator("canvas").evaluate("c => c.toDataURL()"))
        assert len(frames) == (3 if moves else 1)


def test_the_race_starts_by_itself_unless_motion_is_reduced(show):
    explorer = show("race", reduced_motion="no-preference")
    expect(explorer.get_by_role("button", name="Pause")).to_be_visible()
    expect(explorer.get_by_role("button", name="Play")).to_be_visible(timeout=30_000)
    calm = show("race")
    assert numbers(calm) == numbers(explorer)
    assert calm.get_by_role("button", name="Pause").count() == 0


def test_the_race_waits_until_its_picture_is_in_view(show):
    low = {"viewport": {"width": 800, "height": 300}, "reduced_motion": "no-preference"}
    explorer = show("race", alone=True, **low)
    play = explorer.get_by_role("button", name="Play")
    expect(play).to_be_in_viewport()
    settle(explorer.page)
    assert play.count() == 1
    explorer.page.set_viewport_size({"width": 800, "height": 700})
    expect(explorer.get_by_role("button", name="Pause")).to_be_visible()


def test_a_slider_s_box_takes_any_number_in_range_and_step_outlives_a_bad_one(show):
    explorer = show("race")
    field, slider = box(explorer, "Shuffles"), explorer.get_by_role("slider").last
    for typed, value in {"83": "83", " 7,2 ": "7", "90/2": "45"}.items():
        enter(field, typed)
        assert (field.input_value(), slider.input_value()) == (value, value)
    for typed in ("101", "-1", "", "many"):
        enter(field, typed)
        assert "from 0 to 100" in message(explorer)
        press(explorer, "Step")
        expect(field).to_have_value("0")


def test_a_hidden_control_appears_when_the_page_asks_for_it(show):
    explorer = show(explorers.spacetime().only("order"))
    send = "(e, detail) => e.dispatchEvent(new CustomEvent('iet-set', {detail}))"
    explorer.evaluate(send, {"state": {"ratio": "2", "iterations": 2}})
    assert explorer.get_by_role("textbox").count() == 1
    assert numbers(explorer)[1] == str(iet.Exchange("3142", 2).count_interfaces(2))
    explorer.evaluate(send, {"state": {"ratio": "2"}, "reveal": True})
    expect(box(explorer, "Ratio r")).to_have_value("2")
    assert explorer.get_by_role("textbox").count() == 2
    expect(explorer.locator(".iet-value").nth(1)).to_have_text(
        str(iet.Exchange("3142", 2).count_interfaces(100))  # n has started over
    )


def test_the_tumbler_follows_its_knob_and_its_sand_is_pythons(show):
    explorer = show("tumbler")
    drum, strips = explorer.get_by_role("application").all()
    area = drum.bounding_box()
    drum.click(position={"x": area["width"] / 2, "y": 40})
    expect(box(explorer, "Turn")).to_have_value("90")
    for turn in (0, 55, 90, 130, 180):
        enter(box(explorer, "Turn"), str(turn))
        state = explorers.tumbler(turn).exchange.state(1)
        settle(explorer.page)
        for key in ("ArrowDown", "ArrowDown", "End"):
            strips.press(key)
        last = f"color {state.colors[-1]}, {state.widths[-1]:.1%}"
        expect(strips).to_contain_text(f"of {len(state.colors)}\n{last}")


@pytest.mark.parametrize("name", ["shuffle", "folding", "race"])
def test_a_plain_figure_shows_no_order_ratio_or_symbol(show, name):
    explorer = show(getattr(explorers, name)(plain=True))
    before = picture(explorer)
    press(explorer, "Start over")
    assert picture(explorer) != before
    assert explorer.locator(".iet-order *, .iet-ratio *").count() == 0
    jargon = r"(?i)\b(order|ratio|interfaces?|mix-norm|[nruc]ₙ?)\b"
    assert not re.search(jargon, explorer.inner_text())


def test_the_plain_shuffle_plays_one_shuffle_and_waits(show):
    figure = explorers.shuffle(plain=True)
    explorer = show(figure, reduced_motion="no-preference")
    view = explorer.locator(".iet-view")
    expect(view).to_have_attribute("aria-busy", "true")
    expect(view).not_to_have_attribute("aria-busy", "true", timeout=30_000)
    calm = show(figure)
    assert picture(explorer) == picture(calm)
    press(calm, "Shuffle again")
    expect(calm).to_contain_text("2 shuffles so far")


def test_pieces_move_by_keyboard_and_keep_the_focus(show):
    explorer = show("shuffle")
    tile(explorer, 3).focus()
    for order in ("1342", "1432", "1423", "1423"):
        explorer.page.keyboard.press("ArrowRight")
        expect(box(explorer)).to_have_value(order)


def test_pieces_move_by_dragging(show):
    explorer = show("shuffle")
    tile(explorer, 2).drag_to(tile(explorer, 3))
    expect(box(explorer)).to_have_value("2314")


def test_pieces_move_by_a_finger_and_swap_by_two_taps(show):
    explorer = show("shuffle", has_touch=True, viewport=PHONE)
    tile(explorer, 3).tap()
    tile(explorer, 2).tap()
    expect(box(explorer)).to_have_value("2143")

    screen = explorer.page.context.new_cdp_session(explorer.page)
    start = tile(explorer, 2).bounding_box()
    for kind, x in (("Start", 0.5), ("Move", 1), ("Move", 2.5), ("End", None)):
        points = (
            [{"x": start["x"] + x * start["width"], "y": start["y"] + 9}] if x else []
        )
        event = {"type": f"touch{kind}", "touchPoints": points}
        screen.send("Input.dispatchTouchEvent", event)
    expect(box(explorer)).to_have_value("1423")


def test_pieces_are_added_and_removed(show):
    explorer = show("spacetime")
    press(explorer, "Add a piece")
    expect(box(explorer)).to_have_value("31452")
    press(explorer, "Remove a piece")
    expect(box(explorer)).to_have_value("3142")


def test_badges_tell_reducible_orders_and_rotations(show):
    explorer = show("blocks")
    badges = explorer.locator(".iet-badge")
    expect(badges).to_have_text(["✗ reducible", "✓ not a rotation"])
    expect(explorer).to_contain_text("312 | 54")
    enter(box(explorer), "3412")
    expect(badges).to_have_text(["✓ irreducible", "✗ a rotation"])


def test_an_irrational_ratio_from_python_stays_exact_in_another_order(show):
    explorer = show(explorers.spacetime("3142", ratio="sqrt(3)", iterations=300))
    enter(box(explorer), "253614")
    count = iet.Exchange("253614", "sqrt(3)").count_interfaces(300)
    assert numbers(explorer)[1] == f"{count:,}"


def test_the_playgrounds_link_restores_its_state(show, visit):
    explorer = show("playground")
    enter(box(explorer), "10 9 8 7 6 5 4 3 1 2")
    enter(box(explorer, "Ratio r"), "2^(1/5)")
    explorer.get_by_role("slider", name="Iterations").fill("37")
    expected = picture(explorer)
    link = explorer.get_by_role("link").evaluate("link => link.href")
    restored = visit(link).locator(".iet-explorer")
    assert picture(restored) == expected
    expect(box(restored, "Ratio r")).to_have_value("2^(1/5)")


@pytest.mark.parametrize(
    ("query", "words"),
    [
        ("?order=<i>12</i>", "“<i>12</i>” is not an order"),
        ("?ratio=0", "greater than 0"),
        ("?n=1e12", "from 1 to 500"),
        ("?n=many", "from 1 to 500"),
    ],
)
def test_a_bad_link_gives_a_message_and_the_usual_picture(show, query, words):
    usual = picture(show("playground"))
    explorer = show("playground", query)
    assert words in message(explorer)
    assert picture(explorer) == usual


def test_the_playgrounds_python_reproduces_its_csv(show):
    explorer = show("playground", "?order=25413&ratio=golden&n=60")
    settle(explorer.page)
    scope = {}
    exec(explorer.locator(".iet-code").inner_text(), scope)
    plt.close("all")
    with saved(explorer, "Save CSV").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    history = scope["history"]
    assert scope["T"] == iet.Exchange("25413", "golden")
    assert [int(row["interfaces"]) for row in rows] == history.interfaces.tolist()
    np.testing.assert_allclose([float(row["unmixed"]) for row in rows], history.unmixed)
    norms = [float(row["mix_norm"]) for row in rows]
    np.testing.assert_allclose(norms, history.mix_norm)
    assert list(rows[0]) == ["n", "unmixed", "interfaces", "mix_norm"]
    assert numbers(explorer)[2] == f"{scope['relative'][60]:.2f}"


def test_the_playgrounds_png_is_opaque_and_in_the_books_colors(show):
    with Image.open(saved(show("playground"), "Save PNG")) as image:
        colors = {bytes(c).hex().upper() for _, c in image.getcolors(10**6)}
    assert {f"{color[1:]}FF" for color in iet.PALETTE[:6]} <= colors
    assert all(color.endswith("FF") for color in colors)


def test_clicking_the_resonance_curve_chooses_a_ratio(show):
    explorer = show("resonance")
    mean = iet.sweep(4, "3/2", 100).unmixed[:, 50:].mean()
    assert numbers(explorer) == ["3/2", f"{mean:.1%}", "65"]
    explorer.locator("canvas").first.click(position={"x": 2, "y": 100})
    assert numbers(explorer) == ["1/1", "25.0%", "4"]


def test_growth_counts_what_python_counts_over_the_papers_run(show):
    explorer = show(explorers.growth("25413", ratio="e/2"))
    explorer.get_by_role("combobox").select_option(label="100,000")
    count = iet.Exchange("25413", "e/2").count_interfaces(100_000)
    assert numbers(explorer)[0] == f"{count:,}"


def test_the_ranking_counts_the_orders_below_its_threshold(show):
    explorer = show("ranking")
    for orders in ("all", "irreducible"):
        explorer.get_by_role("checkbox").set_checked(orders == "irreducible")
        unmixed = iet.sweep(5, 1.35, 50, orders).unmixed[:, 50]
        for threshold in (2.5, 5, 20):
            explorer.get_by_role("slider").fill(str(threshold))
            below = np.sum(unmixed < threshold / 100)
            assert numbers(explorer)[1] == f"{below} of {len(unmixed)}"
    explorer.locator("canvas").first.click(position={"x": 2, "y": 100})
    assert numbers(explorer)[2:] == [f"{unmixed.min():.1%}", "1"]


@pytest.mark.parametrize("halves", [False, True])
def test_the_three_measures_and_the_tenths_are_pythons(show, halves):
    figure = explorers.mixed()
    figure.halves = halves
    state, start = figure.exchange.state(figure.n), figure.exchange.state(0)
    explorer = show(figure)
    assert numbers(explorer) == [
        f"{state.unmixed:.1%}",
        f"{state.mix_norm / start.mix_norm:.2f}",
        f"{state.segregation(10):.2f}",
    ]
    tenths = explorer.get_by_role("application").nth(1)
    tenths.press("Home")
    share = 10 * np.diff(np.minimum(state.edges, 0.1))[state.colors == 1].sum()
    expect(tenths).to_contain_text(f"tenth 1 of 10\ncolor 1: {share:.0%}")


def test_folding_doubles_the_interfaces(show):
    shuffled = iet.Exchange("3142", "3/2").count_interfaces(6)
    assert numbers(show("folding")) == [str(3 * 2**6), str(shuffled)]


def test_the_cell_array_counts_its_cells_and_refuses_an_irrational(show):
    explorer = show("cells")
    expect(explorer).to_contain_text(
        "piece 1, cells 1 to 8, is copied to cells 19 to 26"
    )
    enter(box(explorer, "Ratio r"), "1.351")
    assert numbers(explorer)[0] == f"{iet.Exchange('3142', 1.351).cells:,}"
    enter(box(explorer, "Ratio r"), "golden")
    assert "irrational" in message(explorer)


def test_each_preset_of_the_rules_breaks_the_rule_it_names(show):
    explorer = show("rules")
    verdicts = {"Reducible": "✗✓✓", "Four pieces": "✓✗✓", "r = 2": "✓✓✗"}
    for preset, marks in (verdicts | {"All three": "✓✓✓"}).items():
        press(explorer, preset)
        settle(explorer.page)
        cards = explorer.locator(".iet-card").all_inner_texts()
        assert "".join(card[0] for card in cards) == marks
    expect(explorer).not_to_contain_text("rationally dependent")
    enter(box(explorer, "Ratio r"), "2^(1/5)")
    expect(explorer).to_contain_text("rationally dependent")
