"""What a sweep returns, and its forms as a table and as a file.

The file has the arrays, and in JSON what produced them. Exact numbers are kept as the
text that ``parse_ratio`` reads. A change that this reader would misread must raise
``FORMAT``, and every earlier format must go on opening.
"""

import io
import json
import os
import zipfile
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any, Self

import numpy as np
from numpy.typing import NDArray

from .._guards.checks import quote
from .._inputs.orders import format_order
from .._inputs.ratios import parse_lengths, parse_ratio
from .._model.coloring import Coloring
from .._model.files import File, writing
from .._model.tables import CHUNK, Columns, data_frame, write_csv
from .._numbers.reals import Number, text_of

FORMAT = 1
MEASURES = {"unmixed": "f", "interfaces": "i", "mix_norm": "f"}  # with their kinds


@dataclass(frozen=True, eq=False, repr=False)
class Sweep:
    """U_n and C_n for many orders: one row an order, one column a kept iteration.

    It records what produced it, so that ``Exchange(s.orders[k], lengths=s.lengths,
    coloring=s.coloring)`` is the exchange of row k. In a pickle from version 1.0.0
    these records are None.
    """

    #: The orders, one a row, in lexicographic order.
    orders: NDArray[np.integer[Any]]
    #: The n of each column.
    iterations: NDArray[np.int64]
    #: U_n, as a fraction of the segment.
    unmixed: NDArray[np.float64]
    #: C_n.
    interfaces: NDArray[np.int64]
    #: The mix-norm, or None without ``mix_norm=True``.
    mix_norm: NDArray[np.float64] | None = None
    #: The ratio of each length to the one before it, or None if there is none.
    ratio: Number | None = None
    #: The exact length of each piece, as a fraction of the segment.
    lengths: tuple[Number, ...] | None = None
    #: The starting colors, or None if each piece has its own.
    coloring: Coloring | None = None
    #: The version of ``iet`` that made it.
    version: str | None = None

    def to_pandas(self) -> Any:
        """Return a DataFrame of order, n, unmixed, interfaces and any mix_norm."""
        return data_frame(self._columns(slice(None)))

    def to_csv(self, path: File) -> None:
        """Write the table of :meth:`to_pandas` to a file, without needing pandas."""
        size = CHUNK // len(self.iterations) + 1
        starts = range(0, len(self.orders), size)
        write_csv(path, (self._columns(slice(k, k + size)) for k in starts))

    def save(self, path: File) -> None:
        """Write the whole sweep to a file, such as ``"sweep.npz"``, for :meth:`load`.

        It is a NumPy archive with no pickle in it, which ``numpy.load`` opens too. The
        file may be named, or open for bytes.
        """
        coloring, names = self.coloring, ("orders", "iterations", *MEASURES)
        arrays = {name: x for name in names if (x := getattr(self, name)) is not None}
        about = {
            "format": FORMAT,
            "arrays": list(arrays),
            "version": self.version,
            "ratio": None if self.ratio is None else text_of(self.ratio),
            "lengths": self.lengths and list(map(text_of, self.lengths)),
            "coloring": coloring
            and [list(map(text_of, coloring.lengths)), coloring.colors],
        }
        _origin(about)  # what could not be read back must not replace what can
        with writing(path, text=False) as file:
            np.savez(file, iet_sweep=json.dumps(about), **arrays)

    @classmethod
    def load(cls, path: File) -> Self:
        """Return a saved sweep. A damaged or newer file raises a ``ValueError``."""
        if isinstance(path, str | os.PathLike):
            opened: IO[bytes] = Path(path).expanduser().open("rb")
            name = str(path)
        elif hasattr(path, "read") and path.read(0) == b"":
            opened = io.BytesIO(path.read())  # the original may not seek
            name = "The file"
        else:
            raise TypeError(
                f'Give a file\'s name or a file open as "rb", not {quote(path)}.'
            )
        with opened as file:
            try:
                about, arrays = _unpack(file)
                if about["format"] <= FORMAT:
                    return cls(**_checked(arrays), **_origin(about))
            except MemoryError:
                raise
            except Exception as error:  # a damaged archive fails in a dozen ways
                raise ValueError(
                    f"{name} is damaged, or was not written by Sweep.save ({error}). "
                    "Use another copy, or run the sweep again."
                ) from error
        raise ValueError(
            f"{name} was saved by a newer iet, in format {about['format']}, and this "
            f"one reads up to format {FORMAT}. Update iet to open it."
        )

    def _columns(self, rows: slice) -> Columns:
        names = [format_order(order) for order in self.orders[rows]]
        tables = {name: getattr(self, name) for name in MEASURES}
        return {
            "order": np.repeat(names, len(self.iterations)),
            "n": np.tile(self.iterations, len(names)),
            **{name: x[rows].ravel() for name, x in tables.items() if x is not None},
        }

    def __repr__(self) -> str:
        count, pieces = self.orders.shape
        last = self.iterations[-1]
        orders = "1 order" if count == 1 else f"{count:,} orders"
        return f"<Sweep: {orders} of {pieces} pieces, to n = {last:,}>"


def _unpack(file: IO[bytes]) -> tuple[dict[str, Any], dict[str, Any]]:
    with zipfile.ZipFile(file) as archive:
        if part := archive.testzip():
            raise ValueError(f"{part} fails its checksum")
    file.seek(0)
    with np.load(file, allow_pickle=False) as arrays:
        about = json.loads(str(arrays["iet_sweep"]))
        names = about["arrays"] if about["format"] <= FORMAT else []
        return about, {name: arrays[name] for name in names}


def _checked(arrays: dict[str, Any]) -> dict[str, Any]:
    (count, _), (kept,) = arrays["orders"].shape, arrays["iterations"].shape
    for name in {"unmixed", "interfaces", *arrays} - {"orders", "iterations"}:
        table = arrays[name]
        if table.shape != (count, kept) or table.dtype.kind != MEASURES[name]:
            raise ValueError(f"{name} does not fit the orders and the iterations")
    return arrays


def _origin(about: dict[str, Any]) -> dict[str, Any]:
    return {
        "version": about["version"],
        "ratio": about["ratio"] and parse_ratio(about["ratio"]),
        "lengths": about["lengths"] and parse_lengths(about["lengths"]),
        "coloring": about["coloring"] and Coloring(*about["coloring"]),
    }
