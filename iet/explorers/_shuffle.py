"""One iteration, animated."""

from matplotlib.figure import Figure

from .. import plots
from .._inputs.orders import OrderLike
from .._inputs.ratios import NumberLike
from ._base import Explorer, Order, Ratio, Slider, stills


def shuffle(order: OrderLike = "3142", ratio: NumberLike = "3/2") -> Explorer:
    """Return an animation of cutting, moving and rejoining, one iteration at a time.

    >>> shuffle("3142", ratio="3/2").exchange
    Exchange('3142', ratio='3/2')
    """
    return Explorer(
        "shuffle",
        "Cut, move, rejoin",
        [
            Order("order", order),
            Ratio("ratio", ratio),
            Slider("n", 1, "Iteration n", 0, 20),
        ],
        still=_still,
        alt="The segment before and after one shuffle, with its longest stripe and "
        "its interfaces marked.",
    )


def _still(e: Explorer, figure: Figure) -> None:
    figure.set_figheight(2.5)
    plots.steps(e.exchange, 1, mark=True, ax=figure.subplots())
    figure.suptitle(stills.describe(e.exchange))
