"""The quality and the speed of `fit`, beside a spectral order.

Run it with `make bench-fit`. The rows of real data need LBCERT_DATA, the folder of reference data.
It fails if a row misses its target.
"""

import csv
import json
import os
import sys
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any, Literal

import numpy as np
from common import Noise, heading, ones, planted, report, timed
from scipy import sparse, stats
from scipy.sparse import csgraph, linalg

import lbcert

Cost = Literal["flips", "gaps"]
#: Columns, the lengths of the rows, the number of seeds, and the noise.
Case = tuple[int, tuple[int, int], int, Noise]

LEVELS: list[Noise] = [(0.01, 0.01, 0), (0.02, 0.02, 0.02), (0.05, 0.05, 0.05), (0.3, 0.01, 0.05)]
SHORT, LONG = (4, 16), (50, 500)
SHAPES = [(2_000, SHORT, 5), (2_000, LONG, 2), (20_000, SHORT, 2)]
CASES: list[Case] = [(*shape, noise) for shape in SHAPES for noise in LEVELS]
#: Data too thin to fix the planted order. Their only target is to cost no more than the rival's.
THIN: list[Case] = [(2_000, (2, 4), 3, LEVELS[2]), (2_000, SHORT, 3, (0.6, 0, 0))]
#: Each file, whether it is transposed, and the most gaps that it may have.
REAL = [
    ("seriation/munsingen-hodson.csv", True, 199),
    ("foodweb/ythan-estuary.csv", True, 256),
    ("foodweb/skipwith.csv", True, 29),
    ("foodweb/benguela.csv", True, 27),
    ("axis/assembly.csv", False, 1761),  # See ASSEMBLY in tests/cli/optima.rs.
    ("axis/strasbourg.csv", False, 715),
]


def spectral(matrix: Any, threshold: float = 0.2) -> Any:
    """Each component of the Jaccard similarities above `threshold`, by its Fiedler vector."""
    shared = (matrix.T @ matrix).tocoo()
    sizes = shared.diagonal()
    jaccard = shared.data / (sizes[shared.row] + sizes[shared.col] - shared.data)
    kept = (jaccard > threshold) & (shared.row != shared.col)
    graph = sparse.csr_array((jaccard[kept], (shared.row[kept], shared.col[kept])), shared.shape)
    count, components = csgraph.connected_components(graph, directed=False)
    order = []
    for members in (np.flatnonzero(components == it) for it in range(count)):
        if len(members) > 2:
            laplacian = sparse.csc_array(csgraph.laplacian(graph[members][:, members]))
            start = np.random.default_rng(0).random(len(members))
            values, vectors = linalg.eigsh(laplacian, k=2, sigma=-1e-9, v0=start)
            members = members[vectors[:, values.argmax()].argsort()]
        order.append(members)
    return np.concatenate(order)


def price(matrix: Any, order: Any, cost: Cost) -> float:
    given = lbcert.fit(matrix, cost=cost, given=order.tolist(), effort=0).given
    assert given is not None
    return given.total


def correlation(order: Any, truth: Any) -> float:
    return abs(float(stats.spearmanr(np.argsort(order), np.argsort(truth)).statistic))


def percent(noise: Noise) -> str:
    return "/".join(f"{100 * it:g}" for it in noise)


def planted_rows(cost: Cost, cases: list[Case]) -> Iterator[bool]:
    """Costs and times are means over the seeds, and the correlation is the lowest."""
    heading("columns, ones a row, noise in %", f"planted {cost}", "fit", "spectral",
            "fit's correlation", "spectral's", "fit, s", "spectral, s")  # fmt: skip
    for case in cases:
        columns, lengths, seeds, noise = case
        runs, is_met = [], True
        for seed in range(seeds):
            matrix, hidden = planted(columns, lengths, noise, seed)
            found, seconds = timed(partial(lbcert.fit, matrix, cost=cost))
            rival, rival_seconds = timed(partial(spectral, matrix))
            truth, rivals = price(matrix, hidden, cost), price(matrix, rival, cost)
            ranks = correlation(found.order, hidden), correlation(rival, hidden)
            runs.append((truth, found.total, rivals, *ranks, seconds, rival_seconds))
            recovers = found.total <= 1.002 * truth and ranks[0] >= 0.99
            is_met &= found.total <= rivals and (recovers or case in THIN)
        mean, least = np.mean(runs, axis=0), np.min(runs, axis=0)
        yield report(
            is_met,
            f"{columns:,}, {lengths[0]} to {lengths[1]}, {percent(noise)}",
            *(f"{it:,.0f}" for it in mean[:3]),
            *(f"{it:.3f}" for it in least[3:5]),
            *(f"{it:.2f}" for it in mean[5:]),
        )


def packing_rows() -> Iterator[bool]:
    heading("noise in %", "lowest part of the flips that the packing proves", "with the fit, s")
    for noise in LEVELS:
        matrices = (planted(2_000, SHORT, noise, it)[0] for it in range(5))
        runs = [timed(partial(lbcert.fit, it, prove=True)) for it in matrices]
        part = min(it.lower_bound / it.total for it, _ in runs)
        seconds = np.mean([it for _, it in runs])
        is_met = noise != LEVELS[0] or part >= 0.95
        yield report(is_met, percent(noise), f"{part:.1%}", f"{seconds:.2f}")


def read(path: Path, transpose: bool) -> Any:
    """A 0/1 table or a list of pairs, with its columns shuffled."""
    with path.open(encoding="utf-8", newline="") as file:
        header, *lines = csv.reader(file)
    if len(header) == 2:
        rows, columns = (np.unique(it, return_inverse=True)[1] for it in np.array(lines).T)
    else:
        rows, columns = np.array([line[1:] for line in lines], dtype=float).nonzero()
    if transpose:
        rows, columns = columns, rows
    shuffled = np.random.default_rng(0).permutation(columns.max() + 1)
    return ones(rows, shuffled[columns], (rows.max() + 1, len(shuffled)))


def real_rows(folder: Path) -> Iterator[bool]:
    """The spectral order is the better of the filtered and the unfiltered one."""
    heading("data", "cost", "fit", "spectral", "fit, s", "spectral, s")
    costs: list[Cost] = ["gaps", "flips"]
    for name, transpose, most_gaps in REAL:
        matrix = read(folder / name, transpose)
        rivals = [timed(partial(spectral, matrix, it)) for it in (0.2, 0)]
        for cost in costs:
            found, seconds = timed(partial(lbcert.fit, matrix, cost=cost))
            rival, rival_seconds = min((price(matrix, it, cost), time) for it, time in rivals)
            is_met = found.total <= rival and (cost == "flips" or found.total <= most_gaps)
            totals = f"{found.total:,.0f}", f"{rival:,.0f}"
            yield report(is_met, name, cost, *totals, f"{seconds:.2f}", f"{rival_seconds:.3f}")


def exact_rows(folder: Path) -> Iterator[bool]:
    """Every table with a known optimum. tests/cli/optima.rs compares the values."""
    heading("data", "cost", "tables", "proven", "slowest, s")
    known = json.loads((folder / "optima.json").read_text(encoding="utf-8"))["files"]
    groups: list[tuple[str, Cost]] = [("axis", "flips"), ("axis", "gaps"), ("foodweb", "gaps")]
    for group, cost in groups:
        names = [it for it in known if it.startswith(group) and cost in known[it]]
        matrices = (read(folder / it, known[it].get("transpose", False)) for it in names)
        runs = [timed(partial(lbcert.fit, it, cost=cost, exact=True)) for it in matrices]
        proven, slowest = sum(it.optimal for it, _ in runs), max(it for _, it in runs)
        counts = str(len(runs)), str(proven)
        yield report(proven == len(runs), group, cost, *counts, f"{slowest:.2f}")


def speed_rows() -> Iterator[bool]:
    """The calls take turns, and the best of three counts."""
    heading("columns, noise in %", "fit, s", "times a tenth of the columns (limit 15)",
            "times c1p (aim 100)", "spectral, s")  # fmt: skip
    for columns, noise in [*((100_000, it) for it in LEVELS), (1_000_000, LEVELS[1])]:
        small, large = (planted(it, SHORT, noise, 0)[0] for it in (columns // 10, columns))
        calls: list[Callable[[], object]] = [
            partial(lbcert.fit, small),
            partial(lbcert.fit, large),
            partial(lbcert.c1p, planted(columns, SHORT, (0, 0, 0), 0)[0]),
            partial(spectral, large),
        ]
        turns = [[timed(call)[1] for call in calls] for _ in range(3)]
        tenth, whole, c1p, rival = np.min(turns, axis=0)
        ratios = f"{whole / tenth:.1f}", f"{whole / c1p:.0f}"
        name = f"{columns:,}, {percent(noise)}"
        yield report(whole <= 15 * tenth, name, f"{whole:.1f}", *ratios, f"{rival:.1f}")


def main() -> int:
    met = [*planted_rows("flips", CASES + THIN), *planted_rows("gaps", CASES[:4] + THIN)]
    met += packing_rows()
    if folder := os.environ.get("LBCERT_DATA"):
        met += [*real_rows(Path(folder)), *exact_rows(Path(folder))]
    else:
        print("\nSkipped the real data: set LBCERT_DATA.")
    met += speed_rows()
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
