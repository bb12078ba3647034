"""The short-run kernel: shuffle a flat list of stripes, at a cost of C_n a step.

Stripe s runs from ``edges[s]`` to ``edges[s + 1]``, and piece i, counted from 0, from
``cuts[i]`` to ``cuts[i + 1]``. ``edges`` and ``colors`` have two rows: the state after
n iterations is in row n % 2.
"""

from typing import Any

from .compiling import helper, kernel, unsigned
from .wide import integers
from .words import Array

# Stripes are copied in whole blocks, for the sake of vector instructions. What spills
# over is overwritten by the next piece, or lands in room left for it at the end.
BLOCK = 32


@helper
def _shuffle(
    cuts: Array,
    order: Array,
    edges: Array,
    colors: Array,
    count: int,
    found: Array,
    row: int,
) -> int:
    """Shuffle the stripes in one row into the other, and return their new count."""
    old_edges, new_edges = edges[row], edges[1 - row]
    old_colors, new_colors = colors[row], colors[1 - row]
    _locate_cuts(cuts, old_edges, count, found)
    placed, position = 0, cuts[0]
    for piece in order:
        first, last = found[piece], found[piece + 1]
        inside = last - first - int(old_edges[last] == cuts[piece + 1])
        # The seam is an interface unless the same color lies on both sides.
        joins = placed > 0 and new_colors[placed - 1] == old_colors[first]
        new_edges[placed], new_colors[placed] = position, old_colors[first]
        placed += 1 - int(joins)
        shift = position - cuts[piece]
        source, target = unsigned(first + 1), unsigned(placed)
        for s in range(_in_blocks(inside)):
            new_edges[target + s] = old_edges[source + s] + shift
            new_colors[target + s] = old_colors[source + s]
        placed += inside
        position = cuts[piece + 1] + shift
    new_edges[placed] = position
    return placed


@helper
def _in_blocks(count: int) -> Any:
    return unsigned((count + BLOCK - 1) & -BLOCK)


@helper
def _longest(edges: Array, count: int) -> Any:
    wall, longest = edges[count], edges[0]
    for s in range(BLOCK):
        edges[unsigned(count + s)] = wall
    for s in range(_in_blocks(count)):
        width = edges[s + unsigned(1)] - edges[s]
        longest = width if width > longest else longest
    return longest


@helper
def _locate_cuts(cuts: Array, edges: Array, count: int, found: Array) -> None:
    """Find the stripe under each cut, by bisections that run side by side."""
    found[:] = 0
    found[len(cuts) - 1] = count
    while count > 1:
        half = count >> 1
        for i in range(1, len(cuts) - 1):
            low = found[unsigned(i)]
            found[unsigned(i)] = low + half * (
                edges[unsigned(low + half)] <= cuts[unsigned(i)]
            )
        count -= half


@kernel
def shuffle_stripes(
    cuts: Array,
    orders: Array,
    start_edges: Array,
    start_colors: Array,
    edges: Array,
    colors: Array,
    found: Array,
    start: int,
    keep: Array,
    longest: Array,
    interfaces: Array,
) -> int:
    """Measure each order, from iteration ``start``, at the iterations in ``keep``.

    Return the last count of stripes, or 0 if they outgrew the room for them.
    """
    cuts, start_edges = integers(cuts), integers(start_edges)
    edges, longest = integers(edges), integers(longest)
    room = edges.shape[1] - len(cuts) - BLOCK
    count = len(start_colors)
    for o in range(len(orders)):
        n, count = start, len(start_colors)
        for s in range(count):
            edges[n % 2, s], colors[n % 2, s] = start_edges[s], start_colors[s]
        edges[n % 2, count] = start_edges[count]
        for column in range(len(keep)):
            while n < keep[column]:
                if count > room:
                    return 0
                count = _shuffle(cuts, orders[o], edges, colors, count, found, n % 2)
                n += 1
            longest[o, column] = _longest(edges[n % 2], count)
            interfaces[o, column] = count - 1
    return count
