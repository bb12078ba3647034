"""The step from the model to the engine: place an exchange on a lattice of cells."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from .._engine.lattice import Lattice, make_lattice
from .._engine.layout import Layout
from .._inputs.reals import Number

if TYPE_CHECKING:
    from .exchange import Exchange


def place(
    exchange: "Exchange", n: int, extra: Sequence[Number] = ()
) -> tuple[Layout, Lattice]:
    """Return an exchange in whole cells, exact for n iterations, and the way back.

    The ``extra`` numbers share the lattice, and come last among its values.
    """
    coloring, pieces = exchange.coloring, exchange.pieces
    stripes = coloring.lengths if coloring else ()
    lattice = make_lattice([*exchange.lengths, *stripes, *extra], n)
    lengths = lattice.values[:pieces]
    widths = lattice.values[pieces:][: len(stripes)] or lengths
    colors = coloring.colors if coloring else tuple(range(1, pieces + 1))
    order = tuple(piece - 1 for piece in exchange.order)
    return Layout(order, lengths, widths, colors), lattice
