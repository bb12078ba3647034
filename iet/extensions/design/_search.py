"""The request for a mixer, and the search over orders and ratios."""

from collections.abc import Iterable, Iterator, Mapping, Set
from fractions import Fraction
from itertools import islice
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from ... import (
    Coloring,
    Exchange,
    count_irreducible,
    irreducible_orders,
    is_irreducible,
    parse_order,
    parse_ratio,
)
from .._toolkit import (
    Array,
    ColoringLike,
    Layout,
    Number,
    NumberLike,
    OrderLike,
    Report,
    limits,
    listed,
    measure_orders,
    parse_coloring,
    place,
    progress,
    quote,
    read_orders,
    whole_number,
)
from ._builds import (
    Measure,
    assess,
    check_room,
    cost_of,
    draw_errors,
    has_room,
    misplaced_lengths,
    parse_target,
    parse_tolerance,
)
from ._designs import Designs
from ._free import search_lengths

_BATCH = 4 * 10**7  # stripes moved between two chances to hear Ctrl-C
_RATIOS = tuple(1 + Fraction(k, 1000) for k in (1, 2, 5, *range(10, 501, 10)))
_SAMPLE = 1000  # orders searched, if there are more and none are given
# For each round of the search: the most protocols that enter, and the builds of each.
_ROUNDS = ((limits.CANDIDATES.most, 4), (600, 20), (limits.DESIGNS.most, 100))


def design_mixer(
    pieces: int,
    iterations: int,
    target: NumberLike,
    tolerance: NumberLike = 0.001,
    *,
    ratios: Iterable[NumberLike] | None = None,
    orders: Iterable[OrderLike] | None = None,
    top: int = 10,
    trials: int = 200,
    seed: int = 0,
    measure: Measure = "unmixed",
    coloring: ColoringLike = None,
    lengths: Literal["geometric", "free"] = "geometric",
) -> Designs:
    """Return the ``top`` protocols, by share of passing builds and then by the mean.

    The target is for U, the longest stripe. To blend the colors, use
    ``measure="mix_norm"``, whose target is relative to n = 0. Each piece starts with
    its own color, unless ``coloring`` is ``"halves"`` or a :class:`~iet.Coloring`.

    The candidates are every pair of ``ratios`` (by default those of 1.001, 1.002,
    1.005 and 1.01, 1.02, ..., 1.50 that leave room for the tolerance) and ``orders``
    (by default the irreducible ones, or 1,000 of them at random if there are more).
    Each is tried on 4 builds, the best 600 on 20 more, and the best 100 on 100 more.

    With ``lengths="free"`` the pieces may have any lengths, so give a ``coloring`` and
    no ``ratios``. Up to a million random starts are sifted, the best are improved by
    moving their cuts, and each order is listed at most once. That takes up to half a
    minute at 50 iterations, and less for fewer ``orders``. The winner is made for its
    coloring and its number of iterations, and may be poor at any other.

    The figures returned come from ``trials`` fresh builds, as :func:`assess` gives
    them with the same seed. A search may miss the very best, unless the lengths are
    geometric and the tolerance is 0. Look at ``success``: the best may still fail.

    >>> design_mixer(4, 2, target=0.25, tolerance=0, ratios=[1.5], orders=["3142"])
    order  ratio  U drawn  U built   worst    pass  norm drawn  norm built
     3142    1.5   23.08%   23.08%  23.08%  100.0%       0.648       0.648
    """
    pieces = limits.DESIGN_PIECES.read(pieces, least=2)
    n = limits.DESIGN_ITERATIONS.read(iterations, least=1)
    top = limits.DESIGNS.read(top, least=1)
    trials = limits.TRIALS.read(trials, least=1)
    seed = whole_number(seed, "The seed")
    slack, colors = parse_tolerance(tolerance), parse_coloring(coloring)
    rows = _rows(pieces, orders, seed)
    even = Exchange(range(1, pieces + 1), 1, coloring=colors)
    level = _reachable(target, measure, even, n)
    if not isinstance(lengths, str) or lengths not in ("geometric", "free"):
        raise ValueError(
            f'The lengths are "geometric" or "free", not {quote(lengths)}. To judge '
            "lengths of your own, use assess."
        )
    if lengths == "geometric":
        blanks = _blanks(pieces, ratios, slack, colors)
        best: Iterable[Exchange] = _search_ratios(
            blanks, rows, n, slack, measure, level, seed, top * trials
        )
    elif colors is None or ratios is not None:
        raise ValueError(
            'Free lengths need a coloring, such as coloring="halves", and no ratios. '
            "Otherwise the colors would change with the lengths."
        )
    else:
        best = search_lengths(rows, colors, n, slack, measure, seed)
    found = [
        assess(T, n, level, tolerance, trials=trials, seed=seed, measure=measure)
        for T in islice(best, top)
    ]
    return Designs(sorted(found, key=lambda d: (-d.success, d.builds.mean())))


def _search_ratios(
    blanks: list[Exchange],
    rows: Array,
    n: int,
    slack: float,
    measure: Measure,
    level: Number,
    seed: int,
    tests: int,
) -> Iterator[Exchange]:
    """Yield the finalists, best first. ``tests`` more runs count toward the limit."""
    pieces = rows.shape[1]
    size = limits.CANDIDATES.read(len(blanks) * len(rows))
    entrants = np.arange(size)  # ratio by ratio, order by order
    rounds = _ROUNDS if slack else ((size, 1),)
    runs = sum(min(most, size) * builds for most, builds in rounds)
    first = draw_errors(1, pieces, [seed])
    cost = max(cost_of(_layouts(T, slack, first, n)[0], n) for T in blanks)
    limits.DESIGN_WORK.check((runs + tests) * cost)
    with progress("Designing") as report:
        for stream, (most, builds) in enumerate(rounds, start=1):
            entrants = np.sort(entrants[:most])
            which, row = np.divmod(entrants, len(rows))
            errors = draw_errors(builds, pieces, [seed, stream])
            levels = np.vstack(
                [
                    _run(
                        _layouts(blanks[k], slack, errors, n),
                        rows[row[which == k]],
                        n,
                        measure,
                        lambda done: report(done / runs),
                    )
                    for k in np.unique(which)
                ]
            )
            failures = (levels >= float(level)).sum(axis=1)
            entrants = entrants[np.lexsort((levels.mean(axis=1), failures))]

    for k, i in zip(*np.divmod(entrants, len(rows)), strict=True):
        yield Exchange(rows[i], blanks[k].ratio, coloring=blanks[k].coloring)


def _reachable(target: NumberLike, measure: Measure, blank: Exchange, n: int) -> Number:
    level, pieces = parse_target(target, measure, blank), blank.pieces
    stripes = n * (pieces - 1) + (len(blank.coloring.colors) if blank.coloring else 1)
    if measure == "unmixed" and level * stripes <= 1:
        raise ValueError(
            f"No protocol gets U below {quote(target)}: {pieces} pieces and {n} "
            f"iterations make at most {stripes:,} stripes, so U is at least "
            f"1/{stripes}. Raise the target, the iterations or the pieces."
        )
    return level


def _blanks(
    pieces: int,
    ratios: Iterable[NumberLike] | None,
    slack: float,
    coloring: Coloring | None,
) -> list[Exchange]:
    """Return, for each ratio to search, an exchange that has its cuts."""
    identity = range(1, pieces + 1)
    if ratios is None:
        blanks = [Exchange(identity, r, coloring=coloring) for r in _RATIOS]
        check_room(blanks[0], slack)
        return [blank for blank in blanks if has_room(blank, slack)]
    # A set will do, since their order plays no part.
    row = [*ratios] if isinstance(ratios, Set | Mapping) else ratios
    given = listed(row, "the ratios", '[1.1, "pi/3"]')
    limits.DESIGN_RATIOS.read(len(given), least=1)
    distinct = dict.fromkeys(map(parse_ratio, given))
    blanks = [Exchange(identity, r, coloring=coloring) for r in distinct]
    for blank in blanks:
        check_room(blank, slack)
    return blanks


def _rows(pieces: int, orders: Iterable[OrderLike] | None, seed: int) -> Array:
    """Return the orders to search, one a row."""
    if isinstance(orders, str | bytes) or not isinstance(orders, Iterable | None):
        raise TypeError(
            f'Give the orders as a list, such as ["3142"], not {quote(orders)}.'
        )
    if orders is not None:
        return np.unique(read_orders(orders, pieces, 1), axis=0)
    if count_irreducible(pieces) <= _SAMPLE:
        return irreducible_orders(pieces)
    chosen: set[tuple[int, ...]] = set()
    random = np.random.default_rng([seed, len(_ROUNDS) + 1])
    while len(chosen) < _SAMPLE:
        if is_irreducible(order := parse_order(random.permutation(pieces) + 1)):
            chosen.add(order)
    return np.array(sorted(chosen), np.int8)


def _layouts(
    blank: Exchange, slack: float, errors: NDArray[np.float64], n: int
) -> list[Layout]:
    if not slack:
        return [place(blank, n)[0]]
    builds = misplaced_lengths(np.array(blank.cuts, float), slack * errors)
    built = (Exchange(blank.order, lengths=x, coloring=blank.coloring) for x in builds)
    return [place(build, n)[0] for build in built]


def _run(
    layouts: list[Layout], rows: Array, n: int, measure: Measure, count: Report
) -> Array:
    """Return the measure for each order and build; ``count`` hears of finished runs."""
    levels = np.empty((len(rows), len(layouts)))
    for k, layout in enumerate(layouts):
        size = max(_BATCH // cost_of(layout, n), 1)
        for start in range(0, len(rows), size):
            batch = slice(start, start + size)
            longest, _, norms = measure_orders(
                layout, rows[batch] - 1, np.array([0, n]), measure == "mix_norm"
            )
            if norms is None:
                levels[batch, k] = layout.words.fractions(longest)[:, 1]
            else:
                levels[batch, k] = norms[:, 1] / norms[:, 0]
            count(len(longest))
    return levels
