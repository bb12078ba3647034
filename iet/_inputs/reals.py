"""Exact real numbers: a ``Fraction`` if rational, and otherwise a ``Real``."""

from __future__ import annotations

import math
import operator
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from functools import lru_cache, reduce, total_ordering
from typing import Any, TypeAlias, TypeVar

import flint
import sympy

from .checks import UndecidedError
from .fields import PI, E, Expr, Root, coordinates, spell
from .floats import intended

MAX_PRECISION = 1 << 16  # bits
_Rounded = TypeVar("_Rounded")


def _arithmetic(
    operation: Callable[[Expr, Expr], Expr], reflected: bool = False
) -> Callable[[Real, Number | float], Number]:
    def method(self: Real, other: Number | float) -> Number:
        if not isinstance(other, Real | Fraction | int | float):
            return NotImplemented
        operands = [self._expression, expression_of(other)]
        return exact(operation(*(reversed(operands) if reflected else operands)))

    return method


@total_ordering
class Real:
    """An irrational number made from roots, pi and e, held exactly.

    Get one from :func:`parse_ratio`. It supports arithmetic, comparisons and
    ``float``. A result that turns out to be rational is a ``Fraction``.

    >>> from iet import parse_ratio
    >>> golden = parse_ratio("golden")
    >>> golden**2 - golden
    Fraction(1, 1)
    """

    __slots__ = ("_expression",)

    def __init__(self, expression: Expr) -> None:
        if not isinstance(expression, sympy.Expr):
            raise TypeError('Make a Real with parse_ratio, as in parse_ratio("pi").')
        self._expression = expression

    __add__ = __radd__ = _arithmetic(operator.add)
    __mul__ = __rmul__ = _arithmetic(operator.mul)
    __sub__ = _arithmetic(operator.sub)
    __rsub__ = _arithmetic(operator.sub, reflected=True)
    __truediv__ = _arithmetic(operator.truediv)
    __rtruediv__ = _arithmetic(operator.truediv, reflected=True)

    def __pow__(self, exponent: int) -> Number:
        return exact(self._expression ** operator.index(exponent))

    def __neg__(self) -> Real:
        return Real(-self._expression)

    def __abs__(self) -> Real:
        return -self if self < 0 else self

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Real):
            return False
        if self._expression == other._expression:
            return True
        return float(self) == float(other) and self._compare(other) == 0

    def __lt__(self, other: Number | float) -> bool:
        return self._compare(other) < 0

    def _compare(self, other: Number | float) -> int:
        difference = self - other
        if isinstance(difference, Fraction):
            return (difference > 0) - (difference < 0)
        return _settle(difference._expression, lambda x: (x > 0) - (x < 0))

    def __hash__(self) -> int:
        return hash(float(self))

    def __float__(self) -> float:
        return _nearest_float(self._expression)

    def __floor__(self) -> int:
        return _settle(self._expression, math.floor)

    def __format__(self, specification: str) -> str:
        return format(float(self), specification) if specification else str(self)

    def __str__(self) -> str:
        return spell(self._expression)

    def __repr__(self) -> str:
        return f"<{self} = {self:.9g}...>"


Number: TypeAlias = Fraction | Real


def expression_of(number: Number | float) -> Expr:
    """Return the SymPy expression of a number."""
    if isinstance(number, Real):
        return number._expression
    rational = intended(number) if isinstance(number, float) else number
    return sympy.Rational(rational.numerator, rational.denominator)


@lru_cache(maxsize=4096)
def exact(expression: Expr) -> Number:
    """Return the number that an expression stands for."""
    if expression.has(sympy.zoo, sympy.nan):
        raise ZeroDivisionError("division by zero")
    if expression.is_Rational:
        return Fraction(expression.p, expression.q)
    vector, one = coordinates([expression, sympy.S.One])
    ratio = next(a / b for a, b in zip(vector, one, strict=True) if b)
    if vector == [ratio * b for b in one]:
        return Fraction(int(ratio.p), int(ratio.q))
    return Real(expression)


def total(numbers: Iterable[Number]) -> Number:
    """Return the exact sum, adding each distinct value once."""
    terms = (number * count for number, count in Counter(numbers).items())
    return sum(terms, start=Fraction(0))


def is_decidable(numbers: Iterable[Number]) -> bool:
    """Return whether every rational relation among the numbers is known.

    It is, unless pi and e both occur: whether those two are related is open.
    """
    symbols = set().union(*(expression_of(x).free_symbols for x in set(numbers)))
    return len(symbols) < 2


def text_of(number: Number) -> str:
    """Return a number as text, even past Python's limit on the digits of an int."""
    if isinstance(number, Real):
        return str(number)
    return str(flint.fmpq(number.numerator, number.denominator))


def scaled(number: Number, scale: int) -> int:
    """Return the floor of number * scale."""
    return _settle(expression_of(number) * scale, math.floor)


@lru_cache(maxsize=4096)
def _nearest_float(expression: Expr) -> float:
    return _settle(expression, float)


def _settle(expression: Expr, rounding: Callable[[Fraction], _Rounded]) -> _Rounded:
    """Return a monotone function of a number, once both error bounds agree on it."""
    if expression.is_Rational:
        return rounding(Fraction(expression.p, expression.q))
    for low, high in _enclosures(expression):
        if rounding(low) == rounding(high):
            return rounding(low)
    raise UndecidedError(
        f"{MAX_PRECISION:,} bits of precision did not settle a comparison. "
        "Use a simpler number."
    )


def _enclosures(expression: Expr) -> Iterator[tuple[Fraction, Fraction]]:
    bits = 128
    while bits <= MAX_PRECISION:
        with flint.ctx.workprec(bits):
            ball = _ball(expression)
        if ball.is_finite():
            middle, radius = _dyadic(ball.mid()), _dyadic(ball.rad())
            yield middle - radius, middle + radius
        bits *= 2


def _dyadic(point: Any) -> Fraction:
    mantissa, exponent = map(int, point.man_exp())
    return mantissa * Fraction(2) ** exponent


def _ball(expression: Expr) -> Any:
    """Return an Arb ball, a midpoint with a proved error bound, around the value."""
    if expression.is_Rational:
        return flint.arb(expression.p) / expression.q
    if expression in (PI, E):
        return flint.arb.pi() if expression == PI else flint.arb.const_e()
    if isinstance(expression, Root):
        return _ball(expression.args[0]).root(int(expression.args[1]))
    if expression.is_Pow:
        base, exponent = expression.args
        return _ball(base).root(exponent.q) ** exponent.p
    combine = operator.add if expression.is_Add else operator.mul
    return reduce(combine, map(_ball, expression.args))
