"""Compiling the inner loops that numpy cannot express. Importing this imports Numba, so the domain routes never do."""

from collections.abc import Callable
from contextlib import suppress
from functools import cache
from typing import Any, TypeVar, cast

import llvmlite.binding as llvm
import numba
from numba.core.caching import FunctionCache
from numba.core.runtime import rtsys

_Function = TypeVar("_Function", bound=Callable[..., object])
_KNOWN_NUMBA = (0, 68)
"""`_QuickCache` reaches into Numba, so other versions load in the ordinary way."""


def compiled(function: _Function) -> _Function:
    """Compile on first call, and keep the machine code beside the source or in the user's cache.

    Numba notices edits only to the function's own file. After editing a function that others call, delete `*.nbi`.
    """
    return _compile(function)


def compiled_step(function: _Function) -> _Function:
    """The same for a function that makes no array. It skips reference counts, which can cost more than its work."""
    return _compile(function, _nrt=False)


def inlined(function: _Function) -> _Function:
    """A step that becomes part of each compiled caller, since passing its arrays would cost more than its work."""
    return _compile(function, _nrt=False, forceinline=True)


class _QuickCache(FunctionCache):  # type: ignore[misc]
    """Loads only what running needs. Numba would set up its whole compiler, and parse the code kept for inlining."""

    def load_overload(self, signature: Any, context: Any) -> Any:
        with self._guard_against_spurious_io_errors():  # on Windows, while another process writes the cache
            return self._load_overload(signature, context)
        return None

    def _load_overload(self, signature: Any, context: Any) -> Any:
        rtsys.initialize(context)
        if (stored := self._cache_file.load(self._index_key(signature, context.codegen()))) is None:
            return None
        (name, kind, (machine_code, bitcode)), description, *rest = stored
        # Numba learns from the bitcode which functions it may call.
        context.codegen()._engine._defined_symbols.add(description.llvm_cpython_wrapper_name)
        blank = llvm.parse_assembly("").as_bitcode()
        loaded = self._impl.rebuild(context, ((name, kind, (machine_code, blank)), description, *rest))
        loaded.library._get_module_for_linking = cache(lambda: llvm.parse_bitcode(bitcode))
        return loaded


def _compile(function: _Function, **options: Any) -> _Function:
    dispatcher = numba.njit(nogil=True, no_cfunc_wrapper=True, **options)(function)
    with suppress(RuntimeError):  # there is nowhere to write a cache
        if numba.version_info.short == _KNOWN_NUMBA:
            dispatcher._cache = _QuickCache(function)
        else:
            dispatcher.enable_caching()
    return cast(_Function, dispatcher)
