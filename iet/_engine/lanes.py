"""Teach Numba three things that the processor can do, none of which changes a result.

It works on a short row of numbers all at once, picks a value without a jump, and
fetches ahead. Outside a kernel a row is a NumPy array, so that one source serves both.
"""

import operator
from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.core.cgutils import get_item_pointer, int32_t, pointer_add, voidptr_t
from numba.extending import lower_builtin, models, register_model, type_callable

LANES = 8  # a power of 2, or LLVM takes the vector apart

_IR: Any = ir
_lower: Callable[..., Callable[[Any], Any]] = lower_builtin


class _Row(types.Type):
    def __init__(self, entry: Any) -> None:
        self.entry = entry
        super().__init__(name=f"row of {entry}")


@register_model(_Row)
class _RowModel(models.PrimitiveModel):
    def __init__(self, manager: Any, row: _Row) -> None:
        entry = manager.lookup(row.entry).get_value_type()
        super().__init__(manager, row, _IR.VectorType(entry, LANES))  # type: ignore[no-untyped-call]


def aligned(rows: int, columns: int, dtype: Any) -> Any:
    """Return a table of zeros, widened so that each row starts where a vector does."""
    columns += -columns % LANES
    room = np.zeros(rows * columns + LANES, dtype)
    skip = -room.ctypes.data // room.itemsize % LANES
    return room[skip : skip - LANES].reshape(rows, columns)


def load(array: Any, index: int) -> Any:
    """Return ``LANES`` entries from an index on, or that row of a table so wide."""
    return array[index:].ravel()[:LANES].copy()


def store(array: Any, index: int, row: Any) -> None:
    """Set those entries."""
    array[index:].ravel()[:LANES] = row


def total(row: Any) -> float:
    """Return the sum of a row of floats."""
    return float(row.sum())


type_callable(load)(lambda context: lambda array, index: _Row(array.dtype))
type_callable(store)(lambda context: lambda array, index, row: types.none)
type_callable(total)(lambda context: lambda row: types.float64)


def _address(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    kind, index = signature.args[0], arguments[1]
    array = context.make_array(kind)(context, builder, arguments[0])
    index = context.cast(builder, index, signature.args[1], types.intp)
    if kind.ndim == 2:
        index = builder.mul(index, index.type(LANES))
    flat = [index.type(0)] * (kind.ndim - 1) + [index]
    entry = get_item_pointer(context, builder, kind, array, flat)
    # Numba makes and follows every pointer, so it may be typed or opaque.
    pointer = context.get_value_type(types.CPointer(_Row(kind.dtype)))
    return builder.bitcast(entry, pointer)


@_lower(load, types.Array, types.Integer)
def _load(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    address = _address(context, builder, signature, arguments)
    return context.unpack_value(builder, signature.return_type, address, align=1)


@_lower(store, types.Array, types.Integer, _Row)
def _store(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    address = _address(context, builder, signature, arguments)
    context.pack_value(builder, signature.args[2], arguments[2], address, align=1)
    return context.get_dummy_value()


@_lower(total, _Row)
def _total(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    lanes = (builder.extract_element(*arguments, int32_t(k)) for k in range(LANES))
    return reduce(builder.fadd, lanes)


def _define(operation: Any, instruction: str) -> None:
    type_callable(operation)(lambda _: lambda a, b: a if isinstance(a, _Row) else None)

    @_lower(operation, _Row, types.Any)
    def _apply(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        a, b = arguments
        if b.type != a.type:
            number, b = b, a
            for k in range(LANES):
                b = builder.insert_element(b, number, int32_t(k))
        if signature.args[0].entry != types.float64:
            return getattr(builder, instruction)(a, b)
        return getattr(builder, f"f{instruction}")(a, b, flags=["contract"])


for _operation in (operator.add, operator.sub, operator.mul):
    _define(_operation, _operation.__name__)


def pick(condition: Any, yes: Any, no: Any) -> Any:
    """Return one of two values, without a jump that could be guessed wrong."""
    return yes if condition else no


def prefetch(array: Any, index: Any) -> None:
    """Start to fetch what lies a little past an entry of an array."""


type_callable(pick)(lambda context: lambda condition, yes, no: yes)
type_callable(prefetch)(lambda context: lambda array, index: types.none)


@_lower(pick, types.Boolean, types.Any, types.Any)
def _pick(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    no = context.cast(builder, arguments[2], signature.args[2], signature.return_type)
    choice = builder.select(*arguments[:2], no)
    choice.set_metadata("unpredictable", builder.module.add_metadata([]))
    return choice


@_lower(prefetch, types.Array, types.Integer)
def _prefetch(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    array = context.make_array(signature.args[0])(context, builder, arguments[0])
    item = get_item_pointer(context, builder, signature.args[0], array, arguments[1:])
    # Two cache lines ahead: for reading, to be kept close, as data.
    values = [pointer_add(builder, item, 128, voidptr_t), *map(int32_t, (0, 3, 1))]
    kind = _IR.FunctionType(_IR.VoidType(), [value.type for value in values])
    hint = builder.module.declare_intrinsic("llvm.prefetch", [voidptr_t], kind)
    builder.call(hint, values)
    return context.get_dummy_value()
