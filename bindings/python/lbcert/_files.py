"""Files, read as the command reads them."""

import json
import os
import warnings
from array import array
from collections.abc import Iterable
from itertools import pairwise
from pathlib import Path
from typing import Any, BinaryIO, TypeAlias

from ._abi import CData, ffi, lib, own, require_ok
from ._compressed import Matrix
from ._display import Printable, wrong_type
from ._hosted import Outcome
from ._labels import Labels

File: TypeAlias = str | os.PathLike[str] | BinaryIO

_FLAGS = " (in Python, such a flag is a keyword of lbcert.read, as in format= and header=False)"


class _OtherKindError(ValueError):
    """The file holds a graph where a matrix is wanted, or the other way round."""


def read(
    path: File,
    *,
    format: str | None = None,
    header: bool | None = None,
    row_labels: bool | None = None,
    separator: str | None = None,
    encoding: str | None = None,
    skip: int | None = None,
    no_limits: bool = False,
    transpose: bool = False,
    weights: File | None = None,
) -> "Data":
    """Reads a matrix or a graph in any of the command's formats, for use in any call.

    `path` and `weights` may also be files that are open for reading bytes. The keywords are the
    command's flags. All but the last two are needed only where a file is misread.

    Raises `ValueError` with the line at fault, and warns of what may be a misreading.
    """
    request = {
        "format": format,
        "header": header,
        "row_labels": row_labels,
        "separator": separator,
        "encoding": encoding,
        "skip": skip,
        "no_limits": no_limits,
        "transpose": transpose,
    }
    files = [_load(path, "<file>")]
    if weights is not None:
        files.append(_load(weights, "<weights>"))
        request["weights"] = files[1][0]
    return Data(request, files)


class Data(Printable):
    """A file's matrix or graph, with its labels and weights. It comes from `read`.

    Two labels on a line are a row and a column to a problem about a matrix, and an edge to one
    about a graph. So this keeps the file's bytes, and reads them as each call needs.
    """

    def __init__(self, request: dict[str, Any], files: list[tuple[str, bytes]]) -> None:
        self._request, self._files = request, files
        self._readings: dict[bool, Matrix] = {}
        self._warned: set[str] = set()
        try:
            self._reading(as_graph=False)
        except ValueError as not_a_matrix:
            if request["transpose"] or "weights" in request:
                raise
            try:
                self._reading(as_graph=True)
            except ValueError as not_a_graph:
                is_graph = isinstance(not_a_matrix, _OtherKindError)
                raise (not_a_graph if is_graph else not_a_matrix) from None

    @property
    def rows(self) -> list[str]:
        """The labels of the matrix's rows, in the order of the file."""
        return list(self._reading(as_graph=False).rows.names)

    @property
    def columns(self) -> list[str]:
        """The labels of its columns."""
        return list(self._reading(as_graph=False).columns.names)

    @property
    def weights(self) -> dict[str, float] | None:
        """The weight of each row, if the file gives weights."""
        weights = self._reading(as_graph=False).weights
        return None if weights is None else dict(zip(self.rows, weights, strict=True))

    @property
    def vertices(self) -> list[str]:
        """The labels of the graph's vertices."""
        return list(self._reading(as_graph=True).rows.names)

    def _shown(self) -> Iterable[str]:
        return ["rows", "columns"] if False in self._readings else ["vertices"]

    def _reading(self, as_graph: bool) -> Matrix:
        """The matrix, or the graph's adjacency matrix."""
        if as_graph not in self._readings:
            self._readings[as_graph] = self._read(as_graph)
        return self._readings[as_graph]

    def _read(self, as_graph: bool) -> Matrix:
        request = {"problem": "interval" if as_graph else "repair", **self._request}
        held = [
            [ffi.new("char[]", name.encode()), ffi.from_buffer(content), len(content)]
            for name, content in self._files
        ]
        outcome = Outcome(lib.lbcert_read, request, ffi.new("lbcert_file[]", held), len(held))
        message = _with_advice(outcome.text(lib.LBCERT_ERROR))
        if outcome.status == lib.LBCERT_BAD_REQUEST:
            raise _OtherKindError(message)
        require_ok(outcome.status, message)
        for warning in outcome.text(lib.LBCERT_WARNINGS).splitlines():
            if warning not in self._warned:
                warnings.warn(_with_advice(warning), stacklevel=5)
                self._warned.add(warning)

        data = lib.lbcert_outcome_data(outcome.handle)
        lists = data.matrix
        rows = _labels("vertex" if as_graph else "row", data.row_labels, lists.rows)
        columns = rows if as_graph else _labels("column", data.column_labels, lists.columns)
        starts = own(lists.starts, lists.rows + 1)
        weights = array("d", ffi.unpack(data.weights, lists.rows)) if data.weights else None
        origin = json.loads(outcome.text(lib.LBCERT_ANSWER))
        return Matrix.over(rows, columns, starts, own(lists.entries, starts[-1]), weights, origin)


def _load(file: File, nameless: str) -> tuple[str, bytes]:
    """The name and the contents."""
    if isinstance(file, str | os.PathLike):
        name, content = os.fspath(file), Path(file).read_bytes()
    elif hasattr(file, "read"):
        name, content = getattr(file, "name", nameless), file.read()
    else:
        raise wrong_type(file, "expected a path or an open file")
    if not isinstance(content, bytes):
        raise wrong_type(content, 'expected bytes, from a file that is opened with "rb"')
    return os.fsencode(name if isinstance(name, str) else nameless).decode(
        errors="replace"
    ), content


def _with_advice(message: str) -> str:
    return message + _FLAGS if " --" in message else message


def _labels(noun: str, labels: CData, count: int) -> Labels:
    starts = own(labels.starts, count + 1)
    spelled = ffi.unpack(labels.text, starts[-1])
    return Labels(noun, [spelled[start:end].decode() for start, end in pairwise(starts)])
