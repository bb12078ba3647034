"""The interval exchange: cut at fixed places, reorder the pieces, rejoin."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import accumulate, pairwise, repeat
from typing import Any

import numpy as np

from .._engine import composing, measuring
from .._engine.lattice import Lattice, make_lattice
from .._engine.layout import Layout
from .._engine.progress import progress
from .._engine.words import Words
from .._guards import limits
from .._guards.checks import quote, whole_number
from .._inputs.misreadings import warn_of_two_rows
from .._inputs.orders import Order, OrderLike, format_order, inverse_order, parse_order
from .._inputs.ratios import (
    LengthsLike,
    NumberLike,
    geometric_lengths,
    parse_lengths,
    parse_ratio,
)
from .._inputs.two_rows import by_place
from .._numbers.reals import Number, Real, text_of
from . import points
from .coloring import Coloring, ColoringLike, parse_coloring
from .history import History
from .periods import Cylinder, drifts, find_cylinders
from .placing import place, place_steps
from .state import State


@dataclass(frozen=True, init=False, repr=False)
class Exchange:
    """A map of [0, 1) that cuts it into pieces and puts them in another order.

    Give either ``ratio``, which makes each piece that many times as long as the one
    before it, or ``lengths`` in any unit: a list, or a dict by the labels of
    :func:`from_two_rows`. Piece i starts with color i, unless ``coloring`` is
    ``"halves"`` or a :class:`Coloring`.

    ``S @ T`` is the exchange that does T and then S, and ``T**n`` does T n times. Both
    merge neighboring pieces that move together, and keep T's ``coloring``. If T has
    none, each piece of the result starts with a color of its own, as in any exchange.
    To take T and S in turn on T's colors, use ``Schedule([T, S])``.

    >>> T = Exchange("3142", ratio=1.5)
    >>> T
    Exchange('3142', ratio='3/2')
    >>> T == Exchange([3, 1, 4, 2], lengths=[8, 12, 18, 27])
    True
    >>> T**65
    Exchange('1', lengths=[1])
    """

    #: The pieces, numbered from 1, from left to right after one shuffle.
    order: Order
    #: The exact length of each piece, as a fraction of the segment.
    lengths: tuple[Number, ...]
    #: The starting colors, or None if each piece has its own.
    coloring: Coloring | None
    _ratio: Number | None = field(compare=False)

    def __init__(
        self,
        order: OrderLike,
        ratio: NumberLike | None = None,
        *,
        lengths: LengthsLike | Mapping[Any, NumberLike] | None = None,
        coloring: ColoringLike = None,
    ) -> None:
        pieces = parse_order(order)
        warn_of_two_rows(pieces, ratio)
        if isinstance(ratio, list | tuple):
            raise TypeError(f"A ratio is one number. Write lengths={quote(ratio)}.")
        if ratio is not None and lengths is None:
            given: Number | None = (r := parse_ratio(ratio))
            shares = geometric_lengths(len(pieces), r)
        elif lengths is not None and ratio is None:
            given, shares = None, parse_lengths(by_place(lengths, order, len(pieces)))
        else:
            raise ValueError(
                "Give either a ratio or lengths, and not both: "
                'Exchange("321", ratio=1.5) or Exchange("321", lengths=[4, 6, 9]).'
            )
        if len(shares) != len(pieces):
            raise ValueError(
                f"The order has {len(pieces)} pieces but there are {len(shares)} "
                "lengths. Give one length for each piece."
            )
        object.__setattr__(self, "order", pieces)
        object.__setattr__(self, "lengths", shares)
        object.__setattr__(self, "coloring", parse_coloring(coloring))
        object.__setattr__(self, "_ratio", given)

    @property
    def pieces(self) -> int:
        """N, the number of pieces."""
        return len(self.order)

    @property
    def ratio(self) -> Number | None:
        """The ratio of each length to the one before it, or None if there is none."""
        if self._ratio is not None or self.pieces == 1:
            return self._ratio
        ratios = (right / left for left, right in pairwise(self.lengths))
        first = next(ratios)
        return first if all(ratio == first for ratio in ratios) else None

    @property
    def cuts(self) -> tuple[Number, ...]:
        """The exact places of the N - 1 cuts."""
        return points.route_of(self.order, self.lengths).cuts[1:-1]

    @property
    def cells(self) -> int | None:
        """The fewest equal cells that make up every piece, or None if irrational."""
        if any(isinstance(length, Real) for length in self.lengths):
            return None
        return make_lattice(self.lengths, 0).unit

    def __call__(self, x: Any) -> Any:
        """Return where a point goes: exactly, unless it is a float or an array.

        >>> Exchange("3142", ratio=1.5)("1/13")
        Fraction(23, 65)
        """
        route = points.route_of(self.order, self.lengths)
        if points.is_inexact(x):
            return points.move_floats(route, x)
        return [*points.follow(route, points.parse_point(x), 1)][1]

    def orbit(self, x: NumberLike, n: int) -> Any:
        """Return x and its next n images, followed exactly.

        They come as an array of floats if x is a float, and else as exact numbers.

        >>> Exchange("21", lengths=[3, 1]).orbit(0.0, 4).tolist()
        [0.0, 0.25, 0.5, 0.75, 0.0]
        """
        n = limits.ORBIT.read(n)
        layout, lattice = place(self, n, extra=[points.parse_point(x)])
        cells = points.follow(layout, lattice.values[-1], n)
        if points.is_inexact(x):
            floats = np.array([cell / lattice.unit for cell in cells])
            return np.minimum(floats, np.nextafter(1, 0))
        return list(lattice.read_all(list(cells)))

    def inverse(self) -> Exchange:
        """Return the exchange that undoes this one.

        >>> Exchange("3142", ratio=1.5).inverse()
        Exchange('2413', lengths=[18, 8, 27, 12])
        """
        lengths = [self.lengths[piece - 1] for piece in self.order]
        return Exchange(
            inverse_order(self.order), lengths=lengths, coloring=self.coloring
        )

    def mix(self, n: int, *, mix_norm: bool = False) -> History:
        """Return U and C, and the mix-norm if asked, after each of 0 to n iterations.

        U and C take a time about in proportion to n. The mix-norm takes about a
        nanosecond for each stripe at each iteration, which often adds up as n^2: for
        five pieces, 0.1 s at n = 10^4 and 10 s at 10^5. An irrational ratio costs two
        or three times as much. ``state(n).mix_norm`` is quick for one n.

        >>> Exchange("25413", ratio="sqrt(2)").mix(100)
        <History: at n = 100, U = 12.6% and C = 31>
        >>> Exchange("3142", ratio=1.5).mix(2, mix_norm=True).mix_norm.round(3).tolist()
        [0.126, 0.121, 0.082]
        """
        n = whole_number(n, "The number of iterations")
        limits.HISTORY.check(n * self.pieces)
        layout, lattice = place(self, n)
        limits.HISTORY.check(n * self.pieces, layout.words.bits)
        with progress("Mixing") as report:
            measures = measuring.measure(layout, np.arange(n + 1), mix_norm, report)
        return History(measures, lattice)

    def count_interfaces(self, n: int) -> int:
        """Return C_n alone, in memory that does not grow with n.

        >>> Exchange("25413", ratio=1.35).count_interfaces(10_000)
        30883
        """
        n = self._shortened(whole_number(n, "The number of iterations"))
        layout, _ = place(self, abs(n))
        with progress("Counting") as report:
            layout = layout.inverse() if n < 0 else layout
            return measuring.count_interfaces(layout, abs(n), report)

    def state(self, n: int = 0) -> State:
        """Return the striped segment after n iterations."""
        back, layout, lattice = self._power(
            -whole_number(n, "The number of iterations")
        )
        stripes = composing.pull_back(composing.colors_of(layout), back)
        return State(stripes, layout, lattice)

    def states(self, n: int) -> Iterator[State]:
        """Return an iterator over the states after 0 to n iterations."""
        n = limits.ORBIT.read(n)
        layout, lattice = place(self, n)
        measuring.check_states(layout, n)
        back = repeat(composing.shifts_of(layout.inverse()), n)
        run = accumulate(back, composing.pull_back, initial=composing.colors_of(layout))
        return (State(stripes, layout, lattice) for stripes in run)

    def discontinuities(self, n: int = 1) -> int:
        """Return D_n, the number of points inside the segment at which T^n jumps.

        Unlike C_n, this ignores color. The points themselves are ``(T**n).cuts``.

        >>> Exchange("3142", ratio=1.5).discontinuities(10)
        27
        """
        return (
            len(self._power(whole_number(n, "The number of iterations"))[0].values) - 1
        )

    def cylinders(self) -> list[Cylinder]:
        """Return the periodic parts of the segment, narrowest first.

        With rational lengths they fill the segment. With irrational lengths these are
        the cylinders whose period is within the limit, and often there are none.

        >>> Exchange("3124", ratio=1.5).cylinders()[0]
        Cylinder(width=Fraction(2, 65), period=19)
        """
        return self._cylinders()[0]

    def period(self) -> int | None:
        """Return the least n > 0 at which T^n is the identity, or None.

        Rational lengths always have a period. For irrational ones, None means that
        there is provably none. If there is no such proof, and yet some points have not
        returned within the limit, this raises :class:`UndecidedError`.

        >>> Exchange("25413", ratio=1.3).period()
        1141657714152
        >>> Exchange("25413", ratio="pi/3").period() is None
        True
        """
        if self.cells is None and drifts(self.order, self.lengths):
            return None
        cylinders, complete = self._cylinders()
        if not complete:
            raise limits.PERIOD.undecided()
        return math.lcm(*(cylinder.period for cylinder in cylinders))

    def __pow__(self, n: int) -> Exchange:
        shifts, _, lattice = self._power(whole_number(n, "The exponent", least=None))
        return self._from_shifts(shifts, lattice)

    def __matmul__(self, first: Exchange) -> Exchange:
        if not isinstance(first, Exchange):
            return NotImplemented
        layouts, lattice = place_steps([self, first], None, 2)
        shifts = composing.compose(*map(composing.shifts_of, layouts))
        return first._from_shifts(shifts, lattice)

    def __repr__(self) -> str:
        if self.pieces > 100:
            return f"<Exchange of {self.pieces:,} pieces>"
        if self._ratio is not None:
            given = f"ratio={text_of(self._ratio)!r}"
        elif cells := self.cells:
            given = f"lengths=[{', '.join(text_of(x * cells) for x in self.lengths)}]"
        else:
            given = f"lengths={[text_of(length) for length in self.lengths]}"
        coloring = f", coloring={self.coloring}" if self.coloring else ""
        return f"Exchange({format_order(self.order)!r}, {given}{coloring})"

    def _shortened(self, n: int) -> int:
        """Return an exponent that does what n does, nearer 0 if a period is known."""
        if abs(n) > max(10**5, self.pieces**3):
            with suppress(ValueError):  # a short cut, and no more
                if period := self.period():
                    return (n + period // 2) % period - period // 2
        return n

    def _power(self, n: int) -> tuple[composing.Steps, Layout, Lattice]:
        """Return the shifts of T^n, where n may be negative, and their setting."""
        layout, lattice = place(self, abs(n := self._shortened(n)))
        most = measuring.most_parts(layout)
        once = composing.shifts_of(layout.inverse() if n < 0 else layout)
        with progress("Composing") as report:
            if shifts := composing.power(once, abs(n), report, most):
                return shifts, layout, lattice
        raise limits.STRIPES.refusal(None, most)

    def _from_shifts(self, shifts: composing.Steps, lattice: Lattice) -> Exchange:
        limits.PIECES.check(len(shifts.values))
        edges, moves = map(Words(lattice.unit).unpack, shifts)
        order = sorted(range(len(moves)), key=lambda i: edges[i] + moves[i])
        lengths = lattice.read_all([right - left for left, right in pairwise(edges)])
        return Exchange(np.add(order, 1), lengths=lengths, coloring=self.coloring)

    def _cylinders(self) -> tuple[list[Cylinder], bool]:
        """Return the cylinders that are certain, and whether they fill the segment."""
        (layout,), lattice = place_steps([self], None, limits.PERIOD.most)
        with progress("Inducing") as report:
            found = find_cylinders(layout.order, layout.lengths, report)
        # Stand-in integers are always periodic, but true only for so many iterations.
        certain = [
            Cylinder(lattice.read(width), period)
            for width, period in sorted(found)
            if not lattice.basis or period <= limits.PERIOD.most
        ]
        return certain, len(certain) == len(found)


def require_exchange(exchange: object) -> Exchange:
    """Return the argument, which must be an exchange."""
    if not isinstance(exchange, Exchange):
        raise TypeError(
            'Give an exchange, such as iet.Exchange("3142", ratio=1.5), '
            f"not {quote(exchange)}."
        )
    return exchange
