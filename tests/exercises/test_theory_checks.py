"""The theory's self-checks reject plausible wrong answers."""

import pytest

import iet
from iet.exercises import check


def trusts_the_search(T, n):
    return "fails" if iet.find_connection(T, n).witness else "holds"


def never_trusts_the_theorem(T, n):
    return "fails" if iet.find_connection(T, n).witness else "unknown"


def forgets_the_order(T, n):
    return "holds" if iet.is_rationally_independent(T) else "fails"


def takes_a_relation_for_a_connection(T, n):
    return forgets_the_order(T, n) if iet.is_irreducible(T.order) else "fails"


@pytest.mark.parametrize(
    ("exercise", "answer", "advice"),
    [
        ("theory.verdict", trusts_the_search, "proved anything"),
        ("theory.verdict", never_trusts_the_theorem, "What does the theorem say"),
        ("theory.verdict", forgets_the_order, "two hypotheses"),
        ("theory.verdict", takes_a_relation_for_a_connection, "proved anything"),
        ("theory.late", "3/2", "too soon"),
        ("theory.late", "golden", "too soon"),
        ("theory.late", "e/2", "nothing shows"),
        ("theory.late", iet.Exchange("3142", 1.357), "ratio alone"),
    ],
)
def test_a_wrong_answer_is_told_what_is_wrong(exercise, answer, advice):
    with pytest.raises(AssertionError, match=advice):
        check(exercise, answer)
