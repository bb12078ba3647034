"""Section 4.4: statistics on finite-time mixing (Fig. 10)."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

import iet

from ..claim import Outcome, Section
from ..readings import EVERY_READING, Reading
from ..words import MIXED, cases, counts, percent

section = Section("results/statistics")

RATIOS, PIECES = ("1.35", "1.5"), (4, 5, 6)
Table = NDArray[np.float64]  # one row for each ratio, one column for each N


def each_curve(
    model: Reading,
    orders: str,
    statistic: Callable[[NDArray[np.float64]], Any],
    pieces: tuple[int, ...] = PIECES,
) -> Table:
    """Return a statistic of the values of U_50, for each curve of Fig. 10."""
    return np.array(
        [
            [statistic(model.sweep(N, r, 50, orders).unmixed[:, 50]) for N in pieces]
            for r in RATIOS
        ]
    )


def share_mixed(model: Reading, orders: str, pieces: tuple[int, ...] = PIECES) -> Table:
    """Return the share of orders with U_50 < 5%, for each curve."""
    return each_curve(model, orders, lambda U: (U < MIXED).mean(), pieces)


def pooled_share(model: Reading, orders: str, pieces: tuple[int, ...]) -> float:
    """Return the same share among the protocols of all those curves together."""
    sizes = each_curve(model, orders, len, pieces)
    return float(np.average(share_mixed(model, orders, pieces), weights=sizes))


def by_pieces(table: Table, pieces: tuple[int, ...] = PIECES, digits: int = 1) -> str:
    """Return a line for each ratio."""
    lines = (
        f"r = {r}: {percent(*row, digits=digits)}"
        for r, row in zip(RATIOS, table, strict=True)
    )
    return cases([f"For N = {', '.join(map(str, pieces))} in turn:", *lines])


@section.claim(
    "Section 4.4",
    paper="“neither ergodic nor weakly mixing”",
    criterion="Every order of 4 or 5 pieces has a period at r = 1.35 and at 1.5. A map "
    "with a period is neither.",
    note="That the theorems do not apply would not be enough to show this.",
)
def rational_ratios_are_not_ergodic(_: Reading) -> Outcome:
    """With these rational ratios, no exchange is ergodic or weakly mixing."""
    periodic = [
        iet.Exchange(order, r).period() is not None
        for r in RATIOS
        for N in (4, 5)
        for order in iet.all_orders(N)
    ]
    return Outcome(f"{sum(periodic)} of {len(periodic)} have one.", all(periodic))


@section.claim(
    "Section 4.4, Fig. 10(a)",
    paper="“the majority of these protocols achieve a substantial amount of mixing”, "
    "and “most protocols do much better” than U_max",
    criterion="Of all the protocols in the figure together, more than half have U_50 "
    "below half of U_max.",
)
def most_protocols_improve(model: Reading) -> Outcome:
    """Most protocols mix substantially in 50 iterations."""
    runs = [model.sweep(N, r, 50, "all").unmixed for r in RATIOS for N in PIECES]
    halved = np.concatenate([U[:, 50] < U[:, 0] / 2 for U in runs])
    return Outcome(
        f"{counts(halved.sum())} of {counts(len(halved))}, or "
        f"{percent(halved.mean())}.",
        halved.mean() > 0.5,
    )


@section.claim(
    "Section 4.4, Fig. 10",
    paper="the curves for r = 1.35 “consistently lie below” those for 1.5",
    criterion="In all six pairs of curves, the sorted values of U_50 at r = 1.35 are "
    "nowhere above those at 1.5.",
    weaker="In each pair that is so for most ranks.",
    readings=EVERY_READING,
    note="Where they cross, the gap may be too small to see in a figure.",
)
def the_better_ratio_lies_below(model: Reading) -> Outcome:
    """The ratio 1.35 mixes better than 1.5 across all protocols."""
    gaps = []
    for orders in ("all", "irreducible"):
        for N in PIECES:
            runs = (model.sweep(N, r, 50, orders).unmixed[:, 50] for r in RATIOS)
            better, worse = map(np.sort, runs)
            gaps.append(better - worse)
    shares = [(gap <= 0).mean() for gap in gaps]
    return Outcome(
        f"Ranks not above, for N = 4, 5, 6: {percent(*shares[:3], digits=0)} of all "
        f"orders, {percent(*shares[3:], digits=0)} of irreducible ones. Largest "
        f"excess: {100 * max(0, *map(max, gaps)):.2f} percentage points.",
        min(shares) == 1,
        min(shares) > 0.5,
    )


@section.claim(
    "Section 4.4",
    paper="about 37, 33, 31% at r = 1.35 and 41.5, 38, 36.5% at r = 1.5",
    criterion="Each is within half a percentage point.",
)
def six_values_of_the_bound(_: Reading) -> Outcome:
    """U_max has the stated values for N = 4, 5 and 6."""
    found = np.array([[float(iet.max_unmixed(N, r)) for N in PIECES] for r in RATIOS])
    stated = np.array([[37, 33, 31], [41.5, 38, 36.5]])
    return Outcome(by_pieces(found, digits=2), np.all(abs(100 * found - stated) <= 0.5))


@section.claim(
    "Section 4.4, Fig. 10(a)",
    paper="these “are the highest values” observed",
    criterion="On each curve the largest U_50 equals U_max.",
)
def worst_protocol_meets_the_bound(model: Reading) -> Outcome:
    """The worst protocols are left with U_max."""
    worst = each_curve(model, "all", np.max)
    bound = [[float(iet.max_unmixed(N, r)) for N in PIECES] for r in RATIOS]
    return Outcome(by_pieces(worst, digits=2), np.allclose(worst, bound))


@section.claim(
    "Section 4.4, Fig. 10",
    paper="the share below 5% is “much higher” for irreducible orders",
    criterion="Wherever any order is below 5%, the share among irreducible orders is "
    "at least a quarter higher than among all.",
)
def irreducible_orders_do_better(model: Reading) -> Outcome:
    """Irreducible orders mix well far more often."""
    every, irreducible = share_mixed(model, "all"), share_mixed(model, "irreducible")
    return Outcome(
        f"All orders. {by_pieces(every)}\nIrreducible. {by_pieces(irreducible)}",
        every.any() and np.all(irreducible >= 1.25 * every),
    )


@section.claim(
    "Section 4.4, Fig. 10",
    paper="“in all cases there exists at least one protocol that achieves U_n < 5%”",
    criterion="On each curve the least U_50 is below 5%.",
    readings=EVERY_READING,
)
def some_protocol_always_mixes(model: Reading) -> Outcome:
    """For every N and r in Fig. 10, some protocol is below 5% at n = 50."""
    best = each_curve(model, "all", np.min)
    return Outcome(by_pieces(best, digits=2), np.all(best < MIXED))


@section.claim(
    "Section 4.4, Fig. 10(a)",
    paper="“over 50%” for N = 5 and 6, “and both r = 1.5 and 1.35”",
    criterion="On each of these four curves, more than half of all orders have "
    "U_50 < 5%.",
    readings=EVERY_READING,
    note="The statement does hold for N = 6, and for the four curves pooled, in which "
    "N = 6 outnumbers N = 5 by six to one.",
)
def a_majority_mixes(model: Reading) -> Outcome:
    """With five or six pieces, over half the protocols are below 5% at n = 50."""
    shares, pooled = (
        share_mixed(model, "all", (5, 6)),
        pooled_share(model, "all", (5, 6)),
    )
    return Outcome(
        f"{by_pieces(shares, (5, 6))}\nPooled: {percent(pooled)}", np.all(shares > 0.5)
    )


@section.claim(
    "Section 4.4",
    paper="the 95% mixing time is, “on average”, about 50 iterations or less",
    criterion="For each of N = 5 and 6 with r = 1.35 and 1.5, the median mixing "
    "time is at most 55. There is no mean, because some orders never mix.",
    weaker="That is so for the four cases pooled.",
    readings=tuple(r for r in EVERY_READING if not r.best_so_far),
)
def typical_mixing_time(model: Reading) -> Outcome:
    """With five or six pieces, a typical protocol mixes in about 50 iterations."""
    times = []
    for r in RATIOS:
        for N in (5, 6):
            below = model.sweep(N, r, 100, "all").unmixed < MIXED
            times.append(np.where(below.any(axis=1), below.argmax(axis=1), np.inf))
    medians = [np.median(each) for each in [*times, np.concatenate(times)]]
    a, b, c, d, pooled = (f"{m:g}" if m < np.inf else "over 100" for m in medians)
    return Outcome(
        f"For N = 5, 6 in turn:\nr = 1.35: {a}, {b}\nr = 1.5: {c}, {d}\n"
        f"Pooled: {pooled}",
        max(medians[:4]) <= 55,
        medians[4] <= 55,
    )


@section.claim(
    "Section 4.4, Fig. 10(b)",
    paper="“nearly 80%” for N = 5 and 6, “and both r = 1.5 and 1.35”",
    criterion="On each of these four curves, at least 70% of irreducible orders have "
    "U_50 < 5%.",
    readings=EVERY_READING,
    note="Again the statement holds for N = 6, and for the four curves pooled.",
)
def nearly_eighty_percent_mix(model: Reading) -> Outcome:
    """With five or six pieces, nearly 80% of irreducible orders are below 5%."""
    shares = share_mixed(model, "irreducible", (5, 6))
    pooled = pooled_share(model, "irreducible", (5, 6))
    return Outcome(
        f"{by_pieces(shares, (5, 6))}\nPooled: {percent(pooled)}", np.all(shares >= 0.7)
    )


@section.claim(
    "Section 4.4",
    paper="diffusion is expected “to result in complete and thorough mixing”",
    criterion="It is an expectation, with no model or diffusivity given.",
    chapter="beyond/diffusion",
)
def diffusion_finishes_the_job(_: Reading) -> Outcome:
    """Once U is below 5%, diffusion completes the mixing."""
    return Outcome("Nothing to compare; the chapter adds diffusion to the model.")
