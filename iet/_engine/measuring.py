"""Size up a run, choose the list of stripes, leaps or the seams, and drive the list."""

import math
from collections import deque
from collections.abc import Iterator
from typing import Any

import numpy as np

from .._guards import limits
from . import composing
from .blending import SPAN, inks_of, marks_of
from .lanes import aligned
from .layout import Layout
from .long_runs import interface_counts, measure_long
from .progress import Report
from .stripes import BLOCK, Measures, Stripes, shuffle_stripes
from .words import Array

SHORT_RUN = 8192  # iterations x pieces, at 64 bits, up to which the list is always used
SHORT_LIST = 800  # stripes, at 32 bits, past which the seams are quicker
LEAP = 200  # iterations past which repeated squaring beats shuffling the list
CALL = 1 << 25  # about the most stripes to move between two chances to hear Ctrl-C


def is_short(layout: Layout, n: int) -> bool:
    """Return whether a run is brief enough for one call, whatever its order."""
    stripes, words = len(layout.colors) + n * len(layout.order), layout.words
    return stripes * max(words.bits / 64, 1) <= SHORT_RUN and not words.dtype.hasobject


def measure(layout: Layout, keep: Array, mix_norm: bool, report: Report) -> Measures:
    """Return the measures of one run: from the list while that is the quicker way."""
    last, bits = int(keep[-1]), layout.words.bits
    work, most = last * len(layout.order), math.inf
    if mix_norm and work <= limits.HISTORY.at(bits):
        check_blending(layout, keep, report)
    elif not is_short(layout, last):
        most = max(SHORT_LIST * (32 / bits) ** 2, last / len(keep))
        most = min(most, most_parts(layout))
    parts, done = [], 0.0
    for part, n in _follow_list(layout, keep, mix_norm, report, most):
        parts.append(part[: 3 if mix_norm else 2])
        share = (n / max(last, 1)) ** (2 if most == math.inf else 1)
        report(share - done)
        done = share
        if n == last:
            return Measures(*(np.hstack(rows)[0] for rows in zip(*parts, strict=True)))
    limits.HISTORY.check(work, bits)
    report(-done)
    longest, interfaces = measure_long(layout, last, report)
    return Measures(longest[keep], interfaces[keep])


def count_interfaces(layout: Layout, n: int, report: Report) -> int:
    """Return C_n: by a leap if the parts stay few, or else by following the ends."""
    most = SHORT_RUN if n <= limits.COUNTED.most else most_parts(layout)
    if n > LEAP * SHORT_LIST and (stripes := _leap(layout, n, report, most)):
        return len(stripes.colors) - 1
    limits.COUNTED.check(n)
    return int(deque(interface_counts(layout, n, report), maxlen=1)[0][-1])


def measure_orders(
    layout: Layout,
    orders: Array,
    keep: Array,
    mix_norm: bool = False,
    cuts: Array | None = None,
) -> Measures:
    """Return the measures of many orders, one a row, in one call.

    ``cuts`` gives each order a row of its own, walls included, in the layout's words.
    """
    return _shuffle(layout, orders, _coloring(layout), 0, keep, mix_norm, cuts)[0]


def _stripes(layout: Layout, edges: Array, labels: Any) -> Stripes:
    return Stripes(edges, np.array(labels, np.min_scalar_type(len(layout.palette))))


def _coloring(layout: Layout) -> Stripes:
    return _stripes(layout, layout.words.pack(layout.edges), layout.labels)


def _leap(layout: Layout, n: int, report: Report, most: float) -> Stripes | None:
    once = composing.shifts_of(layout.inverse())
    if not (back := composing.power(once, n, lambda share: report(0), most)):
        return None
    edges, colors = composing.pull_back(composing.colors_of(layout), back)
    return _stripes(layout, edges, layout.words.small(colors))


def _follow_list(
    layout: Layout, keep: Array, mix_norm: bool, report: Report, most: float
) -> Iterator[tuple[Measures, int]]:
    """Yield each stretch's measures and its last n, until the list passes ``most``."""
    words, orders = layout.words, np.array([layout.order])
    n, start, stripes = 0, 0, _coloring(layout)
    budget = CALL // (1000 if words.dtype.hasobject else 1)
    while len(stripes.colors) <= most:
        if keep[start] - n > LEAP:
            if not (landed := _leap(layout, n := int(keep[start]), report, most)):
                return
            stripes = landed
        # Stretches timed by the clock would change the last digits from run to run.
        size = len(stripes.colors) + LEAP * len(layout.order)
        steps = SPAN * (1 + min(n + LEAP, budget // size) // SPAN)
        stop = max(int(np.searchsorted(keep, n + steps, "right")), start + 1)
        part, stripes = _shuffle(layout, orders, stripes, n, keep[start:stop], mix_norm)
        n, start = int(keep[stop - 1]), stop
        yield part, n


def _shuffle(
    layout: Layout,
    orders: Array,
    start: Stripes,
    n: int,
    keep: Array,
    mix_norm: bool,
    cuts: Array | None = None,
) -> tuple[Measures, Stripes]:
    """Return the measures from the stripes at iteration n on, and the last stripes."""
    words, last, shape = layout.words, int(keep[-1]), (len(orders), len(keep))
    size = len(start.edges) + (last - n + 1) * len(layout.order) + BLOCK
    edges, colors = (aligned(2, size, x.dtype) for x in start)
    room = (edges, colors, np.zeros(2 * len(layout.cuts), np.int64))
    measures, blend = Measures(words.zeros(shape), np.empty(shape, np.int64)), None
    if mix_norm:
        inks = inks_of(layout, tracked=cuts is None and 3 * len(keep) > last - n)
        blend = (inks, marks_of(layout), np.empty(shape))
    cuts = words.pack(layout.cuts)[None] if cuts is None else cuts
    exchanges = (cuts, np.ascontiguousarray(orders, np.int64))
    count = shuffle_stripes(exchanges, start, (n, keep), room, measures, blend)
    end = Stripes(edges[last % 2, : count + 1], colors[last % 2, :count])
    return measures._replace(mix_norm=blend[2] if blend else None), end


def most_parts(layout: Layout) -> int:
    """Return the most parts that the segment may be in."""
    return limits.STRIPES.at(min(layout.words.bits, 640))


def check_states(layout: Layout, n: int) -> None:
    """Refuse a run in which some state has too many stripes."""
    if n * len(layout.order) > (most := most_parts(layout)):
        for counts in interface_counts(layout, n, lambda share: None):
            if counts.max() >= most:
                raise limits.STRIPES.refusal(None, most)


def check_blending(layout: Layout, keep: Array, report: Report) -> None:
    """Refuse a run whose mix-norms take too long. Counting stripes is far quicker."""
    most, last = limits.BLENDED.at(layout.words.bits), int(keep[-1])
    if len(keep) * (len(layout.colors) + last * len(layout.order)) <= most:
        return
    n = total = 0
    for counts in interface_counts(layout, last, lambda share: report(0)):
        kept = keep[slice(*np.searchsorted(keep, [n, n + len(counts)]))]
        sums = total + np.cumsum(counts[kept - n] + 1)
        n, total = n + len(counts), int(sums.max(initial=total))
        if total > most:
            k = np.argmax(sums > most)
            raise limits.BLENDED.refusal(sums[k], most, f", by n = {kept[k]:,}")
