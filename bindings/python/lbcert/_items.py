"""The rows, columns or vertices that a search drops or counts, and the witnesses against them."""

from typing import Any, Literal, TypeAlias

from ._abi import CData, ffi, lib
from ._answers import Obstruction, Tucker
from ._compressed import Drop, Graph, Matrix
from ._display import brief
from ._witnesses import read_obstruction, read_rows_witness

GraphClass: TypeAlias = Literal["interval", "unit", "chordal"]

_CLASSES = {
    "interval": lib.LBCERT_INTERVAL_VERTICES,
    "unit": lib.LBCERT_UNIT_INTERVAL_VERTICES,
    "chordal": lib.LBCERT_CHORDAL_VERTICES,
}


class Items:
    def __init__(
        self, data: Matrix | Graph, drop: Drop = "rows", graph_class: GraphClass = "interval"
    ) -> None:
        """`drop` concerns a matrix, and `graph_class` a graph."""
        #: Holds the struct that `struct` points to.
        self._fields: dict[str, Any]
        if isinstance(data, Graph):
            if not isinstance(graph_class, str) or graph_class not in _CLASSES:
                expected = '"interval", "unit" or "chordal"'
                raise ValueError(f"graph_class= must be {expected}, not {brief(graph_class)}")
            self._fields = {"kind": _CLASSES[graph_class], "graph": data.struct()}
        elif data.is_genome:
            self._fields = {"kind": lib.LBCERT_GENOME_ROWS, "genome": data.genome()}
        else:
            kind = lib.LBCERT_COLUMNS if drop == "columns" else lib.LBCERT_ROWS
            self._fields = {"kind": kind, "matrix": data.struct()}
        self.data = data
        self.matrix = data.adjacency if isinstance(data, Graph) else data
        self.labels = self.matrix.items(drop)
        self.struct = ffi.new("lbcert_items *", self._fields)

    def witness(self, found: CData) -> Tucker | Obstruction:
        """From an `lbcert_witness`."""
        if found.tucker.family:
            return read_rows_witness(found, self.matrix)
        return read_obstruction(found.obstruction, self.labels)
