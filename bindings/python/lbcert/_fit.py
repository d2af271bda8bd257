"""The best order for noisy data."""

import math
import os
import time
import warnings
from collections import Counter
from collections.abc import Iterable
from numbers import Integral
from typing import Any, Literal

from ._abi import COSTS, Callback, CData, borrow, ffi, lib, own, solve
from ._compressed import Matrix
from ._display import brief, wrong_type
from ._fit_answers import ROUNDING, Change, FitResult, Share
from ._hosted import require_seconds
from ._labels import TEXT, Label, Labels, Names, elements, is_unordered
from ._read import read_noisy
from ._witnesses import read_tucker


def fit(
    matrix: Any,
    *,
    cost: Literal["flips", "gaps"] = "flips",
    weights: Any = None,
    exact: bool = False,
    prove: bool = False,
    given: Iterable[Label] | None = None,
    effort: int | None = None,
    seed: int = 0,
    time_limit: float | None = None,
    columns: Names | None = None,
    transpose: bool = False,
) -> FitResult:
    """Keeps every row, and searches for the order of the columns with the fewest flips or gaps.

    A row's flips are the fewest cells to change so that its ones are consecutive. Its gaps are the
    zeros between its first and last 1. Undecided cells cost nothing: those of a file, and NaN,
    None, NA or masked cells in an array or frame.

    `effort` is the budget of steps: 10 by default, and 0 for the first order found. `exact` tries
    to prove the optimum, within a limit that grows with the effort. After `time_limit` seconds
    either search returns its best order so far, and Ctrl-C raises `KeyboardInterrupt`. `prove` adds
    a packing, a lower bound that can be checked. `given` is an order of your own, to score and to
    beat. The other arguments are as for `repair`.
    """
    if not isinstance(cost, str) or cost not in COSTS:
        raise ValueError(f'cost= must be "flips" or "gaps", not {brief(cost)}')
    options = {"cost": COSTS[cost], "effort": _effort(effort), "seed": _whole("seed", seed, 64)}
    seconds = math.inf if time_limit is None else require_seconds(time_limit)
    data = read_noisy(matrix, columns, transpose, weights).for_answer()
    if data.weights and not any(data.weights):
        message = "every row weighs 0, so no order is better than another; give weights="
        warnings.warn(message, stacklevel=2)
    scored = None
    if given is not None:
        options["start"] = start = borrow(_permutation(given, data.columns))
        scored, _scratch = _call("fit_score", data, COSTS[cost], start)

    # Python acts on Ctrl-C only while it runs, which during a search is in this callback.
    deadline = time.monotonic() + seconds
    watch = Callback("lbcert_fit_watch", lambda *_: time.monotonic() >= deadline, on_error=1)
    search = ffi.new("lbcert_fit_options *", {**options, "watch": watch.pointer})
    found, _memory = _call("fit_exact" if exact else "fit", data, search)
    watch.reraise()
    best, bound = (found.fit, found.lower_bound) if exact else (found, 0.0)

    packing = None
    if prove:
        packing, proven = _packing(data, best)
        bound = best.total if proven >= best.total * (1 - ROUNDING) else max(bound, proven)
    beside = None if scored is None else _result(scored, data, bound)
    return _result(best, data, bound, packing=packing, given=beside)


def _whole(keyword: str, number: object, bits: int) -> int:
    if not isinstance(number, Integral):
        raise wrong_type(number, f"{keyword}= must be a whole number")
    if not 0 <= int(number) < 2**bits:
        raise ValueError(f"{keyword}= must be from 0 to 2**{bits} - 1, not {number}")
    return int(number)


def _effort(effort: object) -> int:
    """As C spells it: 0 for the default, and a negative number for none."""
    return 0 if effort is None else min(_whole("effort", effort, 32), 2**31 - 1) or -1


def _permutation(given: Any, columns: Labels) -> Any:
    """The numbers of the given columns. C could name a repeat, but cannot see their count."""
    if isinstance(given, (*TEXT, os.PathLike)) or not isinstance(given, Iterable):
        raise wrong_type(given, "given= must be a list of the columns")
    if is_unordered(given):
        raise wrong_type(given, "given= must list the columns in an order")
    try:
        numbers = columns.numbers(elements(given))
    except ValueError as error:
        error.args = (f"given=: {error}",)
        raise
    counts = Counter(numbers)
    for column, count in counts.items():
        if count > 1:
            raise ValueError(f"given= repeats {columns.describe(column)}")
    for column in range(len(columns)):
        if column not in counts:
            raise ValueError(f"given= lacks {columns.describe(column)}")
    return numbers


def _call(name: str, data: Matrix, *arguments: CData) -> tuple[CData, CData]:
    """Runs `lbcert_<name>`, and returns the result and the workspace that it points into."""
    kin = "fit" if name == "fit_score" else name
    return solve(
        getattr(lib, f"lbcert_{name}"),
        *data.noisy(),
        *arguments,
        size=getattr(lib, f"lbcert_{kin}_workspace")(*data.noisy_sizes()),
        into=f"lbcert_{'packing' if kin == 'fit_packing' else kin}_result",
        describe=data.describe,
    )


def _packing(data: Matrix, best: CData) -> tuple[list[Share], float]:
    """A packing, and the bound that its checker gives."""
    found, _memory = _call("fit_packing", data, best.cost, best.order)
    size = lib.lbcert_fit_packing_check_workspace(*data.noisy_sizes(), found.packed_rows)
    check = lib.lbcert_fit_packing_check
    bound, _scratch = solve(check, *data.noisy(), best.cost, found, size=size, into="double")
    shares = (found.shares[at] for at in range(found.share_count))
    return [Share(read_tucker(it.tucker, data), it.share) for it in shares], bound[0]


def _result(found: CData, data: Matrix, bound: float, **more: Any) -> FitResult:
    rows, columns = data.rows, data.columns
    cells = own(ffi.cast("uint32_t *", found.changes), 3 * found.change_count)
    changes = list(map(Change, rows.of(cells[::3]), columns.of(cells[1::3]), cells[2::3]))
    return FitResult(
        cost=list(COSTS)[found.cost],
        order=columns.of(own(found.order, len(columns))),
        total=found.total,
        changes=changes if found.cost == lib.LBCERT_FLIPS else None,
        segments=own(found.segments, found.segment_count).tolist(),
        lower_bound=min(bound, found.total),
        optimal=bound >= found.total,
        **more,
    )._about(data)
