"""Functions that are right for some inputs, or nearly right, do not pass."""

import inspect
from fractions import Fraction

import numpy as np
import pytest

import iet
from exercises import answers
from iet.exercises import check

ARGUMENTS = [
    pytest.param(name, place, id=f"{name}-{argument}")
    for name, right in answers.FUNCTIONS.items()
    for place, argument in enumerate(inspect.signature(right).parameters)
]


@pytest.mark.parametrize(("name", "place"), ARGUMENTS)
def test_a_function_that_knows_only_three_values_of_an_argument_fails(name, place):
    known = {}

    def narrow(*arguments):
        arguments = list(arguments)
        if len(known) < 3:
            known.setdefault(repr(arguments[place]), arguments[place])
        if repr(arguments[place]) not in known:
            arguments[place] = next(iter(known.values()))
        return answers.FUNCTIONS[name](*arguments)

    with pytest.raises(AssertionError):
        check(name, narrow)


@pytest.mark.parametrize("name", answers.MEASURED)
@pytest.mark.parametrize(("factor", "words"), [(1.002, "Input"), (100, "percentage")])
def test_a_wrong_scale_is_not_taken_for_rounding(name, factor, words):
    with pytest.raises(AssertionError, match=words):
        check(name, lambda *given: factor * answers.MEASURED[name](*given))


def by_its_period(step, n):
    powers = [np.arange(len(step))]
    while ((latest := powers[-1][step]) != powers[0]).any():
        powers.append(latest)
    return powers[n % len(powers)]


def from_the_state(T, x, n):
    state = T.state(n)
    return state.colors[np.searchsorted(np.cumsum(state.exact_widths()), x, "right")]


def after_the_last_high_value(unmixed, level):
    high = [u for u in unmixed if u >= level]
    return unmixed.index(high[-1]) + 1 if high else 0


def heights(cells, share=None):
    share = np.mean(cells) if share is None else share
    return np.cumsum([0, *(np.array(cells) - share)]) / len(cells)


def root_of_integral(F):
    return np.sqrt(np.mean(F[:-1] ** 2 + F[:-1] * F[1:] + F[1:] ** 2) / 3)


def inverse(order):
    return list(iet.inverse_order(order))


SHORTCUTS = {
    "statistics.settling_time": [
        (lambda u, level: answers.settling_time(u, 0.05), "level that is given"),
        (lambda u, level: answers.settling_time(u, level + 1e-9), "equal"),
        (after_the_last_high_value, "twice"),
    ],
    "cells.power": [
        (lambda step, n: answers.power(step, n % 12), "out of place"),
        (lambda step, n: answers.power(step, n % 2520), "out of place"),
        (lambda step, n: answers.power(step, int(float(n))), "float"),
        (lambda step, n: answers.power(step, max(n, 1)), "n = 0"),
        (lambda step, n: answers.power(np.argsort(step), n), "n = 1"),
        (by_its_period, "too many steps"),
    ],
    "construction.shuffle": [
        (lambda t, n, o: answers.shuffle(sorted(t), n, o), "out of place"),
        (lambda t, n, o: answers.shuffle(t, sorted(n), o), "out of place"),
    ],
    "construction.unshuffle": [
        (lambda s, n, o: list(range(len(s))), "none lost"),
        (lambda s, n, o: sorted(s), "does not give"),
        (lambda s, n, o: [s[i] for i in answers.places(n, o)], "does not give"),
        (lambda s, n, o: [s[i] for i in answers.places(n, inverse(o))], "lengths"),
        (lambda s, n, o: answers.unshuffle(s, n, inverse(o)), "after the shuffle"),
    ],
    "mixed.mix_norm": [
        (lambda c: answers.mix_norm(c) ** 2, "root last"),
        (lambda c: answers.mix_norm(c) * len(c), "fill"),
        (lambda c: np.sqrt(np.mean(heights(c)[1:] ** 2)), "parabola"),
        (lambda c: root_of_integral(heights(c, 0.5)), "equal shares"),
        (lambda c: root_of_integral(abs(heights(c))), "change sign"),
        (lambda c: answers.mix_norm(sorted(c)), "change sign"),
        (lambda c: round(answers.mix_norm(c), 1), "more digits"),
        (lambda c: f"{answers.mix_norm(c)}", "not text"),
        (lambda c: np.nan, "finite"),
        (heights, "one number"),
    ],
    "spacetime.color_at": [
        (from_the_state, "without T.state"),
        (
            lambda T, x, n: answers.color_at(T, max(x - Fraction(1, 10**9), 0), n),
            "edge",
        ),
        (lambda T, x, n: answers.color_at(T, x, n % 65), "color is wrong"),
    ],
    "theory.verdict": [
        (lambda T, n: answers.verdict(T, n - 1), "all n"),
        (lambda T, n: answers.verdict(T, n + 1), "no more"),
        (lambda T, n: answers.verdict(T, min(n, 1000)), "all n"),
        (lambda T, n: "yes", '"holds", "fails" or'),
    ],
    "ratio.typical": [
        (lambda N, r: np.median(iet.sweep(N, r, 99).unmixed[:, -1]), "n = 100"),
        (lambda N, r: np.median(iet.sweep(N, r, 100).unmixed), "n = 100"),
    ],
    "design.promise": [
        (lambda u, p: answers.promise(np.unique(u), p), "cover"),
        (lambda u, p: np.percentile(u, p, method="nearest"), "cover"),
    ],
    "diffusion.decay_factor": [(lambda v: (v[-1] / v[-2]) ** 0.5, "many iterations")],
    "interfaces.expand": [(lambda p, q: answers.expand(p, q)[:10], "exactly zero")],
    "introduction.bake": [(lambda bar: "".join(sorted(bar[::2])) * 2, "wrong letters")],
    "growth.any_rate": [
        (lambda o: max(map(answers.any_rate, answers.split(o))), "Each block")
    ],
    "blocks.split": [(lambda o: sorted(answers.split(o), key=len), "do not join")],
    "square.shuffle_image": [
        (lambda im, o, n: answers.shuffle_image(im, o, n).T, "Swapping")
    ],
}


@pytest.mark.parametrize(
    ("name", "answer", "words"),
    [(name, *case) for name, cases in SHORTCUTS.items() for case in cases],
)
def test_a_shortcut_is_told_what_is_wrong(name, answer, words):
    with pytest.raises(AssertionError, match=words):
        check(name, answer)
