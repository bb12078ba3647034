import pickle
from collections import Counter
from fractions import Fraction
from itertools import pairwise
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import iet
from oracles import REFERENCE, cell_arrays, protocols, seeded

T = iet.Exchange("3142", ratio=1.5)


@pytest.mark.parametrize(
    "case", REFERENCE["measures"], ids=lambda c: f"{c['order']}-{c['ratio']}-{c['n']}"
)
def test_measures_match_the_reference_values(case):
    history = iet.Exchange(case["order"], case["ratio"]).mix(case["n"])
    assert history.interfaces[-1] == case["interfaces"]
    assert history.unmixed[-1] == pytest.approx(case["unmixed"], rel=1e-14)


@seeded
@given(protocols(), st.integers(0, 60))
def test_a_state_is_the_cell_array_and_conserves_each_color(protocol, n):
    order, lengths = protocol
    *_, cells = cell_arrays(order, lengths, n)
    state = iet.Exchange(order, lengths=lengths).state(n)
    counts = [int(width * len(cells)) for width in state.exact_widths()]
    assert np.repeat(state.colors, counts).tolist() == cells
    np.testing.assert_allclose(np.diff(state.edges), state.widths)
    widths, stripes = state.width_distribution()
    assert dict(zip(widths, stripes, strict=True)) == Counter(state.widths)


@seeded
@given(protocols(), st.integers(0, 30))
def test_points_powers_and_jumps_follow_the_cells(protocol, n):
    order, lengths = protocol
    whole, exchange = sum(lengths), iet.Exchange(order, lengths=lengths)
    *_, origins = cell_arrays(order, lengths, n, list(range(whole)))
    power, back = exchange**n, exchange**-n
    for place, origin in list(enumerate(origins))[::7]:
        x, y = Fraction(origin, whole), Fraction(place, whole)
        assert exchange.orbit(x, n)[-1] == power(x) == y
        assert back(y) == x
        assert exchange.orbit(float(x), n)[-1] == float(y)
        assert power(float(x)) == pytest.approx(float(y), abs=1e-15)
    assert exchange.discontinuities(n) == sum(b != a + 1 for a, b in pairwise(origins))


@pytest.mark.parametrize("ratios", [(1.5, 1.35), ("golden", "sqrt(2)"), (1.5, "pi/3")])
def test_composition_does_the_right_hand_exchange_first(ratios):
    first, second = iet.Exchange("3142", ratios[0]), iet.Exchange("25413", ratios[1])
    for x in ("0", "1/7", "5/11", "9/10"):
        assert (second @ first)(x) == second(first(x))
    assert second @ second @ second == second**3
    assert second.inverse() @ second == second**0


@pytest.mark.parametrize(
    "exchange",
    [
        T,
        T.inverse(),
        iet.Exchange("25413", "golden", coloring="halves"),
        iet.Exchange("321", "pi/3") ** 2,
    ],
)
def test_an_exchange_is_a_value(exchange):
    copy = pickle.loads(pickle.dumps(exchange))
    assert len({copy, exchange, eval(repr(exchange), vars(iet).copy())}) == 1
    with pytest.raises(AttributeError):
        exchange.order = (1,)


def test_an_irrational_exchange_gives_fractions_where_it_can():
    swap = iet.Exchange("321", lengths=["sqrt(2)", 1, "sqrt(2)"])
    start, away, back = swap.orbit("1/7", 2)
    assert start == back == Fraction(1, 7)
    assert away == start + swap.cuts[1]


def test_lengths_in_a_progression_have_a_ratio():
    assert iet.Exchange("321", lengths=[0.4, 0.6, 0.9]).ratio == Fraction(3, 2)
    assert iet.Exchange("321", lengths=[1, 2, 3]).ratio is None


def test_the_last_float_stays_on_the_segment():
    last = np.nextafter(1, 0)
    assert iet.Exchange("213", 1.1)(last) < 1
    assert iet.Exchange("213", 1.1).orbit(last, 1).max() < 1


def test_the_mixing_time_is_strict_and_exact():
    history, tiny = T.mix(2), Fraction(1, 10**40)
    assert history.mixing_time("3/13") is None
    assert history.mixing_time(Fraction(3, 13) + tiny) == 2
    assert history.mixing_time(0.5) == 0
    golden = iet.Exchange("3142", "golden")
    level = golden.state(2).exact_unmixed()
    assert golden.mix(2).mixing_time(level) is None
    assert golden.mix(2).mixing_time(level + tiny) == 2


def test_a_state_far_in_the_future_is_reached_without_stepping():
    assert T.state(65 * 10**30 + 2).exact_widths() == T.state(2).exact_widths()


@pytest.mark.parametrize(
    ("call", "error", "cause"),
    [
        (lambda: iet.Exchange("21"), ValueError, "either a ratio or lengths"),
        (lambda: iet.Exchange("21", 2, lengths=[1, 2]), ValueError, "not both"),
        (lambda: iet.Exchange("21", lengths=[1, 2, 3]), ValueError, "2 pieces"),
        (lambda: iet.Exchange("21", lengths=[1, 0]), ValueError, "zero"),
        (lambda: iet.Exchange("21", lengths="12"), TypeError, "as a list"),
        (lambda: iet.Exchange("21", 2, coloring="thirds"), ValueError, "halves"),
        (lambda: iet.Exchange("25413", "(1+pi+e)^20"), ValueError, "limit"),
        (lambda: iet.Coloring([1, 1], [1]), ValueError, "one color for each"),
        (lambda: T.mix(-1), ValueError, "negative"),
        (lambda: T.state(-1), ValueError, "negative"),
        (lambda: T.states(-1), ValueError, "negative"),
        (lambda: T.mix(2.5), TypeError, "must be an int"),
        (lambda: T.mix(10**12), ValueError, "limit.*count_interfaces"),
        (
            lambda: iet.Exchange("321", "pi").count_interfaces(10**18),
            ValueError,
            "limit",
        ),
        (lambda: iet.Exchange("21", [1, 2]), TypeError, r"lengths=\[1, 2\]"),
        (lambda: iet.Coloring([1, 2], 21), TypeError, "colors as a list"),
        (lambda: T(["1/3", "half"]), ValueError, "'half' as the point"),
        (lambda: T.orbit(0, 10**12), ValueError, "limit"),
        (lambda: iet.Exchange("25413", 1.3571).state(10**12), ValueError, "limit"),
        (lambda: iet.Exchange("25413", "pi") ** 10**9, ValueError, "limit"),
        (lambda: T(1), ValueError, r"\[0, 1\)"),
        (lambda: T(np.array([0.5, np.nan])), ValueError, r"\[0, 1\)"),
        (lambda: T.mix(1).mixing_time(5), ValueError, "write 0.05"),
    ],
)
def test_a_bad_request_is_refused_with_its_cause(call, error, cause):
    with pytest.raises(error, match=cause):
        call()


def test_a_long_irrational_run_has_an_exact_mixing_time():
    history = iet.Exchange("25413", "golden").mix(600_000)
    level = history.unmixed[200_000]
    n = history.mixing_time(level)
    assert history.unmixed[n] < level <= history.unmixed[:n].min()
    exact = iet.Exchange("25413", "golden").state(n).exact_unmixed()
    assert history.mixing_time(exact + Fraction(1, 10**40)) == n
    assert history.mixing_time(exact) != n


@pytest.mark.parametrize("ratio", [1.35, 1.037, "golden", "e/2"])
def test_a_threshold_taken_from_a_result_means_that_result(ratio):
    exchange = iet.Exchange("25413", ratio)
    history = exchange.mix(1000)
    for n in np.unique(history.unmixed, return_index=True)[1]:
        state = exchange.state(n)
        expected = history.mixing_time(state.exact_unmixed())
        assert history.mixing_time(history.unmixed[n]) == expected
        assert history.mixing_time(state.unmixed) == expected
    assert history.mixing_time(history.unmixed.min()) is None


def test_a_typed_threshold_stays_exact_beside_a_result_that_rounds_to_it():
    history = iet.Exchange(range(1, 6), lengths=[10**30] * 4 + [10**30 + 1]).mix(0)
    assert history.mixing_time(0.2) is None
    colors = iet.Coloring([10**30 - 1, 10**30 - 1, 2])
    assert iet.Exchange("1", 1, coloring=colors).mix(0).mixing_time(0.5) == 0


@pytest.mark.parametrize("n", [170_001, 10**11 + 7, 10**18, 10**30])
@pytest.mark.parametrize(
    ("order", "ratio"), [("3142", 1.5), ("25413", 1.3), ("34512", "pi/3")]
)
def test_a_count_that_stays_small_has_no_limit(order, ratio, n):
    exchange = iet.Exchange(order, ratio, coloring="halves")
    assert exchange.count_interfaces(n) == exchange.state(n).interfaces


@pytest.mark.parametrize("ratio", [1.3, 1.3571])
def test_a_power_near_a_period_is_as_small_as_it_looks(ratio):
    exchange = iet.Exchange("25413", ratio)
    period = exchange.period()
    assert exchange**period == iet.Exchange("1", lengths=[1])
    assert exchange ** (7 * period - 1) == exchange.inverse()
    assert exchange.discontinuities(period + 3) == exchange.discontinuities(3)
    before = exchange.inverse()
    before = iet.Exchange(
        before.order, lengths=before.lengths, coloring=iet.Coloring(exchange.lengths)
    )
    assert exchange.count_interfaces(period - 9) == before.count_interfaces(9)
    assert exchange.state(period * 10**100).exact_widths() == exchange.lengths


@pytest.mark.parametrize("n", [10**6, -(10**30)])
def test_any_power_of_a_rotation_has_two_pieces(n):
    rotation = iet.Exchange("3412", "pi/3")
    power = rotation**n
    assert power.order == (2, 1)
    assert power(0) == rotation(0) * n % 1
    assert rotation.state(abs(n)).interfaces == 4
    assert (iet.Exchange("2143", "pi/3") ** n).pieces == 4


def test_states_are_limited_by_the_stripes_that_they_really_have():
    assert next(iet.Exchange("3412", "pi/3").states(10**6)).interfaces == 3
    with pytest.raises(ValueError, match="limit"):
        iet.Exchange("6352741", "pi/3").states(10**6)


def test_histories_pickled_by_version_1_0_stay_exact():
    saved = pickle.loads(Path(__file__).with_name("histories-1.0.pickle").read_bytes())
    for history, ratio in zip(saved, (1.5, "golden"), strict=True):
        level = iet.Exchange("3142", ratio).state(2).exact_unmixed()
        assert history.mixing_time(level) is None
        assert history.mixing_time(level + Fraction(1, 10**40)) == 2
        assert history.mix_norm is None
