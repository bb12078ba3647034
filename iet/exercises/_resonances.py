"""Checks for "Resonances and irrational ratios"."""

from collections.abc import Callable

from .._inputs.orders import Order, all_orders, format_order
from .._model.exchange import Exchange
from ._checking import expect

_LENGTHS = ((2, 3, 4, 5), (1, 1, 1, 1), (1, 2, 4, 8), (3, 1, 7, 2, 4))


def stuck(answer: Callable[[Order, list[int]], object]) -> None:
    """Check the list of the pieces that a shuffle leaves in place."""
    for lengths in _LENGTHS:
        for order in map(tuple, all_orders(len(lengths)).tolist()):
            exchange = Exchange(order, lengths=lengths)
            starts = enumerate((0, *exchange.cuts), start=1)
            expect(
                answer(order, list(lengths)),
                [piece for piece, start in starts if exchange(start) == start],
                f"Your list is wrong for the order {format_order(order)} with lengths "
                f"{list(lengths)}. Number the pieces from 1, and ask where each one "
                "starts on the segment, not where it stands in the order.",
            )
