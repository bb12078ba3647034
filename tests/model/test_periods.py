import math
from collections import Counter
from fractions import Fraction

import pytest
from hypothesis import given

import iet
from oracles import REFERENCE, cell_arrays, protocols, seeded


@pytest.mark.parametrize(
    "case", REFERENCE["periods"], ids=lambda c: f"{c['order']}-{c['ratio']}"
)
def test_periods_and_cylinders_match_the_reference_values(case):
    T = iet.Exchange(case["order"], case["ratio"])
    assert T.period() == case["period"]
    assert [[c.width * T.cells, c.period] for c in T.cylinders()] == case["cylinders"]


@seeded
@given(protocols(most_pieces=9, longest=60))
def test_cylinders_hold_the_cycles_of_the_cells(protocol):
    order, lengths = protocol
    _, origin = cell_arrays(order, lengths, 1, list(range(sum(lengths))))
    cycles, unseen = Counter(), set(origin)
    while unseen:
        cell, period = min(unseen), 0
        while cell in unseen:
            unseen.remove(cell)
            cell, period = origin[cell], period + 1
        cycles[period] += 1
    T, found = iet.Exchange(order, lengths=lengths), Counter()
    for width, period in T.cylinders():
        found[period] += width * sum(lengths)
    assert found == cycles
    assert T.period() == math.lcm(*cycles)


def test_lengths_of_thousands_of_digits_are_no_obstacle():
    a, b = 3**10_000, 2**15_000
    assert iet.Exchange("21", lengths=[a, b]).period() == a + b
    T = iet.Exchange("7352416", "1 + 1e-300")
    assert sum(width * period for width, period in T.cylinders()) == 1


def test_irrational_lengths_may_have_a_period_or_provably_none():
    assert iet.Exchange("123", "pi").period() == 1
    assert iet.Exchange("321", lengths=["sqrt(2)", 1, "sqrt(2)"]).period() == 2
    assert iet.Exchange("21", "golden").period() is None


def test_an_irrational_exchange_lists_only_its_true_cylinders():
    T = iet.Exchange("132", "golden")
    assert T.cylinders() == [(T.lengths[0], 1)]


def test_a_period_beyond_the_search_is_not_called_none():
    T = iet.Exchange("213", lengths=[1, Fraction(10**20), "sqrt(2)"])
    with pytest.raises(iet.UndecidedError, match="could not be proved"):
        T.period()
