"""The stretches of a repair's order that the kept rows hold together."""

from itertools import pairwise

from ._abi import borrow, lib, own, solve
from ._compressed import Matrix
from ._labels import Label


def cut(
    matrix: Matrix, order: list[Label], dropped_rows: list[Label]
) -> tuple[list[list[Label]], list[int]]:
    """The regions, and the indices of those that are rings."""
    columns, rows = matrix.columns.numbers(order), matrix.rows.numbers(dropped_rows)
    found, _memory = solve(
        lib.lbcert_regions,
        *(matrix.genome(), borrow(columns), len(columns), borrow(rows), len(rows)),
        size=lib.lbcert_regions_workspace(*matrix.sizes()),
        into="lbcert_regions_result",
    )
    starts = own(found.regions.starts, found.regions.rows + 1)
    regions = [order[start:end] for start, end in pairwise(starts)]
    return regions, own(found.rings, found.ring_count).tolist()
