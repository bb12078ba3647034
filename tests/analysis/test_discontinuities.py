"""The rate read off the order, against the discontinuities of the powers."""

import pytest

import iet


@pytest.mark.parametrize("pieces", range(2, 8))
def test_under_keanes_condition_the_order_gives_the_exact_rate(pieces):
    lengths = iet.Exchange(range(1, pieces + 1), ratio="2^(1/7)").lengths
    for order in iet.irreducible_orders(pieces):
        T, rate = iet.Exchange(order, lengths=lengths), iet.discontinuity_rate(order)
        assert {T.discontinuities(n) - rate * n for n in (1, 12)} in ({0}, {1})


@pytest.mark.parametrize("ratio", [1, "3/2", "golden"])
def test_no_lengths_beat_the_rate(ratio):
    for order in iet.irreducible_orders(5):
        T, rate = iet.Exchange(order, ratio=ratio), iet.discontinuity_rate(order)
        assert all(T.discontinuities(n) <= rate * n + 1 for n in (1, 2, 3, 30))


def test_the_rate_is_zero_for_rotations_and_two_for_the_rest_of_genus_one():
    for order in iet.irreducible_orders(6):
        rate = iet.discontinuity_rate(order)
        assert (rate == 0) == iet.is_rotation(order)
        assert (rate in (0, 2)) == (iet.genus(order) == 1)
