"""The conventions of the C headers: workspaces, statuses and arrays.

cffi releases the GIL during each call. A pointer keeps nothing alive, so whoever stores one also
holds the buffer that it points into.
"""

import mmap
import sys
from array import array
from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeAlias

from . import _native

# maturin generates `_native`: the shared library, and cffi's view of the header.
ffi: Any = _native.ffi
lib: Any = _native.lib

CData: TypeAlias = Any
Numbers: TypeAlias = "array[int]"
Describe: TypeAlias = Callable[[int], str]

# Clearing a workspace would touch pages that most calls never use.
_allocate = ffi.new_allocator(should_clear_after_alloc=False)

# A solver jumps about in a large workspace, which huge pages make faster.
_FEWEST_BYTES_IN_HUGE_PAGES = 32 << 20

_STATUSES_WITH_A_FAULT = (
    lib.LBCERT_BAD_OFFSETS,
    lib.LBCERT_INDEX_OUT_OF_RANGE,
    lib.LBCERT_NOT_SYMMETRIC,
    lib.LBCERT_BAD_WEIGHT,
)

COSTS = {"flips": lib.LBCERT_FLIPS, "gaps": lib.LBCERT_GAPS}

_ERRORS = {lib.LBCERT_OUT_OF_MEMORY: MemoryError, lib.LBCERT_INTERNAL_ERROR: RuntimeError}


def workspace(size: int) -> CData:
    """`size` uninitialised bytes, which are freed with the object."""
    if size > sys.maxsize:
        raise MemoryError("the workspace is larger than the address space")
    if sys.platform == "linux" and size >= _FEWEST_BYTES_IN_HUGE_PAGES:
        # The system may refuse, and a build of Python may lack the advice.
        with suppress(OSError, AttributeError):
            pages = mmap.mmap(-1, size, mmap.MAP_PRIVATE)
            pages.madvise(mmap.MADV_HUGEPAGE)
            return ffi.from_buffer(pages, require_writable=True)
    return _allocate("char[]", size)


def text(pointer: CData) -> str:
    return str(ffi.string(pointer), "utf-8")


def require_ok(status: int, message: str | None = None) -> None:
    if status != lib.LBCERT_OK:
        kind = _ERRORS.get(status, ValueError)
        raise kind(message or text(lib.lbcert_status_message(status)))


def require_size(count: int, noun: str) -> None:
    if count > lib.LBCERT_MAX_SIZE:
        raise ValueError(f"{count:,} {noun} are too many; the limit is {lib.LBCERT_MAX_SIZE:,}")


def solve(
    function: Callable[..., int],
    *arguments: CData,
    size: int,
    into: str,
    describe: Describe | None = None,
) -> tuple[CData, CData]:
    """Calls `function(*arguments, workspace, size, &result)` for a result of the C type `into`.

    Returns the result and the workspace that it points into. `describe` describes the result's
    `fault`, for the message of an error.
    """
    memory, result = workspace(size), ffi.new(f"{into} *")
    require_sound(function(*arguments, memory, size, result), result, describe)
    return result, memory


def require_sound(status: int, result: CData, describe: Describe | None) -> None:
    """Like `require_ok`, but names the row, column or vertex at fault."""
    if describe and status in _STATUSES_WITH_A_FAULT:
        # An exact fit has its fault in the plain one that it holds.
        plain: CData = getattr(result, "fit", result)
        raise ValueError(f"{describe(plain.fault)}: {text(lib.lbcert_status_message(status))}")
    require_ok(status)


class Callback:
    """A Python function for C to call, through `pointer`.

    An exception, such as `KeyboardInterrupt`, cannot pass through C. So C gets `on_error` as the
    function's value, and `reraise` raises the exception once C has returned.
    """

    def __init__(self, c_type: str, function: Callable[..., int], on_error: int) -> None:
        errors: list[BaseException] = []
        self._errors = errors
        self.pointer = ffi.callback(
            c_type, function, error=on_error, onerror=lambda _, error, __: errors.append(error)
        )

    def reraise(self) -> None:
        if self._errors:
            raise self._errors[0]


def borrow(numbers: Any, kind: str = "uint32_t") -> CData:
    """A C array over a contiguous buffer, which it keeps alive and in place."""
    assert numbers.itemsize == ffi.sizeof(kind)
    return ffi.from_buffer(f"{kind}[]", numbers)


def own(pointer: CData, count: int) -> Numbers:
    """A copy of a C array of unsigned integers, which outlives the workspace."""
    width = ffi.sizeof(ffi.typeof(pointer).item)
    numbers = array("Q" if width == 8 else "I")
    if count:
        numbers.frombytes(ffi.buffer(pointer, count * width))
    return numbers
