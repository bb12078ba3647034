"""An exchange as a map on single points of [0, 1)."""

from bisect import bisect_right
from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache
from itertools import accumulate
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from .._engine.layout import Layout
from .._inputs.checks import quote
from .._inputs.containers import as_list
from .._inputs.floats import intended
from .._inputs.orders import Order
from .._inputs.ratios import parse_number
from .._inputs.reals import Number

# Up to these sizes, exact arithmetic on a route is quicker than making a lattice.
FEW_STEPS, FEW_PIECES = 4, 100


class Route(NamedTuple):
    """The cuts, seams and shifts of a ``Layout``, as exact numbers and not cells."""

    cuts: tuple[Number, ...]
    seams: tuple[Number, ...]
    shifts: tuple[Number, ...]
    order: Order


@lru_cache(maxsize=16)
def route_of(order: Order, lengths: tuple[Number, ...]) -> Route:
    """Return where the pieces start and end up. This needs no lattice."""
    cuts, seams = (
        tuple(accumulate(row, initial=Fraction(0)))
        for row in (lengths, [lengths[piece - 1] for piece in order])
    )
    arrivals = dict(zip(order, seams, strict=False))
    shifts = (arrivals[i] - cut for i, cut in enumerate(cuts[:-1], start=1))
    return Route(cuts, seams, tuple(shifts), order)


def is_inexact(x: object) -> bool:
    """Return whether points were given as floats, and so should come back as floats."""
    return isinstance(x, float | np.floating | np.ndarray) or as_list(x) is not None


def parse_point(x: object) -> Number:
    """Return a point of the segment exactly."""
    point = parse_number(x, "the point")
    if isinstance(x, float | np.floating):
        point = intended(x, strict=True)
        if point == 1:
            point = Fraction(float(x))
    if not 0 <= point < 1:
        raise _outside(x)
    return point


def follow(layout: Layout | Route, x: Any, n: int) -> Iterator[Any]:
    """Yield a cell, or an exact point on a route, and its next n images."""
    cuts, shifts = layout.cuts, layout.shifts
    for _ in range(n):
        yield x
        x += shifts[bisect_right(cuts, x) - 1]
    if n >= 0:
        yield x


def move_floats(layout: Layout | Route, x: Any) -> NDArray[np.float64]:
    """Return the images of floats. The float nearest to a cut counts as that cut."""
    points = np.asarray(x, np.float64)
    if not np.all((points >= 0) & (points < 1)):
        raise _outside(x)
    rows = (layout.cuts, layout.seams)
    if isinstance(layout, Layout):
        cuts, seams = (np.array([v / layout.words.cells for v in row]) for row in rows)
    else:
        cuts, seams = np.array(rows, float)
    piece = np.searchsorted(cuts, points, "right") - 1
    place = np.argsort(layout.order)[piece]
    moved = seams[place] + (points - cuts[piece])
    return np.asarray(np.minimum(moved, np.nextafter(seams[place + 1], 0)))


def _outside(x: object) -> ValueError:
    return ValueError(f"Points must lie in [0, 1), which leaves out 1; got {quote(x)}.")
