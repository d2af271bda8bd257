"""Files, read as the command reads them."""

import json
import os
import re
import sys
import traceback
import warnings
from array import array
from collections.abc import Iterable
from itertools import pairwise
from numbers import Integral
from pathlib import Path
from typing import Any, BinaryIO, Literal, TypeAlias

from ._abi import CData, Numbers, ffi, lib, own, require_ok
from ._compressed import Drop, Matrix
from ._display import Printable, wrong_type
from ._hosted import Outcome
from ._labels import Labels

File: TypeAlias = str | os.PathLike[str] | BinaryIO
Kind: TypeAlias = Literal["matrix", "transpose", "graph"]
#: The name and the contents of a file.
_Loaded: TypeAlias = tuple[str, bytes]

_HOME = str(Path(__file__).parent) + os.sep
_FLAGS = " (in Python, such a flag is a keyword of lbcert.read, as in format= and header=False)"
MARKS_UNUSED = (
    "only tree, conflicts and a repair of rows take telomere rows, and only without transpose=;"
    " for this call, read the file without telomeres=True"
)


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
    label_columns: int | None = None,
    ignore_column: str | Iterable[str] = (),
    sheet: str | None = None,
    no_limits: bool = False,
    telomeres: bool = False,
    transpose: bool = False,
    weights: File | None = None,
) -> "Data":
    """Reads a matrix or a graph in any of the command's formats, for use in any call.

    `path` and `weights` may also be files that are open for reading bytes. The keywords are the
    command's flags. All but the last three are needed only where a file is misread.

    The file of weights may name rows, columns or vertices. With `telomeres`, the rows that an .acs
    file marks with T are read too, and only `tree`, `conflicts` and `repair` take the result.

    Raises `ValueError` with the line at fault, and warns of what may be a misreading.
    """
    names = {"format": format, "separator": separator, "encoding": encoding, "sheet": sheet}
    for keyword, name in names.items():
        if not isinstance(name, str | None):
            raise wrong_type(name, f"{keyword}= must be a name")
    if skip is not None and not (isinstance(skip, Integral) and 0 <= int(skip) < 2**64):
        raise wrong_type(skip, "skip= must be a number of lines")
    if label_columns is not None and not (
        isinstance(label_columns, Integral) and 0 <= int(label_columns) < 2**32
    ):
        raise wrong_type(label_columns, "label_columns= must be a number of columns")
    is_one = isinstance(ignore_column, str) or not isinstance(ignore_column, Iterable)
    ignored = [ignore_column] if is_one else list(ignore_column)
    if not all(isinstance(it, str) for it in ignored):
        raise wrong_type(ignore_column, "ignore_column= must be a name or a list of names")
    layout = {
        **names,
        "header": None if header is None else bool(header),
        "row_labels": None if row_labels is None else bool(row_labels),
        "skip": None if skip is None else int(skip),
        "label_columns": None if label_columns is None else int(label_columns),
        "ignore_column": ignored,
        "no_limits": bool(no_limits),
    }
    if telomeres:
        layout["telomeres"] = True
    weights_file = None if weights is None else _load(weights, "<weights>")
    return Data(_load(path, "<file>"), layout, bool(transpose), weights_file)


class Data(Printable):
    """A file's matrix or graph, with its labels and weights. It comes from `read`.

    Two labels on a line are a row and a column to a problem about a matrix, and an edge to one
    about a graph. So this keeps the file's bytes, and reads them as each call needs.
    """

    def __init__(
        self, file: _Loaded, layout: dict[str, Any], transpose: bool, weights: _Loaded | None
    ) -> None:
        self._file, self._layout = file, layout
        self._transpose, self._weights = transpose, weights
        #: Each with its warnings, by its kind, its problem, and whether it has the file of weights.
        self._readings: dict[tuple[Kind, str, bool], tuple[Matrix, list[str]]] = {}
        self._warned: set[str] = set()
        #: The first kind of item that the file has, and that the file of weights fits.
        self._weighed: Drop = "rows"
        # Which kind the caller means is not known yet, so only what holds for all is said now.
        first, second = self._try("matrix", "rows"), None
        if "telomeres" in layout and isinstance(first, ValueError):
            # A file with marks can be nothing but a matrix.
            raise first
        if weights and isinstance(first, ValueError):
            if isinstance(by_columns := self._try("matrix", "columns"), list):
                first, self._weighed = by_columns, "columns"
            elif not transpose:
                second = self._try("graph", "vertices")
        elif not transpose and not weights and (isinstance(first, ValueError) or first):
            second = self._try("graph", None)
        if isinstance(first, ValueError):
            self._weighed = "vertices"
        said = [it for it in (first, second) if isinstance(it, list)]
        if not said:
            raise _best_of(first, second)
        self._warn([it for it in said[0] if it in said[-1]])

    @property
    def rows(self) -> list[str]:
        """The labels of the matrix's rows, in the order of the file."""
        return list(self._reading("matrix", is_noisy=True).rows.names)

    @property
    def columns(self) -> list[str]:
        """The labels of its columns."""
        return list(self._reading("matrix", is_noisy=True).columns.names)

    @property
    def weights(self) -> dict[str, float] | None:
        """The weight of each row, column or vertex, if a file gives weights."""
        weighed = self._weighed
        matrix = self._reading("graph" if weighed == "vertices" else "matrix", weighed, True)
        names = matrix.items(weighed).names
        return None if matrix.weights is None else dict(zip(names, matrix.weights, strict=True))

    @property
    def telomeres(self) -> list[str] | None:
        """The labels of the telomere rows, if the file was read with `telomeres=True`."""
        matrix = self._reading("matrix", is_noisy=True)
        return None if matrix.telomeres is None else matrix.telomere_rows()

    @property
    def vertices(self) -> list[str]:
        """The labels of the graph's vertices."""
        return list(self._reading("graph").rows.names)

    def _shown(self) -> Iterable[str]:
        is_matrix = any(kind == "matrix" for kind, *_ in self._readings)
        return ["rows", "columns"] if is_matrix else ["vertices"]

    def _reading(self, kind: Kind, weighed: Drop | None = None, is_noisy: bool = False) -> Matrix:
        """The matrix, its transpose, or the graph's adjacency matrix.

        `weighed` names the items whose weights the caller needs, if any. If it `is_noisy`, there is
        no warning that undecided cells were read as 0.
        """
        matrix, said = self._read(kind, weighed, is_noisy)
        self._warn(said)
        return matrix

    def _try(self, kind: Kind, weighed: Drop | None) -> list[str] | ValueError:
        """The warnings of a reading, or why there is none."""
        try:
            return self._read(kind, weighed, is_noisy=True)[1]
        except ValueError as error:
            return error

    def _warn(self, said: list[str]) -> None:
        """Gives each warning once, at the first line outside this package."""
        for warning in said:
            if warning not in self._warned:
                warnings.warn(_with_advice(warning), stacklevel=_level_of_user())
                self._warned.add(warning)

    def _read(self, kind: Kind, weighed: Drop | None, is_noisy: bool) -> tuple[Matrix, list[str]]:
        has_marks = "telomeres" in self._layout
        if has_marks and (kind != "matrix" or weighed == "columns"):
            raise ValueError(MARKS_UNUSED)
        if kind == "graph":
            problem = "drop-vertices" if weighed else "interval"
        else:
            problem = "drop-columns" if weighed == "columns" else "repair"
        # A call that takes no weights shares the reading of one that does, if that can be had.
        is_shared = kind == "matrix" and self._weighed == "rows"
        has_weights = bool(self._weights and kind != "transpose" and (weighed or is_shared))
        if (key := (kind, problem, has_weights)) not in self._readings:
            self._readings[key] = self._parse(*key)
        matrix, said = self._readings[key]
        if not (is_noisy and said) or kind == "graph" or has_marks:
            return matrix, said
        # `fit` reads the same matrix, but has less to warn of.
        if (noisy := (kind, "fit", has_weights and problem == "repair")) not in self._readings:
            self._readings[noisy] = matrix, self._parse(*noisy)[1]
        return matrix, self._readings[noisy][1]

    def _parse(self, kind: Kind, problem: str, has_weights: bool) -> tuple[Matrix, list[str]]:
        as_graph, files = kind == "graph", [self._file]
        request = {"problem": problem, **self._layout}
        if not as_graph:
            request["transpose"] = self._transpose != (kind == "transpose")
        if has_weights and self._weights:
            files.append(self._weights)
            request["weights"] = self._weights[0]
        held = [
            [ffi.new("char[]", name.encode()), ffi.from_buffer(content), len(content)]
            for name, content in files
        ]
        outcome = Outcome(lib.lbcert_read, request, ffi.new("lbcert_file[]", held), len(held))
        message = outcome.text(lib.LBCERT_ERROR)
        if bad_name := re.fullmatch(r"bad request: (.*) at line 1 column \d+", message):
            raise ValueError(f"format=, separator= or encoding=: {bad_name[1]}")
        if outcome.status == lib.LBCERT_BAD_REQUEST:
            raise _OtherKindError(_with_advice(message))
        require_ok(outcome.status, _with_advice(message))

        data = lib.lbcert_outcome_data(outcome.handle)
        lists = data.matrix
        rows = _labels("vertex" if as_graph else "row", data.row_labels, lists.rows)
        columns = rows if as_graph else _labels("column", data.column_labels, lists.columns)
        given, count = data.weights, lists.rows
        if problem == "drop-columns":
            given, count = lib.lbcert_outcome_column_weights(outcome.handle), lists.columns
        weights = array("d", ffi.unpack(given, count)) if given else None
        origin = json.loads(outcome.text(lib.LBCERT_ANSWER))
        cells = lib.lbcert_outcome_undecided(outcome.handle)
        undecided = Matrix.over(rows, columns, *_arrays(cells)) if cells else None
        marks = lib.lbcert_outcome_telomeres(outcome.handle)
        telomeres = bytes(ffi.buffer(marks, lists.rows)) if marks else None
        more = weights, origin, undecided, None, telomeres
        matrix = Matrix.over(rows, columns, *_arrays(lists), *more)
        return matrix, outcome.text(lib.LBCERT_WARNINGS).splitlines()


def _arrays(lists: CData) -> tuple[Numbers, Numbers]:
    starts = own(lists.starts, lists.rows + 1)
    return starts, own(lists.entries, starts[-1])


def _level_of_user() -> int:
    """The `stacklevel` at which a warning from the calling function leaves this package."""
    frames = enumerate(traceback.walk_stack(sys._getframe(1)), start=1)
    return next((at for at, (it, _) in frames if not it.f_code.co_filename.startswith(_HOME)), 1)


def _best_of(as_matrix: object, as_graph: object) -> ValueError:
    """One error for a file that is neither. That it is of the other kind says nothing then."""
    errors = [it for it in (as_matrix, as_graph) if isinstance(it, ValueError)]
    telling = [it for it in errors if not isinstance(it, _OtherKindError)] or errors
    if str(telling[0]) == str(telling[-1]):
        return telling[0]
    return ValueError(f"as a matrix: {as_matrix}\nas a graph: {as_graph}")


def _load(file: File, nameless: str) -> _Loaded:
    if isinstance(file, str | os.PathLike):
        name, content = os.fspath(file), Path(file).read_bytes()
    elif hasattr(file, "read"):
        name, content = getattr(file, "name", nameless), file.read()
    else:
        raise wrong_type(file, "expected a path or an open file")
    if not isinstance(content, bytes):
        raise wrong_type(content, 'expected bytes, from a file that is opened with "rb"')
    # A file that was opened by its descriptor has that number for a name.
    name = name if isinstance(name, str) else nameless
    return os.fsencode(name).decode(errors="replace"), content


def _with_advice(message: str) -> str:
    return message + _FLAGS if " --" in message else message


def _labels(noun: str, labels: CData, count: int) -> Labels:
    starts = own(labels.starts, count + 1)
    spelled = ffi.unpack(labels.text, starts[-1])
    return Labels(noun, [spelled[start:end].decode() for start, end in pairwise(starts)])
