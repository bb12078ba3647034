"""Design a mixer: find protocols that meet a target even if the cuts are misplaced.

A *build* of a protocol has each cut moved from its place by an independent amount,
uniform between minus and plus the ``tolerance``, a fraction of the segment. The error
is made once and stays for the whole run, and each piece still starts with its own
color. A build *passes* if U is below the target after the last iteration.

>>> designs = design_mixer(4, iterations=20, target=0.08, top=3)
>>> len(designs), designs[0].success
(3, 1.0)
"""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from itertools import islice
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._engine.layout import Layout
from .._engine.measuring import measure_orders
from .._engine.progress import Report, progress
from .._engine.words import Array
from .._inputs.checks import quote, whole_number, within_limit
from .._inputs.orders import (
    OrderLike,
    count_irreducible,
    format_order,
    irreducible_orders,
    is_irreducible,
    parse_order,
)
from .._inputs.ratios import NumberLike, parse_number, parse_ratio
from .._inputs.reals import Number, text_of
from .._model.exchange import Exchange
from .._model.history import parse_threshold

__all__ = ["Design", "Designs", "assess", "design_mixer", "misplace"]

_MAX_PIECES, _MAX_ITERATIONS, _MAX_TRIALS, _MAX_TOP = 12, 2000, 10_000, 100
_MAX_RATIOS, _MAX_ORDERS, _MAX_PROTOCOLS = 1000, 300_000, 5_000_000
_MAX_WORK = 10**11  # stripes moved, at about a nanosecond each
_BATCH = 4 * 10**7  # stripes moved between two chances to hear Ctrl-C

_CELLS = 2**50  # a misplaced cut lies on this lattice, where its run is exact
_FINEST = Fraction(1, 10**12)  # a smaller tolerance would be lost on that lattice
_RATIOS = tuple(1 + Fraction(k, 1000) for k in (1, 2, 5, *range(10, 501, 10)))
_SAMPLE = 1000  # orders searched, if there are more and none are given
# For each round of the search: the most protocols that enter, and the builds of each.
_ROUNDS = ((_MAX_PROTOCOLS, 4), (600, 20), (_MAX_TOP, 100))


@dataclass(frozen=True, eq=False, repr=False)
class Design:
    """A protocol, and how it fares as drawn and as built."""

    #: The protocol as drawn.
    exchange: Exchange
    #: U after the last iteration, with every cut in its place.
    unmixed: float
    #: The first n at which that U is below the target, or None.
    mixing_time: int | None
    #: U after the last iteration, for each build.
    builds: NDArray[np.float64]
    #: The share of the builds that pass.
    success: float

    def __repr__(self) -> str:
        return (
            f"<Design {self.exchange!r}: U = {self.unmixed:.2%} as drawn, "
            f"{self.success:.1%} of {len(self.builds):,} builds pass>"
        )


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
    pieces = _count(pieces, "The number of pieces", _MAX_PIECES, least=2)
    n = _count(iterations, "The number of iterations", _MAX_ITERATIONS)
    top = _count(top, "The number of results", _MAX_TOP)
    trials = _count(trials, "The number of trials", _MAX_TRIALS)
    seed = whole_number(seed, "The seed")
    level, slack = _reachable(target, pieces, n), _parse_tolerance(tolerance)
    blanks, rows = _blanks(pieces, ratios, slack), _rows(pieces, orders, seed)

    size = _count(len(blanks) * len(rows), "The number of candidates", _MAX_PROTOCOLS)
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
            errors = _errors(builds, pieces, [seed, stream])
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


def assess(
    exchange: Exchange,
    iterations: int,
    target: NumberLike,
    tolerance: NumberLike = 0.001,
    *,
    trials: int = 200,
    seed: int = 0,
) -> Design:
    """Return how one protocol fares, on the builds that :func:`misplace` makes.

    >>> design = assess(Exchange("3142", 1.5), 2, target=0.25)
    >>> round(design.unmixed, 4), design.mixing_time, design.success
    (0.2308, 2, 1.0)
    """
    n = _count(iterations, "The number of iterations", _MAX_ITERATIONS)
    level = parse_threshold(target)
    builds = misplace(exchange, tolerance, trials=trials, seed=seed)
    drawn = exchange.mix(n)
    unmixed = np.empty(len(builds))
    with progress("Building") as report:
        for k, build in enumerate(builds):
            unmixed[k] = (drawn if build is exchange else build.mix(n)).unmixed[n]
            report(1 / len(builds))
    unmixed.flags.writeable = False
    success = float(np.mean(unmixed < float(level)))
    time = drawn.mixing_time(level)
    return Design(exchange, float(drawn.unmixed[n]), time, unmixed, success)


def misplace(
    exchange: Exchange, tolerance: NumberLike, *, trials: int = 200, seed: int = 0
) -> list[Exchange]:
    """Return builds of an exchange, with each cut off by at most the tolerance.

    One seed gives the same errors to every exchange of as many pieces, in proportion
    to the tolerance, so that comparisons are fair. A ``coloring`` stays where it is.

    >>> (build,) = misplace(Exchange("21", ratio=1), 0.01, trials=1)
    >>> round(float(build.cuts[0]), 4)
    0.5027
    """
    if not isinstance(exchange, Exchange):
        raise TypeError(
            f'Give an exchange, such as Exchange("3142", 1.5), not {quote(exchange)}.'
        )
    _count(exchange.pieces, "The number of pieces", _MAX_PIECES)
    trials = _count(trials, "The number of trials", _MAX_TRIALS)
    errors = _errors(trials, exchange.pieces, [whole_number(seed, "The seed")])
    slack = _parse_tolerance(tolerance)
    if not slack:
        return [exchange] * trials
    return [
        Exchange(exchange.order, lengths=lengths, coloring=exchange.coloring)
        for lengths in _misplaced_lengths(exchange, slack, errors)
    ]


def _count(value: int, name: str, most: int, least: int = 1) -> int:
    value = whole_number(value, name, least)
    within_limit(value, most, name, "Ask for fewer.")
    return value


def _reachable(target: NumberLike, pieces: int, n: int) -> Number:
    level, stripes = parse_threshold(target), n * (pieces - 1) + 1
    if level * stripes <= 1:
        raise ValueError(
            f"No protocol gets U below {quote(target)}: {pieces} pieces and {n} "
            f"iterations make at most {stripes:,} stripes, so U is at least "
            f"1/{stripes}. Raise the target, the iterations or the pieces."
        )
    return level


def _parse_tolerance(tolerance: NumberLike) -> float:
    slack = parse_number(tolerance, "the tolerance")
    if slack != 0 and not _FINEST <= slack < Fraction(1, 2):
        raise ValueError(
            "The tolerance is a fraction of the segment, either 0 or from 1e-12 to "
            f"below 0.5, unlike {quote(tolerance)}: for 0.1 percent, write 0.001."
        )
    return float(slack)


def _has_room(exchange: Exchange, slack: float) -> bool:
    """Return whether no build can have two cuts that meet or change places."""
    return not slack or float(min(exchange.lengths)) > 2 * slack + 4 / _CELLS


def _check_room(exchange: Exchange, slack: float) -> None:
    if not _has_room(exchange, slack):
        raise ValueError(
            f"With a tolerance of {slack:g}, two cuts could cross: the shortest piece "
            f"is {float(min(exchange.lengths)):.3g} long. Use a tolerance below half "
            "of that, fewer pieces, or a ratio nearer to 1."
        )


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
        _check_room(blanks[0], slack)
        return [blank for blank in blanks if _has_room(blank, slack)]
    given = _listed(ratios, "ratios", '[1.1, "pi/3"]', _MAX_RATIOS)
    blanks = [Exchange(identity, r) for r in dict.fromkeys(map(parse_ratio, given))]
    for blank in blanks:
        _check_room(blank, slack)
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


def _errors(builds: int, pieces: int, seed: list[int]) -> NDArray[np.float64]:
    """Return the error of each cut of each build, in units of the tolerance."""
    return np.random.default_rng(seed).uniform(-1, 1, (builds, pieces - 1))


def _misplaced_lengths(
    exchange: Exchange, slack: float, errors: NDArray[np.float64]
) -> list[list[int]]:
    _check_room(exchange, slack)
    places = np.array(exchange.cuts, float) + slack * errors
    cuts = np.floor(places * _CELLS).astype(np.int64)
    return list(np.diff(cuts, prepend=0, append=_CELLS).tolist())


def _layouts(
    blank: Exchange, slack: float, errors: NDArray[np.float64], n: int
) -> list[Layout]:
    if not slack:
        return [blank._on_lattice(n)[0]]
    builds = map(tuple, _misplaced_lengths(blank, slack, errors))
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
            longest, _ = measure_orders(layout, rows[batch] - 1, np.array([n]))
            unmixed[batch, k] = layout.words.fractions(longest[:, 0])
            count(len(longest))
    return unmixed


def _ratio_text(ratio: Number | None) -> str:
    if ratio is None:
        return "none"
    short = f"{float(ratio):.6g}"
    exact = isinstance(ratio, Fraction) and Fraction(short) == ratio
    return short if exact else text_of(ratio)
