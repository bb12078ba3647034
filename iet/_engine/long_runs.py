"""Drive the long-run kernels: prepare their tables and run them in bursts."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from .layout import Layout
from .progress import Report, bursts, interruptibly
from .seams import count_seams, follow_seams, measure_seams
from .words import Array

RARELY = 32  # a seam that is an interface no more often stays out of the table
AHEAD = 8  # how many times the present n, and the longest stripe, a table allows for


class _Table(NamedTuple):
    """The places near the cuts that the orbits of the seams visit, in order."""

    lives: Array
    places: Array
    offsets: Array
    bounds: Array
    radius: Array


def interface_counts(layout: Layout, n: int, report: Report) -> Iterator[Array]:
    """Yield C after 0 to n iterations, a burst at a time."""
    yield np.array([len(layout.colors) - 1])
    yield from (counts for _, counts in _seam_counts(layout, n, report, weight=1.0))


def count_interfaces(layout: Layout, n: int, report: Report) -> int:
    """Return C_n alone, in memory that does not grow with n."""
    count = len(layout.colors) - 1
    for _, counts in _seam_counts(layout, n, report, weight=1.0):
        count = int(counts[-1])
    return count


def measure_long(layout: Layout, n: int, report: Report) -> tuple[Array, Array]:
    """Return the longest stripe, in cells, and C, after 0 to n iterations."""
    words, pieces = layout.words, len(layout.order)
    seams, counts = zip(*_seam_counts(layout, n, report, weight=0.2), strict=True)
    visible = np.concatenate([np.zeros((1, pieces - 1), np.bool_), *seams])
    interfaces = np.concatenate([[len(layout.colors) - 1], *counts])
    del seams, counts

    # A seam that is hardly ever an interface would fill the table with blanks.
    listed = np.array([np.count_nonzero(column) > RARELY for column in visible.T])
    loose = _loose_interfaces(layout, visible, np.flatnonzero(~listed))
    tree, longest = _tournament(layout, visible.size), words.zeros(n + 1)
    longest[0] = tree[1]
    exchange = (
        words.pack(layout.cuts),
        np.array(layout.order),
        words.pack(layout.shifts),
    )
    room = (words.zeros((2, pieces)), np.empty(pieces, np.int64), tree, longest)

    done = horizon = radius = 0
    for _, stop in bursts(n, report, weight=0.8):
        while done < stop:
            (stripe,) = words.unpack(tree[1:2])
            if done == horizon or stripe > radius:
                horizon = max(horizon, min(AHEAD * stop, n))
                radius = min(AHEAD * stripe, words.cells)
                table = _table(layout, listed, horizon, radius, report)
            span = (done, min(stop, horizon))
            done = measure_seams(
                *exchange, visible.ravel(), *table, *loose, *room, *span
            )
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


def _table(
    layout: Layout, listed: Array, horizon: int, radius: int, report: Report
) -> _Table:
    """Return the table that serves until the horizon, for stripes up to the radius."""
    words, seams = layout.words, len(listed)
    cuts, shifts, reach = map(words.pack, (layout.cuts, layout.shifts, [radius]))
    orbits = (listed, words.pack(layout.seams[1:-1]), np.full(seams, horizon))
    # The cuts are sorted along with the points, never visible, to mark off the pieces.
    blank = -seams * (horizon + 1)
    places, offsets = [cuts], [np.full(len(cuts), blank, np.int32)]
    for start, stop in bursts(horizon, lambda share: report(0)):
        size = (stop - start) * seams
        found = (words.zeros(size), np.empty(size, np.int32))
        count = follow_seams(cuts, shifts, reach, *orbits, *found, start, stop)
        places.append(found[0][:count].copy())
        offsets.append(found[1][:count].copy())

    def sort() -> _Table:
        points = np.concatenate(places)
        ranks = words.ranking(points)
        offset = np.concatenate(offsets)[ranks]
        bounds = np.flatnonzero(offset == blank)
        return _Table(orbits[2], points.take(ranks), offset, bounds, reach)

    return interruptibly(sort, report)


def _loose_interfaces(
    layout: Layout, visible: Array, rare: Array
) -> tuple[Array, Array, Array]:
    """Return the place, number and time of birth of the interfaces not in the table."""
    loose = [(x, visible.size + j, 0) for j, x in enumerate(layout.edges[1:-1])]
    for k in rare.tolist():
        births = np.flatnonzero(visible[:, k]).tolist()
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
