"""The questions about a matrix."""

from functools import partial
from typing import Any

from ._abi import CData, ffi, lib, own, require_ok, solve, workspace
from ._answers import (
    C1pResult,
    CircularResult,
    Conflict,
    ConflictsResult,
    RepairResult,
    TreeResult,
    Tucker,
)
from ._compressed import Matrix, answer
from ._hosted import require_seconds, watch
from ._labels import Label, Names
from ._read import read_matrix
from ._record import deferred
from ._tree import Tree
from ._witnesses import read_tucker


def c1p(matrix: Any, *, columns: Names | None = None, transpose: bool = False) -> C1pResult:
    """Orders the columns so that each row's ones are consecutive, or finds a Tucker submatrix.

    `matrix` is a list or dict of rows, each a set of columns; a NumPy array; a SciPy sparse matrix;
    a pandas frame; or what `read` returns. For sets, `columns` lists all columns, unused ones
    included. For an array, it names them. A number `n` stands for `range(n)`. `transpose` then
    exchanges rows and columns.

    For data with errors, `fit` finds the best order, and `repair` drops the rows that conflict.

    Raises `ValueError` for input that is malformed or could be read in two ways.
    """
    data = read_matrix(matrix, columns, transpose)
    result, _memory = answer("c1p", data)
    if result.holds:
        return C1pResult(order=_deferred_order(result, data))._about(data)
    return C1pResult(tucker=read_tucker(result.tucker, data))._about(data)


def circular(
    matrix: Any, *, columns: Names | None = None, transpose: bool = False
) -> CircularResult:
    """Like `c1p`, but round a circle. A column that is in no row cuts the circle."""
    data = read_matrix(matrix, columns, transpose)
    result, _memory = answer("circular", data)
    if result.holds:
        return CircularResult(order=_deferred_order(result, data))._about(data)
    pivot = data.columns.names[result.pivot]
    return CircularResult(tucker=read_tucker(result.tucker, data), pivot=pivot)._about(data)


def tree(matrix: Any, *, columns: Names | None = None, transpose: bool = False) -> TreeResult:
    """Like `c1p`, but finds all orders, as a PQ-tree."""
    data = read_matrix(matrix, columns, transpose)
    result, _memory = answer("tree", data)
    if result.holds:
        return TreeResult(tree=Tree(data.columns, result.tree))._about(data)
    return TreeResult(tucker=read_tucker(result.tucker, data))._about(data)


def conflicts(
    matrix: Any, *, columns: Names | None = None, transpose: bool = False
) -> ConflictsResult:
    """Finds every group of rows, connected by overlaps, that no order suits.

    Two rows overlap when they meet and neither contains the other. The arguments are as for `c1p`.
    """
    data = read_matrix(matrix, columns, transpose)
    result, _memory = answer("conflicts", data)
    found = [
        Conflict(data.rows.of(own(group.rows, group.row_count)), read_tucker(group.tucker, data))
        for group in (result.conflicts[at] for at in range(result.conflict_count))
    ]
    return ConflictsResult(
        conflicts=found, order=data.columns.of(own(result.order, len(data.columns)))
    )._about(data)


def repair(
    matrix: Any,
    *,
    weights: Any = None,
    explain: bool = False,
    exact: bool = False,
    time_limit: float | None = None,
    columns: Names | None = None,
    transpose: bool = False,
) -> RepairResult:
    """Drops rows so that the rest have an order.

    It takes the rows by falling weight, ties in their own order, and keeps each that fits. `exact`
    searches for the least total weight instead, which can take very long. After `time_limit`
    seconds it returns the best repair so far, and Ctrl-C raises `KeyboardInterrupt`.

    `weights` is a list in the order of the rows, or a dict or series by their labels. Without it a
    row weighs what its file says, or else 1. `explain` adds a reason for each dropped row. The
    other arguments are as for `c1p`.
    """
    if time_limit is not None:
        require_seconds(time_limit)
        if not exact:
            raise ValueError("time_limit= applies only with exact=True")
    data = read_matrix(matrix, columns, transpose, weights)
    row_weights, lower_bound, optimal = data.weights_or_null(), None, None
    if exact:
        watcher = watch(time_limit)
        found, _memory = answer("repair_exact", data, row_weights, watcher.pointer, ffi.NULL)
        watcher.reraise()
        result = ffi.addressof(found, "repair")
        lower_bound, optimal = found.lower_bound, bool(found.optimal)
    else:
        result, _memory = answer("repair", data, row_weights)
    return RepairResult(
        order=data.columns.of(own(result.order, len(data.columns))),
        dropped=data.rows.of(own(result.dropped, result.dropped_count)),
        dropped_weight=result.dropped_weight,
        explanations=_explanations(result, data) if explain else None,
        lower_bound=lower_bound,
        optimal=optimal,
    )._about(data)


def _deferred_order(result: CData, data: Matrix) -> list[Label]:
    return deferred(partial(data.columns.for_answer().of, own(result.order, len(data.columns))))


def _explanations(result: CData, data: Matrix) -> dict[Label, Tucker]:
    explainer, _memory = solve(
        lib.lbcert_explainer_new,
        *(data.struct(), result),
        size=lib.lbcert_explainer_workspace(*data.sizes()),
        into="lbcert_explainer *",
    )
    scratch = workspace(lib.lbcert_explain_workspace(*data.sizes()))
    tucker, explanations = ffi.new("lbcert_tucker *"), {}
    for row in own(result.dropped, result.dropped_count):
        require_ok(lib.lbcert_explain(explainer[0], row, scratch, len(scratch), tucker))
        explanations[data.rows.names[row]] = read_tucker(tucker, data)
    return explanations
