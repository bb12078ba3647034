"""Checks for "How well can any protocol do?"."""

from random import Random

from .. import Exchange
from ._judging import Attempt, cases


def felt_width(answer: object) -> None:
    """Check the expected width of the stripe around a random point."""
    attempt, random = Attempt(answer), Random(0)
    seeded = [
        Exchange(cases.irreducible(random, pieces), random.randint(101, 199) / 100)
        for pieces in (3, 4, 5, 6, 7)
    ]
    for exchange, n, advice in (
        (Exchange("21", lengths=[1, 3]), 0, "Which stripe is a point more likely in?"),
        (Exchange("321", lengths=[1, 2, 1]), 0, "Several stripes can share one width."),
        (Exchange("52413", ratio=1.13), 50, "Several stripes can share one width."),
        *((T, random.randint(1, 30), "Weigh every stripe.") for T in seeded),
    ):
        state = exchange.state(n)
        right = state.widths @ state.widths
        reply = attempt(**{f"state = {exchange!r}.state({n})": state})
        reply.expect_about(right, f"Your value is wrong. {advice}")
