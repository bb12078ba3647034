"""The short-run kernel: shuffle a flat list of stripes, at a cost of C_n a step.

Stripe s runs from ``edges[s]`` to ``edges[s + 1]``, and piece i, counted from 0, from
``cuts[i]`` to ``cuts[i + 1]``. ``edges`` and ``colors`` have two rows: the state after
n iterations is in row n % 2.
"""

import math
from typing import Any, NamedTuple

from .blending import SPAN, Inks, Marks, energy, energy_change, mark_cuts, mark_seams
from .compiling import helper, kernel, unsigned
from .lanes import LANES, load, store
from .wide import integers
from .words import Array

# Stripes are copied in whole blocks, for the sake of vector instructions. What spills
# over is overwritten by the next piece, or lands in room left for it at the end.
BLOCK = 2 * LANES


class Stripes(NamedTuple):
    """A striped segment. As room to work in, each array has two rows."""

    edges: Array
    colors: Array


class Measures(NamedTuple):
    """The longest stripe in cells, C, and the mix-norm if it was asked for."""

    longest: Array
    interfaces: Array
    mix_norm: Array | None = None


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
    """Shuffle the stripes in one row into the other, and return their new count.

    ``found`` gives the stripe under each cut, and then gets the one under each seam.
    """
    old_edges, new_edges = edges[unsigned(row)], edges[unsigned(1 - row)]
    old_colors, new_colors = colors[unsigned(row)], colors[unsigned(1 - row)]
    placed, position, color = 0, cuts[0], -1
    for k, piece in enumerate(order):
        left, right = unsigned(piece), unsigned(piece + 1)
        first, last = found[left], found[right]
        last -= int(old_edges[unsigned(last)] == cuts[right])
        # The seam is an interface unless the same color lies on both sides.
        own = old_colors[unsigned(first)]
        new_edges[unsigned(placed)], new_colors[unsigned(placed)] = position, own
        placed += int(own != color)
        found[unsigned(len(cuts) + k)] = placed - 1
        shift, s, offset = position - cuts[left], first + 1, placed - first - 1
        while s <= last:
            for _ in range(BLOCK // LANES):
                store(new_edges, s + offset, load(old_edges, s) + shift)
                store(new_colors, s + offset, load(old_colors, s))
                s += LANES
        placed, color = placed + last - first, old_colors[unsigned(last)]
        position = cuts[right] + shift
    new_edges[unsigned(placed)] = position
    found[len(order)], found[unsigned(len(found) - 1)] = placed, placed - 1  # the wall
    return placed


@helper
def _longest(edges: Array, count: int) -> Any:
    wall, longest = edges[count], edges[0]
    for s in range(BLOCK):
        edges[unsigned(count + s)] = wall
    for s in range(unsigned((count + BLOCK - 1) & -BLOCK)):
        width = edges[s + unsigned(1)] - edges[s]
        longest = width if width > longest else longest
    return longest


@helper
def _locate_cuts(cuts: Array, edges: Array, count: int, found: Array) -> None:
    """Find the stripe under each cut, by bisections that run side by side."""
    found[: len(cuts)] = 0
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
    exchanges: tuple[Array, Array],
    start: Stripes,
    times: tuple[int, Array],
    room: tuple[Array, Array, Array],
    measures: Measures,
    blend: tuple[Inks, Marks, Array] | None,
) -> int:
    """Measure each order from ``start``, and return the last count of stripes.

    ``exchanges`` are the cuts and the orders, and ``times`` the n of the start and the
    iterations to keep. Without ``blend``, Numba leaves out all that the mix-norm needs.
    """
    cuts, edges = integers(exchanges[0]), integers(room[0])
    _, colors, found = room
    start_edges, longest = integers(start.edges), integers(measures.longest)
    count, level = 0, 0.0
    for o, order in enumerate(exchanges[1]):
        n, count = times[0], len(start.colors)
        for s in range(count):
            edges[n % 2, s], colors[n % 2, s] = start_edges[s], start.colors[s]
        edges[n % 2, count] = start_edges[count]
        if blend is not None:
            mark_seams(order, blend[1])
        for column, kept in enumerate(times[1]):
            while n < kept:
                row = n & 1
                if blend is not None and len(blend[0].slopes):
                    inks, marks, _ = blend
                    afresh = (n - times[0]) % SPAN == 0
                    if afresh:
                        level = energy(edges[row], colors[row], count, inks)
                    mark_cuts(
                        edges[row], colors[row], found, inks.slopes, marks, afresh
                    )
                    level += energy_change(order, marks)
                else:
                    _locate_cuts(cuts, edges[row], count, found)
                count = _shuffle(cuts, order, edges, colors, count, found, row)
                n += 1
            longest[o, column] = _longest(edges[n & 1], count)
            measures.interfaces[o, column] = count - 1
            if blend is not None:
                inks, _, norms = blend
                if n == times[0] or not len(inks.slopes):
                    level = energy(edges[n & 1], colors[n & 1], count, inks)
                norms[o, column] = math.sqrt(level / 2)
    return count
