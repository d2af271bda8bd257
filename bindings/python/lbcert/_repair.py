"""What to drop from a matrix or a graph."""

from typing import Any, Literal, overload

from ._abi import CData, ffi, lib, own, require_sound
from ._compressed import Drop
from ._fit_answers import Share
from ._graphs import read_cliques
from ._hosted import require_seconds, watch
from ._items import GraphClass, Items
from ._labels import Names
from ._read import read_items
from ._read.genomes import Shape
from ._repair_answers import BranchingProof, GraphRepairResult, ObstructionShare, RepairResult
from ._steps import read_step


@overload
def repair(
    matrix: Any,
    *,
    drop: Literal["rows", "columns"] = ...,
    weights: Any = ...,
    explain: bool = ...,
    exact: bool = ...,
    prove: bool = ...,
    time_limit: float | None = ...,
    columns: Names | None = ...,
    transpose: bool = ...,
    circular: bool = ...,
    rings: bool = ...,
    telomeres: Any = ...,
) -> RepairResult: ...


@overload
def repair(
    matrix: Any,
    *,
    drop: Literal["vertices"],
    graph_class: GraphClass = ...,
    weights: Any = ...,
    explain: bool = ...,
    exact: bool = ...,
    prove: bool = ...,
    time_limit: float | None = ...,
    vertices: Names | None = ...,
) -> GraphRepairResult: ...


def repair(
    matrix: Any,
    *,
    drop: Drop = "rows",
    graph_class: GraphClass = "interval",
    weights: Any = None,
    explain: bool = False,
    exact: bool = False,
    prove: bool = False,
    time_limit: float | None = None,
    columns: Names | None = None,
    transpose: bool = False,
    vertices: Names | None = None,
    circular: bool = False,
    rings: bool = False,
    telomeres: Any = None,
) -> RepairResult | GraphRepairResult:
    """Drops rows or columns so that the rest have an order, or vertices so that they have a class.

    For `drop="vertices"` the input is a graph, and `graph_class` is "interval", "unit" or
    "chordal". What `drop` names are the items.

    The quick repair takes rows by falling weight, ties in their own order, and keeps each that
    fits. `exact` searches for the least total weight instead, which can take very long. After
    `time_limit` seconds it returns the best repair so far, and Ctrl-C raises `KeyboardInterrupt`.
    `prove` adds a lower bound that can be checked, and `explain` a reason for each dropped item.

    `weights` is a list in the order of the items, or a dict or series by their labels. Without it
    an item weighs what its file says, or else 1. The other arguments are as for `tree` or
    `interval`. The quick repair takes telomere rows after all others; `exact` weighs them together.
    """
    if time_limit is not None:
        require_seconds(time_limit)
        if not (exact or prove):
            raise ValueError("time_limit= applies only with exact=True or prove=True")
    shape = Shape.of(circular, rings, telomeres)
    data = read_items(matrix, drop, weights, columns, transpose, vertices, shape)
    if drop != "vertices" and graph_class != "interval":
        raise ValueError('graph_class= applies only with drop="vertices"')
    items, watcher = Items(data, drop, graph_class), watch(time_limit)
    asked = {lib.LBCERT_EXACT: exact, lib.LBCERT_EXPLAIN: explain, lib.LBCERT_PROVE: prove}
    flags = sum(flag for flag, is_asked in asked.items() if is_asked)

    found = ffi.gc(ffi.new("lbcert_drop_result *"), lib.lbcert_drop_free)
    item_weights = items.matrix.weights_or_null()
    status = lib.lbcert_drop(items.struct, item_weights, flags, watcher.pointer, ffi.NULL, found)
    watcher.reraise()
    at_fault = items.labels if status == lib.LBCERT_BAD_WEIGHT else data
    require_sound(status, found, at_fault.describe)

    dropped = items.labels.of(own(found.dropped, found.dropped_count))
    fields: dict[str, Any] = {"dropped": dropped, "dropped_weight": found.dropped_weight}
    if explain:
        reasons = _witnesses(found.explanations, len(dropped), items)
        fields["explanations"] = dict(zip(dropped, reasons, strict=True))
    if exact or prove:
        fields |= {"lower_bound": found.lower_bound, "optimal": bool(found.optimal)}
    if prove:
        fields |= _proofs(found, items, ObstructionShare if drop == "vertices" else Share)
    order = items.matrix.columns.of(own(found.order, found.order_count))
    if drop != "vertices":
        return RepairResult(drop=drop, order=order, topology=shape.topology, **fields)._about(data)
    if graph_class == "chordal":
        fields |= {"elimination": order, "cliques": read_cliques(found.cliques, items.labels)()}
    else:
        names, gone = items.labels.names, set(dropped)
        ends = zip(names, own(found.left, len(names)), own(found.right, len(names)), strict=True)
        fields["intervals"] = {name: (a, b) for name, a, b in ends if name not in gone}
    return GraphRepairResult(graph_class=graph_class, **fields)._about(data)


def _witnesses(found: CData, count: int, items: Items) -> list[Any]:
    return [items.witness(found[at]) for at in range(count)]


def _proofs(found: CData, items: Items, share: type[Share | ObstructionShare]) -> dict[str, Any]:
    packed = _witnesses(found.packing, found.share_count, items)
    witnesses = _witnesses(found.witnesses, found.witness_count, items)
    steps = [read_step(found.steps[at], items.labels) for at in range(found.step_count)]
    return {
        "packing": [share(witness, found.shares[at]) for at, witness in enumerate(packed)],
        "branching": BranchingProof(witnesses, steps) if steps else None,
    }
