"""Compiling the inner loops that numpy cannot express. Importing this imports Numba, so the domain routes never do."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar, cast

import numba
from numba.core.caching import FunctionCache
from numba.core.runtime import rtsys

_Function = TypeVar("_Function", bound=Callable[..., object])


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
    """Numba sets up its whole compiler before it looks in the cache. Machine code needs only the runtime."""

    def load_overload(self, signature: Any, context: Any) -> Any:
        rtsys.initialize(context)
        with self._guard_against_spurious_io_errors():
            return self._load_overload(signature, context)


def _compile(function: _Function, **options: Any) -> _Function:
    dispatcher = numba.njit(nogil=True, no_cfunc_wrapper=True, **options)(function)
    with suppress(RuntimeError):  # there is nowhere to write a cache
        dispatcher._cache = _QuickCache(function)
    return cast(_Function, dispatcher)
