"""Teach Numba integers of 128 bits and more, which LLVM already has.

NumPy stores such an integer as a record of 64-bit limbs. Inside a kernel,
``integers(array)`` views those records as numbers that add, subtract and compare, so
that one source serves every width. It also keeps 32-bit numbers from being widened,
which would halve the work done by a vector instruction.
"""

import operator
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import lower_builtin, models, register_model, type_callable


class _Wide(types.Type):
    def __init__(self, bits: int) -> None:
        self.bits = bits
        super().__init__(name=f"wide{bits}")


@register_model(_Wide)
class _WideModel(models.PrimitiveModel):
    def __init__(self, manager: Any, wide: _Wide) -> None:
        super().__init__(manager, wide, ir.IntType(wide.bits))  # type: ignore[no-untyped-call]


def integers(array: Any) -> Any:
    """Return the array as one of integers. Outside a kernel it is one already."""
    return array


@type_callable(integers)
def _type_integers(context: Any) -> Any:
    def result(array: Any) -> Any:
        limbs = isinstance(array.dtype, types.Record)
        wide = _Wide(8 * array.dtype.size if limbs else array.dtype.bitwidth)
        # LLVM would pad 192 bits to 256, so such arrays go by their strides.
        layout: Any = array.layout if wide.bits.bit_count() == 1 else "A"
        return types.Array(wide, array.ndim, layout, aligned=not limbs)

    return result


@lower_builtin(integers, types.Array)  # type: ignore[untyped-decorator]
def _lower_integers(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    source = context.make_array(signature.args[0])(context, builder, arguments[0])
    view = context.make_array(signature.return_type)(context, builder)
    pointer = builder.bitcast(source.data, view.data.type)
    return cgutils.copy_struct(view, source, repl={"data": pointer})._getvalue()


def _define(operation: Any, instruction: str) -> None:
    arithmetic = instruction in ("add", "sub")

    @type_callable(operation)
    def _type(context: Any) -> Any:
        def result(a: Any, b: Any) -> Any:
            if isinstance(a, _Wide) and a == b:
                return a if arithmetic else types.boolean
            return None

        return result

    @lower_builtin(operation, _Wide, _Wide)  # type: ignore[untyped-decorator]
    def _lower(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        if arithmetic:
            return getattr(builder, instruction)(*arguments)
        return builder.icmp_signed(instruction, *arguments)


for _operation, _instruction in {
    operator.add: "add",
    operator.iadd: "add",
    operator.sub: "sub",
    operator.lt: "<",
    operator.le: "<=",
    operator.gt: ">",
    operator.eq: "==",
    operator.ne: "!=",
}.items():
    _define(_operation, _instruction)


def share(part: Any, whole: Any) -> float:
    """Return a length, which is not negative, as a fraction of another."""
    return float(part / whole)


@type_callable(share)
def _type_share(context: Any) -> Any:
    return lambda part, whole: types.float64


@lower_builtin(share, _Wide, _Wide)  # type: ignore[untyped-decorator]
def _lower_share(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    real, limb = map(context.get_value_type, (types.float64, types.int64))

    def rounded(x: Any) -> Any:
        if x.type.width <= 64:
            return builder.sitofp(x, real)
        total = real(-0.0)
        for shift in range(0, x.type.width, 63):  # signed limbs convert faster
            bits = builder.trunc(builder.lshr(x, x.type(shift)), limb)
            digit = builder.sitofp(builder.and_(bits, limb(2**63 - 1)), real)
            scale = real(2.0 ** (shift - x.type.width + 1000))  # keeps floats in range
            total = builder.fadd(total, builder.fmul(digit, scale))
        return total

    part, whole = map(rounded, arguments)
    return builder.fmul(part, builder.fdiv(real(1), whole))  # a loop divides just once
