"""Consecutive ones and interval graphs in linear time, with a certificate for every answer.

>>> import lbcert
>>> bool(lbcert.c1p([{"a", "c"}, {"c", "b"}]))
True
>>> lbcert.interval([(0, 1), (1, 2), (2, 3), (3, 0)]).obstruction.family
'hole'

For a matrix: `c1p`, `circular`, `tree`, `conflicts`, and `PqTree` to go row by row.
For rings and telomeres: the keywords of `tree`, `conflicts` and `repair`.
For a matrix whose cells may be wrong: `fit`.
For a graph: `interval`, `unit_interval`, `chordal`. For either, `repair` says what to drop.
`odd_cycle` and `asteroidal` give a second proof of a no, and `check` verifies any answer. `read`
opens a file for any of them, and each result has `to_json` and `to_svg`.
"""

from . import _abi
from ._answers import (
    Asteroidal,
    C1pResult,
    ChordalResult,
    CircularResult,
    Conflict,
    ConflictsResult,
    GenomeWitness,
    IntervalResult,
    Obstruction,
    OddCycle,
    OddCycleStep,
    TreeResult,
    Tucker,
    UnitIntervalResult,
)
from ._check import check, proven_bound
from ._files import Data, read
from ._fit import fit
from ._fit_answers import Change, FitResult, Share
from ._graphs import chordal, interval, unit_interval
from ._labels import END
from ._matrices import c1p, circular, conflicts, tree
from ._pq_tree import Mark, PqTree
from ._repair import repair
from ._repair_answers import BranchingProof, GraphRepairResult, ObstructionShare, RepairResult
from ._tree import Node, Tree
from ._witnesses import asteroidal, odd_cycle

__version__ = _abi.text(_abi.lib.lbcert_version())

__all__ = [
    "END",
    "Asteroidal",
    "BranchingProof",
    "C1pResult",
    "Change",
    "ChordalResult",
    "CircularResult",
    "Conflict",
    "ConflictsResult",
    "Data",
    "FitResult",
    "GenomeWitness",
    "GraphRepairResult",
    "IntervalResult",
    "Mark",
    "Node",
    "Obstruction",
    "ObstructionShare",
    "OddCycle",
    "OddCycleStep",
    "PqTree",
    "RepairResult",
    "Share",
    "Tree",
    "TreeResult",
    "Tucker",
    "UnitIntervalResult",
    "asteroidal",
    "c1p",
    "check",
    "chordal",
    "circular",
    "conflicts",
    "fit",
    "interval",
    "odd_cycle",
    "proven_bound",
    "read",
    "repair",
    "tree",
    "unit_interval",
]

# Pickles and `help` then use the public names, which stay as they are.
for _name in __all__:
    globals()[_name].__module__ = __name__
