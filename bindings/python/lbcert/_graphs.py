"""The questions about a graph."""

from collections.abc import Callable
from itertools import pairwise
from typing import Any

from ._abi import CData, own
from ._answers import ChordalResult, IntervalResult, UnitIntervalResult
from ._compressed import Graph, answer
from ._items import GraphClass, Items
from ._labels import Label, Labels, Names
from ._read import read_graph
from ._record import deferred
from ._smallest import require_options, smallest_witness
from ._witnesses import read_obstruction

_PROBLEMS = {"interval": "interval", "unit": "unit_interval", "chordal": "chordal"}


def interval(
    graph: Any,
    *,
    vertices: Names | None = None,
    smallest: bool = False,
    time_limit: float | None = None,
) -> IntervalResult:
    """Finds intervals that meet exactly where the graph has edges, or a forbidden subgraph.

    `graph` is a list of edges, a dict of neighbours, a NetworkX graph, a symmetric adjacency matrix
    in NumPy, SciPy or pandas, or what `read` returns. Loops and repeated edges are ignored. For
    edges or a dict, `vertices` lists all vertices, isolated ones included. For an array, it names
    them. A number `n` stands for `range(n)`.

    `smallest` searches for the forbidden subgraph with the fewest vertices, for at most
    `time_limit` seconds. The answer's `optimal` says whether it is proven to have the fewest.

    Raises `ValueError` for input that is malformed or could be read in two ways.
    """
    data = read_graph(graph, vertices)
    return IntervalResult(**_fields(data, "interval", smallest, time_limit))._about(data)


def unit_interval(
    graph: Any,
    *,
    vertices: Names | None = None,
    smallest: bool = False,
    time_limit: float | None = None,
) -> UnitIntervalResult:
    """Like `interval`, but all intervals are equally long."""
    data = read_graph(graph, vertices)
    return UnitIntervalResult(**_fields(data, "unit", smallest, time_limit))._about(data)


def chordal(
    graph: Any,
    *,
    vertices: Names | None = None,
    smallest: bool = False,
    time_limit: float | None = None,
) -> ChordalResult:
    """Finds an elimination order and the maximal cliques, or a hole. Takes what `interval` does."""
    data = read_graph(graph, vertices)
    return ChordalResult(**_fields(data, "chordal", smallest, time_limit))._about(data)


def _fields(
    data: Graph, graph_class: GraphClass, smallest: bool, time_limit: float | None
) -> dict[str, Any]:
    require_options(smallest, time_limit)
    result, _memory = answer(_PROBLEMS[graph_class], data)
    labels = data.vertices.for_answer()
    if not result.holds:
        if smallest:
            return smallest_witness(Items(data, graph_class=graph_class), time_limit)
        return {"obstruction": read_obstruction(result.obstruction, labels)}
    if graph_class == "chordal":
        elimination = own(result.elimination, len(labels))
        return {
            "elimination": deferred(lambda: labels.of(elimination)),
            "cliques": deferred(read_cliques(result.cliques, labels)),
        }
    names = labels.names
    ends = own(result.left, len(names)), own(result.right, len(names))
    return {"intervals": deferred(lambda: dict(zip(names, zip(*ends, strict=True), strict=True)))}


def read_cliques(cliques: CData, vertices: Labels) -> Callable[[], list[list[Label]]]:
    """Copies the cliques out of C, and returns what labels them."""
    starts = own(cliques.starts, cliques.rows + 1)
    members = own(cliques.entries, starts[-1])
    return lambda: [vertices.of(members[a:b]) for a, b in pairwise(starts)]
