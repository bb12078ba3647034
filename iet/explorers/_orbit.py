"""The orbit of one point."""

from matplotlib.figure import Figure

from .._inputs.ratios import parse_number
from ._base import Explorer, NumberLike, Order, OrderLike, Ratio, Slider
from ._base.bundle import describe

_MOST_ITERATIONS = 1000
_STARTS = 1000


def orbit(
    order: OrderLike = "3142", ratio: NumberLike = "3/2", start: NumberLike = 0.1
) -> Explorer:
    """Return the orbit of a point. The start is rounded to three decimals.

    >>> orbit("3142", ratio="3/2", start="1/3")
    <Explorer orbit: order='3142', ratio='3/2', start=0.333, n=150>
    """
    nearest = round(float(parse_number(start, "the start")), 3)
    return Explorer(
        "orbit",
        "Follow one point",
        [
            Order("order", order),
            Ratio("ratio", ratio),
            Slider("start", nearest, "Start x", 0, 1 - 1 / _STARTS, 1 / _STARTS),
            Slider("n", 150, "Iterations n", 0, _MOST_ITERATIONS),
        ],
        presets={
            "Periodic": {"order": "3142", "ratio": "3/2"},
            "Confined": {"order": "3142", "ratio": "golden"},
            "Filling": {"order": "3142", "ratio": "e/2"},
        },
        still=_still,
        alt="The position of one point at each iteration, as a scatter of dots.",
        # The browser multiplies every length by the denominator of the start.
        exact_for=_STARTS * (_MOST_ITERATIONS + 2),
    )


def _still(e: Explorer, figure: Figure) -> None:
    ax = figure.subplots()
    ax.plot(e.exchange.orbit(e.start, e.n), range(e.n + 1), ".", markersize=4)
    for cut in e.exchange.cuts:
        ax.axvline(float(cut), color="0.6", linestyle="--", linewidth=0.8)
    ax.set(xlim=(0, 1), xlabel="position", ylabel="iteration $n$")
    ax.set_title(f"{describe(e.exchange)}, from x = {e.start}")
    ax.invert_yaxis()
