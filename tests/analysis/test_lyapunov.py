import pytest

import iet
from iet import lyapunov_exponents


# The values for six pieces are the estimates of surface-dynamics.
@pytest.mark.parametrize(
    ("order", "known"),
    [
        ("21", [1]),
        ("52341", [1]),
        ("4321", [1, 1 / 3]),
        ("25413", [1, 1 / 3]),  # the same surface, with a marked point
        ("54321", [1, 1 / 2]),
        ("654321", [1, 0.616, 0.184]),
        ("243615", [1, 0.418, 0.182]),
    ],
)
@pytest.mark.parametrize("seed", [0, 1])
def test_the_exponents_are_the_known_ones(order, known, seed):
    assert lyapunov_exponents(order, seed) == pytest.approx(known, abs=0.005)


def test_there_is_one_positive_exponent_for_each_unit_of_genus():
    order = range(10, 0, -1)
    exponents = lyapunov_exponents(order)
    assert len(exponents) == iet.genus(order) == 5
    assert sorted(exponents, reverse=True) == list(exponents)
    assert exponents[-1] > 0


def test_the_seed_decides_the_estimate():
    first, again, other = (lyapunov_exponents("4321", seed) for seed in (3, 3, 4))
    assert first == again != other


@pytest.mark.parametrize(
    ("order", "seed", "words"),
    [
        ("2143", 0, "reducible"),
        ("1", 0, "at least 2 pieces"),
        (range(21, 0, -1), 0, "limit of 20"),
        ("4321", -1, "cannot be negative"),
    ],
)
def test_a_bad_request_is_refused_with_its_cause(order, seed, words):
    with pytest.raises(ValueError, match=words):
        lyapunov_exponents(order, seed)
