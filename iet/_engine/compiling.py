"""How kernels are compiled, and the search that they all share."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba.extending import register_jitable

from .words import Array

_Function = TypeVar("_Function", bound=Callable[..., Any])


def kernel(function: _Function) -> _Function:
    """Compile a function whose first argument is an array of positions.

    Positions too wide to compile are Python integers, and run the same source as it
    stands. Kernels release the GIL, so that threads can use every core, and allocate
    nothing, so that they need no reference counting.
    """
    options: dict[str, Any] = {"nogil": True, "_nrt": False}
    try:
        compiled = numba.njit(cache=True, **options)(function)
    except RuntimeError:  # no folder for the cache is writable
        compiled = numba.njit(**options)(function)

    @wraps(function)
    def run(positions: Array, *rest: Any) -> Any:
        return (function if positions.dtype == object else compiled)(positions, *rest)

    return cast(_Function, run)


def helper(function: _Function) -> _Function:
    """Make a plain function callable from kernels too."""
    register_jitable(_nrt=False, forceinline=True)(function)
    return function


@helper
def unsigned(index: int) -> Any:
    """Return an index that Numba need not test for wrapping, so loops vectorize."""
    return np.uint64(index)


@helper
def locate(edges: Array, count: int, x: Any) -> int:
    """Return the last i < count with edges[i] <= x, by bisection without branches."""
    low = 0
    while count > 1:
        half = count >> 1
        low += half * int(edges[unsigned(low + half)] <= x)
        count -= half
    return low
