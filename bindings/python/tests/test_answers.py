"""Answers as values, and the package in its process."""

import copy
import gc
import pickle
import sys
import threading
import weakref
from importlib import metadata, resources
from itertools import pairwise

import numpy as np
import pytest
from scipy import sparse

import lbcert

SIZE = 5000
PATH = list(pairwise(f"label {at}" for at in range(SIZE)))
RING = [*PATH, (PATH[-1][1], PATH[0][0])]
TRIANGLES = [((at, a), (at, b)) for at in range(500) for a, b in ("xy", "yz", "zx")]

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")


def explained_repair(rows):
    return lbcert.repair(rows, explain=True)


def proven_fit(rows):
    return lbcert.fit(rows, effort=0, prove=True)


@pytest.mark.parametrize("data", [PATH, RING, TRIANGLES], ids=["path", "ring", "triangles"])
@pytest.mark.parametrize(
    "solve",
    [
        lbcert.c1p,
        lbcert.circular,
        lbcert.tree,
        lbcert.conflicts,
        explained_repair,
        proven_fit,
        lbcert.interval,
        lbcert.unit_interval,
        lbcert.chordal,
    ],
)
def test_answers_pickle_compare_and_print_briefly(solve, data):
    result = solve(data)
    restored = pickle.loads(pickle.dumps(result))
    assert restored == result == copy.deepcopy(solve(data))
    assert restored != solve(data[:1])
    assert lbcert.check(data, restored)
    assert repr(restored) == repr(result)
    assert len(repr(result)) < 1000


def test_printing_shows_the_verdict_and_what_is_left_out():
    assert repr(lbcert.C1pResult(order=list(range(2000)))) == (
        "C1pResult(holds=True, order=[0, 1, 2, 3, 4, 5, 6, 7, ... 1,992 more])"
    )
    assert repr(lbcert.IntervalResult(intervals={"a": (0, 1)})) == (
        "IntervalResult(holds=True, intervals={'a': (0, 1)})"
    )
    assert repr(lbcert.C1pResult(tucker=lbcert.Tucker("I", [0], ["a"]))) == (
        "C1pResult(holds=False, tucker=Tucker(family='I', rows=[0], columns=['a']))"
    )


def test_a_tree_prints_its_nodes():
    inner = lbcert.Node("q", ["a", "b", "c"])
    assert repr(lbcert.Node("p", [0, inner])) == "Node('p', [0, Node('q', ['a', 'b', 'c'])])"
    tree = lbcert.tree([{0, 1}, {1, 2}, {5, 6}, {0, 1, 2, 9}]).tree
    assert repr(tree) == f"Tree(root={tree.root!r})"


def test_an_answer_neither_needs_nor_keeps_its_input():
    matrix, names = sparse.csr_array(np.array([[1, 0, 1], [0, 1, 1]])), ["a", "b", "c"]
    result, tree = lbcert.c1p(matrix, columns=names), lbcert.tree(matrix, columns=names).tree
    indices = weakref.ref(matrix.indices)
    matrix.indices[:] = 0
    names.clear()
    del matrix
    gc.collect()
    assert indices() is None
    lbcert.c1p([{0, 1}, {1, 2}])
    assert result.order in list(tree.orders())
    assert result.order[1] == "c"


def test_answers_do_not_depend_on_how_strings_are_hashed(run_python):
    script = """
import pickle, random, lbcert
random.seed(6)
words = [f"w{at}" for at in range(12)]
for labels in words, [frozenset((a, a + "!")) for a in words], [*words[:6], *zip(words), 1]:
    for count in 3, 5, 12:
        rows = [frozenset(random.sample(labels, 3)) for _ in range(count)]
        edges = {frozenset(random.sample(labels, 2)) for _ in range(count * 2)}
        def show(found):
            print([labels.index(label) for label in found])
        for result in lbcert.c1p(rows), lbcert.c1p(set(rows), columns=set(labels)):
            show(result.order or result.tucker.columns)
        show(lbcert.repair(set(rows)).order)
        for result in lbcert.chordal(edges), lbcert.chordal(dict(zip(labels, rows))):
            show(result.elimination or result.obstruction.vertices)
        tree = lbcert.PqTree(set(labels))
        print([tree.add(row) for row in rows])
        show(tree.order())
"""
    assert len({run_python(script, PYTHONHASHSEED=seed) for seed in "1234"}) == 1


def test_no_optional_package_is_imported(run_python):
    script = """
import sys, lbcert
lbcert.repair({"p": {1.5, None}}, weights=[1]), lbcert.interval({1: [2]}), lbcert.chordal([(1, 2)])
print(sorted({"numpy", "scipy", "pandas", "networkx"} & set(sys.modules)))
import numpy
lbcert.c1p(numpy.eye(2))
print(sorted({"scipy", "pandas", "networkx"} & set(sys.modules)))
"""
    assert run_python(script).split() == ["[]", "[]"]


def test_other_threads_run_during_a_call():
    """Python never takes the GIL from this thread here, so the other runs only if C lets it."""
    go, ran, interval = threading.Event(), [], sys.getswitchinterval()
    thread = threading.Thread(target=lambda: ran.append(go.wait()))
    thread.start()
    sys.setswitchinterval(1000)
    try:
        go.set()
        for _ in range(100):
            if not ran:
                lbcert.c1p([], columns=1_000_000)
        assert ran
    finally:
        sys.setswitchinterval(interval)
        thread.join()


MEMORY = """
import resource, lbcert
def pages(field):
    return int(open("/proc/self/statm").read().split()[field]) * resource.getpagesize()
"""


@linux_only
def test_running_out_of_memory_is_a_memory_error(run_python):
    script = """
resource.setrlimit(resource.RLIMIT_AS, (pages(0) + 2**28,) * 2)
for call in lbcert.PqTree, lambda count: lbcert.c1p([], columns=count):
    try:
        call(400_000_000)
    except MemoryError:
        print("refused")
print(lbcert.c1p([{1}]).order)
"""
    assert run_python(MEMORY + script).split() == ["refused", "refused", "[1]"]


@linux_only
def test_a_workspace_is_neither_cleared_nor_kept(run_python):
    script = """
before = pages(1)
memory = lbcert._abi.workspace(2**28)
print(pages(1) - before)
before = pages(0)
results = [lbcert.c1p([{1.0}], columns=200_000) for _ in range(40)]
print(pages(0) - before)
"""
    touched, kept = map(int, run_python(MEMORY + script).split())
    assert touched < 2**24
    assert kept < 40 * 200_000 * 16  # four times the orders, to allow for what malloc holds on to


def test_the_package_is_typed_and_has_the_version_of_the_library():
    assert (resources.files(lbcert) / "py.typed").is_file()
    assert lbcert.__version__ == metadata.version("lbcert")
