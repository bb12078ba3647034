"""The striped segment at one moment."""

import numpy as np
from numpy.typing import NDArray

from .._engine.composing import Steps
from .._engine.lattice import Lattice
from .._engine.words import Words
from .._inputs.reals import Number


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

    def __init__(self, stripes: Steps, lattice: Lattice) -> None:
        self._stripes, self._lattice = stripes, lattice
        self._cells = stripes.widths(lattice.unit)
        self._words = Words(lattice.unit)

    @property
    def edges(self) -> NDArray[np.float64]:
        """The ends of the stripes, from 0 to 1: one more than there are stripes."""
        return np.append(self._words.fractions(self._stripes.starts), 1.0)

    @property
    def colors(self) -> NDArray[np.int64]:
        """The color of each stripe, numbered from 1."""
        return self._stripes.values.astype(np.int64)

    @property
    def widths(self) -> NDArray[np.float64]:
        """The width of each stripe, as a fraction of the segment."""
        return self._words.fractions(self._cells)

    @property
    def unmixed(self) -> float:
        """U, the width of the longest stripe."""
        return int(self._cells.max()) / self._lattice.unit

    @property
    def interfaces(self) -> int:
        """C, the number of places where the color changes."""
        return len(self._cells) - 1

    def exact_unmixed(self) -> Number:
        """Return U without rounding."""
        return self._lattice.read(int(self._cells.max()))

    def exact_widths(self) -> tuple[Number, ...]:
        """Return the width of each stripe without rounding."""
        return self._lattice.read_all(self._cells.tolist())

    def width_distribution(self) -> tuple[NDArray[np.float64], NDArray[np.int64]]:
        """Return the distinct widths, narrowest first, and the count of each."""
        cells, counts = np.unique(self._cells, return_counts=True)
        return self._words.fractions(cells), counts

    def __repr__(self) -> str:
        return f"<State: {len(self._cells):,} stripes, U = {100 * self.unmixed:.3g}%>"
