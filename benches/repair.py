"""The exact repair beside a loop on HiGHS, and when stopped; explanations; short witnesses.

Run it with `make bench-repair`. The rows of real data need LBCERT_DATA, the folder of reference
data. It fails if a row misses its target.
"""

import json
import math
import os
import sys
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import highs
import numpy as np
from common import heading, ones, planted, report, timed
from highs import Kind
from scipy import sparse

import lbcert
from lbcert._compressed import Graph
from lbcert._read import read_items

#: The seconds that either side of the race may take.
RACE_LIMIT = 60
#: Each file, whether it is transposed, and what is dropped.
REAL: list[tuple[str, bool, Kind]] = [
    ("anges/monocots.acs", False, "rows"),
    ("anges/amniote.acs", False, "rows"),
    ("anges/yeast.acs", False, "rows"),
    ("seriation/munsingen.csv", True, "rows"),
    ("seriation/munsingen.csv", False, "rows"),
    ("foodweb/ythan-estuary.csv", False, "rows"),
    ("axis/scotus/1977.csv", False, "rows"),
    ("axis/assembly.csv", False, "rows"),
    ("anges/monocots.acs", False, "columns"),
    ("anges/amniote.acs", False, "columns"),
    ("anges/yeast.acs", False, "columns"),
    ("graphs/karate.mtx", False, "interval"),
    ("graphs/karate.mtx", False, "chordal"),
    ("graphs/mulsol.i.1.col", False, "interval"),
    ("graphs/mulsol.i.1.col", False, "chordal"),
]


def keywords(kind: Kind) -> dict[str, Any]:
    is_matrix = kind in ("rows", "columns")
    return {"drop": kind} if is_matrix else {"drop": "vertices", "graph_class": kind}


def read(path: Path, transpose: bool, kind: Kind) -> tuple[Any, Any]:
    """The matrix or the adjacency matrix, and the weights of its items."""
    drop = keywords(kind)["drop"]
    data = read_items(lbcert.read(path, transpose=transpose), drop, None, None, False, None)
    lists = data.adjacency if isinstance(data, Graph) else data
    rows, columns, count = lists.sizes()
    arrays = np.ones(count), list(lists.entries[0:count]), list(lists.starts[0 : rows + 1])
    weights = np.array(lists.weights or np.ones(len(lists.items(drop))))
    return sparse.csr_array(arrays, (rows, columns)), weights


def race_rows(folder: Path) -> Iterator[bool]:
    """lbcert's best of three turns counts. It must prove each optimum, and HiGHS must agree."""
    heading("data", "items", "least weight", "lbcert, s", "times as fast as the loop",
            "as its HiGHS calls", "with the proofs, s", "they prove")  # fmt: skip
    for name, transpose, kind in REAL:
        matrix, weights = read(folder / name, transpose, kind)
        exact = partial(lbcert.repair, matrix, weights=weights, exact=True, **keywords(kind))
        runs = [timed(partial(exact, time_limit=RACE_LIMIT)) for _ in range(3)]
        best, seconds = min(runs, key=lambda it: it[1])
        proved, proving = timed(partial(exact, prove=True))
        rival, rivals = timed(partial(highs.repair, matrix, kind, weights, RACE_LIMIT))
        agrees = math.isclose(rival.lower_bound, best.dropped_weight, rel_tol=1e-6)
        over = "" if rival.optimal else "over "
        yield report(
            bool(best.optimal) and (agrees or not rival.optimal),
            Path(name).stem + (", transposed" if transpose else ""),
            kind if kind in ("rows", "columns") else f"vertices, {kind}",
            f"{best.dropped_weight:.7g}",
            f"{seconds:.3f}",
            *(f"{over}{it / seconds:,.1f}" for it in (rivals, rival.solver_seconds)),
            f"{proving:.2f}",
            f"{lbcert.proven_bound(matrix, proved, weights=weights):.7g}",
        )


def genome_rows(folder: Path) -> Iterator[bool]:
    """With telomeres, the proof must show the optimum. The best of three turns counts."""
    heading("genome", "rows", "greedy", "ms", "least weight", "ms with its proof")
    for name in "monocots-telomeres", "yeast-telomeres", "amniote":
        genome = lbcert.read(folder / f"anges/{name}.acs", telomeres=True)
        calls = (partial(lbcert.repair, genome, exact=it, prove=it) for it in (False, True))
        runs = [min((timed(call) for _ in range(3)), key=lambda it: it[1]) for call in calls]
        cells = (it for got, s in runs for it in (f"{got.dropped_weight:.6f}", f"{1000 * s:.1f}"))
        is_proven = bool(runs[1][0].optimal) and lbcert.check(genome, runs[1][0], strict=True)
        yield report(is_proven, name, f"{len(genome.rows):,}", *cells)


def voting_rows(folder: Path) -> Iterator[bool]:
    heading("data", "tables", "proven at the published optimum", "slowest, s")
    known = json.loads((folder / "optima.json").read_text(encoding="utf-8"))["files"]
    least = {name: it["rows"] for name, it in known.items() if name.startswith("axis")}
    runs = {it: timed(partial(lbcert.repair, lbcert.read(folder / it), exact=True)) for it in least}
    proven = sum(
        bool(it.optimal) and it.dropped_weight == least[name] for name, (it, _) in runs.items()
    )
    slowest = max(seconds for _, seconds in runs.values())
    yield report(
        proven == len(runs), "voting tables", f"{len(runs)}", f"{proven}", f"{slowest:.2f}"
    )


def split_rows(matrix: Any, order: Any) -> int:
    rows = np.split(np.argsort(order)[matrix.indices], matrix.indptr[1:-1])
    return sum(int(np.ptp(row)) >= len(row) for row in rows if len(row))


def ring(seed: int) -> tuple[Any, int]:
    """1,000 arcs of 2 to 10 on a ring of 100 columns, and the fewest that any cut splits."""
    random = np.random.default_rng(seed)
    arcs = [np.arange(random.integers(2, 11)) + random.integers(100) for _ in range(1_000)]
    rows, places = np.arange(1_000).repeat([len(it) for it in arcs]), np.concatenate(arcs) % 100
    splits = np.bincount(np.concatenate([it[1:] for it in arcs]) % 100)
    return ones(rows, random.permutation(100)[places], (1_000, 100)), int(splits.min())


def stopped_rows() -> Iterator[bool]:
    """The search must drop no more rows than the order that made the data."""
    heading("input", "greedy", "hidden order", "after 1 s", "after 20 s", "lower bound", "seconds")
    inputs = [(f"ring, seed {seed}", *ring(seed)) for seed in range(3)]
    for noise in 0.01, 0.05:
        matrix, hidden = planted(2_000, (4, 16), (noise, noise, noise), 0)
        inputs.append((f"planted, {noise:.0%} of each noise", matrix, split_rows(matrix, hidden)))
    for name, matrix, target in inputs:
        exact = partial(lbcert.repair, matrix, exact=True)
        early, (late, seconds) = exact(time_limit=1), timed(partial(exact, time_limit=20))
        weights = [it.dropped_weight for it in (lbcert.repair(matrix), early, late)]
        counts = (f"{it:,.0f}" for it in (weights[0], target, *weights[1:], late.lower_bound))
        yield report(late.dropped_weight <= target, name, *counts, f"{seconds:.1f}")


def limit_rows() -> Iterator[bool]:
    """On two million rows, a limit may be passed by a tenth, or by the greedy repair's time."""
    heading("time limit, s", "seconds", "beyond the limit, in greedy repairs", "rows dropped")
    matrix = planted(666_667, (4, 16), (0.02, 0.02, 0.02), 0)[0]
    for limit in 1, 3, 10, 30:
        greedy = timed(partial(lbcert.repair, matrix))[1]
        found, seconds = timed(partial(lbcert.repair, matrix, exact=True, time_limit=limit))
        excess = seconds - limit
        cells = f"{limit}", f"{seconds:.1f}", f"{excess / greedy:.2f}", f"{len(found.dropped):,}"
        yield report(excess <= max(greedy, limit / 10), *cells)


def band(vertices: int, width: int) -> Any:
    """Each vertex is joined to the next `width`, and one false edge spans four fifths of them."""
    pairs = [(at, at + step) for step in range(1, width + 1) for at in range(vertices - step)]
    firsts, seconds = np.array([*pairs, (vertices // 10, vertices * 9 // 10)]).T
    return ones(np.append(firsts, seconds), np.append(seconds, firsts), (vertices, vertices))


def witness_rows() -> Iterator[bool]:
    """Where a witness of at most a dozen exists, the linear solver must find one."""
    heading("input", "linear solver", "ms", "smallest, proven", "ms")
    pairs, arcs = ([np.arange(at, at + it) % 10_000 for at in range(10_000)] for it in (2, 10))
    inputs: list[tuple[str, Callable[..., Any], Any]] = [
        ("band of 3 with a false edge", lbcert.interval, band(10_000, 3)),
        ("the same, as a chordal graph", lbcert.chordal, band(10_000, 3)),
        ("band of 50 with a false edge", lbcert.interval, band(10_000, 50)),
        ("ring of pairs, and a later false row", lbcert.c1p, [*pairs, [1_000, 6_000]]),
        ("ring of rows of 10", lbcert.c1p, arcs),
    ]
    for name, solve, data in inputs:
        runs = [timed(partial(solve, data, smallest=it)) for it in (False, True)]
        first, least = (
            len(it.tucker.rows if solve is lbcert.c1p else it.obstruction.vertices)
            for it, _ in runs
        )
        cells = f"{first:,}", f"{1000 * runs[0][1]:.0f}", f"{least:,}", f"{1000 * runs[1][1]:.0f}"
        yield report(runs[1][0].optimal and (first <= 12 or least > 12), name, *cells)


def explanation_rows() -> Iterator[bool]:
    """Rows of 50 to 500 ones on 2,000 columns, of which 5% miss one. The limit is ten times."""
    heading("rows", "dropped", "repair, s", "with explanations, s", "explaining, in repairs")
    random = np.random.default_rng(0)
    for count, copies in (1_000, 1), (10_000, 1), (100, 100):
        sizes, rows = random.integers(50, 501, count), []
        for size in sizes:
            row = np.arange(size) + random.integers(2_001 - size)
            rows.append(np.delete(row, random.integers(size)) if random.random() < 0.05 else row)
        owners = np.arange(count).repeat([len(it) for it in rows])
        distinct = ones(owners, random.permutation(2_000)[np.concatenate(rows)], (count, 2_000))
        matrix = sparse.vstack([distinct] * copies, format="csr")
        calls = [partial(lbcert.repair, matrix, explain=it) for it in (False, True)]
        plain, explained = np.min([[timed(it)[1] for it in calls] for _ in range(3)], axis=0)
        name = f"{count:,}" + (f", each {copies} times" if copies > 1 else "")
        cells = f"{len(calls[0]().dropped):,}", f"{plain:.3f}", f"{explained:.3f}"
        yield report(explained <= 11 * plain, name, *cells, f"{explained / plain - 1:.1f}")


def main() -> int:
    met: list[bool] = []
    if folder := os.environ.get("LBCERT_DATA"):
        for rows in race_rows, genome_rows, voting_rows:
            met += rows(Path(folder))
    else:
        print("\nSkipped the real data: set LBCERT_DATA.")
    met += [*stopped_rows(), *limit_rows(), *explanation_rows(), *witness_rows()]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
