"""Self-checks for the chapters on the paper's results."""

from fractions import Fraction
from itertools import accumulate
from random import Random
from typing import Any, NoReturn

import numpy as np

from .. import Exchange, continued_fraction, sweep
from . import _cases as cases
from ._judging import Attempt, Wrong, plain


class _Stateless(Exchange):
    """An exchange without the method that the exercise rules out."""

    def state(self, n: int = 0) -> NoReturn:
        raise Wrong("Do it without T.state: follow the one point.")

    states = state


def spacetime_color_at(answer: object) -> None:
    attempt, random = Attempt(answer), Random(0)
    runs = [([3, 1, 4, 2], "3/2", n) for n in (0, 1, 2, 9)]
    for pieces, ratio in ((2, "7/4"), (3, "13/10"), (5, "6/5"), (6, "11/10")):
        runs.append((cases.irreducible(random, pieces), ratio, random.randint(3, 90)))
    for order, ratio, n in runs:
        state, T = Exchange(order, ratio).state(n), _Stateless(order, ratio)
        widths: Any = state.exact_widths()
        lefts = accumulate(widths, initial=Fraction(0))
        stripes = list(zip(lefts, widths, state.colors, strict=False))
        chosen = random.sample(stripes, min(len(stripes), 5))
        advice = "Are you going the right way in time?" if n else "Colors start at 1."
        for share, hint in (
            (Fraction(1, 2), advice),
            (0, "Who owns an edge? Keep x exact, since a float can slip across one."),
        ):
            for left, width, color in chosen:
                reply = attempt(T=T, x=left + share * width, n=n)
                reply.expect(color, f"The color is wrong. {hint}")


def order_narrow(answer: object) -> None:
    try:
        exchange = Exchange(plain(answer), "3/2")
    except (TypeError, ValueError) as error:
        raise Wrong(str(error)) from None
    if exchange.pieces != 5:
        raise Wrong("The order should have five pieces.")
    if sum(cylinder.period for cylinder in exchange.cylinders()) != exchange.cells:
        raise Wrong("That order has a block more than one cell wide.")
    n = exchange.mix(exchange.period() or 0).mixing_time("0.15")
    if n is not None:
        raise Wrong(f"Its blocks are narrow, but U falls below 15% at n = {n}.")


def ratio_typical(answer: object) -> None:
    attempt, random = Attempt(answer), Random(0)
    seeded = [(pieces, random.randint(101, 199) / 100) for pieces in (3, 4, 4, 5)]
    for pieces, ratio in ((5, 1.2), (4, 1.35), (6, 1.1), *seeded):
        attempt(N=pieces, r=ratio).expect_about(
            np.median(sweep(pieces, ratio, 100, keep=100).unmixed),
            "The value is off. It should be one number between 0 and 1: a median, of "
            "irreducible orders, at n = 100 only.",
        )


def interfaces_expand(answer: object) -> None:
    attempt, random = Attempt(answer), Random(0)
    seeded = [
        (random.randint(1, 10**digits), random.randint(1, 10**digits))
        for digits in (2, 2, 3, 4, 6, 9, 15)
    ]
    for p, q, advice in (
        (7, 5, "Start with the whole part, and stop when nothing is left."),
        (3, 1, "A whole number has one term."),
        (5, 13, "The whole part may be zero."),
        (18, 12, "The fraction need not be in lowest terms."),
        (10**20 + 7, 10**20 - 11, "Did a float creep in?"),
        *((p, q, "Go on until the remainder is exactly zero.") for p, q in seeded),
    ):
        right = continued_fraction(Fraction(p, q))
        attempt(p=p, q=q).expect(right, f"The list for {p}/{q} is wrong. {advice}")


def statistics_settling_time(answer: object) -> None:
    attempt, random = Attempt(answer), Random(0)
    runs = [
        ([0.4, 0.2, 0.04, 0.03], 0.05, "Count n from 0."),
        ([0.4, 0.04, 0.2, 0.03, 0.02], 0.05, "An early dip does not count."),
        ([0.4, 0.05, 0.04], 0.05, "A value equal to the level is not below it."),
        ([0.4, 0.04, 0.2], 0.05, "This one never settles."),
        ([0.04, 0.03], 0.05, "This one is below the level throughout."),
        ([0.4, 0.2, 0.04, 0.03], 0.3, "Use the level that is given."),
        ([0.4, 0.2, 0.04, 0.2, 0.04], 0.1, "A value can come up twice."),
    ]
    for size in (1, 6, 10, 15, 20, 30, 40):
        unmixed = [round(random.uniform(0.1, 0.9) / (n + 1), 3) for n in range(size)]
        runs.append((unmixed, random.choice(unmixed), "Look for the last failure."))
    for unmixed, level, advice in runs:
        right = max((n + 1 for n, u in enumerate(unmixed) if u >= level), default=0)
        reply = attempt(unmixed=unmixed, level=level)
        reply.expect(right, f"The result is wrong. {advice}")


def conclusions_underdog(answer: object) -> None:
    if not isinstance(answer, Exchange) or answer.coloring is not None:
        raise Wrong("Give the protocol as iet.Exchange(order, ratio).")
    if answer.pieces != 4:
        raise Wrong(f"It has {answer.pieces} pieces, and only four are allowed.")
    if answer.ratio is None or answer.ratio < Fraction(3, 2):
        raise Wrong("Each piece must be at least 1.5 times the last, by one ratio.")
    state = answer.state(50)
    if not state.exact_unmixed() < Fraction(1, 40):
        raise Wrong(f"Its U after 50 iterations is {state.unmixed:.2%}. Keep looking.")
