"""What processors can do and Numba has no words for. These work in compiled code only, and check no bounds.

A table look-up spends its time waiting for memory and on mispredicted branches, and these avoid both. They are plain
LLVM, which finds the nearest instructions on any processor. Arrays are contiguous, and places are counted flat.
"""

from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.cpython.unsafe.numbers import trailing_zeros
from numba.extending import intrinsic

from lexicons.storage.arrays import Array
from lexicons.storage.compiling import inlined

LANES = 16
"""How many numbers are compared or written at once."""
ADDED = 8
"""How many `add_lanes` takes."""
ROOM = 1024
_INT = ir.IntType(32)
_VECTOR = ir.VectorType(_INT, LANES)
_Intrinsic = Callable[[Callable[..., Any]], Callable[..., Any]]
_instruction: _Intrinsic = intrinsic
lowest_bit: Callable[..., int] = trailing_zeros
"""The place of the lowest bit that is set."""


@_instruction
def prefetch(_: Any, array: Any, place: Any) -> Any:
    """Start to load `array[place]`, without waiting for it. A place outside the array does no harm."""

    def emit(context: Any, builder: Any, signature: Any, values: Any) -> None:
        address = builder.bitcast(_address(context, builder, array, *values[:2]), cgutils.voidptr_t)
        kind = ir.FunctionType(ir.VoidType(), [address.type, _INT, _INT, _INT])
        function = builder.module.declare_intrinsic("llvm.prefetch", [address.type], kind)
        builder.call(function, [address, _INT(0), _INT(3), _INT(1)])  # to read, into the nearest cache, as data

    return types.void(array, types.intp), emit


@_instruction
def steps_to_key_or_zero(_: Any, array: Any, place: Any, key: Any) -> Any:
    """How many of the LANES numbers from `array[place]` come before the first that is `key` or 0."""

    def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        window = builder.load(_as_vector(builder, _address(context, builder, array, *values[:2])), align=4)
        is_key = builder.icmp_signed("==", window, _repeated(builder, values[2]))
        is_zero = builder.icmp_signed("==", window, _VECTOR(None))
        bits = builder.bitcast(builder.or_(is_key, is_zero), ir.IntType(LANES))
        return builder.zext(builder.cttz(bits, cgutils.false_bit), cgutils.intp_t)

    fits = array.dtype.bitwidth == _INT.width and array.layout == "C"
    return (types.intp(array, types.intp, types.int32), emit) if fits else None


@_instruction
def _equal_lanes(_: Any, array: Any, first: Any, wanted: Any) -> Any:
    def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        window = builder.load(_as_vector(builder, _address(context, builder, array, *values[:2])), align=1)
        equal = builder.icmp_unsigned("==", window, _repeated(builder, values[2]))
        return builder.zext(builder.bitcast(equal, ir.IntType(LANES)), ir.IntType(64))

    return types.int64(array, types.intp, array.dtype), emit


@inlined
def matches(array: Array, first: int, wanted: int) -> int:
    """A bit for each of the LANES entries from `first` on, lowest first, that is set if the entry is `wanted`."""
    if first + LANES <= len(array):
        return _equal_lanes(array, first, wanted)  # type: ignore[no-any-return]
    bits = 0
    for lane in range(len(array) - first):
        bits |= (array[first + lane] == wanted) << lane
    return bits


@_instruction
def add_lanes(_: Any, totals: Any, place: Any, terms: Any, first: Any) -> Any:
    """Add ADDED signed integers of `terms` from `first` on to the wider `totals` from `place` on."""

    def emit(context: Any, builder: Any, signature: Any, values: Any) -> None:
        target = _as_vector(builder, _address(context, builder, totals, *values[:2]), ADDED)
        source = _as_vector(builder, _address(context, builder, terms, *values[2:]), ADDED)
        before = builder.load(target, align=1)
        builder.store(builder.add(before, builder.sext(builder.load(source, align=1), before.type)), target, align=1)

    return types.void(totals, types.intp, terms, types.intp), emit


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


def _address(context: Any, builder: Any, kind: Any, array: Any, place: Any) -> Any:
    return builder.gep(context.make_array(kind)(context, builder, array).data, [place])


def _as_vector(builder: Any, address: Any, lanes: int = LANES) -> Any:
    return builder.bitcast(address, ir.VectorType(address.type.pointee, lanes).as_pointer())


def _repeated(builder: Any, value: Any) -> Any:
    single = builder.insert_element(ir.VectorType(value.type, LANES)(None), value, _INT(0))
    return builder.shuffle_vector(single, single, _VECTOR(None))
