"""Files in, and certificates and pictures out, compared with the command's."""

import gzip
import io
import json
import os
import pickle
from functools import partial
from itertools import combinations
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from scipy import sparse

import lbcert

EXAMPLES = Path(__file__).parents[3] / "examples/data"
ABOUT_MATRICES = {
    "c1p": lbcert.c1p,
    "c1p --transpose": lambda data: lbcert.c1p(data, transpose=True),
    "c1p --circular": lbcert.circular,
    "tree": lbcert.tree,
    "conflicts": lbcert.conflicts,
    "repair": lbcert.repair,
    "repair --exact --explain": lambda data: lbcert.repair(data, exact=True, explain=True),
    "repair --exact --prove": partial(lbcert.repair, exact=True, prove=True),
    "repair --drop columns --explain": partial(lbcert.repair, drop="columns", explain=True),
    "repair --drop columns --prove": partial(lbcert.repair, drop="columns", prove=True),
    "c1p --smallest": partial(lbcert.c1p, smallest=True),
}
ABOUT_GRAPHS = {
    "interval": lbcert.interval,
    "interval --unit": lbcert.unit_interval,
    "chordal": lbcert.chordal,
    "interval --smallest": partial(lbcert.interval, smallest=True),
    "chordal --smallest": partial(lbcert.chordal, smallest=True),
    "repair --drop vertices": partial(lbcert.repair, drop="vertices"),
    "repair --drop vertices --class unit --exact --prove": partial(
        lbcert.repair, drop="vertices", graph_class="unit", exact=True, prove=True
    ),
    "repair --drop vertices --class chordal --explain": partial(
        lbcert.repair, drop="vertices", graph_class="chordal", explain=True
    ),
}


@pytest.fixture
def file(tmp_path):
    def write(name, text):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return write


@pytest.mark.parametrize(
    "name",
    ["genes.csv", "clusters.sets", "plasmid.sets", "talks.edges", "net.edges", "square.edges"],
)
def test_certificates_and_pictures_are_those_of_the_command(name, command, tmp_path):
    data, picture = lbcert.read(EXAMPLES / name), tmp_path / "picture.svg"
    for line, solve in (ABOUT_GRAPHS if name.endswith("edges") else ABOUT_MATRICES).items():
        printed = command(*line.split(), EXAMPLES / name, "--json", "--svg", picture).stdout
        result = solve(data)
        assert result.to_json() == printed
        assert result.to_svg() == result._repr_svg_() == picture.read_text(encoding="utf-8")
        assert lbcert.check(data, result, transpose="--transpose" in line)


def test_the_amniotes_are_read_repaired_drawn_and_accepted(command):
    if "LBCERT_DATA" not in os.environ:
        pytest.skip("LBCERT_DATA is not set")
    path = Path(os.environ["LBCERT_DATA"], "anges/amniote.acs")
    result = lbcert.repair(lbcert.read(path), exact=True)
    assert result.optimal
    assert result.lower_bound == result.dropped_weight == pytest.approx(6.365543, abs=1e-6)
    assert "dropped weight 6.365543, the least possible" in result.to_svg()
    checked = command("check", path, "-", stdin=result.to_json())
    assert (checked.returncode, "--weights" in checked.stdout) == (0, False)


def test_weights_come_from_the_file_unless_the_call_gives_its_own(command):
    genes = EXAMPLES / "genes.csv"
    data = lbcert.read(genes, weights=EXAMPLES / "support.csv")
    assert data.weights["c8"] == 0.3
    result = lbcert.repair(data)
    assert (result.dropped, result.dropped_weight) == (["c8"], 0.3)
    assert lbcert.check(data, result)
    assert not lbcert.check(lbcert.read(genes), result)
    assert "--weights" not in command("check", genes, "-", stdin=result.to_json()).stdout

    own = lbcert.repair(data, weights=dict.fromkeys(data.rows, 2.5))
    checked = command("check", genes, "-", stdin=own.to_json())
    assert (own.dropped_weight, checked.returncode, "--weights" in checked.stdout) == (2.5, 0, True)

    turned = lbcert.repair(data, transpose=True)
    assert turned.dropped_weight == len(turned.dropped)
    assert command("check", genes, "-", stdin=turned.to_json()).returncode == 0


def test_transposing_when_reading_lets_a_file_weigh_the_columns(file, command):
    rows, weights = file("m.sets", "p: a b\nq: b c\nr: c a\n"), file("w.csv", "a,2\nb,0.5\nc,1\n")
    data = lbcert.read(rows, transpose=True, weights=weights)
    assert (data.rows, data.columns) == (["a", "b", "c"], ["p", "q", "r"])
    assert lbcert.repair(data).dropped == ["b"]
    for transpose in False, True:
        saved = lbcert.repair(data, transpose=transpose).to_json()
        assert json.loads(saved)["input"]["transpose"] != transpose
        assert command("check", rows, "-", stdin=saved).returncode == 0


@pytest.mark.parametrize(
    ("drop", "name", "text"),
    [
        ("rows", "m.sets", "a: p q\nb: q r\nc: r p\nd: p\n"),
        ("columns", "m.sets", "p: a b\nq: b c\nr: c a\ns: d\nt: d\n"),
        ("vertices", "g.edges", "a b\nb c\nc d\nd a\n"),
    ],
)
def test_a_file_weighs_any_items_and_a_strict_check_accepts(drop, name, text, file, command):
    path, weights = file(name, text), file("w.csv", "a,2\nb,0.5\nc,1\nd,3\n")
    data = lbcert.read(path, weights=weights)
    assert data.weights == {"a": 2, "b": 0.5, "c": 1, "d": 3}
    assert lbcert.read(path).weights is None
    assert not (lbcert.interval if drop == "vertices" else lbcert.c1p)(data)
    result = lbcert.repair(data, drop=drop, exact=True, prove=True)
    assert (result.dropped, lbcert.proven_bound(data, result)) == (["b"], 0.5)
    assert ElementTree.fromstring(result.to_svg()).tag.endswith("svg")
    own = lbcert.repair(lbcert.read(path), drop=drop, weights=data.weights, prove=True)
    for saved in result.to_json(), pickle.loads(pickle.dumps(own)).to_json():
        assert (
            command("check", path, "-", "--strict", "--weights", weights, stdin=saved).returncode
            == 0
        )
        assert command("check", path, "-", "--strict", stdin=saved).returncode == 1
    if drop != "vertices":
        with pytest.raises(ValueError, match=r"w\.csv"):
            lbcert.repair(data, drop="rows" if drop == "columns" else "columns")


def test_a_branching_proof_is_saved_with_its_twins_stars_and_cases(file, command):
    rows = [*combinations("abcdefg", 3), *combinations("vwxyz", 2), "abc"]
    path = file("m.sets", "".join(f"r{at}: {' '.join(row)}\n" for at, row in enumerate(rows)))
    result = lbcert.repair(lbcert.read(path), exact=True, prove=True)
    assert {step[0] for step in result.branching.steps} == {
        "twin",
        "part",
        "branch",
        "share",
        "leaf",
    }
    assert "star" in {witness.family for witness in result.branching.witnesses}
    assert result.to_json() == command("repair", path, "--exact", "--prove", "--json").stdout
    assert command("check", path, "-", "--strict", stdin=result.to_json()).returncode == 0


def test_a_list_of_pairs_is_a_matrix_or_a_graph_as_the_call_needs(file):
    data = lbcert.read(file("list.csv", "source,target\na,b\nb,c\nc,d\nd,a\n"))
    assert lbcert.c1p(data).holds
    assert sorted(lbcert.interval(data).obstruction.vertices) == data.vertices == list("abcd")
    assert pickle.loads(pickle.dumps(data)).rows == data.rows
    assert repr(lbcert.read(EXAMPLES / "square.edges")).startswith("Data(vertices=[")
    assert lbcert.read(file("weighted", "# x\n1 2 5\n2 3 5\n3 3 1")).vertices == ["1", "2", "3"]


def test_the_keywords_pick_a_sheet_and_its_columns(command, tmp_path):
    path = tmp_path / "finds.csv"
    path.write_text("site,grave,axe,bead,notes\nnorth,g1,1,0,\nnorth,g2,1,1,robbed\n")
    for ignored in ("notes", ["notes"]):
        data = lbcert.read(path, label_columns=2, ignore_column=ignored)
        assert (data.rows, data.columns) == (["g1", "g2"], ["axe", "bead"])
    assert command("check", path, "-", stdin=lbcert.c1p(data).to_json()).returncode == 0
    with pytest.raises(ValueError, match="no workbook"):
        lbcert.read(path, sheet="graves")
    for wrong in ({"label_columns": -1}, {"ignore_column": 3}, {"ignore_column": [3]}):
        with pytest.raises(TypeError, match=next(iter(wrong))):
            lbcert.read(path, **wrong)


def test_an_open_file_and_the_keywords_serve_too(command, tmp_path):
    text = "title\n1;0;1\n0;1;1\n".encode("utf-16")
    flags = {
        "format": "table",
        "header": 0,
        "row_labels": np.False_,
        "separator": ";",
        "skip": np.int64(1),
    }
    result = lbcert.c1p(lbcert.read(io.BytesIO(gzip.compress(text)), encoding="utf-16le", **flags))
    assert result.order[1] == "3"
    (tmp_path / "m").write_bytes(text)
    assert command("check", tmp_path / "m", "-", stdin=result.to_json()).returncode == 0
    assert lbcert.read(io.BytesIO(b"C]\n")).vertices == ["0", "1", "2", "3"]


def test_what_cannot_be_read_names_its_cause(file):
    matrix, graph = lbcert.read(EXAMPLES / "clusters.sets"), lbcert.read(EXAMPLES / "net.edges")
    for call, cause in [
        (lambda: lbcert.read(file("m.csv", ",a,b\nr,1,0\ns,1,maybe\n")), "m.csv: line 3"),
        (lambda: lbcert.read(file("g.col", "p edge 2 1\ne 1 9\n")), "g.col: line 2"),
        (lambda: lbcert.read(EXAMPLES / "four.g6"), "several graphs"),
        (
            lambda: lbcert.read(EXAMPLES / "genes.csv", format="xml"),
            "format=.*expected one of .*metis$",
        ),
        (lambda: lbcert.read(EXAMPLES / "genes.csv", skip=-1), "skip="),
        (lambda: lbcert.read(EXAMPLES / "genes.csv", separator=9), "separator="),
        (
            lambda: lbcert.read(file("x", "4 4\n1 2\n2 3\n3 4\n4 1")),
            "(?s)as a matrix.*--format hmetis.*as a graph.*--header",
        ),
        (lambda: lbcert.read(EXAMPLES / "net.edges", transpose=True), "this is a graph"),
        (lambda: lbcert.read(io.StringIO("a b")), '"rb"'),
        (lambda: lbcert.read(7), "a path or an open file"),
        (lambda: lbcert.interval(matrix), "this is a matrix.*keyword of lbcert.read"),
        (lambda: lbcert.c1p(graph), "this is a graph"),
        (lambda: lbcert.c1p(matrix, columns=3), "its own labels"),
        (lambda: lbcert.chordal(graph, vertices=3), "its own labels"),
    ]:
        with pytest.raises(ValueError, match=cause):
            call()
    with pytest.raises(FileNotFoundError):
        lbcert.read(EXAMPLES / "absent.csv")


def test_a_possible_misreading_is_a_warning_at_the_callers_line(file):
    with pytest.warns(UserWarning, match="look alike") as caught:
        lbcert.read(file("m.sets", "p: gene Gene\n"))
    assert [warning.filename for warning in caught] == [__file__]


def test_an_answer_is_saved_as_it_was_after_its_input_has_changed(file, command):
    matrix = sparse.csr_array(np.array([[1, 0, 1], [0, 1, 1]]))
    result = lbcert.c1p(matrix, columns=["a", "b", "c"])
    picture = result.to_svg()
    matrix.indices[:] = 0
    assert result.to_svg() == pickle.loads(pickle.dumps(result)).to_svg() == picture
    same = file("m.sets", "0: a c\n1: b c\n")
    assert command("check", same, "-", stdin=result.to_json()).returncode == 0


def test_labels_stay_text():
    labels = ["<b>&", 'a "b"', "\x1b[2J\n\0", "é\u202e", ("x", 1), 2.5, None, "\ud800"]
    result = lbcert.tree([set(labels[:3])], columns=labels)
    nodes = json.loads(result.to_json())["nodes"]
    spelled = {child for node in nodes for child in node["children"] if isinstance(child, str)}
    assert spelled == {*map(str, labels[:-1]), "\\ud800"}
    assert "\x1b" not in result.to_json()
    assert "<b>&" in ElementTree.fromstring(result.to_svg()).itertext()


def test_what_cannot_be_saved_says_why_and_a_notebook_falls_back_on_text():
    changed = lbcert.c1p([{1, 2}, {2, 3}])
    changed.order.sort(key=[2, 1, 3].index)
    for result, cause in [
        (lbcert.c1p([{1, "1", 2}]), "1 and '1' are the same as text"),
        (lbcert.C1pResult(order=[1]), "input of this answer is unknown"),
        (changed, "the answer is wrong"),
    ]:
        with pytest.raises(ValueError, match=cause):
            result.to_json()
        assert result._repr_svg_() is None


def test_a_warning_about_one_reading_waits_until_a_call_needs_that_reading(file):
    data = lbcert.read(file("list.csv", "from,to,weight\n1,2,5\n2,3,7\n3,4,1\n"))
    assert lbcert.interval(data)
    with pytest.warns(UserWarning, match="ignored") as caught:
        lbcert.c1p(data)
    assert [warning.filename for warning in caught] == [__file__]


def test_transposing_twice_gives_the_file_with_its_own_weights(file, command):
    path = file("m.acs", "0|2;A:1 2\n1|0.5;A:2 3\n2|1;A:3 1\n")
    result = lbcert.repair(lbcert.read(path, transpose=True), transpose=True)
    assert result.dropped_weight == 0.5
    assert command("check", path, "-", stdin=result.to_json()).returncode == 0


def test_a_label_that_is_not_in_the_answer_cannot_stop_it_pickling():
    result = lbcert.c1p({(lambda: 1): {1, 2}})
    assert pickle.loads(pickle.dumps(result)) == result
