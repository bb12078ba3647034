"""Checks for the chapter on how fast interfaces grow."""

from collections.abc import Callable

from .._inputs.orders import Order, parse_order
from .._model.exchange import Exchange
from ._checking import Wrong, expect


def _gain(exchange: Exchange, n: int) -> float:
    """Return the discontinuities gained an iteration, from n to 2 n."""
    return (exchange.discontinuities(2 * n) - exchange.discontinuities(n)) / n


def any_rate(answer: Callable[[Order], int]) -> None:
    for order, advice in (
        ("3142", "This order is irreducible, so the proposition applies."),
        ("3412", "Remember both kinds of glued cut."),
        ("13524", "Does a piece that never moves add anything?"),
        ("2143", "Each block has two ends of its own."),
        ("3216547", "There can be more than two blocks, and each one counts."),
    ):
        message = f"The rate for {order} is wrong. {advice}"
        expect(answer(parse_order(order)), _gain(Exchange(order, "e/2"), 10), message)


def slower(answer: Exchange) -> None:
    if not isinstance(answer, Exchange) or answer.order != (4, 3, 2, 1):
        raise Wrong("Give an iet.Exchange with the order 4321.")
    if answer.cells is not None:
        raise Wrong("With rational lengths, the growth must stop in the end.")
    if (gain := _gain(answer, 1000)) != 2:
        raise Wrong(f"From n = 1,000 to 2,000, this gains {gain:g} an iteration.")
