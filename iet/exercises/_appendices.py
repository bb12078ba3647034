"""Self-checks for the appendices."""

from random import Random

import numpy as np
from numpy.typing import NDArray

from .. import all_orders, is_irreducible, parse_order
from . import _cases as cases
from ._judging import Attempt

_BUDGET = 50_000, "It takes too many steps. Can one step double n?"


def cells_power(answer: object) -> None:
    attempt, random = Attempt(answer, _BUDGET), Random(0)
    # The last step has a period of 9,699,690: too long to walk through even once.
    for sizes in ((3, 4), (1,), (1, 5, 9), (2, 3, 5, 7, 11, 13, 17, 19)):
        cells = [cell - 1 for cell in cases.shuffled(random, sum(sizes))]
        cycles = np.split(np.array(cells), np.cumsum(sizes)[:-1])
        step = _turned(cycles, 1)
        for n in (1, 2, 0, 5, random.randint(13, 99), random.randrange(10**18, 2**63)):
            advice = "Cells are out of place."
            if n > 2**53:
                advice += " A float cannot hold an n this large."
            attempt(step=np.array(step), n=n).expect(_turned(cycles, n), advice)


def _turned(cycles: list[NDArray[np.int64]], n: int) -> list[int]:
    """Return the step that moves each cell n places around its cycle."""
    ahead = {
        cell: int(cycle[(i + n) % len(cycle)])
        for cycle in cycles
        for i, cell in enumerate(cycle)
    }
    return [ahead[cell] for cell in sorted(ahead)]


def blocks_split(answer: object) -> None:
    attempt = Attempt(answer)
    orders = [[3, 1, 2, 5, 4], *all_orders(4).tolist(), [1]]
    for order in [*orders, *map(cases.joined, cases.block_lists(Random(0)))]:
        reply = attempt(order=order)
        try:
            blocks = [parse_order(list(block)) for block in reply.value]
        except (TypeError, ValueError):
            raise reply.wrong("Give a list of orders, each from 1.") from None
        reply.require(
            all(map(is_irreducible, blocks)),
            "One of the blocks still has a wall in it.",
        )
        reply.require(
            cases.joined(blocks) == order, "The blocks do not join up into that order."
        )
