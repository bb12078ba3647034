"""Section 5: the three design rules."""

import numpy as np

import iet

from ..claim import Outcome, Section
from ..readings import Reading
from ..words import cases, decimals, percent
from .ratio_curves import FIGURE_7, LATE, late_means_to_eight
from .resonances import GRID, mean_unmixed, raw

section = Section("results/conclusions")


@section.claim(
    "Section 5, rule (i)",
    paper="the order “should be an irreducible permutation”",
    criterion="For N = 4 to 6 at r = 1.35 and 1.5, the order with the least mean U "
    "over n = 50 to 100 is irreducible, and irreducible orders do better on average.",
)
def rule_of_the_order(model: Reading) -> Outcome:
    """Choose an irreducible order."""
    winners, factors = [], []
    for N in (4, 5, 6):
        irreducible = np.array([iet.is_irreducible(o) for o in iet.all_orders(N)])
        for r in ("1.35", "1.5"):
            means = model.sweep(N, r, 100, "all").unmixed[:, LATE].mean(axis=1)
            winners.append(irreducible[means.argmin()])
            factors.append(means[~irreducible].mean() / means[irreducible].mean())
    return Outcome(
        f"The best is irreducible in {sum(winners)} of {len(winners)} cases. Reducible "
        f"orders leave {min(factors):.1f} to {max(factors):.1f} times as much unmixed.",
        all(winners) and min(factors) > 1,
    )


@section.claim(
    "Section 5, rule (ii)",
    paper="“the improvement in mixing diminishes with larger N”",
    criterion="For each ratio of Fig. 7, each piece from the fifth to the eighth "
    "lowers mean U over n = 50 to 100 by less than the one before it.",
)
def rule_of_diminishing_returns(_: Reading) -> Outcome:
    """Each further piece gains less."""
    gains = {r: -100 * np.diff(late_means_to_eight(r)) for r in FIGURE_7}
    lines = (f"r = {r}: {decimals(*gain)}" for r, gain in gains.items())
    return Outcome(
        cases(["Gains in percentage points:", *lines]),
        all(np.all(np.diff(gain) < 0) for gain in gains.values()),
    )


@section.claim(
    "Section 5, rule (ii)",
    paper="N = 6 is “the most practical number”",
    criterion="That depends on the cost of a piece, which the paper leaves open.",
    chapter="beyond/limits",
)
def rule_of_six(_: Reading) -> Outcome:
    """Six pieces are the most practical choice."""
    return Outcome("Nothing to compare; the chapter counts the cost in cuts.")


@section.claim(
    "Section 5, rule (iii)",
    paper="“an irrational number slightly larger than 1”",
    criterion="For N = 6, each of r = 1 + π/100, 1 + π/1,000 and 1 + π/10,000 has a "
    "lower mean U than the median of Fig. 8(a) over 1 < r ≤ 2.",
    weaker="The first does, which is as close to 1 as the paper's two digits go.",
    note="Nearly equal pieces are cut into slivers at first, so how close is too close "
    "depends on n. Nor does irrationality itself show in 100 iterations.",
)
def rule_of_the_ratio(_: Reading) -> Outcome:
    """Choose an irrational ratio just above 1."""
    means = [mean_unmixed(6, f"1 + pi/{10**k}") for k in (2, 3, 4)]
    typical = np.median(raw()[-1, 1:101])
    return Outcome(
        f"Mean U: {percent(*means, digits=2)}, against a median of "
        f"{percent(typical, digits=2)}. The rational 1.0314, beside the first, gives "
        f"{percent(mean_unmixed(6, '1.0314'), digits=2)}.",
        max(means) < typical,
        means[0] < typical,
    )


@section.claim(
    "Section 5, rule (iii), and Section 4.4",
    paper="“a clear benefit to picking r to be ‘more irrational’”, that is, to have a "
    "longer continued fraction",
    criterion="Of two neighbors on the grid of Fig. 8, the one with the longer "
    "continued fraction has the lower mean U nine times in ten, for each N.",
    weaker="It does more often than not.",
    note="Neighbors are compared so that the size of r plays no part.",
    chapter="beyond/resonances",
)
def longer_continued_fractions_mix_better(_: Reading) -> Outcome:
    """A ratio with a longer continued fraction mixes better."""
    longer = np.diff([len(iet.continued_fraction(r)) for r in GRID])
    wins = (np.diff(raw()) * longer < 0)[:, longer != 0]
    shares, best = wins.mean(axis=1), GRID[raw()[-1].argmin()]
    return Outcome(
        f"In {percent(*shares, digits=0)} of {wins.shape[1]} pairs, for N = 4, 5, 6. "
        f"The best ratio for N = 6, {float(best)}, has "
        f"{len(iet.continued_fraction(best))} terms.",
        shares.min() >= 0.9,
        shares.min() > 0.5,
    )
