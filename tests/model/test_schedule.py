import pickle
import random
from fractions import Fraction
from itertools import accumulate, groupby, pairwise

import mpmath
import pytest
from hypothesis import given
from hypothesis import strategies as st

import iet
from iet import Coloring, Exchange, Schedule
from oracles import blending_measures, protocols, seeded

T, S = Exchange("3142", 1.5), Exchange("321", lengths=[1, 2, 4])


def by_hand(steps, stripes, n, sliver=0):
    """Yield (color, width) pairs after 0 to n iterations of (order, lengths) steps."""
    for k in range(n + 1):
        yield stripes
        order, lengths = steps[k % len(steps)]
        cuts = [0, *accumulate(x / sum(lengths) for x in lengths)]
        spans = list(pairwise([0, *accumulate(width for _, width in stripes)]))
        parts = [
            (color, width)
            for piece in order
            for (color, _), (left, right) in zip(stripes, spans, strict=True)
            if (width := min(right, cuts[piece]) - max(left, cuts[piece - 1])) > sliver
        ]
        runs = groupby(parts, key=lambda part: part[0])
        stripes = [(color, sum(width for _, width in run)) for color, run in runs]


def pairs(state):
    return list(zip(state.colors.tolist(), state.exact_widths(), strict=True))


def check_rational(steps, halves, n):
    exact = [(order, list(map(Fraction, lengths))) for order, lengths in steps]
    widths = [Fraction(1)] * 2 if halves else exact[0][1]
    start = [(k, width / sum(widths)) for k, width in enumerate(widths, 1)]
    expected = list(by_hand(exact, start, n))
    exchanges = (Exchange(order, lengths=lengths) for order, lengths in steps)
    schedule = Schedule(exchanges, "halves" if halves else None)
    assert [pairs(state) for state in schedule.states(n)] == expected
    assert pairs(schedule.state(n)) == expected[-1]
    history = schedule.mix(n, mix_norm=True)
    assert history.interfaces.tolist() == [len(x) - 1 for x in expected]
    longest = [max(width for _, width in x) for x in expected]
    assert history.unmixed == pytest.approx(list(map(float, longest)), rel=1e-14)
    assert history.mix_norm[-1] == pytest.approx(blending_measures(expected[-1])[0])
    below = [k for k, x in enumerate(longest) if x < longest[n // 2]]
    assert history.mixing_time(longest[n // 2]) == min(below, default=None)


@seeded
@given(st.lists(protocols(), min_size=1, max_size=5), st.booleans(), st.integers(0, 13))
def test_runs_agree_with_a_list_of_fractions(steps, halves, n):
    check_rational(steps, halves, n)


@pytest.mark.parametrize("bits", [35, 900])
def test_unlike_denominators_stay_exact(bits):
    draw = random.Random(bits).getrandbits
    steps = [([3, 1, 2], [draw(bits) for _ in range(3)]) for _ in range(3)]
    check_rational(steps, True, 11)


def test_irrational_steps_agree_with_300_digits():
    root = Exchange("3142", "sqrt(2)")
    schedule = Schedule([root, S, Exchange("21", "pi"), root.inverse(), root])
    with mpmath.workdps(300):
        r = [mpmath.sqrt(2) ** k for k in range(4)]
        steps = [
            ([3, 1, 4, 2], r),
            ([3, 2, 1], [mpmath.mpf(x) for x in (1, 2, 4)]),
            ([2, 1], [1, +mpmath.pi]),
            ([2, 4, 1, 3], [r[2], r[0], r[3], r[1]]),
            ([3, 1, 4, 2], r),
        ]
        start = [(k, x / sum(r)) for k, x in enumerate(r, 1)]
        expected = list(by_hand(steps, start, 43, mpmath.mpf(10) ** -250))
    assert schedule.mix(43).interfaces.tolist() == [len(x) - 1 for x in expected]
    colors, widths = zip(*pairs(schedule.state(43)), strict=True)
    assert list(colors) == [color for color, _ in expected[-1]]
    assert list(map(float, widths)) == [float(width) for _, width in expected[-1]]
    there_and_back = Schedule([root, root.inverse()])
    assert there_and_back.state(1000).exact_widths() == root.lengths


def test_a_product_has_colors_of_its_own_and_a_schedule_keeps_the_first_steps():
    assert (S @ T).state(20).interfaces == 56
    assert Schedule([T, S]).state(40).interfaces == 50
    colored = Exchange("3142", 1.5, coloring=Coloring(T.lengths))
    assert pairs((S @ colored).state(20)) == pairs(Schedule([T, S]).state(40))


def test_one_step_is_that_exchange():
    halves = Exchange("3142", 1.5, coloring="halves")
    assert pairs(Schedule([halves]).state(300)) == pairs(halves.state(300))


def test_a_schedule_is_a_value():
    schedule = Schedule([T, S], "halves")
    assert pickle.loads(pickle.dumps(schedule)) == schedule
    assert {eval(repr(schedule), vars(iet))} == {schedule} != {Schedule([T, S])}


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        (lambda: Schedule(T), TypeError, "as a list"),
        (lambda: Schedule({T, S}), TypeError, "as a list"),
        (lambda: Schedule([]), ValueError, "at least one"),
        (lambda: Schedule([T, "321"]), TypeError, "step 2 is '321'"),
        (lambda: Schedule([T], S), TypeError, "coloring"),
        (lambda: Schedule([T]).state(-1), ValueError, "negative"),
        (lambda: Schedule([Exchange("321", "pi")]).state(10**6), ValueError, "with @"),
        (
            lambda: Schedule(
                Exchange("21", lengths=[1, 2**1000 + k]) for k in range(99)
            ).mix(99),
            ValueError,
            "same sum",
        ),
    ],
)
def test_bad_input_is_refused_with_its_cause(call, error, words):
    with pytest.raises(error, match=words):
        call()


def test_a_run_that_could_fill_memory_is_refused_before_it_starts():
    lengths = [10**4 + k for k in range(20_000)]
    many = Schedule([Exchange(range(20_000, 0, -1), lengths=lengths)])
    with pytest.raises(ValueError, match="parts of the segment"):
        many.states(300)
