"""The rival of the exact repair: a hitting-set loop with the integer programs of HiGHS.

Every repair drops an item of every witness. The loop collects witnesses with lbcert's linear
solvers, lets HiGHS choose the lightest items that hit them all, and repeats until no witness is
left. As in lbcert, equal rows are merged, and each round makes three sweeps for new witnesses.
"""

from dataclasses import dataclass
from time import perf_counter
from typing import Any, Literal

import highspy
import numpy as np
from scipy import sparse

import lbcert

#: The items of a matrix, or the class that a graph's vertices should form.
Kind = Literal["rows", "columns", "interval", "chordal"]
SWEEPS = 3


@dataclass
class Outcome:
    lower_bound: float = 0.0
    optimal: bool = False
    #: The time inside HiGHS, without Python and the search for witnesses.
    solver_seconds: float = 0.0


def witnesses(matrix: Any, kind: Kind, kept: Any) -> list[Any]:
    """Some witnesses among the `kept` items, which have none in common."""
    if kind == "rows":
        return [kept[it.tucker.rows] for it in lbcert.conflicts(matrix[kept]).conflicts]
    if kind == "columns":
        tucker = lbcert.c1p(matrix[:, kept]).tucker
        return [kept[tucker.columns]] if tucker else []
    solve = lbcert.interval if kind == "interval" else lbcert.chordal
    obstruction = solve(matrix[kept][:, kept]).obstruction
    return [kept[obstruction.vertices]] if obstruction else []


def merged(matrix: Any, weights: Any) -> tuple[Any, Any]:
    rows = [tuple(sorted(it)) for it in np.split(matrix.indices, matrix.indptr[1:-1])]
    first: dict[tuple[int, ...], int] = {}
    leaders = np.array([first.setdefault(row, at) for at, row in enumerate(rows)])
    distinct = list(first.values())
    return sparse.csr_array(matrix[distinct]), np.bincount(leaders, weights)[distinct]


def repair(matrix: Any, kind: Kind, weights: Any, time_limit: float) -> Outcome:
    deadline, outcome, random = perf_counter() + time_limit, Outcome(), np.random.default_rng(0)
    if kind == "rows":
        matrix, weights = merged(matrix, weights)
    count, solver = len(weights), highspy.Highs()
    for name, value in {"output_flag": False, "threads": 1, "mip_rel_gap": 0.0}.items():
        solver.setOptionValue(name, value)
    items = np.arange(count)
    solver.addVars(count, np.zeros(count), np.ones(count))
    solver.changeColsCost(count, items, weights)
    solver.changeColsIntegrality(count, items, [highspy.HighsVarType.kInteger] * count)

    kept = items
    while witnesses(matrix, kind, kept):
        for _ in range(SWEEPS):
            left = kept
            while found := witnesses(matrix, kind, left):
                for witness in found:
                    solver.addRow(
                        1, highspy.kHighsInf, len(witness), witness, np.ones(len(witness))
                    )
                left = np.setdiff1d(left, [random.choice(it) for it in found])
        start = perf_counter()
        if start >= deadline:
            return outcome
        solver.setOptionValue("time_limit", deadline - start)
        solver.run()
        outcome.solver_seconds += perf_counter() - start
        outcome.lower_bound = max(outcome.lower_bound, solver.getInfo().mip_dual_bound)
        if solver.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            return outcome
        kept = items[np.array(solver.getSolution().col_value) < 0.5]
    outcome.optimal = True
    return outcome
