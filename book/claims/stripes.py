"""A plain simulation in doubles, for the two readings that `iet` does not offer."""

from typing import Any

import numba
import numpy as np
from numpy.typing import NDArray


def _follow(orders: Any, cuts: Any, n: int, ring: bool) -> Any:
    count, pieces = orders.shape
    longest = np.zeros((count, n + 1))
    interfaces = np.zeros((count, n + 1), np.int64)
    room = pieces * (n + 1) + 1
    for row in range(count):
        edges, new_edges = np.zeros(room), np.zeros(room)
        colors, new_colors = np.zeros(room, np.int64), np.zeros(room, np.int64)
        stripes = pieces
        for i in range(pieces):
            edges[i + 1], colors[i] = cuts[i + 1], i
        for step in range(n + 1):
            widest = 0.0
            for i in range(stripes):
                widest = max(widest, edges[i + 1] - edges[i])
            changes = stripes - 1
            if ring and colors[0] != colors[changes]:
                changes += 1
            elif ring and changes:
                widest = max(widest, edges[1] + edges[stripes] - edges[changes])
            longest[row, step], interfaces[row, step] = widest, changes
            if step == n:
                break
            laid = 0
            for piece in orders[row]:
                for i in range(stripes):
                    left = max(edges[i], cuts[piece - 1])
                    width = min(edges[i + 1], cuts[piece]) - left
                    if width > 0:
                        end = new_edges[laid] + width
                        if laid == 0 or new_colors[laid - 1] != colors[i]:
                            new_colors[laid] = colors[i]
                            laid += 1
                        new_edges[laid] = end
            edges, new_edges, colors, new_colors = new_edges, edges, new_colors, colors
            stripes = laid
    return longest, interfaces


_compiled = numba.njit(_follow)


def follow_stripes(
    orders: NDArray[np.int64], lengths: NDArray[np.float64], n: int, ring: bool
) -> tuple[NDArray[np.float64], NDArray[np.int64]]:
    """Return the longest stripe and the interfaces, for each order and each n.

    There is no tolerance: a sliver that rounding leaves is a stripe like any other.
    """
    longest, interfaces = _compiled(orders, np.append(0, lengths.cumsum()), n, ring)
    return longest, interfaces
