"""`check` takes answers built by hand, and turns down each kind of wrong one."""

from dataclasses import replace

import pytest

import lbcert
from lbcert import C1pResult, IntervalResult, Obstruction, Tucker, UnitIntervalResult, check

PATH = {"p": {"a", "b"}, "q": {"b", "c"}}
RING = PATH | {"r": {"a", "c"}}
TUCKER = Tucker("I", ["p", "q", "r"], ["a", "b", "c"])
EDGES = [("a", "b"), ("b", "c")]
SQUARE = [*EDGES, ("c", "d"), ("d", "a")]
SPIDER = [(0, 1), (1, 2), (0, 3), (3, 4), (0, 5), (5, 6)]


@pytest.mark.parametrize("order", ["bac", "ab", "", "abca", "aba", "abz"])
def test_wrong_orders(order):
    assert check(PATH, C1pResult(order=list("cba")))
    assert not check(PATH, C1pResult(order=list(order)))


@pytest.mark.parametrize(
    "change",
    [
        {"family": "II"},
        {"family": "VI"},
        {"rows": ["p", "q"]},
        {"rows": ["q", "p", "r"]},
        {"rows": ["p", "q", "z"]},
        {"columns": []},
    ],
)
def test_wrong_tucker_submatrices(change):
    assert check(RING, C1pResult(tucker=TUCKER))
    assert not check(RING, C1pResult(tucker=replace(TUCKER, **change)))


def test_wrong_circular_answers():
    assert check(RING, lbcert.CircularResult(order=list("abc")))
    assert not check(RING, lbcert.CircularResult(order=list("abcd")), columns=list("abcd"))
    assert check(RING, lbcert.CircularResult(tucker=TUCKER, pivot="d"), columns=list("abcd"))
    assert not check(RING, lbcert.CircularResult(tucker=TUCKER, pivot="a"))
    assert not check(RING, lbcert.CircularResult(tucker=TUCKER))


def test_wrong_trees():
    result = lbcert.tree(PATH)
    assert check(PATH, result, columns=list("bca"))
    assert not check(RING, result)
    assert not check(PATH, result, columns=list("zabc"))
    assert not check(PATH, lbcert.tree([], columns=list("abc")))
    assert not check(PATH, lbcert.tree([{"c"}]))
    assert not check(PATH, lbcert.TreeResult(tucker=TUCKER))


def test_wrong_conflicts():
    result = lbcert.conflicts(RING)
    assert check(RING, result)
    assert not check(RING, replace(result, conflicts=[]))
    assert not check(RING, replace(result, conflicts=result.conflicts * 2))
    assert not check(RING, replace(result, conflicts=[lbcert.Conflict(["p", "q"], TUCKER)]))
    assert not check(RING, replace(result, order=[]))


@pytest.mark.parametrize(
    "change",
    [
        {"dropped_weight": 2.0},
        {"dropped_weight": float("nan")},
        {"order": ["b", "a", "c"]},
        {"dropped": [], "dropped_weight": 0.0, "explanations": None},
        {"explanations": {}},
        {"explanations": {"r": TUCKER, "p": TUCKER}},
        {"explanations": {"r": replace(TUCKER, family="none")}},
        {"explanations": {"r": replace(TUCKER, rows=["q", "p", "r"])}},
    ],
)
def test_wrong_repairs(change):
    result = lbcert.repair(RING, explain=True)
    assert check(RING, result)
    assert not check(RING, result, weights=[1, 1, 3])
    assert not check(RING, replace(result, **change))


def test_wrong_odd_cycles():
    steps = lbcert.odd_cycle(TUCKER).steps
    flips = [step._replace(row=None) for step in steps]
    for wrong in ([], steps[1:], steps * 2, flips, [step._replace(pair=()) for step in steps]):
        assert not check(RING, lbcert.OddCycle(wrong))


def test_none_may_name_a_row_of_an_odd_cycle():
    rows = {None: {1, 2}, "q": {1, 3}, "r": {1, 4}}
    assert check(rows, lbcert.odd_cycle(lbcert.c1p(rows).tucker))


def test_wrong_intervals():
    right = {"c": (1000, 4_000_000_000), "a": (0, 5), "b": (5, 1000)}
    assert check(EDGES, IntervalResult(intervals=right))
    assert not check(EDGES, UnitIntervalResult(intervals=right))
    assert check(EDGES, UnitIntervalResult(intervals={"a": (0, 2), "b": (2, 4), "c": (3, 5)}))
    for wrong in (right | {"a": (0, 4)}, right | {"a": (5, 0)}, right | {"z": (0, 0)}, {}):
        assert not check(EDGES, IntervalResult(intervals=wrong))
    for ends in ((-1, 5), (0.5, 5), (0, 2**32 + 5)):
        with pytest.raises(ValueError, match="whole numbers"):
            check(EDGES, IntervalResult(intervals=right | {"a": ends}))


def test_wrong_obstructions():
    assert check(SQUARE, IntervalResult(obstruction=Obstruction("hole", list("abcd"))))
    for family, vertices in [("hole", "acbd"), ("hole", "abc"), ("net", "abcd"), ("?", "abcd")]:
        assert not check(SQUARE, IntervalResult(obstruction=Obstruction(family, list(vertices))))
    star = {0: [1, 2, 3]}
    assert not check(star, IntervalResult(obstruction=lbcert.unit_interval(star).obstruction))


@pytest.mark.parametrize(
    "change",
    [
        {"elimination": list("bac")},
        {"elimination": list("ab")},
        {"cliques": [["a", "b"]]},
        {"cliques": [["a", "b", "c"]]},
        {"cliques": [["a", "b"], ["b", "c"], ["b"]]},
    ],
)
def test_wrong_chordal_answers(change):
    right = lbcert.ChordalResult(elimination=list("abc"), cliques=[["b", "c"], ["a", "b"]])
    assert check(EDGES, right)
    assert not check(EDGES, replace(right, **change))


def test_wrong_asteroidal_triples():
    right = lbcert.asteroidal(lbcert.interval(SPIDER).obstruction)
    assert not check([*SPIDER, (0, 2)], right)
    assert not check(SPIDER, replace(right, triple=right.triple[:2]))
    assert not check(SPIDER, replace(right, paths=right.paths * 2))
    assert not check(SPIDER, replace(right, paths=right.paths[::-1]))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: check(RING, TUCKER), "expected a whole result"),
        (lambda: check(lbcert.c1p(RING), RING), "expected a whole result"),
        (lambda: check(RING, lbcert.c1p(RING), weights=[1, 1, 1]), "only to a repair"),
        (lambda: check(RING, lbcert.c1p(RING), vertices=3), "does not apply"),
        (lambda: check(EDGES, lbcert.interval(EDGES), transpose=True), "do not apply"),
        (lambda: check(RING, lbcert.c1p(RING), columns=["a"]), "there is no column"),
        (lambda: check(RING, lbcert.repair(RING), weights=[1, 1, -1]), "weight is negative"),
        (lambda: C1pResult(), "either order, or tucker"),
        (lambda: C1pResult(order=[], tucker=TUCKER), "either order, or tucker"),
        (lambda: lbcert.ChordalResult(elimination=[]), "either elimination and cliques"),
        (lambda: lbcert.odd_cycle(replace(TUCKER, family="V")), "certificate is wrong"),
    ],
)
def test_misuse_is_an_error_and_no_verdict(call, message):
    with pytest.raises(ValueError, match=message):
        call()
