"""Self-checks for the chapter on space-time plots."""

from fractions import Fraction
from typing import Any

from .._model.exchange import Exchange
from ._checking import expect


def color_at(answer: Any) -> None:
    exchange = Exchange("3142", "3/2")
    for n in (0, 1, 2, 9):
        state = exchange.state(n)
        advice = "Are you going the right way in time?" if n else "Colors start at 1."
        left: Any = Fraction(0)
        for width, color in zip(state.exact_widths(), state.colors, strict=True):
            for x, hint in ((left + width / 2, advice), (left, "Who owns an edge?")):
                message = f"For {exchange}, x = {x} and n = {n}, the color is wrong."
                expect(answer(exchange, x, n), color, f"{message} {hint}")
            left += width
