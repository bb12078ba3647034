"""Where the material on the two sides of each seam came from."""

from itertools import pairwise

import numpy as np
from matplotlib.figure import Figure

from .. import PALETTE
from ._base import Explorer, NumberLike, Order, OrderLike, Ratio, Slider
from ._base.bundle import describe

_MOST_ITERATIONS = 2000
_INSIDE = 1e-9  # the still follows a point this far inside each end of a piece


def twins(order: OrderLike = "25413", ratio: NumberLike = "e/2") -> Explorer:
    """Return, for each seam, the starting places of the pairs of points that it joins.

    >>> twins("52341", ratio="pi/3")
    <Explorer twins: order='52341', ratio='pi/3', n=1000>
    """
    return Explorer(
        "twins",
        "What does each seam join?",
        [
            Order("order", order, most=7),
            Ratio("ratio", ratio, max=2),
            Slider("n", 1000, "Iterations n", 1, _MOST_ITERATIONS),
        ],
        presets={
            label: {"order": label, "ratio": "e/2"}
            for label in ("25413", "54321", "52341", "35142", "34512")
        },
        still=_still,
        alt="One square for each seam, with a dot for each pair of points it joins.",
        exact_for=_MOST_ITERATIONS,
    )


def _still(e: Explorer, figure: Figure) -> None:
    exchange = e.exchange
    back = exchange.inverse()
    edges = np.array([0, *exchange.cuts, 1], float)
    inside = np.minimum(_INSIDE, np.diff(edges) / 2)
    row = figure.subplots(1, exchange.pieces - 1, sharey=True, squeeze=False)[0]
    for ax, (i, j) in zip(row, pairwise(exchange.order), strict=True):
        for color, block in zip(PALETTE, pairwise(edges), strict=False):
            ax.fill_between(block, *block, color=color, alpha=0.4, linewidth=0)
        left = back.orbit(edges[i] - inside[i - 1], e.n - 1)
        right = back.orbit(edges[j - 1] + inside[j - 1], e.n - 1)
        ax.plot(left, right, "k.", markersize=1.5, markeredgewidth=0)
        ax.set(xlim=(0, 1), ylim=(0, 1), xticks=[0, 1], yticks=[0, 1], aspect=1)
        ax.set(title=f"seam {i}|{j}", xlabel="left twin")
    row[0].set_ylabel("right twin")
    figure.suptitle(describe(exchange))
