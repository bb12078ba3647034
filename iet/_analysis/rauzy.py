"""Rauzy induction one step at a time, and the orders that it can reach.

The last piece before the shuffle and the last piece after it compete. The shorter
one's length is cut off the right end of the segment, and each remaining point is
followed until it first returns to what is left. That is again an exchange of N pieces.
"""

from fractions import Fraction
from typing import NamedTuple

from .._engine.progress import progress
from .._guards import limits
from .._guards.checks import whole_number
from .._inputs.orders import Order, OrderLike, parse_irreducible
from .._model.exchange import Exchange, require_exchange
from .._numbers.reals import Number

_GLANCE = 1000  # steps x pieces taken, in case it ends, before a longer run is refused


class FirstReturn(NamedTuple):
    """The map of first return to [0, ``length``), rescaled to an exchange of [0, 1).

    The points of piece i take ``times[i - 1]`` iterations to return.
    """

    exchange: Exchange
    length: Number
    times: tuple[int, ...]


def rauzy_induction(exchange: Exchange, steps: int) -> list[FirstReturn]:
    """Return the maps of first return after 0 to ``steps`` steps of the induction.

    The list ends early if the two competing pieces are equally long, which happens
    only if Keane's condition fails. With two pieces this is Euclid's algorithm:

    >>> for step in rauzy_induction(Exchange("21", lengths=[5, 2]), 10):
    ...     print(step.exchange, step.length, step.times)
    Exchange('21', lengths=[5, 2]) 1 (1, 1)
    Exchange('21', lengths=[3, 2]) 5/7 (1, 2)
    Exchange('21', lengths=[1, 2]) 3/7 (1, 3)
    Exchange('21', lengths=[1, 1]) 2/7 (4, 3)
    """
    order = parse_irreducible(require_exchange(exchange).order, "Rauzy induction")
    if exchange.coloring:  # which plays no part
        exchange = Exchange(order, lengths=exchange.lengths)
    steps = whole_number(steps, "The number of steps")
    lengths, times = list(exchange.lengths), [1] * len(order)
    left: Number = Fraction(1)
    returns = [FirstReturn(exchange, left, tuple(times))]
    with progress("Inducing") as report:
        while len(returns) <= steps and lengths[-1] != lengths[order[-1] - 1]:
            if len(returns) * len(order) > _GLANCE:
                limits.INDUCTION.check(steps * len(order))
            arriving = order[-1] - 1
            if lengths[-1] > lengths[arriving]:
                left -= lengths[arriving]
                lengths[-1] -= lengths[arriving]
                times[arriving] += times[-1]
                order = _last_piece_wins(order)
            else:
                left -= lengths[-1]
                lengths[arriving] -= lengths[-1]
                lengths.insert(arriving + 1, lengths.pop())
                times.insert(arriving + 1, times[arriving] + times.pop())
                order = _arriving_piece_wins(order)
            induced = Exchange(order, lengths=lengths)
            returns.append(FirstReturn(induced, left, tuple(times)))
            report(1 / steps)
    return returns


def rauzy_class(order: OrderLike) -> list[Order]:
    """Return every order that induction can reach from this one, sorted.

    >>> rauzy_class("321")
    [(2, 3, 1), (3, 1, 2), (3, 2, 1)]
    """
    start = parse_irreducible(order, "A Rauzy class")
    found, waiting = {start}, [start]
    with progress("Listing") as report:
        while waiting:
            limits.RAUZY_CLASS.check(len(found) * len(start))
            current = waiting.pop()
            new = {_last_piece_wins(current), _arriving_piece_wins(current)} - found
            found |= new
            waiting += new
            report(0)
    return sorted(found)


def _last_piece_wins(order: Order) -> Order:
    """The piece that arrived last now arrives just after piece N."""
    place = order.index(len(order)) + 1
    return (*order[:place], order[-1], *order[place:-1])


def _arriving_piece_wins(order: Order) -> Order:
    """Piece N now starts just after the piece that arrives last, so renumber."""
    winner, last = order[-1], len(order)
    return tuple(winner + 1 if i == last else i + (i > winner) for i in order)
