"""What processors can do and Numba has no words for. These work in compiled code only, and check no bounds.

A table look-up spends its time waiting for memory and on mispredicted branches, and these avoid both. They are plain
LLVM, which finds the nearest instructions on any processor.
"""

from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

LANES = 16
"""How many 32-bit numbers are handled at once."""
ROOM = 1024
_INT = ir.IntType(32)
_VECTOR = ir.VectorType(_INT, LANES)
_Intrinsic = Callable[[Callable[..., Any]], Callable[..., Any]]
_instruction: _Intrinsic = intrinsic


@_instruction
def prefetch(_: Any, array: Any, place: Any) -> Any:
    """Start to load `array[place]`, without waiting for it. A place outside the array does no harm."""

    def emit(context: Any, builder: Any, signature: Any, values: Any) -> None:
        address = builder.bitcast(_address(context, builder, signature, values), cgutils.voidptr_t)
        kind = ir.FunctionType(ir.VoidType(), [address.type, _INT, _INT, _INT])
        function = builder.module.declare_intrinsic("llvm.prefetch", [address.type], kind)
        builder.call(function, [address, _INT(0), _INT(3), _INT(1)])  # to read, into the nearest cache, as data

    return types.void(array, types.intp), emit


@_instruction
def steps_to_key_or_zero(_: Any, array: Any, place: Any, key: Any) -> Any:
    """How many of the LANES numbers from `array[place]` come before the first that is `key` or 0."""

    def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        window = builder.load(_as_vector(builder, _address(context, builder, signature, values)), align=4)
        is_key = builder.icmp_signed("==", window, _repeated(builder, values[2]))
        is_zero = builder.icmp_signed("==", window, _VECTOR(None))
        bits = builder.bitcast(builder.or_(is_key, is_zero), ir.IntType(LANES))
        return builder.zext(builder.cttz(bits, cgutils.false_bit), cgutils.intp_t)

    fits = array.dtype.bitwidth == _INT.width and array.layout == "C"
    return (types.intp(array, types.intp, types.int32), emit) if fits else None


@_instruction
def new_room(_: Any) -> Any:
    """ROOM unsigned numbers on the stack, which last until the calling function returns."""

    def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return cgutils.alloca_once(builder, _INT, size=ROOM)

    return types.CPointer(types.uint32)(), emit


@_instruction
def write_run(_: Any, room: Any, place: Any, first: Any) -> Any:
    """Write LANES consecutive numbers, starting with `first` at `room[place]`."""

    def emit(context: Any, builder: Any, signature: Any, values: Any) -> None:
        run = builder.add(_repeated(builder, values[2]), _VECTOR([*range(LANES)]))
        builder.store(run, _as_vector(builder, builder.gep(values[0], [values[1]])), align=4)

    return types.void(room, types.intp, types.int32), emit


def _address(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    return builder.gep(context.make_array(signature.args[0])(context, builder, values[0]).data, [values[1]])


def _as_vector(builder: Any, address: Any) -> Any:
    return builder.bitcast(address, _VECTOR.as_pointer())


def _repeated(builder: Any, value: Any) -> Any:
    single = builder.insert_element(_VECTOR(None), value, _INT(0))
    return builder.shuffle_vector(single, single, _VECTOR(None))
