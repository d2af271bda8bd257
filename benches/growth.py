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

# The solvers switch methods at 4,096 pairs, and begin to prefetch between 16,384 and 65,536 columns
# or vertices. A quick run stays below all of those, and a full run above.
BY_COLUMNS = (1_600, 70_000)
BY_PAIRS = (400, 70_000)
# The cost of these depends on where a few rows fall in the shuffle, so it is summed over seeds.
SEEDS = 5
SHUFFLED_SHAPES = {"hub", "hub-at-0"}
SHUFFLED_CASE = ("explain", "noisy")

# The problem, the shape, and the smaller of its two sizes in a quick run and in a full one.
CASES = [
    ("c1p", "short-rows", BY_COLUMNS),
    ("c1p", "sorted", BY_COLUMNS),
    ("c1p", "long-rows", (2_500, 10_000)),
    ("c1p", "path", BY_PAIRS),
    ("c1p", "nested", (250_000, 1_000_000)),
    ("c1p", "hierarchy", BY_COLUMNS),
    ("c1p", "prefixes", BY_PAIRS),
    ("c1p", "near", BY_COLUMNS),
    ("c1p", "far", BY_COLUMNS),
    ("c1p", "family-1", BY_PAIRS),
    ("c1p", "family-2", BY_PAIRS),
    ("c1p", "family-3", BY_PAIRS),
    ("c1p", "family-3-long-last", BY_PAIRS),
    ("circular", "hub", BY_PAIRS),
    ("circular", "family-1", BY_PAIRS),
    ("circular", "far", BY_COLUMNS),
    ("tree", "hierarchy", BY_COLUMNS),
    ("tree", "nested", (250_000, 1_000_000)),
    ("conflicts", "noisy", BY_COLUMNS),
    ("repair", "noisy", BY_COLUMNS),
    ("repair", "three-nests", (500, 2_000)),
    ("explain", "noisy", (6_500, 70_000)),
    ("explain", "deep-missing", (250, 1_000)),
    ("explain", "deep-stray", (250, 1_000)),
    ("explain", "deep-chimeric", (250, 1_000)),
    ("explain", "repeated", (250, 1_000)),
    ("genome_tree", "circular-hub", BY_PAIRS),
    ("genome_tree", "false-hub", BY_PAIRS),
    ("genome_tree", "plasmids", BY_PAIRS),
    ("genome_tree", "chromosomes", BY_PAIRS),
    ("genome_tree", "all-ends", BY_PAIRS),
    ("genome_conflicts", "false-hub", BY_PAIRS),
    ("genome_conflicts", "false-plasmids", BY_PAIRS),
    ("genome_conflicts", "false-ends", BY_PAIRS),
    ("genome_conflicts", "all-ends", BY_PAIRS),
    ("genome_repair", "false-hub", BY_PAIRS),
    ("genome_repair", "false-plasmids", BY_PAIRS),
    ("genome_repair", "false-ends", BY_PAIRS),
    ("genome_repair", "all-ends", BY_PAIRS),
    ("genome_explain", "false-hub", BY_PAIRS),
    ("genome_explain", "false-plasmids", BY_PAIRS),
    ("genome_explain", "false-ends", BY_PAIRS),
    ("genome_explain", "all-ends", (1_000, 4_000)),
    ("interval", "intervals", BY_COLUMNS),
    ("interval", "dense", (250_000, 1_000_000)),
    ("interval", "star", BY_COLUMNS),
    ("interval", "hole", BY_COLUMNS),
    ("interval", "net", BY_PAIRS),
    ("interval", "tent", BY_PAIRS),
    ("unit_interval", "unit", BY_COLUMNS),
    ("unit_interval", "star", BY_COLUMNS),
    ("chordal", "intervals", BY_COLUMNS),
]

# Uses of the incremental tree, which --memory leaves out. For the nests, the size is the depth.
TREE_CASES = [
    ("add", "short-rows", BY_COLUMNS),
    ("test", "short-rows", BY_COLUMNS),
    ("undo", "short-rows", BY_COLUMNS),
    ("undo", "path", BY_PAIRS),
    ("intersect", "short-rows", BY_COLUMNS),
    ("intersect", "hierarchy", BY_COLUMNS),
    ("intersect", "nest", (75, 300)),
    ("intersect", "two-nests", (50, 200)),
    ("circular-add", "arcs", BY_COLUMNS),
    ("circular-add", "hub", BY_PAIRS),
    ("circular-add", "hub-at-0", BY_PAIRS),
    ("circular-add", "bare-hub-at-0", BY_PAIRS),
    ("circular-test", "hub-at-0", BY_PAIRS),
    ("circular-undo", "hub-at-0", BY_PAIRS),
    ("circular-intersect", "arcs", BY_COLUMNS),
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


def run(once: str, problem: str, shape: str, size: int, seed: int) -> Run:
    with tempfile.TemporaryDirectory() as folder:
        options = ["--toggle-collect=lbcert_*", "--dump-before=end_of_stage"]
        options += [f"--callgrind-out-file={folder}/stage"]
        arguments = [problem, shape, str(size), "1", str(seed)]
        command = ["valgrind", "-q", "--tool=callgrind", *options, once, *arguments]
        verdict = subprocess.check_output(command, text=True).split()[0]
        last_first = [Path(folder, "stage"), *sorted(Path(folder).glob("stage.*"), reverse=True)]
        totals = (re.findall(r"^totals: (\d+)", it.read_text(), re.MULTILINE) for it in last_first)
        return Run(verdict, *(int(total) for (total,) in totals))


def over_seeds(once: str, problem: str, shape: str, size: int) -> Run:
    seeds = SEEDS if shape in SHUFFLED_SHAPES or (problem, shape) == SHUFFLED_CASE else 1
    runs = [run(once, problem, shape, size, 1 + seed) for seed in range(seeds)]
    verdicts, *stages = zip(*runs, strict=True)
    return Run(verdicts[0], *map(sum, stages))


def growth(once: str, is_quick: bool) -> bool:
    def measure(case: tuple[str, str, tuple[int, int]]) -> list[Run]:
        problem, shape, (quick, full) = case
        return [
            over_seeds(once, problem, shape, (quick if is_quick else full) * n) for n in (1, 10)
        ]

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
    for problem, shape, sizes in CASES:
        size = 100_000 if sizes[1] == BY_COLUMNS[1] else 5 * sizes[1]
        command = [once, problem, shape, str(size), "0"]
        numbers = [int(word) for word in subprocess.check_output(command, text=True).split()[1:]]
        cells = [f"{count:,}" for count in numbers[:3]] + [f"{n / 1e6:.2f}" for n in numbers[3:]]
        print(f"| {problem} | {shape} | {' | '.join(cells)} |", flush=True)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("once")
    parser.add_argument("--quick", action="store_true", help="small inputs")
    parser.add_argument("--memory", action="store_true")
    arguments = parser.parse_args()
    if arguments.memory:
        memory(arguments.once)
        return 0
    return 0 if growth(arguments.once, arguments.quick) else 1


if __name__ == "__main__":
    sys.exit(main())
