"""Numbers from text, by a fixed grammar. Nothing is ever evaluated as Python.

    sum     = product (("+" | "-") product)*
    product = signed (("*" | "/") signed)*
    signed  = ("+" | "-") signed | atom ["^" signed]
    atom    = decimal | "pi" | "e" | "golden" | "sqrt" atom | "(" sum ")"

A continued fraction, "[1; 2, 1, 6]", may stand alone.
"""

import math
import re
from fractions import Fraction

from .checks import within_limit
from .continued_fractions import from_continued_fraction
from .fields import PI, E, Expr, Root, root
from .reals import Number, exact, expression_of

MAX_CHARACTERS = 200
MAX_BITS = 4096

_DECIMAL = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:e[+-]?[0-9]+)?"
_CONTINUED = r"\[\s*[0-9]+\s*(;\s*[0-9]+\s*(,\s*[0-9]+\s*)*)?\]"
_SPELLINGS = {
    "**": "^",
    "\N{MINUS SIGN}": "-",
    "\N{SQUARE ROOT}": " sqrt ",
    "\N{GREEK SMALL LETTER PI}": " pi ",
    "\N{GREEK SMALL LETTER PHI}": " golden ",
    "phi": "golden",
    ",": ".",
}
_CONSTANTS = {"pi": PI, "e": E, "golden": (1 + Root(5, 2)) / 2}
_SMALLER = "Use a number with fewer digits or a smaller exponent."


def read_number(text: str) -> Number:
    """Return the number that the text spells."""
    text = text.strip().lower()
    within_limit(len(text), MAX_CHARACTERS, "Its length", "Use a shorter form.")
    if re.fullmatch(_CONTINUED, text):
        return from_continued_fraction([int(a) for a in re.findall("[0-9]+", text)])
    for spelling, standard in _SPELLINGS.items():
        text = text.replace(spelling, standard)
    parser = _Parser(re.findall(rf"{_DECIMAL}|[a-z]+|\S", text))
    try:
        number = parser.sum()
    except ZeroDivisionError:
        raise ValueError("It divides by zero.") from None
    parser.expect("")
    within_limit(size(number), MAX_BITS, "Its size in bits", _SMALLER)
    return number


def size(number: Number) -> int:
    """Return a rough bound on the bits that a number takes when multiplied out."""
    return _size(expression_of(number))


def _size(expression: Expr) -> int:
    if expression.is_Rational:
        return int(max(abs(expression.p), expression.q).bit_length())
    if isinstance(expression, Root):
        return _size(expression.args[0])
    if expression.is_Pow:
        return _size(expression.base) * math.ceil(abs(float(expression.exp)))
    return sum(map(_size, expression.args)) if expression.args else 64


def _power(base: Number, exponent: Number) -> Number:
    if not isinstance(exponent, Fraction):
        raise ValueError("An exponent must be rational, as in 2^(1/5).")
    bits = size(base) * max(abs(exponent.numerator), exponent.denominator)
    within_limit(bits, MAX_BITS, "Its size in bits", _SMALLER)
    if exponent.denominator > 1 and base < 0:
        raise ValueError("It takes a root of a negative number.")
    if exponent.denominator > 1 and base != 0:
        base = exact(root(expression_of(base), exponent.denominator))
    return base**exponent.numerator


class _Parser:
    """One method for each rule of the grammar."""

    def __init__(self, tokens: list[str]) -> None:
        self.tokens = ["", *reversed(tokens)]

    def accept(self, *wanted: str) -> str | None:
        return self.tokens.pop() if self.tokens[-1] in wanted else None

    def expect(self, wanted: str) -> None:
        if self.accept(wanted) is None:
            raise self.unexpected()

    def unexpected(self) -> ValueError:
        token = self.tokens[-1]
        fault = f"{token!r} is not expected there" if token else "It ends too soon"
        return ValueError(
            f'{fault}. Write a number such as 1.35, "27/20", "[1; 2, 1, 6]", '
            '"sqrt(2)", "golden", "2^(1/5)" or "pi/3".'
        )

    def sum(self) -> Number:
        value = self.product()
        while sign := self.accept("+", "-"):
            value = value + self.product() if sign == "+" else value - self.product()
        return value

    def product(self) -> Number:
        value = self.signed()
        while sign := self.accept("*", "/"):
            value = value * self.signed() if sign == "*" else value / self.signed()
        return value

    def signed(self) -> Number:
        if sign := self.accept("+", "-"):
            return self.signed() if sign == "+" else -self.signed()
        base = self.atom()
        return _power(base, self.signed()) if self.accept("^") else base

    def atom(self) -> Number:
        if name := self.accept(*_CONSTANTS):
            return exact(_CONSTANTS[name])
        if self.accept("sqrt"):
            return _power(self.atom(), Fraction(1, 2))
        if self.accept("("):
            within_limit(self.tokens.count("("), 40, "The count of brackets", _SMALLER)
            value = self.sum()
            self.expect(")")
            return value
        if not re.fullmatch(_DECIMAL, self.tokens[-1]):
            raise self.unexpected()
        digits, _, exponent = self.tokens.pop().partition("e")
        return Fraction(digits) * _power(Fraction(10), Fraction(exponent or 0))
