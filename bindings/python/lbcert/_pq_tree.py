"""The incremental tree."""

from array import array
from collections.abc import Callable, Iterable
from contextlib import ExitStack
from threading import Lock
from typing import NoReturn

from ._abi import CData, Numbers, borrow, ffi, lib, require_ok, solve, workspace
from ._display import wrong_type
from ._labels import Label, Labels, Names
from ._read.containers import members, refuse_table
from ._tree import Tree


class Mark:
    """A state that a `PqTree` can come back to. It comes from `PqTree.mark`."""

    __slots__ = ("_number", "_owner")

    def __init__(self, owner: object, number: int) -> None:
        self._owner = owner
        self._number = number

    def __repr__(self) -> str:
        return "<Mark of a PqTree>"


class PqTree:
    """Every order of the columns in which all rows accepted so far are consecutive.

    `columns` lists the labels, or is a number `n` for `range(n)`. With `circular`, the orders lie
    round a circle. Threads may share a tree, and `copy.copy` gives an independent one, which has
    no open mark.
    """

    def __init__(self, columns: Names, *, circular: bool = False) -> None:
        self._start(Labels.listed("column", columns), bool(circular))

    def _start(self, columns: Labels, circular: bool) -> None:
        self._columns, self._circular = columns, circular
        # C runs without the GIL, and even reading an order writes to the tree.
        self._lock = Lock()
        handle, self._memory = solve(
            lib.lbcert_pq_tree_new_circular if circular else lib.lbcert_pq_tree_new,
            len(columns),
            size=lib.lbcert_pq_tree_workspace(len(columns)),
            into="lbcert_pq_tree *",
        )
        self._handle = handle[0]
        # The buffer that C uses as the journal, and during a move also the one that it leaves.
        self._journals = [workspace(0)]
        # C tells trees apart by their addresses, but a later tree may get the address of this one.
        self._identity = object()

    def add(self, row: Iterable[Label]) -> bool:
        """Keeps only the orders in which the columns of `row` are consecutive.

        If there are none, returns False. Then, and after an error, the tree is as it was.
        """
        return self._offer(lib.lbcert_pq_tree_add, self._numbers(row))

    def test(self, row: Iterable[Label]) -> bool:
        """Whether `add` would accept `row`. The tree stays as it is."""
        return self._offer(lib.lbcert_pq_tree_test, self._numbers(row))

    def _numbers(self, row: Iterable[Label]) -> Numbers:
        labels = members(row)
        refuse_table([labels])
        return array("I", sorted(self._columns.numbers(labels)))

    def _offer(self, function: Callable[..., int], row: Numbers) -> bool:
        verdict = ffi.new("uint32_t *")
        with self._lock:
            self._with_room(len(row), function, borrow(row), len(row), verdict)
        return bool(verdict[0])

    def _with_room(self, entries: int, function: Callable[..., int], *arguments: CData) -> None:
        """Repeats a step with this many entries until the journal has room. Needs the lock.

        The journal at least doubles each time, so moving it costs no more than filling it did.
        """
        while (status := function(self._handle, *arguments)) == lib.LBCERT_JOURNAL_FULL:
            size = len(self._journals[-1])
            size += max(size, lib.lbcert_pq_tree_journal_workspace(0, 1, entries))
            # Stored first, so that an interrupt cannot free a buffer that C has taken.
            self._journals.append(workspace(size))
            require_ok(lib.lbcert_pq_tree_set_journal(self._handle, self._journals[-1], size))
            del self._journals[:-1]
        require_ok(status)

    def intersect(self, other: "PqTree") -> bool:
        """Keeps only the orders that `other` allows too.

        If there are none, returns False and leaves the tree as it was. The two trees must list the
        same columns in the same order, and both be circular or neither.
        """
        if not isinstance(other, PqTree):
            raise wrong_type(other, "expected a PqTree")
        if self._circular != other._circular:
            raise ValueError("only one of the two trees is circular")
        ours, theirs = self._columns.names, other._columns.names
        if ours != theirs and list(ours) != list(theirs):
            raise ValueError("the two trees must list the same columns in the same order")
        size = lib.lbcert_pq_tree_intersect_workspace(len(ours))
        accepted = ffi.new("uint32_t *")
        arguments = other._handle, workspace(size), size, accepted
        with ExitStack() as held:
            # All threads take two locks in the same order, so none waits for another in a circle.
            for lock in sorted({self._lock, other._lock}, key=id):
                held.enter_context(lock)
            self._with_room(len(ours), lib.lbcert_pq_tree_intersect, *arguments)
        return bool(accepted[0])

    def mark(self) -> Mark:
        """Opens a mark on the present state. Marks nest."""
        number = ffi.new("uint64_t *")
        with self._lock:
            self._with_room(0, lib.lbcert_pq_tree_mark, number)
        return Mark(self._identity, number[0])

    def undo(self, mark: Mark) -> None:
        """Goes back to the state at `mark`, and closes that mark and all newer ones.

        It takes time proportional to what has changed since.
        """
        self._close(lib.lbcert_pq_tree_undo, mark)

    def commit(self, mark: Mark) -> None:
        """Closes `mark` and all newer ones, and keeps the changes. An older mark can undo them."""
        self._close(lib.lbcert_pq_tree_commit, mark)

    def _close(self, function: Callable[..., int], mark: Mark) -> None:
        if not isinstance(mark, Mark):
            raise wrong_type(mark, "expected a Mark")
        if mark._owner is not self._identity:
            raise ValueError("the mark belongs to another tree")
        with self._lock:
            require_ok(function(self._handle, mark._number), "the mark has been closed")

    def order(self) -> list[Label]:
        """One of the orders. Round a circle, it starts at the first column."""
        numbers = array("I", [0]) * len(self._columns)
        with self._lock:
            require_ok(lib.lbcert_pq_tree_order(self._handle, borrow(numbers)))
        return self._columns.of(numbers)

    def snapshot(self) -> Tree:
        """The orders as they are now, to walk, count, list or sample from.

        The root of a circular tree is read round a circle. `Tree`'s methods read every root on a
        line, so their count is not the number of circular orders.
        """
        with self._lock:
            flat, _memory = solve(
                lib.lbcert_pq_tree_snapshot,
                self._handle,
                size=lib.lbcert_pq_tree_snapshot_workspace(len(self._columns)),
                into="lbcert_flat_tree",
            )
        return Tree(self._columns, flat)

    def reset(self) -> None:
        """Forgets all rows, and closes all marks."""
        with self._lock:
            require_ok(lib.lbcert_pq_tree_reset(self._handle))

    def __copy__(self) -> "PqTree":
        twin = object.__new__(type(self))
        vars(twin).update(vars(self))
        twin._start(self._columns, self._circular)
        with self._lock:
            require_ok(lib.lbcert_pq_tree_copy(twin._handle, self._handle))
        return twin

    def __deepcopy__(self, memo: object) -> "PqTree":
        return self.__copy__()

    def __reduce__(self) -> NoReturn:
        raise TypeError("cannot pickle a PqTree; pickle its snapshot(), or the rows it accepted")

    def __repr__(self) -> str:
        return f"<{'circular ' * self._circular}PqTree of {len(self._columns):,} columns>"
