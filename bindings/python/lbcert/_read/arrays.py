"""Matrices held by NumPy, SciPy and pandas. Nothing here writes to them."""

from dataclasses import replace
from typing import Any, NoReturn

import numpy as np

from .._compressed import Graph, Matrix, require_entries
from .._display import WrongTypeError, wrong_type
from .._labels import Labels, is_missing
from .containers import is_number

_NUMERIC = "biufc"


def shape(data: Any) -> tuple[int, int]:
    if len(data.shape) != 2:
        raise ValueError(f"expected an array of two dimensions, not one of shape {data.shape}")
    return int(data.shape[0]), int(data.shape[1])


def adjacency_size(data: Any) -> int:
    height, width = shape(data)
    if height != width or _is_two_edges(data):
        raise ValueError(
            f"an array is read as an adjacency matrix, and this one of shape {data.shape} does not"
            " look like one; if it lists edges, pass array.tolist()"
        )
    return height


def _is_two_edges(data: Any) -> bool:
    """Two edges make a square array, but one with loops and weights."""
    if not isinstance(data, np.ndarray) or data.shape != (2, 2) or data.dtype.kind not in "iuf":
        return False
    return bool(data.diagonal().any() and data.max() > 1 and (data == data.round()).all())


def matrix(data: Any, rows: Labels, columns: Labels, is_noisy: bool = False) -> tuple[Matrix, bool]:
    """The matrix or else its transpose, whichever is at hand, and whether it is the transpose."""
    if isinstance(data, np.ndarray):
        if is_noisy:
            return _noisy(data, rows, columns), False
        return _compress(_ones(data, rows, columns), rows, columns), False
    if data.format == "csr":
        return _compressed(data, rows, columns, is_noisy), False
    if data.format == "csc":
        return _compressed(data, columns, rows, is_noisy), True
    if data.format == "bsr":
        # SciPy's conversion trusts these arrays.
        height, width = data.blocksize
        count = _entry_count(data, len(rows) // height)
        _require_rising(data.indptr)
        _require_below(data.indices[:count], len(columns) // width, columns)
    listed = data.tocoo()
    return _from_coordinates(listed.row, listed.col, listed.data, rows, columns, is_noisy), False


def frame(data: Any, is_noisy: bool) -> Matrix:
    rows, columns = Labels.listed("row", data.index), Labels.listed("column", data.columns)
    if is_noisy:
        return _noisy(data.to_numpy(), rows, columns)
    return _compress(_ones_of_frame(data, rows, columns), rows, columns)


def adjacency_frame(data: Any) -> Graph:
    vertices, heads = Labels.listed("vertex", data.index), Labels.listed("vertex", data.columns)
    if set(vertices.names) != set(heads.names):
        raise ValueError(
            "a data frame is read as an adjacency matrix, with the same labels on both sides;"
            " if it lists edges, pass zip(frame[source], frame[target])"
        )
    if data.shape == (2, 2):
        adjacency_size(data.to_numpy())
    ones = _ones_of_frame(data, vertices, heads)[:, heads.numbers(vertices.names).tolist()]
    return Graph(_compress(ones, vertices, vertices))


def _ones_of_frame(data: Any, rows: Labels, columns: Labels) -> Any:
    _require_present(data.isna().to_numpy(dtype=bool), rows, columns)
    return _ones(data.to_numpy(), rows, columns)


def _ones(data: Any, rows: Labels, columns: Labels) -> Any:
    """Where a dense array is not zero: any other number is a 1."""
    if data.dtype.kind not in _NUMERIC + "O" and data.size:
        raise WrongTypeError(
            f"expected an array of numbers, not of {data.dtype}; if it holds labels,"
            " pass array.tolist()"
        )
    if isinstance(data, np.ma.MaskedArray):
        _require_present(np.ma.getmaskarray(data), rows, columns)
    values = np.asarray(data)
    if values.dtype.kind in "fc":
        _require_present(np.isnan(values), rows, columns)
    elif values.dtype.kind == "O":
        for (row, column), value in np.ndenumerate(values):
            if value is None or is_missing(value):
                _refuse_missing(row, column, rows, columns)
            if not is_number(value):
                raise wrong_type(value, f"{_place(row, column, rows, columns)}: expected a number")
    return values.astype(bool, copy=False)


def _noisy(data: Any, rows: Labels, columns: Labels) -> Matrix:
    """A dense array, with its missing values as undecided cells."""
    values, undecided = np.asarray(data), None
    if values.dtype.kind in _NUMERIC + "O":
        is_absent = np.frompyfunc(lambda it: it is None or is_missing(it), 1, 1)
        with np.errstate(invalid="ignore"):
            missing = (is_absent if values.dtype.kind == "O" else np.isnan)(values).astype(bool)
        missing |= np.ma.getmaskarray(data)
        if missing.any():
            values, undecided = np.where(missing, False, values), _compress(missing, rows, columns)
    return replace(_compress(_ones(values, rows, columns), rows, columns), undecided=undecided)


def _compress(ones: Any, rows: Labels, columns: Labels) -> Matrix:
    starts = np.zeros(len(rows) + 1, np.int64)
    np.cumsum(np.count_nonzero(ones, axis=1), out=starts[1:])
    require_entries(int(starts[-1]))
    return Matrix.over(rows, columns, _narrow(starts), _narrow(np.nonzero(ones)[1]))


def _compressed(data: Any, major: Labels, minor: Labels, is_noisy: bool) -> Matrix:
    """CSR, or CSC with the roles exchanged. 32-bit indices are borrowed, and C tests them."""
    count = _entry_count(data, len(major))
    starts, entries, values = data.indptr, data.indices[:count], data.data[:count]
    if not _all_positive(values):
        _require_rising(starts)
        majors = np.repeat(np.arange(len(major)), np.diff(starts).astype(np.intp))
        return _from_coordinates(majors, entries, values, major, minor, is_noisy)
    if starts.itemsize != 4:
        _require_rising(starts)
    if entries.itemsize != 4:
        _require_below(entries, len(minor), minor)
    arrays = _narrow(starts), _narrow(entries)
    return replace(Matrix.over(major, minor, *arrays), borrowed=arrays)


def _entry_count(data: Any, lists: int) -> int:
    """The last offset, once it is known to lie within the arrays."""
    starts, entries = data.indptr, data.indices
    _require_indices(starts)
    _require_indices(entries)
    stored = min(len(entries), len(data.data))
    if len(starts) != lists + 1 or starts[0] != 0 or not 0 <= starts[-1] <= stored:
        raise ValueError(
            f"indptr must hold {lists + 1:,} offsets that rise from 0 to at most {stored:,}"
        )
    require_entries(int(starts[-1]))
    return int(starts[-1])


def _from_coordinates(
    row: Any, column: Any, values: Any, rows: Labels, columns: Labels, is_noisy: bool
) -> Matrix:
    _require_below(row, len(rows), rows)
    _require_below(column, len(columns), columns)
    if not row.shape == column.shape == values.shape:
        raise ValueError("the sparse matrix has unequal numbers of indices and values")
    undecided = None
    if not _all_positive(values):
        # Duplicates add up, and may cancel or come to NaN.
        if values.dtype.kind == "c" or (values < 0).any() or (is_noisy and np.isnan(values).any()):
            row, column, values = _summed(row, column, values, len(columns))
        if (missing := np.isnan(values)).any():
            if not is_noisy:
                at = missing.argmax()
                _refuse_missing(row[at], column[at], rows, columns)
            undecided = _from_pairs(row[missing], column[missing], rows, columns)
        ones = (values != 0) & ~missing
        row, column = row[ones], column[ones]
    return replace(_from_pairs(row, column, rows, columns), undecided=undecided)


def _from_pairs(row: Any, column: Any, rows: Labels, columns: Labels) -> Matrix:
    return Matrix.from_pairs(rows, columns, np.stack([_narrow(row), _narrow(column)], axis=1))


def _summed(row: Any, column: Any, values: Any, width: int) -> tuple[Any, Any, Any]:
    cells = row.astype(np.int64) * width + column.astype(np.int64)
    cells, places = np.unique(cells, return_inverse=True)
    sums = np.zeros(len(cells), np.int64 if values.dtype.kind == "i" else values.dtype)
    with np.errstate(invalid="ignore", over="ignore"):
        np.add.at(sums, places, values)
    return cells // width, cells % width, sums


def _all_positive(values: Any) -> bool:
    """Whether each stored value is a 1, in one pass: a NaN makes the minimum NaN."""
    if values.dtype.kind not in _NUMERIC:
        raise WrongTypeError(f"expected a sparse matrix of numbers, not of {values.dtype}")
    return not values.size or (values.dtype.kind != "c" and bool(values.min() > 0))


def _narrow(indices: Any) -> Any:
    """As contiguous 32-bit numbers. Wider ones must be known to fit; negative ones become huge."""
    unsigned = indices.view(np.uint32) if indices.dtype == np.int32 else indices
    return np.require(unsigned, np.uint32, ["C_CONTIGUOUS", "ALIGNED"])


def _require_indices(indices: Any) -> None:
    if not isinstance(indices, np.ndarray) or indices.ndim != 1 or indices.dtype.kind not in "iu":
        raise wrong_type(indices, "the indices of a sparse matrix must be a flat array of integers")


def _require_rising(starts: Any) -> None:
    if (falls := starts[1:] < starts[:-1]).any():
        raise ValueError(f"the offsets in indptr fall after position {falls.argmax()}")


def _require_below(indices: Any, count: int, labels: Labels) -> None:
    _require_indices(indices)
    for extreme in (int(indices.min()), int(indices.max())) if indices.size else ():
        if not 0 <= extreme < count:
            raise ValueError(f"the {labels.noun} index {extreme} is out of range")


def _require_present(missing: Any, rows: Labels, columns: Labels) -> None:
    if missing.any():
        row, column = np.argwhere(missing)[0]
        _refuse_missing(row, column, rows, columns)


def _refuse_missing(row: int, column: int, rows: Labels, columns: Labels) -> NoReturn:
    raise ValueError(
        f"{_place(row, column, rows, columns)}: the value is missing (NaN, NA or masked);"
        " replace it with 0 or 1, or use lbcert.fit, which leaves it undecided"
    )


def _place(row: int, column: int, rows: Labels, columns: Labels) -> str:
    return f"{rows.describe(row)}, {columns.describe(column)}"
