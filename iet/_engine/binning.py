"""The segregation of a list of stripes among equal bins, in exact integers."""

import numpy as np

from .words import Array, Words


def segregation(edges: Array, colors: Array, words: Words, bins: int) -> float:
    """Return the summed variance of the colors' shares of a bin, over its most."""
    # In units of 1 / bins of a cell, each bin is as long as the segment was.
    cells = words.cells
    kind = np.int64 if cells * bins < 2**63 else object
    ends = np.array(words.unpack(edges), kind) * bins
    points = np.concatenate([ends, np.arange(1, bins).astype(kind) * cells])
    ranks = np.argsort(points, kind="stable")
    stripe, parts = np.cumsum(ranks < len(ends))[:-1] - 1, np.diff(points[ranks])
    color, place = colors[stripe], np.cumsum(ranks >= len(ends))[:-1]
    spread = _squares(parts, color.astype(np.int64) * bins + place)
    overall, whole = _squares(parts, color), (cells * bins) ** 2
    return (bins * spread - overall) / (whole - overall) if overall < whole else 0.0


def _squares(parts: Array, groups: Array) -> int:
    """Return the sum of the squares of the groups' totals."""
    names, group = np.unique(groups, return_inverse=True)
    totals = np.zeros(len(names), parts.dtype)
    np.add.at(totals, group, parts)
    return sum(total * total for total in totals.tolist())
