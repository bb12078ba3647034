"""Exchanges and colorings as step functions, composed with NumPy.

Repeated squaring reaches the n-th power in about log n compositions, so a state can
be had without passing through the ones before it.
"""

from typing import NamedTuple

import numpy as np

from .layout import Layout
from .progress import Report
from .words import Array


class Steps(NamedTuple):
    """A function that takes ``values[i]`` from ``starts[i]`` on: a shift or a color."""

    starts: Array
    values: Array

    def at(self, x: Array) -> Array:
        """Return the values at some points."""
        return np.asarray(self.values[np.searchsorted(self.starts, x, "right") - 1])

    def widths(self, cells: int) -> Array:
        """Return the width of each step."""
        return np.diff(np.append(self.starts, np.array([cells], self.starts.dtype)))


def shifts_of(layout: Layout) -> Steps:
    """Return the exchange as the shift that it gives each point."""
    return _merged(
        _positions(layout, layout.cuts[:-1]), _positions(layout, layout.shifts)
    )


def colors_of(layout: Layout) -> Steps:
    """Return the coloring."""
    return Steps(_positions(layout, layout.edges[:-1]), np.array(layout.colors))


def inverse(exchange: Steps) -> Steps:
    """Return the exchange that undoes this one."""
    arrivals = exchange.starts + exchange.values
    ranks = np.argsort(arrivals)
    return Steps(arrivals[ranks], -exchange.values[ranks])


def compose(second: Steps, first: Steps) -> Steps:
    """Return the exchange that does one and then the other."""
    starts = _refine(first.starts, second.starts + inverse(first).at(second.starts))
    shifts = first.at(starts)
    return _merged(starts, shifts + second.at(starts + shifts))


def power(exchange: Steps, n: int, report: Report) -> Steps:
    """Return the exchange done n times."""
    result = Steps(exchange.starts[:1], exchange.starts[:1])
    for k in reversed(range(n.bit_length())):
        result = compose(result, result)
        if n >> k & 1:
            result = compose(exchange, result)
        report(0.5 ** (k + 1))
    return result


def carry(colors: Steps, exchange: Steps) -> Steps:
    """Return the coloring after the exchange has moved it."""
    starts = _refine(colors.starts, exchange.starts)
    arrivals = starts + exchange.at(starts)
    ranks = np.argsort(arrivals, kind="stable")
    return _merged(arrivals[ranks], colors.at(starts)[ranks])


def _positions(layout: Layout, values: list[int]) -> Array:
    return np.array(values, np.int64 if layout.words.bits <= 64 else object)


def _refine(a: Array, b: Array) -> Array:
    points = np.sort(np.concatenate([a, b]), kind="stable")
    return _merged(points, points).starts


def _merged(starts: Array, values: Array) -> Steps:
    changes = np.append(True, values[1:] != values[:-1])
    return Steps(starts[changes], values[changes])
