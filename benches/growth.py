"""Shows that every solver is linear: ten times the input takes at most 12 times the instructions.

    growth.py ONCE [--quick | --memory]

ONCE is the program built from once.cpp. Instructions are counted by callgrind, inside the solver
and its checker separately. With --memory it prints workspace sizes instead.

Two documented worst cases are held to their own bounds: rows that a deeply nested tree rejects, and
the check of many explanations that share one long row. Explaining the dropped rows of noisy data is
also held to ten times the repair.
"""

import argparse
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

LIMIT = 12.0
SHAPE_LIMITS = {"three-nests": LIMIT * 10**0.5}
MOST_REPAIRS_TO_EXPLAIN = 10.0
# Nearly every row is dropped, and each witness holds the one long row. The checker reads that row
# once for each, which is quadratic.
SHARED_LONG_ROW = ("genome_explain", "all-ends")

# The problem, the shape, and its size in the smaller of the two full runs.
CASES = [
    ("c1p", "short-rows", 20_000),
    ("c1p", "sorted", 20_000),
    ("c1p", "long-rows", 10_000),
    ("c1p", "path", 20_000),
    ("c1p", "nested", 1_000_000),
    ("c1p", "hierarchy", 20_000),
    ("c1p", "prefixes", 20_000),
    ("c1p", "near", 20_000),
    ("c1p", "far", 20_000),
    ("c1p", "family-1", 20_000),
    ("c1p", "family-2", 20_000),
    ("c1p", "family-3", 20_000),
    ("c1p", "family-3-long-last", 20_000),
    ("circular", "hub", 20_000),
    ("circular", "family-1", 20_000),
    ("circular", "far", 20_000),
    ("tree", "hierarchy", 20_000),
    ("tree", "nested", 1_000_000),
    ("conflicts", "noisy", 20_000),
    ("repair", "noisy", 20_000),
    ("repair", "three-nests", 2_000),
    ("explain", "noisy", 10_000),
    ("explain", "deep-missing", 1_000),
    ("explain", "deep-stray", 1_000),
    ("explain", "deep-chimeric", 1_000),
    ("explain", "repeated", 1_000),
    ("genome_tree", "circular-hub", 10_000),
    ("genome_tree", "false-hub", 10_000),
    ("genome_tree", "plasmids", 10_000),
    ("genome_tree", "chromosomes", 10_000),
    ("genome_tree", "all-ends", 10_000),
    ("genome_conflicts", "false-hub", 10_000),
    ("genome_conflicts", "false-plasmids", 10_000),
    ("genome_conflicts", "false-ends", 10_000),
    ("genome_conflicts", "all-ends", 10_000),
    ("genome_repair", "false-hub", 10_000),
    ("genome_repair", "false-plasmids", 10_000),
    ("genome_repair", "false-ends", 10_000),
    ("genome_repair", "all-ends", 10_000),
    ("genome_explain", "false-hub", 10_000),
    ("genome_explain", "false-plasmids", 10_000),
    ("genome_explain", "false-ends", 10_000),
    ("genome_explain", "all-ends", 4_000),
    ("interval", "intervals", 20_000),
    ("interval", "dense", 1_000_000),
    ("interval", "star", 20_000),
    ("interval", "hole", 20_000),
    ("interval", "net", 20_000),
    ("interval", "tent", 20_000),
    ("unit_interval", "unit", 20_000),
    ("unit_interval", "star", 20_000),
    ("chordal", "intervals", 20_000),
]

# Uses of the incremental tree, which --memory leaves out. For the nests, the size is the depth.
TREE_CASES = [
    ("add", "short-rows", 20_000),
    ("test", "short-rows", 20_000),
    ("undo", "short-rows", 20_000),
    ("undo", "path", 20_000),
    ("intersect", "short-rows", 20_000),
    ("intersect", "hierarchy", 20_000),
    ("intersect", "nest", 300),
    ("intersect", "two-nests", 200),
    ("circular-add", "arcs", 20_000),
    ("circular-add", "hub", 20_000),
    ("circular-add", "hub-at-0", 20_000),
    ("circular-add", "bare-hub-at-0", 20_000),
    ("circular-test", "hub-at-0", 20_000),
    ("circular-undo", "hub-at-0", 20_000),
    ("circular-intersect", "arcs", 20_000),
]

# At ten times the depth these have a hundred times the ones, which their checker reads. Its growth
# is given for ten times the ones.
QUADRATIC_SHAPES = {"nest", "two-nests"}


class Run(NamedTuple):
    """A verdict, and the instructions of each stage. A first stage repairs, or builds trees."""

    verdict: str
    checker: int
    solver: int
    repair: int = 0


def run(once: str, problem: str, shape: str, size: int) -> Run:
    with tempfile.TemporaryDirectory() as folder:
        options = ["--toggle-collect=lbcert_*", "--dump-before=end_of_stage"]
        options += [f"--callgrind-out-file={folder}/stage"]
        command = ["valgrind", "-q", "--tool=callgrind", *options, once, problem, shape, str(size)]
        verdict = subprocess.check_output(command, text=True).split()[0]
        last_first = [Path(folder, "stage"), *sorted(Path(folder).glob("stage.*"), reverse=True)]
        totals = (re.findall(r"^totals: (\d+)", it.read_text(), re.MULTILINE) for it in last_first)
        return Run(verdict, *(int(total) for (total,) in totals))


def growth(once: str, divisor: int) -> bool:
    def measure(case: tuple[str, str, int]) -> list[Run]:
        problem, shape, size = case
        return [run(once, problem, shape, size // divisor * n) for n in (1, 10)]

    print("| problem | shape | answer | solver | checker | limit | times the repair |")
    print("|---|---|---|--:|--:|--:|--:|")
    failed, cases = [], CASES + TREE_CASES
    with ThreadPoolExecutor(2) as pool:
        for case, (small, large) in zip(cases, pool.map(measure, cases), strict=True):
            problem, shape, _ = case
            solver, checker = large.solver / small.solver, large.checker / small.checker
            checker **= 0.5 if shape in QUADRATIC_SHAPES else 1
            limit = SHAPE_LIMITS.get(shape, LIMIT)
            explains = problem.endswith("explain")
            repairs = max(it.solver / it.repair for it in (small, large)) if explains else 0
            cells = [problem, shape, large.verdict, f"{solver:.2f}", f"{checker:.2f}"]
            cells += [f"{limit:.0f}", f"{repairs:.2f}" if repairs else ""]
            print(f"| {' | '.join(cells)} |", flush=True)
            if (problem, shape) == SHARED_LONG_ROW:
                is_within = checker <= LIMIT**2
            else:
                is_within = checker <= LIMIT and repairs <= MOST_REPAIRS_TO_EXPLAIN
            if solver > limit or not is_within:
                failed.append(f"{problem} on {shape}")
    print(f"\nBeyond a limit: {', '.join(failed) or 'none'}.")
    return not failed


def memory(once: str) -> None:
    print("| problem | shape | rows | columns | entries | bound, MB | high water | paged in |")
    print("|---|---|--:|--:|--:|--:|--:|--:|")
    for problem, shape, size in CASES:
        command = [once, problem, shape, str(5 * size), "0"]
        numbers = [int(word) for word in subprocess.check_output(command, text=True).split()[1:]]
        cells = [f"{count:,}" for count in numbers[:3]] + [f"{n / 1e6:.2f}" for n in numbers[3:]]
        print(f"| {problem} | {shape} | {' | '.join(cells)} |", flush=True)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("once")
    parser.add_argument("--quick", action="store_true", help="inputs a quarter as large")
    parser.add_argument("--memory", action="store_true")
    arguments = parser.parse_args()
    if arguments.memory:
        memory(arguments.once)
        return 0
    return 0 if growth(arguments.once, 4 if arguments.quick else 1) else 1


if __name__ == "__main__":
    sys.exit(main())
