"""The rule that turns a float into the fraction its author meant."""

import math
from fractions import Fraction
from typing import Any

import numpy as np

TOLERANCE = Fraction(1, 10**12)


def intended(value: float | np.floating[Any], strict: bool = False) -> Fraction:
    """Return the decimal or fraction with the fewest digits that is close to a float.

    Close means within one part in 10^12, which forgives the error that ``np.arange``
    piles up, or within four rounding errors of a narrower type such as float32.
    ``strict`` forgives one rounding only.

    >>> intended(4 / 3), intended(1.1 + 0.1)
    (Fraction(4, 3), Fraction(6, 5))
    """
    if not math.isfinite(value):
        raise ValueError(f"{value} is not a finite number.")
    centre = Fraction(*value.as_integer_ratio())
    if centre.denominator == 1:
        return Fraction(str(value))
    if centre < 0:
        return -intended(-value, strict)
    rounding = Fraction(float(np.finfo(type(value)).eps)) / 2
    slack = centre * (rounding if strict else max(TOLERANCE, 4 * rounding))
    fraction = _simplest_between(centre - slack, centre + slack)
    for digits in range(len(f"{fraction.numerator}{fraction.denominator}")):
        decimal = Fraction(f"{float(value):.{digits}e}")
        if abs(decimal - centre) <= slack:
            return decimal
    return fraction


def _simplest_between(low: Fraction, high: Fraction) -> Fraction:
    if math.ceil(low) <= high:
        return Fraction(math.ceil(low))
    whole = math.floor(low)
    return whole + 1 / _simplest_between(1 / (high - whole), 1 / (low - whole))
