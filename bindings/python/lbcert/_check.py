"""Checking: an answer goes back into numbers, for the checkers of the C library.

A struct does not keep its arrays alive. The fields that initialise it do, so each is held by a name
until the checker returns.
"""

from array import array
from collections.abc import Callable, Collection
from itertools import accumulate, chain
from operator import index
from typing import Any, TypeAlias

from ._abi import COSTS, CData, borrow, ffi, lib, require_ok, workspace
from ._answers import (
    Asteroidal,
    C1pResult,
    ChordalResult,
    CircularResult,
    ConflictsResult,
    IntervalResult,
    Obstruction,
    OddCycle,
    RepairResult,
    TreeResult,
    Tucker,
    UnitIntervalResult,
)
from ._compressed import Graph, Matrix
from ._display import WrongTypeError, wrong_type
from ._fit_answers import FitResult, Share
from ._labels import Label, Labels, Names, UnknownLabelError
from ._read import read_graph, read_matrix
from ._witnesses import obstruction_fields, tucker_fields

MatrixAnswer: TypeAlias = (
    C1pResult | CircularResult | TreeResult | ConflictsResult | RepairResult | FitResult | OddCycle
)
GraphAnswer: TypeAlias = IntervalResult | UnitIntervalResult | ChordalResult | Asteroidal
Fields: TypeAlias = dict[str, Any]


class _MisfitError(Exception):
    """The answer has the wrong shape for this input."""


def check(
    data: Any,
    answer: MatrixAnswer | GraphAnswer,
    *,
    columns: Names | None = None,
    transpose: bool = False,
    weights: Any = None,
    vertices: Names | None = None,
) -> bool:
    """Whether `answer`, be it a yes or a no, is proven for the matrix or graph `data`.

    Pass the keyword arguments that the answer was made with. The checkers run no solver. They
    leave unverified that a tree allows every valid order, that a conflict is one whole group, and
    the `optimal` and `lower_bound` of a repair or a fit. They do verify a fit's packing.
    """
    if weights is not None and not isinstance(answer, RepairResult | FitResult):
        raise WrongTypeError("weights= applies only to a repair or a fit")
    source: Matrix | Graph
    if isinstance(answer, MatrixAnswer):
        if vertices is not None:
            raise WrongTypeError("vertices= does not apply to a matrix")
        source = read_matrix(data, columns, transpose, weights, isinstance(answer, FitResult))
    elif isinstance(answer, GraphAnswer):
        if columns is not None or transpose:
            raise WrongTypeError("columns= and transpose= do not apply to a graph")
        source = read_graph(data, vertices)
    else:
        raise wrong_type(answer, "expected a whole result, an odd cycle or an asteroidal triple")
    checker = next(checker for kind, checker in _CHECKERS.items() if isinstance(answer, kind))
    try:
        return checker(answer, source)
    except (UnknownLabelError, _MisfitError):
        return False


def _c1p(answer: C1pResult, matrix: Matrix) -> bool:
    return _accepts("c1p", matrix, _order_or_tucker(answer, matrix))


def _circular(answer: CircularResult, matrix: Matrix) -> bool:
    fields = _order_or_tucker(answer, matrix)
    if not answer:
        fields["pivot"] = matrix.columns.number(answer.pivot)
    return _accepts("circular", matrix, fields)


def _tree(answer: TreeResult, matrix: Matrix) -> bool:
    if answer.tree is None:
        return _accepts("tree", matrix, {"tucker": _tucker(answer.tucker, matrix)})
    children = answer.tree._renumbered(matrix.columns)
    flat = answer.tree._struct(children)
    return _accepts("tree", matrix, {"holds": 1, "tree": flat[0]})


def _conflicts(answer: ConflictsResult, matrix: Matrix) -> bool:
    groups = [
        [len(group.rows), _some(group.rows, matrix.rows), _tucker(group.tucker, matrix)]
        for group in answer.conflicts
    ]
    fields = {
        "holds": answer.holds,
        "conflict_count": len(groups),
        "conflicts": ffi.new("lbcert_conflict[]", groups),
        "order": _all(answer.order, matrix.columns),
    }
    return _accepts("conflicts", matrix, fields)


def _repair(answer: RepairResult, matrix: Matrix) -> bool:
    fields = {
        "dropped_count": len(answer.dropped),
        "dropped": _some(answer.dropped, matrix.rows),
        "order": _all(answer.order, matrix.columns),
        "dropped_weight": answer.dropped_weight,
    }
    explanations = ffi.NULL
    if answer.explanations is not None:
        if answer.explanations.keys() != set(answer.dropped):
            return False
        tuckers = [_tucker(answer.explanations[row], matrix) for row in answer.dropped]
        explanations = ffi.new("lbcert_tucker[]", tuckers)
    result = ffi.new("lbcert_repair_result *", fields)
    size = lib.lbcert_repair_check_workspace(*matrix.sizes())
    weights = matrix.weights_or_null()
    return _run(lib.lbcert_repair_check, size, matrix.struct(), weights, result, explanations)


def _fit(answer: FitResult, matrix: Matrix) -> bool:
    rows, columns = matrix.rows, matrix.columns
    cells = sorted(
        [rows.number(row), columns.number(at), to] for row, at, to in answer.changes or ()
    )
    try:
        fields = {
            "cost": COSTS[answer.cost],
            "change_count": len(cells),
            "segment_count": len(answer.segments),
            "changes": ffi.new("lbcert_change[]", cells),
            "segments": borrow(array("I", answer.segments)),
        }
    except (KeyError, OverflowError):
        return False
    fields |= {"total": answer.total, "order": _all(answer.order, columns)}
    result, given = ffi.new("lbcert_fit_result *", fields), answer.given
    size = lib.lbcert_fit_check_workspace(*matrix.noisy_sizes())
    return (
        _run(lib.lbcert_fit_check, size, *matrix.noisy(), result)
        and answer.lower_bound <= answer.total
        and (given is None or (given.cost == answer.cost and _fit(given, matrix)))
        and (answer.packing is None or _packing(answer.packing, result.cost, matrix))
    )


def _packing(packing: list[Share], cost: int, matrix: Matrix) -> bool:
    members = [[_tucker(it.tucker, matrix), it.share] for it in packing]
    shares, packed_rows = (
        ffi.new("lbcert_share[]", members),
        sum(len(it.tucker.rows) for it in packing),
    )
    result = ffi.new("lbcert_packing_result *", [0, len(members), shares, packed_rows])
    size = lib.lbcert_fit_packing_check_workspace(*matrix.noisy_sizes(), packed_rows)
    bound = ffi.new("double *")
    return _run(
        lambda *it: lib.lbcert_fit_packing_check(*it, bound), size, *matrix.noisy(), cost, result
    )


def _odd_cycle(answer: OddCycle, matrix: Matrix) -> bool:
    steps = []
    for at, (pair, row) in enumerate(answer.steps, start=1):
        following, _ = answer.steps[at % len(answer.steps)]
        if len(pair) != 2:
            return False
        # None may also be the label of a row.
        is_flip = row is None and tuple(following) == tuple(reversed(pair))
        number = lib.LBCERT_NONE if is_flip else matrix.rows.number(row)
        steps.append([matrix.columns.numbers(pair).tolist(), number])
    c_steps = ffi.new("lbcert_odd_cycle_step[]", steps)
    result = ffi.new("lbcert_odd_cycle_result *", [len(steps), c_steps])
    size = lib.lbcert_odd_cycle_check_workspace(*matrix.sizes()[:2], len(steps))
    return _run(lib.lbcert_odd_cycle_check, size, matrix.struct(), result)


def _interval(answer: IntervalResult, graph: Graph) -> bool:
    return _accepts("interval", graph, _intervals_or_obstruction(answer, graph, bits=32))


def _unit_interval(answer: UnitIntervalResult, graph: Graph) -> bool:
    return _accepts("unit_interval", graph, _intervals_or_obstruction(answer, graph, bits=64))


def _chordal(answer: ChordalResult, graph: Graph) -> bool:
    if answer.elimination is None or answer.cliques is None:
        return _accepts("chordal", graph, _obstruction(answer.obstruction, graph))
    starts = borrow(array("I", accumulate(map(len, answer.cliques), initial=0)))
    members = _some(list(chain.from_iterable(answer.cliques)), graph.vertices)
    fields = {
        "holds": 1,
        "elimination": _all(answer.elimination, graph.vertices),
        "cliques": [len(starts) - 1, len(graph.vertices), starts, members],
    }
    return _accepts("chordal", graph, fields)


def _asteroidal(answer: Asteroidal, graph: Graph) -> bool:
    if len(answer.triple) != 3 or len(answer.paths) != 3:
        return False
    fields = {
        "found": 1,
        "triple": graph.vertices.numbers(answer.triple).tolist(),
        "path_counts": [len(path) for path in answer.paths],
        "paths": [_some(path, graph.vertices) for path in answer.paths],
    }
    return _accepts("asteroidal", graph, fields)


_CHECKERS: dict[type, Callable[..., bool]] = {
    C1pResult: _c1p,
    CircularResult: _circular,
    TreeResult: _tree,
    ConflictsResult: _conflicts,
    RepairResult: _repair,
    FitResult: _fit,
    OddCycle: _odd_cycle,
    IntervalResult: _interval,
    UnitIntervalResult: _unit_interval,
    ChordalResult: _chordal,
    Asteroidal: _asteroidal,
}


def _order_or_tucker(answer: C1pResult | CircularResult, matrix: Matrix) -> Fields:
    if answer.order is None:
        return {"tucker": _tucker(answer.tucker, matrix)}
    return {"holds": 1, "order": _all(answer.order, matrix.columns)}


def _intervals_or_obstruction(
    answer: IntervalResult | UnitIntervalResult, graph: Graph, bits: int
) -> Fields:
    if answer.intervals is None:
        return _obstruction(answer.obstruction, graph)
    count = len(graph.vertices)
    left, right = ffi.new(f"uint{bits}_t[]", count), ffi.new(f"uint{bits}_t[]", count)
    vertices = _all(answer.intervals, graph.vertices)
    try:
        for vertex, ends in zip(vertices, answer.intervals.values(), strict=True):
            left[vertex], right[vertex] = map(index, ends)
    except (TypeError, OverflowError):
        raise ValueError(f"the ends must be whole numbers from 0 to 2**{bits} - 1") from None
    return {"holds": 1, "left": left, "right": right}


def _tucker(tucker: Tucker | None, matrix: Matrix) -> list[Any]:
    if not isinstance(tucker, Tucker):
        raise wrong_type(tucker, "expected a Tucker")
    rows, columns = matrix.rows.numbers(tucker.rows), matrix.columns.numbers(tucker.columns)
    return tucker_fields(tucker.family, rows, columns)


def _obstruction(obstruction: Obstruction | None, graph: Graph) -> Fields:
    if not isinstance(obstruction, Obstruction):
        raise wrong_type(obstruction, "expected an Obstruction")
    vertices = graph.vertices.numbers(obstruction.vertices)
    return {"obstruction": obstruction_fields(obstruction.family, vertices)}


def _some(listed: Collection[Label], labels: Labels) -> CData:
    return borrow(labels.numbers(listed))


def _all(listed: Collection[Label], labels: Labels) -> CData:
    """An array whose length C takes from the input, and so cannot test."""
    numbers = _some(listed, labels)
    if len(numbers) != len(labels):
        raise _MisfitError
    return numbers


def _accepts(problem: str, data: Matrix | Graph, fields: Fields) -> bool:
    result = ffi.new(f"lbcert_{problem}_result *", fields)
    size = getattr(lib, f"lbcert_{problem}_check_workspace")(*data.sizes())
    return _run(getattr(lib, f"lbcert_{problem}_check"), size, data.struct(), result)


def _run(checker: Callable[..., int], size: int, *arguments: CData) -> bool:
    status = checker(*arguments, workspace(size), size)
    if status == lib.LBCERT_BAD_CERTIFICATE:
        return False
    require_ok(status)
    return True
