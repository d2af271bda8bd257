"""Python's own containers and NetworkX graphs are read as they are meant, or refused."""

import datetime
from collections import Counter
from itertools import groupby

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from brute import meeting_pairs

import lbcert

PATH = [[5, 7], [7, 6], [6, 9]]


def reusing_one_set():
    row = set()
    for columns in PATH:
        row.clear()
        row.update(columns)
        yield row


def reusing_one_dict():
    row = {}
    for columns in PATH:
        row.clear()
        row.update(dict.fromkeys(columns, 1))
        yield row


def expiring_groups():
    pairs = [(row, column) for row, columns in enumerate(PATH) for column in columns]
    return ((column for _, column in group) for _, group in groupby(pairs, lambda pair: pair[0]))


@pytest.mark.parametrize(
    "make",
    [
        lambda: PATH,
        lambda: [[5, 7, 5], [7, 6, 6], [9, 9, 6], []],
        lambda: tuple(map(tuple, PATH)),
        lambda: set(map(frozenset, PATH)),
        lambda: dict(enumerate(PATH)),
        lambda: dict(enumerate(PATH)).values(),
        lambda: map(iter, PATH),
        lambda: list(map(iter, PATH)),
        lambda: list(map(Counter, PATH)),
        lambda: list(np.array(PATH)),
        lambda: [set(row) for row in np.array(PATH)],
        lambda: np.array(list(map(set, PATH))),
        lambda: pd.Series(list(map(set, PATH)), index=["x", "y", "z"]),
        reusing_one_set,
        reusing_one_dict,
        expiring_groups,
    ],
)
def test_rows_may_be_held_in_any_container(make):
    order = lbcert.c1p(make()).order
    assert order in ([5, 7, 6, 9], [9, 6, 7, 5])
    assert {type(column) for column in order} == {int}


def test_rows_are_named_by_place_by_key_or_by_themselves():
    rows = [(1, 2), (2, 3), (3, 1)]
    assert sorted(lbcert.c1p(rows).tucker.rows) == [0, 1, 2]
    assert sorted(lbcert.c1p(dict(zip("xyz", rows, strict=True))).tucker.rows) == ["x", "y", "z"]
    assert sorted(lbcert.c1p(pd.Series(rows, index=[7, 8, 9])).tucker.rows) == [7, 8, 9]
    assert sorted(lbcert.c1p(set(rows)).tucker.rows) == rows


def test_labels_may_be_of_any_hashable_types():
    labels = [
        None,
        -1,
        "a",
        2**70,
        (1, "b"),
        0.5,
        frozenset("xy"),
        datetime.date.min,
        object(),
        len,
    ]
    rows = [set(labels[at : at + 2]) for at in range(len(labels) - 1)]
    assert lbcert.c1p(rows).order in (labels, labels[::-1])
    assert meeting_pairs(lbcert.interval(rows).intervals) == set(map(frozenset, rows))


def test_numpy_scalars_become_plain_but_dates_stay_dates():
    assert repr(lbcert.c1p([{(np.int8(1), np.str_("a"))}]).order) == "[(1, 'a')]"
    dates = np.array(["2020-01-01"], "datetime64[ns]")
    assert repr(lbcert.c1p([dates]).order) == repr([dates[0]])


@pytest.mark.parametrize("rows", [[[0, 1]], [[0, 1], [1, 0]], [[0], [1]], [{0, 1}, {0}, {1}]])
def test_zero_and_one_may_be_labels(rows):
    assert sorted(lbcert.c1p(rows).order) == [0, 1]


@pytest.mark.parametrize("columns", [3, np.int64(3), range(3), [2, 1, 0], {0, 1, 2}, np.arange(3)])
def test_unused_columns_can_be_listed(columns):
    assert sorted(lbcert.c1p([{0, 2}], columns=columns).order) == [0, 1, 2]


def test_empty_inputs_are_ordinary():
    for empty in ([], {}, set(), [[]], [[], []], np.zeros((0, 0)), pd.DataFrame()):
        assert lbcert.c1p(empty).order == []
    for empty in ([], {}, nx.Graph(), np.zeros((0, 0)), pd.DataFrame()):
        assert lbcert.interval(empty).intervals == {}


@pytest.mark.parametrize(
    "table",
    [
        [[1, 0, 1], [0, 1, 1]],
        [[1, 0, 1], [0, 1]],
        [(True, False), (False, True)],
        [[1.0, 0.0], [0.0, 1.0]],
        [["1", "0", "1"], ["0", "1", "1"]],
        [[3, 0, 0, 2], [0, 4, 1, 0]],
        {"x": [1, 0, 1], "y": [0, 1, 1]},
        list(np.eye(3)),
        list(np.eye(2, dtype=bool)),
    ],
)
@pytest.mark.parametrize("columns", [None, 5])
def test_a_table_in_nested_lists_is_refused(table, columns):
    with pytest.raises(ValueError, match="for labels use sets"):
        lbcert.c1p(table, columns=columns)


@pytest.mark.parametrize(
    ("matrix", "columns", "message"),
    [
        ({"x": {"a": 1, "b": 0}}, None, "row 'x': 'b' maps to 0"),
        ([{"name": "x", "a": 1}], None, "'name' maps to 'x'"),
        ([{1, float("nan")}], None, "missing value nan"),
        ([[1, pd.NA], [2, 3]], None, "missing value <NA>"),
        ([np.ma.array([4, 5], mask=[0, 1])], None, "masked"),
        (pd.Series([{1}, {2}], index=["x", "x"]), None, "'x' is used twice"),
        ([{"a", "b"}], ["a"], "there is no column 'b'"),
        ([{-1}], 3, "there is no column -1"),
        ([{2**32}], 3, "there is no column 4294967296"),
        ([], ["a", "a"], "'a' is used twice"),
        ([], -1, "negative"),
        ([], 2**32 + 1, "too many"),
    ],
)
def test_bad_matrices_are_refused_with_the_cause(matrix, columns, message):
    with pytest.raises(ValueError, match=message):
        lbcert.c1p(matrix, columns=columns)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: lbcert.c1p(None), "not the NoneType"),
        (lambda: lbcert.c1p("graves.csv"), "not the str"),
        (lambda: lbcert.c1p([{1}, "ab"]), "row 1: the string 'ab'"),
        (lambda: lbcert.c1p([b"ab"]), "the string b'ab'"),
        (lambda: lbcert.c1p([1, 2]), "row 0: expected a set or list"),
        (lambda: lbcert.c1p([[[1], [2]]]), "hashable column labels"),
        (lambda: lbcert.c1p([], columns="abc"), "list of column labels"),
        (lambda: lbcert.c1p([], columns=True), "list of column labels"),
        (lambda: lbcert.c1p(nx.grid_2d_graph(2, 2)), "not a graph"),
        (lambda: lbcert.c1p(memoryview(np.eye(2))), "numpy.asarray"),
        (lambda: lbcert.interval(["ab", "bc"]), "pair of vertices, not the str"),
        (lambda: lbcert.interval([1, 2]), "pair of vertices, not the int"),
        (lambda: lbcert.interval([{"from": 1, "to": 2}]), "pair of vertices, not the dict"),
        (lambda: lbcert.interval([([1], 2)]), "hashable vertex labels"),
        (lambda: lbcert.interval({"a": "b"}), "vertex 'a': the string 'b'"),
        (lambda: lbcert.interval({(1, 2): 0.5}), "expected a set or list"),
        (lambda: lbcert.interval(nx.grid_2d_graph(2, 2).nodes), "not its nodes"),
        (lambda: lbcert.interval(pd.Series([(0, 1), (1, 2)])), "tolist.. for edges"),
        (lambda: lbcert.c1p({"x": (1, 2)}.items()), "not its items"),
        (lambda: lbcert.odd_cycle(None), "expected the Tucker"),
        (lambda: lbcert.asteroidal(None), "expected the obstruction"),
    ],
)
def test_a_wrong_type_is_both_a_type_error_and_a_value_error(call, message):
    with pytest.raises(TypeError, match=message) as caught:
        call()
    assert isinstance(caught.value, ValueError)


EDGES = [("a", "b"), ("c", "b"), ("c", "d")]


@pytest.mark.parametrize(
    "make",
    [
        lambda: EDGES,
        lambda: [*EDGES, ("b", "a"), ("a", "b"), ("d", "d")],
        lambda: map(iter, EDGES),
        lambda: set(map(frozenset, EDGES)),
        lambda: list(np.array(EDGES)),
        lambda: pd.DataFrame(EDGES).itertuples(index=False),
        lambda: {"a": ["b"], "c": {"b", "d"}},
        lambda: {"a": {"b": 2.5}, "c": {"b": 1, "d": 1}},
        lambda: nx.Graph([*EDGES, ("a", "a")]),
        lambda: nx.MultiGraph(EDGES * 2),
        lambda: nx.Graph([*EDGES, ("d", "e"), ("e", "a")]).subgraph("abcd"),
        lambda: nx.Graph([(*edge, {"weight": 0}) for edge in EDGES]).edges,
        lambda: nx.Graph(EDGES).adj,
        lambda: nx.to_dict_of_lists(nx.Graph(EDGES)),
    ],
)
def test_edges_may_be_held_in_any_container(make):
    intervals = lbcert.interval(make()).intervals
    assert sorted(intervals) == ["a", "b", "c", "d"]
    assert meeting_pairs(intervals) == set(map(frozenset, EDGES))


def test_isolated_vertices_get_an_interval():
    graph = nx.Graph([(0, 1)])
    graph.add_node(2)
    for result in (
        lbcert.interval(graph),
        lbcert.interval({0: [1], 2: []}),
        lbcert.interval({0: [1]}, vertices=3),
        lbcert.interval([(0, 1)], vertices=[2, 1, 0]),
        lbcert.interval([(0, 1), (2, 2)]),
    ):
        assert sorted(result.intervals) == [0, 1, 2]
        assert meeting_pairs(result.intervals) == {frozenset((0, 1))}


@pytest.mark.parametrize(
    ("graph", "vertices", "message"),
    [
        (nx.DiGraph([(0, 1), (1, 0)]), None, "directed"),
        (nx.MultiDiGraph([(0, 1)]), None, "directed"),
        (nx.path_graph(2), 3, "leave out vertices="),
        ([(0, 1, 0.5)], None, "leave out weights"),
        (nx.MultiGraph([(0, 1)]).edges, None, "leave out weights and keys"),
        ([[0, 1, 0], [1, 0, 1], [0, 1, 0]], None, "adjacency matrix as a NumPy array"),
        ({"a": [0, 1, 0], "b": [1, 0, 1], "c": [0, 1, 0]}, None, "lines of a table"),
        ({"a": {"a": 0, "b": 1}}, None, "unclear"),
        ([(0, 3)], 3, "there is no vertex 3"),
        ([(0, float("nan"))], None, "missing value"),
    ],
)
def test_bad_graphs_are_refused_with_the_cause(graph, vertices, message):
    with pytest.raises(ValueError, match=message):
        lbcert.interval(graph, vertices=vertices)
