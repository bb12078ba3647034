"""Keane's condition: a test that is enough for it, and a search that can refute it."""

import math
from dataclasses import dataclass
from typing import NamedTuple, NoReturn

from .._engine.lattice import relations
from .._engine.progress import bursts, progress
from .._guards import limits
from .._guards.checks import UndecidedError, whole_number
from .._model.exchange import Exchange, require_exchange
from .._model.placing import place_steps
from .._model.points import follow
from .._numbers.reals import is_decidable

_GLANCE = 10**6  # iterations x pieces searched before a longer search is refused


class Connection(NamedTuple):
    """Cut ``start`` lands on cut ``end`` after so many iterations.

    Cut i lies between pieces i and i + 1, at ``T.cuts[i - 1]``.
    """

    start: int
    end: int
    iterations: int


@dataclass(frozen=True, repr=False)
class ConnectionSearch:
    """What :func:`find_connection` found. It is neither true nor false."""

    #: The shortest connection, or None if there is none within ``searched``.
    witness: Connection | None
    #: The most iterations that the search was allowed.
    searched: int

    def __bool__(self) -> NoReturn:
        raise TypeError(
            "A search for a connection is neither true nor false, because finding "
            "none proves nothing. Look at its .witness."
        )

    def __repr__(self) -> str:
        if self.witness is None:
            return f"<Undecided: no connection up to n = {self.searched:,}>"
        start, end, n = self.witness
        return f"<Keane's condition fails: cut {start} lands on cut {end} at n = {n:,}>"


def find_connection(exchange: Exchange, n: int) -> ConnectionSearch:
    """Follow every cut exactly for n iterations, and see if one lands on a cut.

    A witness refutes Keane's condition. Finding none does not prove it.

    >>> T = Exchange("3142", ratio=1.5)
    >>> find_connection(T, 100)
    <Keane's condition fails: cut 3 lands on cut 2 at n = 7>
    >>> find_connection(T, 6)
    <Undecided: no connection up to n = 6>
    """
    exchange = require_exchange(exchange)
    n = whole_number(n, "The number of iterations")
    if n * exchange.pieces <= limits.CONNECTION.most:
        return ConnectionSearch(_shortest(exchange, n), n)
    if not (witness := _shortest(exchange, _GLANCE // exchange.pieces)):
        limits.CONNECTION.check(n * exchange.pieces)
    return ConnectionSearch(witness, n)


def _shortest(exchange: Exchange, n: int) -> Connection | None:
    (layout,), _ = place_steps([exchange], None, n)
    cuts = {cell: i for i, cell in enumerate(layout.cuts[1:-1], start=1)}
    orbits = {i: follow(layout, cell, n) for cell, i in cuts.items()}
    with progress("Searching") as report:
        for first, stop in bursts(n + 1, report):
            for step in range(first, stop):
                for start, orbit in orbits.items():
                    if (end := cuts.get(next(orbit))) and step:
                        return Connection(start, end, step)
    return None


def rational_relation(exchange: Exchange) -> tuple[int, ...] | None:
    """Return whole numbers m, not all zero, for which the sum of m * length is zero.

    None means that there provably are none. Whether pi and e are related is an open
    problem, so if both occur and no relation is found, this raises
    :class:`UndecidedError`.

    >>> rational_relation(Exchange("3142", ratio="golden"))
    (1, 1, -1, 0)
    """
    lengths = require_exchange(exchange).lengths
    # The first relation is enough, so look at twice as many lengths each time.
    for doublings in range(len(lengths).bit_length()):
        basis, rows = relations(lengths[: 2 << doublings])
        if len(basis) < len(rows):
            first = min(set(range(len(rows))) - set(basis))
            scale = math.lcm(*(x.denominator for x in rows[first]))
            earlier = [int(x * scale) for x in rows[first][:first]]
            return (*earlier, -scale, *[0] * (len(lengths) - first - 1))
    if not is_decidable(lengths):
        raise UndecidedError(
            "These lengths hold both pi and e, and nobody knows whether those two are "
            "related. Use only one of them, or search with find_connection."
        )
    return None


def is_rationally_independent(exchange: Exchange) -> bool:
    """Return whether the lengths have no :func:`rational_relation`.

    With an irreducible order, this proves Keane's condition.

    >>> is_rationally_independent(Exchange("3142", ratio="sqrt(2)"))
    False
    >>> is_rationally_independent(Exchange("3142", ratio="2^(1/4)"))
    True
    """
    return rational_relation(exchange) is None
