"""Self-checks for the chapter on the growth of interfaces."""

from fractions import Fraction
from typing import Any

from .._inputs.ratios import continued_fraction
from ._checking import expect


def expand(answer: Any) -> None:
    for p, q, advice in (
        (7, 5, "Start with the whole part, and stop when nothing is left."),
        (3, 1, "A whole number has one term."),
        (5, 13, "The whole part may be zero."),
        (10**20 + 7, 10**20 - 11, "Did a float creep in?"),
    ):
        right = continued_fraction(Fraction(p, q))
        expect(answer(p, q), right, f"The list for {p}/{q} is wrong. {advice}")
