"""The questions about a graph."""

from itertools import pairwise
from typing import Any

from ._abi import CData, own
from ._answers import ChordalResult, IntervalResult, UnitIntervalResult
from ._compressed import answer
from ._labels import Label, Labels, Names
from ._read import read_graph
from ._record import deferred
from ._witnesses import read_obstruction


def interval(graph: Any, *, vertices: Names | None = None) -> IntervalResult:
    """Finds intervals that meet exactly where the graph has edges, or a forbidden subgraph.

    `graph` is a list of edges, a dict of neighbours, a NetworkX graph, a symmetric adjacency matrix
    in NumPy, SciPy or pandas, or what `read` returns. Loops and repeated edges are ignored. For
    edges or a dict, `vertices` lists all vertices, isolated ones included. For an array, it names
    them. A number `n` stands for `range(n)`.

    Raises `ValueError` for input that is malformed or could be read in two ways.
    """
    data = read_graph(graph, vertices)
    result, _memory = answer("interval", data)
    if result.holds:
        return IntervalResult(intervals=_intervals(result, data.vertices))._about(data)
    return IntervalResult(obstruction=read_obstruction(result.obstruction, data.vertices))._about(
        data
    )


def unit_interval(graph: Any, *, vertices: Names | None = None) -> UnitIntervalResult:
    """Like `interval`, but all intervals are equally long."""
    data = read_graph(graph, vertices)
    result, _memory = answer("unit_interval", data)
    if result.holds:
        return UnitIntervalResult(intervals=_intervals(result, data.vertices))._about(data)
    return UnitIntervalResult(
        obstruction=read_obstruction(result.obstruction, data.vertices)
    )._about(data)


def chordal(graph: Any, *, vertices: Names | None = None) -> ChordalResult:
    """Finds an elimination order and the maximal cliques, or a hole. Takes what `interval` does."""
    data = read_graph(graph, vertices)
    result, _memory = answer("chordal", data)
    labels = data.vertices.for_answer()
    if not result.holds:
        return ChordalResult(obstruction=read_obstruction(result.obstruction, labels))._about(data)
    elimination = own(result.elimination, len(labels))
    starts = own(result.cliques.starts, result.cliques.rows + 1)
    members = own(result.cliques.entries, starts[-1])
    return ChordalResult(
        elimination=deferred(lambda: labels.of(elimination)),
        cliques=deferred(lambda: [labels.of(members[a:b]) for a, b in pairwise(starts)]),
    )._about(data)


def _intervals(result: CData, vertices: Labels) -> dict[Label, tuple[int, int]]:
    names = vertices.names
    left, right = own(result.left, len(names)), own(result.right, len(names))
    return deferred(lambda: dict(zip(names, zip(left, right, strict=True), strict=True)))
