"""The answer of `fit` and its parts."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from ._answers import Tucker, spell_all, spell_tucker
from ._labels import Label
from ._record import Answer, Record
from ._showing import spell

#: Two sums of the same weights may differ by this fraction, through rounding alone.
ROUNDING = 1e-12


class Change(NamedTuple):
    """A cell that an order takes to be wrong."""

    row: Label
    column: Label
    #: What it should be: 0 or 1.
    to: int


@dataclass(frozen=True, repr=False)
class Share(Record):
    """A member of a packing: a Tucker submatrix, and the cost that it accounts for."""

    tucker: Tucker
    share: float


@dataclass(frozen=True, repr=False, kw_only=True)
class FitResult(Answer):
    """An `order` of all columns, and the `total` of its flips or gaps."""

    _problem = "fit"

    #: "flips" or "gaps".
    cost: str = "flips"
    order: list[Label]
    #: The sum over the rows of weight times cost.
    total: float
    #: For flips: the fewest cells to change so that every row is consecutive.
    changes: list[Change] | None = None
    #: The lengths of the stretches of `order` that the data hold together. They could come in any
    #: order, and each could be reversed.
    segments: list[int]
    #: No order costs less than this.
    lower_bound: float = 0.0
    #: Whether the order is proven to be the cheapest.
    optimal: bool = False
    #: If asked for: Tucker submatrices whose shares add up to a lower bound.
    packing: list[Share] | None = None
    #: If an order was given: the same answer for that order.
    given: "FitResult | None" = None

    def _fields(self) -> dict[str, Any]:
        names = "cost", "total", "segments", "lower_bound", "optimal"
        fields = {"order": spell_all(self.order), **{it: getattr(self, it) for it in names}}
        if self.changes is not None:
            fields["changes"] = [
                {"row": spell(row), "column": spell(column), "to": to}
                for row, column, to in self.changes
            ]
        if self.packing is not None:
            fields["packing"] = [
                {"tucker": spell_tucker(it.tucker), "share": it.share} for it in self.packing
            ]
        if self.given is not None:
            fields["given"] = {"order": spell_all(self.given.order), "total": self.given.total}
        return fields
