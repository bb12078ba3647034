"""Drive the short-run kernel, and hand a run to the long-run ones when it grows."""

import numpy as np

from .layout import Layout
from .long_runs import measure_long
from .progress import Report, bursts
from .stripes import BLOCK, shuffle_stripes
from .words import Array

SHORT_LIST = 2048  # new stripes past which following the seams beats a flat list


def measure(layout: Layout, n: int, report: Report) -> tuple[Array, Array]:
    """Return the longest stripe, in cells, and C, after 0 to n iterations."""
    return _measure_short(layout, n, report) or measure_long(layout, n, report)


def measure_orders(layout: Layout, orders: Array, keep: Array) -> tuple[Array, Array]:
    """Return both measures for many orders, at the iterations to keep, in one call."""
    stripes = _StripeList(layout, int(keep[-1]) * len(layout.order))
    measures = stripes.advance(orders, keep)
    assert measures is not None  # the list has room for every cut
    return measures


class _StripeList:
    """The state that the short-run kernel works on."""

    def __init__(self, layout: Layout, new_stripes: int) -> None:
        self.words, self.n = layout.words, 0
        self.cuts = self.words.pack(layout.cuts)
        self.edges = self.words.pack(layout.edges)
        self.colors = np.array(layout.colors, np.int32)
        self.room = (2, len(self.edges) + new_stripes + len(self.cuts) + BLOCK)

    def advance(self, orders: Array, keep: Array) -> tuple[Array, Array] | None:
        edges, colors = self.words.zeros(self.room), np.zeros(self.room, np.int32)
        longest = self.words.zeros((len(orders), len(keep)))
        interfaces = np.empty(longest.shape, np.int64)
        found = np.empty(len(self.cuts), np.int64)
        state = (self.edges, self.colors, edges, colors, found, self.n)
        orders = np.ascontiguousarray(orders, np.int64)
        count = shuffle_stripes(self.cuts, orders, *state, keep, longest, interfaces)
        self.n = int(keep[-1])
        self.edges, self.colors = (
            edges[self.n % 2, : count + 1],
            colors[self.n % 2, :count],
        )
        return (longest, interfaces) if count else None


def _measure_short(
    layout: Layout, n: int, report: Report
) -> tuple[Array, Array] | None:
    stripes, orders = _StripeList(layout, SHORT_LIST), np.array([layout.order])
    longest, interfaces = layout.words.zeros(n + 1), np.empty(n + 1, np.int64)
    for start, stop in bursts(n + 1, report):
        measures = stripes.advance(orders, np.arange(start, stop))
        if measures is None:
            report(-start / (n + 1))
            return None
        longest[start:stop], interfaces[start:stop] = measures[0][0], measures[1][0]
    return longest, interfaces
