"""The search over orders and ratios."""

from collections.abc import Iterable
from fractions import Fraction
from itertools import islice
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..._engine.layout import Layout
from ..._engine.measuring import measure_orders
from ..._engine.progress import Report, progress
from ..._engine.words import Array
from ..._inputs.checks import quote, whole_number, within_limit
from ..._inputs.orders import (
    OrderLike,
    count_irreducible,
    format_order,
    irreducible_orders,
    is_irreducible,
    parse_order,
)
from ..._inputs.ratios import NumberLike, parse_ratio
from ..._inputs.reals import Number, text_of
from ..._model.exchange import Exchange
from ..._model.history import parse_threshold
from ._builds import (
    MAX_ITERATIONS,
    MAX_PIECES,
    MAX_TRIALS,
    Design,
    assess,
    bounded,
    check_room,
    draw_errors,
    has_room,
    misplaced_lengths,
    parse_tolerance,
)

_MAX_TOP = 100
_MAX_RATIOS, _MAX_ORDERS, _MAX_PROTOCOLS = 1000, 300_000, 5_000_000
_MAX_WORK = 10**11  # stripes moved, at about a nanosecond each
_BATCH = 4 * 10**7  # stripes moved between two chances to hear Ctrl-C
_RATIOS = tuple(1 + Fraction(k, 1000) for k in (1, 2, 5, *range(10, 501, 10)))
_SAMPLE = 1000  # orders searched, if there are more and none are given
# For each round of the search: the most protocols that enter, and the builds of each.
_ROUNDS = ((_MAX_PROTOCOLS, 4), (600, 20), (_MAX_TOP, 100))


class Designs(tuple[Design, ...]):
    """A tuple of designs, best first, that prints as a table."""

    def __repr__(self) -> str:
        rows = [("order", "ratio", "U drawn", "U built", "worst", "pass")]
        for design in self:
            ratio, builds = design.exchange.ratio, design.builds
            levels = (design.unmixed, builds.mean(), builds.max())
            drawn, mean, worst = (f"{level:.2%}" for level in levels)
            order, share = format_order(design.exchange.order), f"{design.success:.1%}"
            rows.append((order, _ratio_text(ratio), drawn, mean, worst, share))
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        return "\n".join("  ".join(map(str.rjust, row, widths)) for row in rows)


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
) -> Designs:
    """Return the ``top`` protocols, by share of passing builds and then by mean U.

    The candidates are every pair of ``ratios`` (by default those of 1.001, 1.002,
    1.005 and 1.01, 1.02, ..., 1.50 that leave room for the tolerance) and ``orders``
    (by default the irreducible ones, or 1,000 of them at random if there are more).
    Each is tried on 4 builds, the best 600 on 20 more, and the best 100 on 100 more.
    The figures returned come from ``trials`` fresh builds, as :func:`assess` gives
    them with the same seed.
    So the search may miss the very best candidate, unless the tolerance is 0. Look at
    ``success``: the best there is may still fail.

    In the table, "U built" is the mean over the builds and "worst" the largest.

    The limits are 12 pieces, 2,000 iterations, 1,000 ratios, 300,000 orders, 5 million
    candidates, 100 results, 10,000 trials, and about 10^11 moves of a stripe in all.

    >>> design_mixer(4, 2, target=0.25, tolerance=0, ratios=[1.5], orders=["3142"])
    order  ratio  U drawn  U built   worst    pass
     3142    1.5   23.08%   23.08%  23.08%  100.0%
    """
    pieces = bounded(pieces, "The number of pieces", MAX_PIECES, least=2)
    n = bounded(iterations, "The number of iterations", MAX_ITERATIONS)
    top = bounded(top, "The number of results", _MAX_TOP)
    trials = bounded(trials, "The number of trials", MAX_TRIALS)
    seed = whole_number(seed, "The seed")
    level, slack = _reachable(target, pieces, n), parse_tolerance(tolerance)
    blanks, rows = _blanks(pieces, ratios, slack), _rows(pieces, orders, seed)

    size = bounded(len(blanks) * len(rows), "The number of candidates", _MAX_PROTOCOLS)
    entrants = np.arange(size)  # ratio by ratio, order by order
    rounds = _ROUNDS if slack else ((size, 1),)
    runs = sum(min(most, size) * builds for most, builds in rounds)
    bits = 64 if slack else max(T._on_lattice(n)[0].words.bits for T in blanks)
    within_limit(
        (runs + top * trials) * _cost(pieces, n, bits),
        _MAX_WORK,
        "The number of stripes that the search would move",
        "Ask for fewer iterations, or give shorter lists of ratios and orders.",
    )
    with progress("Designing") as report:
        for stream, (most, builds) in enumerate(rounds, start=1):
            entrants = np.sort(entrants[:most])
            which, row = np.divmod(entrants, len(rows))
            errors = draw_errors(builds, pieces, [seed, stream])
            unmixed = np.vstack(
                [
                    _run(
                        _layouts(blanks[k], slack, errors, n),
                        rows[row[which == k]],
                        n,
                        lambda done: report(done / runs),
                    )
                    for k in np.unique(which)
                ]
            )
            failures = (unmixed >= float(level)).sum(axis=1)
            entrants = entrants[np.lexsort((unmixed.mean(axis=1), failures))]

    winners = (divmod(int(entrant), len(rows)) for entrant in entrants[:top])
    exchanges = (Exchange(rows[row], blanks[k].ratio) for k, row in winners)
    found = [
        assess(T, n, level, tolerance, trials=trials, seed=seed) for T in exchanges
    ]
    return Designs(sorted(found, key=lambda d: (-d.success, d.builds.mean())))


def _reachable(target: NumberLike, pieces: int, n: int) -> Number:
    level, stripes = parse_threshold(target), n * (pieces - 1) + 1
    if level * stripes <= 1:
        raise ValueError(
            f"No protocol gets U below {quote(target)}: {pieces} pieces and {n} "
            f"iterations make at most {stripes:,} stripes, so U is at least "
            f"1/{stripes}. Raise the target, the iterations or the pieces."
        )
    return level


def _listed(values: object, name: str, example: str, most: int) -> list[Any]:
    if isinstance(values, str | bytes) or not isinstance(values, Iterable):
        raise TypeError(
            f"Give the {name} as a list, such as {example}, not {quote(values)}."
        )
    listed = list(islice(values, most + 1))
    if not 1 <= len(listed) <= most:
        raise ValueError(f"Give from 1 to {most:,} {name}, or leave them out.")
    return listed


def _blanks(
    pieces: int, ratios: Iterable[NumberLike] | None, slack: float
) -> list[Exchange]:
    """Return, for each ratio to search, an exchange that has its cuts."""
    identity = range(1, pieces + 1)
    if ratios is None:
        blanks = [Exchange(identity, r) for r in _RATIOS]
        check_room(blanks[0], slack)
        return [blank for blank in blanks if has_room(blank, slack)]
    given = _listed(ratios, "ratios", '[1.1, "pi/3"]', _MAX_RATIOS)
    blanks = [Exchange(identity, r) for r in dict.fromkeys(map(parse_ratio, given))]
    for blank in blanks:
        check_room(blank, slack)
    return blanks


def _rows(pieces: int, orders: Iterable[OrderLike] | None, seed: int) -> Array:
    """Return the orders to search, one a row."""
    if orders is not None:
        given = _listed(orders, "orders", '["3142", "4321"]', _MAX_ORDERS)
        chosen = set(map(parse_order, given))
        for order in chosen:
            if len(order) != pieces:
                raise ValueError(
                    f"The order {format_order(order)} has {len(order)} pieces, but "
                    f"the mixer has {pieces}. Give orders of that size."
                )
    elif count_irreducible(pieces) <= _SAMPLE:
        return irreducible_orders(pieces)
    else:
        chosen, random = set(), np.random.default_rng([seed, len(_ROUNDS) + 1])
        while len(chosen) < _SAMPLE:
            if is_irreducible(order := parse_order(random.permutation(pieces) + 1)):
                chosen.add(order)
    return np.array(sorted(chosen), np.int8)


def _layouts(
    blank: Exchange, slack: float, errors: NDArray[np.float64], n: int
) -> list[Layout]:
    if not slack:
        return [blank._on_lattice(n)[0]]
    builds = map(tuple, misplaced_lengths(blank, slack, errors))
    indices = tuple(range(blank.pieces))
    return [Layout(indices, lengths, lengths, indices) for lengths in builds]


def _cost(pieces: int, n: int, bits: int) -> int:
    """Return about how many stripes of 64 bits one run moves."""
    return n * (n * pieces // 2 + 100) * max(bits // 64, 1) ** 2


def _run(layouts: list[Layout], rows: Array, n: int, count: Report) -> Array:
    """Return U_n for each order and each build; ``count`` hears of finished runs."""
    unmixed = np.empty((len(rows), len(layouts)))
    for k, layout in enumerate(layouts):
        size = max(_BATCH // _cost(len(layout.order), n, layout.words.bits), 1)
        for start in range(0, len(rows), size):
            batch = slice(start, start + size)
            longest, *_ = measure_orders(layout, rows[batch] - 1, np.array([n]))
            unmixed[batch, k] = layout.words.fractions(longest[:, 0])
            count(len(longest))
    return unmixed


def _ratio_text(ratio: Number | None) -> str:
    if ratio is None:
        return "none"
    short = f"{float(ratio):.6g}"
    exact = isinstance(ratio, Fraction) and Fraction(short) == ratio
    return short if exact else text_of(ratio)
