"""Compiling the inner loops that numpy cannot express. Importing this imports Numba, so the domain routes never do."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
from numba.extending import register_jitable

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
    """A small step that only compiled code calls. It is copied there, which saves passing its arrays."""
    return register_jitable(_nrt=False, forceinline=True)(function)


def _compile(function: _Function, **options: Any) -> _Function:
    try:
        return cast(_Function, numba.njit(cache=True, nogil=True, **options)(function))
    except RuntimeError:  # there is nowhere to write a cache
        return cast(_Function, numba.njit(nogil=True, **options)(function))
