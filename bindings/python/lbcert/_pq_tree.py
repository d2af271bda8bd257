"""The incremental tree."""

from array import array
from collections.abc import Iterable
from threading import Lock
from typing import NoReturn

from ._abi import borrow, ffi, lib, require_ok, solve
from ._labels import Label, Labels, Names
from ._read.containers import members, refuse_table
from ._tree import Tree


class PqTree:
    """Every order of the columns in which all rows accepted so far are consecutive.

    `columns` lists the labels, or is a number `n` for `range(n)`. Threads may share a tree, and
    `copy.copy` gives an independent one.
    """

    def __init__(self, columns: Names) -> None:
        self._start(Labels.listed("column", columns))

    def _start(self, columns: Labels) -> None:
        self._columns = columns
        # C runs without the GIL, and even reading an order writes to the tree.
        self._lock = Lock()
        handle, self._memory = solve(
            lib.lbcert_pq_tree_new,
            len(columns),
            size=lib.lbcert_pq_tree_workspace(len(columns)),
            into="lbcert_pq_tree *",
        )
        self._handle = handle[0]

    def add(self, row: Iterable[Label]) -> bool:
        """Keeps only the orders in which the columns of `row` are consecutive.

        If there are none, returns False. Then, and after an error, the tree is as it was.
        """
        labels = members(row)
        refuse_table([labels])
        numbers = array("I", sorted(self._columns.numbers(labels)))
        accepted = ffi.new("uint32_t *")
        with self._lock:
            status = lib.lbcert_pq_tree_add(self._handle, borrow(numbers), len(numbers), accepted)
        require_ok(status)
        return bool(accepted[0])

    def order(self) -> list[Label]:
        """One of the orders."""
        numbers = array("I", [0]) * len(self._columns)
        with self._lock:
            require_ok(lib.lbcert_pq_tree_order(self._handle, borrow(numbers)))
        return self._columns.of(numbers)

    def snapshot(self) -> Tree:
        """The orders as they are now, to walk, count, list or sample from."""
        with self._lock:
            flat, _memory = solve(
                lib.lbcert_pq_tree_snapshot,
                self._handle,
                size=lib.lbcert_pq_tree_snapshot_workspace(len(self._columns)),
                into="lbcert_flat_tree",
            )
        return Tree(self._columns, flat)

    def reset(self) -> None:
        """Forgets all rows."""
        with self._lock:
            require_ok(lib.lbcert_pq_tree_reset(self._handle))

    def __copy__(self) -> "PqTree":
        twin = object.__new__(type(self))
        vars(twin).update(vars(self))
        twin._start(self._columns)
        with self._lock:
            require_ok(lib.lbcert_pq_tree_copy(twin._handle, self._handle))
        return twin

    def __deepcopy__(self, memo: object) -> "PqTree":
        return self.__copy__()

    def __reduce__(self) -> NoReturn:
        raise TypeError("cannot pickle a PqTree; pickle its snapshot(), or the rows it accepted")

    def __repr__(self) -> str:
        return f"<PqTree of {len(self._columns):,} columns>"
