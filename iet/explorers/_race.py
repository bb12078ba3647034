"""Two orders side by side."""

from matplotlib.figure import Figure

from .._inputs.orders import OrderLike
from .._inputs.ratios import NumberLike
from .._model.exchange import Exchange
from ._base import Explorer, Order, Ratio, Slider, stills


def race(
    first: OrderLike = "52431", second: OrderLike = "52341", ratio: NumberLike = 1.25
) -> Explorer:
    """Return two orders that shuffle the same pieces for 100 iterations.

    >>> race("3142", "4321", ratio="golden")
    <Explorer race: first='3142', second='4321', ratio='golden', n=100>
    """
    return Explorer(
        "race",
        "Same cuts, two orders",
        [
            Order("first", first, "Left order"),
            Order("second", second, "Right order"),
            Ratio("ratio", ratio),
            Slider("n", 100, "Shuffles n", 0, 100),
        ],
        still=_still,
        alt="Two space-time plots: the same pieces, shuffled in two different orders.",
    )


def _still(e: Explorer, figure: Figure) -> None:
    exchanges = [Exchange(order, e.ratio) for order in (e.first, e.second)]
    stills.side_by_side(figure, exchanges, e.n)
