"""Checks for the chapter on the theory."""

from collections.abc import Callable

from .._analysis.keane import find_connection
from .._inputs.ratios import NumberLike
from .._model.exchange import Exchange
from ._checking import Wrong, expect

_LATE, _FARTHEST = 10_000, 200_000


def verdict(answer: Callable[[Exchange, int], str]) -> None:
    for order, ratio, n, right, advice in (
        ("3142", "golden", 50, "fails", "Search for a connection."),
        ("3142", "e/2", 50, "holds", "What does Theorem 1 say?"),
        ("2143", "e/2", 50, "fails", "Theorem 1 has two hypotheses."),
        ("3142", "2^(1/3)", 50, "unknown", "Has either tool proved anything?"),
        ("4321", "2^(1/3)", 2, "unknown", "Search n iterations and no more."),
    ):
        message = f"The verdict on {order}, r = {ratio}, n = {n} is wrong. {advice}"
        expect(answer(Exchange(order, ratio), n), right, message)


def late(answer: NumberLike) -> None:
    if isinstance(answer, Exchange):
        raise Wrong("Give the ratio alone, as a number or as text.")
    exchange = Exchange("3142", answer)
    rational = exchange.cells is not None
    witness = find_connection(exchange, _LATE if rational else _FARTHEST).witness
    if witness and witness.iterations <= _LATE:
        raise Wrong(f"There is a connection too soon, at n = {witness.iterations:,}.")
    if not (rational or witness):
        raise Wrong("No connection comes early, but nothing shows that one ever comes.")
