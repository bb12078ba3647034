"""Teach Numba short rows of floats, which the processor works on all at once.

Outside a kernel such a row is a NumPy array, so that one source serves both.
"""

import operator
from collections.abc import Callable
from functools import reduce
from typing import Any

from llvmlite import ir
from numba import types
from numba.core.cgutils import int32_t
from numba.extending import lower_builtin, models, register_model, type_callable

LANES = 8  # a power of 2, or LLVM takes the vector apart

_IR: Any = ir
_lower: Callable[..., Callable[[Any], Any]] = lower_builtin
_VECTOR = _IR.VectorType(_IR.DoubleType(), LANES)


class _Row(types.Type):
    """The type of ``LANES`` floats."""


_ROW = _Row("row")
register_model(_Row)(lambda manager, row: models.PrimitiveModel(manager, row, _VECTOR))


def load(table: Any, index: int) -> Any:
    """Return a row of a contiguous table that has ``LANES`` columns."""
    return table[index].copy()


def store(table: Any, index: int, row: Any) -> None:
    """Set a row of such a table."""
    table[index] = row


def total(row: Any) -> float:
    """Return the sum of a row."""
    return float(row.sum())


type_callable(load)(lambda context: lambda table, index: _ROW)
type_callable(store)(lambda context: lambda table, index, row: types.none)
type_callable(total)(lambda context: lambda row: types.float64)


def _address(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    table = context.make_array(signature.args[0])(context, builder, arguments[0])
    index = context.cast(builder, arguments[1], signature.args[1], types.intp)
    return builder.gep(builder.bitcast(table.data, _VECTOR.as_pointer()), [index])


@_lower(load, types.Array, types.Integer)
def _load(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    return builder.load(_address(context, builder, signature, arguments), align=8)


@_lower(store, types.Array, types.Integer, _Row)
def _store(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    address = _address(context, builder, signature, arguments)
    builder.store(arguments[2], address, align=8)
    return context.get_dummy_value()


@_lower(total, _Row)
def _total(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    lanes = (builder.extract_element(*arguments, int32_t(k)) for k in range(LANES))
    return reduce(builder.fadd, lanes)


def _define(operation: Any, instruction: str) -> None:
    type_callable(operation)(lambda context: lambda a, b: _ROW if a == _ROW else None)

    @_lower(operation, _Row, _Row)
    @_lower(operation, _Row, types.float64)
    def _apply(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        a, b = arguments
        if b.type != _VECTOR:
            number, b = b, a
            for k in range(LANES):
                b = builder.insert_element(b, number, int32_t(k))
        return getattr(builder, instruction)(a, b, flags=["contract"])


_define(operator.add, "fadd")
_define(operator.sub, "fsub")
_define(operator.mul, "fmul")
