"""Checks for "How well can any protocol do?"."""

from collections.abc import Callable

from .._model.exchange import Exchange
from .._model.state import State
from ._checking import expect


def felt_width(answer: Callable[[State], object]) -> None:
    """Check the expected width of the stripe around a random point."""
    cases = (
        (Exchange("21", lengths=[1, 3]), 0, "Which stripe is a point more likely in?"),
        (Exchange("52413", ratio=1.13), 50, "Several stripes can share one width."),
    )
    for exchange, n, advice in cases:
        state = exchange.state(n)
        message = f"Your value is wrong for {exchange!r}.state({n}). {advice}"
        expect(answer(state), state.widths @ state.widths, message, tolerance=1e-9)
