"""Repairs of rows, columns and vertices alike, their proofs, and the smallest witnesses."""

import pickle
from dataclasses import replace
from itertools import combinations
from random import Random

import numpy as np
import pytest

import lbcert
from lbcert import BranchingProof, Tucker, check, proven_bound

KINDS = {
    "rows": {},
    "columns": {"drop": "columns"},
    **{it: {"drop": "vertices", "graph_class": it} for it in ("interval", "unit", "chordal")},
}
SOLVERS = {"interval": lbcert.interval, "unit": lbcert.unit_interval, "chordal": lbcert.chordal}
ITEMS = list("abcdefg")
RING = {"p": {"a", "b"}, "q": {"b", "c"}, "r": {"c", "a"}}
SQUARE = [("a", "b"), ("b", "c"), ("c", "d"), ("d", "a")]
# Four of these can stay, and no packing without stars or branches shows that.
PAIRS = {a + b: {a, b} for a, b in combinations("vwxyz", 2)}


def random_input(kind, random):
    """A dict of sets in which the items of this kind are `ITEMS`."""
    if kind == "rows":
        return {row: set(random.sample(range(6), random.randint(2, 3))) for row in ITEMS}
    if kind == "columns":
        return {"all": set(ITEMS)} | {row: set(random.sample(ITEMS, 3)) for row in range(5)}
    return {a: {b for b in ITEMS if a < b and random.random() < 0.5} for a in ITEMS}


def can_stay(kind, data, kept):
    if kind == "rows":
        return lbcert.c1p([data[row] for row in kept]).holds
    if kind == "columns":
        return lbcert.c1p([row & kept for row in data.values()]).holds
    return SOLVERS[kind]({vertex: data[vertex] & kept for vertex in kept}).holds


def subsets():
    return (set(it) for size in range(len(ITEMS) + 1) for it in combinations(ITEMS, size))


def items_of(witness, kind):
    return set(getattr(witness, kind if kind in ("rows", "columns") else "vertices"))


@pytest.mark.parametrize("kind", KINDS)
def test_repairs_agree_with_brute_force_and_prove_it(kind):
    random = Random(1)
    for _ in range(10):
        data, weights = random_input(kind, random), {it: random.randint(1, 6) / 2 for it in ITEMS}
        kept = max(sum(map(weights.get, it)) for it in subsets() if can_stay(kind, data, it))
        least = sum(weights.values()) - kept
        for exact in False, True:
            options = {"weights": weights, "exact": exact, "explain": True, "prove": True}
            result = lbcert.repair(data, **KINDS[kind], **options)
            assert can_stay(kind, data, set(ITEMS) - set(result.dropped))
            assert result.dropped_weight == sum(map(weights.get, result.dropped))
            assert list(result.explanations) == result.dropped
            for item, witness in result.explanations.items():
                assert items_of(witness, kind) & set(result.dropped) == {item}
            proven = proven_bound(data, result, weights=weights)
            assert proven <= result.lower_bound <= least <= result.dropped_weight
            assert check(data, result, weights=weights, strict=True)
            assert pickle.loads(pickle.dumps(result)) == result
        assert (result.optimal, result.dropped_weight, proven) == (True, least, least)


def test_the_rest_is_given_in_labels_without_the_dropped_items():
    weights = {"a": 2, "b": 1, "c": 2}
    result = lbcert.repair(RING, drop="columns", weights=weights)
    assert (result.drop, result.dropped, sorted(result.order)) == ("columns", ["b"], ["a", "c"])
    assert (result.lower_bound, result.optimal, result.packing, result.branching) == (None,) * 4
    assert proven_bound(RING, result, weights=weights) == 0
    assert repr(result).startswith("RepairResult(drop='columns', order=[")
    assert repr(lbcert.repair([{0}])) == "RepairResult(order=[0], dropped=[], dropped_weight=0.0)"

    options = {"drop": "vertices", "weights": [2, 2, 1, 2], "vertices": list("abcd")}
    result = lbcert.repair(SQUARE, **options, prove=True)
    assert (result.dropped, list(result.intervals), result.cliques) == (["c"], list("abd"), None)
    assert [(it.obstruction.family, it.share) for it in result.packing] == [("hole", 1)]
    result = lbcert.repair(SQUARE, **options, graph_class="chordal")
    assert (sorted(result.elimination), result.intervals) == (list("abd"), None)
    assert sorted(map(sorted, result.cliques)) == [["a", "b"], ["a", "d"]]


def test_the_columns_of_an_array_are_weighed_by_position():
    table = np.array([[1, 1, 0], [0, 1, 1], [1, 0, 1], [0, 0, 0]])
    assert lbcert.repair(table, drop="columns", weights=[3, 2, 1]).dropped == [2]
    assert lbcert.repair(table, drop="columns", weights=[3, 1, 2, 0], transpose=True).dropped == [1]


def test_forged_proofs_are_refused():
    result = lbcert.repair(PAIRS, exact=True, prove=True)
    assert proven_bound(PAIRS, result) == 6
    (first, *others), proof = result.packing, result.branching
    for change in [
        {"packing": [replace(first, share=first.share + 1), *others]},
        {"packing": [replace(first, tucker=replace(first.tucker, family="star")), *others]},
        {"branching": replace(proof, steps=proof.steps[:-1])},
        {"branching": replace(proof, steps=[("part", 7), *proof.steps[1:]])},
        {"branching": replace(proof, steps=[("twin", "vw", "vx"), *proof.steps])},
        {"branching": replace(proof, steps=[("twin", "vw", "nobody"), *proof.steps])},
        {"branching": replace(proof, steps=[*proof.steps, ("share", -1, 1)])},
        {"branching": replace(proof, witnesses=[])},
        {"drop": "columns"},
    ]:
        assert not check(PAIRS, replace(result, **change))
        with pytest.raises(ValueError, match="wrong for this input"):
            proven_bound(PAIRS, replace(result, **change))


def test_only_a_strict_check_refuses_what_is_not_proven():
    result = lbcert.repair(PAIRS, exact=True, prove=True)
    fit = lbcert.fit(RING, prove=True)
    assert (check(RING, fit, strict=True), proven_bound(RING, fit)) == (True, 1)
    assert check(RING, lbcert.c1p(RING, smallest=True), strict=True)
    for data, claim in [
        (PAIRS, replace(result, dropped=list(PAIRS), dropped_weight=10)),
        (PAIRS, replace(result, branching=None)),
        (PAIRS, replace(result, branching=None, optimal=False)),
        (RING, replace(fit, packing=None)),
        (SQUARE, lbcert.c1p(SQUARE, smallest=True)),
    ]:
        assert check(data, claim)
        assert not check(data, claim, strict=True)


def test_a_proof_can_be_written_by_hand():
    rows = {"p": {0, 4}, "q": {1, 4}, "r": {2, 4}, "s": {3, 4}, "copy": {0, 4}}
    steps = [("twin", "copy", "p"), ("part", 2), ("branch", "p"), ("leaf",)]
    star = Tucker("star", list("pqrs"), [0, 1, 2, 3, 4])
    proof = BranchingProof([star], [*steps, ("share", 0, 1), ("leaf",)])
    assert proven_bound(rows, replace(lbcert.repair(rows), branching=proof)) == 2


def test_a_wrong_rest_of_a_graph_is_refused():
    result = lbcert.repair(SQUARE, drop="vertices", weights={"a": 1, "b": 2, "c": 2, "d": 2})
    chordal = lbcert.repair(SQUARE, drop="vertices", graph_class="chordal")
    result = replace(result, intervals={"b": (0, 1), "c": (1, 3), "d": (3, 4)})
    assert check(SQUARE, result)
    for wrong in [
        replace(result, graph_class="unit"),
        replace(result, graph_class="chordal"),
        replace(result, intervals=result.intervals | {"a": (9, 9)}),
        replace(result, intervals=result.intervals | {"d": (1, 4)}),
        replace(result, intervals={"b": (0, 1), "c": (1, 3)}),
        replace(chordal, cliques=chordal.cliques[1:]),
        replace(chordal, elimination=list("abcd")),
    ]:
        assert not check(SQUARE, wrong)


@pytest.mark.parametrize("kind", ["rows", *SOLVERS])
def test_smallest_witnesses_agree_with_brute_force(kind):
    random, solve = Random(2), SOLVERS.get(kind, lbcert.c1p)
    for _ in range(25):
        data = random_input(kind, random)
        result = solve(data, smallest=True, time_limit=60)
        least = next((len(it) for it in subsets() if not can_stay(kind, data, it)), None)
        assert check(data, result)
        if least is None:
            assert result == solve(data)
        else:
            witness = result.tucker if kind == "rows" else result.obstruction
            assert (len(items_of(witness, kind)), result.lower_bound) == (least, least)
            assert pickle.loads(pickle.dumps(result)).optimal is True


@pytest.mark.parametrize("solve", [lbcert.c1p, lbcert.chordal])
def test_a_time_limit_leaves_a_witness_unproven(solve):
    # The ring has a pair beside it, since a witness that is the whole input needs no search.
    ring = [*((at, (at + 1) % 2000) for at in range(2000)), (2000, 2001)]
    result = solve(ring, smallest=True, time_limit=0)
    assert (result.optimal, result.lower_bound < 2000, check(ring, result)) == (False, True, True)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: lbcert.repair(RING, drop="cells"), "drop= must be"),
        (lambda: lbcert.repair(RING, graph_class="unit"), "only with drop="),
        (lambda: lbcert.repair(RING, vertices=3), "does not apply to a matrix"),
        (lambda: lbcert.repair(RING, drop="columns", weights=[1, 1, 1]), "need a dict"),
        (lambda: lbcert.repair(RING, drop="columns", weights={"p": 1}), "no column 'p'"),
        (
            lambda: lbcert.repair(RING, drop="columns", weights=dict.fromkeys("abc", -1)),
            "column 'a'",
        ),
        (lambda: lbcert.repair(SQUARE, drop="vertices", weights={"a": 1}), "vertex 'b' has no"),
        (lambda: lbcert.repair(SQUARE, drop="vertices", graph_class=[]), "graph_class= must be"),
        (lambda: lbcert.repair(SQUARE, drop="vertices", transpose=True), "not apply to a graph"),
        (lambda: lbcert.repair(np.eye(2, k=1), drop="vertices"), "vertex . *: .*list it back"),
        (lambda: lbcert.c1p(RING, time_limit=1), "only with smallest=True"),
        (lambda: lbcert.chordal(SQUARE, smallest=True, time_limit=-1), "0 or more"),
        (lambda: proven_bound(RING, lbcert.c1p(RING)), "expected a repair or a fit"),
    ],
)
def test_bad_arguments_name_their_cause(call, message):
    with pytest.raises(ValueError, match=message):
        call()
