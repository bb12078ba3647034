"""One protocol, built many times with misplaced cuts."""

from matplotlib.figure import Figure

from .._inputs.orders import OrderLike
from .._inputs.ratios import NumberLike
from ..extensions import design
from ..extensions.design import _builds
from ._base import Explorer, Order, Ratio, Slider

_BUILDS, _ITERATIONS, _MOST_PIECES = 40, 50, 8


def workshop(order: OrderLike = "641352", ratio: NumberLike = 1.005) -> Explorer:
    """Return 40 builds of a protocol, as ``design.misplace`` makes them with seed 0.

    The figure's ``tolerance`` and ``target`` are in percent of the segment.

    >>> workshop()
    <Explorer workshop: order='641352', ratio='1.005', tolerance=0.2, target=1.5>
    """
    errors = {
        pieces: _builds.draw_errors(_BUILDS, pieces, [0]).tolist()
        for pieces in range(2, _MOST_PIECES + 1)
    }
    figure = Explorer(
        "workshop",
        "One drawing, forty machines",
        [
            Order("order", order, most=_MOST_PIECES),
            Ratio("ratio", ratio, max=1.6, step=0.005),
            Slider("tolerance", 0.2, "Tolerance (%)", 0, 1, 0.01),
            Slider("target", 1.5, "Target (%)", 0.5, 10, 0.1),
        ],
        data={"errors": errors, "cells": _builds.CELLS, "iterations": _ITERATIONS},
        still=_still,
        alt="The unmixed fraction of forty builds fans out around that of the "
        "protocol as drawn, and some builds end above the target.",
    )
    _builds.check_room(figure.exchange, figure.tolerance / 100)
    return figure


def _still(e: Explorer, figure: Figure) -> None:
    ax = figure.subplots()
    ax.set(xlabel="iteration $n$", ylabel="unmixed $U_n$ (%)", yscale="log")
    if _builds.has_room(e.exchange, e.tolerance / 100):
        for build in design.misplace(e.exchange, e.tolerance / 100, trials=_BUILDS):
            unmixed = 100 * build.mix(_ITERATIONS).unmixed
            ax.plot(unmixed, color="0.6", linestyle="-", linewidth=0.6)
    ax.plot(100 * e.exchange.mix(_ITERATIONS).unmixed, "k-", label="as drawn")
    ax.axhline(e.target, color="k", linestyle=":", label="target")
    ax.legend()
