"""The steps of a branching proof: out of C, and back into it."""

from typing import Any

from ._abi import CData, lib
from ._labels import Labels


def read_step(step: CData, items: Labels) -> tuple[Any, ...]:
    match step.kind:
        case lib.LBCERT_STEP_TWIN:
            return "twin", items.names[step.index], items.names[step.twin]
        case lib.LBCERT_STEP_PART:
            return "part", step.amount
        case lib.LBCERT_STEP_BRANCH:
            return "branch", items.names[step.index]
        case lib.LBCERT_STEP_SHARE:
            return "share", step.index, step.amount
    return ("leaf",)


def step_fields(step: tuple[Any, ...], items: Labels) -> list[Any]:
    """What initialises an `lbcert_step`. A malformed step gets a kind that the checker refuses."""
    match step:
        case "share", int(witness), share if 0 <= witness < lib.LBCERT_NONE:
            return [lib.LBCERT_STEP_SHARE, witness, 0, share]
        case "twin", item, of:
            return [lib.LBCERT_STEP_TWIN, items.number(item), items.number(of)]
        case "part", least:
            return [lib.LBCERT_STEP_PART, 0, 0, least]
        case "branch", item:
            return [lib.LBCERT_STEP_BRANCH, items.number(item)]
        case ("leaf",):
            return [lib.LBCERT_STEP_LEAF]
    return [lib.LBCERT_NONE]
