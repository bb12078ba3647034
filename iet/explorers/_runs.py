"""One whole run, as a space-time plot with its measures beside it."""

from matplotlib.figure import Figure

from .. import Exchange, plots
from ._base import Explorer, NumberLike, Order, OrderLike, Ratio, Slider
from ._base.bundle import describe

_HISTORY_ALT = "A space-time plot, with the unmixed fraction and the interfaces."
_BLENDING_ALT = "A space-time plot, with the unmixed fraction, interfaces and mix-norm."
_CASES = {
    "Paper Fig. 3: two iterations": ("3142", "3/2", 2),
    "Paper Fig. 4(a): periodic": ("3142", "3/2", 100),
    "Paper Fig. 4(b): well mixed": ("653241", "5/4", 100),
    "Paper Fig. 5(a): one piece stays put": ("3124", "3/2", 10),
    "Paper Fig. 5(b): two separate pairs": ("2143", "3/2", 10),
    "Paper Fig. 5(c): a rotation": ("3412", "3/2", 10),
    "Paper Fig. 6(a): mixes, then levels off": ("52413", "3/2", 200),
    "Paper Fig. 6(b): oscillates": ("52143", "3/2", 200),
    "Paper Fig. 6(c): oscillates quickly": ("52341", "3/2", 200),
    "Paper Fig. 6(d): mixes, then unmixes": ("52314", "3/2", 500),
    "Paper Fig. 6(e): reducible": ("42315", "3/2", 200),
    "Paper Fig. 9(a): reducible": ("13524", "1.25", 500),
    "Paper Fig. 9(b): steady growth": ("25413", "1.35", 500),
    "Irrational: the golden ratio": ("3142", "golden", 100),
    "Irrational: the fifth root of 2": ("25413", "2^(1/5)", 100),
}
_ITERATIONS = 100


def spacetime(
    order: OrderLike = "3142", ratio: NumberLike = "3/2", iterations: int = 100
) -> Explorer:
    """Return a space-time plot with U_n and C_n, for up to 500 iterations.

    >>> spacetime("52413", ratio=1.35, iterations=50)
    <Explorer spacetime: order='52413', ratio='1.35', iterations=50>
    """
    return Explorer(
        "spacetime",
        "The whole run at a glance",
        [
            Order("order", order),
            Ratio("ratio", ratio),
            Slider("iterations", iterations, "Iterations", 1, 500),
        ],
        still=lambda e, figure: _still(figure, e.exchange, e.iterations),
        alt=_HISTORY_ALT,
    )


def playground(
    order: OrderLike = "653241", ratio: NumberLike = "5/4", n: int = 100
) -> Explorer:
    """Return a figure for up to 12 pieces, with presets, Python code and exports.

    >>> playground()
    <Explorer playground: order='653241', ratio='5/4', n=100>
    """
    return Explorer(
        "playground",
        "Playground",
        [
            Order("order", order, most=12),
            Ratio("ratio", ratio),
            Slider("n", n, "Iterations n", 1, 500),
        ],
        presets={
            label: dict(zip(("order", "ratio", "n"), case, strict=True))
            for label, case in _CASES.items()
        },
        still=lambda e, figure: _still(figure, e.exchange, e.n, mix_norm=True),
        alt=_BLENDING_ALT,
    )


def rules(order: OrderLike = "653241", ratio: NumberLike = "2^(1/6)") -> Explorer:
    """Return which design rules a protocol follows, and how it mixes in 100 iterations.

    The paper asks for a ratio "slightly larger than 1"; here that means up to 1.25.
    The sixth root of 2 gives six lengths with no rational relation among them.

    >>> rules().exchange
    Exchange('653241', ratio='2^(1/6)')
    """
    cases = {
        "All three": ("653241", "2^(1/6)"),
        "Reducible": ("532416", "2^(1/6)"),
        "Four pieces": ("3142", "2^(1/6)"),
        "r = 2": ("653241", "2"),
        "A rotation": ("456123", "2^(1/6)"),
    }
    return Explorer(
        "rules",
        "Break a rule and see",
        [Order("order", order), Ratio("ratio", ratio)],
        presets={label: {"order": x, "ratio": r} for label, (x, r) in cases.items()},
        data={"iterations": _ITERATIONS},
        still=lambda e, figure: _still(figure, e.exchange, _ITERATIONS, mix_norm=True),
        alt=_BLENDING_ALT,
    )


def _still(figure: Figure, exchange: Exchange, n: int, mix_norm: bool = False) -> None:
    """Draw a space-time plot, with U_n, C_n and perhaps the mix-norm beside it."""
    layout = "SU;SC;SM" if mix_norm else "SU;SC"
    axes = figure.subplot_mosaic(layout, width_ratios=[3, 2])
    plots.spacetime(exchange, n, ax=axes["S"]).set_title(describe(exchange))
    run = exchange.mix(n, mix_norm=mix_norm)
    plots.measures(run, ax=[axes["U"], axes["C"]])
    axes["U"].set(xlabel="", ylabel="$U_n$ (%)")
    axes["C"].set(ylabel="$C_n$")
    if (norms := run.mix_norm) is not None:
        axes["M"].plot(norms / norms[0] if norms[0] else norms + 1, "C2")
        axes["M"].set(xlabel="iteration $n$", ylabel="relative\nmix-norm")
        axes["M"].set(xlim=axes["C"].get_xlim(), ylim=(0, None))
        axes["C"].set(xlabel="", xticklabels=[])
        axes["U"].set(xticklabels=[])
