"""Rational independence, and the search for connections."""

import pytest

import iet


def first_connection(T, n):
    """Follow the cuts with the numbers themselves, and no lattice."""
    shifts = [T(start) - start for start in (0, *T.cuts)]
    cuts = points = T.cuts
    for step in range(1, n + 1):
        points = [x + shifts[sum(cut <= x for cut in cuts)] for x in points]
        for start, x in enumerate(points, start=1):
            if x in cuts:
                return (start, cuts.index(x) + 1, step)
    return None


@pytest.mark.parametrize(
    ("ratio", "degree"),
    [(1, 1), ("3/2", 1), ("golden", 2), ("2^(1/3)", 3), ("sqrt(2)+sqrt(3)", 4)],
)
@pytest.mark.parametrize("pieces", range(1, 7))
def test_lengths_are_independent_up_to_the_degree_of_the_ratio(ratio, degree, pieces):
    T = iet.Exchange(range(pieces, 0, -1), ratio=ratio)
    assert iet.is_rationally_independent(T) == (pieces <= degree)
    if relation := iet.rational_relation(T):
        assert any(relation)
        assert sum(m * x for m, x in zip(relation, T.lengths, strict=True)) == 0


@pytest.mark.parametrize("ratio", ["pi/3", "e/2", "sqrt(pi)"])
def test_a_transcendental_ratio_gives_independent_lengths(ratio):
    assert iet.rational_relation(iet.Exchange("7654321", ratio=ratio)) is None


def test_a_relation_that_needs_the_last_length_is_found():
    T = iet.Exchange("54321", lengths=[1, "sqrt(2)", "sqrt(3)", "pi", "pi/2 + 1/3"])
    assert iet.rational_relation(T) == (2, 0, 0, 3, -6)


def test_pi_with_e_is_undecided_unless_a_relation_is_in_plain_sight():
    with pytest.raises(iet.UndecidedError, match="pi and e"):
        iet.is_rationally_independent(iet.Exchange("21", lengths=["pi", "e"]))
    T = iet.Exchange("321", lengths=["pi", "e", "pi + e"])
    assert iet.rational_relation(T) == (1, 1, -1)


@pytest.mark.parametrize(("ratio", "n"), [(1, 5), ("3/2", 40), ("golden", 4)])
def test_the_witness_is_the_shortest_connection(ratio, n):
    for order in iet.all_orders(4):
        T = iet.Exchange(order, ratio=ratio)
        assert iet.find_connection(T, n).witness == first_connection(T, n)


def test_with_independent_lengths_only_reducible_orders_have_connections():
    for order in iet.all_orders(5):
        search = iet.find_connection(iet.Exchange(order, ratio="2^(1/5)"), 200)
        assert (search.witness is None) == iet.is_irreducible(order)


def test_a_search_includes_its_last_iteration():
    T = iet.Exchange("21", lengths=[999, 1], coloring="halves")
    assert iet.find_connection(T, 999).witness is None
    assert iet.find_connection(T, 1000).witness == (1, 1, 1000)


@pytest.mark.parametrize("n", [0, 100])
def test_a_search_cannot_be_used_as_a_truth_value(n):
    with pytest.raises(TypeError, match="proves nothing"):
        bool(iet.find_connection(iet.Exchange("3142", ratio=1.5), n))


def test_bad_searches_are_refused():
    T = iet.Exchange("3142", ratio="pi")
    with pytest.raises(TypeError, match="Give an exchange"):
        iet.find_connection("3142", 10)
    with pytest.raises(ValueError, match="negative"):
        iet.find_connection(T, -1)
    with pytest.raises(ValueError, match="past the limit"):
        iet.find_connection(T, 10**12)
