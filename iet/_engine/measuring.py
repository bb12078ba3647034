"""Drive the short-run kernel, and hand a run to the long-run ones when it grows."""

import numpy as np

from . import composing
from .blending import SPAN, inks_of, marks_of
from .layout import Layout
from .long_runs import measure_long
from .progress import Report
from .stripes import BLOCK, Measures, Stripes, shuffle_stripes
from .words import Array

SHORT_LIST = 2048  # stripes past which following the seams beats a flat list
LEAP = 200  # iterations past which repeated squaring beats shuffling the list
CALL = 1 << 24  # about the most stripes to move between two chances to hear Ctrl-C


def measure(layout: Layout, n: int, report: Report) -> Measures:
    """Return the longest stripe and C after 0 to n iterations."""
    if not is_short(layout, n):
        return Measures(*measure_long(layout, n, report))
    rows = measure_orders(layout, np.array([layout.order]), np.arange(n + 1))
    return Measures(rows.longest[0], rows.interfaces[0])


def is_short(layout: Layout, n: int) -> bool:
    """Return whether a run is best made on a flat list of stripes."""
    stripes = len(layout.colors) + n * len(layout.order)
    return stripes <= SHORT_LIST and not layout.words.dtype.hasobject


def measure_orders(
    layout: Layout, orders: Array, keep: Array, mix_norm: bool = False
) -> Measures:
    """Return the measures of many orders, one a row, at the iterations to keep."""
    start = Stripes(layout.words.pack(layout.edges), np.array(layout.labels, np.int32))
    return _shuffle(layout, orders, start, 0, keep, mix_norm)[0]


def measure_blending(layout: Layout, keep: Array, report: Report) -> Measures:
    """Return all three measures at the iterations to keep, however long the run."""
    words, orders, parts = layout.words, np.array([layout.order]), []
    n, done, stripes = -LEAP - 1, 0, Stripes(np.empty(0), np.empty(0))
    while done < len(keep):
        if keep[done] - n > LEAP:
            n = int(keep[done])
            back = composing.power(layout, -n, lambda share: report(0))
            edges, colors = composing.pull_back(composing.colors_of(layout), back)
            stripes = Stripes(edges, words.small(colors))
        # Stops that depend on the clock would change the last digits from run to run.
        size = len(stripes.colors) + LEAP * len(layout.order)
        steps = SPAN * (
            1 + CALL // (SPAN * size * (1000 if words.dtype.hasobject else 1))
        )
        stop = max(int(np.searchsorted(keep, n + steps, "right")), done + 1)
        part, stripes = _shuffle(layout, orders, stripes, n, keep[done:stop], True)
        parts.append(part)
        report((stop**2 - done**2) / len(keep) ** 2)
        n, done = int(keep[stop - 1]), stop
    return Measures(*(np.hstack(rows)[0] for rows in zip(*parts, strict=True)))


def _shuffle(
    layout: Layout, orders: Array, start: Stripes, n: int, keep: Array, mix_norm: bool
) -> tuple[Measures, Stripes]:
    """Return the measures from the stripes at iteration n on, and the last stripes."""
    words, last, shape = layout.words, int(keep[-1]), (len(orders), len(keep))
    size = (2, len(start.edges) + (last - n + 1) * len(layout.order) + BLOCK)
    edges, colors = words.zeros(size), np.zeros(size, np.int32)
    room = (edges, colors, np.zeros(2 * len(layout.cuts), np.int64))
    measures, blend = Measures(words.zeros(shape), np.empty(shape, np.int64)), None
    if mix_norm:
        inks = inks_of(layout, tracked=3 * len(keep) > last - n)
        blend = (inks, marks_of(layout), np.empty(shape))
    exchanges = (words.pack(layout.cuts), np.ascontiguousarray(orders, np.int64))
    count = shuffle_stripes(exchanges, start, (n, keep), room, measures, blend)
    end = Stripes(edges[last % 2, : count + 1], colors[last % 2, :count])
    return measures._replace(mix_norm=blend[2] if blend else None), end
