"""Single steps in exact arithmetic agree with orbits on a lattice."""

import copy
import pickle
from fractions import Fraction

import pytest

import iet
from iet._model import points

RATIOS = [1.35, "golden", "2^(1/5)", "pi/3", "e - sqrt(2)"]


@pytest.mark.parametrize("ratio", RATIOS)
def test_an_orbit_from_any_start_is_made_of_single_steps(ratio):
    T, other = iet.Exchange("25413", ratio), iet.Exchange("321", "sqrt(3)")
    found = [S.orbit("1/7", 5000)[-1] for S in (T, other)]
    for x in (0, Fraction(1, 10**30), "sqrt(3)/2", *T.cuts, *found):
        orbit = T.orbit(x, 4)
        orbit += T.orbit(orbit[-1], 4)[1:]
        assert orbit[1:] == list(map(T, orbit[:-1]))
        assert list(map(type, orbit[1:])).count(Fraction) == sum(
            isinstance(T(y), Fraction) for y in orbit[:-1]
        )


@pytest.mark.parametrize("ratio", RATIOS)
def test_many_pieces_find_their_route_on_a_lattice(ratio, monkeypatch):
    T, route = iet.Exchange("25413", ratio), points.route_of.__wrapped__
    added = route(T.order, T.lengths)
    monkeypatch.setattr(points, "FEW_PIECES", 0)
    assert route(T.order, T.lengths) == added


def test_a_list_of_points_may_hold_text():
    T = iet.Exchange("3142", 1.5)
    assert T(["1/13", "0.5"]).tolist() == T([1 / 13, 0.5]).tolist()


def test_an_orbit_is_copied_and_pickled_whole():
    orbit = iet.Exchange("25413", "pi/3").orbit("1/7", 50)
    for twin in (copy.deepcopy(orbit), pickle.loads(pickle.dumps(orbit))):
        assert twin == orbit
        assert list(map(str, twin)) == list(map(str, orbit))


def test_one_step_needs_no_lattice_and_so_allows_many_independent_lengths():
    T = iet.Exchange(range(30, 0, -1), "pi/3")
    assert T(0) == 1 - T.lengths[0]
    assert T(T.cuts[-1]) == 0
    assert T(0.5) == pytest.approx(float(T("1/2")))
