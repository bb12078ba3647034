"""Choose between the flat list of stripes and the seams, and drive the list."""

from collections.abc import Iterator

import numpy as np

from . import composing
from .blending import SPAN, inks_of, marks_of
from .layout import Layout
from .long_runs import measure_long
from .progress import Report
from .stripes import BLOCK, Measures, Stripes, shuffle_stripes
from .words import Array

SHORT_RUN = 8192  # iterations x pieces up to which the list is always used
SHORT_LIST = 256  # stripes past which a longer run follows the seams instead
LEAP = 200  # iterations past which repeated squaring beats shuffling the list
CALL = 1 << 25  # about the most stripes to move between two chances to hear Ctrl-C


def is_short(layout: Layout, n: int) -> bool:
    """Return whether a run is brief enough for one call, whatever its order."""
    stripes = len(layout.colors) + n * len(layout.order)
    return stripes <= SHORT_RUN and not layout.words.dtype.hasobject


def measure(layout: Layout, keep: Array, mix_norm: bool, report: Report) -> Measures:
    """Return the measures of one run at the iterations to keep."""
    last = int(keep[-1])
    stay = mix_norm or is_short(layout, last)
    # A list may yet stay short. But that pays only with narrow positions and no leaps.
    if stay or (layout.words.bits <= 64 and len(keep) > last):
        parts, done = [], 0.0
        for part, n in _follow_list(layout, keep, mix_norm, report):
            if not stay and part.interfaces[0, -1] > SHORT_LIST:
                report(-done)
                break
            parts.append(part[: 3 if mix_norm else 2])
            share = (n / max(last, 1)) ** (2 if stay else 1)
            report(share - done)
            done = share
        else:
            return Measures(*(np.hstack(rows)[0] for rows in zip(*parts, strict=True)))
    longest, interfaces = measure_long(layout, last, report)
    return Measures(longest[keep], interfaces[keep])


def measure_orders(
    layout: Layout, orders: Array, keep: Array, mix_norm: bool = False
) -> Measures:
    """Return the measures of many orders, one a row, in one call."""
    return _shuffle(layout, orders, _coloring(layout), 0, keep, mix_norm)[0]


def _coloring(layout: Layout) -> Stripes:
    return Stripes(layout.words.pack(layout.edges), np.array(layout.labels, np.int32))


def _follow_list(
    layout: Layout, keep: Array, mix_norm: bool, report: Report
) -> Iterator[tuple[Measures, int]]:
    """Yield the measures a stretch at a time, each with the iteration it reached."""
    words, orders = layout.words, np.array([layout.order])
    n, start, stripes = 0, 0, _coloring(layout)
    budget = CALL // (1000 if words.dtype.hasobject else 1)
    while start < len(keep):
        if keep[start] - n > LEAP:
            n = int(keep[start])
            back = composing.power(layout, -n, lambda share: report(0))
            edges, colors = composing.pull_back(composing.colors_of(layout), back)
            stripes = Stripes(edges, words.small(colors))
        # Stretches timed by the clock would change the last digits from run to run.
        size = len(stripes.colors) + LEAP * len(layout.order)
        steps = SPAN * (1 + min(n + LEAP, budget // size) // SPAN)
        stop = max(int(np.searchsorted(keep, n + steps, "right")), start + 1)
        part, stripes = _shuffle(layout, orders, stripes, n, keep[start:stop], mix_norm)
        n, start = int(keep[stop - 1]), stop
        yield part, n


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
