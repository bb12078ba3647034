"""The views on resonances, limits and design show the numbers that Python finds."""

import numpy as np
import pytest

import iet
from browser.support import enter, message, numbers
from iet.explorers import bound, detuning
from iet.explorers._workshop import workshop
from iet.extensions.design import assess, misplace


@pytest.mark.parametrize("resonance", ["1", "4/3", "3/2", "2"])
def test_the_resonant_and_the_detuned_run_are_exact(show, resonance):
    figure = detuning("653241", resonance, offset=0.0003)
    runs = (iet.Exchange("653241", resonance), figure.exchange)
    counts = [f"{T.count_interfaces(figure.n):,}" for T in runs]
    assert numbers(show(figure))[1::2] == counts


def test_the_excess_is_that_of_the_exchange_on_screen(show):
    figure = bound("25413", "sqrt(2)")
    state = figure.exchange.state(50)
    expected = [f"{201 * state.unmixed:.2f}", f"{state.interfaces + 1} of 201"]
    assert numbers(show(figure))[:2] == expected


def test_reversed_belts_attain_the_bound(show):
    figure = bound("4321")
    figure.belts = True
    assert numbers(show(figure)) == ["1.00", "151 of 151", "1.00"]


@pytest.mark.parametrize(("order", "ratio"), [("641352", 1.005), ("2751364", "pi/3")])
@pytest.mark.parametrize("tolerance", [0, 0.2])
def test_the_builds_are_those_of_assess(show, order, ratio, tolerance):
    figure = workshop(order, ratio)
    figure.tolerance = tolerance
    design = assess(figure.exchange, 50, 0.015, tolerance / 100, trials=40)
    passes, mean = numbers(show(figure))
    assert passes == f"{round(40 * design.success)} of 40"
    assert float(mean[:-1]) == pytest.approx(100 * design.builds.mean(), abs=0.051)


def test_cuts_that_could_cross_give_a_message(show):
    explorer = show(workshop())
    enter(explorer.locator(".iet-ratio [type=text]"), "5")
    assert "could cross" in message(explorer)
    with pytest.raises(ValueError, match="could cross"):
        workshop(ratio=5)


@pytest.mark.parametrize("coloring", [None, "halves"])
def test_the_builds_can_be_judged_by_the_mix_norm(show, coloring):
    figure = workshop("651324", 1.15, measure="mix_norm", coloring=coloring)
    figure.target = 0.15
    builds = misplace(figure.exchange, 0.002, trials=40)
    ends = np.array([T.state(50).mix_norm / T.state(0).mix_norm for T in builds])
    assert 0 < (passes := np.sum(ends < 0.15)) < 40
    assert numbers(show(figure)) == [f"{passes} of 40", f"{np.median(ends):.2f}"]
