"""How fast C_n and D_n grow, for every order of five pieces that can grow at all."""

from functools import cache

import numpy as np
from numpy.typing import NDArray

import iet

from .readings import Reading

#: Transcendental, so that the lengths are rationally independent, and spread over the
#: paper's range of r.
INDEPENDENT = ("pi/3", "e/2", "3*pi/4")
SLOPE_AT = 400
CASES = (
    "the irreducible orders of 5 pieces that are not rotations, at r = π/3, e/2 and "
    "3π/4"
)


@cache
def growing_orders() -> tuple[str, ...]:
    """Return the irreducible orders of five pieces, less the rotations."""
    orders = map(iet.format_order, iet.irreducible_orders(5))
    return tuple(order for order in orders if not iet.is_rotation(order))


def interface_slopes(model: Reading) -> NDArray[np.float64]:
    """Return C_n/n, with one row for each of those orders and a column for each r."""
    rows = [not iet.is_rotation(order) for order in iet.irreducible_orders(5)]
    runs = [model.sweep(5, r, SLOPE_AT).interfaces[rows, -1] for r in INDEPENDENT]
    return np.transpose(runs) / SLOPE_AT


@cache
def discontinuity_slopes() -> NDArray[np.float64]:
    """Return D_n/n in the same form. D_n has no transient, so n can be small."""
    n = 32
    lengths = [iet.Exchange("12345", r).lengths for r in INDEPENDENT]
    jumps = [
        [iet.Exchange(order, lengths=each).discontinuities(n) for each in lengths]
        for order in growing_orders()
    ]
    return np.array(jumps) / n


def grows(interfaces: NDArray[np.int64]) -> NDArray[np.bool_]:
    """Return whether the largest C gains a quarter in the second half of a run."""
    half = interfaces[..., : interfaces.shape[-1] // 2 + 1]
    return np.asarray(interfaces.max(axis=-1) >= 1.25 * half.max(axis=-1))
