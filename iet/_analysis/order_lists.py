"""Read the orders of a sweep, and refuse too many before they fill memory."""

import math
from collections.abc import Callable, Iterable, Sized
from contextlib import suppress
from itertools import islice
from numbers import Integral
from typing import Any

import numpy as np

from .._engine.words import Array
from .._inputs.checks import quote
from .._inputs.orders import (
    OrderLike,
    all_orders,
    count_irreducible,
    format_order,
    irreducible_orders,
    listable,
    parse_order,
)

MAX_STREAMED = 40_000_000  # orders x pieces, from an iterator of unknown length


def read_orders(
    orders: str | Iterable[OrderLike], pieces: int, check: Callable[[int], None]
) -> Array:
    """Return the orders, one a row, sorted. ``check`` may refuse their number."""
    forms = f'Give orders as "irreducible", "all" or a list, not {quote(orders)}.'
    if isinstance(orders, str):
        if orders not in ("all", "irreducible"):
            raise ValueError(forms)
        every = orders == "all"
        check((math.factorial if every else count_irreducible)(listable(pieces)))
        return (all_orders if every else irreducible_orders)(pieces)
    if not isinstance(orders, Iterable):
        raise TypeError(forms)
    check(len(orders) if isinstance(orders, Sized) else 0)
    waiting, chunks, count = iter(orders), [], 0
    while chunk := list(islice(waiting, 100_000 // pieces + 1)):
        check(count := count + len(chunk))
        if count * pieces > MAX_STREAMED and not isinstance(orders, Sized):
            raise ValueError(
                f"The iterator gives more than {MAX_STREAMED // pieces:,} orders, the "
                f"limit for {pieces} pieces. Sweep a sample, or a part at a time."
            )
        chunks.append(_packed(chunk, pieces))
    if not chunks:
        raise ValueError("The list of orders is empty. Give at least one.")
    rows = np.vstack([_parsed(chunk, pieces, forms) for chunk in chunks])
    return np.asarray(rows[np.lexsort(rows.T[::-1])])


def _kind(pieces: int) -> Any:
    return np.int8 if pieces < 100 else np.int32


def _packed(chunk: list[Any], pieces: int) -> Any:
    """Return rows of numbers as a small array at once; anything else waits its turn."""
    if set(map(type, chunk)) <= {tuple, list, np.ndarray}:
        with suppress(ValueError):  # rows of different lengths
            rows = np.array(chunk)
            whole = rows.dtype.kind in "iu" and rows.shape[1:] == (pieces,)
            if whole and np.all(np.sort(rows) == np.arange(1, pieces + 1)):
                return rows.astype(_kind(pieces))
        return _parsed(chunk, pieces, "")  # which names the fault
    return chunk


def _parsed(chunk: Any, pieces: int, forms: str) -> Array:
    if isinstance(chunk, np.ndarray):
        return chunk
    if any(isinstance(order, Integral) and 1 < int(order) < 10 for order in chunk):
        raise ValueError(f"{forms} Put a single order in a list of its own.")
    orders = list(map(parse_order, chunk))
    for order in orders:
        if len(order) != pieces:
            raise ValueError(
                f"The order {format_order(order)} has {len(order)} pieces, "
                f"but the sweep is of {pieces}. Give orders of one size."
            )
    return np.array(orders, _kind(pieces))
