"""Rauzy induction on floats, with the vectors that it carries along.

Each step of the induction adds the winner's return time to the loser's. Any other
quantity that is summed along orbits obeys the same additions, and the Lyapunov
exponents are the rates at which such vectors grow. Zorich's acceleration takes all of
one winner's full rounds of victories in a single division, without which the rates
would be zero.
"""

import math

from .compiling import helper, kernel
from .words import Array

_ZOOM = 2.0**-16  # small, but leaves the slowest vector most of its digits


@kernel
def zoom(
    lengths: Array, rows: Array, vectors: Array, growth: Array, times: int
) -> None:
    """Induce until the segment has shrunk by ``_ZOOM``, rescale it, and repeat."""
    for _ in range(times):
        left = 1.0
        while left > _ZOOM:
            _win(lengths, rows, vectors)
            left = lengths.sum()
        for piece in range(len(lengths)):
            lengths[piece] /= left
        _orthonormalize(vectors, growth)


@helper
def _win(lengths: Array, rows: Array, vectors: Array) -> None:
    """Let the longer of the two last pieces win for as long as it is the longer."""
    last = len(lengths) - 1
    side = 1 if lengths[rows[0, last]] > lengths[rows[1, last]] else 0
    winner, place, lap = rows[1 - side, last], last, 0.0
    while rows[side, place] != winner:
        lap += lengths[rows[side, place]]
        place -= 1
    # The pieces after the winner in the losers' row lose in turn, again and again.
    laps = math.floor(lengths[winner] / lap)
    if laps:
        lengths[winner] -= laps * lap
        for later in range(place + 1, last + 1):
            _add(vectors, rows[side, later], winner, laps)
    while lengths[winner] >= lengths[rows[side, last]]:
        loser = rows[side, last]
        lengths[winner] -= lengths[loser]
        _add(vectors, loser, winner, 1)
        for later in range(last, place + 1, -1):
            rows[side, later] = rows[side, later - 1]
        rows[side, place + 1] = loser
    if lengths[winner] <= 0:  # a tie, made by rounding: break it
        lengths[winner] = lengths[rows[side, last]] / math.pi


@helper
def _add(vectors: Array, loser: int, winner: int, times: float) -> None:
    for k in range(len(vectors)):
        vectors[k, loser] += times * vectors[k, winner]


@helper
def _orthonormalize(vectors: Array, growth: Array) -> None:
    """Apply Gram-Schmidt, adding the logarithm of each vector's size to its growth."""
    count, size = vectors.shape
    for k in range(count):
        for j in range(k + 1):
            product = 0.0
            for i in range(size):
                product += vectors[j, i] * vectors[k, i]
            if j < k:
                for i in range(size):
                    vectors[k, i] -= product * vectors[j, i]
        growth[k] += math.log(product) / 2
        for i in range(size):
            vectors[k, i] /= math.sqrt(product)
