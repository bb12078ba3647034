"""A colored square, in whole cells, and its exact measures."""

from __future__ import annotations

import math
from collections.abc import Sequence
from fractions import Fraction
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import ndimage

from .._toolkit import LengthsLike, limits, parse_lengths, parse_number, quote

Edges: TypeAlias = NDArray[np.int64]  # in cells, from 0 to the far side


class Pattern:
    """A colored square: a table of blocks, with its first row at the bottom.

    Colors are numbered from 1. Columns and rows are equal unless ``widths`` and
    ``heights`` are given, in any unit. Equal neighboring columns or rows are merged.

    >>> pattern = Pattern([[1, 2], [2, 2]], widths=[1, 2])
    >>> pattern.areas, pattern.interface_length
    ({1: Fraction(1, 6), 2: Fraction(5, 6)}, Fraction(5, 6))
    """

    def __init__(
        self,
        colors: ArrayLike,
        widths: LengthsLike | None = None,
        heights: LengthsLike | None = None,
    ) -> None:
        table = np.asarray(colors)
        if table.dtype.kind not in "iu" or table.ndim != 2 or table.size == 0:
            raise ValueError(
                "Give the colors as a table of whole numbers, such as [[1, 2]], "
                f"not {quote(colors)}."
            )
        if table.min() < 1:
            raise ValueError("Number the colors from 1.")
        limits.SQUARE_COLOR.check(int(table.max()))
        limits.BLOCKS.check(table.size)
        x = _edges(widths, table.shape[1], "width", "column")
        y = _edges(heights, table.shape[0], "height", "row")
        self._store(table.astype(np.uint8), x, y)

    def _store(self, colors: NDArray[np.uint8], x: Edges, y: Edges) -> Pattern:
        """Keep the one shortest description, so that equal patterns compare equal."""
        columns = np.append(True, (colors[:, 1:] != colors[:, :-1]).any(axis=0))
        rows = np.append(True, (colors[1:] != colors[:-1]).any(axis=1))
        x, y = x[np.append(columns, True)], y[np.append(rows, True)]
        self._x, self._y = x // np.gcd.reduce(x), y // np.gcd.reduce(y)
        self._colors = colors.compress(rows, axis=0).compress(columns, axis=1)
        return self

    @property
    def colors(self) -> NDArray[np.int64]:
        """The color of each block, by row and column."""
        return self._colors.astype(np.int64)

    @property
    def widths(self) -> NDArray[np.float64]:
        """The width of each column, from the left, rounded to floats."""
        return np.asarray(np.diff(self._x) / self._x[-1])

    @property
    def heights(self) -> NDArray[np.float64]:
        """The height of each row, from the bottom, rounded to floats."""
        return np.asarray(np.diff(self._y) / self._y[-1])

    @property
    def areas(self) -> dict[int, Fraction]:
        """The exact area of each color."""
        totals = self._totals(self._colors)
        return {c: self._area(cells) for c, cells in enumerate(totals) if cells}

    @property
    def interface_length(self) -> Fraction:
        """The exact length of the lines along which the color changes."""
        colors = self._colors
        upright = (colors[:, 1:] != colors[:, :-1]).sum(axis=1) @ np.diff(self._y)
        level = (colors[1:] != colors[:-1]).sum(axis=0) @ np.diff(self._x)
        width, height = int(self._x[-1]), int(self._y[-1])
        return Fraction(int(upright), height) + Fraction(int(level), width)

    @property
    def unmixed(self) -> Fraction:
        """The exact area of the largest patch of one color. Corners do not connect."""
        patches = (ndimage.label(self._colors == c)[0] for c in np.unique(self._colors))
        return self._area(max(self._totals(labels)[1:].max() for labels in patches))

    def pixels(self, paints: ArrayLike, size: int = 512) -> NDArray[np.float64]:
        """Return the mean paint under each pixel, with the first row at the bottom.

        Color i has the paint ``paints[i - 1]``: a number, or a row such as an RGB.

        >>> Pattern([[1, 2]], widths=[1, 3]).pixels([0, 1], size=2).tolist()
        [[0.5, 1.0], [0.5, 1.0]]
        """
        size = limits.PIXELS.read(size, least=1)
        paint, needed = np.asarray(paints, float), int(self._colors.max())
        if paint.ndim not in (1, 2) or len(paint) < needed:
            raise ValueError(f"Give a list of {needed} paints, one for each color.")
        channels = [
            _means(_means(channel[self._colors - 1], self._y, size).T, self._x, size).T
            for channel in paint.reshape(len(paint), -1).T
        ]
        image = np.stack(channels, axis=-1).reshape(size, size, *paint.shape[1:])
        return np.asarray(image.clip(paint.min(), paint.max()))

    def _totals(self, labels: NDArray[Any]) -> NDArray[np.int64]:
        """Return the number of cells that carry each label."""
        totals = np.zeros(int(labels.max()) + 1, np.int64)
        cells = np.outer(np.diff(self._y), np.diff(self._x))
        np.add.at(totals, labels.ravel(), cells.ravel())
        return totals

    def _area(self, cells: int) -> Fraction:
        return Fraction(int(cells), int(self._x[-1]) * int(self._y[-1]))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Pattern) and all(
            np.array_equal(getattr(self, name), getattr(other, name))
            for name in ("_x", "_y", "_colors")
        )

    def __repr__(self) -> str:
        rows, columns = self._colors.shape
        length = float(self.interface_length)
        return f"<Pattern: {columns} by {rows} blocks, interface length {length:.6g}>"


def _edges(lengths: LengthsLike | None, count: int, size: str, line: str) -> Edges:
    if lengths is None:
        return np.arange(count + 1, dtype=np.int64)
    shares = [rational(share) for share in parse_lengths(lengths)]
    if len(shares) != count:
        raise ValueError(
            f"Give one {size} for each {line}: {count}, not {len(shares)}."
        )
    return np.append(0, in_cells([shares]).cumsum())


def _means(values: NDArray[Any], edges: Edges, size: int) -> NDArray[np.float64]:
    """Return the means of the rows over equal bands, weighted by their heights."""
    places, borders = edges / edges[-1] * size, np.arange(size)
    cuts = np.union1d(places, borders)
    parts = values[places.searchsorted(cuts[:-1], "right") - 1] * np.diff(cuts)[:, None]
    return np.asarray(np.add.reduceat(parts, cuts.searchsorted(borders)))


def rational(value: object) -> Fraction:
    number = parse_number(value, "a coordinate")
    if not isinstance(number, Fraction):
        raise ValueError(
            f"Lengths in the square must be rational, and {float(number):.6g}... is "
            "not. Use a nearby fraction."
        )
    return number


def in_cells(rows: Sequence[Sequence[Fraction]], multiple_of: int = 1) -> Edges:
    unit = math.lcm(multiple_of, *(x.denominator for row in rows for x in row))
    limits.SQUARE_CELLS.check(unit)
    return np.array([[int(x * unit) for x in row] for row in rows], np.int64)
