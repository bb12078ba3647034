import pickle
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest

import iet
from iet.extensions.design import Designs, assess, design_mixer, misplace

SMALL = {"ratios": [1.02, 1.05, 1.3], "top": 3, "trials": 30}
FREE = {"lengths": "free", "coloring": "halves", "measure": "mix_norm", "trials": 40}


def protocols(designs):
    return [(design.exchange, design.builds.tolist()) for design in designs]


@pytest.mark.parametrize("ratios", [[1.05, 1.2, 1.5], ["golden", "pi/3"]])
def test_with_perfect_cuts_the_ranking_is_that_of_trying_everything(ratios):
    everything = sorted(
        iet.Exchange(order, r).state(20).unmixed
        for order in iet.irreducible_orders(4)
        for r in ratios
    )
    designs = design_mixer(4, 20, 0.05, tolerance=0, ratios=ratios, top=100)
    assert [design.unmixed for design in designs] == pytest.approx(everything)
    assert [design.success for design in designs] == [u < 0.05 for u in everything]


def test_a_protocol_that_attains_the_lower_bound_is_found():
    (design,) = design_mixer(3, 1, 0.34, tolerance=0, ratios=[2, 1], top=1)
    assert (design.exchange.ratio, design.unmixed) == (1, 1 / 3)


def test_a_build_exactly_at_the_target_fails():
    exchange = iet.Exchange("3142", 1.5)
    assert assess(exchange, 2, "3/13", tolerance=0).success == 0
    assert assess(exchange, 2, "3/13", tolerance=0).mixing_time is None
    assert assess(exchange, 2, "0.230769231", tolerance=0).success == 1


def test_the_share_of_passes_matches_a_closed_form():
    # U_1 = 1/2 + |error|, which is below 0.53 for 30% of errors up to 0.1.
    design = assess(iet.Exchange("21", 1), 1, 0.53, tolerance=0.1, trials=2000)
    assert design.success == pytest.approx(0.3, abs=0.03)
    assert design.builds.mean() == pytest.approx(0.55, abs=0.002)


@pytest.mark.parametrize("ratio", [1.2, "sqrt(2)"])
def test_errors_are_independent_and_fill_the_tolerance(ratio):
    exchange = iet.Exchange("25413", ratio)
    builds = misplace(exchange, 0.01, trials=500)
    errors = np.array([T.cuts for T in builds], float) - np.array(exchange.cuts, float)
    assert {T.order for T in builds} == {exchange.order}
    assert abs(errors).max() <= 0.01
    assert (errors.min(axis=0) < -0.0095).all()
    assert (errors.max(axis=0) > 0.0095).all()
    assert np.corrcoef(errors.T) == pytest.approx(np.eye(4), abs=0.15)


def test_a_coloring_stays_where_it_is():
    exchange = iet.Exchange("321", 1.5, coloring="halves")
    (build,) = misplace(exchange, 0.01, trials=1)
    assert build.state(0).edges.tolist() == [0, 0.5, 1]


def test_the_seed_decides_the_result():
    first, again, other = (
        design_mixer(4, 20, 0.06, seed=s, **SMALL) for s in (1, 1, 2)
    )
    assert protocols(first) == protocols(again) != protocols(other)


def test_designs_are_ranked_and_assess_reproduces_them():
    designs = design_mixer(5, 20, 0.035, 0.005, seed=3, **SMALL)
    keys = [(-design.success, design.builds.mean()) for design in designs]
    assert keys == sorted(keys)
    again = [assess(d.exchange, 20, 0.035, 0.005, trials=30, seed=3) for d in designs]
    assert protocols(again) == protocols(designs)
    assert protocols(pickle.loads(pickle.dumps(designs))) == protocols(designs)


def test_the_winner_beats_the_best_drawing_on_unseen_builds():
    shares = []
    for assumed in (0.002, 0):
        best = design_mixer(6, 50, 0.015, assumed, ratios=[1.005, 1.01], top=1)[0]
        shares.append(assess(best.exchange, 50, 0.015, 0.002, seed=7).success)
    assert shares[0] > 0.85 > 0.6 > shares[1]


def test_many_pieces_are_searched_on_a_sample_of_irreducible_orders():
    designs = design_mixer(12, 3, 0.1, ratios=[1.1], top=5, trials=5)
    assert len({design.exchange for design in designs}) == 5
    assert all(iet.is_irreducible(design.exchange.order) for design in designs)


def test_default_ratios_without_room_for_the_tolerance_are_left_out():
    designs = design_mixer(3, 2, 0.5, tolerance=0.16, top=100, trials=2)
    assert max(design.exchange.ratio for design in designs) == Fraction("1.04")


def test_repeated_candidates_count_once():
    given = {"ratios": [1.5, "3/2"], "orders": ["321", 321], "trials": 2}
    assert len(design_mixer(3, 2, 0.5, **given)) == 1


def test_the_table_gives_each_ratio_exactly():
    table = repr(design_mixer(2, 2, 0.9, ratios=["4/3", 1.25, "sqrt(2)"], trials=2))
    ratios = {line.split()[1] for line in table.splitlines()[1:]}
    assert ratios == {"4/3", "1.25", "sqrt(2)"}


def relative_norm(exchange, n):
    return exchange.state(n).mix_norm / exchange.state(0).mix_norm


@pytest.mark.parametrize("coloring", [None, "halves", iet.Coloring([1, "sqrt(2)", 1])])
def test_with_perfect_cuts_the_ranking_by_mix_norm_is_that_of_everything(coloring):
    ratios = [1.05, "pi/3"]
    everything = sorted(
        relative_norm(iet.Exchange(order, r, coloring=coloring), 20)
        for order in iet.irreducible_orders(4)
        for r in ratios
    )
    designs = design_mixer(
        4, 20, 0.4, 0, ratios=ratios, top=9, measure="mix_norm", coloring=coloring
    )
    assert [design.mix_norm for design in designs] == pytest.approx(everything[:9])
    assert [design.success for design in designs] == [x < 0.4 for x in everything[:9]]


@pytest.mark.parametrize("n", [30, 300])
@pytest.mark.parametrize("coloring", [None, "halves"])
def test_each_build_is_measured_both_ways_against_its_own_start(coloring, n):
    job = {"trials": 5, "measure": "mix_norm", "coloring": coloring}
    design = assess(iet.Exchange("25413", 1.2), n, 0.5, 0.01, **job)
    drawing = iet.Exchange("25413", 1.2, coloring=coloring)
    builds = misplace(drawing, 0.01, trials=5)
    assert design.exchange == drawing
    assert design.builds == pytest.approx([relative_norm(T, n) for T in builds])
    assert design.built_unmixed.tolist() == [T.state(n).unmixed for T in builds]
    below = [relative_norm(drawing, k) < 0.5 for k in range(30)]
    assert design.mixing_time == below.index(True)


@pytest.mark.parametrize(("coloring", "most"), [(None, 0.185), ("halves", 0.105)])
def test_the_search_for_a_blend_finds_one_that_holds_on_unseen_builds(coloring, most):
    job = {"measure": "mix_norm", "coloring": coloring}
    (best,) = design_mixer(6, 50, 0.2, 0.002, top=1, **job)
    assert np.median(assess(best.exchange, 50, 0.2, 0.002, seed=7, **job).builds) < most


def test_the_table_shows_both_measures_with_that_of_the_target_first():
    given = {"ratios": [1.5], "orders": ["3142"], "measure": "mix_norm"}
    designs = design_mixer(4, 2, 0.7, 0, **given)
    head, _, row = designs._repr_markdown_().splitlines()
    assert head.endswith("norm drawn | norm built | worst | pass | U drawn | U built |")
    assert row == "| 3142 | 1.5 | 0.648 | 0.648 | 0.648 | 100.0% | 23.08% | 23.08% |"


@pytest.mark.parametrize(
    ("changes", "error", "words"),
    [
        ({"pieces": 1}, ValueError, "at least 2"),
        ({"pieces": 13}, ValueError, "limit of 12"),
        ({"pieces": 6.0}, TypeError, "must be an int"),
        ({"iterations": 0}, ValueError, "at least 1"),
        ({"iterations": 10**12}, ValueError, "limit of 2,000"),
        ({"iterations": 2000}, ValueError, "shorter lists"),
        ({"target": 5}, ValueError, "write 0.05"),
        ({"target": "1/251"}, ValueError, "at most 251 stripes"),
        ({"target": float("nan")}, ValueError, "not a finite"),
        ({"tolerance": -0.001}, ValueError, "write 0.001"),
        ({"tolerance": 1e-15}, ValueError, "1e-12"),
        ({"tolerance": 0.1}, ValueError, "could cross"),
        ({"tolerance": None}, TypeError, "the tolerance"),
        ({"ratios": [1.1, 10]}, ValueError, "could cross"),
        ({"ratios": "1.1"}, TypeError, "as a list"),
        ({"ratios": []}, ValueError, "at least 1"),
        ({"ratios": range(1, 1002)}, ValueError, "limit of 1,000"),
        ({"ratios": range(1, 10**12)}, ValueError, "past the limit"),
        ({"orders": ["3142"]}, ValueError, "has 4 pieces"),
        ({"orders": "314265"}, TypeError, "as a list"),
        ({"orders": b"314265"}, TypeError, "as a list"),
        ({"orders": 314265}, TypeError, "as a list"),
        ({"orders": []}, ValueError, "empty"),
        ({"top": 0}, ValueError, "at least 1"),
        ({"trials": 10**9}, ValueError, "limit of 10,000"),
        ({"measure": "U"}, ValueError, '"unmixed" or "mix_norm"'),
        ({"measure": "mix_norm", "target": 20}, ValueError, "write 0.2"),
        ({"measure": "mix_norm", "target": 0}, ValueError, "above 0"),
        (
            {"measure": "mix_norm", "coloring": iet.Coloring([1])},
            ValueError,
            "One color",
        ),
        ({"coloring": "halves", "target": "1/252"}, ValueError, "at most 252 stripes"),
        ({"coloring": "thirds"}, ValueError, "Give the coloring"),
        ({"lengths": [1, 2]}, ValueError, '"geometric" or "free"'),
        ({"lengths": "free"}, ValueError, "need a coloring"),
        ({**FREE, "ratios": [1.1]}, ValueError, "no ratios"),
        ({**FREE, "tolerance": 0.08}, ValueError, "could cross"),
        ({**FREE, "iterations": 2000}, ValueError, "fewer iterations"),
        ({"seed": -1}, ValueError, "cannot be negative"),
    ],
)
def test_a_bad_request_is_refused_with_its_cause(changes, error, words):
    with pytest.raises(error, match=words):
        design_mixer(**{"pieces": 6, "iterations": 50, "target": 0.02} | changes)


def test_an_order_is_not_taken_for_an_exchange():
    with pytest.raises(TypeError, match="Give an exchange"):
        assess("3142", 10, 0.1)


def test_orders_may_be_the_rows_of_a_table():
    table = pd.DataFrame([[3, 1, 4, 2]])
    found = design_mixer(4, 2, target=0.25, tolerance=0, ratios=[1.5], orders=table)
    assert found[0].exchange == iet.Exchange("3142", 1.5)


HAIR = Fraction(1, 10**30)


@pytest.mark.parametrize(
    ("exchange", "n", "measure", "value"),
    [
        (iet.Exchange("1324", 1, coloring="halves"), 1, "mix_norm", Fraction(1, 2)),
        (iet.Exchange("3142", 1.5), 2, "unmixed", Fraction(3, 13)),
        (iet.Exchange("21", "sqrt(2)"), 1, "unmixed", iet.parse_ratio("2 - sqrt(2)")),
    ],
)
def test_rounding_never_decides_a_pass_or_a_time(exchange, n, measure, value):
    for target in (value - HAIR, value):
        design = assess(exchange, n, target, 0, measure=measure)
        assert (design.success, design.mixing_time) == (0, None)
    design = assess(exchange, n, value + HAIR, 0, measure=measure)
    assert design.success == 1
    assert design.mixing_time is not None


@pytest.mark.parametrize(
    ("order", "ratio"), [("4321", 1), ("21", 1), ("123", "pi/3"), ("123", "sqrt(2)")]
)
def test_a_mirrored_or_unmoved_pattern_is_not_below_its_start(order, ratio):
    design = assess(iet.Exchange(order, ratio), 10, 1, 0, measure="mix_norm")
    assert (design.success, design.mixing_time) == (0, None)


def test_a_schedule_is_assessed_as_drawn_and_as_built():
    steps = [iet.Exchange("3142", 1.5), iet.Exchange("321", lengths=[1, 2, 4])]
    job = {"trials": 4, "measure": "mix_norm", "coloring": "halves"}
    design = assess(iet.Schedule(steps), 6, 0.5, 0.01, **job)
    drawing = iet.Schedule(steps * 3, "halves")
    builds = misplace(drawing, 0.01, trials=4)
    assert design.exchange == iet.Schedule(steps, "halves")
    assert design.mix_norm == relative_norm(drawing, 6)
    assert design.builds.tolist() == [relative_norm(S, 6) for S in builds]
    assert len({step for build in builds for step in build.steps}) == 4 * 6
    assert "schedule" in repr(Designs([design]))


def test_errors_that_are_new_at_each_step_add_up_as_a_random_walk():
    # Each swap of the halves slides a dot by its error, whose deviation is t / sqrt(3).
    swaps = iet.Schedule([iet.Exchange("21", 1)] * 16)
    builds = misplace(swaps, 0.001, trials=200)
    slides = [float(sum(T.cuts[0] for T in build.steps)) - 8 for build in builds]
    assert np.std(slides) == pytest.approx(4 * 0.001 / 3**0.5, rel=0.15)


def test_a_step_without_room_for_the_tolerance_is_named():
    steps = [iet.Exchange("21", 1), iet.Exchange("21", 999)]
    with pytest.raises(ValueError, match=r"piece of step 2 is 0\.001 long"):
        assess(iet.Schedule(steps), 5, 0.5, 0.001)


def test_free_lengths_come_near_the_limit_and_never_beat_it():
    (best, *_) = design_mixer(3, 10, 0.1, 0, **FREE)
    assert 1 / 21 <= best.mix_norm < 1.25 / 21
    assert best.mix_norm == relative_norm(best.exchange, 10)


@pytest.mark.parametrize("measure", ["unmixed", "mix_norm"])
def test_free_lengths_beat_geometric_ones_on_unseen_builds(measure):
    feed = iet.Coloring([2, 3, 2], colors=[5, 2, 9])
    job = {"measure": measure, "coloring": feed, "trials": 40}
    free, geometric = (
        design_mixer(4, 10, 1, 0.001, top=1, lengths=kind, **job)[0].exchange
        for kind in ("free", "geometric")
    )
    assert free.coloring == feed
    means = [assess(T, 10, 1, seed=7, **job).builds.mean() for T in (free, geometric)]
    assert means[0] < 0.9 * means[1]


def test_a_free_search_repeats_and_lists_each_order_once_with_its_lengths():
    given = {"orders": ["4321", "2413"], **FREE}
    designs, again = (design_mixer(4, 5, 0.2, 0.01, **given) for _ in range(2))
    assert protocols(designs) == protocols(again)
    assert len({design.exchange.order for design in designs}) == len(designs) == 2
    order, *lengths = repr(designs).splitlines()[1].replace(",", "").split()[:5]
    assert designs[0].exchange == iet.Exchange(
        order, lengths=lengths, coloring="halves"
    )


def test_free_lengths_leave_room_for_a_rough_workshop():
    (best,) = design_mixer(3, 2, 0.5, 0.15, top=1, **FREE)
    assert min(best.exchange.lengths) > 0.3
