"""Orders as two rows of labels, the notation of Sage and surface-dynamics."""

import re
import string
from collections.abc import Iterable
from numbers import Integral
from typing import Any

from .checks import quote
from .containers import listed
from .orders import Order, OrderLike, parse_order


def from_two_rows(
    top: str | Iterable[object], bottom: str | Iterable[object] | None = None
) -> Order:
    """Return the order that two rows of labels describe.

    In Sage and surface-dynamics, the top row names the pieces from left to right
    before a shuffle, and the bottom row after it. Number the top row 1 to N, and the
    bottom row is our order as it stands. (Texts that list the *place to which each
    piece goes* give its :func:`inverse_order`.) Our lengths follow the top row. Theirs
    follow the permutation's alphabet, which may differ, and are not scaled to add to 1.

    The rows may also come as a pair, or as one text, on two lines or with a slash.

    >>> from_two_rows("a b c d", "c a d b"), from_two_rows("CAB / ABC")
    ((3, 1, 4, 2), (2, 3, 1))
    """
    rows: Any = [top, bottom]
    if bottom is None:
        paired = isinstance(top, list | tuple) or hasattr(top, "__array__")
        rows = top if paired else re.split("[/\n]", str(top).strip())
    if len(rows) != 2:
        raise ValueError('Give two rows, as in from_two_rows("a b c", "c b a").')
    before, after = map(_labels, rows)
    if any(label.startswith("-") for label in before):
        raise ValueError("A minus sign marks a flipped piece, and here none can flip.")
    places = {label: place for place, label in enumerate(before, start=1)}
    if len(places) < len(before) or sorted(before) != sorted(after):
        raise ValueError(
            "Each label must occur once in each row, "
            f"unlike in {quote(before)} and {quote(after)}."
        )
    return parse_order([places[label] for label in after])


def to_two_rows(
    order: OrderLike, labels: str | Iterable[object] | None = None
) -> tuple[str, str]:
    """Return the top and bottom rows of an order, as :func:`from_two_rows` reads them.

    In surface-dynamics, pass them to its ``iet.Permutation``. The labels are a, b, c
    and so on, or numbers if there are more than 26 pieces.

    >>> to_two_rows("3142")
    ('a b c d', 'c a d b')
    """
    pieces = parse_order(order)
    if labels is None:
        labels = (
            sorted(pieces)
            if len(pieces) > 26
            else string.ascii_lowercase[: len(pieces)]
        )
    top = _labels(labels)
    words = " ".join(top).replace(",", " ").split()
    if words != top or not len(top) == len(set(top)) == len(pieces):
        raise ValueError(
            f"Give {len(pieces)} different labels, each one word, unlike {quote(top)}."
        )
    return " ".join(top), " ".join(top[piece - 1] for piece in pieces)


def _labels(row: str | Iterable[object]) -> list[str]:
    if not isinstance(row, str | Integral):
        return [str(label) for label in listed(row, "a row", '["a", "b", "c"]')]
    words = str(row).replace(",", " ").split()
    return list(words[0]) if len(words) == 1 else words
