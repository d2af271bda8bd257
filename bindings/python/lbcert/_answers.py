"""The answers. Each is plain data in the caller's labels, and can be built by hand for `check`."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple

from ._compressed import Topology
from ._labels import END, Label
from ._record import Record, Verdict, lazy
from ._showing import spell
from ._tree import Tree


@dataclass(frozen=True, repr=False)
class Tucker(Record):
    """Rows and columns that no order suits, listed as in the pattern of their family."""

    #: "I", "II", "III", "IV" or "V".
    family: str
    rows: list[Label]
    columns: list[Label]


@dataclass(frozen=True, repr=False)
class GenomeWitness(Tucker):
    """Rows of a genome that cannot all stay. It takes the place of a plain `Tucker` there.

    On a line, up to three of its columns may be `END`. The pattern has a single 1 in such a column,
    and the row of that 1 is a telomere row. It may come a second time, without its end.
    """

    #: On a circle, a further column: the rows that have it are complemented first.
    pivot: Label = None


@dataclass(frozen=True, repr=False)
class Obstruction(Record):
    """Vertices that induce a forbidden graph, listed as in the pattern of its family."""

    #: "long-claw", "umbrella", "hole", "net", "tent" or "claw".
    family: str
    vertices: list[Label]


class OddCycleStep(NamedTuple):
    """A node of an odd cycle, with the edge to the next node."""

    #: Two columns, read as "the first lies left of the second".
    pair: tuple[Label, Label]
    #: The row that forbids this pair together with the next, or None if the next is its reverse.
    #: A row forbids (a, b) with (b, c) when it has a and c but not b.
    row: Label


@dataclass(frozen=True, repr=False)
class OddCycle(Record):
    """An odd cycle in the incompatibility graph of a matrix. The first step follows the last."""

    steps: list[OddCycleStep]


@dataclass(frozen=True, repr=False)
class Asteroidal(Record):
    """Three vertices; `paths[i]` joins the other two and avoids `triple[i]` and its neighbours."""

    triple: list[Label]
    paths: list[list[Label]]


@dataclass(frozen=True, repr=False)
class Conflict(Record):
    """Rows, connected by overlaps, that no order suits, and a Tucker submatrix among them."""

    rows: list[Label]
    tucker: Tucker


@dataclass(frozen=True, repr=False, kw_only=True)
class _OrderOrTucker(Verdict):
    order: list[Label] | None = lazy()
    tucker: Tucker | None = None

    def __post_init__(self) -> None:
        self._require_either(("order",), "tucker")

    @property
    def holds(self) -> bool:
        """Whether there is an order."""
        return self.tucker is None

    def _fields(self) -> dict[str, Any]:
        return {"order": spell_all(self.order), "tucker": spell_tucker(self.tucker)}


@dataclass(frozen=True, repr=False, kw_only=True)
class C1pResult(_OrderOrTucker):
    """Either `order`, every column from left to right, or `tucker`."""

    _problem = "c1p"

    #: For a no with `smallest`: no Tucker submatrix has fewer rows than this.
    lower_bound: int | None = None
    #: For the same: whether `tucker` is proven to have the fewest.
    optimal: bool | None = None

    def _fields(self) -> dict[str, Any]:
        return {**super()._fields(), "smallest": _spell_smallest(self)}


@dataclass(frozen=True, repr=False, kw_only=True)
class CircularResult(_OrderOrTucker):
    """Either `order`, every column once round, or `tucker` and `pivot`.

    `tucker` is a Tucker submatrix once each row that has the column `pivot` is complemented.
    """

    _problem = "circular"

    pivot: Label = None

    def _fields(self) -> dict[str, Any]:
        fields = super()._fields()
        if not self.holds:
            fields["tucker"]["pivot"] = spell(self.pivot)
        return fields


@dataclass(frozen=True, repr=False, kw_only=True)
class TreeResult(Verdict):
    """Either `tree`, which allows exactly the consecutive orders, or `tucker`."""

    _problem = "tree"

    tree: Tree | None = None
    tucker: Tucker | None = None
    #: "circular" or "rings"; None on a line.
    topology: Topology | None = None

    def __post_init__(self) -> None:
        self._require_either(("tree",), "tucker")

    @property
    def holds(self) -> bool:
        """Whether there is an order."""
        return self.tucker is None

    def _fields(self) -> dict[str, Any]:
        return {"tucker": spell_tucker(self.tucker)} if self.tree is None else self.tree._fields()


@dataclass(frozen=True, repr=False, kw_only=True)
class ConflictsResult(Verdict):
    """The `conflicts` by their first row, and an `order` that suits all other rows."""

    _problem = "conflicts"

    conflicts: list[Conflict]
    order: list[Label]
    #: "circular" or "rings"; None on a line.
    topology: Topology | None = None

    @property
    def holds(self) -> bool:
        """Whether there is no conflict."""
        return not self.conflicts

    def _fields(self) -> dict[str, Any]:
        found = [
            {"rows": spell_all(it.rows), "tucker": spell_tucker(it.tucker)} for it in self.conflicts
        ]
        return {"conflicts": found, "order": spell_all(self.order)}


@dataclass(frozen=True, repr=False, kw_only=True)
class _GraphVerdict(Verdict):
    obstruction: Obstruction | None = None
    #: For a no with `smallest`: no obstruction has fewer vertices than this.
    lower_bound: int | None = None
    #: For the same: whether `obstruction` is proven to have the fewest.
    optimal: bool | None = None

    @property
    def holds(self) -> bool:
        """Whether the graph is of the class."""
        return self.obstruction is None

    def _fields(self) -> dict[str, Any]:
        if self.obstruction is None:
            return self._fields_of_yes()
        return {**spell_witness(self.obstruction), "smallest": _spell_smallest(self)}

    def _fields_of_yes(self) -> dict[str, Any]:
        raise NotImplementedError


@dataclass(frozen=True, repr=False, kw_only=True)
class _IntervalsOrObstruction(_GraphVerdict):
    intervals: dict[Label, tuple[int, int]] | None = lazy()

    def __post_init__(self) -> None:
        self._require_either(("intervals",), "obstruction")

    def _fields_of_yes(self) -> dict[str, Any]:
        return spell_intervals(self.intervals)


@dataclass(frozen=True, repr=False, kw_only=True)
class IntervalResult(_IntervalsOrObstruction):
    """Either `intervals`, a closed `(left, right)` for each vertex, or `obstruction`."""

    _problem = "interval"


@dataclass(frozen=True, repr=False, kw_only=True)
class UnitIntervalResult(_IntervalsOrObstruction):
    """Either `intervals`, closed and equally long, or `obstruction`."""

    _problem = "unit-interval"


@dataclass(frozen=True, repr=False, kw_only=True)
class ChordalResult(_GraphVerdict):
    """Either `elimination` and the maximal `cliques`, or `obstruction`, which is a hole.

    In `elimination`, the later neighbours of each vertex form a clique.
    """

    _problem = "chordal"

    elimination: list[Label] | None = lazy()
    cliques: list[list[Label]] | None = lazy()

    def __post_init__(self) -> None:
        self._require_either(("elimination", "cliques"), "obstruction")

    def _fields_of_yes(self) -> dict[str, Any]:
        return spell_elimination(self.elimination, self.cliques)


def spell_all(labels: Iterable[Label] | None) -> list[str] | None:
    return None if labels is None else [spell(label) for label in labels]


def spell_tucker(tucker: Tucker | None) -> dict[str, Any] | None:
    if tucker is None:
        return None
    columns = [None if it is END else spell(it) for it in tucker.columns]
    fields = {"family": tucker.family, "rows": spell_all(tucker.rows), "columns": columns}
    pivot = getattr(tucker, "pivot", None)
    return fields if pivot is None else {**fields, "pivot": spell(pivot)}


def spell_witness(witness: Tucker | Obstruction | None) -> dict[str, Any]:
    """The field that holds it, which is named for its kind."""
    if isinstance(witness, Obstruction):
        return {"obstruction": {"family": witness.family, "vertices": spell_all(witness.vertices)}}
    if witness and witness.family == "star":
        return {"star": {"rows": spell_all(witness.rows), "columns": spell_all(witness.columns)}}
    return {"tucker": spell_tucker(witness)}


def spell_intervals(intervals: dict[Label, tuple[int, int]] | None) -> dict[str, Any]:
    each = (intervals or {}).items()
    return {"intervals": [{"vertex": spell(it), "left": a, "right": b} for it, (a, b) in each]}


def spell_elimination(
    order: list[Label] | None, cliques: list[list[Label]] | None
) -> dict[str, Any]:
    return {"elimination": spell_all(order), "cliques": list(map(spell_all, cliques or []))}


def _spell_smallest(no: C1pResult | _GraphVerdict) -> dict[str, Any] | None:
    return None if no.optimal is None else {"lower_bound": no.lower_bound, "optimal": no.optimal}
