"""Lists and numbers are read from whatever holds them, and endless ones refused."""

from itertools import count

import flint
import mpmath
import numpy as np
import pandas as pd
import pytest
import sympy

import iet


@pytest.mark.parametrize(
    "holder",
    [
        iter,
        lambda x: dict(enumerate(x)).values(),
        sympy.Matrix,
        lambda x: sympy.Tuple(*x),
    ],
)
def test_an_order_and_lengths_come_from_any_ordered_container(holder):
    T = iet.Exchange(holder([3, 1, 2]), lengths=holder([5, 7, 2]))
    assert iet.Exchange("312", lengths=[5, 7, 2]) == T


@pytest.mark.parametrize("labels", [{1, 2}, {1: 2, 2: 1}, np.ones((2, 2), int)])
def test_a_container_with_no_single_order_is_refused(labels):
    with pytest.raises(TypeError, match="as a list"):
        iet.Exchange("21", lengths=labels)
    with pytest.raises(TypeError, match="a row as a list"):
        iet.from_two_rows(labels, [2, 1])


@pytest.mark.parametrize(
    "call",
    [
        lambda: iet.parse_order(count(1)),
        lambda: iet.Exchange("21", lengths=count(1)),
        lambda: iet.from_two_rows(count(), count()),
        lambda: iet.to_two_rows("21", range(10**12)),
        lambda: iet.from_continued_fraction(range(1, 10**12)),
    ],
)
def test_an_endless_list_is_refused(call):
    with pytest.raises(ValueError, match="past the limit"):
        call()


def test_a_sweep_takes_the_rows_of_a_data_frame():
    rows = [[3, 1, 4, 2], [4, 3, 2, 1]]
    assert iet.sweep(4, np.array(1.5), 3, pd.DataFrame(rows)).orders.tolist() == rows


def test_mpmath_takes_a_real_at_its_own_precision():
    with mpmath.workdps(60):
        golden = iet.parse_ratio("golden")
        assert abs(mpmath.mpf(2) * golden - 1 - mpmath.sqrt(5)) < 1e-58
        assert golden < mpmath.mpf(2)


def test_colors_and_terms_may_come_from_an_iterator():
    assert iet.Coloring([1, 2], iter([2, 1])).colors == (2, 1)
    assert 2 * iet.from_continued_fraction(iter([1, 2])) == 3


def test_the_containers_that_version_1_took_are_still_taken():
    for holder in (set, frozenset, dict.fromkeys):
        with pytest.warns(UserWarning, match=r"read as \[1, 2\].*as a list"):
            assert iet.Coloring([1, 2], holder([1, 2])).colors == (1, 2)
    assert iet.Coloring([1, 2], bytes([2, 1])).colors == (2, 1)
    assert 2 * iet.from_continued_fraction(bytes([1, 2])) == 3


def test_the_numbers_of_flint_are_read_exactly():
    assert iet.Exchange("21", flint.fmpq(3, 2)) == iet.Exchange("21", 1.5)
