"""Arrays of integers just wide enough for a segment, so that nothing overflows."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]

_WIDTHS = (32, 64, 128, 256, 512)  # past the last, kernels run as plain Python


@dataclass(frozen=True)
class Words:
    """The storage for positions on a segment of ``cells`` cells."""

    cells: int

    @property
    def bits(self) -> int:
        # One bit for the sign of a shift, and one to spare for a sum.
        needed = self.cells.bit_length() + 2
        return next((width for width in _WIDTHS if needed <= width), needed)

    @property
    def dtype(self) -> np.dtype[Any]:
        if self.bits <= 64:
            return np.dtype(f"int{self.bits}")
        if self.bits in _WIDTHS:
            return np.dtype([("limbs", "<u8", (self.bits // 64,))])
        return np.dtype(object)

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
        if self.dtype.names is None:
            return list(array.tolist())
        return [int.from_bytes(x.tobytes(), "little", signed=True) for x in array]

    def fractions(self, array: Array) -> NDArray[np.float64]:
        """Return lengths as fractions of the segment. Only here does rounding enter."""
        if array.dtype.names is None:
            return np.asarray(array / self.cells, np.float64)
        scales = [(1 << shift) / self.cells for shift in range(0, self.bits, 64)]
        return np.asarray(sum(array["limbs"][..., k] * s for k, s in enumerate(scales)))

    def ranking(self, array: Array) -> NDArray[np.intp]:
        """Return the indices that sort an array of distinct positions."""
        if self.dtype.names is None:
            return np.argsort(array)
        limbs = array["limbs"]
        limb, shift = divmod(max(self.cells.bit_length() - 64, 0), 64)
        leading = limbs[:, limb] >> shift
        if shift:
            leading |= limbs[:, limb + 1] << (64 - shift)
        ranks = np.argsort(leading)
        settled = np.all(np.diff(leading[ranks]))
        return ranks if settled else np.lexsort(limbs.T)
