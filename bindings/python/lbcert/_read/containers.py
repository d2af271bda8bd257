"""Matrices, graphs and weights held in Python's own containers, or by NetworkX."""

from array import array
from collections.abc import Collection, ItemsView, Iterable, Mapping, Sequence, Set
from itertools import accumulate, chain, pairwise, repeat
from numbers import Number
from typing import Any

from .._compressed import Graph, Matrix, require_entries
from .._display import WrongTypeError, brief, wrong_type
from .._labels import (
    TEXT,
    Label,
    Labels,
    Names,
    elements,
    is_instance,
    is_missing,
    is_unordered,
)

_ORDINARY = (list, tuple, set, frozenset, range)
_flat = chain.from_iterable


def is_number(value: object) -> bool:
    return isinstance(value, Number) or is_instance(value, "numpy", "bool_")


def matrix(data: Any, names: Names | None) -> Matrix:
    if isinstance(data, ItemsView):
        raise WrongTypeError("expected the dict of rows itself, not its items")
    rows, lists = _keyed("row", data)
    lists = _members_of_each(rows, lists)
    refuse_table(lists)
    columns = _labels("column", names, _flat(lists))
    return _compress(rows, columns, lists)


def graph(data: Any, names: Names | None) -> Graph:
    if is_instance(data, "networkx.classes.reportviews", "NodeView"):
        raise WrongTypeError("expected a graph or its edges, not its nodes")
    if is_instance(data, "pandas", "Series"):
        raise WrongTypeError("pass series.tolist() for edges, or series.to_dict() for neighbours")
    # The edge view of a NetworkX graph is both a mapping and a set.
    if isinstance(data, Mapping) and not isinstance(data, Set):
        keys, lists = _keyed("vertex", data)
        lists = _members_of_each(keys, lists)
        refuse_table(lists)
        vertices = _labels("vertex", names, chain(keys.names, _flat(lists)))
        ends = array("I")
        for vertex, neighbors in zip(vertices.numbers(keys.names), lists, strict=True):
            ends.extend(_flat(zip(repeat(vertex), sorted(vertices.numbers(neighbors)))))
        return Graph.from_edges(vertices, ends)

    mentions = list(_flat(map(_edge, data)))
    vertices = _labels("vertex", names, mentions)
    ends = vertices.numbers(mentions)
    if is_unordered(data):
        ends = array("I", _flat(sorted(map(sorted, zip(ends[::2], ends[1::2], strict=True)))))
    return Graph.from_edges(vertices, ends)


def network(data: Any) -> Graph:
    if data.is_directed():
        raise ValueError("the graph is directed; to ignore directions, pass graph.to_undirected()")
    neighbors = dict(data.adjacency())
    vertices = Labels.listed("vertex", list(neighbors))
    return Graph(_compress(vertices, vertices, list(neighbors.values())))


def weights(data: Any, items: Labels) -> "array[float]":
    """One for each row, column or vertex."""
    noun = items.noun
    if _is_keyed(data):
        keys, values = _keyed(noun, data)
        by_number = dict(zip(items.numbers(keys.names), values, strict=True))
        for item in range(len(items)):
            if item not in by_number:
                raise ValueError(f"{items.describe(item)} has no weight")
        values = [by_number[item] for item in range(len(items))]
    elif isinstance(data, Iterable) and not isinstance(data, (*TEXT, Set)):
        if not items.has_given_order:
            raise wrong_type(data, f"the {noun} labels have no order, so the weights need a dict")
        values = elements(data)
        if len(values) != len(items):
            counts = f"{len(items):,} weights, one per {noun}, not {len(values):,}"
            raise ValueError(f"expected {counts}")
    else:
        raise wrong_type(data, f"expected a list of weights, or a dict from {noun} to weight")
    doubles = array("d")
    try:
        doubles.extend(values)
    except (TypeError, OverflowError):
        item = len(doubles)
        raise wrong_type(values[item], f"{items.describe(item)} must weigh a real number") from None
    return doubles


def members(row: Any) -> Collection[Label]:
    """The labels in a row, or among the neighbours of a vertex."""
    if type(row) in _ORDINARY:
        ordinary: Collection[Label] = row
        return ordinary
    if isinstance(row, TEXT):
        raise WrongTypeError(
            f"the string {brief(row)} could be one label or several;"
            " write {text}, set(text) or text.split()"
        )
    if not isinstance(row, Iterable) or getattr(row, "ndim", 1) != 1:
        raise wrong_type(row, "expected a set or list of labels")
    if isinstance(row, Mapping):
        for label, value in row.items():
            if not isinstance(value, Mapping) and not _is_one(value):
                raise ValueError(
                    f"{brief(label)} maps to {brief(value)}, so it is unclear whether it belongs;"
                    " pass a set of the labels that do"
                )
        return row.keys()
    return row if isinstance(row, Set) else elements(row)


def refuse_table(lists: Sequence[Collection[Label]]) -> None:
    """Raises if the lists look like the lines of a table, which would be misread as labels."""
    if any(isinstance(row, Set) for row in lists):
        return
    if _is_table_of_bits(lists) or _is_table_of_counts(lists):
        raise ValueError(
            "the lists could hold labels or be the lines of a table; for labels use sets,"
            " and for a table pass a NumPy array or a data frame"
        )


def _is_table_of_bits(lists: Sequence[Collection[Label]]) -> bool:
    for value in _decided(_flat(lists)):
        if not (is_number(value) or isinstance(value, str)) or value not in (0, 1, "0", "1"):
            return False
    rows = [list(_decided(row)) for row in lists]
    has_repeat = any(len(set(row)) < len(row) for row in rows)
    is_label = (isinstance(v, str) or _is_integer(v) for v in _flat(rows))
    return has_repeat or not all(is_label)


def _decided(cells: Iterable[Label]) -> Iterable[Label]:
    return (it for it in cells if it is not None and not is_missing(it))


def _is_table_of_counts(lists: Sequence[Collection[Label]]) -> bool:
    if len(lists) < 2 or any(len(a) != len(b) for a, b in pairwise(lists)):
        return False
    try:
        has_zeros = any(list(row).count(0) > 1 for row in lists)
    except (TypeError, ValueError):  # pandas's NA or an array, which are refused as labels
        return False
    return has_zeros and all(map(is_number, _flat(lists)))


def _is_integer(value: object) -> bool:
    return hasattr(value, "__index__") and not isinstance(value, bool)


def _is_one(value: object) -> bool:
    return is_number(value) and not is_missing(value) and bool(value)


def _is_keyed(data: object) -> bool:
    return isinstance(data, Mapping) or is_instance(data, "pandas", "Series")


def _keyed(noun: str, data: Any) -> tuple[Labels, list[Any]]:
    """The values in `data`, and what names them: their keys, their places, or else themselves."""
    if _is_keyed(data):
        items = list(data.items())
        return Labels.listed(noun, [key for key, _ in items]), [value for _, value in items]
    if is_unordered(data):
        labels = Labels.listed(noun, data)
        return labels, list(labels.names)
    # A generator may hand out one object again and again, or groups that expire.
    values = list(data) if isinstance(data, Collection) else [_held(value) for value in data]
    return Labels.counted(noun, len(values)), values


def _held(row: Any) -> Any:
    if isinstance(row, TEXT) or not isinstance(row, Iterable):
        return row
    if isinstance(row, Mapping):
        return dict(row)
    return frozenset(row) if isinstance(row, Set) else elements(row)


def _members_of_each(keys: Labels, rows: list[Any]) -> list[Collection[Label]]:
    lists = []
    for number, row in enumerate(rows):
        try:
            lists.append(members(row))
        except ValueError as error:
            error.args = (f"{keys.describe(number)}: {error}",)
            raise
    return lists


def _edge(edge: Any) -> Collection[Label]:
    if type(edge) in _ORDINARY:
        ends = edge
    elif isinstance(edge, (*TEXT, Mapping)) or not isinstance(edge, Iterable):
        raise wrong_type(edge, "an edge must be a pair of vertices")
    else:
        ends = elements(edge)
    if len(ends) != 2:
        raise ValueError(
            f"an edge must be a pair of vertices, not {brief(edge)}; leave out weights and keys,"
            " pass lists of neighbours as a dict, and an adjacency matrix as a NumPy array"
        )
    pair: Collection[Label] = ends
    return pair


def _labels(noun: str, names: Names | None, mentions: Iterable[Label]) -> Labels:
    return Labels.found(noun, mentions) if names is None else Labels.listed(noun, names)


def _compress(rows: Labels, columns: Labels, lists: Sequence[Collection[Label]]) -> Matrix:
    require_entries(sum(map(len, lists)))
    starts = array("I", accumulate(map(len, lists), initial=0))
    entries = columns.numbers(_flat(lists))
    # Two transpositions sort each row, so that the answer does not depend on how sets are hashed.
    return Matrix.over(rows, columns, starts, entries).transposed().transposed()
