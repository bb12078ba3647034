"""Arrays of integers just wide enough for a segment, so that nothing overflows."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeAlias

import numba
import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]

ROUNDING = 1e-13  # far more than the relative error of ``fractions``
# Past the last, compiling takes too long, and kernels run as plain Python.
_WIDTHS = (32, 64, 128, 192, 256, 512, 1024, 1536, 2048)


@dataclass(frozen=True)
class Words:
    """The storage for positions on a segment of ``cells`` cells."""

    cells: int

    @cached_property
    def bits(self) -> int:
        # One bit for the sign of a shift, and one to spare for a sum.
        needed = self.cells.bit_length() + 2
        return next((width for width in _WIDTHS if needed <= width), needed)

    @cached_property
    def dtype(self) -> np.dtype[Any]:
        if self.bits not in _WIDTHS or vars(numba.config)["DISABLE_JIT"]:
            return np.dtype(object)
        if self.bits <= 64:
            return np.dtype(f"int{self.bits}")
        return np.dtype([("limbs", "<u8", (self.bits // 64,))])

    def zeros(self, shape: int | tuple[int, ...]) -> Array:
        """Return an array of zeros."""
        return np.zeros(shape, self.dtype)

    def pack(self, values: Iterable[int]) -> Array:
        """Return an array of the values."""
        if self.dtype.names is None:
            return np.array(list(values), self.dtype)
        raw = (v.to_bytes(self.bits // 8, "little", signed=True) for v in values)
        return np.frombuffer(bytearray().join(raw), self.dtype)

    def unpack(self, array: Array) -> list[int]:
        """Return a flat array as Python integers."""
        if array.dtype.names is None:
            return list(array.tolist())
        raw = array.view(f"V{array.itemsize}").tolist()
        return [int.from_bytes(x, "little", signed=True) for x in raw]

    def small(self, array: Array) -> NDArray[np.int32]:
        """Return values that are known to be small, such as colors, as plain ones."""
        return (array["limbs"][:, 0] if self.dtype.names else array).astype(np.int32)

    def gaps(self, edges: Array) -> Array:
        """Return the distance from each position to the next."""
        if self.dtype.names is None:
            return np.diff(edges)
        gaps, borrow = self.zeros(len(edges) - 1), np.zeros(len(edges) - 1, np.bool_)
        for limb, gap in zip(edges["limbs"].T, gaps["limbs"].T, strict=True):
            gap[:] = np.diff(limb) - borrow
            borrow = np.where(limb[1:] == limb[:-1], borrow, limb[1:] < limb[:-1])
        return gaps

    def fractions(self, array: Array) -> NDArray[np.float64]:
        """Return lengths as fractions of the segment. Only here does rounding enter."""
        if array.dtype.names is None:
            return np.asarray(array / self.cells, np.float64)
        scales = [(1 << shift) / self.cells for shift in range(0, self.bits, 64)]
        return np.asarray(sum(array["limbs"][..., k] * s for k, s in enumerate(scales)))
