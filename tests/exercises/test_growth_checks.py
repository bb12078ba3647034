"""The self-checks on growth reject plausible wrong answers."""

from itertools import pairwise

import pytest

import iet
from iet.exercises import check


def unglued_cuts(order):
    return sum(j != i + 1 for i, j in pairwise(order))


def gives_up_if_reducible(order):
    return iet.discontinuity_rate(order) if iet.is_irreducible(order) else 0


@pytest.mark.parametrize(
    ("exercise", "answer", "advice"),
    [
        ("growth.any_rate", len, "proposition applies"),
        ("growth.any_rate", unglued_cuts, "both kinds"),
        ("growth.any_rate", gives_up_if_reducible, "13524"),
        ("growth.slower", "2^(1/3)", "iet.Exchange"),
        ("growth.slower", iet.Exchange("3142", "sqrt(2)"), "order 4321"),
        ("growth.slower", iet.Exchange("4321", 1.5), "must stop"),
        ("growth.slower", iet.Exchange("4321", "sqrt(2)"), "gains 3"),
    ],
)
def test_a_wrong_answer_is_told_what_is_wrong(exercise, answer, advice):
    with pytest.raises(AssertionError, match=advice):
        check(exercise, answer)
