"""Vector instructions for compiled code. A loop over a few entries costs most in the branch that ends it.

LLVM turns these into whatever the processor has. All arrays are contiguous, and their places are counted flat.
"""

from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import types
from numba.cpython.unsafe.numbers import trailing_zeros
from numba.extending import intrinsic

from lexicons.arrays import Array
from lexicons.compiling import inlined
from lexicons.hashing import NO_ROW, Index

COMPARED, ADDED = 16, 8
"""How many entries are taken at once."""
_INT32 = ir.IntType(32)
_instruction: Callable[[Any], Callable[..., Any]] = intrinsic
lowest_bit: Callable[..., int] = trailing_zeros
"""The place of the lowest bit that is set."""


def _address(context: Any, builder: Any, kind: Any, lanes: int, array: Any, place: Any) -> tuple[Any, Any]:
    """A pointer to some entries of an array, and their type as a vector."""
    vector = ir.VectorType(context.get_data_type(kind.dtype), lanes)
    entry = builder.gep(context.make_array(kind)(context, builder, array).data, [place])
    return builder.bitcast(entry, vector.as_pointer()), vector


@_instruction
def add_lanes(_: Any, totals: Any, place: Any, terms: Any, first: Any) -> Any:
    """Add ADDED signed integers of `terms` from `first` on to the wider `totals` from `place` on."""

    def generate(context: Any, builder: Any, _: Any, values: Any) -> None:
        target, wide = _address(context, builder, totals, ADDED, *values[:2])
        source, _ = _address(context, builder, terms, ADDED, *values[2:])
        added = builder.sext(builder.load(source, align=1), wide)
        builder.store(builder.add(builder.load(target, align=1), added), target, align=1)

    return types.void(totals, types.intp, terms, types.intp), generate


@_instruction
def _equal_lanes(_: Any, array: Any, first: Any, wanted: Any) -> Any:
    def generate(context: Any, builder: Any, _: Any, values: Any) -> Any:
        pointer, vector = _address(context, builder, array, COMPARED, *values[:2])
        one = builder.insert_element(vector(ir.Undefined), values[2], _INT32(0))
        each = builder.shuffle_vector(one, one, ir.VectorType(_INT32, COMPARED)(None))
        equal = builder.icmp_unsigned("==", builder.load(pointer, align=1), each)
        return builder.zext(builder.bitcast(equal, ir.IntType(COMPARED)), ir.IntType(64))

    return types.int64(array, types.intp, array.dtype), generate


@inlined
def matches(array: Array, first: int, wanted: int) -> int:
    """A bit for each of the COMPARED entries from `first` on, lowest first, that is set if the entry is `wanted`."""
    if first + COMPARED <= len(array):
        return _equal_lanes(array, first, wanted)  # type: ignore[no-any-return]
    bits = 0
    for lane in range(len(array) - first):
        bits |= (array[first + lane] == wanted) << lane
    return bits


@inlined
def bucket_of(index: Index, key: int) -> int:
    return (((key >> 33) & 0x7FFFFFFF) * (len(index.buckets) - 1)) >> 31


@inlined
def row_of(index: Index, key: int) -> int:
    """The same as `hashing.find_row`, with the whole bucket compared at once."""
    bucket, wanted = bucket_of(index, key), (key >> 1) & ((1 << 8 * index.prints.itemsize) - 1)
    first, end = int(index.buckets[bucket]), index.buckets[bucket + 1]
    while True:
        lane = lowest_bit(matches(index.prints, first, wanted) | 1 << COMPARED)
        if end - first <= COMPARED or lane < COMPARED:
            return first + lane if first + lane < end else NO_ROW
        first += COMPARED
