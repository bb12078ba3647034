"""The striped segment at one moment."""

from collections import Counter
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._engine.blending import inks_of, mix_norm, segregation
from .._engine.composing import Steps, colors_of
from .._engine.lattice import Lattice
from .._engine.layout import Layout
from .._engine.words import ROUNDING
from .._guards import limits
from .._numbers.reals import Number


class State:
    """The segment after some iterations, as :meth:`Exchange.state` returns it.

    A stripe is a longest stretch of one color. Stripes are found exactly; ``edges``,
    ``widths`` and ``unmixed`` are then rounded to floats. With irrational lengths
    a hairline's width may have few correct digits; ``exact_widths`` has them all.

    >>> from iet import Exchange
    >>> state = Exchange("3142", ratio=1.5).state(2)
    >>> state.colors.tolist(), state.exact_unmixed()
    ([1, 4, 3, 4, 2, 3, 1], Fraction(3, 13))
    """

    def __init__(self, stripes: Steps, layout: Layout, lattice: Lattice) -> None:
        self._layout, self._lattice, self._words = layout, lattice, layout.words
        self._edges, self._labels = stripes.edges, self._words.small(stripes.values)
        self._cells = self._words.gaps(stripes.edges)

    @property
    def edges(self) -> NDArray[np.float64]:
        """The ends of the stripes, from 0 to 1: one more than there are stripes."""
        # Rounding wide positions limb by limb could put a hairline's ends out of order.
        starts = np.maximum.accumulate(self._words.fractions(self._edges[:-1]))
        return np.append(starts.clip(max=1), 1.0)

    @property
    def colors(self) -> NDArray[np.int64]:
        """The color of each stripe, numbered from 1."""
        return np.array(self._layout.palette, np.int64)[self._labels]

    @property
    def widths(self) -> NDArray[np.float64]:
        """The width of each stripe, as a fraction of the segment."""
        return self._words.fractions(self._cells)

    @property
    def unmixed(self) -> float:
        """U, the width of the longest stripe."""
        return self._longest() / self._lattice.unit

    @property
    def interfaces(self) -> int:
        """C, the number of places where the color changes."""
        return len(self._cells) - 1

    @property
    def mix_norm(self) -> float:
        """How far the colors are from blended, at all scales; 0 is a perfect blend.

        Let F_k(x) be the amount of color k left of x, less what an even blend would
        have there. This is the root of half the sum, over k, of the integral of F_k
        squared. Divide by its value at n = 0 for the relative mix-norm.

        >>> from iet import Exchange
        >>> round(Exchange("21", ratio=1).state().mix_norm ** -2, 9)
        48.0
        """
        return mix_norm(self._edges, self._labels, inks_of(self._layout))

    def segregation(self, bins: int = 10) -> float:
        """Return how much equal bins differ in their shares of the colors.

        This is the variance across bins of a color's share, summed over the colors and
        scaled: it is 1 if each bin has one color, and 0 if all bins are alike, as they
        are when there is just one color.

        >>> from iet import Exchange
        >>> round(Exchange("3142", ratio=1.5).state(2).segregation(), 4)
        0.7706
        """
        bins = limits.BINS.read(bins, least=1)
        return segregation(self._edges, self._labels, self._words, bins)

    def exact_unmixed(self) -> Number:
        """Return U without rounding."""
        return self._lattice.read(self._longest())

    def exact_widths(self) -> tuple[Number, ...]:
        """Return the width of each stripe without rounding."""
        return self._lattice.read_all(self._words.unpack(self._cells))

    def width_distribution(self) -> tuple[NDArray[np.float64], NDArray[np.int64]]:
        """Return the distinct widths, narrowest first, and the count of each."""
        counts = sorted(Counter(self._words.unpack(self._cells)).items())
        cells, times = zip(*counts, strict=True)
        return self._words.fractions(self._words.pack(cells)), np.array(times)

    def _longest(self) -> int:
        if self._cells.dtype.names is None:
            return int(self._cells.max())
        widths = self.widths
        near = widths >= widths.max() * (1 - ROUNDING)
        return max(self._words.unpack(self._cells[near]))

    def __setstate__(self, saved: dict[str, Any]) -> None:
        if "_stripes" in saved:  # from version 1.0.0
            widths, colors = saved["_cells"].tolist(), saved["_stripes"].values.tolist()
            layout = Layout((0,), (sum(widths),), tuple(widths), tuple(colors))
            saved = vars(State(colors_of(layout), layout, saved["_lattice"]))
        vars(self).update(saved)

    def __repr__(self) -> str:
        return f"<State: {len(self._cells):,} stripes, U = {100 * self.unmixed:.3g}%>"
