"""A private copy of an input, from which its answer can be written and drawn at any later time."""

import json
from array import array
from dataclasses import dataclass
from itertools import accumulate
from typing import Any

from ._abi import Numbers, borrow, ffi, lib, own, require_ok
from ._compressed import Graph, Matrix
from ._display import brief
from ._hosted import Outcome
from ._labels import Label, Labels


def spell(label: Label) -> str:
    """The label as text that UTF-8 can hold."""
    return str(label).encode(errors="backslashreplace").decode()


@dataclass(frozen=True)
class Snapshot:
    """The fields of a `Matrix` as plain Python data, which can be pickled."""

    rows: Labels
    columns: Labels
    starts: Numbers
    entries: Numbers
    weights: "array[float] | None"
    origin: dict[str, Any]

    @classmethod
    def of(cls, data: Matrix | Graph) -> "Snapshot":
        lists = data.adjacency if isinstance(data, Graph) else data
        starts = own(lists.starts, len(lists.rows) + 1)
        weights = None if lists.weights is None else array("d", ffi.buffer(lists.weights)[:])
        rows, columns = lists.rows.for_answer(), lists.columns.for_answer()
        return cls(rows, columns, starts, own(lists.entries, starts[-1]), weights, lists.origin)

    def matrix(self) -> Matrix:
        starts, entries = borrow(self.starts), borrow(self.entries)
        weights = None if self.weights is None else borrow(self.weights, "double")
        return Matrix(self.rows, self.columns, starts, entries, None, weights, self.origin)

    def weight(self, row: Label) -> float:
        return 1.0 if self.weights is None else self.weights[self.rows.number(row)]

    def show(self, problem: str, fields: dict[str, Any], as_picture: bool) -> str:
        """Has the library check the answer with these fields, and write or draw it."""
        lists, is_graph = self.matrix(), self.rows.noun == "vertex"
        row_labels = _spelled(self.rows)
        column_labels = row_labels if is_graph else _spelled(self.columns)
        held = [is_graph, lists.struct()[0], row_labels, column_labels, lists.weights_or_null()]
        certificate = json.dumps({"format": 1, "problem": problem, "input": self.origin, **fields})
        request, data = {"json": True, "svg": as_picture}, ffi.new("lbcert_data *", held)
        outcome = Outcome(lib.lbcert_show, request, data, certificate.encode())
        require_ok(outcome.status, outcome.text(lib.LBCERT_ERROR))
        return outcome.text(lib.LBCERT_SVG if as_picture else lib.LBCERT_ANSWER)


def _spelled(labels: Labels) -> list[Any]:
    """What initialises an `lbcert_labels`, and keeps its arrays alive."""
    by_text: dict[bytes, Label] = {}
    for label in labels.names:
        text = spell(label).encode()
        if text in by_text:
            twins = f"{brief(by_text[text])} and {brief(label)}"
            raise ValueError(f"the labels {twins} are the same as text; rename one of them")
        by_text[text] = label
    starts = array("I", accumulate(map(len, by_text), initial=0))
    return [borrow(starts), ffi.from_buffer(b"".join(by_text))]
