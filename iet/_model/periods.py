"""Periods: a proof that there is none, and cylinders by Rauzy induction.

The induction is Euclid's algorithm for exchanges. The segment is shortened from the
right, and the exchange is replaced by the map of first return to what is left. Each
piece keeps a height, the number of iterations that its points take to return. A piece
that returns onto itself is a cylinder.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .._engine.lattice import relations
from .._engine.progress import Report
from .._guards import limits
from .._numbers.reals import Number, is_decidable


class Cylinder(NamedTuple):
    """An interval that comes back whole, and the iterations that it takes to do so.

    With its images it covers ``width * period`` of the segment.
    """

    width: Number
    period: int


def drifts(order: Sequence[int], lengths: Sequence[Number]) -> bool:
    """Return True only if no power of the exchange can be the identity.

    Write each length and shift in a basis over the rationals, and sum the
    antisymmetric products length ^ shift over the pieces (the Sah-Arnoux-Fathi
    invariant). Cutting a piece in two leaves the sum alone and composing exchanges
    adds their sums, so T^n has n times the sum of T, while the identity has zero.
    """
    if not is_decidable(lengths):
        return False
    distinct = list(dict.fromkeys(lengths))
    vector = dict(zip(distinct, relations(distinct)[1], strict=True))
    before = np.array([vector[length] for length in lengths], object)
    after = before[np.array(order) - 1]
    products = after.T @ after.cumsum(axis=0) - before.T @ before.cumsum(axis=0)
    return bool(np.any(products != products.T))


def find_cylinders(
    order: Sequence[int], piece_lengths: Sequence[int], report: Report
) -> list[tuple[int, int]]:
    """Return the width and the period of each cylinder."""
    before, after = list(range(len(order))), list(order)
    lengths, heights = list(piece_lengths), [1] * len(order)
    cylinders: list[tuple[int, int]] = []
    for _ in range(limits.PERIOD_STEPS.most):
        if not before:
            return cylinders
        report(0)
        top, bottom = before[-1], after[-1]
        if top == bottom:
            cylinders.append((lengths[top], heights[top]))
            del before[-1], after[-1]
        elif lengths[top] == lengths[bottom]:
            # One piece lands exactly on the other, and the two go on as one.
            heights[bottom] += heights[top]
            del before[-1], after[-1]
            after[after.index(top)] = bottom
        elif lengths[top] > lengths[bottom]:
            _win(top, after, lengths, heights)
        else:
            _win(bottom, before, lengths, heights)
    raise limits.PERIOD_STEPS.undecided()


def _win(winner: int, row: list[int], lengths: list[int], heights: list[int]) -> None:
    """Take the pieces that follow the winner in the row off it, while they fit.

    They come up in turn, so whole rounds are done at once, by division.
    """
    place = row.index(winner) + 1
    losers = row[place:]
    rounds, rest = divmod(lengths[winner] - 1, sum(lengths[i] for i in losers))
    split = len(losers)
    while lengths[losers[split - 1]] <= rest:
        split -= 1
        rest -= lengths[losers[split]]
    lengths[winner] = rest + 1
    for k, loser in enumerate(losers):
        heights[loser] += (rounds + (k >= split)) * heights[winner]
    row[place:] = losers[split:] + losers[:split]
