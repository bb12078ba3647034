"""Orders as two rows of labels, the notation of Sage and surface-dynamics."""

import re
import string
from collections.abc import Iterable

from . import limits
from .checks import quote
from .containers import gathered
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

    Both rows may also come as one text, on two lines or with a slash between them.

    >>> from_two_rows("a b c d", "c a d b"), from_two_rows("CAB / ABC")
    ((3, 1, 4, 2), (2, 3, 1))
    """
    rows = re.split("[/\n]", str(top).strip()) if bottom is None else [top, bottom]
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
    if not len(top) == len(set(top)) == len(pieces):
        raise ValueError(f"Give {len(pieces)} different labels, unlike {quote(top)}.")
    return " ".join(top), " ".join(top[piece - 1] for piece in pieces)


def _labels(row: str | Iterable[object]) -> list[str]:
    if not isinstance(row, str | int):
        if (labels := gathered(row)) is None:
            raise TypeError(
                f'Give a row in order, as "a b c" or a list, not {quote(row)}.'
            )
        limits.ENTRIES.check(len(labels))
        return [str(label) for label in labels]
    words = str(row).replace(",", " ").split()
    return list(words[0]) if len(words) == 1 else words
