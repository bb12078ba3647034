"""Rectangle exchanges, and two ways to make one."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import accumulate
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ... import Exchange
from .._toolkit import NumberLike, limits, progress, quote, require_exchange
from ._pattern import Edges, Pattern, in_cells, rational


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
        u, v = rational(x), rational(y)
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
        n = limits.SQUARE_ITERATIONS.read(n)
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

    def _spans(self, across: int = 1, up: int = 1) -> tuple[Edges, Edges]:
        """Return each move's start, stop and shift in whole cells, along x and y."""
        return (
            in_cells([(m.x, m.x + m.width, m.dx) for m in self.moves], across),
            in_cells([(m.y, m.y + m.height, m.dy) for m in self.moves], up),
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
    def _run(pattern: Pattern, n: int, across: Edges, up: Edges) -> Iterator[Pattern]:
        yield pattern
        with progress("Shuffling") as report:
            for _ in range(n):
                x, columns = _slide(pattern._x, across)
                y, rows = _slide(pattern._y, up)
                limits.BLOCKS.check((len(x) - 1) * (len(y) - 1))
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
    require_exchange(across)
    require_exchange(up)
    limits.RECTANGLES.check(across.pieces * up.pieces)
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
        rows.append([rational(value) for value in row])
        limits.RECTANGLES.check(len(rows))
    if not rows:
        raise ValueError(f"{fix}. This list is empty.")
    return rows


def _pieces(exchange: Exchange) -> list[tuple[Fraction, Fraction, Fraction]]:
    """Return the start, the length and the shift of each piece."""
    lengths = [rational(length) for length in exchange.lengths]
    starts = accumulate(lengths, initial=Fraction(0))
    return [(x, w, exchange(x) - x) for x, w in zip(starts, lengths, strict=False)]


def _slide(edges: Edges, spans: Edges) -> tuple[Edges, list[tuple[slice, Edges]]]:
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
