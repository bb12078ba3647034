"""Results in rows and columns."""

import numbers
from collections.abc import Iterable, Mapping, Sequence

from .._model.tables import Table as _Table  # released pickles look for it here


def table(
    columns: Mapping[str, Iterable[object]], formats: str | Sequence[str] = ""
) -> object:
    """Return the columns, each under its header, as a table that a notebook displays.

    ``formats`` is one format for all the floats, such as ``".1%"``, or one for each
    column. Text is shown as it stands, except that ``$...$`` is a formula.

    >>> table({"order": ["3142", "4321"], "U": [0.231, 0.05]}, ".1%")
    order      U
    3142   23.1%
    4321    5.0%
    """
    if not isinstance(columns, Mapping) or not columns:
        raise TypeError('Give the columns as a dict, such as {"n": [1, 2, 3]}.')
    values = [list(column) for column in columns.values()]
    if len({len(column) for column in values}) > 1:
        sizes = ", ".join(str(len(column)) for column in values)
        raise ValueError(f"The columns must be equally long, but have {sizes} entries.")
    if isinstance(formats, str):
        formats = [formats if any(map(_is_float, c)) else "" for c in values]
    if len(formats) != len(values):
        raise ValueError(
            f"There are {len(values)} columns but {len(formats)} formats. "
            "Give one for each column, or a single one for all."
        )
    cells = [
        [_text(value, spec) for value in column]
        for column, spec in zip(values, formats, strict=True)
    ]
    numeric = tuple(any(map(_is_number, column)) for column in values)
    return _Table((tuple(map(str, columns)), *zip(*cells, strict=True)), numeric)


def _is_number(value: object) -> bool:
    return isinstance(value, numbers.Real) and not isinstance(value, bool)


def _is_float(value: object) -> bool:
    return _is_number(value) and not isinstance(value, numbers.Rational)


def _text(value: object, spec: str) -> str:
    if value is None:
        return "–"
    if type(value).__name__ in ("bool", "bool_"):
        return "yes" if value else "no"
    if isinstance(value, numbers.Integral):
        return format(int(value), spec or ",")
    if spec and isinstance(value, numbers.Real):
        return format(float(value), spec)
    return " ".join(str(value).split())
