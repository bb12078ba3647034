"""Read the orders of a sweep, and refuse too many before they fill memory."""

import math
from collections.abc import Iterable, Sized
from contextlib import suppress
from itertools import islice
from numbers import Integral
from typing import Any

import numpy as np

from .._engine.words import Array
from .._guards import limits
from .._guards.checks import quote
from .._inputs.orders import (
    OrderLike,
    all_orders,
    count_irreducible,
    format_order,
    irreducible_orders,
    parse_order,
)


def read_orders(orders: str | Iterable[OrderLike], pieces: int, kept: int) -> Array:
    """Return the orders, one a row, sorted. Each is to have ``kept`` results."""
    forms = f'Give orders as "irreducible", "all" or a list, not {quote(orders)}.'
    if isinstance(orders, str):
        if orders not in ("all", "irreducible"):
            raise ValueError(forms)
        every = orders == "all"
        limits.LISTED_PIECES.check(pieces)
        count = (math.factorial if every else count_irreducible)(pieces)
        limits.RESULTS.check(count * kept)
        return (all_orders if every else irreducible_orders)(pieces)
    if hasattr(orders, "__array__"):  # a DataFrame would give its column names
        orders = np.asarray(orders)
    if not isinstance(orders, Iterable):
        raise TypeError(forms)
    limits.RESULTS.check(len(orders) * kept if isinstance(orders, Sized) else 0)
    waiting, chunks, count = iter(orders), [], 0
    while chunk := list(islice(waiting, 100_000 // pieces + 1)):
        count += len(chunk)
        limits.RESULTS.check(count * kept)
        if count * pieces > (most := limits.STREAMED.most) and not isinstance(
            orders, Sized
        ):
            detail = f": the iterator gives more than {most // pieces:,} orders"
            raise limits.STREAMED.refusal(count * pieces, most, detail)
        chunks.append(_packed(chunk, pieces))
    if not chunks:
        raise ValueError("The list of orders is empty. Give at least one.")
    rows = np.vstack([_parsed(chunk, pieces, forms) for chunk in chunks])
    return np.asarray(rows[np.lexsort(rows.T[::-1])])


def _packed(chunk: list[Any], pieces: int) -> Any:
    """Return rows of numbers as a small array, quickly and as yet unchecked."""
    kinds = set(map(type, chunk))
    with suppress(TypeError, ValueError):  # then they wait as they are
        if kinds == {np.ndarray}:
            return np.array(chunk)
        if kinds <= {tuple, list} and set(map(len, chunk)) == {pieces}:
            raw = b"".join(map(bytes, chunk))
            return np.frombuffer(raw, np.uint8).reshape(-1, pieces)
    return chunk


def _parsed(chunk: Any, pieces: int, forms: str) -> Array:
    kind = np.int8 if pieces < 100 else np.int32
    if isinstance(chunk, np.ndarray):
        whole = chunk.dtype.kind in "iu" and chunk.shape[1:] == (pieces,)
        if whole and np.all(np.sort(chunk) == np.arange(1, pieces + 1)):
            return chunk.astype(kind)
        chunk = chunk.tolist()
    if any(isinstance(order, Integral) and 1 < int(order) < 10 for order in chunk):
        raise ValueError(f"{forms} Put a single order in a list of its own.")
    orders = list(map(parse_order, chunk))
    if odd := next((order for order in orders if len(order) != pieces), None):
        raise ValueError(
            f"The order {format_order(odd)} has {len(odd)} pieces, but you asked for "
            f"{pieces}. Give orders of one size."
        )
    return np.array(orders, kind)
