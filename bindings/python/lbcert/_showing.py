"""Answers as certificates and pictures, which the library makes."""

import json
from array import array
from itertools import accumulate
from typing import Any

from ._abi import borrow, ffi, lib, require_ok
from ._compressed import Matrix
from ._display import brief
from ._hosted import Outcome
from ._labels import Label, Labels


def spell(label: Label) -> str:
    """The label as text that UTF-8 can hold."""
    return str(label).encode(errors="backslashreplace").decode()


def show(matrix: Matrix, problem: str, fields: dict[str, Any], request: dict[str, bool]) -> str:
    """Has the library check the answer with these fields, and write it, or draw it if asked.

    For a problem about a graph, `matrix` is its adjacency matrix.
    """
    is_graph = matrix.rows.noun == "vertex"
    row_labels = _spelled(matrix.rows)
    column_labels = row_labels if is_graph else _spelled(matrix.columns)
    function, weights = lib.lbcert_show_noisy, matrix.weights_or_null()
    beside = matrix.undecided_or_null()
    if fields.get("problem") == "drop-columns":
        function, weights, beside = lib.lbcert_show_columns, ffi.NULL, weights
    held = [is_graph, matrix.struct()[0], row_labels, column_labels, weights]
    if matrix.is_genome:
        marked = None if matrix.telomeres is None else list(map(spell, matrix.telomere_rows()))
        genome = {"topology": matrix.topology or "linear", "telomeres": marked}
        fields = {**fields, "problem": f"genome-{problem}", **genome}
    certificate = json.dumps({"format": 1, "problem": problem, "input": matrix.origin, **fields})
    data = ffi.new("lbcert_data *", held)
    outcome = Outcome(function, {"json": True, **request}, data, beside, certificate.encode())
    require_ok(outcome.status, outcome.text(lib.LBCERT_ERROR))
    return outcome.text(lib.LBCERT_SVG if "svg" in request else lib.LBCERT_ANSWER)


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
