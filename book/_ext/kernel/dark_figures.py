"""An IPython extension, loaded by the build, that draws each figure for the dark theme.

Black, white and the grays trade places. The pieces' colors and all images stay as they
are, and so does whatever was drawn to be seen against them.
"""

import colorsys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.collections import Collection, LineCollection
from matplotlib.colors import to_hex, to_rgb, to_rgba_array
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.patheffects import withStroke
from matplotlib.text import Text
from matplotlib.transforms import Bbox

from iet import PALETTE

MIME_TYPE = "application/x.dark-png"
PAPER, INK = "#14181e", "#d5dbe2"  # as in book.css

_PIECES = {color.lower() for color in PALETTE}
_PROPERTIES = {
    Text: ["color"],
    Line2D: ["color", "markerfacecolor", "markeredgecolor"],
    Patch: ["facecolor", "edgecolor"],
    Collection: ["facecolor", "edgecolor"],
}


def load_ipython_extension(shell: Any) -> None:
    """Send a dark picture along with each figure that is displayed as a PNG."""
    png = shell.display_formatter.formatters["image/png"]

    def pictures(figure: Figure) -> tuple[dict[str, str], dict[str, Any]] | None:
        # The light one comes first, since drawing makes the ticks.
        if not (light := png(figure)):
            return None
        with darkened(figure):
            dark = png(figure)
        if isinstance(light, str):
            light, dark = (light, {}), (dark, {})
        data = {"image/png": light[0], MIME_TYPE: dark[0]}
        return data, {"image/png": light[1], MIME_TYPE: dark[1]}

    shell.display_formatter.mimebundle_formatter.for_type(Figure, pictures)


@contextmanager
def darkened(figure: Figure) -> Iterator[None]:
    """Give a figure the dark theme's colors for the length of a `with` block."""
    # All colors are read before any is set, since one may stand in for another.
    changes = [
        (artist, name, old, new)
        for artist in dict.fromkeys(_artists(figure))
        for name, old, new in _changes(artist)
    ]
    with ExitStack() as undo:
        # Colors move nothing, so the light figure's layout can stand.
        undo.callback(figure.set_layout_engine, figure.get_layout_engine())
        figure.set_layout_engine("none")
        for artist, name, old, new in changes:
            artist.set(**{name: new})
            undo.callback(artist.set, **{name: old})
        yield


def dark_color(color: Any) -> tuple[float, ...]:
    """Return what an RGB color becomes in the dark theme."""
    hue, lightness, saturation = colorsys.rgb_to_hls(*color)
    if to_hex(color) in _PIECES:
        return tuple(color)
    if np.ptp(color) < 0.04:
        ink, paper = np.array(to_rgb(INK)), np.array(to_rgb(PAPER))
        return tuple(ink + lightness * (paper - ink))
    if lightness > 0.85:  # a tint behind other things
        return colorsys.hls_to_rgb(hue, 1.12 - lightness, saturation / 2)
    if np.dot(np.power(color, 2.2), (0.2126, 0.7152, 0.0722)) < 0.18:
        return colorsys.hls_to_rgb(hue, max(lightness, 0.66), min(saturation, 0.75))
    return tuple(color)


def _artists(figure: Figure) -> Iterator[Artist]:
    for artist in figure.findobj(lambda artist: not _is_on_paint(artist)):
        yield artist
        # The box and the arrow of a text are not among its children.
        if isinstance(artist, Text):
            parts = artist.get_bbox_patch(), getattr(artist, "arrow_patch", None)
            yield from filter(None, parts)


def _changes(artist: Artist) -> Iterator[tuple[str, Any, Any]]:
    """Yield each property that changes, with its old value and its new one."""
    if isinstance(artist, Collection) and artist.get_array() is not None:
        return  # its colors are data
    names = [
        n for kind, ns in _PROPERTIES.items() if isinstance(artist, kind) for n in ns
    ]
    for name in names:
        old = getattr(artist, f"get_{name}")()
        colors = to_rgba_array(old).copy()
        if not colors[:, 3].any():
            continue
        kinds, kind_of = np.unique(colors[:, :3], axis=0, return_inverse=True)
        colors[:, :3] = np.array([dark_color(rgb) for rgb in kinds])[kind_of.ravel()]
        yield name, old, colors if isinstance(artist, Collection) else tuple(colors[0])
    # A light line would be lost where it crosses a light piece.
    is_line = isinstance(artist, Line2D | LineCollection)
    if is_line and artist.axes and artist.axes.images and not artist.get_path_effects():
        width = 1.5 + np.max(artist.properties()["linewidth"], initial=0)
        yield "path_effects", [], [withStroke(linewidth=width, foreground=PAPER)]


def _is_on_paint(artist: Artist) -> bool:
    """Return whether an artist is seen against an image or a piece, not the page."""
    axes = artist.axes
    if isinstance(artist, Text) and str(artist.get_color()) in ("#000000", "#FFFFFF"):
        return True
    if not isinstance(axes, Axes):
        return False
    # A union has its corners in order, even on an axis that runs downward.
    images = [Bbox.union([image.get_window_extent()]) for image in axes.images]
    if isinstance(artist, Text):
        if artist not in axes.texts or artist.get_bbox_patch():
            return False
        middle = Text.get_window_extent(artist).get_points().mean(axis=0)
        return any(box.contains(*middle) for box in images) or any(
            patch.contains_point(middle)
            for patch in axes.patches
            if to_hex(patch.get_facecolor()) in _PIECES
            and to_rgba_array(patch.get_facecolor())[0, 3] > 0.5
        )
    covered = any(
        all(box.padded(2).contains(*corner) for corner in axes.bbox.corners())
        for box in images
    )
    return covered and artist in (*axes.lines, *axes.collections, *axes.patches)
