"""Orders and ratios drawn at random, for the problems of every week."""

from fractions import Fraction
from random import Random

import iet


def promising_order(random: Random, pieces: int) -> str:
    """Return an irreducible order that is neither a rotation nor its own inverse.

    With an order that is its own inverse, reading it the wrong way would go unnoticed.
    """
    while True:
        order = tuple(random.sample(range(1, pieces + 1), pieces))
        hopeless = iet.is_rotation(order) or not iet.is_irreducible(order)
        if not hopeless and iet.inverse_order(order) != order:
            return iet.format_order(order)


def ratio(random: Random, least: float, most: float) -> Fraction:
    """Return a ratio of three decimals, off the grids of 0.005 that the book plots."""
    thousandths = range(round(1000 * least), round(1000 * most))
    return Fraction(random.choice([k for k in thousandths if k % 5]), 1000)


def decimal(number: Fraction) -> str:
    """Return a ratio as the problems print it."""
    return f"{float(number):.3f}"


def word(state: iet.State, cells: int) -> str:
    """Return a state as one letter for each of so many equal cells."""
    stripes = zip(state.colors.tolist(), state.widths.tolist(), strict=True)
    return "".join("ABCDEFGH"[color - 1] * round(w * cells) for color, w in stripes)
