"""What the benchmarks of `fit` and `repair` share: noisy matrices, a timer, and tables."""

from collections.abc import Callable
from time import perf_counter
from typing import Any, TypeVar

import numpy as np
from scipy import sparse

#: The chances that a 1 is missing, that it brings a stray one, and that a row is a chimera of two.
Noise = tuple[float, float, float]
T = TypeVar("T")


def timed(call: Callable[[], T]) -> tuple[T, float]:
    start = perf_counter()
    return call(), perf_counter() - start


def ones(rows: Any, columns: Any, shape: tuple[int, int]) -> Any:
    return (sparse.csr_array((np.ones(len(rows)), (rows, columns)), shape=shape) > 0).astype(float)


def planted(columns: int, lengths: tuple[int, int], noise: Noise, seed: int) -> tuple[Any, Any]:
    """Three intervals of a hidden order for each column, spoilt by `noise`; and that order."""
    random = np.random.default_rng(seed)
    missing, stray, chimeric = noise
    hidden, owners = random.permutation(columns), np.arange(3 * columns)
    owners = np.concatenate([owners, owners[random.random(len(owners)) < chimeric]])
    sizes = random.integers(lengths[0], lengths[1] + 1, len(owners))
    offsets = random.integers(0, columns - sizes + 1) - (sizes.cumsum() - sizes)
    rows, members = owners.repeat(sizes), hidden[offsets.repeat(sizes) + np.arange(sizes.sum())]
    kept, spoilt = random.random(len(rows)) >= missing, rows[random.random(len(rows)) < stray]
    rows = np.concatenate([rows[kept], spoilt])
    members = np.concatenate([members[kept], random.integers(0, columns, len(spoilt))])
    return ones(rows, members, (3 * columns, columns)), hidden


def heading(*names: str) -> None:
    print("\n| " + " | ".join(names) + " |\n|---|" + "--:|" * (len(names) - 1))


def report(is_met: bool, *cells: str) -> bool:
    print("| " + " | ".join(cells) + (" |" if is_met else " | MISSED"), flush=True)
    return is_met
