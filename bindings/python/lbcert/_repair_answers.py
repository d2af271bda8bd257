"""The answers of `repair` and their parts."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar, Literal

from ._answers import (
    Obstruction,
    Tucker,
    spell_all,
    spell_elimination,
    spell_intervals,
    spell_witness,
)
from ._compressed import Drop, Topology
from ._fit_answers import Share
from ._items import GraphClass
from ._labels import Label
from ._record import Answer, Record
from ._regions import cut
from ._showing import spell


@dataclass(frozen=True, repr=False)
class ObstructionShare(Record):
    """A member of a packing for a graph: an obstruction, and the weight that it accounts for."""

    obstruction: Obstruction
    share: float


@dataclass(frozen=True, repr=False)
class BranchingProof(Record):
    """A lower bound by cases, each with a packing. `lbcert_step` in the C header has the rules."""

    #: Here a `Tucker` may also have the family "star".
    witnesses: list[Tucker | Obstruction]
    #: Each is `("twin", item, of)`, `("part", least)`, `("branch", item)`, `("leaf",)`, or
    #: `("share", witness, share)` with a place in `witnesses`.
    steps: list[tuple[Any, ...]]

    def _fields(self) -> dict[str, Any]:
        """A certificate nests what the steps list flatly: shares in leaves, and nodes in parts."""
        twins: list[list[str] | None] = []
        parts: list[dict[str, Any]] = []
        shares: list[list[float]] = []
        for kind, *values in self.steps:
            if kind == "twin":
                twins.append(spell_all(values))
            elif kind == "part":
                parts.append({"least": values[0], "tree": []})
            elif kind == "share":
                shares.append(values)
            else:
                parts[-1]["tree"].append(spell(values[0]) if kind == "branch" else shares)
                shares = []
        witnesses = list(map(spell_witness, self.witnesses))
        return {"witnesses": witnesses, "twins": twins, "parts": parts}


@dataclass(frozen=True, repr=False, kw_only=True)
class _Repair(Answer):
    dropped: list[Label]
    dropped_weight: float
    #: With `exact` or `prove`: no repair is lighter than this.
    lower_bound: float | None = None
    #: With `exact` or `prove`: whether this repair is known to be the lightest.
    optimal: bool | None = None
    #: With both, if one of reasonable size was found.
    branching: BranchingProof | None = None

    def _fields_but_rest(
        self,
        drop: Drop,
        explanations: Mapping[Label, Tucker | Obstruction] | None,
        packing: list[Share] | list[ObstructionShare] | None,
    ) -> dict[str, Any]:
        matrix, reasons = vars(self)["_input"], explanations or {}
        noun = {"rows": "row", "columns": "column", "vertices": "vertex"}[drop]
        dropped = [
            {noun: spell(it), "weight": matrix.weight(it, drop), **spell_witness(reasons.get(it))}
            for it in self.dropped
        ]
        shares = packing and [
            {**spell_witness(witness_of(it)), "share": it.share} for it in packing
        ]
        proofs = {"packing": shares, "branching": self.branching and self.branching._fields()}
        numbers = {it: getattr(self, it) for it in ("dropped_weight", "lower_bound", "optimal")}
        return {"dropped": dropped, **numbers, **proofs}


@dataclass(frozen=True, repr=False, kw_only=True)
class RepairResult(_Repair):
    """An `order` for what is left of a matrix without the `dropped` rows or columns."""

    _problem = "repair"

    order: list[Label]
    drop: Literal["rows", "columns"] = "rows"
    #: If asked for: for each dropped item, a Tucker submatrix of it and kept items only.
    explanations: dict[Label, Tucker] | None = None
    #: If asked for: Tucker submatrices whose shares add up to a lower bound.
    packing: list[Share] | None = None
    #: "circular" or "rings"; None on a line.
    topology: Topology | None = None

    @property
    def regions(self) -> list[list[Label]]:
        """`order`, cut wherever no kept row joins two neighbours.

        The data say nothing about how these lie to each other, so they may be different
        chromosomes. They are found from the input when they are first read.
        """
        return self._cut[0]

    @property
    def rings(self) -> list[int]:
        """The indices of the `regions` whose last column a kept row joins to their first."""
        return self._cut[1]

    @cached_property
    def _cut(self) -> tuple[list[list[Label]], list[int]]:
        return cut(self._known_input(), self.order, self.dropped if self.drop == "rows" else [])

    def _shown(self) -> Iterable[str]:
        others = [name for name in super()._shown() if name not in ("drop", "order")]
        return ["order", *others] if self.drop == "rows" else ["drop", "order", *others]

    def _fields(self) -> dict[str, Any]:
        fields = self._fields_but_rest(self.drop, self.explanations, self.packing)
        problem = "drop-columns" if self.drop == "columns" else self._problem
        return {"problem": problem, "order": spell_all(self.order), **fields}


@dataclass(frozen=True, repr=False, kw_only=True)
class GraphRepairResult(_Repair):
    """The yes of `graph_class` for what is left of a graph without the `dropped` vertices."""

    _problem = "drop-vertices"
    drop: ClassVar[Literal["vertices"]] = "vertices"

    graph_class: GraphClass = "interval"
    #: Unless the class is "chordal".
    intervals: dict[Label, tuple[int, int]] | None = None
    #: If it is.
    elimination: list[Label] | None = None
    cliques: list[list[Label]] | None = None
    #: If asked for: for each dropped vertex, an obstruction of it and kept vertices only.
    explanations: dict[Label, Obstruction] | None = None
    #: If asked for: obstructions whose shares add up to a lower bound.
    packing: list[ObstructionShare] | None = None

    def _fields(self) -> dict[str, Any]:
        fields = self._fields_but_rest(self.drop, self.explanations, self.packing)
        if self.graph_class == "chordal":
            fields |= spell_elimination(self.elimination, self.cliques)
        else:
            fields |= spell_intervals(self.intervals)
        return {"class": self.graph_class, **fields}


def witness_of(member: Share | ObstructionShare) -> Tucker | Obstruction:
    return member.obstruction if isinstance(member, ObstructionShare) else member.tucker
