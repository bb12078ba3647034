"""Orders: the pieces, numbered from 1, from left to right after one shuffle."""

import math
import numbers
import re
from collections import Counter
from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from .._guards import limits
from .._guards.checks import quote, whole_number
from .containers import gathered
from .misreadings import warn_of_cycle

Order: TypeAlias = tuple[int, ...]
OrderLike: TypeAlias = str | int | np.integer[Any] | Sequence[int] | NDArray[Any]

FLIPPED = "A minus sign marks a flipped piece, and here none can flip."
_FORMS = 'Write it as "3142", "3 1 4 2" or [3, 1, 4, 2].'
_ROWS = ' For two rows, use from_two_rows("a b c", "c b a").'


def parse_order(order: OrderLike) -> Order:
    """Return an order as a tuple, from text, a whole number, a sequence or an array.

    A whole float, as a table of results gives back, counts as a whole number.

    >>> parse_order("3142") == parse_order(3142) == parse_order("[3, 1, 4, 2]")
    True
    """
    pieces = _read_pieces(order)
    if not pieces:
        raise ValueError(f"The order is empty. {_FORMS}")
    if min(pieces) < 0:
        raise ValueError(f"Cannot use the order {quote(order)}. {FLIPPED}")
    expected = range(1, len(pieces) + 1)
    if sorted(pieces) == list(expected):
        warn_of_cycle(order, pieces)
        return pieces
    if sorted(pieces) == list(range(len(pieces))):
        raise ValueError(
            f"The order {quote(order)} is numbered from 0, but pieces are numbered "
            f"from 1. Add 1 to each: {quote([piece + 1 for piece in pieces])}."
        )
    faults = [f"piece {min(set(expected) - set(pieces))} is missing"]
    commonest, times = Counter(pieces).most_common(1)[0]
    if times > 1:
        faults.insert(0, f"piece {quote(commonest)} is repeated")
    hint = _ROWS if 2 * len(set(pieces)) == len(pieces) > 3 else ""
    raise ValueError(
        f"In the order {quote(order)}, {' and '.join(faults)}. "
        f"List each of the pieces 1 to {len(pieces)} exactly once.{hint}"
    )


def _read_pieces(order: Any) -> Order:
    if isinstance(order, np.ndarray) and order.size <= limits.PIECES.most:
        order = order.tolist()
    if _is_integer(order):
        order = quote(whole_number(int(order), "An order"))
    if isinstance(order, str):
        return _read_text(order)
    if (listed := gathered(order)) is not None:
        limits.PIECES.check(len(listed))
        if all(map(_is_integer, listed)):
            return tuple(map(int, listed))
    raise TypeError(f"An order lists whole numbers, unlike {quote(order)}. {_FORMS}")


def _is_integer(value: object) -> bool:
    if isinstance(value, float | np.floating):  # which must be wide enough to be exact
        return float(value).is_integer() and bool(abs(np.spacing(value)) <= 1)
    return isinstance(value, numbers.Integral) and not isinstance(value, bool)


def _read_text(text: str) -> Order:
    inner = text.strip()
    if inner[:1] + inner[-1:] in ("[]", "()"):
        inner = inner[1:-1]
    words = [word.removesuffix(".0") for word in inner.replace(",", " ").split()]
    if len(words) == 1 and re.fullmatch("[0-9]{10,}", words[0]):
        raise ValueError(
            f"The order {quote(text)} is ambiguous: with 10 or more pieces, separate "
            'them by spaces or commas, as in "10 9 8 7 6 5 4 3 2 1".'
        )
    if not all(re.fullmatch("[0-9]{1,9}", word) for word in words):
        hint = " Cycles are not read." if re.search(r"\)\s*\(", text) else ""
        hint += f" {FLIPPED}" * bool(re.search(r"(?<![0-9])[-−][0-9]", inner))
        hint += _ROWS * bool(re.match("[A-Za-z]|.*/", inner))
        raise ValueError(f"Cannot read {quote(text)} as an order. {_FORMS}{hint}")
    return _read_pieces([int(w) for w in (words[0] if len(words) == 1 else words)])


def format_order(order: OrderLike) -> str:
    """Return an order as text, with spaces only if it has 10 or more pieces.

    >>> format_order([3, 1, 4, 2])
    '3142'
    """
    pieces = parse_order(order)
    return ("" if len(pieces) < 10 else " ").join(map(str, pieces))


def inverse_order(order: OrderLike) -> Order:
    """Return the order that undoes this one: the place to which each piece goes.

    >>> inverse_order("3142")
    (2, 4, 1, 3)
    """
    return tuple((np.argsort(parse_order(order)) + 1).tolist())


def is_irreducible(order: OrderLike) -> bool:
    """Return whether no first k < N pieces are only shuffled among themselves.

    >>> is_irreducible("31524"), is_irreducible("31254")
    (True, False)
    """
    highest = accumulate(parse_order(order)[:-1], max)
    return all(piece > k for k, piece in enumerate(highest, start=1))


def is_rotation(order: OrderLike) -> bool:
    """Return whether the order only shifts the pieces cyclically.

    >>> is_rotation("34512"), is_rotation("54312")
    (True, False)
    """
    pieces = parse_order(order)
    return all(right == left % len(pieces) + 1 for left, right in pairwise(pieces))


def count_irreducible(pieces: int) -> int:
    """Return the number of irreducible orders, without listing them.

    >>> count_irreducible(10)
    2829325
    """
    pieces = limits.COUNTED_PIECES.read(pieces, least=1)
    factorials = [math.factorial(k) for k in range(pieces + 1)]
    counts = [0]
    for n in range(1, pieces + 1):
        # A reducible order is an irreducible block of k pieces, then any order.
        reducible = sum(counts[k] * factorials[n - k] for k in range(1, n))
        counts.append(factorials[n] - reducible)
    return counts[pieces]


def all_orders(pieces: int) -> NDArray[np.int8]:
    """Return every order of so many pieces, one a row, in lexicographic order.

    >>> all_orders(3).tolist()
    [[1, 2, 3], [1, 3, 2], [2, 1, 3], [2, 3, 1], [3, 1, 2], [3, 2, 1]]
    """
    rows = np.ones((1, 1), np.int8)
    for n in range(2, limits.LISTED_PIECES.read(pieces, least=1) + 1):
        longer = np.empty((n, len(rows), n), np.int8)
        for first, block in enumerate(longer, start=1):
            block[:, 0] = first
            block[:, 1:] = rows + (rows >= first)
        rows = longer.reshape(-1, n)
    return rows


def irreducible_orders(pieces: int) -> NDArray[np.int8]:
    """Return every irreducible order, one a row, in lexicographic order.

    >>> irreducible_orders(3).tolist()
    [[2, 3, 1], [3, 1, 2], [3, 2, 1]]
    """
    rows = all_orders(pieces)
    highest = np.zeros(len(rows), np.int8)
    irreducible = np.ones(len(rows), np.bool_)
    for k in range(1, pieces):
        np.maximum(highest, rows[:, k - 1], out=highest)
        irreducible &= highest > k
    return rows[irreducible]


def parse_irreducible(order: OrderLike, subject: str) -> Order:
    """Return an irreducible order with at least one cut, as ``subject`` needs."""
    pieces = parse_order(order)
    if len(pieces) < 2:
        raise ValueError(f"{subject} needs at least 2 pieces, as in the order 21.")
    if not is_irreducible(pieces):
        raise ValueError(
            f"{subject} needs an irreducible order, and {quote(order)} is reducible. "
            "Split it into the blocks that it keeps apart, and treat each alone."
        )
    return pieces
