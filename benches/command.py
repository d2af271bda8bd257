"""Measures the whole command against the library call and `wc -w`, and against nauty's generator.

    cargo build --release && make
    python3 benches/command.py target/release/lbcert

The library call is timed through the shared library that `make` builds. Each time is the least of
several runs, taken in turn. The exit status is 1 if a target is missed.
"""

import argparse
import ctypes
import math
import mmap
import os
import random
import shutil
import subprocess
import sys
import tempfile
import time
from array import array
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from itertools import accumulate, chain
from multiprocessing import get_context
from pathlib import Path

MOST_TIME = 3.0  # times the library call plus `wc -w`
MOST_MEMORY = 2.0  # times the input arrays, the labels and the workspace
MIB = 1 << 20

Rows = list[list[int]]
Writer = Callable[["Problem"], Iterator[str]]


@dataclass
class Problem:
    """A matrix with a consecutive order, or the adjacency lists of an interval graph."""

    command: str
    columns: int
    rows: Rows

    def ones(self) -> Iterator[tuple[int, int]]:
        return ((i, j) for i, row in enumerate(self.rows) for j in row)

    def edges(self) -> Iterator[tuple[int, int]]:
        return ((i, j) for i, j in self.ones() if i < j)

    def entries(self) -> int:
        return sum(map(len, self.rows))


def matrix(entries: int, columns: int, lengths: range) -> Problem:
    order = random.sample(range(columns), columns)
    rows = []
    while entries > 0:
        length = random.choice(lengths)
        start = random.randrange(columns - length + 1)
        rows.append(order[start : start + length])
        entries -= length
    return Problem("c1p", columns, rows)


def graph(entries: int) -> Problem:
    vertices = entries // 10
    names = random.sample(range(vertices), vertices)
    rows: Rows = [[] for _ in names]
    for place, vertex in enumerate(names):
        for neighbor in names[place + 1 : place + 1 + random.randint(1, 9)]:
            rows[vertex].append(neighbor)
            rows[neighbor].append(vertex)
    return Problem("interval", vertices, rows)


def sets(problem: Problem) -> Iterator[str]:
    for i, row in enumerate(problem.rows):
        yield f"r{i}: " + " ".join([f"Gene{j}" for j in row])


def acs(problem: Problem) -> Iterator[str]:
    for i, row in enumerate(problem.rows):
        yield f"{i}|0.5;A,B:" + " ".join(map(str, row))


def pairs(problem: Problem) -> Iterator[str]:
    return chain(["row,column"], (f"r{i},Gene{j}" for i, j in problem.ones()))


def mtx(problem: Problem) -> Iterator[str]:
    yield "%%MatrixMarket matrix coordinate pattern general"
    yield f"{len(problem.rows)} {problem.columns} {problem.entries()}"
    yield from (f"{i + 1} {j + 1}" for i, j in problem.ones())


def table(problem: Problem) -> Iterator[str]:
    yield "".join(f",Gene{j}" for j in range(problem.columns))
    for i, row in enumerate(problem.rows):
        cells = ["0"] * problem.columns
        for j in row:
            cells[j] = "1"
        yield f"r{i}," + ",".join(cells)


def baskets(problem: Problem) -> Iterator[str]:
    return (",".join([f"Gene {j}" for j in row]) for row in problem.rows)


def gmt(problem: Problem) -> Iterator[str]:
    for i, row in enumerate(problem.rows):
        yield f"r{i}\tna\t" + "\t".join([f"Gene{j}" for j in row])


def hmetis(problem: Problem) -> Iterator[str]:
    yield f"{len(problem.rows)} {problem.columns}"
    yield from (" ".join([str(j + 1) for j in row]) for row in problem.rows)


def preflib(problem: Problem) -> Iterator[str]:
    yield f"# NUMBER ALTERNATIVES: {problem.columns}"
    yield from ("1: {" + ",".join([str(j + 1) for j in row]) + "}" for row in problem.rows)


def plain(problem: Problem) -> Iterator[str]:
    for row in problem.rows:
        cells = bytearray(b"0" * problem.columns)
        for j in row:
            cells[j] = ord("1")
        yield cells.decode()


def edges(problem: Problem) -> Iterator[str]:
    return (f"v{i} v{j}" for i, j in problem.edges())


def dimacs(problem: Problem) -> Iterator[str]:
    yield f"p edge {problem.columns} {problem.entries() // 2}"
    yield from (f"e {i + 1} {j + 1}" for i, j in problem.edges())


def metis(problem: Problem) -> Iterator[str]:
    yield f"{problem.columns} {problem.entries() // 2}"
    yield from (" ".join([str(j + 1) for j in row]) for row in problem.rows)


def pace(problem: Problem) -> Iterator[str]:
    yield f"p tw {problem.columns} {problem.entries() // 2}"
    yield from (f"{i + 1} {j + 1}" for i, j in problem.edges())


def adjlist(problem: Problem) -> Iterator[str]:
    for i, row in enumerate(problem.rows):
        yield " ".join([f"v{j}" for j in [i, *row] if j >= i])


def pajek(problem: Problem) -> Iterator[str]:
    yield f"*Vertices {problem.columns}"
    yield from (f'{i + 1} "v{i}"' for i in range(problem.columns))
    yield "*Edges"
    yield from (f"{i + 1} {j + 1}" for i, j in problem.edges())


def gml(problem: Problem) -> Iterator[str]:
    """As NetworkX writes it."""
    yield "graph ["
    yield from (f'  node [\n    id {i}\n    label "v{i}"\n  ]' for i in range(problem.columns))
    yield from (f"  edge [\n    source {i}\n    target {j}\n  ]" for i, j in problem.edges())
    yield "]"


def graphml(problem: Problem) -> Iterator[str]:
    """As NetworkX writes it."""
    yield '<graphml>\n  <graph edgedefault="undirected">'
    yield from (f'    <node id="v{i}" />' for i in range(problem.columns))
    yield from (f'    <edge source="v{i}" target="v{j}" />' for i, j in problem.edges())
    yield "  </graph>\n</graphml>"


def label_bytes(write: Writer, problem: Problem) -> int:
    """The labels' text and a 32-bit offset for each. Formats that number things have none."""
    prefixes: dict[Writer, tuple[str | None, str]] = {acs: ("", ""), baskets: ("", "Gene ")}
    prefixes |= dict.fromkeys([edges, adjlist, pajek, gml, graphml], (None, "v"))
    row_name, column_name = prefixes.get(write, ("r", "Gene"))
    if write in (mtx, hmetis, preflib, plain, dimacs, pace, metis):
        return 0
    axes = [(row_name, len(problem.rows)), (column_name, problem.columns)]
    return sum(len(f"{name}{i}") + 4 for name, n in axes if name is not None for i in range(n))


class LibraryCall:
    """`lbcert_c1p` or `lbcert_interval` on a problem's arrays, in a fresh workspace each time."""

    def __init__(self, library: ctypes.CDLL, problem: Problem) -> None:
        self.starts = array("I", accumulate(map(len, problem.rows), initial=0))
        self.entries = array("I", chain.from_iterable(problem.rows))
        sizes = [len(problem.rows), problem.columns][: 2 if problem.command == "c1p" else 1]

        class Input(ctypes.Structure):
            _fields_ = (("sizes", ctypes.c_uint32 * len(sizes)), ("arrays", ctypes.c_void_p * 2))

        addresses = (self.starts.buffer_info()[0], self.entries.buffer_info()[0])
        self.input = Input(tuple(sizes), addresses)
        self.solve = library[f"lbcert_{problem.command}"]
        bound = library[f"lbcert_{problem.command}_workspace"]
        bound.restype = ctypes.c_size_t
        self.workspace: int = bound(*sizes, ctypes.c_size_t(len(self.entries)))

    def memory(self) -> int:
        return 4 * (len(self.starts) + len(self.entries)) + self.workspace

    def seconds(self) -> float:
        pages = mmap.mmap(-1, self.workspace, flags=mmap.MAP_PRIVATE)
        buffer, size = ctypes.c_char.from_buffer(pages), ctypes.c_size_t(self.workspace)
        result = (ctypes.c_uint64 * 16)()
        start = time.perf_counter()
        status = self.solve(ctypes.byref(self.input), ctypes.byref(buffer), size, result)
        seconds = time.perf_counter() - start
        if status != 0 or ctypes.c_uint32.from_buffer(result).value != 1:
            sys.exit("the library did not answer yes")
        return seconds


def measure(command: list[str], expected_status: int = 0) -> tuple[float, int]:
    """The seconds and peak bytes of a command whose output is thrown away."""
    start = time.perf_counter()
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode != expected_status:
        sys.exit(f"{command} ended with status {child.returncode}")
    return time.perf_counter() - start, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def large_files(binary: str, library: ctypes.CDLL, entries: int, runs: int, folder: Path) -> bool:
    side, tenth = math.isqrt(2 * entries), entries // 10
    sparse = {"a.sets": sets, "a.acs": acs, "pairs.csv": pairs, "a.mtx": mtx}
    sparse |= {"baskets.txt": baskets, "a.gmt": gmt, "a.hgr": hmetis, "a.cat": preflib}
    square = {"square.csv": table, "square.txt": plain}
    graphs = {"a.edges": edges, "a.col": dimacs, "a.gr": pace, "a.graph": metis}
    graphs |= {"a.adjlist": adjlist, "a.net": pajek, "a.gml": gml, "a.graphml": graphml}
    wide = {"wide.csv": table, "wide.sets": sets}
    groups: list[tuple[Callable[[], Problem], Mapping[str, Writer]]] = [
        (lambda: matrix(entries, tenth, range(2, 17)), sparse),
        (lambda: matrix(entries, side, range(2, side)), square),
        (lambda: matrix(entries, tenth, range(tenth // 2, tenth)), wide),
        (lambda: graph(entries), graphs),
    ]
    print("| file | MiB | library s | wc -w s | command s | ratio | peak MiB | ratio |")
    print("|---|--:|--:|--:|--:|--:|--:|--:|")
    is_met = True
    # A child's peak memory starts from its parent's, so a small process starts the commands.
    with ProcessPoolExecutor(1, get_context("spawn")) as small:
        small.submit(int).result()
        for make, writers in groups:
            problem = make()
            call = LibraryCall(library, problem)
            for name, write in writers.items():
                path = folder / name
                with path.open("w") as file:
                    file.writelines(line + "\n" for line in write(problem))
                whole = [binary, problem.command, str(path), "--json"]
                # Among a million labels, the first lines may not show that spaces belong to them.
                whole += ["--format", "baskets"] if write is baskets else []
                samples = [
                    (
                        call.seconds(),
                        small.submit(measure, ["wc", "-w", str(path)]).result()[0],
                        *small.submit(measure, whole).result(),
                    )
                    for _ in range(runs)
                ]
                solving, counting, seconds, _ = map(min, zip(*samples, strict=True))
                peak = max(sample[3] for sample in samples)
                time_ratio = seconds / (solving + counting)
                memory_ratio = peak / (call.memory() + label_bytes(write, problem))
                print(
                    f"| {name} | {path.stat().st_size / MIB:.0f} | {solving:.3f} | {counting:.3f} "
                    f"| {seconds:.3f} | {time_ratio:.2f} | {peak / MIB:.0f} | {memory_ratio:.2f} |",
                    flush=True,
                )
                is_met &= time_ratio <= MOST_TIME and memory_ratio <= MOST_MEMORY
                path.unlink()
    return is_met


def stream(binary: str, runs: int, folder: Path) -> bool:
    """The command keeps pace if it reads the graphs as fast as the generator writes them."""
    geng = shutil.which("nauty-geng") or shutil.which("geng") or sys.exit("nauty is not installed")
    path, generate = str(folder / "chordal.g6"), [geng, "-qT", "11"]
    subprocess.run([*generate, path], check=True)
    count = [binary, "interval", path, "--count"]
    answer = subprocess.run(count, capture_output=True, text=True, check=False).stdout
    if not answer.startswith("491347 of 1392387 "):
        sys.exit(f"a wrong count: {answer}")
    pipe = ["sh", "-c", '"$0" -qT 11 | "$1" interval - --count', geng, binary]
    samples = [(measure(generate), measure(count, 1), measure(pipe, 1)) for _ in range(runs)]
    alone, counting, piped = (min(times)[0] for times in zip(*samples, strict=True))
    print(f"\ngeng -T 11: {alone:.2f} s; lbcert on that: {counting:.2f} s; piped: {piped:.2f} s")
    return bool(counting <= alone)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("binary", type=Path, help="a release build of the command")
    parser.add_argument("--library", type=Path, help="the shared library, if it lies elsewhere")
    parser.add_argument("--entries", type=int, default=10_000_000)
    parser.add_argument("--runs", type=int, default=3)
    args = parser.parse_args()
    binary = args.binary.resolve()
    built = binary.parent.parent.glob("capi/c/liblbcert.[s0-9]*")
    library = args.library or next(built, None) or sys.exit("run `make` first, or give --library")
    random.seed(1)
    with tempfile.TemporaryDirectory() as name:
        loaded = ctypes.CDLL(str(library.resolve()))
        is_met = large_files(str(binary), loaded, args.entries, args.runs, Path(name))
        is_met &= stream(str(binary), args.runs, Path(name))
    sys.exit(0 if is_met else "a target was missed")


if __name__ == "__main__":
    main()
