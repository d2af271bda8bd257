"""Tucker submatrices and obstructions: out of C, back into it, and their second proofs."""

from array import array
from collections.abc import Callable
from typing import Any

from ._abi import CData, Numbers, borrow, ffi, lib, own, solve, text
from ._answers import Asteroidal, GenomeWitness, Obstruction, OddCycle, OddCycleStep, Tucker
from ._compressed import Matrix
from ._display import wrong_type
from ._labels import END, Labels


def _families(name_of: Callable[[int], CData], last: int) -> dict[str, int]:
    return {text(name_of(family)): family for family in range(1, last + 1)}


_TUCKER_FAMILIES = _families(lib.lbcert_tucker_family_name, lib.LBCERT_TUCKER_V)
_TUCKER_FAMILIES["star"] = lib.LBCERT_STAR
_TUCKER_NAMES = {number: name for name, number in _TUCKER_FAMILIES.items()}
_OBSTRUCTION_FAMILIES = _families(lib.lbcert_obstruction_family_name, lib.LBCERT_CLAW)


def read_tucker(tucker: CData, matrix: Matrix) -> Tucker:
    return Tucker(
        _TUCKER_NAMES[tucker.family],
        matrix.rows.of(own(tucker.rows, tucker.row_count)),
        matrix.columns.of(own(tucker.columns, tucker.column_count)),
    )


def read_rows_witness(found: CData, matrix: Matrix) -> Tucker:
    """From a struct that has a `tucker`, and for a genome a `pivot` beside it."""
    tucker = found.tucker
    if not matrix.is_genome or tucker.family == lib.LBCERT_STAR:
        return read_tucker(tucker, matrix)
    names, columns = matrix.columns.names, own(tucker.columns, tucker.column_count)
    return GenomeWitness(
        _TUCKER_NAMES[tucker.family],
        matrix.rows.of(own(tucker.rows, tucker.row_count)),
        [END if column == lib.LBCERT_END else names[column] for column in columns],
        None if found.pivot == lib.LBCERT_NONE else names[found.pivot],
    )


def read_obstruction(obstruction: CData, vertices: Labels) -> Obstruction:
    return Obstruction(
        text(lib.lbcert_obstruction_family_name(obstruction.family)),
        vertices.of(own(obstruction.vertices, obstruction.vertex_count)),
    )


def tucker_fields(family: str, rows: Numbers, columns: Numbers) -> list[Any]:
    """What initialises an `lbcert_tucker`, and keeps its arrays alive."""
    number = _TUCKER_FAMILIES.get(family, lib.LBCERT_NONE)
    return [number, len(rows), len(columns), borrow(rows), borrow(columns)]


def obstruction_fields(family: str, vertices: Numbers) -> list[Any]:
    """What initialises an `lbcert_obstruction`, and keeps its array alive."""
    return [_OBSTRUCTION_FAMILIES.get(family, lib.LBCERT_NONE), len(vertices), borrow(vertices)]


def odd_cycle(tucker: Tucker) -> OddCycle:
    """A second proof that no order exists: a shortest odd cycle of incompatible column pairs."""
    if not isinstance(tucker, Tucker):
        raise wrong_type(tucker, "expected the Tucker submatrix of a no")
    rows, columns = tucker.rows, tucker.columns
    if getattr(tucker, "pivot", None) is not None or any(it is END for it in columns):
        raise ValueError("a witness with a pivot or an end is no submatrix, so it has no odd cycle")
    fields = tucker_fields(tucker.family, _places(rows), _places(columns))
    cycle, _memory = solve(
        lib.lbcert_odd_cycle,
        ffi.new("lbcert_tucker *", fields),
        size=lib.lbcert_odd_cycle_workspace(len(rows)),
        into="lbcert_odd_cycle_result",
    )
    return OddCycle(
        [
            OddCycleStep(
                (columns[step.pair[0]], columns[step.pair[1]]),
                None if step.row == lib.LBCERT_NONE else rows[step.row],
            )
            for step in cycle.steps[0 : cycle.step_count]
        ]
    )


def asteroidal(obstruction: Obstruction) -> Asteroidal | None:
    """A second proof that no intervals exist: an asteroidal triple. None for a hole or a claw."""
    if not isinstance(obstruction, Obstruction):
        raise wrong_type(obstruction, "expected the obstruction of a no")
    vertices = Labels("vertex", obstruction.vertices)
    fields = obstruction_fields(obstruction.family, _places(obstruction.vertices))
    result, _memory = solve(
        lib.lbcert_asteroidal,
        ffi.new("lbcert_obstruction *", fields),
        size=lib.lbcert_asteroidal_workspace(len(vertices)),
        into="lbcert_asteroidal_result",
    )
    if not result.found:
        return None
    paths = map(own, result.paths, result.path_counts)
    return Asteroidal(vertices.of(own(result.triple, 3)), [vertices.of(path) for path in paths])


def _places(labels: list[Any]) -> Numbers:
    """A second proof depends only on the family's pattern, so any distinct numbers serve."""
    return array("I", range(len(labels)))
