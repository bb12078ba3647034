"""The paper's Fig. 10, with a threshold that moves."""

from functools import cache

import numpy as np
from matplotlib.figure import Figure

from .. import Exchange, format_order, is_irreducible, parse_ratio, plots, sweep
from .._inputs.orders import OrderLike
from .._inputs.ratios import NumberLike
from ._base import Choice, Explorer, Order, Slider, Toggle
from ._base.bundle import describe

_RATIOS = ("1.35", "1.5")
_PIECES = (4, 5, 6)
_ITERATIONS = 50


def ranking(order: OrderLike = "52413", ratio: NumberLike = 1.35) -> Explorer:
    """Return all orders of 4, 5 or 6 pieces ranked by U_50, at r = 1.35 or 1.5.

    >>> ranking().exchange
    Exchange('52413', ratio='27/20')
    """
    rankings = {r: {n: _ranked(n, r) for n in _PIECES} for r in _RATIOS}
    return Explorer(
        "ranking",
        "How many orders leave only short stripes?",
        [
            Order("order", order, fewest=_PIECES[0], most=_PIECES[-1]),
            Choice("ratio", float(parse_ratio(ratio)), "Ratio r", _RATIOS),
            Slider("threshold", 5, "Threshold (%)", 0.5, 40, 0.5),
            Toggle("irreducible", False, "Irreducible only"),
        ],
        presets={f"{len(x)} pieces": {"order": x} for x in ("3142", "52413", "653241")},
        data={"rankings": rankings, "iterations": _ITERATIONS},
        still=_still,
        alt="The orders ranked by their longest stripe, with a threshold, and the "
        "space-time plot of one of them.",
    )


@cache
def _ranked(pieces: int, ratio: str) -> list[tuple[str, int]]:
    """Return each order with its longest stripe in cells, shortest first."""
    runs = sweep(pieces, ratio, _ITERATIONS, "all", keep=_ITERATIONS)
    cells = Exchange(runs.orders[0], ratio).cells
    assert cells is not None  # the ratio is rational
    longest = np.rint(runs.unmixed[:, 0] * cells)
    places = np.argsort(longest, kind="stable")
    return [(format_order(runs.orders[i]), int(longest[i])) for i in places]


def _still(e: Explorer, figure: Figure) -> None:
    exchange = e.exchange
    ranked = _ranked(exchange.pieces, e.ratio)
    longest = [x for order, x in ranked if not e.irreducible or is_irreducible(order)]
    left, right = figure.subplots(1, 2, width_ratios=[3, 2])
    shares = np.linspace(0, 100, len(longest) + 1)
    left.stairs(np.multiply(longest, 100) / exchange.cells, shares, baseline=None)
    left.axhspan(0, e.threshold, color="0.9", zorder=0)
    left.set(
        xlabel="share of orders (%), lowest $U$ first", ylabel="unmixed $U_{50}$ (%)"
    )
    left.set(xlim=(0, 100), ylim=(0, None), title=f"{exchange.pieces} pieces")
    plots.spacetime(exchange, _ITERATIONS, ax=right)
    right.set_title(describe(exchange))
