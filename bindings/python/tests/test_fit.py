"""The best order for noisy data."""

import json
import pickle
import signal
import sys
from dataclasses import replace
from itertools import permutations
from pathlib import Path
from random import Random
from threading import Timer
from xml.etree import ElementTree

import numpy as np
import pandas as pd
import pytest
from scipy import sparse

import lbcert

EXAMPLES = Path(__file__).parents[3] / "examples/data"
RING = {"p": {"a", "b"}, "q": {"b", "c"}, "r": {"c", "a"}}
WEIGHTS = {"p": 2, "q": 0.5, "r": 1}
# The same ring, which has an order only if the missing value is free.
OPEN_RING = np.array([[1, 1, 0], [0, 1, 1], [1, np.nan, 1]])

_random = Random(2)
HARD = [set(_random.sample(range(60), 5)) for _ in range(400)]


def row_cost(cells, cost):
    """Tries every stretch as the place of the row's ones."""
    ends = [(first, end) for end in range(len(cells) + 1) for first in range(end + 1)]
    pairs = [(cells[a:b].count(0), cells.count(1) - cells[a:b].count(1)) for a, b in ends]
    return min(missing + stray for missing, stray in pairs if cost == "flips" or not stray)


def total_of(table, weights, order, cost):
    rows = table[:, list(order)].tolist()
    return sum(weight * row_cost(row, cost) for row, weight in zip(rows, weights, strict=True))


@pytest.mark.parametrize("cost", ["flips", "gaps"])
def test_small_weighted_tables_agree_with_brute_force(cost):
    random, beaten = np.random.default_rng(1), 0
    for _ in range(15):
        table = random.choice([0, 1, np.nan], (7, 5), p=[0.45, 0.45, 0.1])
        weights, own = random.integers(0, 6, 7) / 2, random.permutation(5)
        least = min(total_of(table, weights, order, cost) for order in permutations(range(5)))
        quick = lbcert.fit(table, cost=cost, weights=weights, prove=True, given=own)
        best = lbcert.fit(table, cost=cost, weights=weights, exact=True, effort=0)
        assert (best.total, best.lower_bound, best.optimal) == (least, least, True)
        assert (
            quick.lower_bound <= least == quick.total == total_of(table, weights, quick.order, cost)
        )
        assert quick.given.total == total_of(table, weights, own, cost)
        assert quick.given.order == own.tolist()
        for result in quick, best, quick.given:
            assert lbcert.check(table, result, weights=weights)
            assert json.loads(result.to_json())["total"] == result.total
        beaten += least < quick.given.total
    assert beaten > 5


def test_the_answer_is_in_the_callers_labels():
    result = lbcert.fit(RING, weights=WEIGHTS, prove=True, given=("a", "b", "c"))
    assert (result.cost, result.total, result.lower_bound, result.optimal) == (
        "flips",
        0.5,
        0.5,
        True,
    )
    assert (result.order[1], sum(result.segments)) == ("a", 3)
    assert [change.row for change in result.changes] == ["q"]
    assert [(sorted(it.tucker.rows), it.share) for it in result.packing] == [(["p", "q", "r"], 0.5)]
    assert (result.given.total, result.given.optimal) == (1, False)
    assert lbcert.fit(RING, cost="gaps").changes is None
    assert sorted(lbcert.fit(RING, transpose=True).order) == ["p", "q", "r"]
    assert lbcert.fit([{1, 2}], columns=4).segments.count(1) == 2
    assert lbcert.fit([], prove=True, exact=True, given=[]).optimal


def with_missing(value):
    cells = OPEN_RING.astype(object)
    cells[2, 1] = value
    return cells


@pytest.mark.parametrize(
    "table",
    [
        OPEN_RING,
        with_missing(None),
        with_missing(pd.NA),
        np.ma.array(np.nan_to_num(OPEN_RING).astype(bool), mask=np.isnan(OPEN_RING)),
        pd.DataFrame(OPEN_RING),
        pd.DataFrame(OPEN_RING).astype("Int64"),
        pd.DataFrame(OPEN_RING).astype("boolean"),
        *(kind(OPEN_RING) for kind in (sparse.csr_array, sparse.csc_array, sparse.lil_array)),
    ],
)
def test_a_missing_value_is_free_for_fit_alone(table):
    result = lbcert.fit(table)
    assert (result.total, result.changes, result.optimal) == (0, [], True)
    assert lbcert.check(table, pickle.loads(pickle.dumps(result)))
    assert pickle.loads(pickle.dumps(result)).to_svg() == result.to_svg()
    assert lbcert.fit(table, given=[0, 1, 2]).given.total == 0
    assert lbcert.fit(table, given=[0, 2, 1], transpose=True).given.total == 0
    with pytest.raises(ValueError, match="missing"):
        lbcert.repair(table)


def test_an_undecided_cell_is_no_one():
    table = np.array([[1, 0, np.nan], [np.nan, np.nan, np.nan]])
    for kind in np.array, sparse.coo_array:
        assert lbcert.fit(kind(table), given=[0, 1, 2]).given.total == 0
    with pytest.raises(TypeError, match="row 2, column 1: expected a number"):
        lbcert.fit(with_missing("x"))


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("m.csv", ",a,b,c\np,1,1,0\nq,0,1,1\nr,1,NA,1\n"),
        ("m.acs", "0|1;A:1 2\n1|1;A:2 3\n2|1;A:3 1 X 2\n"),
    ],
)
def test_a_files_undecided_cells_warn_only_the_other_problems(name, text, tmp_path, command):
    (path := tmp_path / name).write_text(text)
    data = pickle.loads(pickle.dumps(lbcert.read(path)))
    assert (len(data.columns), lbcert.fit(data, transpose=True).total) == (3, 0)
    result = lbcert.fit(data)
    assert (result.total, lbcert.check(data, result)) == (0, True)
    assert command("check", path, "-", stdin=result.to_json()).returncode == 0
    with pytest.warns(UserWarning, match="read as 0"):
        assert not lbcert.c1p(data)


@pytest.mark.parametrize(
    ("flags", "keywords"),
    [
        ("", {}),
        ("--cost gaps --seed 7 --effort 2", {"cost": "gaps", "seed": 7, "effort": 2}),
        ("--effort 0 --prove", {"effort": 0, "prove": True}),
        ("--transpose --prove --cost gaps", {"transpose": True, "prove": True, "cost": "gaps"}),
    ],
)
def test_certificates_and_pictures_are_those_of_the_command(flags, keywords, command, tmp_path):
    table = pd.DataFrame(np.random.default_rng(3).choice([0, 0, 0, 1, 1, np.nan], (25, 18)))
    table.rename(index="r{}".format, columns="c{}".format).to_csv(
        path := tmp_path / "m.csv", na_rep="NA"
    )
    picture, result = tmp_path / "picture.svg", lbcert.fit(lbcert.read(path), **keywords)
    printed = command("fit", path, *flags.split(), "--json", "--svg", picture).stdout
    assert result.to_json() == printed
    assert result.to_svg() == result._repr_svg_() == picture.read_text(encoding="utf-8")
    assert (result.lower_bound, result.optimal) == tuple(
        json.loads(printed)[name] for name in ("lower_bound", "optimal")
    )


def test_weights_an_exact_search_and_a_given_order_are_as_for_the_command(command, tmp_path):
    genes, support = EXAMPLES / "genes.csv", EXAMPLES / "support.csv"
    data, own = lbcert.read(genes, weights=support), tmp_path / "order.txt"
    own.write_text("\n".join(data.columns))
    result = lbcert.fit(data, exact=True, prove=True, given=data.columns)
    flags = "--weights", support, "--exact", "--prove", "--given", own, "--json"
    assert result.to_json() == command("fit", genes, *flags).stdout
    assert command("check", genes, "-", stdin=result.to_json()).returncode == 0


def test_weightless_rows_get_a_warning():
    with pytest.warns(UserWarning, match="every row weighs 0"):
        assert lbcert.fit([{1, 2}, {2, 3}], weights=[0, 0]).total == 0


@pytest.mark.parametrize("blank", [None, float("nan")])
def test_the_lines_of_a_table_with_blanks_are_not_taken_for_labels(blank):
    with pytest.raises(ValueError, match="lines of a table"):
        lbcert.fit([[1, 0, 1, blank], [0, 1, 1, 0], [1, blank, 0, 1]])


def test_a_picture_can_leave_out_its_title():
    def words(svg):
        return [it.text for it in ElementTree.fromstring(svg).iterfind(".//{*}text")]

    for result in lbcert.fit(RING), lbcert.repair(RING), lbcert.interval([(1, 2)]):
        assert set(words(result.to_svg(title=False))) < set(words(result.to_svg()))


def test_a_repair_marks_its_arbitrary_joins():
    saved = json.loads(lbcert.repair([{1, 2}, {3, 4}]).to_json())
    assert sorted(map(sorted, saved["regions"])) == [["1", "2"], ["3", "4"]]


def test_a_forged_answer_is_refused():
    right = lbcert.fit(RING, weights=WEIGHTS, prove=True, given=["a", "b", "c"])
    (change,), (member,) = right.changes, right.packing
    assert lbcert.check(RING, right, weights=WEIGHTS)
    assert not lbcert.check(RING, right)
    for forgery in [
        {"total": 0.25, "lower_bound": 0},
        {"cost": "blocks"},
        {"order": ["a", "b", "c"]},
        {"order": right.order[1:]},
        {"changes": None},
        {"changes": [change._replace(row="p")]},
        {"changes": [change._replace(column="z")]},
        {"changes": [change._replace(to=-1)]},
        {"segments": [4]},
        {"lower_bound": 1},
        {"packing": [member, member]},
        {"packing": [replace(member, share=0.75)]},
        {"given": replace(right.given, total=2)},
    ]:
        assert not lbcert.check(RING, replace(right, **forgery), weights=WEIGHTS), forgery


@pytest.mark.parametrize("exact", [False, True])
@pytest.mark.parametrize("seconds", [0, 0.05])
def test_a_time_limit_gives_the_best_so_far(exact, seconds):
    result = lbcert.fit(HARD, exact=exact, effort=0 if exact else 2**32 - 1, time_limit=seconds)
    assert (result.optimal, lbcert.check(HARD, result)) == (False, True)
    assert 0 <= result.lower_bound < result.total


@pytest.mark.skipif(sys.platform == "win32", reason="sends a signal")
@pytest.mark.parametrize("keywords", [{"effort": 10**9}, {"effort": 0, "exact": True}])
def test_ctrl_c_ends_a_search(keywords):
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        Timer(0.2, signal.raise_signal, [signal.SIGINT]).start()
        with pytest.raises(KeyboardInterrupt):
            lbcert.fit(HARD, **keywords)
    finally:
        signal.signal(signal.SIGINT, handler)


@pytest.mark.parametrize(
    ("keywords", "cause"),
    [
        ({"weights": [1, -1, 1]}, "row 'q'"),
        ({"weights": [1, 1, np.nan], "exact": True}, "row 'r'"),
        ({"weights": [1e308, 1, 1], "given": list("abc")}, "row 'p'"),
        ({"weights": {"p": 1, "r": 1}}, "row 'q' has no weight"),
        ({"given": ["a", "b"]}, "lacks column 'c'"),
        ({"given": ["a", "b", "b"]}, "repeats column 'b'"),
        ({"given": ["a", "b", "c", "a"]}, "repeats column 'a'"),
        ({"given": ["a", "b", "z"]}, "given=: there is no column 'z'"),
        ({"given": "abc"}, "a list of the columns"),
        ({"given": {"a", "b", "c"}}, "in an order"),
        ({"cost": "blocks"}, "cost=.*'blocks'"),
        ({"effort": -1}, "effort= must be from 0"),
        ({"seed": 2**64}, "seed= must be from 0"),
        ({"seed": 1.5}, "seed= must be a whole number"),
        ({"time_limit": -1}, "0 or more"),
    ],
)
def test_bad_arguments_name_their_cause(keywords, cause):
    with pytest.raises(ValueError, match=cause):
        lbcert.fit(RING, **keywords)
