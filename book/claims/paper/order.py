"""Section 4.1: the effect of the order (Figs. 5 and 6). Throughout, r = 1.5."""

from itertools import pairwise

import numpy as np

import iet

from ..claim import Outcome, Section
from ..readings import EVERY_READING, OF_THE_MAP, Measures, Reading
from ..words import MIXED, cases, counts, percent

section = Section("results/order")

FIGURE_6 = ("52413", "52143", "52341", "52314", "42315")


def period_of(order: str) -> int:
    """Return the period at r = 1.5."""
    period = iet.Exchange(order, "1.5").period()
    assert period is not None, "rational lengths always have a period"
    return period


def whole_period(model: Reading, order: str) -> Measures:
    """Return the measures over one period, which is to say for all time."""
    return model.mix(order, "1.5", period_of(order))


def ranges(run: Measures) -> str:
    """Return the extremes of U and C, in words."""
    unmixed, interfaces = run
    least, most = percent(unmixed.min()), percent(unmixed.max())
    span = f"stays {most}" if np.ptp(unmixed) == 0 else f"from {least} to {most}"
    return f"U {span}, C from {interfaces.min()} to {interfaces.max()}"


@section.claim(
    "Section 4.1",
    paper="reducible orders “result in poor mixing”",
    criterion="No reducible order of 4, 5 or 6 pieces has U_50 < 5% at r = 1.5.",
    weaker="For each N, most do not.",
    readings=EVERY_READING,
    note="With six pieces the first is itself shorter than 5%, so it may stay where it "
    "is while the other five mix.",
)
def reducible_orders_mix_poorly(model: Reading) -> Outcome:
    """Reducible orders mix poorly."""
    mixed = {}
    for pieces in (4, 5, 6):
        reducible = [not iet.is_irreducible(o) for o in iet.all_orders(pieces)]
        unmixed = model.sweep(pieces, "1.5", 50, "all").unmixed
        mixed[pieces] = unmixed[reducible, 50] < MIXED
    worst = max(below.mean() for below in mixed.values())
    found = (f"{below.sum()} of {len(below)}" for below in mixed.values())
    return Outcome(
        f"Below 5% for N = 4, 5, 6: {', '.join(found)}.", worst == 0, worst < 0.5
    )


@section.claim(
    "Section 4.1",
    paper="U_n “is equal (or becomes equal at some n > 1) to the length of this fixed "
    "subsegment”, “in either case”",
    criterion="For each order of 4 pieces at r = 1.5 that keeps an end piece in place, "
    "the least U over a period is that piece's length (the longer, if both stay).",
    weaker="U is never less than that length.",
    readings=OF_THE_MAP,
    note="The first piece is the shortest, and the others need not be cut so fine.",
)
def a_fixed_piece_sets_the_limit(model: Reading) -> Outcome:
    """If the first or last piece stays in place, U falls to its length and stops."""
    lengths = iet.Exchange("1234", "1.5").lengths
    excess: dict[str, list[float]] = {"last": [], "first": []}
    for order in map(iet.format_order, iet.all_orders(4)):
        if order[-1] == "4" or order[0] == "1":
            end, piece = ("last", -1) if order[-1] == "4" else ("first", 0)
            least = whole_period(model, order).unmixed.min()
            excess[end].append(round(least - float(lengths[piece]), 12))
    every = excess["last"] + excess["first"]
    return Outcome(
        cases(
            f"The {end} piece stays: equal in {gaps.count(0)} of {len(gaps)} orders."
            for end, gaps in excess.items()
        ),
        not any(every),
        min(every) >= 0,
    )


@section.claim(
    "Section 4.1, Fig. 5(a)",
    paper="“no further reduction in U_n”",
    criterion="Over a whole period, U is the length of the last piece.",
)
def last_piece_stays(model: Reading) -> Outcome:
    """Under 3124 the last piece stays, and U with it."""
    run = whole_period(model, "3124")
    last = float(iet.Exchange("3124", "1.5").lengths[-1])
    return Outcome(
        f"{ranges(run)}; the last piece is {percent(last)}.",
        np.allclose(run.unmixed, last),
    )


@section.claim(
    "Section 4.1, Fig. 5(b)",
    paper="C_n remains “between 3 and 5”, and U_n “does not tend to zero”",
    criterion="Over a whole period C ranges from 3 to 5, and U is never below 5%.",
)
def pairs_swap(model: Reading) -> Outcome:
    """Under 2143 the interfaces stay few and U stays large."""
    unmixed, interfaces = run = whole_period(model, "2143")
    return Outcome(
        f"{ranges(run)}.",
        (interfaces.min(), interfaces.max()) == (3, 5) and unmixed.min() >= MIXED,
    )


@section.claim(
    "Section 4.1, Fig. 5(c)",
    paper="“periodic dynamics and poor mixing”",
    criterion="3412 is a rotation, and over a whole period U is never below 5%.",
    note="The text points to this panel as Fig. 4(c).",
)
def rotation_example(model: Reading) -> Outcome:
    """The order 3412 is a rotation, which repeats itself and mixes poorly."""
    run = whole_period(model, "3412")
    return Outcome(
        f"Period {period_of('3412')}; {ranges(run)}.",
        iet.is_rotation("3412") and run.unmixed.min() >= MIXED,
    )


@section.claim(
    "Caption of Fig. 5",
    paper="“reducible permutations”: 3124, 2143 and 3412",
    criterion="All three are reducible by Definition 1.",
    note="The caption calls 3412 reducible. It is an irreducible rotation, and the "
    "text treats it as one.",
    slip=True,
)
def figure_5_is_all_reducible(_: Reading) -> Outcome:
    """The three orders of Fig. 5 are reducible."""
    wrong = [order for order in ("3124", "2143", "3412") if iet.is_irreducible(order)]
    return Outcome(f"Irreducible: {', '.join(wrong) or 'none'}.", not wrong)


@section.claim(
    "Section 4.1",
    paper="rotations “also result in poor mixing”",
    criterion="No rotation of 4 to 7 pieces brings U below 5% in 1,000 iterations, at "
    "r = 1.5 or at r = π/3.",
)
def rotations_mix_poorly(model: Reading) -> Outcome:
    """Rotations mix poorly."""
    least = [
        model.mix("1234567"[shift:pieces] + "1234567"[:shift], r, 1000).unmixed.min()
        for pieces in range(4, 8)
        for shift in range(1, pieces)
        for r in ("1.5", "pi/3")
    ]
    return Outcome(
        f"The least U in {len(least)} protocols is {percent(min(least))}.",
        min(least) >= MIXED,
    )


@section.claim(
    "Caption of Fig. 6",
    paper="“switching the locations of only 2 elements”",
    criterion="Each order differs from the one before it in exactly two places.",
    note="The caption twice writes Π([1234]) for an order of five pieces.",
)
def one_swap_apart(_: Reading) -> Outcome:
    """The five orders of Fig. 6 follow from one another by single swaps."""
    changed = [sum(map(str.__ne__, a, b)) for a, b in pairwise(FIGURE_6)]
    return Outcome(
        f"Places changed: {', '.join(map(str, changed))}.", set(changed) == {2}
    )


@section.claim(
    "Section 4.1, Fig. 6(a)",
    paper="U_n “decays to a small value quickly”, with “a clear bound”",
    criterion="U is below 5% within 50 iterations, and over a whole period it is never "
    "less than half of its least value in the first 500.",
)
def significant_mixing(model: Reading) -> Outcome:
    """The order 52413 mixes quickly, down to a floor."""
    run = whole_period(model, "52413")
    early = run.unmixed[:51].min()
    return Outcome(
        f"Least U by n = 50: {percent(early)}. Over the period of "
        f"{counts(period_of('52413'))}: {ranges(run)}.",
        early < MIXED and run.unmixed.min() >= run.unmixed[:501].min() / 2,
    )


@section.claim(
    "Section 4.1, Fig. 6(b)",
    paper="poor mixing “with large-amplitude oscillations”",
    criterion="U is never below 5%, and in iterations 50 to 100 its largest value is "
    "at least twice its least.",
)
def large_oscillations(model: Reading) -> Outcome:
    """Under 52143 the measures swing widely and mixing stays poor."""
    run = whole_period(model, "52143")
    late = run.unmixed[50:101]
    return Outcome(
        f"Over the period of {period_of('52143')}: {ranges(run)}. In iterations 50 to "
        f"100, U from {percent(late.min())} to {percent(late.max())}.",
        run.unmixed.min() >= MIXED and late.max() >= 2 * late.min(),
    )


@section.claim(
    "Section 4.1, Fig. 6(c)",
    paper="the pieces reassemble “every few iterations”; U_n “remains high”",
    criterion="The period is at most 20, and U is never below half its first value.",
)
def fast_oscillations(model: Reading) -> Outcome:
    """Under 52341 the segment soon returns to its start, and hardly mixes."""
    run, period = whole_period(model, "52341"), period_of("52341")
    return Outcome(
        f"Period {period}; {ranges(run)}.",
        period <= 20 and run.unmixed.min() >= run.unmixed[0] / 2,
    )


@section.claim(
    "Section 4.1, Fig. 6(d)",
    paper="significant mixing, but at a peak in U_n “the interval has reassembled”",
    criterion="U falls below 5%, and in 500 iterations it regains its first value, "
    "only within two iterations of a multiple of the period.",
)
def mixing_and_reassembly(model: Reading) -> Outcome:
    """Under 52314 the segment mixes well, and then comes together again."""
    unmixed, period = model.mix("52314", "1.5", 500).unmixed, period_of("52314")
    peaks = np.flatnonzero(unmixed == unmixed[0])
    return Outcome(
        f"Period {period}; least U {percent(unmixed.min())}; U = U_0 at n = "
        f"{', '.join(map(str, peaks))}.",
        unmixed.min() < MIXED and peaks[-1] > 2 and np.all((peaks + 2) % period <= 4),
    )


@section.claim(
    "Section 4.1, Fig. 6(e)",
    paper="U_n “remains constant”; C_n is bounded “by a small integer”",
    criterion="Over a whole period U does not change, and C is at most 10.",
)
def constant_unmixed(model: Reading) -> Outcome:
    """Under the reducible 42315 nothing mixes."""
    run = whole_period(model, "42315")
    return Outcome(
        f"{ranges(run)}.", np.ptp(run.unmixed) == 0 and run.interfaces.max() <= 10
    )


@section.claim(
    "Section 4.1",
    paper="“five typical outcomes”",
    criterion="The five are described by example, with no rule for sorting other "
    "orders among them.",
)
def five_outcomes_are_typical(_: Reading) -> Outcome:
    """These five kinds of behavior are the typical ones."""
    periods = [period_of(iet.format_order(o)) for o in iet.irreducible_orders(5)]
    return Outcome(
        f"The {len(periods)} irreducible orders of 5 pieces have periods from "
        f"{counts(min(periods))} to {counts(max(periods))}."
    )
