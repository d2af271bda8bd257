"""The answers about matrices, against brute force."""

from itertools import combinations, permutations
from random import Random

import networkx as nx
import pandas as pd
import pytest
from brute import has_order, is_minimal_witness, suits, suits_circle

import lbcert

TRIANGLE = {"p": {1, 2}, "q": {2, 3}, "r": {3, 1}}


def test_c1p_gives_an_order_or_a_minimal_witness(matrices):
    verdicts = set()
    for rows, columns in matrices:
        result = lbcert.c1p(rows, columns=columns)
        verdicts.add(result.holds)
        assert lbcert.check(rows, result, columns=columns)
        if result:
            assert sorted(result.order) == sorted(columns)
            assert suits(rows.values(), result.order)
            assert result.tucker is None
        else:
            tucker = result.tucker
            assert is_minimal_witness([rows[row] for row in tucker.rows], tucker.columns)
            assert result.order is None
    assert verdicts == {True, False}


@pytest.mark.parametrize(
    ("family", "rows"),
    [
        ("I", [{0, 1}, {1, 2}, {2, 3}, {0, 3}]),
        ("II", [{0, 1}, {1, 2}, {0, 1, 3}, {1, 2, 3}]),
        ("III", [{0, 1}, {1, 2}, {1, 3}]),
        ("IV", [{0, 1}, {2, 3}, {4, 5}, {1, 3, 5}]),
        ("V", [{0, 1}, {0, 1, 2, 3}, {2, 3}, {0, 3, 4}]),
    ],
)
def test_each_family_is_named_and_listed_as_its_pattern(family, rows):
    tucker = lbcert.c1p(rows).tucker
    assert tucker.family == family
    assert [{tucker.columns.index(column) for column in rows[row]} for row in tucker.rows] == rows


def test_odd_cycles_join_incompatible_pairs(matrices):
    for rows, _ in matrices:
        if result := lbcert.c1p(rows):
            continue
        cycle = lbcert.odd_cycle(result.tucker)
        assert len(cycle.steps) % 2 == 1
        assert lbcert.check(rows, cycle)
        for step, following in zip(cycle.steps, cycle.steps[1:] + cycle.steps[:1], strict=True):
            if step.row is None:
                assert following.pair == step.pair[::-1]
            else:
                assert any(
                    b == middle and {a, b, c} & rows[step.row] == {a, c}
                    for (a, b), (middle, c) in permutations([step.pair, following.pair])
                )


def test_circular_gives_an_order_or_a_witness_with_its_pivot(matrices):
    verdicts = set()
    for rows, columns in matrices:
        result = lbcert.circular(rows, columns=columns)
        verdicts.add(result.holds)
        assert lbcert.check(rows, result, columns=columns)
        if result:
            assert sorted(result.order) == sorted(columns)
            assert suits_circle(rows.values(), result.order)
        else:
            listed = [rows[row] for row in result.tucker.rows]
            flipped = [set(columns) - row if result.pivot in row else row for row in listed]
            assert is_minimal_witness(flipped, result.tucker.columns)
    assert verdicts == {True, False}


def test_an_unused_column_cuts_the_circle():
    assert lbcert.circular(TRIANGLE)
    assert not lbcert.circular(TRIANGLE, columns=[1, 2, 3, 4])


def test_conflicts_are_the_overlap_components_without_an_order(matrices):
    for rows, columns in matrices:
        overlaps = nx.Graph(
            (a, b)
            for a, b in combinations(rows, 2)
            if rows[a] & rows[b] and rows[a] - rows[b] and rows[b] - rows[a]
        )
        groups = sorted(map(sorted, nx.connected_components(overlaps)))
        failing = [group for group in groups if not has_order([rows[r] for r in group], columns)]
        result = lbcert.conflicts(rows, columns=columns)
        assert [conflict.rows for conflict in result.conflicts] == failing
        assert bool(result) == (not failing)
        assert suits([rows[row] for row in set(rows).difference(*failing)], result.order)
        assert lbcert.check(rows, result, columns=columns)


def test_repair_is_greedy_and_explains_each_dropped_row(matrices):
    random = Random(2)
    for rows, columns in matrices:
        weights = {row: random.randint(0, 4) / 2 for row in rows}
        kept = {}
        for row in sorted(rows, key=lambda row: -weights[row]):
            if has_order([*kept.values(), rows[row]], columns):
                kept[row] = rows[row]
        result = lbcert.repair(rows, weights=weights, explain=True, columns=columns)
        assert result.dropped == list(result.explanations) == [r for r in rows if r not in kept]
        assert result.dropped_weight == sum(weights[row] for row in result.dropped)
        assert suits(kept.values(), result.order)
        for row, tucker in result.explanations.items():
            assert set(tucker.rows) - set(kept) == {row}
            assert not has_order([rows[listed] for listed in tucker.rows], tucker.columns)
        assert lbcert.check(rows, result, weights=weights, columns=columns)


def test_without_weights_each_row_weighs_one():
    result = lbcert.repair(TRIANGLE)
    assert (result.dropped, result.dropped_weight, result.explanations) == (["r"], 1.0, None)


@pytest.mark.parametrize(
    "weights",
    [
        [3, 1, 2],
        {"r": 2, "q": 1, "p": 3},
        pd.Series({"q": 1, "r": 2, "p": 3}),
        pd.Series([3, 1, 2]).to_numpy(),
    ],
)
def test_weights_go_by_label_if_they_have_labels(weights):
    assert lbcert.repair(TRIANGLE, weights=weights).dropped == ["q"]


@pytest.mark.parametrize(
    ("weights", "message"),
    [
        ([1, 2], "expected 3 weights"),
        ([1, -1, 1], "row 'q': a weight is negative"),
        ([1, 1, float("nan")], "row 'r'"),
        ([float("inf"), 1, 1], "row 'p'"),
        ([1, "2", 3], "row 'q' must weigh a real number"),
        ([1, 1, 10**400], "row 'r' must weigh a real number"),
        ({"p": 1, "r": 1}, "row 'q' has no weight"),
        ({"p": 1, "q": 1, "r": 1, "s": 1}, "there is no row 's'"),
        ({1, 2, 3}, "expected a list of weights"),
        (2, "expected a list of weights"),
        (pd.DataFrame([[1, 1, 1]] * 3), "expected a flat list"),
    ],
)
def test_bad_weights_are_refused(weights, message):
    with pytest.raises(ValueError, match=message):
        lbcert.repair(TRIANGLE, weights=weights)


def test_rows_in_no_order_take_no_list_of_weights():
    with pytest.raises(ValueError, match="need a dict"):
        lbcert.repair(set(map(frozenset, TRIANGLE.values())), weights=[3, 1, 2])
    with pytest.raises(ValueError, match="need a dict"):
        lbcert.repair(TRIANGLE, weights=[3, 1, 2], transpose=True)
    result = lbcert.repair(TRIANGLE, weights=[3, 1, 2], transpose=True, columns=[3, 1, 2])
    assert result.dropped == [1]


@pytest.mark.parametrize(
    "solve", [lbcert.c1p, lbcert.circular, lbcert.tree, lbcert.conflicts, lbcert.repair]
)
def test_transposing_exchanges_rows_and_columns(solve, matrices):
    for rows, columns in matrices[:50]:
        flipped = {column: {row for row in rows if column in rows[row]} for column in columns}
        result = solve(rows, columns=columns, transpose=True)
        assert lbcert.check(flipped, result, columns=list(rows))
        assert lbcert.check(rows, result, columns=columns, transpose=True)
