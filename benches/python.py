"""What the Python package adds to the C call, and `chordal` against NetworkX's.

Run it with `make bench-python`. The contenders take turns, and each one's best time counts.
"""

import gc
import platform
from collections.abc import Callable
from time import perf_counter
from typing import Any

import networkx as nx
import numpy as np
from scipy import sparse

import lbcert
from lbcert._abi import borrow, ffi, lib, workspace

ENTRIES = 10_000_000
TARGET = 1.3


def best_times(calls: dict[str, Callable[[], object]], rounds: int) -> dict[str, float]:
    """Each call must return something true: the inputs all have the answer yes."""
    best = dict.fromkeys(calls, float("inf"))
    for _ in range(rounds):
        for name, call in calls.items():
            gc.collect()
            start = perf_counter()
            answer = call()
            best[name] = min(best[name], perf_counter() - start)
            if not answer:
                raise SystemExit(f"{name} gave the wrong answer")
            del answer
    return best


def planted_matrix(length: int, columns: int) -> Any:
    """Rows of `length` ones that are consecutive in a hidden order, with SciPy's default values."""
    random = np.random.default_rng(1)
    hidden = random.permutation(columns).astype(np.int32)
    lefts = random.integers(0, columns - length + 1, ENTRIES // length)
    indices = hidden[lefts[:, None] + np.arange(length)].ravel()
    starts = np.arange(0, ENTRIES + 1, length, dtype=np.int32)
    return sparse.csr_array((np.ones(ENTRIES), indices, starts), shape=(len(lefts), columns))


def c_call(matrix: Any) -> Callable[[], bool]:
    """`lbcert_c1p` alone, at its best: in a workspace that it has used before."""
    arrays = borrow(matrix.indptr), borrow(matrix.indices)
    size = lib.lbcert_c1p_workspace(*matrix.shape, matrix.nnz)
    memory, result = workspace(size), ffi.new("lbcert_c1p_result *")

    def call() -> bool:
        struct = ffi.new("lbcert_matrix *", [*matrix.shape, *arrays])
        return bool(lib.lbcert_c1p(struct, memory, size, result) == lib.LBCERT_OK and result.holds)

    return call


def compare_with_c(length: int, columns: int) -> None:
    matrix = planted_matrix(length, columns)
    calls: dict[str, Callable[[], object]] = {
        "C": c_call(matrix),
        "Python": lambda: lbcert.c1p(matrix),
        "Python, reading .order": lambda: lbcert.c1p(matrix).order,
    }
    times = best_times(calls, rounds=7)
    print(f"\nc1p: {matrix.shape[0]:,} rows, {columns:,} columns, {matrix.nnz:,} entries")
    for name, seconds in times.items():
        ratio = seconds / times["C"]
        remark = f"  (over the target of {TARGET})" if ratio > TARGET else ""
        print(f"  {name:<24}{seconds * 1000:10.1f} ms{ratio:8.2f} x C{remark}")


def chordal_graph(vertices: int) -> Any:
    """A random 4-tree: each new vertex joins a clique of four."""
    random = np.random.default_rng(2)
    graph, cliques = nx.complete_graph(5), [list(range(5))]
    for vertex in range(5, vertices):
        joined = random.permutation(cliques[random.integers(len(cliques))])[:4].tolist()
        graph.add_edges_from((vertex, neighbor) for neighbor in joined)
        cliques.append([*joined, vertex])
    return graph


def compare_with_networkx(vertices: int) -> None:
    graph = chordal_graph(vertices)
    calls: dict[str, Callable[[], object]] = {
        "lbcert.chordal": lambda: lbcert.chordal(graph),
        "... reading .cliques": lambda: lbcert.chordal(graph).cliques,
        "networkx.is_chordal": lambda: nx.is_chordal(graph),
    }
    times = best_times(calls, rounds=3)
    print(f"\nchordal: a NetworkX graph of {vertices:,} vertices and {graph.size():,} edges")
    for name, seconds in times.items():
        ratio = seconds / times["lbcert.chordal"]
        print(f"  {name:<24}{seconds * 1000:10.1f} ms{ratio:8.1f} x lbcert")


def main() -> None:
    versions = f"Python {platform.python_version()}, NetworkX {nx.__version__}"
    print(f"lbcert {lbcert.__version__}, {versions}")
    compare_with_c(length=10, columns=1_000_000)
    compare_with_c(length=100, columns=100_000)
    compare_with_c(length=1000, columns=10_000)
    compare_with_networkx(1000)
    compare_with_networkx(2000)


if __name__ == "__main__":
    main()
