"""Integers with which the browser treats an irrational ratio exactly."""

import re
from collections.abc import Iterable
from fractions import Fraction
from typing import Any

from ..._engine.lattice import make_lattice
from ..._inputs.checks import within_limit
from ..._inputs.ratios import parse_ratio

#: Irrational ratios that can be typed into any explorer, even without a kernel.
IRRATIONALS = ("golden", "sqrt(2)", "2^(1/5)", "pi/3", "e/2")

_PLAIN = re.compile(r"\d+(\.\d+)?(/\d+)?", re.ASCII)  # the browser reads these itself
_MAX_BITS = 2048  # longer integers would slow the page down


def lattices(ratios: Iterable[str], pieces: int, iterations: int) -> dict[str, Any]:
    """Return, by ratio, integers that compare exactly as 1, r, r^2, ... do.

    The certificate holds for every order, and for any fewer pieces or iterations.
    """
    table = {}
    for text in ratios:
        if _PLAIN.fullmatch(text):
            continue
        ratio = parse_ratio(text)
        lengths = make_lattice([ratio**i for i in range(pieces)], iterations).values
        within_limit(
            max(lengths).bit_length(),
            _MAX_BITS,
            "The number of bits that a live figure needs for this ratio",
            "Use a simpler ratio, or iet.Exchange directly.",
        )
        table["".join(text.split()).lower()] = {
            "value": float(min(ratio, Fraction(10**300))),
            "rational": isinstance(ratio, Fraction),
            "lengths": [str(length) for length in lengths],
        }
    return table
