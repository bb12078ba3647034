"""How kernels are compiled and cached, and the search that they all share.

A damaged file in the cache, a full disk or Ctrl-C does no harm.
"""

import hashlib
import re
import sys
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import cache, partial, wraps
from importlib.util import resolve_name
from pathlib import Path
from threading import Lock
from types import FunctionType
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba.extending import register_jitable

from .lanes import pick
from .words import Array

_Function = TypeVar("_Function", bound=Callable[..., Any])
_IMPORT = re.compile(r"^from (\.[\w.]*) import (\([^)]*|.*)", re.MULTILINE)
_njit: Any = partial(numba.njit, nogil=True, _nrt=False)


def kernel(function: _Function) -> _Function:
    """Compile a function whose first array holds positions, once for each type.

    Positions too wide to compile are Python integers, and run the same source as it
    stands. Kernels release the GIL, so that threads can use every core, and allocate
    nothing, so that they need no reference counting.
    """
    sources = repr(sorted(_sources(function.__module__, {}).items()))
    compiled = cache(partial(dispatcher, function, sources))

    @wraps(function)
    def run(first: Any, *rest: Any) -> Any:
        dtype = (first[0] if isinstance(first, tuple) else first).dtype
        return (function if dtype.hasobject else compiled())(first, *rest)

    return cast(_Function, run)


def _sources(name: str, found: dict[str, str]) -> dict[str, str]:
    """Add the text of a module, and of all in the package that it imports in turn."""
    module = sys.modules.get(name)
    if module and name not in found and Path(file := module.__file__ or "").is_file():
        found[name] = Path(file).read_text("utf-8", "replace")
        for origin, names in _IMPORT.findall(found[name]):
            origin = resolve_name(origin, module.__package__)
            for inner in ("", *(f".{word}" for word in re.findall(r"\w+", names))):
                _sources(origin + inner, found)
    return found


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
        low = pick(edges[unsigned(low + half)] <= x, low + half, low)
        count -= half
    return low


def dispatcher(function: Callable[..., Any], sources: str) -> Any:
    """Return the function as Numba calls it, cached for this text of its sources."""
    front = _aside(_njit, function)
    variants: dict[Any, Any] = {}  # Numba forgets the code of one that is not kept
    lock = Lock()  # threads may ask together, and Numba must get each variant once

    def add(types: tuple[Any, ...]) -> Any:
        # Numba files its cache by name, and itself watches the kernel's own file alone.
        # A name for each variant also keeps two processes from mixing up their files.
        digest = hashlib.sha256(f"{types}{sources}".encode()).hexdigest()[:16]
        with lock:
            if types not in variants:
                twin = FunctionType(function.__code__, function.__globals__)
                twin.__qualname__ = f"{function.__name__}_{digest}"
                variants[types] = _compiled(twin, types)
                front.add_overload(variants[types].overloads[types])
        return front.overloads[types].entry_point

    front.compile = partial(_aside, add)
    return front


def _compiled(function: Callable[..., Any], types: tuple[Any, ...]) -> Any:
    """Return a function compiled for some types, by way of the cache if that works."""
    with suppress(RuntimeError, OSError):  # the cache cannot be written
        variant = _njit(cache=True)(function)
        with suppress(Exception):  # a damaged file can raise anything
            variant.compile(types)
        if not variant.overloads:
            variant.recompile()  # empties its cache
            variant.compile(types)
        return variant
    return _njit(types)(function)


def _aside(work: Callable[..., Any], *arguments: Any) -> Any:
    """Do work in a thread of its own, where Ctrl-C cannot leave Numba half set up."""
    pool = ThreadPoolExecutor(1)
    result = pool.submit(work, *arguments)
    pool.shutdown(wait=False)
    return result.result()
