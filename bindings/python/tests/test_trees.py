"""All orders, for a whole matrix and row by row."""

import copy
import math
import pickle
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from itertools import chain, permutations, product
from random import Random

import numpy as np
import pytest
from brute import all_orders, suits
from scipy import sparse

import lbcert


def frontiers(child):
    if not isinstance(child, lbcert.Node):
        return [[child]]
    listed = child.children
    arrangements = permutations(listed) if child.kind == "p" else [listed, listed[::-1]]
    choices = (parts for children in arrangements for parts in product(*map(frontiers, children)))
    return [list(chain(*parts)) for parts in choices]


def test_the_tree_allows_exactly_the_valid_orders(matrices):
    for rows, columns in matrices:
        expected = sorted(all_orders(rows.values(), columns))
        result = lbcert.tree(rows, columns=columns)
        assert result.holds == bool(expected)
        assert lbcert.check(rows, result, columns=columns[::-1])
        if result:
            assert sorted(result.tree.orders()) == expected
            assert result.tree.count() == len(expected)
            assert sorted(frontiers(result.tree.root)) == (expected if columns else [[None]])
            assert all(order in expected for order in result.tree.sample(3, seed=0))


def test_a_count_may_be_longer_than_python_parses():
    assert lbcert.tree([], columns=5000).tree.count() == math.factorial(5000)


def test_samples_are_uniform_and_follow_the_seed():
    tree = lbcert.tree([{0, 1}, {1, 2}], columns=5).tree
    counts = Counter(map(tuple, tree.sample(6000, seed=3)))
    assert len(counts) == 12
    assert all(400 < count < 600 for count in counts.values())
    assert tree.sample(20, seed=3) == tree.sample(20, seed=3) != tree.sample(20, seed=4)
    with pytest.raises(ValueError, match="cannot draw"):
        tree.sample(-1)


def test_an_interrupt_while_sampling_is_not_lost(monkeypatch):
    def interrupt(self, bits):
        raise KeyboardInterrupt

    monkeypatch.setattr(Random, "getrandbits", interrupt)
    with pytest.raises(KeyboardInterrupt):
        lbcert.tree([], columns=3).tree.sample(1)


def test_a_deep_tree_needs_no_recursion():
    size = 3000
    tree = lbcert.tree(sparse.csr_array(np.tri(size, dtype=bool))).tree
    assert len(tree.nodes) == size - 1
    assert tree.count() == 2 ** (size - 1)
    assert len(repr(tree)) < 200
    assert pickle.loads(pickle.dumps(tree)) == tree


def test_listings_are_independent_and_outlive_their_result():
    tree = lbcert.tree([], columns=4).tree
    first, second = tree.orders(), tree.orders()
    del tree
    assert sum(a == b for a, b in zip(first, second, strict=True)) == 24


def test_the_incremental_tree_accepts_exactly_the_rows_that_fit(matrices):
    for rows, columns in matrices[:150]:
        tree, orders = lbcert.PqTree(columns), all_orders([], columns)
        for row in rows.values():
            fitting = [order for order in orders if suits([row], order)]
            assert tree.add(row) is bool(fitting)
            orders = fitting or orders
            assert tree.order() in orders
        snapshot = tree.snapshot()
        tree.reset()
        assert sorted(snapshot.orders()) == sorted(orders)
        assert tree.snapshot().count() == math.factorial(len(columns))


@pytest.mark.parametrize(
    ("row", "message"),
    [({0, 3}, "no column 3"), ([0, -1], "no column -1"), ("01", "string"), ([1, 0, 1], "table")],
)
def test_a_bad_row_leaves_the_tree_as_it_was(row, message):
    tree = lbcert.PqTree(3)
    with pytest.raises(ValueError, match=message):
        tree.add(row)
    assert tree.snapshot().count() == 6


@pytest.mark.parametrize("duplicate", [copy.copy, copy.deepcopy])
def test_a_copy_is_independent(duplicate):
    tree = lbcert.PqTree(3)
    tree.add({0, 1})
    twin = duplicate(tree)
    assert tree.add({1, 2})
    del tree
    assert twin.add({0, 2})
    assert sorted(twin.snapshot().orders()) == [[1, 0, 2], [2, 0, 1]]


def test_the_incremental_tree_refuses_to_be_pickled():
    with pytest.raises(TypeError, match="snapshot"):
        pickle.dumps(lbcert.PqTree(3))


def test_threads_may_share_a_tree():
    size = 20_000
    tree = lbcert.PqTree(size)
    starts = Random(4).sample(range(size - 2000), 200)

    def work(start):
        accepted = tree.add(range(start, start + 2000))
        return accepted and len(set(tree.order())) == len(copy.copy(tree).order()) == size

    with ThreadPoolExecutor(4) as pool:
        assert all(pool.map(work, starts))
    rows = [range(start, start + 2000) for start in starts]
    assert tree.snapshot().count() == lbcert.tree(rows, columns=size).tree.count()
