"""Shows that every solver is linear: ten times the input takes at most 11 times the instructions.

    growth.py ONCE [--quick | --memory]

ONCE is the program built from once.cpp. Instructions are counted by callgrind, inside the solver
and its checker separately. With --memory it prints workspace sizes instead.
"""

import argparse
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

LIMIT = 11.0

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


def instructions(once: str, problem: str, shape: str, size: int) -> tuple[str, int, int]:
    """The verdict, and the instructions of the solver and of the checker."""
    solver, checker = f"lbcert_{problem}", f"lbcert_{problem}_check"
    with tempfile.TemporaryDirectory() as folder:
        out = Path(folder, "out")
        options = [f"--toggle-collect={solver}", f"--toggle-collect={checker}"]
        options += [f"--dump-after={solver}", f"--callgrind-out-file={out}"]
        command = ["valgrind", "-q", "--tool=callgrind", *options, once, problem, shape, str(size)]
        verdict = subprocess.check_output(command, text=True).split()[0]
        solving, checking = (
            int(re.findall(r"^totals: (\d+)", path.read_text(), re.MULTILINE)[0])
            for path in (out.with_suffix(".1"), out)
        )
    return verdict, solving, checking


def growth(once: str, divisor: int) -> bool:
    def measure(case: tuple[str, str, int]) -> tuple[str, float, float]:
        problem, shape, size = case
        small, large = (instructions(once, problem, shape, size // divisor * n) for n in (1, 10))
        return large[0], large[1] / small[1], large[2] / small[2]

    print("| problem | shape | answer | solver | checker |\n|---|---|---|--:|--:|")
    worst = 0.0
    with ThreadPoolExecutor(2) as pool:
        for (problem, shape, _), (verdict, solver, checker) in zip(
            CASES, pool.map(measure, CASES), strict=True
        ):
            print(f"| {problem} | {shape} | {verdict} | {solver:.2f} | {checker:.2f} |", flush=True)
            worst = max(worst, solver, checker)
    print(f"\nThe worst growth is {worst:.2f}; the limit is {LIMIT:g}.")
    return worst <= LIMIT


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
