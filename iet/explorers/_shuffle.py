"""One iteration, animated."""

from matplotlib.figure import Figure

from .. import plots
from ._base import Explorer, NumberLike, Order, OrderLike, Ratio, Slider
from ._base.bundle import describe


def shuffle(
    order: OrderLike = "3142", ratio: NumberLike = "3/2", *, plain: bool = False
) -> Explorer:
    """Return an animation of cutting, moving and rejoining, one iteration at a time.

    The ``plain`` figure is for a first look: it has two buttons, and no symbols.

    >>> shuffle("3142", ratio="3/2").exchange
    Exchange('3142', ratio='3/2')
    """
    return Explorer(
        "shuffle",
        "One cut and shuffle" if plain else "Cut, move, rejoin",
        [
            Order("order", order),
            Ratio("ratio", ratio),
            Slider("n", 1, "Iteration n", 0, 20),
        ],
        hidden=("order", "ratio", "n") if plain else (),
        data={"plain": bool(plain)},
        still=_plain_still if plain else _still,
        alt="A colored strip is cut into pieces, which are rearranged and joined again."
        if plain
        else "The segment before and after one shuffle, with its longest stripe and "
        "its interfaces marked.",
    )


def _still(e: Explorer, figure: Figure) -> None:
    figure.set_figheight(2.5)
    plots.steps(e.exchange, 1, mark=True, ax=figure.subplots())
    figure.suptitle(describe(e.exchange))


def _plain_still(e: Explorer, figure: Figure) -> None:
    figure.set_figheight(1.9)
    exchange, n = e.exchange, max(e.n, 1)
    rows = figure.subplots(2, 1)
    titles = ("1. Cut the strip into pieces", "2. Rearrange and rejoin the pieces")
    for ax, step, title in zip(rows, (n - 1, n), titles, strict=True):
        plots.strip(exchange.state(step), labels=False, ax=ax)
        ax.set(xticks=[], xlabel="")
        ax.set_title(title, loc="left")
    for cut in exchange.cuts:
        rows[0].axvline(float(cut), color="black", linestyle="--")
