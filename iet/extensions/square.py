"""Cutting and shuffling the unit square, with exact areas and interface lengths.

Coordinates must be rational, with a common denominator of at most 3,000,000,000 along
each side. An exchange has at most 500 rectangles, a pattern at most 16,000,000 blocks
and 255 colors, and a run at most 100,000 iterations.

>>> from iet import Exchange
>>> T = Exchange("3142", ratio=1.5)
>>> product(T, T).state(Pattern([[1, 2], [3, 4]]), 2)
<Pattern: 7 by 7 blocks, interface length 12>
"""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import accumulate
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import ndimage

from .._engine.progress import progress
from .._inputs.checks import quote, whole_number, within_limit
from .._inputs.ratios import LengthsLike, NumberLike, parse_lengths, parse_number
from .._model.exchange import Exchange
from .._model.limits import iteration_count

__all__ = ["Move", "Pattern", "RectangleExchange", "half_turn", "product"]

_Edges: TypeAlias = NDArray[np.int64]  # in cells, from 0 to the far side

_MAX_CELLS = 3 * 10**9  # along a side, so that an area in cells fits in 64 bits
_MAX_RECTANGLES = 500
_MAX_BLOCKS = 16_000_000
_MAX_COLOR = 255
_MAX_ITERATIONS = 100_000
_MAX_PIXELS = 4000  # along a side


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
        if not 1 <= table.min() <= table.max() <= _MAX_COLOR:
            raise ValueError(f"Number the colors from 1 to at most {_MAX_COLOR}.")
        _check_blocks(table.size)
        x = _edges(widths, table.shape[1], "width", "column")
        y = _edges(heights, table.shape[0], "height", "row")
        self._store(table.astype(np.uint8), x, y)

    def _store(self, colors: NDArray[np.uint8], x: _Edges, y: _Edges) -> Pattern:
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
        size = whole_number(size, "The size", least=1)
        within_limit(size, _MAX_PIXELS, "The size", "Ask for fewer pixels.")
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


class Move(NamedTuple):
    """A rectangle, given by its lower left corner and its size, and how it slides."""

    x: Fraction
    y: Fraction
    width: Fraction
    height: Fraction
    dx: Fraction
    dy: Fraction


@dataclass(frozen=True, init=False, repr=False, eq=False)
class RectangleExchange:
    """A map that cuts the square into rectangles and slides them into a new square.

    Each move is ``(x, y, width, height, dx, dy)``. ``G @ F`` does F and then G.

    >>> swap = RectangleExchange([(0, 0, 0.5, 1, 0.5, 0), (0.5, 0, 0.5, 1, -0.5, 0)])
    >>> swap("1/8", "1/3")
    (Fraction(5, 8), Fraction(1, 3))
    """

    #: The rectangles and their displacements, exactly.
    moves: tuple[Move, ...]

    def __init__(self, moves: Iterable[Sequence[NumberLike]]) -> None:
        parsed = tuple(Move(*row) for row in _rows(moves, Move._fields))
        for x, y, width, height, dx, dy in parsed:
            spans = (x, width), (x + dx, width), (y, height), (y + dy, height)
            if not all(0 <= start < start + size <= 1 for start, size in spans):
                raise ValueError(
                    f"The rectangle at ({x}, {y}) must have a positive size, and lie "
                    "in the unit square both before and after it moves."
                )
        object.__setattr__(self, "moves", parsed)
        self._owners(moved=False)
        self._owners(moved=True)

    def __call__(self, x: NumberLike, y: NumberLike) -> tuple[Fraction, Fraction]:
        """Return exactly where a point goes."""
        u, v = _rational(x), _rational(y)
        for move in self.moves:
            if 0 <= u - move.x < move.width and 0 <= v - move.y < move.height:
                return u + move.dx, v + move.dy
        raise ValueError(f"Both coordinates must lie in [0, 1); got ({u}, {v}).")

    def inverse(self) -> RectangleExchange:
        """Return the exchange that undoes this one."""
        return RectangleExchange(
            (x + dx, y + dy, width, height, -dx, -dy)
            for x, y, width, height, dx, dy in self.moves
        )

    def is_product(self) -> bool:
        """Return whether the new x depends on x alone, and the new y on y alone."""
        owners = self._owners(moved=False)
        across, up = self._spans()
        dx, dy = across[owners, 2], up[owners, 2]
        return bool((dx == dx[:1]).all() and (dy == dy[:, :1]).all())

    def states(self, start: Pattern, n: int) -> Iterator[Pattern]:
        """Return an iterator over the patterns after 0 to n iterations."""
        if not isinstance(start, Pattern):
            raise TypeError(
                f"Start from a Pattern, such as Pattern([[1, 2]]), not {quote(start)}."
            )
        n = iteration_count(n, _MAX_ITERATIONS)
        return self._run(start, n, *self._spans(int(start._x[-1]), int(start._y[-1])))

    def state(self, start: Pattern, n: int = 1) -> Pattern:
        """Return the pattern after n iterations."""
        return deque(self.states(start, n), maxlen=1)[0]

    def __matmul__(self, first: RectangleExchange) -> RectangleExchange:
        if not isinstance(first, RectangleExchange):
            return NotImplemented
        moves = []
        for a in first.moves:
            for b in self.moves:
                x, y = max(a.x, b.x - a.dx), max(a.y, b.y - a.dy)
                width = min(a.x + a.width, b.x + b.width - a.dx) - x
                height = min(a.y + a.height, b.y + b.height - a.dy) - y
                if width > 0 and height > 0:
                    moves.append((x, y, width, height, a.dx + b.dx, a.dy + b.dy))
        return RectangleExchange(moves)

    def __repr__(self) -> str:
        return f"<RectangleExchange of {len(self.moves)} rectangles>"

    def _spans(self, across: int = 1, up: int = 1) -> tuple[_Edges, _Edges]:
        """Return each move's start, stop and shift in whole cells, along x and y."""
        return (
            _in_cells([(m.x, m.x + m.width, m.dx) for m in self.moves], across),
            _in_cells([(m.y, m.y + m.height, m.dy) for m in self.moves], up),
        )

    def _owners(self, moved: bool) -> NDArray[np.int64]:
        """Return which rectangle covers each block, if exactly one does."""
        ends = (spans[:, :2] + moved * spans[:, 2:] for spans in self._spans())
        x, y = (np.unique(e, return_inverse=True)[1].reshape(-1, 2) for e in ends)
        owners = np.full((y.max(), x.max()), -1)
        for i, (columns, rows) in enumerate(zip(x, y, strict=True)):
            block = owners[slice(*rows), slice(*columns)]
            if block.max() >= 0:
                raise ValueError(
                    f"Rectangles {block.max() + 1} and {i + 1} overlap "
                    f"{'after' if moved else 'before'} they move. Make them tile the "
                    "square."
                )
            block[:] = i
        if (area := sum(m.width * m.height for m in self.moves)) != 1:
            raise ValueError(
                f"The rectangles cover {area} of the square. Fill the gaps."
            )
        return owners

    @staticmethod
    def _run(pattern: Pattern, n: int, across: _Edges, up: _Edges) -> Iterator[Pattern]:
        yield pattern
        with progress("Shuffling") as report:
            for _ in range(n):
                x, columns = _slide(pattern._x, across)
                y, rows = _slide(pattern._y, up)
                _check_blocks((len(x) - 1) * (len(y) - 1))
                colors = np.empty((len(y) - 1, len(x) - 1), np.uint8)
                for (i, old_i), (j, old_j) in zip(rows, columns, strict=True):
                    colors[i, j] = pattern._colors[old_i].take(old_j, axis=1)
                pattern = object.__new__(Pattern)._store(colors, x, y)
                report(1 / n)
                yield pattern


def product(across: Exchange, up: Exchange) -> RectangleExchange:
    """Return the map that shuffles columns by one exchange and rows by another.

    Their colorings play no part: the colors belong to a :class:`Pattern`.

    >>> product(Exchange("21", ratio=2), Exchange("321", ratio=1))(0, 0)
    (Fraction(2, 3), Fraction(2, 3))
    """
    for exchange in (across, up):
        if not isinstance(exchange, Exchange):
            raise TypeError(f"Give two iet.Exchange objects, not {quote(exchange)}.")
    _check_rectangles(across.pieces * up.pieces)
    columns, rows = _pieces(across), _pieces(up)
    return RectangleExchange(
        (x, y, width, height, dx, dy)
        for y, height, dy in rows
        for x, width, dx in columns
    )


def half_turn(rectangles: Iterable[Sequence[NumberLike]]) -> RectangleExchange:
    """Return the map that slides each tile to where a half turn would take it.

    Each rectangle is ``(x, y, width, height)``, and together they tile the square.
    The tiles themselves do not turn.

    >>> tiles = [(0, 0, 0.25, 1), (0.25, 0, 0.75, 0.4), (0.25, 0.4, 0.75, 0.6)]
    >>> half_turn(tiles).is_product()
    False
    """
    return RectangleExchange(
        (x, y, width, height, 1 - width - 2 * x, 1 - height - 2 * y)
        for x, y, width, height in _rows(rectangles, Move._fields[:4])
    )


def _rational(value: object) -> Fraction:
    number = parse_number(value, "a coordinate")
    if not isinstance(number, Fraction):
        raise ValueError(
            f"Lengths in the square must be rational, and {float(number):.6g}... is "
            "not. Use a nearby fraction."
        )
    return number


def _rows(given: Iterable[Any], names: Sequence[str]) -> list[list[Fraction]]:
    fix = f"Give a list of rectangles, each as ({', '.join(names)})"
    if not isinstance(given, Iterable):
        raise TypeError(f"{fix}, not {quote(given)}.")
    rows = []
    for row in given:
        if isinstance(row, str) or not isinstance(row, Sequence | np.ndarray):
            raise TypeError(f"{fix}, not {quote(row)}.")
        if len(row) != len(names):
            raise ValueError(f"{fix}, not {quote(row)}.")
        rows.append([_rational(value) for value in row])
        _check_rectangles(len(rows))
    if not rows:
        raise ValueError(f"{fix}. This list is empty.")
    return rows


def _pieces(exchange: Exchange) -> list[tuple[Fraction, Fraction, Fraction]]:
    """Return the start, the length and the shift of each piece."""
    lengths = [_rational(length) for length in exchange.lengths]
    starts = accumulate(lengths, initial=Fraction(0))
    return [(x, w, exchange(x) - x) for x, w in zip(starts, lengths, strict=False)]


def _check_rectangles(count: int) -> None:
    within_limit(count, _MAX_RECTANGLES, "The number of rectangles", "Use fewer.")


def _check_blocks(count: int) -> None:
    fix = "Ask for fewer iterations, or use a coarser picture or simpler lengths."
    within_limit(count, _MAX_BLOCKS, "The number of blocks in the pattern", fix)


def _in_cells(rows: Sequence[Sequence[Fraction]], multiple_of: int = 1) -> _Edges:
    unit = math.lcm(multiple_of, *(x.denominator for row in rows for x in row))
    fix = "Use simpler fractions or fewer pieces."
    within_limit(unit, _MAX_CELLS, "The number of cells along a side", fix)
    return np.array([[int(x * unit) for x in row] for row in rows], np.int64)


def _edges(lengths: LengthsLike | None, count: int, size: str, line: str) -> _Edges:
    if lengths is None:
        return np.arange(count + 1, dtype=np.int64)
    shares = [_rational(share) for share in parse_lengths(lengths)]
    if len(shares) != count:
        raise ValueError(
            f"Give one {size} for each {line}: {count}, not {len(shares)}."
        )
    return np.append(0, _in_cells([shares]).cumsum())


def _slide(edges: _Edges, spans: _Edges) -> tuple[_Edges, list[tuple[slice, _Edges]]]:
    """Return the edges along one side after a shuffle, and what each move fills.

    That is a range of new blocks, and the old block that each of them comes from.
    """
    edges = edges * (spans[:, 1].max() // edges[-1])
    moved = [
        np.append(edges[(start < edges) & (edges < stop)], [start, stop]) + shift
        for start, stop, shift in spans
    ]
    new = np.unique(np.concatenate(moved))
    filled = []
    for start, stop, shift in spans:
        blocks = slice(*new.searchsorted([start + shift, stop + shift]))
        filled.append((blocks, edges.searchsorted(new[blocks] - shift, "right") - 1))
    return new, filled


def _means(values: NDArray[Any], edges: _Edges, size: int) -> NDArray[np.float64]:
    """Return the means of the rows over equal bands, weighted by their heights."""
    places, borders = edges / edges[-1] * size, np.arange(size)
    cuts = np.union1d(places, borders)
    parts = values[places.searchsorted(cuts[:-1], "right") - 1] * np.diff(cuts)[:, None]
    return np.asarray(np.add.reduceat(parts, cuts.searchsorted(borders)))
