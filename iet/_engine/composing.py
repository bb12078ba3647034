"""Exchanges and colorings as step functions, and their compositions.

Repeated squaring reaches the n-th power in about log n compositions, so a state can
be had without passing through the ones before it: it is the coloring after T^-n.
"""

from typing import NamedTuple

import numpy as np

from .compiling import kernel, locate
from .layout import Layout
from .progress import Report
from .wide import integers
from .words import Array


class Steps(NamedTuple):
    """A function that takes ``values[i]``, a shift or a color, between two edges."""

    edges: Array
    values: Array


def shifts_of(layout: Layout) -> Steps:
    """Return the exchange as the shift that it gives each point."""
    return Steps(*map(layout.words.pack, (layout.cuts, layout.shifts)))


def colors_of(layout: Layout) -> Steps:
    """Return the coloring."""
    return Steps(*map(layout.words.pack, (layout.edges, layout.labels)))


def pull_back(steps: Steps, exchange: Steps, add: bool = False) -> Steps:
    """Return the value that each point meets after the exchange has moved it."""
    size = len(steps.values) + len(exchange.values)
    room = Steps(*(np.empty(size, steps.edges.dtype) for _ in range(2)))
    count = _pull_back(steps, exchange, add, room)
    return Steps(room.edges[: count + 1], room.values[:count])


def compose(second: Steps, first: Steps) -> Steps:
    """Return the exchange that does one and then the other."""
    return pull_back(second, first, add=True)


def power(once: Steps, n: int, report: Report, most: float) -> Steps | None:
    """Return the shifts of T^n, unless a power on the way has over ``most`` parts."""
    result = Steps(once.edges[[0, -1]], np.zeros(1, once.values.dtype))
    for k in reversed(range(n.bit_length())):
        result = compose(result, result)
        if n >> k & 1:
            result = compose(result, once)
        if len(result.values) > most:
            return None
        report(0.5 ** (k + 1))
    return result


@kernel
def _pull_back(steps: Steps, exchange: Steps, add: bool, room: Steps) -> int:
    """Write the steps under each piece's image, and return how many there are.

    With ``add``, the piece's shift is added to each. Equal neighbors are merged.
    """
    cuts, shifts = integers(exchange.edges), integers(exchange.values)
    edges, values = integers(steps.edges), integers(steps.values)
    new_edges, new_values = integers(room.edges), integers(room.values)
    count = 0
    for i in range(len(shifts)):
        x, shift = cuts[i], shifts[i]
        j = locate(edges, len(values), x + shift)
        while x < cuts[i + 1]:
            value = values[j] + shift if add else values[j]
            if count == 0 or value != new_values[count - 1]:
                new_edges[count], new_values[count] = x, value
                count += 1
            j += 1
            x = edges[j] - shift
    new_edges[count] = cuts[len(shifts)]
    return count
