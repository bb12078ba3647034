"""Overlaps, against a count of cells and against the stripes of a state."""

from fractions import Fraction

import numpy as np
import pytest

import iet


@pytest.mark.parametrize("seed", range(60))
def test_overlaps_match_a_count_of_cells(seed):
    random = np.random.default_rng(seed)
    lengths = random.integers(1, 9, random.integers(1, 7))
    order, cells = random.permutation(len(lengths)), int(lengths.sum())
    a, b = (sorted(random.choice(cells + 1, 2, replace=False).tolist()) for _ in "ab")
    dye, counts = np.zeros(cells), []
    dye[a[0] : a[1]] = 1
    for _ in range(41):
        counts.append(dye[b[0] : b[1]].sum() / cells)
        pieces = np.split(dye, lengths.cumsum()[:-1])
        dye = np.concatenate([pieces[i] for i in order])
    T = iet.Exchange(order + 1, lengths=lengths)
    a, b = ([Fraction(end, cells) for end in ends] for ends in (a, b))
    assert iet.overlap(T, a, b, 40).values.tolist() == counts


@pytest.mark.parametrize("ratio", ["golden", "pi/3"])
def test_irrational_overlaps_match_the_stripes(ratio):
    T = iet.Exchange("25413", ratio=ratio, coloring=iet.Coloring([1, 2]))
    values = iet.overlap(T, (0, "1/3"), (0.25, 1), 300).values
    for n in (0, 1, 17, 300):
        state = T.state(n)
        in_b = np.diff(np.maximum(state.edges, 0.25))
        assert values[n] == pytest.approx(in_b[state.colors == 1].sum(), abs=1e-13)


def test_a_rotation_is_ergodic_but_not_weakly_mixing():
    half = (0, 0.5)
    result = iet.overlap(iet.Exchange("21", ratio="golden"), half, half, 5000)
    # The overlap is spread evenly over [0, 1/2].
    assert result.blended == 1 / 4
    assert result.mean[-1] == pytest.approx(1 / 4, abs=1e-3)
    assert result.mean_deviation[-1] == pytest.approx(1 / 8, abs=1e-3)


def test_no_iterations_give_the_plain_intersection():
    result = iet.overlap(iet.Exchange("21", ratio=2), (0, 0.5), (0.25, 1), 0)
    assert result.values.tolist() == result.mean.tolist() == [0.25]


@pytest.mark.parametrize(
    ("a", "n", "error", "message"),
    [
        ("01", 5, TypeError, "two ends"),
        ((0, 0.5, 1), 5, TypeError, "two ends"),
        ((0.5, 0.5), 5, ValueError, "left < right"),
        ((0, 2), 5, ValueError, "left < right"),
        ((0, 1), -1, ValueError, "negative"),
        ((0, 1), 10**12, ValueError, "past the limit"),
    ],
)
def test_bad_overlaps_are_refused(a, n, error, message):
    with pytest.raises(error, match=message):
        iet.overlap(iet.Exchange("21", ratio=2), a, (0, 1), n)
