"""The ways in which the paper's model can be read, each as something to run."""

from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

import iet

from .stripes import follow_stripes


class Measures(NamedTuple):
    """U_n and C_n, indexed by n. For a sweep there is one row an order."""

    unmixed: NDArray[np.float64]
    interfaces: NDArray[np.int64]


@dataclass(frozen=True)
class Reading:
    """A reading of the model. With no option set it is the book's, as `iet` has it."""

    name: str
    inverse: bool = False  # the order says where each piece goes
    ring: bool = False  # the two ends of the segment touch
    floats: bool = False  # lengths are rounded to doubles
    best_so_far: bool = False  # U_n stands for the least of U_0, ..., U_n
    last_only: bool = False  # “within n iterations” means at iteration n itself
    extra_shuffles: int = 0  # "iteration n" comes after n + extra_shuffles shuffles

    def mix(self, order: str, ratio: str, n: int) -> Measures:
        """Return the measures of one protocol up to iteration n."""
        rows = _run(self, (iet.parse_order(order),), ratio, n)
        return Measures(rows.unmixed[0], rows.interfaces[0])

    def sweep(
        self, pieces: int, ratio: str, n: int, orders: str = "irreducible"
    ) -> Measures:
        """Return the measures of "all" or the "irreducible" orders, in their order."""
        rows = (iet.all_orders if orders == "all" else iet.irreducible_orders)(pieces)
        return _run(self, tuple(map(tuple, rows.tolist())), ratio, n)


BOOK = Reading("the book's reading")
INVERSE = Reading("the inverse order", inverse=True)
RING = Reading("wrap-around", ring=True)
FLOATS = Reading("floating point", floats=True)
BY_N = Reading("“by n” for “at n”", best_so_far=True)
AT_N = Reading("“at n” for “by n”", last_only=True)
FROM_ONE = Reading("the start counted as n = 1", extra_shuffles=-1)
FROM_ZERO = Reading("the first shuffle counted as n = 0", extra_shuffles=1)

#: For claims about the long run, to which one interface or iteration is nothing.
OF_GROWTH = (INVERSE, FLOATS)
#: For claims about every n at once.
OF_THE_MAP = (INVERSE, RING, FLOATS)
#: For claims about when U first falls below a threshold.
OF_FIRST_PASSAGE = (*OF_THE_MAP, FROM_ONE, FROM_ZERO)
#: For claims about U at a stated n.
EVERY_READING = (*OF_FIRST_PASSAGE, BY_N)


@cache
def _run(
    reading: Reading, orders: tuple[tuple[int, ...], ...], ratio: str, n: int
) -> Measures:
    if reading.inverse:
        orders = tuple(map(iet.inverse_order, orders))
    shuffles = np.maximum(np.arange(n + 1) + reading.extra_shuffles, 0)
    simulate = _by_stripes if reading.ring or reading.floats else _exactly
    unmixed, interfaces = simulate(reading, orders, ratio, int(shuffles[-1]))
    if reading.best_so_far:
        unmixed = np.minimum.accumulate(unmixed, axis=1)
    return Measures(unmixed[:, shuffles], interfaces[:, shuffles])


def _exactly(_: Reading, orders: Any, ratio: str, n: int) -> Measures:
    swept = iet.sweep(len(orders[0]), ratio, n, orders)
    row = {tuple(order): k for k, order in enumerate(swept.orders.tolist())}
    rows = [row[order] for order in orders]
    return Measures(swept.unmixed[rows], swept.interfaces[rows])


def _by_stripes(reading: Reading, orders: Any, ratio: str, n: int) -> Measures:
    exchange = iet.Exchange(orders[0], ratio)
    # Whole numbers of cells are added and subtracted exactly, even as doubles.
    cells = 1 if reading.floats else exchange.cells
    if cells is None or cells > 2**53:
        raise ValueError(f"Wrap-around needs a simple fraction as ratio, not {ratio}.")
    lengths = np.array([float(length * cells) for length in exchange.lengths])
    longest, interfaces = follow_stripes(np.array(orders), lengths, n, reading.ring)
    return Measures(longest / cells, interfaces)
