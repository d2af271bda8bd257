"""Reads what users hold. The type of an input decides how it is read, and never its contents.

No optional package is imported here: whoever holds one of its objects has imported it already.
"""

import sys
from collections.abc import Iterable
from dataclasses import replace
from typing import Any, get_args

from .._compressed import GIVEN, Drop, Graph, Matrix
from .._display import WrongTypeError, brief, wrong_type
from .._files import MARKS_UNUSED, Data
from .._labels import TEXT, Labels, Names, is_instance, is_unordered
from . import containers
from .genomes import PLAIN, Shape

_MATRIX = "expected a list or dict of sets, an array, a sparse matrix or a data frame"
_GRAPH = "expected a list of edges, a dict of neighbours, a NetworkX graph or an adjacency matrix"


def read_matrix(data: Any, columns: Names | None, transpose: bool) -> Matrix:
    """The matrix as the solvers see it, for a problem that takes no weights."""
    return _unmarked(_oriented(data, columns, transpose, None))


def read_genome(data: Any, columns: Names | None, transpose: bool, shape: Shape) -> Matrix:
    """The same for a problem that also takes a topology and telomere marks."""
    return shape.onto(_oriented(data, columns, transpose, None))


def read_noisy(data: Any, columns: Names | None, transpose: bool, weights: Any) -> Matrix:
    """The input of `fit`, in which a missing value is an undecided cell and causes no warning."""
    matrix = _unmarked(_oriented(data, columns, transpose, "rows", is_noisy=True))
    return _weighed(matrix, "rows", weights)


def read_items(
    data: Any,
    drop: Drop,
    weights: Any,
    columns: Names | None,
    transpose: bool,
    vertices: Names | None,
    shape: Shape = PLAIN,
) -> Matrix | Graph:
    """The input of `repair`, with the weights of what it may drop."""
    if not isinstance(drop, str) or drop not in get_args(Drop):
        raise ValueError(f'drop= must be "rows", "columns" or "vertices", not {brief(drop)}')
    require_keywords_of(drop == "vertices", columns, transpose, vertices)
    if drop != "rows" and not shape.is_plain:
        raise ValueError('circular=, rings= and telomeres= apply only with drop="rows"')
    if drop == "vertices":
        return Graph(_weighed(read_graph(data, vertices, drop).adjacency, drop, weights))
    matrix = _oriented(data, columns, transpose, drop)
    return _weighed(shape.onto(matrix) if drop == "rows" else _unmarked(matrix), drop, weights)


def require_keywords_of(
    is_graph: bool, columns: Names | None, transpose: bool, vertices: Names | None
) -> None:
    if is_graph and (columns is not None or transpose):
        raise WrongTypeError("columns= and transpose= do not apply to a graph")
    if not is_graph and vertices is not None:
        raise WrongTypeError("vertices= does not apply to a matrix")


def _oriented(
    data: Any, columns: Names | None, transpose: bool, weighed: Drop | None, is_noisy: bool = False
) -> Matrix:
    """The matrix, transposed if asked. From a file it has the weights of the `weighed` items."""
    if isinstance(data, Data):
        _require_unnamed(columns, "columns", "a file")
        return data._reading("transpose" if transpose else "matrix", weighed, is_noisy)
    matrix, is_transposed = _matrix(data, columns, is_noisy)
    matrix = matrix if is_transposed == bool(transpose) else matrix.transposed()
    return replace(matrix, origin={**matrix.origin, "transpose": bool(transpose)})


def _unmarked(matrix: Matrix) -> Matrix:
    """For a problem that would take telomere rows for ordinary ones."""
    if matrix.telomeres is not None:
        raise ValueError(MARKS_UNUSED)
    return matrix


def _weighed(matrix: Matrix, drop: Drop, weights: Any) -> Matrix:
    if weights is None:
        return matrix
    origin = {**matrix.origin, "weights": GIVEN}
    return replace(matrix, weights=containers.weights(weights, matrix.items(drop)), origin=origin)


def _matrix(data: Any, columns: Names | None, is_noisy: bool) -> tuple[Matrix, bool]:
    """The matrix or else its transpose, whichever is at hand, and whether it is the transpose."""
    if is_instance(data, "networkx", "Graph"):
        raise WrongTypeError(f"{_MATRIX}, not a graph; for its neighbourhoods pass dict(graph.adj)")
    if is_instance(data, "pandas", "DataFrame"):
        from . import arrays

        _require_unnamed(columns, "columns", "a data frame")
        return arrays.frame(data, is_noisy), False
    if _is_array(data):
        from . import arrays

        height, width = arrays.shape(data)
        rows = Labels.counted("row", height)
        return arrays.matrix(data, rows, _positions("column", columns, width), is_noisy)
    _require_collection(data, _MATRIX)
    return containers.matrix(data, columns), False


def read_graph(data: Any, vertices: Names | None, weighed: Drop | None = None) -> Graph:
    if isinstance(data, Data):
        _require_unnamed(vertices, "vertices", "a file")
        return Graph(data._reading("graph", weighed))
    if is_instance(data, "networkx", "Graph"):
        _require_unnamed(vertices, "vertices", "a NetworkX graph")
        return containers.network(data)
    if is_instance(data, "pandas", "DataFrame"):
        from . import arrays

        _require_unnamed(vertices, "vertices", "a data frame")
        return arrays.adjacency_frame(data)
    if _is_array(data):
        from . import arrays

        labels = _positions("vertex", vertices, arrays.adjacency_size(data))
        # C refuses what is not symmetric, so the transpose serves as well.
        return Graph(arrays.matrix(data, labels, labels)[0])
    _require_collection(data, _GRAPH)
    return containers.graph(data, vertices)


def _is_array(data: Any) -> bool:
    if is_instance(data, "numpy", "ndarray"):
        # A one-dimensional array of objects is a list.
        return bool(data.ndim != 1 or data.dtype != object)
    sparse = sys.modules.get("scipy.sparse")
    return bool(sparse and sparse.issparse(data))


def _require_collection(data: Any, expected: str) -> None:
    if isinstance(data, TEXT) or not isinstance(data, Iterable):
        raise wrong_type(data, expected)
    # Looping over another library's table may give its columns, or only their names.
    if len(getattr(data, "shape", ())) > 1:
        raise WrongTypeError(f"{expected}; convert a {type(data).__name__} with numpy.asarray")


def _require_unnamed(names: Names | None, argument: str, source: str) -> None:
    if names is not None:
        raise ValueError(f"leave out {argument}=, since {source} has its own labels")


def _positions(noun: str, names: Names | None, count: int) -> Labels:
    """Labels for the `count` positions along one side of an array."""
    if is_unordered(names):
        raise wrong_type(names, f"the {noun} labels of an array must be in a list")
    labels = Labels.listed(noun, count if names is None else names)
    if len(labels) != count:
        raise ValueError(f"expected {count:,} {noun} labels, not {len(labels):,}")
    return labels
