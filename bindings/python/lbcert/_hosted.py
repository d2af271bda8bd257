"""The conventions of `lbcert_hosted.h`: requests, outcomes, and the watch over a search."""

import json
from collections.abc import Callable
from numbers import Real
from typing import Any

from ._abi import Callback, CData, ffi, lib, text
from ._display import wrong_type


class Outcome:
    """What came of `function(request, *arguments, &outcome)`. It is freed with this object."""

    def __init__(
        self, function: Callable[..., int], request: dict[str, Any], *arguments: CData
    ) -> None:
        made = ffi.new("lbcert_outcome **")
        self.status = function(json.dumps(request).encode(), *arguments, made)
        self.handle = ffi.gc(made[0], lib.lbcert_outcome_free)

    def text(self, part: int) -> str:
        found = lib.lbcert_outcome_text(self.handle, part)
        return text(found) if found else ""


def require_seconds(time_limit: object) -> float:
    if not isinstance(time_limit, Real):
        raise wrong_type(time_limit, "time_limit= must be a number of seconds")
    if not float(time_limit) >= 0:
        raise ValueError(f"time_limit= must be 0 or more, not {time_limit}")
    return float(time_limit)


def watch(time_limit: float | None) -> Callback:
    """An `lbcert_watch` that ends a search after `time_limit` seconds, or on an exception.

    Python acts on Ctrl-C only while it runs, which during a search is in this callback.
    """
    return Callback(
        "lbcert_watch",
        lambda progress, _: time_limit is not None and progress.seconds >= time_limit,
        on_error=lib.LBCERT_CANCEL,
    )
