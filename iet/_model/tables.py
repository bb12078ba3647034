"""Results as tables: on the screen, in pandas, and as CSV."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

from .._engine.words import Array
from .files import File, writing

Columns: TypeAlias = dict[str, Array]

CHUNK = 100_000  # rows that are turned into Python objects at a time
_FORMULA = re.compile(r"(\$[^$<>|\n]+\$)")
_MARKUP = re.compile(r"[\\`*_{}\[\]<>|&$~]")


@dataclass(frozen=True, repr=False)
class Table:
    """Text in rows and columns, for a terminal and for a notebook."""

    rows: Sequence[Sequence[str]]  # the headers come first
    numeric: Sequence[bool]

    def __repr__(self) -> str:
        widths = [max(map(len, column)) for column in zip(*self.rows, strict=True)]
        return "\n".join(
            "  ".join(
                cell.rjust(width) if right else cell.ljust(width)
                for cell, width, right in zip(row, widths, self.numeric, strict=True)
            ).rstrip()
            for row in self.rows
        )

    def _repr_markdown_(self) -> str:
        headers, *body = ([_escape(cell) for cell in row] for row in self.rows)
        rules = ["---:" if right else ":---" for right in self.numeric]
        return "\n".join(f"| {' | '.join(row)} |" for row in (headers, rules, *body))


def data_frame(columns: Columns) -> Any:
    """Return the columns as a DataFrame."""
    try:
        import pandas as pd
    except ImportError:
        raise ImportError(
            "to_pandas needs pandas: run `pip install pandas`, or use to_csv."
        ) from None
    return pd.DataFrame(columns)


def write_csv(file: File, chunks: Iterable[Columns]) -> None:
    """Write a table that comes some rows at a time."""
    with writing(file, text=True) as draft:
        for k, chunk in enumerate(chunks):
            writer = csv.writer(rows := io.StringIO())
            if k == 0:
                writer.writerow(chunk)
            writer.writerows(zip(*(x.tolist() for x in chunk.values()), strict=True))
            draft.write(rows.getvalue().encode())


def _escape(text: str) -> str:
    """Return Markdown that shows the text as it stands, apart from its formulas."""
    parts = _FORMULA.split(text)
    parts[::2] = (_MARKUP.sub(r"\\\g<0>", part) for part in parts[::2])
    return "".join(parts)
