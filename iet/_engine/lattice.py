"""Integers that stand in exactly for real lengths.

Rational lengths become integers over a common denominator. Irrational ones cannot,
but all that a simulation ever asks is the sign of an integer combination of them,
with coefficients that grow no faster than the number of iterations. So we choose a
basis among the lengths, round it to large integers, and extend linearly, which keeps
every true coincidence. Lattice reduction (LLL) then proves, before the simulation
starts, that no other combination within reach is small enough for the rounding to
change its sign. If the proof fails, the precision is doubled.
"""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

import flint

from .._inputs.checks import UndecidedError, within_limit
from .._inputs.fields import coordinates
from .._inputs.reals import Number, Real, expression_of, scaled

MAX_RANK = 24
MAX_BITS = 4096


@dataclass(frozen=True)
class Lattice:
    """Whole numbers of cells for some numbers, and the way back."""

    values: tuple[int, ...]
    unit: int  # the cells in the number 1
    basis: tuple[Number, ...] = ()  # empty if every number is rational
    radix: int = 0  # the low digits of a value, in this radix, are its coordinates

    def read(self, value: int) -> Number:
        """Return the exact number behind a combination of a readable lattice."""
        if not self.basis:
            return Fraction(value, self.unit)
        digits, one = self._digits(value), self._digits(self.unit)
        ratio = next(Fraction(a, b) for a, b in zip(digits, one, strict=True) if b)
        if digits == [ratio * b for b in one]:
            return ratio
        terms = zip(self.basis, digits, strict=True)
        return Real(sum(expression_of(number) * digit for number, digit in terms))

    def _digits(self, value: int) -> list[int]:
        digits = []
        for _ in self.basis:
            value, digit = divmod(value + self.radix // 2, self.radix)
            digits.append(digit - self.radix // 2)
        return digits

    def read_all(self, values: Sequence[int]) -> tuple[Number, ...]:
        """Return the exact numbers behind many values, few of them distinct."""
        numbers = {value: self.read(value) for value in set(values)}
        return tuple(numbers[value] for value in values)


def relations(numbers: Sequence[Number]) -> tuple[list[int], list[list[Fraction]]]:
    """Return the indices of a basis among the numbers, and each number in it."""
    vectors = coordinates([expression_of(number) for number in numbers])
    echelon, rank = flint.fmpq_mat(vectors).transpose().rref()
    rows = [[Fraction(int(x.p), int(x.q)) for x in r] for r in echelon.tolist()[:rank]]
    pivots = [next(i for i, x in enumerate(row) if x) for row in rows]
    return pivots, [list(column) for column in zip(*rows, strict=True)]


def make_lattice(
    numbers: Sequence[Number], iterations: int, readable: bool = False
) -> Lattice:
    """Return integers that compare as the numbers do, for so many iterations.

    A position after n iterations holds each number at most n + 2 times, and comparing
    two stripes takes four positions. ``readable`` adds the digits that ``read`` needs.
    """
    if any(isinstance(number, Real) for number in numbers):
        reach = 4 << (iterations + 2).bit_length()
        return _certified(tuple(numbers), reach, readable)
    fractions = [number for number in numbers if isinstance(number, Fraction)]
    unit = math.lcm(*(f.denominator for f in fractions))
    return Lattice(
        tuple(f.numerator * (unit // f.denominator) for f in fractions), unit
    )


@lru_cache(maxsize=256)
def _certified(numbers: tuple[Number, ...], reach: int, readable: bool) -> Lattice:
    counts = Counter((*numbers, Fraction(1)))
    distinct = list(counts)
    pivots, rational_rows = relations(distinct)
    within_limit(
        len(pivots), MAX_RANK, "The number of independent lengths", "Use fewer pieces."
    )
    denominator = math.lcm(*(x.denominator for row in rational_rows for x in row))
    basis = tuple(distinct[i] / denominator for i in pivots)
    rows = {
        number: [int(x * denominator) for x in row]
        for number, row in zip(distinct, rational_rows, strict=True)
    }
    bounds = [
        reach * sum(abs(rows[number][j]) * count for number, count in counts.items())
        for j in range(len(basis))
    ]
    images = _images(basis, bounds)
    radix = 2 * max(bounds) + 2 if readable else 0
    if readable:
        images = [x * radix ** len(basis) + radix**j for j, x in enumerate(images)]
    cells = {
        number: sum(m * x for m, x in zip(row, images, strict=True))
        for number, row in rows.items()
    }
    return Lattice(tuple(cells[x] for x in numbers), cells[Fraction(1)], basis, radix)


def _images(basis: Sequence[Number], bounds: Sequence[int]) -> list[int]:
    """Return integers whose combinations within the bounds have the true signs."""
    bits = 128
    while bits <= MAX_BITS:
        images = [scaled(number, 1 << (bits - 4)) for number in basis]
        # The spare bits keep the error of a width far below a float's precision at 1.
        if _all_exceed(images, bounds, sum(bounds), spare_bits=60):
            return images
        bits *= 2
    raise UndecidedError(
        f"{MAX_BITS:,} bits of precision cannot settle every comparison for these "
        "lengths. Use fewer iterations, fewer pieces or a simpler ratio."
    )


def _all_exceed(
    images: Sequence[int], bounds: Sequence[int], error: int, spare_bits: int
) -> bool:
    """Return True only if |m . images| > error for every m != 0 within the bounds.

    An offending m would be a vector no longer than error * sqrt(rank + 1) in the
    lattice below, and no lattice vector is shorter than the shortest Gram-Schmidt
    vector of a basis. Their squared lengths are ratios of exact Gram determinants.
    """
    rank = len(images)
    if min(map(abs, images)) >> spare_bits <= error * max(bounds):
        return False
    rows = [
        [error // bounds[i] * (i == j) for j in range(rank)] + [image]
        for i, image in enumerate(images)
    ]
    reduced = flint.fmpz_mat(rows).lll()
    gram = (reduced * reduced.transpose()).tolist()
    previous = 1
    for k in range(1, rank + 1):
        minor = int(flint.fmpz_mat([row[:k] for row in gram[:k]]).det())
        if minor <= previous * (rank + 1) * error**2:
            return False
        previous = minor
    return True
