"""The questions about a matrix."""

from functools import partial
from typing import Any

from ._abi import CData, own
from ._answers import C1pResult, CircularResult, Conflict, ConflictsResult, TreeResult, Tucker
from ._compressed import Matrix, answer
from ._items import Items
from ._labels import Label, Names
from ._read import read_genome, read_matrix
from ._read.genomes import Shape
from ._record import deferred
from ._smallest import require_options, smallest_witness
from ._tree import Tree
from ._witnesses import read_rows_witness, read_tucker


def c1p(
    matrix: Any,
    *,
    columns: Names | None = None,
    transpose: bool = False,
    smallest: bool = False,
    time_limit: float | None = None,
) -> C1pResult:
    """Orders the columns so that each row's ones are consecutive, or finds a Tucker submatrix.

    `matrix` is a list or dict of rows, each a set of columns; a NumPy array; a SciPy sparse matrix;
    a pandas frame; or what `read` returns. For sets, `columns` lists all columns, unused ones
    included. For an array, it names them. A number `n` stands for `range(n)`. `transpose` then
    exchanges rows and columns.

    `smallest` searches for the Tucker submatrix with the fewest rows, for at most `time_limit`
    seconds. The answer's `optimal` says whether it is proven to have the fewest.

    For data with errors, `fit` finds the best order, and `repair` drops the rows that conflict.

    Raises `ValueError` for input that is malformed or could be read in two ways.
    """
    require_options(smallest, time_limit)
    data = read_matrix(matrix, columns, transpose)
    result, _memory = answer("c1p", data)
    if result.holds:
        return C1pResult(order=_deferred_order(result, data))._about(data)
    if smallest:
        return C1pResult(**smallest_witness(Items(data), time_limit))._about(data)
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


def tree(
    matrix: Any,
    *,
    columns: Names | None = None,
    transpose: bool = False,
    circular: bool = False,
    rings: bool = False,
    telomeres: Any = None,
) -> TreeResult:
    """Like `c1p`, but finds all orders, as a PQ-tree.

    With `circular` the columns lie on one circle. With `rings`, each set of columns that the rows
    connect is a circle of its own, or a line if it has a telomere row.

    `telomeres` marks the rows that must also lie at the end of a chromosome. It is a collection of
    their labels, or a boolean for each row. What `read` returns may carry its own marks.
    """
    data = read_genome(matrix, columns, transpose, Shape.of(circular, rings, telomeres))
    result, _memory = answer("tree", data)
    if not result.holds:
        return TreeResult(tucker=_witness(result, data), topology=data.topology)._about(data)
    found = (Tree._of_genome if data.is_genome else Tree)(data.columns, result.tree)
    return TreeResult(tree=found, topology=data.topology)._about(data)


def conflicts(
    matrix: Any,
    *,
    columns: Names | None = None,
    transpose: bool = False,
    circular: bool = False,
    rings: bool = False,
    telomeres: Any = None,
) -> ConflictsResult:
    """Finds every group of rows, connected by overlaps, that no order suits.

    Two rows overlap when they meet and neither contains the other. The arguments are as for `tree`.
    """
    data = read_genome(matrix, columns, transpose, Shape.of(circular, rings, telomeres))
    result, _memory = answer("conflicts", data)
    found = [
        Conflict(data.rows.of(own(group.rows, group.row_count)), _witness(group, data))
        for group in (result.conflicts[at] for at in range(result.conflict_count))
    ]
    order = data.columns.of(own(result.order, len(data.columns)))
    return ConflictsResult(conflicts=found, order=order, topology=data.topology)._about(data)


def _witness(holder: CData, data: Matrix) -> Tucker:
    return read_rows_witness(holder.witness if data.is_genome else holder, data)


def _deferred_order(result: CData, data: Matrix) -> list[Label]:
    return deferred(partial(data.columns.for_answer().of, own(result.order, len(data.columns))))
