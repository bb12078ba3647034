"""The baseline: the cell array of the paper's Appendix A, compiled with Numba.

It has one byte a cell, copies whole pieces with vector instructions, swaps its two
arrays, takes both measures in one pass, and releases the GIL.
"""

from typing import Any

import numba
import numpy as np
from numpy.typing import NDArray

import iet


def mix(exchange: iet.Exchange, n: int) -> tuple[NDArray[Any], NDArray[Any]]:
    """Return U and C after 1 to n iterations."""
    cells = exchange.cells
    assert cells is not None
    lengths = np.array([round(float(x * cells)) for x in exchange.lengths])
    segment = np.repeat(np.arange(len(lengths), dtype=np.uint8), lengths)
    cuts = np.append(0, np.cumsum(lengths))
    longest, interfaces = _run(segment, cuts, np.array(exchange.order), n)
    return longest / cells, interfaces


@numba.njit(nogil=True)
def _run(segment: Any, cuts: Any, order: Any, n: int) -> Any:
    shuffled = np.empty_like(segment)
    longest, interfaces = np.empty(n, np.int64), np.empty(n, np.int64)
    for step in range(n):
        place = 0
        for piece in order:
            source, target = segment[cuts[piece - 1] : cuts[piece]], shuffled[place:]
            for i in range(len(source)):
                target[i] = source[i]
            place += len(source)
        segment, shuffled = shuffled, segment
        best = count = start = 0
        following = segment[1:]
        for i in range(len(following)):
            if following[i] != segment[i]:
                best = max(best, i + 1 - start)
                count, start = count + 1, i + 1
        longest[step], interfaces[step] = max(best, len(segment) - start), count
    return longest, interfaces
