"""Exact linear algebra on expressions in roots, pi and e.

SymPy finds one algebraic number, theta, of which every root in sight is a
polynomial. An expression then becomes a quotient of polynomials in theta, pi and e,
reduced by theta's minimal polynomial, and is zero if its numerator is. The converse
holds unless pi and e both occur: nobody knows whether they are related.
"""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, TypeAlias

import flint
import sympy
from sympy.printing.precedence import PRECEDENCE
from sympy.printing.str import StrPrinter

from .checks import within_limit

Expr: TypeAlias = Any
_Polynomial: TypeAlias = Any
_Quotient: TypeAlias = tuple[_Polynomial, _Polynomial]

PI, E = sympy.symbols("pi e", positive=True)
MAX_DEGREE = 32
MAX_NESTED_DEGREE = 18  # room for the root of a cubic; SymPy is slow past it

_RING: Any = flint.fmpq_mpoly_ctx.get(("theta", "pi", "e"), "lex")
_ONE = _RING.constant(1)


class Root(sympy.Function):  # type: ignore[misc]
    """``Root(x, k)`` is the positive k-th root of a positive algebraic number.

    SymPy's own roots get split by prime factors, so that the powers of one seventh
    root would seem to need a field of degree 49.
    """

    is_positive = True


class _Printer(StrPrinter):  # type: ignore[misc]
    def _print_Root(self, expression: Root, power: int = 1) -> str:
        radicand, index = expression.args
        if power / index == sympy.S.Half:
            return f"sqrt({self.doprint(radicand)})"
        return f"{self.parenthesize(radicand, PRECEDENCE['Pow'])}^({power / index})"

    def _print_Pow(self, expression: Expr, rational: bool = False) -> str:
        if isinstance(expression.base, Root):
            return self._print_Root(*expression.args)
        return str(super()._print_Pow(expression, rational))


def spell(expression: Expr) -> str:
    """Return an expression as text that the grammar reads back."""
    return str(_Printer().doprint(expression)).replace("**", "^")


def root(radicand: Expr, index: int) -> Expr:
    """Return the positive root of a positive number."""
    algebraic, rest = sympy.factor_terms(radicand).as_independent(PI, E, as_Add=False)
    if not all(f.as_base_exp()[0] in (1, PI, E) for f in sympy.Mul.make_args(rest)):
        raise ValueError(
            "A root of a sum that holds pi or e cannot be treated exactly. "
            "Take roots of algebraic numbers, or of their products with pi or e."
        )
    inner = [r.args[0] for r in algebraic.atoms(Root)]
    if any(x.has(Root) for x in inner):  # SymPy can take minutes over these
        raise ValueError("Roots may be nested only two deep. Use a simpler number.")
    return (1 if algebraic == 1 else Root(algebraic, index)) * sympy.root(rest, index)


def coordinates(expressions: Sequence[Expr]) -> list[list[flint.fmpq]]:
    """Return rational vectors with the same linear relations as the expressions."""
    field = _field(_roots(expressions))
    quotients = [field.quotient(expression) for expression in expressions]
    common = _ONE
    for _, below in quotients:
        common *= below / common.gcd(below)
    terms = [
        field.reduce(above * (common / below)).to_dict() for above, below in quotients
    ]
    monomials = sorted(set().union(*terms))
    return [[term.get(m, flint.fmpq(0)) for m in monomials] for term in terms]


def _roots(expressions: Sequence[Expr]) -> tuple[tuple[Expr, int], ...]:
    """Return each radicand with the index of the finest root taken of it."""
    indices: dict[Expr, int] = {}
    for atom in set().union(*(e.atoms(Root, sympy.Pow) for e in expressions)):
        base, exponent = _as_power(atom)
        if exponent.q > 1:
            indices[base] = math.lcm(indices.get(base, 1), exponent.q)
    return tuple(sorted(indices.items(), key=str))


def _as_power(expression: Expr) -> tuple[Expr, Expr]:
    if isinstance(expression, Root):
        return expression.args[0], 1 / expression.args[1]
    return expression.args if expression.is_Pow else (expression, sympy.S.One)


class _Field:
    """The numbers that can be made from some roots, pi and e."""

    def __init__(self, roots: tuple[tuple[Expr, int], ...]) -> None:
        self.indices = {PI: 1, E: 1, **dict(roots)}
        self.generators = dict(zip((PI, E), _RING.gens()[1:], strict=True))
        self.minimal = _RING.gen(0)
        algebraic = [(base, index) for base, index in roots if base not in (PI, E)]
        nested = any(base.has(Root) for base, _ in algebraic)
        within_limit(
            math.prod(index for _, index in roots),
            MAX_NESTED_DEGREE if nested else MAX_DEGREE,
            "The product of the indices of the roots",
            "Use fewer or lower roots.",
        )
        if algebraic:
            minimal, _, images = sympy.primitive_element(
                [Root(*pair).replace(Root, sympy.root) for pair in algebraic],
                ex=True,
                polys=True,
            )
            self.minimal = _in_theta(minimal.all_coeffs())
            for (base, _), image in zip(algebraic, images, strict=True):
                self.generators[base] = _in_theta(image)

    def reduce(self, polynomial: _Polynomial) -> _Polynomial:
        return polynomial % self.minimal

    def quotient(self, expression: Expr) -> _Quotient:
        if expression.is_Rational:
            return _in_theta([expression]), _ONE
        if expression.is_Add or expression.is_Mul:
            above, below = self.quotient(expression.args[0])
            for a, b in map(self.quotient, expression.args[1:]):
                above = above * b + a * below if expression.is_Add else above * a
                above, below = self._lowest_terms(above, below * b)
            return above, below
        base, exponent = _as_power(expression)
        if base in self.generators:
            above, below = self.generators[base], _ONE
            exponent *= self.indices[base]
        else:
            above, below = self.quotient(base)
        if exponent < 0:
            above, below = below, above
        power = abs(int(exponent))
        return self._power(above, power), self._power(below, power)

    def _power(self, polynomial: _Polynomial, exponent: int) -> _Polynomial:
        if exponent < 2:
            return polynomial**exponent
        half = self._power(polynomial, exponent // 2)
        return self.reduce(half * half * polynomial ** (exponent % 2))

    def _lowest_terms(self, above: _Polynomial, below: _Polynomial) -> _Quotient:
        common = above.gcd(below)
        return self.reduce(above / common), self.reduce(below / common)


_field = lru_cache(maxsize=128)(_Field)


def _in_theta(coefficients: Sequence[Any]) -> _Polynomial:
    """Return the polynomial in theta with these coefficients, highest first."""
    polynomial = _RING.constant(0)
    for c in coefficients:
        constant = flint.fmpq(int(c.numerator), int(c.denominator))
        polynomial = polynomial * _RING.gen(0) + constant
    return polynomial
