"""Checking: an answer goes back into numbers, for the checkers of the C library.

A struct does not keep its arrays alive. The fields that initialise it do, so each is held by a name
until the checker returns.
"""

from array import array
from collections.abc import Callable, Collection
from dataclasses import replace
from functools import partial
from itertools import accumulate, chain
from operator import index
from typing import Any, TypeAlias, get_args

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
    TreeResult,
    Tucker,
    UnitIntervalResult,
)
from ._compressed import Graph, Matrix, Topology, call_for
from ._display import WrongTypeError, wrong_type
from ._fit_answers import ROUNDING, FitResult, Share
from ._items import Items
from ._labels import END, Label, Labels, Names, UnknownLabelError
from ._read import read_genome, read_graph, read_items, read_matrix, read_noisy, require_keywords_of
from ._read.genomes import Shape
from ._repair_answers import BranchingProof, GraphRepairResult, RepairResult, witness_of
from ._steps import step_fields
from ._witnesses import obstruction_fields, tucker_fields

WeighedAnswer: TypeAlias = RepairResult | GraphRepairResult | FitResult
MatrixAnswer: TypeAlias = C1pResult | CircularResult | TreeResult | ConflictsResult | OddCycle
GraphAnswer: TypeAlias = IntervalResult | UnitIntervalResult | ChordalResult | Asteroidal
Fields: TypeAlias = dict[str, Any]

_WRONG = "the answer is wrong for this input"


class _MisfitError(ValueError):
    """The answer is wrong for this input, if only in its shape."""


def check(
    data: Any,
    answer: MatrixAnswer | GraphAnswer | WeighedAnswer,
    *,
    columns: Names | None = None,
    transpose: bool = False,
    weights: Any = None,
    vertices: Names | None = None,
    circular: bool = False,
    rings: bool = False,
    telomeres: Any = None,
    strict: bool = False,
) -> bool:
    """Whether `answer`, be it a yes or a no, is proven for the matrix or graph `data`.

    Pass the keyword arguments that the answer was made with. An answer knows its own `topology`, so
    `circular` and `rings` may be left out; if one is given, the answer must be for it.

    The checkers run no solver. They leave unverified that a tree allows every valid order, and that
    a conflict is one whole group. They verify a packing and a branching proof. With `strict`, those
    must also prove the answer's `lower_bound` and `optimal`; `proven_bound` says how much they do.
    """
    if isinstance(answer, WeighedAnswer):
        try:
            proven = proven_bound(
                data,
                answer,
                columns=columns,
                transpose=transpose,
                weights=weights,
                vertices=vertices,
                circular=circular,
                rings=rings,
                telomeres=telomeres,
            )
        except _MisfitError:
            return False
        total = answer.total if isinstance(answer, FitResult) else answer.dropped_weight
        claims = answer.lower_bound or 0, total if answer.optimal else 0
        return not strict or all(claim <= proven for claim in claims)
    if weights is not None:
        raise WrongTypeError("weights= applies only to a repair or a fit")
    if not isinstance(answer, MatrixAnswer | GraphAnswer):
        raise wrong_type(answer, "expected a whole result, an odd cycle or an asteroidal triple")
    is_graph = isinstance(answer, GraphAnswer)
    require_keywords_of(is_graph, columns, transpose, vertices)
    try:
        shape = _shape(answer, circular, rings, telomeres)
    except _MisfitError:
        return False
    source: Matrix | Graph
    if isinstance(answer, TreeResult | ConflictsResult):
        source = read_genome(data, columns, transpose, shape)
    else:
        source = read_graph(data, vertices) if is_graph else read_matrix(data, columns, transpose)
    if strict and _claims_smallest(answer):
        return False
    checker = next(checker for kind, checker in _CHECKERS.items() if isinstance(answer, kind))
    try:
        return checker(answer, source)
    except (UnknownLabelError, _MisfitError):
        return False


def proven_bound(
    data: Any,
    answer: WeighedAnswer,
    *,
    columns: Names | None = None,
    transpose: bool = False,
    weights: Any = None,
    vertices: Names | None = None,
    circular: bool = False,
    rings: bool = False,
    telomeres: Any = None,
) -> float:
    """Checks a repair or a fit as `check` does, and gives the lower bound that its proofs show.

    That is 0 without a proof, and the answer's own weight or total if it is proven the best.
    Raises `ValueError` if the answer is wrong.
    """
    shape = _shape(answer, circular, rings, telomeres)
    if isinstance(answer, FitResult):
        require_keywords_of(False, columns, transpose, vertices)
        checking = partial(_fit, answer, read_noisy(data, columns, transpose, weights))
    elif isinstance(answer, RepairResult | GraphRepairResult):
        source = read_items(data, answer.drop, weights, columns, transpose, vertices, shape)
        items = Items(source, answer.drop, getattr(answer, "graph_class", "interval"))
        checking = partial(_repair, answer, items)
    else:
        raise wrong_type(answer, "expected a repair or a fit")
    try:
        return checking()
    except UnknownLabelError as error:
        raise _MisfitError(f"the answer is wrong for this input: {error}") from None


def _shape(answer: object, circular: bool, rings: bool, telomeres: Any) -> Shape:
    """That of the input, with the answer's topology unless the caller names one."""
    asked = Shape.of(circular, rings, telomeres)
    if isinstance(answer, TreeResult | ConflictsResult | RepairResult):
        _require(answer.topology in get_args(Topology) or answer.topology is None)
        _require(asked.topology in (None, answer.topology))
        return replace(asked, topology=answer.topology)
    if not asked.is_plain:
        raise WrongTypeError(
            "circular=, rings= and telomeres= apply only to a tree, conflicts or a repair of rows"
        )
    return asked


def _claims_smallest(answer: Any) -> bool:
    """Whether it claims what has no proof: that a witness needs over 3 rows, or 4 vertices."""
    if tucker := getattr(answer, "tucker", None):
        least, size = 3, len(tucker.rows)
    elif obstruction := getattr(answer, "obstruction", None):
        least, size = 4, len(obstruction.vertices)
    else:
        return False
    bound = size if getattr(answer, "optimal", None) else 0
    return max(bound, getattr(answer, "lower_bound", None) or 0) > least


def _c1p(answer: C1pResult, matrix: Matrix) -> bool:
    return _accepts("c1p", matrix, _order_or_tucker(answer, matrix))


def _circular(answer: CircularResult, matrix: Matrix) -> bool:
    fields = _order_or_tucker(answer, matrix)
    if not answer:
        fields["pivot"] = matrix.columns.number(answer.pivot)
    return _accepts("circular", matrix, fields)


def _tree(answer: TreeResult, matrix: Matrix) -> bool:
    if answer.tree is None:
        field = "witness" if matrix.is_genome else "tucker"
        return _accepts("tree", matrix, {field: _rows_witness(answer.tucker, matrix)})
    children = answer.tree._renumbered(matrix.columns)
    orders = answer.tree._struct(children)
    _require(matrix.is_genome or not (orders.end_count or orders.circle_count or orders.is_apart))
    tree = orders[0] if matrix.is_genome else orders.flat
    return _accepts("tree", matrix, {"holds": 1, "tree": tree})


def _conflicts(answer: ConflictsResult, matrix: Matrix) -> bool:
    groups = [
        [len(group.rows), _some(group.rows, matrix.rows), _rows_witness(group.tucker, matrix)]
        for group in answer.conflicts
    ]
    c_type = "lbcert_genome_conflict[]" if matrix.is_genome else "lbcert_conflict[]"
    fields = {
        "holds": answer.holds,
        "conflict_count": len(groups),
        "conflicts": ffi.new(c_type, groups),
        "order": _all(answer.order, matrix.columns),
    }
    return _accepts("conflicts", matrix, fields)


def _repair(answer: RepairResult | GraphRepairResult, items: Items) -> float:
    labels, reasons, packing = items.labels, answer.explanations, answer.packing or []
    _require(reasons is None or reasons.keys() == set(answer.dropped))
    proof = answer.branching or BranchingProof([], [])
    witnesses: dict[str, list[Any]] = {
        "explanations": [reasons[item] for item in answer.dropped] if reasons else [],
        "packing": [witness_of(it) for it in packing],
        "witnesses": proof.witnesses,
    }
    members = {name: [_witness(it, items) for it in each] for name, each in witnesses.items()}
    fields = {
        **_rest(answer, items),
        **{name: ffi.new("lbcert_witness[]", each) for name, each in members.items() if each},
        "dropped_count": len(answer.dropped),
        "dropped": _some(answer.dropped, labels),
        "dropped_weight": answer.dropped_weight,
        "share_count": len(packing),
        "shares": ffi.new("double[]", [it.share for it in packing]),
        "witness_count": len(proof.witnesses),
        "step_count": len(proof.steps),
        "steps": ffi.new("lbcert_step[]", [step_fields(step, labels) for step in proof.steps]),
    }
    result, proven = ffi.new("lbcert_drop_result *", fields), ffi.new("double *")
    weights = items.matrix.weights_or_null()
    _require(_is_accepted(lib.lbcert_drop_check(items.struct, weights, result, proven)))
    return float(proven[0])


def _rest(answer: RepairResult | GraphRepairResult, items: Items) -> Fields:
    """The yes for the items that stay."""
    labels = items.matrix.columns
    if isinstance(answer, RepairResult):
        return {"order_count": len(answer.order), "order": _some(answer.order, labels)}
    if answer.graph_class == "chordal":
        order, cliques = answer.elimination or [], _cliques(answer.cliques or [], labels)
        return {"order_count": len(order), "order": _some(order, labels), "cliques": cliques}
    intervals = answer.intervals or {}
    _require(intervals.keys().isdisjoint(answer.dropped))
    return _ends(intervals | dict.fromkeys(answer.dropped, (0, 0)), labels, bits=64)


def _fit(answer: FitResult, matrix: Matrix) -> float:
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
        raise _MisfitError(_WRONG) from None
    fields |= {"total": answer.total, "order": _all(answer.order, columns)}
    result, given = ffi.new("lbcert_fit_result *", fields), answer.given
    size = lib.lbcert_fit_check_workspace(*matrix.noisy_sizes())
    _require(_run(lib.lbcert_fit_check, size, *matrix.noisy(), result))
    _require(answer.lower_bound <= answer.total)
    if given is not None:
        _require(given.cost == answer.cost)
        _fit(given, matrix)
    proven = 0.0 if answer.packing is None else _packing(answer.packing, result.cost, matrix)
    return answer.total if proven >= answer.total * (1 - ROUNDING) else proven


def _packing(packing: list[Share], cost: int, matrix: Matrix) -> float:
    members = [[_tucker(it.tucker, matrix), it.share] for it in packing]
    shares, packed_rows = (
        ffi.new("lbcert_share[]", members),
        sum(len(it.tucker.rows) for it in packing),
    )
    result = ffi.new("lbcert_packing_result *", [0, len(members), shares, packed_rows])
    size = lib.lbcert_fit_packing_check_workspace(*matrix.noisy_sizes(), packed_rows)
    bound = ffi.new("double *")
    arguments = *matrix.noisy(), cost, result, workspace(size), size, bound
    _require(_is_accepted(lib.lbcert_fit_packing_check(*arguments)))
    return float(bound[0])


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
    fields = {
        "holds": 1,
        "elimination": _all(answer.elimination, graph.vertices),
        "cliques": _cliques(answer.cliques, graph.vertices),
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
    return {"holds": 1, **_ends(answer.intervals, graph.vertices, bits)}


def _ends(intervals: dict[Label, tuple[int, int]], vertices: Labels, bits: int) -> Fields:
    left, right = (ffi.new(f"uint{bits}_t[]", len(vertices)) for _ in range(2))
    numbers = _all(intervals, vertices)
    try:
        for vertex, ends in zip(numbers, intervals.values(), strict=True):
            left[vertex], right[vertex] = map(index, ends)
    except (TypeError, OverflowError):
        raise ValueError(f"the ends must be whole numbers from 0 to 2**{bits} - 1") from None
    return {"left": left, "right": right}


def _cliques(cliques: list[list[Label]], vertices: Labels) -> list[Any]:
    starts = borrow(array("I", accumulate(map(len, cliques), initial=0)))
    members = _some(list(chain.from_iterable(cliques)), vertices)
    return [len(cliques), len(vertices), starts, members]


def _tucker(tucker: Tucker | None, matrix: Matrix) -> list[Any]:
    if not isinstance(tucker, Tucker):
        raise wrong_type(tucker, "expected a Tucker")
    rows, columns = matrix.rows.numbers(tucker.rows), matrix.columns.numbers(tucker.columns)
    return tucker_fields(tucker.family, rows, columns)


def _genome_witness(witness: Tucker | None, matrix: Matrix) -> Fields:
    if not isinstance(witness, Tucker):
        raise wrong_type(witness, "expected a GenomeWitness")
    number, pivot = matrix.columns.number, getattr(witness, "pivot", None)
    columns = array("I", (lib.LBCERT_END if it is END else number(it) for it in witness.columns))
    return {
        "tucker": tucker_fields(witness.family, matrix.rows.numbers(witness.rows), columns),
        "pivot": lib.LBCERT_NONE if pivot is None else number(pivot),
    }


def _rows_witness(witness: Tucker | None, matrix: Matrix) -> Fields | list[Any]:
    return (_genome_witness if matrix.is_genome else _tucker)(witness, matrix)


def _obstruction(obstruction: Obstruction | None, graph: Graph) -> Fields:
    if not isinstance(obstruction, Obstruction):
        raise wrong_type(obstruction, "expected an Obstruction")
    vertices = graph.vertices.numbers(obstruction.vertices)
    return {"obstruction": obstruction_fields(obstruction.family, vertices)}


def _witness(witness: Any, items: Items) -> Fields:
    if isinstance(items.data, Graph):
        return _obstruction(witness, items.data)
    if items.data.is_genome:
        return _genome_witness(witness, items.data)
    return {"tucker": _tucker(witness, items.data)}


def _some(listed: Collection[Label], labels: Labels) -> CData:
    return borrow(labels.numbers(listed))


def _all(listed: Collection[Label], labels: Labels) -> CData:
    """An array whose length C takes from the input, and so cannot test."""
    numbers = _some(listed, labels)
    _require(len(numbers) == len(labels))
    return numbers


def _accepts(problem: str, data: Matrix | Graph, fields: Fields) -> bool:
    name, struct = call_for(problem, data)
    size = getattr(lib, f"{name}_check_workspace")(*data.sizes())
    return _run(getattr(lib, f"{name}_check"), size, struct, ffi.new(f"{name}_result *", fields))


def _run(checker: Callable[..., int], size: int, *arguments: CData) -> bool:
    return _is_accepted(checker(*arguments, workspace(size), size))


def _require(condition: bool) -> None:
    if not condition:
        raise _MisfitError(_WRONG)


def _is_accepted(status: int) -> bool:
    if status == lib.LBCERT_BAD_CERTIFICATE:
        return False
    require_ok(status)
    return True
