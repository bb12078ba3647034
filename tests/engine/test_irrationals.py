import bisect
import itertools
from fractions import Fraction

import mpmath
import numpy as np
import pytest

import iet
from iet._engine.lattice import _certificate, make_lattice
from oracles import real_measures

RATIOS = {
    "sqrt(2)": lambda: mpmath.sqrt(2),
    "golden": lambda: +mpmath.phi,
    "2^(1/3)": lambda: mpmath.cbrt(2),
    "2^(1/5)": lambda: mpmath.root(2, 5),
    "20^(1/7)": lambda: mpmath.root(20, 7),
    "(3/2)^(1/7)": lambda: mpmath.root(1.5, 7),
    "pi/3": lambda: mpmath.pi / 3,
    "e/2": lambda: mpmath.e / 2,
    "pi/e": lambda: mpmath.pi / mpmath.e,
    "3/2 + sqrt(2)/10^45": lambda: 1.5 + mpmath.sqrt(2) / 10**45,
}


@pytest.mark.parametrize("ratio", RATIOS)
@pytest.mark.parametrize("order", ["3142", "25413", "653241"])
def test_irrational_ratios_agree_with_300_digits(order, ratio):
    def lengths():
        return [RATIOS[ratio]() ** i for i in range(len(order))]

    unmixed, interfaces = real_measures(iet.parse_order(order), lengths, 70)
    T = iet.Exchange(order, ratio)
    for run in (T.mix(70), iet.sweep(len(order), ratio, 70, [order])):
        np.testing.assert_allclose(run.unmixed.ravel(), unmixed, rtol=1e-14)
        assert run.interfaces.ravel().tolist() == interfaces
    assert T.count_interfaces(70) == T.state(70).interfaces == interfaces[-1]
    assert float(T.state(70).exact_unmixed()) == unmixed[-1]


def test_relations_among_any_lengths_are_kept():
    def lengths():
        a, b = mpmath.sqrt(2), mpmath.sqrt(3)
        return [a, b, a + b, mpmath.mpf(1)]

    T = iet.Exchange("3142", lengths=["sqrt(2)", "sqrt(3)", "sqrt(5 + 2*sqrt(6))", 1])
    assert T.mix(80).interfaces.tolist() == real_measures(T.order, lengths, 80)[1]


def test_two_golden_pieces_are_exactly_as_long_as_the_third():
    a, b, c = iet.Exchange("321", "golden").lengths
    assert a + b == c
    x, y, z = make_lattice([a, b, c], 1000).values
    assert x + y == z


def test_the_certificate_is_given_only_when_brute_force_agrees():
    random, verdicts = np.random.default_rng(1), set()
    box = np.array([m for m in itertools.product(range(-4, 5), repeat=3) if any(m)])
    half = box[np.abs(box).max(axis=1) <= 2]
    for _ in range(300):
        images = random.integers(1000, 30_000, 3)
        key = _certificate(images.tolist(), [4, 4, 4], 12)
        verdicts.add(key is not None)
        if key is not None:
            assert np.abs(box @ images).min() > 12
            counts = np.round(np.outer(half @ images, key.rates) / key.pivot)
            assert (counts @ np.transpose(key.rows) == half).all()
    assert verdicts == {True, False}


@pytest.mark.parametrize("ratio", RATIOS)
def test_an_orbit_read_from_cells_is_the_one_that_arithmetic_gives(ratio):
    T = iet.Exchange("25413", ratio)
    starts = [0, *itertools.accumulate(T.lengths)]
    arrivals = [0, *itertools.accumulate(T.lengths[piece - 1] for piece in T.order)]
    expected = [Fraction(2, 7)]
    for _ in range(60):
        piece = bisect.bisect_right(starts, expected[-1])
        expected.append(
            expected[-1] - starts[piece - 1] + arrivals[T.order.index(piece)]
        )
    orbit = T.orbit("2/7", 60)
    for view in (str, float, hash, lambda x: x - 1, lambda x: round(x, 50)):
        assert list(map(view, orbit)) == list(map(view, expected))
    assert sorted(orbit) == sorted(expected)


def test_a_cell_far_along_is_read_back_and_is_a_fraction_if_rational():
    a, b = iet.Exchange("21", "pi").lengths
    lattice = make_lattice([a, b], n := 10**9)
    x, y = lattice.values
    assert lattice.read(2 * n * x - (2 * n - 1) * y) == 2 * n * a - (2 * n - 1) * b
    assert repr(lattice.read(3 * x + 3 * y)) == "Fraction(3, 1)"


def test_what_precision_cannot_settle_is_refused():
    with pytest.raises(iet.UndecidedError, match="cannot settle"):
        iet.Exchange("3142", "3/2 + sqrt(2)/10^500").mix(100)
