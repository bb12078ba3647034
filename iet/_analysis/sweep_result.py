"""What a sweep returns, and its forms as a table."""

import csv
import os
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._inputs.orders import format_order

_COLUMNS = ("order", "n", "unmixed", "interfaces", "mix_norm")


@dataclass(frozen=True, eq=False, repr=False)
class Sweep:
    """U_n and C_n for many orders: one row an order, one column a kept iteration."""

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

    def to_pandas(self) -> Any:
        """Return a DataFrame with the columns order, n, unmixed and interfaces."""
        try:
            import pandas as pd
        except ImportError:
            raise ImportError(
                "to_pandas needs pandas: run `pip install pandas`, or use to_csv."
            ) from None
        columns = (
            np.repeat(list(self._names()), len(self.iterations)),
            np.tile(self.iterations, len(self.orders)),
            *(table.ravel() for table in self._tables()),
        )
        return pd.DataFrame(dict(zip(_COLUMNS, columns, strict=False)))

    def to_csv(self, path: str | os.PathLike[str]) -> None:
        """Write the table of :meth:`to_pandas` to a file, without needing pandas."""
        with Path(path).open("w", newline="", encoding="utf-8") as file:
            writer = csv.writer(file)
            writer.writerow(_COLUMNS[: 2 + len(self._tables())])
            for row, name in enumerate(self._names()):
                columns = (self.iterations, *(table[row] for table in self._tables()))
                entries = zip(*(column.tolist() for column in columns), strict=True)
                writer.writerows((name, *entry) for entry in entries)

    def _tables(self) -> list[NDArray[Any]]:
        tables = (self.unmixed, self.interfaces, self.mix_norm)
        return [table for table in tables if table is not None]

    def _names(self) -> Iterator[str]:
        return map(format_order, self.orders)

    def __repr__(self) -> str:
        count, pieces = self.orders.shape
        last = self.iterations[-1]
        return f"<Sweep: {count:,} orders of {pieces} pieces, to n = {last:,}>"
