"""The report's verdicts, its other readings, and the way it is shown."""

import re
from dataclasses import replace
from pathlib import Path

import nbformat
import numpy as np
import pytest
from bs4 import BeautifulSoup

import claims
import iet
from claims import CLAIMS, Verdict, readings, report
from claims.claim import Outcome, example
from claims.paper import SECTIONS
from claims.readings import BOOK, Measures
from claims.stripes import follow_stripes

FOLDER = Path(__file__).parents[1] / "book"

# If a verdict changes, the prose of book/replication.ipynb may need to change too.
VERDICTS = {
    Verdict.AGREES: """
        finite_time_mixing equal_pieces_need_not_mix unmixed_after_two_shuffles
        interfaces_after_two_shuffles longest_stripe_is_central
        examples_of_irreducibility examples_of_rotation interfaces_grow_at_most_linearly
        rotations_can_meet_keane finite_precision_is_rational periodic_example
        well_mixed_example last_piece_stays pairs_swap rotation_example
        rotations_mix_poorly one_swap_apart significant_mixing large_oscillations
        fast_oscillations mixing_and_reassembly constant_unmixed
        most_of_the_fall_is_early more_pieces_mix_faster diminishing_returns
        order_matters_less_with_more_pieces fewer_poor_orders_with_more_pieces
        six_pieces_are_needed an_eighth_piece_adds_little smaller_ratios_mix_better
        upward_trend longest_piece longest_piece_bounds_unmixed normalizing_flattens
        best_ratio_is_near_one efficiency_is_better_near_one
        efficiency_is_level_up_to_two three_continued_fractions
        reducible_periods_lengthen irreducible_periods_are_long interfaces_level_off
        bound_is_not_reached early_slopes_agree linear_growth_lasts_longer
        rational_ratios_are_not_ergodic most_protocols_improve six_values_of_the_bound
        worst_protocol_meets_the_bound irreducible_orders_do_better rule_of_the_order
        rule_of_diminishing_returns number_of_cells narrowest_stripe
        the_array_gives_the_measures number_of_orders number_of_irreducible_orders
    """,
    Verdict.CAVEAT: """
        six_or_seven_pieces_suffice length_of_the_first_piece
        slope_counts_discontinuities reducible_orders_mix_poorly
        a_fixed_piece_sets_the_limit more_pieces_at_every_ratio resonances
        continued_fractions_are_unique nearly_keane slope_depends_on_the_order_alone
        the_better_ratio_lies_below typical_mixing_time rule_of_the_ratio
        longer_continued_fractions_mix_better
    """,
    Verdict.DIFFERS: """
        irrational_means_independent figure_5_is_all_reducible growth_means_keane
        some_protocol_always_mixes a_majority_mixes nearly_eighty_percent_mix
        places_of_the_cuts direction_of_the_order the_code_detects_irreducible_orders
    """,
    Verdict.UNCHECKED: """
        tumbler_and_lamellae almost_all_are_uniquely_ergodic theorem_1 theorem_2
        theorem_3 never_strongly_mixing theorem_4 theorem_5 five_outcomes_are_typical
        diffusion_finishes_the_job rule_of_six
    """,
}
EXPECTED = {name: v for v, names in VERDICTS.items() for name in names.split()}

MET_BY = {
    "direction_of_the_order": [readings.INVERSE],
    "nearly_keane": [readings.INVERSE],
    "some_protocol_always_mixes": [readings.FLOATS, readings.BY_N],
}

QUOTED = {
    "a_majority_mixes": ["28.3", "51.2%"],
    "nearly_eighty_percent_mix": ["47.9", "77.3%"],
    "some_protocol_always_mixes": ["6.15"],
    "slope_depends_on_the_order_alone": ["3.36", "3.16", "2.55", "4.00"],
}


def page(display):
    return BeautifulSoup(display._repr_html_(), "html.parser")


def notebook_source():
    notebook = nbformat.read(FOLDER / "replication.ipynb", as_version=4)
    return "\n".join(cell.source for cell in notebook.cells)


def test_every_claim_has_its_own_name_and_a_recorded_verdict():
    names = [claim.name for part in SECTIONS.values() for claim in part.claims]
    assert sorted(names) == sorted(EXPECTED)


@pytest.mark.parametrize("name", EXPECTED)
def test_a_verdict_is_the_recorded_one(name):
    assert CLAIMS[name].verdict is EXPECTED[name], CLAIMS[name].outcome.computed


def test_the_readings_that_give_the_papers_result_are_the_recorded_ones():
    met = {
        name: [r for r, outcome in claim.other_outcomes.items() if outcome.holds]
        for name, claim in CLAIMS.items()
    }
    assert {name: found for name, found in met.items() if found} == MET_BY


@pytest.mark.parametrize("name", QUOTED)
def test_the_numbers_in_the_prose_are_the_computed_ones(name):
    for number in QUOTED[name]:
        assert number in CLAIMS[name].outcome.computed
        assert number in notebook_source()


def test_the_notebook_shows_every_section_once():
    calls = re.findall(r"claims\.cards\((.*)\)", notebook_source())
    assert re.findall(r"\w+", " ".join(calls)) == list(SECTIONS)


@pytest.mark.parametrize(
    ("outcome", "verdict"),
    [
        (Outcome("", True), Verdict.AGREES),
        (Outcome("", False, True), Verdict.CAVEAT),
        (Outcome("", np.False_, np.False_), Verdict.DIFFERS),
        (Outcome(""), Verdict.UNCHECKED),
        (example("", fits=True), Verdict.UNCHECKED),
        (example("", fits=False), Verdict.DIFFERS),
    ],
)
def test_a_verdict_follows_from_the_two_criteria(outcome, verdict):
    assert outcome.verdict is verdict


def test_only_a_stated_weaker_criterion_can_earn_a_caveat():
    assert all(c.weaker for c in CLAIMS.values() if c.outcome.weaker_holds)


@pytest.mark.parametrize(
    "name",
    [
        "unmixed_after_two_shuffles",
        "interfaces_after_two_shuffles",
        "well_mixed_example",
        "pairs_swap",
        "significant_mixing",
        "mixing_and_reassembly",
        "irreducible_orders_do_better",
        "most_protocols_improve",
        "the_array_gives_the_measures",
    ],
)
def test_a_claim_that_agrees_fails_for_a_model_that_never_shuffles(name):
    class Frozen:
        def __getattr__(self, method):
            return lambda *args: Measures(
                *(
                    np.broadcast_to(values[..., :1], values.shape)
                    for values in getattr(BOOK, method)(*args)
                )
            )

    assert CLAIMS[name].check(Frozen()).verdict is Verdict.DIFFERS


@pytest.mark.parametrize("ring", [False, True])
def test_the_plain_simulation_matches_the_exact_states(ring):
    orders, lengths = iet.all_orders(4).astype(np.int64), [8, 12, 18, 27]
    longest, interfaces = follow_stripes(orders, np.array(lengths, float), 30, ring)
    for row, order in enumerate(orders):
        for n, state in enumerate(iet.Exchange(order, lengths=lengths).states(30)):
            widths = [65 * width for width in state.exact_widths()]
            if ring and state.colors[0] == state.colors[-1]:
                widths = [widths[0] + widths[-1], *widths[1:-1]]
            assert longest[row, n] == max(widths)
            assert interfaces[row, n] == len(widths) - (not ring)


def test_each_reading_changes_what_it_says_it_changes():
    def unmixed(reading):
        return reading.mix("3142", "1.5", 65).unmixed

    ours = unmixed(BOOK)
    assert unmixed(readings.INVERSE)[2] == 18 / 65
    assert unmixed(readings.FROM_ONE)[3] == ours[2] == 15 / 65
    assert unmixed(readings.FROM_ZERO)[1] == ours[2]
    assert unmixed(readings.BY_N)[65] == ours.min() < ours[65]
    assert readings.RING.mix("3142", "1.5", 0).interfaces[0] == 4
    assert readings.FLOATS.mix("3142", "1.5", 65).interfaces[65] > 3


def test_an_inverse_sweep_keeps_each_row_with_its_order():
    rows = readings.INVERSE.sweep(4, "1.5", 9, "all").interfaces
    for order, row in zip(iet.all_orders(4), rows, strict=True):
        exchange = iet.Exchange(iet.inverse_order(order), "1.5")
        assert row.tolist() == exchange.mix(9).interfaces.tolist()


def test_wrap_around_refuses_a_ratio_that_it_would_round():
    with pytest.raises(ValueError, match="simple fraction"):
        readings.RING.mix("3142", "pi/3", 5)


def test_the_summary_counts_the_verdicts_and_links_to_the_report():
    shown = page(claims.summary())
    tally = [int(tile.b.text) for tile in shown.select(".tally > div")]
    assert tally == [len(VERDICTS[verdict].split()) for verdict in Verdict]
    assert (FOLDER / shown.a["href"]).is_file()
    assert page(claims.summary(link=False)).a is None


def test_a_card_has_its_verdict_in_words_and_links_to_a_chapter():
    contents = (FOLDER.parent / "_toc.yml").read_text(encoding="utf-8").split()
    cards = page(claims.cards(*SECTIONS)).select(".claim")
    for card, claim in zip(cards, CLAIMS.values(), strict=True):
        assert card.select_one(".verdict").text.endswith(claim.verdict.value)
        assert f"book/{card.a['href'].removesuffix('.ipynb')}" in contents
        assert ("image not seen" in card.text) == ("Fig" in claim.place)
        assert "_" not in card.text


def test_text_in_a_card_is_escaped():
    claim = replace(CLAIMS["pairs_swap"], note="<script>U_n < 5% & more")
    card = BeautifulSoup(report._card(claim), "html.parser")
    assert card.script is None
    assert "<script>Un < 5% & more" in " ".join(card.text.split())


@pytest.mark.parametrize("show", [claims.card, claims.cards])
def test_an_unknown_name_is_refused(show):
    with pytest.raises(ValueError, match="There is no"):
        show("nonsense")
