"""Drive the long-run kernels: make room for them, and run them in bursts."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from .layout import Layout
from .progress import Report, bursts
from .seams import Diary, Ends, Records, Setting, count_seams, measure_seams
from .tournament import tournament
from .words import Array


def interface_counts(layout: Layout, n: int, report: Report) -> Iterator[Array]:
    """Yield C after 0 to n iterations, a burst at a time, in constant memory."""
    (setting, ends), counts = _start(layout), np.array([len(layout.colors) - 1])
    yield counts
    for start, stop in bursts(n, report):
        count, counts = int(counts[-1]), np.empty(stop - start, np.int64)
        count_seams(setting, ends, count, counts)
        yield counts


def measure_long(layout: Layout, n: int, report: Report) -> tuple[Array, Array]:
    """Return the longest stripe, in cells, and C, after 0 to n iterations."""
    words, (setting, ends) = layout.words, _start(layout)
    numbers = len(layout.colors) + (n + 1) * max(len(layout.order) - 1, 1)
    visible, stripes = np.zeros(numbers, np.bool_), np.zeros(numbers, np.int32)
    diary = Diary(words.zeros((2, numbers)), visible, stripes, page=n + 1)
    # Any step may set a record, but few do, and rows never written take no memory.
    size = (n + 1, len(ends.origins))
    rows = np.zeros((2, size[1]), np.int64)
    records = Records(words.zeros(size), np.zeros(size, np.int32), *rows)
    records.distances[0] = words.pack(layout.lengths).repeat(2)
    tree = tournament(layout, numbers)
    longest, interfaces = words.zeros(n + 1), np.empty(n + 1, np.int64)
    longest[0], interfaces[0] = tree[0], len(layout.colors) - 1
    for span in bursts(n, report):
        measure_seams(setting, ends, records, diary, tree, (longest, interfaces), span)
    return longest, interfaces


def _start(layout: Layout) -> tuple[Setting, Ends]:
    pack, order = layout.words.pack, np.array(layout.order)
    coloring = (pack(layout.edges), np.array(layout.colors, np.int32))
    cells = pack(x for left, right in pairwise(layout.cuts) for x in (left, right - 1))
    colors, stripes = np.zeros((2, len(cells)), np.int32)
    return (
        Setting(pack(layout.seams), order, pack(layout.shifts), *coloring, pack([1])),
        Ends(cells, colors, layout.words.zeros(len(cells)), stripes),
    )
