"""NumPy arrays, SciPy sparse matrices and pandas frames are read as they are meant, or refused."""

import pickle
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
from brute import meeting_pairs
from scipy import sparse

import lbcert
from lbcert._abi import ffi
from lbcert._read import read_graph, read_matrix

RANDOM = np.random.default_rng(5)
TABLES = [RANDOM.random(shape) < 0.4 for shape in [(4, 6), (6, 4), (6, 6), (2, 2), (2, 8)]]
SPARSE_TYPES = [
    getattr(sparse, f"{layout}_{kind}")
    for layout in ("csr", "csc", "coo", "bsr", "dia", "dok", "lil")
    for kind in ("matrix", "array")
]


def as_read(data, transpose=False):
    """The table that C is given."""
    matrix = read_matrix(data, None, transpose)
    table = np.zeros(matrix.sizes()[:2], bool)
    for row in range(len(table)):
        table[row, [matrix.entries[at] for at in range(*matrix.starts[row : row + 2])]] = True
    return table


def contents(data):
    # A frame's pickle changes when pandas merely reads it.
    return pickle.dumps(data.to_dict("tight") if isinstance(data, pd.DataFrame) else data)


def assert_read_as(data, table):
    before = contents(data)
    assert np.array_equal(as_read(data), table)
    assert np.array_equal(as_read(data, transpose=True), np.transpose(table))
    assert lbcert.check(np.array(table), lbcert.c1p(data))
    assert contents(data) == before


def altered(matrix, **arrays):
    """SciPy tests and narrows the arrays only when it builds a matrix."""
    for name, values in arrays.items():
        setattr(matrix, name, values)
    return matrix


def read_only(table):
    return np.broadcast_to(table, table.shape)


@pytest.mark.parametrize(
    "convert",
    [
        np.asfortranarray,
        read_only,
        lambda table: np.repeat(table, 2, axis=1)[:, ::2],
        lambda table: table[::-1].copy()[::-1],
        lambda table: table.view(np.matrix),
        lambda table: np.ma.array(table, mask=False),
        lambda table: table * np.int64(2**32),
        lambda table: table * -1e-300,
        lambda table: table * 1j,
        lambda table: table.astype(">u2"),
        lambda table: table.astype(np.float16),
        lambda table: table.astype(object) * Fraction(1, 3),
        lambda table: np.where(table, np.inf, -0.0),
        pd.DataFrame,
        lambda table: pd.DataFrame(table).astype("boolean"),
        lambda table: pd.DataFrame(table).astype({0: "Int64", 1: float}),
        lambda table: pd.DataFrame(table * 2).astype("category"),
        lambda table: pd.DataFrame(table * 1.0).astype(pd.SparseDtype(float, 0)),
    ],
)
def test_dense_tables_of_any_layout_and_type(convert):
    for table in TABLES:
        assert_read_as(convert(table), table)


@pytest.mark.parametrize("kind", SPARSE_TYPES)
@pytest.mark.parametrize("one", [True, np.uint8(200), -3, 0.5, 1j])
def test_every_sparse_format(kind, one):
    for table in [*TABLES, np.zeros((2, 3), bool)]:
        assert_read_as(kind(table * one), table)


@pytest.mark.parametrize("layout", ["csr", "csc", "coo", "bsr", "dia", "lil"])
def test_a_stored_zero_is_no_one(layout):
    full = sparse.csr_array(np.ones((6, 6)))
    full.data[:] = TABLES[2].ravel()
    assert_read_as(full.asformat(layout), TABLES[2])
    assert_read_as(full.tobsr((2, 3)), TABLES[2])


@pytest.mark.parametrize("kind", [float, np.int8, complex])
def test_duplicates_add_up_and_indices_need_no_order(kind):
    values, columns = np.array([2, 1, -2, 1, 1, -1, 0], kind), [2, 1, 2, 1, 0, 2, 2]
    table = [[0, 1, 0], [1, 0, 1]]
    assert_read_as(sparse.csr_array((values, columns, [0, 4, 7])), table)
    assert_read_as(sparse.csc_array((values, columns, [0, 4, 7])), np.transpose(table))
    assert_read_as(sparse.coo_array((values, ([0, 0, 0, 0, 1, 1, 1], columns))), table)


@pytest.mark.parametrize("kind", [np.int64, np.uint64, np.uint32, np.int16, ">i4"])
def test_indices_of_any_width(kind):
    matrix = sparse.csr_array(TABLES[0])
    indices = np.repeat(matrix.indices.astype(kind), 2)[::2]
    assert_read_as(altered(matrix, indices=indices, indptr=matrix.indptr.astype(kind)), TABLES[0])


def test_storage_beyond_the_last_offset_is_ignored():
    arrays = {"indices": np.array([0, 1, 99]), "data": np.array([1, 1, np.nan])}
    assert_read_as(altered(sparse.csr_array(np.eye(2)), **arrays), np.eye(2))


def test_32_bit_indices_are_not_copied():
    rows, columns = sparse.csr_array(np.eye(3)), sparse.csc_array(np.eye(3))
    for source, read in [
        (rows, read_matrix(rows, None, False)),
        (columns, read_matrix(columns, None, True)),
        (columns, read_graph(columns, None).adjacency),
    ]:
        assert int(ffi.cast("uintptr_t", read.struct().starts)) == source.indptr.ctypes.data
        assert int(ffi.cast("uintptr_t", read.struct().entries)) == source.indices.ctypes.data


@pytest.mark.parametrize("kind", [sparse.csr_array, sparse.csc_array, sparse.bsr_array])
@pytest.mark.parametrize("one", [1, -1])
@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("indptr", np.int32([0, 1, 2, 10**9])),
        ("indptr", np.int32([0, 10**9, 2, 3])),
        ("indptr", np.int32([0, -1, 2, 3])),
        ("indptr", np.int32([0, 1, 2, -1])),
        ("indptr", np.int32([1, 1, 2, 3])),
        ("indptr", np.int32([0, 1, 2])),
        ("indptr", np.int32([])),
        ("indptr", np.int64([0, 2**32 + 1, 2, 3])),
        ("indptr", np.float32([0, 1, 2, 3])),
        ("indices", np.int32([0, 1])),
        ("indices", np.int32([0, 1, 3])),
        ("indices", np.int32([0, 1, -1])),
        ("indices", np.int64([0, 1, 2**32 + 2])),
        ("indices", np.int64([0, 1, 2 - 2**32])),
        ("data", np.ones((2, 1, 1))),
    ],
)
def test_malformed_compressed_arrays_are_refused(kind, one, name, values):
    matrix = altered(kind(np.eye(3) * one), **{name: values})
    for solve in (lbcert.c1p, lbcert.interval):
        with pytest.raises(ValueError, match=r"offsets|out of range|integers"):
            solve(matrix)


def test_wide_coordinates_are_not_truncated():
    matrix = sparse.coo_array(np.eye(2))
    with pytest.raises(ValueError, match="column index 4294967297 is out of range"):
        lbcert.c1p(altered(matrix, coords=(matrix.row, np.int64([0, 2**32 + 1]))))
    with pytest.raises(ValueError, match="too many"):
        lbcert.c1p(sparse.csr_array((1, 2**32 + 1)))


HOLED = np.array([[1, 0, 1], [0, 1, np.nan]])


@pytest.mark.parametrize(
    "data",
    [
        HOLED,
        HOLED.astype(object),
        np.where(np.isnan(HOLED), None, HOLED),
        np.ma.array(np.ones((2, 3), int), mask=np.isnan(HOLED)),
        pd.DataFrame(HOLED),
        pd.DataFrame(HOLED).astype("Int64"),
        *(kind(HOLED) for kind in SPARSE_TYPES),
    ],
)
def test_a_missing_value_is_refused_with_its_place(data):
    with pytest.raises(
        ValueError, match=r"(row 1, column 2|column 2, row 1): the value is missing"
    ):
        lbcert.c1p(data)


@pytest.mark.parametrize(
    ("data", "columns", "message"),
    [
        (np.ones(3), None, "two dimensions"),
        (np.ones((2, 2, 2)), None, "two dimensions"),
        (sparse.coo_array(np.ones(3)), None, "two dimensions"),
        (np.array([["0", "1"]]), None, "array of numbers"),
        (np.zeros((1, 1), "datetime64[s]"), None, "array of numbers"),
        (np.eye(2), ["a"], "expected 2 column labels"),
        (np.eye(2), {"a", "b"}, "must be in a list"),
        (pd.DataFrame({"name": ["x"], "a": [1]}), None, "column 'name': expected a number"),
        (pd.DataFrame(np.eye(2), columns=["a", "a"]), None, "column label 'a' is used twice"),
        (pd.DataFrame(np.eye(2), index=["x", "x"]), None, "row label 'x' is used twice"),
        (pd.DataFrame(np.eye(2), index=[1, np.nan]), None, "missing value"),
        (pd.DataFrame(np.eye(2)), ["a", "b"], "leave out columns="),
    ],
)
def test_bad_tables_are_refused_with_the_cause(data, columns, message):
    with pytest.raises(ValueError, match=message):
        lbcert.c1p(data, columns=columns)


def test_a_frame_gives_its_labels_as_plain_values():
    index = pd.MultiIndex.from_arrays([["x", "x", "y"], np.array([1, 2, 1])])
    frame = pd.DataFrame(1 - np.eye(3), index=index, columns=np.array([30, 10, 20]))
    tucker = lbcert.c1p(frame).tucker
    assert repr(sorted(tucker.rows)) == "[('x', 1), ('x', 2), ('y', 1)]"
    assert repr(sorted(tucker.columns)) == "[10, 20, 30]"


ADJACENCY = np.array([[7, 0, 2, 0], [0, 0, 1, 0], [2, 1, 0, 0], [0, 0, 0, 0]])


@pytest.mark.parametrize("kind", [np.array, *SPARSE_TYPES])
def test_an_array_is_an_adjacency_matrix(kind):
    intervals = lbcert.interval(kind(ADJACENCY), vertices=list("dcba")).intervals
    assert list(intervals) == list("dcba")
    assert meeting_pairs(intervals) == {frozenset("db"), frozenset("cb")}
    with pytest.raises(ValueError, match="does not list it back"):
        lbcert.interval(kind(np.triu(ADJACENCY)))


def test_an_adjacency_frame_is_matched_by_label():
    frame = pd.DataFrame(ADJACENCY, index=list("dcba"), columns=list("dcba"))[list("cadb")]
    assert meeting_pairs(lbcert.interval(frame).intervals) == {frozenset("db"), frozenset("cb")}


@pytest.mark.parametrize("kind", [np.array, pd.DataFrame])
@pytest.mark.parametrize(
    "edges", [[[0, 1]], [[0, 1], [1, 2]], [[0.0, 1], [1, 2]], [[0, 1], [1, 2], [2, 3]]]
)
def test_an_array_of_edges_is_refused(kind, edges):
    with pytest.raises(ValueError, match="if it lists edges"):
        lbcert.interval(kind(edges))
