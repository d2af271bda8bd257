"""The incremental tree in a search: tests, marks, intersections and the circular form."""

import copy
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise, permutations
from random import Random

import pytest
from brute import suits, suits_circle

import lbcert

COLUMNS = list("fbdace")


def orders_of(tree, circular):
    """Round a circle, each order is turned to start at the first column."""
    orders = list(tree.snapshot().orders())
    cuts = [order.index(COLUMNS[0]) if circular else 0 for order in orders]
    return {(*order[cut:], *order[:cut]) for order, cut in zip(orders, cuts, strict=True)}


@pytest.mark.parametrize("circular", [False, True])
@pytest.mark.parametrize("seed", range(10))
def test_any_sequence_of_calls_keeps_the_orders_of_brute_force(seed, circular):
    random, fit = Random(seed), suits_circle if circular else suits
    tree, marks = lbcert.PqTree(COLUMNS, circular=circular), []
    orders = {it for it in permutations(COLUMNS) if not circular or it[0] == COLUMNS[0]}
    for _ in range(25):
        row = set(random.sample(COLUMNS, random.randint(2, 4)))
        fitting = {order for order in orders if fit([row], order)}
        assert tree.test(row) is bool(fitting)
        call = random.choice(["add", "intersect", "mark", "mark", "undo", "commit"])
        if call == "mark":
            marks.append((tree.mark(), orders))
        elif call in ("undo", "commit") and marks:
            del marks[random.randint(1, len(marks)) :]
            mark, earlier = marks.pop()
            getattr(tree, call)(mark)
            orders = earlier if call == "undo" else orders
        else:
            other = lbcert.PqTree(COLUMNS, circular=circular)
            other.add(row)
            assert (tree.add(row) if call == "add" else tree.intersect(other)) is bool(fitting)
            orders = fitting or orders
        assert tuple(tree.order()) in orders
        assert orders_of(tree, circular) == orders


def test_the_journal_grows_under_open_marks():
    tree = lbcert.PqTree(3000)
    fresh, marks = tree.snapshot(), []
    for pair in pairwise(range(3000)):
        marks.append(tree.mark())
        assert tree.add(pair)
    tree.undo(marks[2997])
    assert tree.snapshot().count() == 12
    tree.undo(marks[0])
    assert tree.snapshot() == fresh


@pytest.mark.parametrize("call", [lbcert.PqTree.undo, lbcert.PqTree.commit])
def test_only_an_open_mark_of_the_same_tree_is_taken(call):
    tree = lbcert.PqTree(3)
    outer, inner = tree.mark(), tree.mark()
    with pytest.raises(ValueError, match="another tree"):
        call(copy.copy(tree), outer)
    with pytest.raises(TypeError, match="expected a Mark"):
        call(tree, 1)
    call(tree, outer)
    before_reset = tree.mark()
    tree.reset()
    for closed in outer, inner, before_reset:
        with pytest.raises(ValueError, match="closed"):
            call(tree, closed)


@pytest.mark.parametrize(
    ("other", "message"),
    [
        (lbcert.PqTree(4), "same columns"),
        (lbcert.PqTree([0, 2, 1]), "same order"),
        (lbcert.PqTree(3, circular=True), "circular"),
        ([{0, 1}], "expected a PqTree"),
    ],
)
def test_trees_that_do_not_go_together_are_not_intersected(other, message):
    with pytest.raises(ValueError, match=message):
        lbcert.PqTree(3).intersect(other)


def test_a_tree_intersects_with_itself_and_with_equal_labels():
    tree = lbcert.PqTree(3)
    tree.add({0, 1})
    assert tree.intersect(tree)
    assert tree.intersect(lbcert.PqTree([0, 1, 2]))
    assert tree.snapshot().count() == 4
    with pytest.raises(ValueError, match="no column 3"):
        tree.test({0, 3})


def test_a_copy_of_a_circular_tree_is_circular():
    twin = copy.copy(lbcert.PqTree(4, circular=True))
    assert all(twin.add(pair) for pair in pairwise([0, 1, 2, 3, 0]))
    assert repr(twin) == "<circular PqTree of 4 columns>"


def test_threads_may_intersect_two_trees_both_ways():
    trees = lbcert.PqTree(2000), lbcert.PqTree(2000)

    def work(start):
        tree, other = trees[start % 2], trees[1 - start % 2]
        return tree.add({start, start + 1}) and tree.intersect(other)

    with ThreadPoolExecutor(4) as pool:
        assert all(pool.map(work, range(400)))
    assert trees[0].intersect(trees[1])
    assert suits([{start, start + 1} for start in range(400)], trees[0].order())
