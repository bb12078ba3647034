"""Seeded protocols for the checks to try, and what they do to whole cells."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from random import Random

from .. import is_irreducible


def shuffled(random: Random, size: int) -> list[int]:
    """Return the numbers from 1 to ``size`` in a random order."""
    return random.sample(range(1, size + 1), size)


def irreducible(random: Random, pieces: int) -> list[int]:
    """Return a random irreducible order."""
    while not is_irreducible(order := shuffled(random, pieces)):
        pass
    return order


def protocols(random: Random) -> Iterator[tuple[list[int], list[int]]]:
    """Yield whole-number lengths and an order, for few pieces and then for many."""
    for pieces in (2, 3, 3, 4, 4, 5, 5, 6, 7, 11):
        yield random.choices(range(1, 6), k=pieces), shuffled(random, pieces)


def block_lists(random: Random) -> Iterator[list[list[int]]]:
    """Yield lists of one to four irreducible orders."""
    for count in (1, 2, 3, 4) * 5:
        yield [irreducible(random, random.randint(1, 6)) for _ in range(count)]


def joined(blocks: Sequence[Sequence[int]]) -> list[int]:
    """Return the order that has these blocks side by side.

    >>> joined([[3, 1, 2], [2, 1]])
    [3, 1, 2, 5, 4]
    """
    starts = accumulate(map(len, blocks), initial=0)
    return [p + a for a, block in zip(starts, blocks, strict=False) for p in block]


def sources(lengths: Sequence[int], order: Sequence[int]) -> list[int]:
    """Return the place from which each cell comes in one shuffle.

    >>> sources([1, 2, 3], [3, 1, 2])
    [3, 4, 5, 0, 1, 2]
    """
    edges = [0, *accumulate(lengths)]
    return [cell for piece in order for cell in range(edges[piece - 1], edges[piece])]
