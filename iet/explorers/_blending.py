"""Cutting and shuffling with diffusion."""

import numpy as np
from matplotlib.colors import LinearSegmentedColormap
from matplotlib.figure import Figure

from .. import PALETTE, Exchange, plots
from ..extensions import diffusion
from ._base import Choice, Explorer, NumberLike, Order, OrderLike, Ratio, Toggle
from ._base.bundle import describe

_ITERATIONS = 100
_PECLETS = (100, 300, 1000, 3000, 10_000, 30_000)
_RAMP = (PALETTE[0], "#F4F4F4", PALETTE[1])


def blending(
    order: OrderLike = "25413", ratio: NumberLike = "1.35", peclet: int = 10_000
) -> Explorer:
    """Return two halves that are shuffled and diffuse, for Pe from 100 to 30,000.

    >>> blending("52341", ratio="3/2", peclet=3000).exchange.order
    (5, 2, 3, 4, 1)
    """
    return Explorer(
        "blending",
        "Shuffle, then let it diffuse",
        [
            Order("order", order),
            Ratio("ratio", ratio),
            Choice("peclet", peclet, "Péclet number", {f"{p:,}": p for p in _PECLETS}),
            Toggle("magnify", False, "Magnify what is left"),
        ],
        presets={
            "Good mixer": {"order": "25413", "ratio": "1.35"},
            "Period 65": {"order": "3142", "ratio": "3/2"},
            "Period 12": {"order": "52341", "ratio": "3/2"},
            "Rotation": {"order": "34512", "ratio": "3/2"},
        },
        data={"iterations": _ITERATIONS, "ramp": _RAMP},
        exchange=lambda e: Exchange(e.order, ratio=e.ratio, coloring="halves"),
        still=_still,
        alt="A space-time plot of concentration that fades, and its falling variance.",
    )


def _still(e: Explorer, figure: Figure) -> None:
    run = diffusion.mix(e.exchange, e.peclet, _ITERATIONS)
    alone = diffusion.mix(e.exchange**0, e.peclet, _ITERATIONS)
    excess, reach = run.fields - 0.5, 0.5
    if e.magnify:
        # Below the floor there is nothing but rounding error to magnify.
        excess, reach = excess / np.sqrt(run.variance.clip(1e-28))[:, None], 2.5
    left, right = figure.subplots(1, 2)
    left.imshow(
        excess,
        cmap=LinearSegmentedColormap.from_list("dye", _RAMP),
        clim=(-reach, reach),
        extent=(0, 1, _ITERATIONS + 0.5, -0.5),
        aspect="auto",
        interpolation="nearest",
    )
    left.set(xlabel="position $x$", ylabel="iteration $n$")
    left.set_title(f"{describe(e.exchange)}, Pe = {e.peclet:,}")
    lines = {"shuffled": run.variance, "diffusion alone": alone.variance}
    plots.curves(range(_ITERATIONS + 1), lines, ax=right, yscale="log", ylim=(1e-8, 1))
    right.set(xlabel="iteration $n$", ylabel="variance")
