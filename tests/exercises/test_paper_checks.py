"""The self-checks reject plausible wrong answers; the notebooks run the right ones."""

import numpy as np
import pytest

import iet
from iet.exercises import check


def inverse_shuffle(text, lengths, order):
    pieces = np.split(list(text), np.cumsum(lengths)[:-1])
    return "".join("".join(pieces[i - 1]) for i in iet.inverse_order(order))


def one_by_one(step, n):
    result = np.arange(len(step))
    for _ in range(n):
        result = result[step]
    return result


def first_dip(unmixed, level):
    return next(n for n, u in enumerate(unmixed) if u < level)


def color(T, x):
    return 1 + sum(cut <= x for cut in T.cuts)


@pytest.mark.parametrize(
    ("exercise", "answer", "advice"),
    [
        ("introduction.bake", lambda bar: bar * 2, "same length"),
        ("introduction.bake", lambda bar: bar[::2] + bar[::-2], "halves differ"),
        ("introduction.bake", lambda bar: bar[1::2] * 2, "wrong letters"),
        ("construction.shuffle", lambda text, lengths, order: text[1:], "each letter"),
        ("construction.shuffle", inverse_shuffle, "after the shuffle"),
        ("spacetime.color_at", lambda T, x, n: color(T, x) - 1, "start at 1"),
        ("spacetime.color_at", lambda T, x, n: color(T, T.orbit(x, n)[-1]), "n = 1"),
        ("order.narrow", "3142", "five pieces"),
        ("order.narrow", "52413", "more than one cell"),
        ("order.narrow", "52314", "falls below"),
        ("ratio.typical", lambda N, r: iet.sweep(N, r).unmixed[:, -1].mean(), "median"),
        ("interfaces.expand", lambda p, q: [p // q], "7/5"),
        ("interfaces.expand", lambda p, q: iet.continued_fraction(p / q), "float"),
        ("statistics.settling_time", first_dip, "early dip"),
        ("conclusions.underdog", "3142", "iet.Exchange"),
        ("conclusions.underdog", iet.Exchange("653241", 1.5), "only four"),
        ("conclusions.underdog", iet.Exchange("4321", 1.35), "at least 1.5"),
        ("conclusions.underdog", iet.Exchange("3142", 1.5), "Keep looking"),
        ("cells.power", lambda step, n: step, "n = 2"),
        ("cells.power", one_by_one, "too many steps"),
        ("blocks.split", lambda order: [order], "still has a wall"),
        ("blocks.split", lambda order: [[p] for p in order], "each from 1"),
        ("blocks.split", lambda order: [[1] for _ in order], "do not join"),
    ],
)
def test_a_wrong_answer_is_told_what_is_wrong(exercise, answer, advice):
    with pytest.raises(AssertionError, match=advice):
        check(exercise, answer)


def test_an_untouched_starter_is_neither_right_nor_wrong(capsys):
    check("introduction.bake", lambda bar: None)
    assert capsys.readouterr().out.startswith("No answer yet")


@pytest.mark.parametrize(
    "name", ["order.missing", "nowhere.x", "order.all_orders", "os"]
)
def test_an_unknown_exercise_is_refused(name):
    with pytest.raises(ValueError, match="no exercise"):
        check(name, 1)
