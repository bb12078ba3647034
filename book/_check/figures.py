"""Sum up the data behind a figure in a few lines that styling does not change."""

import re
import zlib
from collections.abc import Iterator, Mapping
from math import floor, log10
from string import ascii_lowercase
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import Collection, PathCollection, QuadMesh
from matplotlib.figure import Figure
from matplotlib.patches import Ellipse, Polygon, Rectangle, Wedge
from numpy.typing import ArrayLike

from iet.explorers import Explorer

_MOST_SERIES = 6
_DIGITS = 6
_SAME_COLOR = 1e-5
_COLOR = re.compile(r"#[0-9A-Fa-f]{6,8}")


def figure_lines(figure: Figure) -> Iterator[str]:
    """Yield a line for each series, picture and set of labels of each panel."""
    panels = [ax for ax in figure.axes if ax.get_label() != "<colorbar>"]
    panels += [
        inset for ax in panels for inset in ax.child_axes if isinstance(inset, Axes)
    ]
    for index, ax in enumerate(panels):
        name = ascii_lowercase[index % 26] * (index // 26 + 1)
        yield from (f"({name}) {line}" for line in _panel(ax))


def explorer_lines(explorer: Explorer) -> Iterator[str]:
    """Yield the data sent to the browser, and that of the figure's still picture."""
    data = explorer._data
    for name, value in data.items() if isinstance(data, Mapping) else [("", data)]:
        leaves = list(_leaves(value))
        if numbers := [leaf for leaf in leaves if isinstance(leaf, int | float)]:
            yield f"data {name}: {len(numbers)} numbers; {_spread(numbers)}"
        texts = [leaf for leaf in leaves if isinstance(leaf, str)]
        if words := [text for text in texts if not _COLOR.fullmatch(text)]:
            digest = zlib.crc32(" ".join(words).encode())
            yield f"data {name}: {len(words)} texts; checksum {digest}"
    still = Figure()
    explorer._still(explorer, still)
    yield from figure_lines(still)


def _leaves(value: Any) -> Iterator[Any]:
    if isinstance(value, Mapping):
        value = list(value.values())
    if isinstance(value, list | tuple):
        for item in value:
            yield from _leaves(item)
    else:
        yield value


def _panel(ax: Axes) -> Iterator[str]:
    shapes = [
        patch.get_patch_transform().transform(patch.get_path().vertices)
        for patch in ax.patches
        if isinstance(patch, Rectangle | Polygon | Ellipse | Wedge)
        if patch.get_data_transform() is ax.transData
    ]
    series = {
        "line": [
            np.asarray(line.get_xydata())
            for line in ax.lines
            if line.get_transform() is ax.transData
        ],
        "set": [_vertices(c) for c in ax.collections if not isinstance(c, QuadMesh)],
        "shapes": [np.vstack(shapes)] if shapes else [],
    }
    for kind, arrays in series.items():
        arrays = [array for array in arrays if len(array)]
        if len(arrays) > _MOST_SERIES:
            kind, arrays = f"{len(arrays)} {kind}s", [np.vstack(arrays)]
        yield from (f"{kind}: {_points(array)}" for array in arrays)
    for artist in (*ax.images, *ax.collections):
        if (values := artist.get_array()) is not None:
            yield _picture(np.ma.filled(values.astype(float), np.nan))
    legend = ax.get_legend()
    texts = [ax.get_title(side) for side in ("left", "center", "right")]
    texts += [
        text.get_text() for text in (*ax.texts, *(legend.texts if legend else ()))
    ]
    # A lone digit names a stripe, and is drawn only where there is room.
    labels = " ".join(text for text in texts if len(text) > 1)
    if numbers := re.findall(r"\d+(?:[.,/]\d+)*%?", labels):
        yield f"labels: {' '.join(dict.fromkeys(numbers))}"


def _vertices(collection: Collection) -> np.ndarray[Any, Any]:
    if isinstance(collection, PathCollection):
        return np.ma.filled(np.ma.asarray(collection.get_offsets(), float), np.nan)
    paths = [np.asarray(path.vertices) for path in collection.get_paths()]
    return np.vstack([np.empty((0, 2)), *paths])


def _points(points: np.ndarray[Any, Any]) -> str:
    x, y = points[np.isfinite(points).all(axis=1)].T
    if not len(x):
        return "no points"
    return f"{len(x)} points; x {_spread(x, tilt=False)}; y {_spread(y, x)}"


def _picture(values: np.ndarray[Any, Any]) -> str:
    size = "×".join(map(str, values.shape[:2]))
    if values.ndim < 3:
        across = np.broadcast_to(np.arange(values.shape[-1]), values.shape)
        return f"values: {size}; {_spread(values.ravel(), across.ravel())}"
    # Where the color changes does not depend on the palette.
    changes = np.abs(np.diff(values, axis=1)).max(axis=2) > _SAME_COLOR
    rows, columns = np.nonzero(changes)
    return f"picture: {size}; edges at {_points(np.column_stack([columns, rows]))}"


def _spread(
    values: ArrayLike, places: ArrayLike | None = None, tilt: bool = True
) -> str:
    """Return the range and the mean, and the tilt: the mean weighted by place."""
    y = np.asarray(values, float)
    x = np.arange(len(y)) if places is None else np.asarray(places, float)
    x, y = x[np.isfinite(y)], y[np.isfinite(y)]
    if not len(y):
        return "none finite"
    scale = float(np.abs(y).max())
    decimals = _DIGITS - 1 - floor(log10(scale)) if scale else 0

    def shown(value: float) -> str:
        return f"{round(float(value), decimals) + 0:.{_DIGITS}g}"

    text = f"{shown(y.min())} to {shown(y.max())}, mean {shown(y.mean())}"
    if not tilt:
        return text
    weights = (x - x.mean()) / (float(np.abs(x).max()) or 1)
    return f"{text}, tilt {shown((weights * y).mean())}"
