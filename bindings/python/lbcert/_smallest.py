"""The search for the smallest witness."""

from typing import Any

from ._abi import ffi, lib, solve
from ._hosted import require_seconds, watch
from ._items import Items


def require_options(smallest: bool, time_limit: float | None) -> None:
    if time_limit is not None:
        require_seconds(time_limit)
        if not smallest:
            raise ValueError("time_limit= applies only with smallest=True")


def smallest_witness(items: Items, time_limit: float | None) -> dict[str, Any]:
    """The fields of the answer for an input that is known to be a no."""
    watcher = watch(time_limit)
    found, _memory = solve(
        lib.lbcert_smallest,
        *(items.struct, watcher.pointer, ffi.NULL),
        size=lib.lbcert_smallest_workspace(*items.matrix.sizes()),
        into="lbcert_smallest_result",
    )
    watcher.reraise()
    return {
        "tucker" if found.witness.tucker.family else "obstruction": items.witness(found.witness),
        "lower_bound": found.lower_bound,
        "optimal": bool(found.optimal),
    }
