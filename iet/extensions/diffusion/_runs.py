"""Runs with diffusion, their measures and their eigenmodes."""

import math
import numbers
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import fft

from ... import Exchange, State
from .._toolkit import (
    limits,
    parse_number,
    progress,
    quote,
    require_exchange,
    whole_number,
)
from ._cosines import (
    Floats,
    amplitudes_of,
    concentrations,
    damping_of,
    eigenpairs,
    sample_count,
    sample_field,
    shuffle_matrix,
)

_FEWEST_COSINES = 32
# One iteration multiplies cosine number 1.5 sqrt(Pe) by 2e-10, so the rest can go.
_COSINES_PER_LENGTH = 1.5
# From 2 sqrt(Pe) cells on, the weights that blur a cell are positive to rounding.
_CELLS_PER_LENGTH = 2


@dataclass(frozen=True, eq=False, repr=False)
class Run:
    """The concentration at every iteration, as :func:`mix` returns it."""

    #: One field for each of n = 0, 1, 2, ...
    fields: Floats

    @cached_property
    def variance(self) -> Floats:
        """The variance at each iteration."""
        return np.asarray(variance(self.fields))

    @cached_property
    def mix_norm(self) -> Floats:
        """The mix-norm at each iteration."""
        return np.asarray(mix_norm(self.fields))

    def __repr__(self) -> str:
        n, last = len(self.fields) - 1, variance(self.fields[-1])
        return f"<Run: at n = {n:,}, the variance is {last:.3g}>"


def mix(exchange: Exchange, peclet: float, n: int, grid: int | None = None) -> Run:
    """Shuffle and diffuse n times, starting from the exchange's coloring.

    Concentration rises evenly from 0 for color 1 to 1 for the highest color.

    With ``grid``, a multiple of ``exchange.cells``, each shuffle only reorders that
    many cells. Without it, the run follows the amplitudes of cosines, and is sampled
    on cells afterward. Either way, the first field holds the mean over each cell.

    >>> T = Exchange("3142", ratio=1.5, coloring="halves")
    >>> mix(T, peclet=math.inf, n=1000, grid=130)
    <Run: at n = 1,000, the variance is 0.25>
    """
    n, peclet = whole_number(n, "The number of iterations"), _peclet(peclet)
    if grid is None:
        cosines = _count_cosines(exchange, peclet)
        size = sample_count(cosines)
    else:
        size = whole_number(grid, "The grid", least=1)
    limits.FIELD_VALUES.check((n + 1) * size)
    if grid is not None:
        source = _sources(exchange, size)
        _check_resolution(size, peclet)
        first = _cell_means(exchange.state(0), size)
        return Run(_iterate(lambda c: diffuse(c[source], peclet), first, n))

    # The sharp stripes need every cosine, so the first shuffle is made on the stripes.
    damping = damping_of(cosines, peclet)
    fields = [_cell_means(exchange.state(0), size)[None]]
    if n:
        matrix = damping[:, None] * shuffle_matrix(exchange, cosines)
        first = damping * amplitudes_of(exchange.state(1), cosines)
        fields.append(sample_field(_iterate(matrix.dot, first, n - 1), size))
    return Run(np.vstack(fields))


def shuffle(exchange: Exchange, field: ArrayLike) -> Floats:
    """Return the field after one shuffle. Its cells must fit the pieces exactly.

    >>> shuffle(Exchange("21", lengths=[1, 2]), [0.1, 0.2, 0.3]).tolist()
    [0.2, 0.3, 0.1]
    """
    values = _field(field)
    return values[..., _sources(exchange, values.shape[-1])]


def diffuse(field: ArrayLike, peclet: float) -> Floats:
    """Return the field after one unit of time. It needs 2 sqrt(Pe) cells or more.

    >>> diffuse([0, 0, 0, 0, 1, 1, 1, 1], peclet=16).round(2).tolist()
    [0.16, 0.21, 0.31, 0.43, 0.57, 0.69, 0.79, 0.84]
    """
    values, peclet = _field(field), _peclet(peclet)
    if peclet == math.inf:
        return values.copy()
    _check_resolution(values.shape[-1], peclet)
    return np.asarray(fft.idct(damping_of(values.shape[-1], peclet) * fft.dct(values)))


def variance(field: ArrayLike) -> Any:
    """Return the mean square distance of the concentration from its mean.

    >>> float(variance([0, 0, 1, 1])), float(variance([0, 1, 0, 1]))
    (0.25, 0.25)
    """
    return _field(field).var(axis=-1)


def mix_norm(field: ArrayLike) -> Any:
    """Return the root mean square of the surplus to the left of a point.

    This is the H^-1 norm. Unlike the variance, it falls when stripes get thinner.

    >>> mix_norm([[0, 0, 1, 1], [0, 1, 0, 1]]).round(4).tolist()
    [0.1443, 0.0722]
    """
    values = _field(field)
    excess = (values - values.mean(axis=-1, keepdims=True)) / values.shape[-1]
    # The surplus is linear across a cell, and rises there by the cell's excess.
    middle = excess.cumsum(axis=-1) - excess / 2
    return np.sqrt((middle**2 + excess**2 / 12).mean(axis=-1))


def eigenmodes(
    exchange: Exchange, peclet: float, count: int = 6
) -> tuple[NDArray[np.complex128], NDArray[np.complex128]]:
    """Return the eigenvalues of one iteration that are largest in size, and the modes.

    The uniform field, whose eigenvalue is 1, is left out, and of two conjugate
    eigenvalues only the upper is given. Modes are rows, on the cells that :func:`mix`
    uses, with mean square 1 and a real, positive peak. If ``count`` is large, fewer
    may come back. The time grows as Pe^1.5, to a few seconds at Pe = 10^6.

    >>> values, modes = eigenmodes(Exchange("1", lengths=[1]), math.pi**2, count=2)
    >>> np.log(abs(values)).round(6).tolist()
    [-1.0, -4.0]
    """
    peclet, count = _peclet(peclet), whole_number(count, "The count", least=1)
    cosines = _count_cosines(exchange, peclet)
    size = sample_count(cosines)
    limits.FIELD_VALUES.check(min(count, cosines) * size)
    matrix = damping_of(cosines, peclet)[:, None] * shuffle_matrix(exchange, cosines)
    values, vectors = eigenpairs(matrix[1:, 1:])
    values = values.astype(complex)
    upper = np.flatnonzero(values.imag >= 0)
    slowest = upper[np.argsort(-abs(values[upper]), kind="stable")][:count]
    modes = sample_field(np.pad(vectors.T[slowest] + 0j, [(0, 0), (1, 0)]), size)
    peaks = np.take_along_axis(modes, abs(modes).argmax(axis=1)[:, None], axis=1)
    return values[slowest], modes * abs(peaks) / peaks


def _peclet(value: object) -> float:
    if isinstance(value, Decimal) or hasattr(value, "is_number"):  # as SymPy's have
        value = parse_number(value, "the Péclet number")
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        raise TypeError(
            f"The Péclet number must be a number, such as 1e4, not {quote(value)}."
        )
    peclet: Any = value
    if not peclet >= 1e-3:
        raise ValueError(
            f"The Péclet number must be at least 0.001, not {quote(value)}. "
            "For no diffusion, use math.inf and a grid."
        )
    return math.inf if peclet > 1e300 else float(peclet)


def _field(field: ArrayLike) -> Floats:
    fix = f"Give the field as an array of finite real numbers, not {quote(field)}."
    values = np.asarray(field)
    if values.dtype.kind not in "biuf" or values.ndim == 0:
        raise TypeError(fix)
    if values.size == 0 or not np.isfinite(values).all():
        raise ValueError(fix)
    return values.astype(float, copy=False)


def _check_resolution(size: int, peclet: float) -> None:
    needed = _CELLS_PER_LENGTH * math.sqrt(peclet)
    if size < needed < math.inf:
        raise ValueError(
            f"{size:,} cells cannot resolve diffusion at Pe = {peclet:g}. "
            f"Use at least {math.ceil(needed):,}, or a smaller Péclet number."
        )


def _sources(exchange: Exchange, size: int) -> NDArray[np.intp]:
    """Return the cell from which each cell is filled by a shuffle."""
    require_exchange(exchange)
    if exchange.cells is None:
        raise ValueError("No grid fits irrational lengths. Use mix without a grid.")
    if size % exchange.cells:
        raise ValueError(
            f"A grid of {size:,} cells does not fit the pieces. Use a multiple of "
            f"exchange.cells, which is {quote(exchange.cells)}, or mix without a grid."
        )
    cuts = [int(cut * size) for cut in exchange.cuts if isinstance(cut, Fraction)]
    pieces = np.split(np.arange(size), cuts)
    return np.concatenate([pieces[piece - 1] for piece in exchange.order])


def _iterate(step: Callable[[Floats], Floats], first: Floats, n: int) -> Floats:
    rows = np.empty((n + 1, len(first)))
    rows[0] = first
    with progress("Diffusing") as report:
        for i in range(n):
            rows[i + 1] = step(rows[i])
            report(1 / n)
    return rows


def _cell_means(state: State, size: int) -> Floats:
    # In units of a cell, an edge on the grid is a whole number but for rounding.
    edges = state.edges * size
    edges = np.where(abs(edges - edges.round()) < 1e-15 * size, edges.round(), edges)
    amount = np.append(0, np.cumsum(concentrations(state) * np.diff(edges)))
    return np.diff(np.interp(np.arange(size + 1), edges, amount))


def _count_cosines(exchange: Exchange, peclet: float) -> int:
    require_exchange(exchange)
    limits.DIFFUSED_PIECES.check(exchange.pieces)
    limits.PECLET.check(peclet)
    return max(math.ceil(_COSINES_PER_LENGTH * math.sqrt(peclet)), _FEWEST_COSINES)
