"""Rings, telomere rows, signs and regions."""

import copy
import io
import json
import pickle
from dataclasses import replace
from itertools import combinations, permutations, product
from random import Random

import numpy as np
import pandas as pd
import pytest
import scipy.sparse
from brute import suits, suits_circle

import lbcert
from lbcert import END

PATH = {"p": {1, 2}, "q": {2, 3}, "r": {3, 4}}
CLAW = {"p": {1, 2}, "q": {1, 3}, "r": {1, 4}}
TWO_RINGS = [{1, 2}, {2, 3}, {3, 1}, {4, 5}, {5, 6}, {6, 4}]
ACS = b"p|9;A:1 2\nq|2;A:2 3\nr|9;A:3 4\ns|2;A:4 5\nt|9;A:5 6\nu|1;A:3 4 T\nv|1;A:1 2 T\n"


def is_at_an_end(row, rows, order):
    """Whether the order can be cut beside `row` without cutting any row."""
    places = [at for at, column in enumerate(order) if column in row]
    sides = set(order[: places[0]]), set(order[: places[-1] + 1])
    return any(all(it <= left or it.isdisjoint(left) for it in rows) for left in sides)


def molecules(rows, columns, options):
    """Each set of columns that is ordered by itself, and whether it is a circle."""
    if not options.get("rings"):
        return [(set(columns), "circular" in options)]
    sets = [{column} for column in columns]
    for row in rows.values():
        met = [it for it in sets if it & row]
        sets = [it for it in sets if not it & row] + [set().union(*met)]
    return [(it, not any(rows[name] & it for name in options["telomeres"])) for it in sets]


def turned(order, is_circle):
    start = order.index(min(order)) if is_circle else 0
    return (*order[start:], *order[:start])


def brute_orders(rows, kept, columns, options):
    """For each molecule, its orders that suit the `kept` rows."""
    for members, is_circle in molecules(rows, columns, options):
        own = {name: rows[name] for name in kept if rows[name] <= members}
        marked = [own[name] for name in options.get("telomeres", ()) if name in own]
        yield {
            turned(order, is_circle)
            for order in permutations(members)
            if (suits_circle if is_circle else suits)(own.values(), order)
            and all(is_at_an_end(row, own.values(), order) for row in marked)
        }


def parted(order, rows, options):
    return tuple(
        turned([it for it in order if it in members], is_circle)
        for members, is_circle in molecules(rows, sorted(order), options)
    )


@pytest.fixture(scope="module")
def genomes():
    random, found = Random(1), []
    for trial in range(150):
        columns = sorted(random.sample("abcdefgh", 5))
        rows = {
            f"row {at}": set(random.sample(columns, random.choice([1, 2, 2, 2, 3])))
            for at in range(random.randint(0, 6))
        }
        marks = {"telomeres": [name for name in rows if random.random() < 0.25]}
        found.append(
            (rows, columns, [{"circular": True}, marks, {"rings": True, **marks}][trial % 3])
        )
    return found


def assert_holds_up(rows, answer, problem, **options):
    """It passes the checker, also as a pickle, and can be saved and drawn."""
    copied = pickle.loads(pickle.dumps(answer))
    assert copied == answer
    assert lbcert.check(rows, copied, strict=True, **options)
    saved = json.loads(copied.to_json())
    assert (saved["problem"], saved["topology"]) == (problem, answer.topology or "linear")
    assert saved.get("telomeres", []) == options.get("telomeres", [])
    assert answer.to_svg().startswith("<svg")
    return saved


def test_trees_have_the_orders_of_brute_force(genomes):
    verdicts = set()
    for rows, columns, options in genomes:
        right = set(product(*brute_orders(rows, rows, columns, options)))
        result = lbcert.tree(rows, columns=columns, **options)
        assert_holds_up(rows, result, "genome-tree", columns=columns, **options)
        assert result.holds == bool(right)
        verdicts.add((result.topology, result.holds))
        if result:
            listed = [parted(order, rows, options) for order in result.tree.orders()]
            assert sorted(listed) == sorted(right)
            assert result.tree.count() == len(right)
            assert {parted(it, rows, options) for it in result.tree.sample(5, seed=1)} <= right
    assert len(verdicts) == 6


def test_conflicts_have_no_order_and_the_other_rows_have_one(genomes):
    for rows, columns, options in genomes:
        result, others = lbcert.conflicts(rows, columns=columns, **options), set(rows)
        assert_holds_up(rows, result, "genome-conflicts", columns=columns, **options)
        for conflict in result.conflicts:
            assert not all(brute_orders(rows, conflict.rows, columns, options))
            others -= set(conflict.rows)
        right = product(*brute_orders(rows, others, columns, options))
        assert parted(result.order, rows, options) in right


def test_exact_repairs_are_the_lightest_and_prove_it(genomes):
    random = Random(2)
    for rows, columns, options in genomes:
        weights = {name: random.randint(1, 4) for name in rows}
        subsets = [it for size in range(len(rows) + 1) for it in combinations(rows, size)]
        subsets.sort(key=lambda kept: -sum(map(weights.get, kept)))
        best = next(it for it in subsets if all(brute_orders(rows, it, columns, options)))
        given = {"columns": columns, "weights": weights, **options}
        greedy = lbcert.repair(rows, explain=True, **given)
        exact = lbcert.repair(rows, exact=True, explain=True, prove=True, **given)
        least = sum(weights[name] for name in rows if name not in best)
        assert lbcert.proven_bound(rows, exact, **given) == exact.dropped_weight == least
        for result in greedy, exact:
            saved = assert_holds_up(rows, result, "genome-repair", **given)
            assert (saved["regions"], saved.get("rings", [])) == (result.regions, result.rings)


def test_a_branching_proof_on_a_circle_is_checked_and_saved():
    pairs = list(map(set, combinations(range(6), 2)))
    best = lbcert.repair(pairs, circular=True, exact=True, prove=True)
    assert best.dropped_weight == 9
    assert best.branching
    assert "branching" in assert_holds_up(pairs, best, "genome-repair", circular=True)


def test_nodes_show_circles_and_ends():
    root = lbcert.tree(TWO_RINGS, rings=True).tree.root
    assert (root.apart, root.circular) == (True, False)
    assert [(it.apart, it.circular) for it in root.children] == [(False, True)] * 2
    assert "circular=True" in repr(root.children[0])
    tree = lbcert.tree(PATH, telomeres=["p"]).tree
    assert sum(child is END for node in tree.nodes for child in node.children) == 1
    assert tree != lbcert.tree(PATH).tree
    assert copy.deepcopy(END) is END


def test_forged_answers_are_refused():
    no = lbcert.tree(CLAW, circular=True)
    for pivot in None, "nowhere", no.tucker.columns[0]:
        assert not lbcert.check(CLAW, replace(no, tucker=replace(no.tucker, pivot=pivot)))
    assert not lbcert.check(PATH, lbcert.tree(PATH, telomeres=["q"]))
    assert not lbcert.check(PATH, lbcert.conflicts(PATH, telomeres=["q"]), telomeres=["p"])
    for solve in lbcert.tree, lbcert.conflicts, lbcert.repair:
        rings = solve(TWO_RINGS, rings=True)
        assert lbcert.check(TWO_RINGS, rings)
        assert not lbcert.check(TWO_RINGS, rings, circular=True)
        for topology in None, "circular", "knot":
            assert not lbcert.check(TWO_RINGS, replace(rings, topology=topology))
        assert not lbcert.check(PATH, solve(PATH), telomeres=["q"])
    with pytest.raises(ValueError, match="no odd cycle"):
        lbcert.odd_cycle(no.tucker)


@pytest.mark.parametrize(
    "marks",
    [
        {"q"},
        iter(["q"]),
        pd.Series(["q"]),
        [False, True, False],
        np.array([False, True, False]),
        [np.False_, np.True_, np.False_],
        {"q": True, "p": False},
        pd.Series({"q": True, "r": False, "p": False}),
    ],
)
def test_marks_are_labels_or_booleans(marks):
    assert lbcert.repair(PATH, telomeres=marks).dropped == ["q"]


def test_an_answer_about_a_borrowed_array_keeps_its_marks():
    table = scipy.sparse.csr_array(np.eye(3, 4) + np.eye(3, 4, 1))
    saved = json.loads(lbcert.repair(table, rings=True, telomeres=[1]).to_json())
    assert (saved["topology"], saved["telomeres"]) == ("rings", ["1"])


@pytest.mark.parametrize(
    ("rows", "options", "message"),
    [
        (PATH, {"circular": True, "rings": True}, "not both"),
        (PATH, {"circular": True, "telomeres": ["p"]}, "no ends"),
        (PATH, {"telomeres": ["z"]}, "there is no row 'z'"),
        (PATH, {"telomeres": "p"}, "labels of rows"),
        (PATH, {"telomeres": 1}, "labels of rows"),
        (PATH, {"telomeres": [True, "q"]}, "labels of rows"),
        (PATH, {"telomeres": {"p": 1}}, "labels of rows"),
        (PATH, {"telomeres": True}, r"read\(path, telomeres=True\)"),
        (PATH, {"telomeres": [True]}, "expected 3 telomere marks"),
        (list(PATH.values()), {"telomeres": [0, 1, 0]}, "row 0 twice"),
        ({(1, 2), (2, 3)}, {"telomeres": [True, False]}, "need a dict"),
        ([{None, 1}], {"rings": True}, "None cannot be"),
    ],
)
def test_bad_keywords_are_named(rows, options, message):
    for solve in lbcert.tree, lbcert.conflicts, lbcert.repair:
        with pytest.raises(ValueError, match=message):
            solve(rows, **options)


def test_only_rows_of_a_genome_are_dropped():
    with pytest.raises(ValueError, match='only with drop="rows"'):
        lbcert.repair(PATH, drop="columns", circular=True)
    with pytest.raises(ValueError, match='only with drop="rows"'):
        lbcert.repair([(1, 2)], drop="vertices", telomeres=[1])
    for answer in lbcert.c1p(PATH), lbcert.fit(PATH):
        with pytest.raises(ValueError, match="only to a tree"):
            lbcert.check(PATH, answer, telomeres=["p"])


def test_a_file_carries_its_marks_and_the_command_accepts_the_answers(tmp_path, command):
    path, saved = tmp_path / "genome.acs", tmp_path / "saved.json"
    path.write_bytes(ACS)
    assert lbcert.read(path).telomeres is None
    assert lbcert.repair(lbcert.read(path)).dropped == []
    data = lbcert.read(path, telomeres=True)
    assert data.telomeres == ["u", "v"]
    best = lbcert.repair(data, rings=True, exact=True, explain=True, prove=True)
    assert best.dropped == ["u"]
    for answer in best, lbcert.tree(data), lbcert.conflicts(data, telomeres=True):
        assert lbcert.check(data, answer)
        saved.write_text(answer.to_json())
        assert command("check", path, saved).returncode == 0


def test_no_call_takes_the_marks_of_a_file_for_ordinary_rows():
    data = lbcert.read(io.BytesIO(ACS), format="acs", telomeres=True)
    for call in (
        lbcert.c1p,
        lbcert.circular,
        lbcert.fit,
        lbcert.interval,
        lambda it: lbcert.repair(it, drop="columns"),
        lambda it: lbcert.tree(it, transpose=True),
        lambda it: lbcert.check(it, lbcert.C1pResult(order=list("123456"))),
    ):
        with pytest.raises(ValueError, match="without telomeres=True"):
            call(data)
    with pytest.raises(ValueError, match="its own marks"):
        lbcert.tree(data, telomeres=["p"])
    with pytest.raises(ValueError, match="no ends"):
        lbcert.tree(data, circular=True)
    with pytest.raises(ValueError, match="telomeres"):
        lbcert.read(io.BytesIO(b"p: a b\n"), format="sets", telomeres=True)


def test_signed_markers_are_drawn():
    result = lbcert.repair([{1, 2}, {3, 4}, {2, 4}])
    assert ">-2<" in result.to_svg(signed=True) or ">-1<" in result.to_svg(signed=True)
    assert ">-" not in result.to_svg()
    with pytest.raises(ValueError, match="3"):
        lbcert.tree([{1, 2}, {2, 3}]).to_svg(signed=True)


def test_every_repair_of_a_matrix_has_the_regions_of_its_certificate(matrices):
    for (rows, columns), drop in product(matrices[:100], ["rows", "columns"]):
        result = lbcert.repair(rows, columns=columns, drop=drop)
        kept = [row for name, row in rows.items() if name not in result.dropped]
        pieces = []
        for column in result.order:
            if not (pieces and any({pieces[-1][-1], column} <= row for row in kept)):
                pieces.append([])
            pieces[-1].append(column)
        assert result.regions == pieces == json.loads(result.to_json())["regions"]
        assert result.rings == []
    with pytest.raises(ValueError, match="built by hand"):
        _ = lbcert.RepairResult(order=[], dropped=[], dropped_weight=0).regions
