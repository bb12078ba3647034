"""The look that the figures share."""

from string import ascii_lowercase
from typing import Any

import matplotlib as mpl
import matplotlib.pyplot as plt
from cycler import cycler
from matplotlib.axes import Axes

WIDTH = 6.4  # inches: the text of a wider figure is too small on a phone
# A thin line needs a middle tone, which few of the pieces' colors have.
LINE_COLORS = (
    *("#0072B2", "#D55E00", "#009E73", "#332288"),
    *("#CC79A7", "#E69F00", "#882255", "#56B4E9"),
)
LINE_STYLES = ("-", "--", "-.", ":", (0, (5, 1, 1, 1, 1, 1)), (0, (8, 2)))
POSITION = "position $x$"
ITERATION = "iteration $n$"


def use_style() -> None:
    """Give all later figures the book's look, and make them sharp in a notebook."""
    styles = [LINE_STYLES[i % len(LINE_STYLES)] for i in range(len(LINE_COLORS))]
    plt.close(plt.figure())  # a notebook resets some settings at its first figure
    mpl.rcParams.update(
        {
            "figure.figsize": (WIDTH, 3.6),
            "figure.constrained_layout.use": True,
            "figure.constrained_layout.wspace": 0.06,
            "figure.constrained_layout.hspace": 0.05,
            "figure.facecolor": "white",
            "font.size": 11,
            "axes.titlesize": 11,
            "axes.titlelocation": "left",
            "axes.spines.top": False,
            "axes.spines.right": False,
            "axes.prop_cycle": cycler(color=LINE_COLORS, linestyle=styles),
            "lines.linewidth": 1.6,
            "lines.markersize": 5,
            "legend.frameon": False,
            "legend.fontsize": 10,
        }
    )
    if "inline" in mpl.get_backend():
        from matplotlib_inline import backend_inline

        inline: Any = backend_inline
        inline.set_matplotlib_formats("retina")


def panels(rows: int = 1, columns: int = 1, height: float = 3.4, **options: Any) -> Any:
    """Return the axes of a new figure as wide as the page, as ``plt.subplots`` would.

    ``titles=[...]`` names the panels and letters them (a), (b), and so on. Other
    options go to ``plt.subplots``.
    """
    titles = options.pop("titles", ())
    figure, axes = plt.subplots(
        rows, columns, figsize=(WIDTH, height), layout="constrained", **options
    )
    for ax, letter, title in zip(figure.axes, ascii_lowercase, titles, strict=False):
        ax.set_title(f"({letter}) {title}", loc="left")
    return axes


def axes_or_new(ax: Axes | None, height: float) -> Axes:
    """Return the axes given, or those of a new figure."""
    return ax if ax is not None else panels(height=height)
