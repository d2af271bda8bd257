"""Matrices and graphs as C reads them: compressed sparse rows, with the labels beside them."""

from array import array
from dataclasses import dataclass, field, replace
from itertools import compress
from typing import Any, Literal, TypeAlias

from ._abi import CData, borrow, ffi, lib, own, solve
from ._labels import Label, Labels

Drop: TypeAlias = Literal["rows", "columns", "vertices"]
Topology: TypeAlias = Literal["circular", "rings"]

_TOPOLOGIES = {None: lib.LBCERT_LINEAR, "circular": lib.LBCERT_CIRCULAR, "rings": lib.LBCERT_RINGS}

MAX_ENTRIES = 2**32 - 1
#: Stands for the name of a file, for an input or weights that came from none.
GIVEN = "<given in Python>"


def require_entries(count: int) -> None:
    if count > MAX_ENTRIES:
        raise ValueError(f"{count:,} entries are too many; the limit is {MAX_ENTRIES:,}")


@dataclass(frozen=True)
class Matrix:
    rows: Labels
    columns: Labels
    starts: CData
    entries: CData
    #: The workspace that `starts` and `entries` point into, unless they keep their own buffers.
    memory: CData = None
    #: One for each row, or for each column if those are to be dropped; None for all 1.
    weights: "array[float] | None" = None
    #: Where it came from, as the "input" of a certificate says.
    origin: dict[str, Any] = field(default_factory=lambda: {"file": GIVEN})
    #: The cells that are neither 0 nor 1, if there are any. Only `fit` tells them from zeros.
    undecided: "Matrix | None" = None
    #: None for a line.
    topology: Topology | None = None
    #: If marks were given: for each row, 1 if it is a telomere row and else 0.
    telomeres: bytes | None = None
    #: The NumPy arrays behind `starts` and `entries`, if they may be the caller's. Such a matrix
    #: has no undecided cells.
    borrowed: tuple[Any, Any] | None = None

    @classmethod
    def over(cls, rows: Labels, columns: Labels, starts: Any, entries: Any, *more: Any) -> "Matrix":
        """Takes two buffers of 32-bit numbers. C tests their contents, but not their lengths.

        `more` are the fields from `weights` to `telomeres`.
        """
        starts, entries = borrow(starts), borrow(entries)
        if len(starts) != len(rows) + 1 or starts[len(rows)] > len(entries):
            raise ValueError("the offsets do not fit the number of rows and entries")
        return cls(rows, columns, starts, entries, None, *more)

    @classmethod
    def from_pairs(cls, rows: Labels, columns: Labels, pairs: Any) -> "Matrix":
        """`pairs` is a buffer of 32-bit numbers: a row, its column, the next row, and so on."""
        pairs = borrow(pairs)
        count = len(pairs) // 2
        require_entries(count)
        built, memory = solve(
            lib.lbcert_matrix_from_pairs,
            *(len(rows), len(columns), pairs, count),
            size=lib.lbcert_matrix_workspace(len(rows), count),
            into="lbcert_matrix_result",
        )
        return cls(rows, columns, built.matrix.starts, built.matrix.entries, memory)

    def transposed(self) -> "Matrix":
        built, memory = solve(
            lib.lbcert_matrix_transpose,
            self.struct(),
            size=lib.lbcert_matrix_workspace(*self.sizes()[1:]),
            into="lbcert_matrix_result",
            describe=self.describe,
        )
        arrays = built.matrix.starts, built.matrix.entries, memory
        undecided = self.undecided and self.undecided.transposed()
        return Matrix(self.columns, self.rows, *arrays, undecided=undecided)

    def sizes(self) -> tuple[int, ...]:
        """The arguments of a `_workspace` function."""
        return len(self.rows), len(self.columns), self.starts[len(self.rows)]

    def noisy_sizes(self) -> tuple[int, ...]:
        """The same for `fit`, which counts the undecided cells too."""
        rows, columns, entries = self.sizes()
        return rows, columns, entries + (self.undecided.sizes()[2] if self.undecided else 0)

    def for_answer(self) -> "Matrix":
        """The same, safe from changes to the caller's input, and no larger than it must be."""
        rows, columns = self.rows.for_answer(), self.columns.for_answer()
        if self.borrowed is None:
            undecided = self.undecided and replace(self.undecided, rows=rows, columns=columns)
            return replace(self, rows=rows, columns=columns, undecided=undecided)
        # NumPy copies into huge pages, several times as fast as `own`.
        starts, entries = (numbers.copy() for numbers in self.borrowed)
        return Matrix.over(rows, columns, starts, entries, *self._more())

    def __reduce__(self) -> tuple[Any, ...]:
        starts = own(self.starts, len(self.rows) + 1)
        arrays = starts, own(self.entries, starts[-1])
        return Matrix.over, (self.rows, self.columns, *arrays, *self._more())

    def _more(self) -> tuple[Any, ...]:
        return self.weights, self.origin, self.undecided, self.topology, self.telomeres

    def items(self, drop: Drop) -> Labels:
        """The rows or the columns. Those of an adjacency matrix are both the vertices."""
        return self.columns if drop == "columns" else self.rows

    def weight(self, item: Label, drop: Drop) -> float:
        return 1.0 if self.weights is None else self.weights[self.items(drop).number(item)]

    def weights_or_null(self) -> CData:
        return ffi.NULL if self.weights is None else borrow(self.weights, "double")

    def struct(self) -> CData:
        return ffi.new("lbcert_matrix *", [*self.sizes()[:2], self.starts, self.entries])

    @property
    def is_genome(self) -> bool:
        return self.topology is not None or self.telomeres is not None

    def telomere_rows(self) -> list[Label]:
        return list(compress(self.rows.names, self.telomeres or b""))

    def genome(self) -> CData:
        """An `lbcert_genome`, which a plain matrix can be too."""
        marks = ffi.from_buffer("uint8_t[]", self.telomeres) if self.telomeres else ffi.NULL
        plain = [*self.sizes()[:2], self.starts, self.entries]
        return ffi.new("lbcert_genome *", [plain, _TOPOLOGIES[self.topology], marks])

    def undecided_or_null(self) -> CData:
        return self.undecided.struct() if self.undecided else ffi.NULL

    def noisy(self) -> tuple[CData, ...]:
        """The arguments that each function of `fit` starts with."""
        return self.struct(), self.undecided_or_null(), self.weights_or_null()

    def describe(self, row: int) -> str:
        return self.rows.describe(row) if self.rows else "the input"


@dataclass(frozen=True)
class Graph:
    #: Its rows and its columns are both the vertices.
    adjacency: Matrix

    @classmethod
    def from_edges(cls, vertices: Labels, ends: Any) -> "Graph":
        """`ends` is a buffer of 32-bit numbers, two for each edge."""
        ends = borrow(ends)
        require_entries(len(ends))
        built, memory = solve(
            lib.lbcert_graph_from_edges,
            *(len(vertices), ends, len(ends) // 2),
            size=lib.lbcert_graph_workspace(len(vertices), len(ends) // 2),
            into="lbcert_graph_result",
        )
        return cls(Matrix(vertices, vertices, built.graph.starts, built.graph.neighbors, memory))

    @property
    def vertices(self) -> Labels:
        return self.adjacency.rows

    def sizes(self) -> tuple[int, ...]:
        """The arguments of a `_workspace` function."""
        return self.adjacency.sizes()[1:]

    def struct(self) -> CData:
        lists = self.adjacency
        return ffi.new("lbcert_graph *", [len(self.vertices), lists.starts, lists.entries])

    def describe(self, vertex: int) -> str:
        return self.adjacency.describe(vertex)


def call_for(problem: str, data: Matrix | Graph) -> tuple[str, CData]:
    """The name of the C function that solves `problem` for `data`, and its first argument."""
    if isinstance(data, Matrix) and data.is_genome:
        return f"lbcert_genome_{problem}", data.genome()
    return f"lbcert_{problem}", data.struct()


def answer(problem: str, data: Matrix | Graph, *arguments: CData) -> tuple[CData, CData]:
    """Solves `problem`, and returns the result and the workspace that it points into."""
    name, struct = call_for(problem, data)
    return solve(
        getattr(lib, name),
        struct,
        *arguments,
        size=getattr(lib, f"{name}_workspace")(*data.sizes()),
        into=f"{name}_result",
        describe=data.describe,
    )
