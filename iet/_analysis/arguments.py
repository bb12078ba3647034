"""Checks on the arguments that the theory and the extensions share."""

from .._guards.checks import quote
from .._inputs.orders import Order, OrderLike, is_irreducible, parse_order
from .._model.exchange import Exchange


def require_exchange(exchange: object) -> Exchange:
    """Return the argument, which must be an exchange."""
    if not isinstance(exchange, Exchange):
        raise TypeError(
            'Give an exchange, such as iet.Exchange("3142", ratio=1.5), '
            f"not {quote(exchange)}."
        )
    return exchange


def irreducible(order: OrderLike, subject: str) -> Order:
    """Return an irreducible order with at least one cut, as ``subject`` needs."""
    pieces = parse_order(order)
    if len(pieces) < 2:
        raise ValueError(f"{subject} needs at least 2 pieces, as in the order 21.")
    if not is_irreducible(pieces):
        raise ValueError(
            f"{subject} needs an irreducible order, and {quote(order)} is reducible. "
            "Split it into the blocks that it keeps apart, and treat each alone."
        )
    return pieces
