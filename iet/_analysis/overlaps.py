"""How much of one interval lies in another after each iteration.

The image of A is a sum of steps up and down. The exchange carries each step along
with its point, and starts a new one at a seam if the material to the left of a piece
changes there. A step at x adds the length of B to the right of x to the overlap. So
the overlaps are sums of convolutions, which FLINT does on exact integers.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from .._engine.progress import progress
from .._guards import limits
from .._guards.checks import quote, whole_number
from .._inputs.containers import as_list
from .._inputs.ratios import NumberLike, parse_number
from .._model.exchange import Exchange, require_exchange
from .._model.placing import place_steps
from .._model.points import follow
from .._numbers.reals import Number


@dataclass(frozen=True, eq=False, repr=False)
class Overlap:
    """The length shared by T^n(A) and B, and its two Cesàro (running) means."""

    #: The shared length, indexed by n.
    values: NDArray[np.float64]
    #: The length of A times that of B, which a perfect blend would give.
    blended: float

    @property
    def mean(self) -> NDArray[np.float64]:
        """The mean of the values from 0 to n. Ergodicity takes it to ``blended``."""
        return _running_mean(self.values)

    @property
    def mean_deviation(self) -> NDArray[np.float64]:
        """Their mean distance from ``blended``. Weak mixing takes it to 0."""
        return _running_mean(np.abs(np.subtract(self.values, self.blended)))

    def __repr__(self) -> str:
        return (
            f"<Overlap: {self.values[-1]:.4g} at n = {len(self.values) - 1:,}, "
            f"mean {self.mean[-1]:.4g}, blended {self.blended:.4g}>"
        )


def overlap(
    exchange: Exchange, a: Sequence[NumberLike], b: Sequence[NumberLike], n: int
) -> Overlap:
    """Return how much of interval ``a`` is in interval ``b`` after 0 to n iterations.

    Each interval is a pair (left, right). The lengths are found exactly, then rounded.

    >>> quarter_turn = Exchange("21", lengths=[3, 1])
    >>> overlap(quarter_turn, (0, "1/2"), (0, "1/2"), 4).values.tolist()
    [0.5, 0.25, 0.0, 0.25, 0.5]
    """
    import flint  # not at the top, so that `import iet` does without it

    exchange = require_exchange(exchange)
    ends = (*_interval(a), *_interval(b))
    n = whole_number(n, "The number of iterations")
    limits.OVERLAP.check(n * exchange.pieces)
    (layout,), lattice = place_steps([exchange], None, n, extra=ends)
    limits.OVERLAP.check(n * exchange.pieces, layout.words.bits)
    a_left, a_right, b_left, b_right = lattice.values[-4:]

    def worth(step: int) -> flint.fmpz_poly:
        orbit = follow(layout, step, n) if step < lattice.unit else ()
        return flint.fmpz_poly([max(b_right - max(x, b_left), 0) for x in orbit])

    backward = layout.inverse()

    def holds_a(edge: int) -> flint.fmpz_poly:
        """Whether the cell to the left of an edge holds A, just before shuffle n."""
        origins = follow(backward, edge - 1, n - 1) if edge else ()
        return flint.fmpz_poly([0, *(int(a_left <= x < a_right) for x in origins)])

    shared, previous_end = worth(a_left) - worth(a_right), 0
    with progress("Overlapping") as report:
        for piece, seam in zip(layout.order, layout.seams, strict=False):
            started = holds_a(layout.cuts[piece]) - holds_a(previous_end)
            shared += started * worth(seam)
            previous_end = layout.cuts[piece + 1]
            report(1 / exchange.pieces)
    values = np.array([int(shared[k]) / lattice.unit for k in range(n + 1)])
    return Overlap(values, float((ends[1] - ends[0]) * (ends[3] - ends[2])))


def _interval(ends: object) -> tuple[Number, Number]:
    pair = as_list(ends)
    if pair is None or len(pair) != 2:
        raise TypeError(
            f'Give an interval as its two ends, such as (0, "1/3"), not {quote(ends)}.'
        )
    left, right = (parse_number(end, "an end of an interval") for end in pair)
    if not 0 <= left < right <= 1:
        raise ValueError(
            f"An interval needs 0 <= left < right <= 1, unlike {quote(ends)}."
        )
    return left, right


def _running_mean(values: NDArray[np.float64]) -> NDArray[np.float64]:
    return np.cumsum(values) / np.arange(1, len(values) + 1)
