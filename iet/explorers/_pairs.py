"""Two runs side by side: of two orders, or of a resonance and a near miss."""

from fractions import Fraction

from matplotlib.figure import Figure

from .. import Exchange, parse_ratio, plots
from ._base import Choice, Explorer, NumberLike, Order, OrderLike, Ratio, Slider
from ._base.bundle import describe

_NAMES = ("One way", "Another way")
_RESONANCES = ("1", "4/3", "3/2", "2")
_STEPS = 10_000  # offsets are whole multiples of 1 / _STEPS, so the ratio is exact


def race(
    first: OrderLike = "436152",
    second: OrderLike = "612345",
    ratio: NumberLike = 1.2,
    *,
    plain: bool = False,
) -> Explorer:
    """Return two orders that shuffle the same pieces for 100 iterations.

    At every ratio on the slider, the default second order, a rotation, ends with more
    than five times the U and twice the mix-norm of the first. The ``plain`` figure
    hides the orders, the ratio and the mix-norm.

    >>> race("3142", "4321", ratio="golden")
    <Explorer race: first='3142', second='4321', ratio='golden', n=100>
    """
    return Explorer(
        "race",
        "Same cuts, two ways to rearrange" if plain else "Same cuts, two orders",
        [
            Order("first", first, "Left order"),
            Order("second", second, "Right order"),
            # No order blends at r = 1, and from 3/2 on the resonances are strong.
            Ratio("ratio", ratio, min=1.05, max=1.49),
            Slider("n", 100, "Shuffles" if plain else "Shuffles n", 0, 100),
        ],
        hidden=("first", "second", "ratio") if plain else (),
        data={"names": _NAMES if plain else None},
        still=_plain_still if plain else _race_still,
        alt="Two space-time plots: the same pieces, shuffled in two different orders.",
    )


def _race_still(e: Explorer, figure: Figure) -> None:
    exchanges = [Exchange(order, e.ratio) for order in (e.first, e.second)]
    _side_by_side(figure, exchanges, e.n)


def _plain_still(e: Explorer, figure: Figure) -> None:
    _race_still(e, figure)
    for ax, name in zip(figure.axes, _NAMES, strict=True):
        ax.set(title=name, xlabel="", xticks=[])
    figure.axes[0].set_ylabel("shuffles")


def detuning(
    order: OrderLike = "3142", resonance: NumberLike = 2, offset: float = 0.005
) -> Explorer:
    """Return one order at r = 1, 4/3, 3/2 or 2, and at that ratio plus an offset.

    >>> detuning("3142", resonance=1.5, offset=0.01).exchange
    Exchange('3142', ratio='151/100')
    """
    return Explorer(
        "detuning",
        "How long does a near miss look like a hit?",
        [
            Order("order", order, most=6),
            Choice("resonance", str(parse_ratio(resonance)), "Resonance", _RESONANCES),
            Slider("offset", offset, "Offset δ", 0, 0.05, 1 / _STEPS),
            Slider("n", 200, "Iterations n", 1, 300),
        ],
        presets={f"δ = {d}": {"offset": d} for d in (0.0001, 0.005, 0.01, 0.02)},
        data={"steps": _STEPS},
        exchange=_detuned,
        still=_detuning_still,
        alt="Two space-time plots. At the resonant ratio the pattern repeats; at a "
        "slightly larger ratio it starts alike and is slowly worn away.",
    )


def _detuned(e: Explorer) -> Exchange:
    offset = Fraction(round(e.offset * _STEPS), _STEPS)
    return Exchange(e.order, Fraction(e.resonance) + offset)


def _detuning_still(e: Explorer, figure: Figure) -> None:
    _side_by_side(figure, [Exchange(e.order, e.resonance), e.exchange], e.n)


def _side_by_side(figure: Figure, exchanges: list[Exchange], n: int) -> None:
    """Draw a titled space-time plot for each exchange."""
    row = figure.subplots(1, len(exchanges), sharey=True, squeeze=False)[0]
    for ax, exchange in zip(row, exchanges, strict=True):
        plots.spacetime(exchange, n, ax=ax).set_title(describe(exchange))
        ax.label_outer()
