"""The paper's cell array."""

from matplotlib.figure import Figure

from .. import Real, parse_ratio, plots
from ._base import Explorer, NumberLike, Order, OrderLike, Ratio, Slider
from ._base.bundle import describe

_MOST_CELLS_DRAWN = 250


def cells(order: OrderLike = "3142", ratio: NumberLike = "3/2") -> Explorer:
    """Return Appendix A's two arrays, filled one piece at a time.

    >>> cells("3142", ratio="3/2").exchange.cells
    65
    """
    if isinstance(parse_ratio(ratio), Real):
        raise ValueError("A cell array needs a rational ratio, such as 1.5 or '27/20'.")
    return Explorer(
        "cells",
        "The cell array, one copy at a time",
        [
            Order("order", order),
            Ratio("ratio", ratio),
            Slider("copies", 2, "Pieces copied", 0, 40),
        ],
        presets={
            f"r = {r}": {"ratio": r} for r in ("2", "3/2", "5/4", "1.35", "1.351")
        },
        still=_still,
        alt="A row of colored cells before and after one iteration.",
    )


def _still(e: Explorer, figure: Figure) -> None:
    exchange = e.exchange
    count = exchange.cells or 0
    figure.set_figheight(1.9)
    figure.suptitle(describe(exchange) + (f": {count:,} cells" if count else ""))
    for n, ax in enumerate(figure.subplots(2, 1)):
        plots.strip(exchange.state(n), labels=False, ax=ax)
        ax.set(title=("segment", "newsegment")[n], xticks=[], xlabel="")
        if count <= _MOST_CELLS_DRAWN:
            ax.vlines([k / count for k in range(count)], 0, 1, "white", linewidth=0.8)
