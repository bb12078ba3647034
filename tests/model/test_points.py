"""A few steps in exact arithmetic agree with many on a lattice."""

import pytest

import iet
from iet._model import points


@pytest.mark.parametrize("ratio", [1.35, "golden", "2^(1/5)", "pi/3", "e - sqrt(2)"])
def test_a_short_orbit_is_the_start_of_a_long_one(ratio, monkeypatch):
    T = iet.Exchange("25413", ratio)
    starts = [0, "1/7", "sqrt(3)/2", *T.cuts]

    def answers():
        floats = T([0.0, 0.3, *map(float, T.cuts)]).tolist()
        return T.cuts, floats, [T.orbit(x, points.FEW_STEPS) for x in starts]

    plain = answers()
    monkeypatch.setattr(points, "FEW_PIECES", 0)
    assert plain == answers()


def test_one_step_needs_no_lattice_and_so_allows_many_independent_lengths():
    T = iet.Exchange(range(30, 0, -1), "pi/3")
    assert T(0) == 1 - T.lengths[0]
    assert T(T.cuts[-1]) == 0
    assert T(0.5) == pytest.approx(float(T("1/2")))
