"""An exchange as a map on single points of [0, 1)."""

from bisect import bisect_right
from collections.abc import Iterator
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._engine.layout import Layout
from .._inputs.checks import as_list, quote
from .._inputs.floats import intended
from .._inputs.ratios import parse_number
from .._inputs.reals import Number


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


def follow(layout: Layout, x: int, n: int) -> Iterator[int]:
    """Yield a cell and its next n images."""
    cuts, shifts = layout.cuts, layout.shifts
    for _ in range(n + 1):
        yield x
        x += shifts[bisect_right(cuts, x) - 1]


def move_floats(layout: Layout, x: Any) -> NDArray[np.float64]:
    """Return the images of floats. The float nearest to a cut counts as that cut."""
    points = np.asarray(x, np.float64)
    if not np.all((points >= 0) & (points < 1)):
        raise _outside(x)
    cells = layout.words.cells
    cuts, seams = (
        np.array([v / cells for v in row]) for row in (layout.cuts, layout.seams)
    )
    piece = np.searchsorted(cuts, points, "right") - 1
    place = np.argsort(layout.order)[piece]
    moved = seams[place] + (points - cuts[piece])
    return np.asarray(np.minimum(moved, np.nextafter(seams[place + 1], 0)))


def _outside(x: object) -> ValueError:
    return ValueError(f"Points must lie in [0, 1), which leaves out 1; got {quote(x)}.")
