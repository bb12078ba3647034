"""Choose a kernel, give it room, and run it: the longest stripe and C_n."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from .layout import Layout
from .progress import Report, bursts, interruptibly
from .seams import count_seams, follow_seams, measure_seams
from .stripes import BLOCK, shuffle_stripes
from .words import Array

SHORT_LIST = 2048  # new stripes past which following the seams beats a flat list
RARELY = (
    32  # a seam that is an interface no more often than this stays out of the table
)


def measure(layout: Layout, n: int, report: Report) -> tuple[Array, Array]:
    """Return the longest stripe, in cells, and C, after 0 to n iterations."""
    return _by_stripes(layout, n, report) or _by_seams(layout, n, report)


def measure_orders(layout: Layout, orders: Array, keep: Array) -> tuple[Array, Array]:
    """Return both measures for many orders, at the iterations to keep, in one call."""
    stripes = _StripeList(layout, int(keep[-1]) * len(layout.order))
    measures = stripes.advance(orders, keep)
    assert measures is not None  # the list has room for every cut
    return measures


def count_interfaces(layout: Layout, n: int, report: Report) -> int:
    """Return C_n alone, in memory that does not grow with n."""
    count = len(layout.colors) - 1
    for _, counts in _seam_counts(layout, n, report, weight=1.0):
        count = int(counts[-1])
    return count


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


def _by_stripes(layout: Layout, n: int, report: Report) -> tuple[Array, Array] | None:
    stripes, orders = _StripeList(layout, SHORT_LIST), np.array([layout.order])
    longest, interfaces = layout.words.zeros(n + 1), np.empty(n + 1, np.int64)
    for start, stop in bursts(n + 1, report):
        measures = stripes.advance(orders, np.arange(start, stop))
        if measures is None:
            report(-start / (n + 1))
            return None
        longest[start:stop], interfaces[start:stop] = measures[0][0], measures[1][0]
    return longest, interfaces


def _seam_counts(
    layout: Layout, n: int, report: Report, weight: float
) -> Iterator[tuple[Array, Array]]:
    """Yield, a burst at a time, which seams are interfaces, and C_n."""
    pack, pieces = layout.words.pack, len(layout.order)
    exchange = (pack(layout.seams), np.array(layout.order), pack(layout.shifts))
    coloring = (pack(layout.edges), np.array(layout.colors, np.int32))
    ends = pack(x for left, right in pairwise(layout.cuts) for x in (left, right - 1))
    end_colors, count = np.empty(len(ends), np.int32), len(layout.colors) - 1
    for start, stop in bursts(n, report, weight):
        visible = np.empty((stop - start, pieces - 1), np.bool_)
        counts = np.empty(stop - start, np.int64)
        count_seams(*exchange, *coloring, ends, end_colors, count, visible, counts)
        count = int(counts[-1])
        yield visible, counts


def _by_seams(layout: Layout, n: int, report: Report) -> tuple[Array, Array]:
    words, pieces = layout.words, len(layout.order)
    cuts, shifts = words.pack(layout.cuts), words.pack(layout.shifts)
    seams, counts = zip(*_seam_counts(layout, n, report, weight=0.2), strict=True)
    visible = np.concatenate([np.zeros((1, pieces - 1), np.bool_), *seams])
    interfaces = np.concatenate([[len(layout.colors) - 1], *counts])

    orbits, lives = words.zeros(visible.shape), np.full(pieces - 1, n)
    orbits[0] = words.pack(layout.seams[1:-1])
    for start, stop in bursts(n, report, weight=0.1):
        follow_seams(cuts, shifts, orbits, lives, start, stop)

    # A seam that is hardly ever an interface would fill the table with blanks.
    rare = np.array([np.count_nonzero(column) <= RARELY for column in visible.T])
    ages = np.where(rare, 0, lives)
    places, offsets, bounds = interruptibly(
        lambda: _table(layout, orbits, ages), report
    )
    del orbits
    loose = _loose_interfaces(layout, visible, np.flatnonzero(rare))

    tree = _tournament(layout, visible.size)
    longest = words.zeros(n + 1)
    longest[0] = tree[1]
    exchange = (cuts, np.array(layout.order), shifts)
    table = (visible.ravel(), lives, places, offsets)
    room = (words.zeros((2, pieces)), np.empty(pieces, np.int64), tree, longest)
    for start, stop in bursts(n, report, weight=0.7):
        measure_seams(*exchange, *table, *loose, bounds, *room, start, stop)
    return longest, interfaces


def _table(layout: Layout, orbits: Array, ages: Array) -> tuple[Array, Array, Array]:
    """Return the first ages[k] points of each orbit k, sorted, and each piece's span."""
    seams, walls = len(ages), len(layout.cuts)
    points = [orbits[:age, k] for k, age in enumerate(ages)]
    offsets = [k - seams * np.arange(age, dtype=np.int32) for k, age in enumerate(ages)]
    # The cuts are sorted along with the points, as blanks, to mark off the pieces.
    blank = -orbits.size
    places = np.concatenate([layout.words.pack(layout.cuts), *points])
    ranks = layout.words.ranking(places)
    offset = np.concatenate([np.full(walls, blank, np.int32), *offsets])[ranks]
    return places.take(ranks), offset, np.flatnonzero(offset == blank)


def _loose_interfaces(
    layout: Layout, visible: Array, rare: Array
) -> tuple[Array, Array, Array]:
    """Return the place, number and time of birth of the interfaces not in the table."""
    loose = [(x, visible.size + j, 0) for j, x in enumerate(layout.edges[1:-1])]
    for k in rare:
        births = np.flatnonzero(visible[:, k])
        loose += [(layout.seams[k + 1], n * visible.shape[1] + k, n) for n in births]
    places, numbers, times = zip(*loose, strict=True)
    return layout.words.pack(places), np.array(numbers), np.array(times)


def _tournament(layout: Layout, seam_stripes: int) -> Array:
    """Return the tree of maxima for the coloring; later stripes have length 0."""
    first, *rest = layout.widths
    leaves = seam_stripes + len(rest)
    winners: dict[int, int] = {}
    for stripe, width in [(0, first), *enumerate(rest, start=seam_stripes)]:
        node = leaves + stripe
        while node and winners.get(node, 0) < width:
            winners[node] = width
            node >>= 1
    tree = layout.words.zeros(2 * leaves)
    tree[list(winners)] = layout.words.pack(winners.values())
    return tree
