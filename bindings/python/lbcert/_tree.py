"""All orders of a matrix: their tree, their number, a listing and a sampler."""

from array import array
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from operator import index
from random import Random
from typing import Any, Literal

from ._abi import Callback, CData, Numbers, borrow, ffi, lib, own, require_ok, solve, text
from ._display import Printable, brief
from ._labels import Label, Labels
from ._showing import spell

# `int` refuses longer strings under the lowest limit that a user can set.
_DIGITS_AT_ONCE = 640
_KINDS: dict[int, Literal["p", "q"]] = {lib.LBCERT_P_NODE: "p", lib.LBCERT_Q_NODE: "q"}


@dataclass(frozen=True, eq=False, repr=False)
class Node(Printable):
    """The children of a "p" node may come in any order; those of a "q" node only reversed."""

    kind: Literal["p", "q"]
    #: Two or more, each a `Node` or a column.
    children: list[Any]

    def _brief(self, items: int) -> str:
        """Trees run deep, so each level shows fewer children."""
        shown = self.children[:items]
        parts = [brief(child, items // 2) for child in shown]
        if hidden := len(self.children) - len(shown):
            parts.append(f"... {hidden:,} more" if parts else "...")
        return f"Node({self.kind!r}, [{', '.join(parts)}])"


class Tree(Printable):
    """A set of orders of the columns, as a PQ-tree. It comes from `tree` or `PqTree.snapshot`."""

    def __init__(self, columns: Labels, flat: CData) -> None:
        self._columns = columns.for_answer()
        self._root: int = flat.root
        self._kinds = own(flat.kinds, flat.node_count)
        self._starts = own(flat.starts, flat.node_count + 1)
        self._children = own(flat.children, self._starts[-1])

    @cached_property
    def nodes(self) -> list[Node]:
        """Each node after its children, so that a plain loop walks the tree from the bottom up."""
        numbered = list(self._columns.names)
        for kind, (start, end) in zip(self._kinds, pairwise(self._starts), strict=True):
            children = [numbered[child] for child in self._children[start:end]]
            numbered.append(Node(_KINDS[kind], children))
        return numbered[len(self._columns) :]

    @property
    def root(self) -> Any:
        """The last node; without nodes the only column, or else None."""
        return self.nodes[-1] if self._kinds else next(iter(self._columns.names), None)

    def count(self) -> int:
        """The exact number of orders. An order and its mirror image count as two."""
        return _integer(self._digits())

    def _digits(self) -> str:
        digits, _memory = solve(
            lib.lbcert_tree_count,
            self._struct(self._children),
            size=lib.lbcert_tree_count_workspace(len(self._columns)),
            into="char *",
        )
        return text(digits[0])

    def orders(self) -> Iterator[list[Label]]:
        """Each order once, in time linear in the number of columns for each."""
        arrangement, moved = _Arrangement(self), ffi.new("uint32_t *", 1)
        while moved[0]:
            yield arrangement.order()
            require_ok(lib.lbcert_arrangement_advance(arrangement.handle, moved))

    def sample(self, count: int, *, seed: int | None = None) -> list[list[Label]]:
        """`count` orders, drawn uniformly and independently. A `seed` makes them repeatable."""
        if count < 0:
            raise ValueError(f"cannot draw {count} orders")
        arrangement = _Arrangement(self)
        draw = Random(None if seed is None else index(seed)).getrandbits
        random_bits = Callback("uint64_t(void *)", lambda _: draw(64), on_error=0)
        orders = []
        for _ in range(count):
            handle = arrangement.handle
            require_ok(lib.lbcert_arrangement_shuffle(handle, random_bits.pointer, ffi.NULL))
            random_bits.reraise()
            orders.append(arrangement.order())
        return orders

    def __eq__(self, other: object) -> bool:
        """Whether the two list the same nodes and children in the same order."""
        return isinstance(other, Tree) and self._layout() == other._layout()

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "nodes"}

    def _fields(self) -> dict[str, Any]:
        """Those of a certificate, where a child is a column's label or the index of a node."""
        numbered = [*map(spell, self._columns.names), *range(len(self._kinds))]
        nodes = [
            {"kind": _KINDS[kind], "children": [numbered[it] for it in self._children[start:end]]}
            for kind, (start, end) in zip(self._kinds, pairwise(self._starts), strict=True)
        ]
        return {
            "nodes": nodes,
            "root": numbered[-1] if numbered else None,
            "orders": self._digits(),
        }

    def _layout(self) -> tuple[object, ...]:
        return list(self._columns.names), self._kinds, self._starts, self._children

    def _shown(self) -> Iterable[str]:
        return ["root"]

    def _struct(self, children: Numbers) -> CData:
        """An `lbcert_flat_tree`, which is good while this tree and `children` live."""
        arrays = borrow(self._kinds), borrow(self._starts), borrow(children)
        sizes = len(self._columns), len(self._kinds), self._root
        return ffi.new("lbcert_flat_tree *", [*sizes, *arrays])

    def _renumbered(self, columns: Labels) -> Numbers:
        """The children, with each column numbered as in `columns`."""
        numbers = columns.numbers(self._columns.names)
        numbers.extend(range(len(numbers), len(numbers) + len(self._kinds)))
        return array("I", [numbers[child] for child in self._children])


class _Arrangement:
    """An `lbcert_arrangement`, with the memory and the tree that it points into."""

    def __init__(self, tree: Tree) -> None:
        self._tree = tree
        handle, self._memory = solve(
            lib.lbcert_arrangement_new,
            tree._struct(tree._children),
            size=lib.lbcert_arrangement_workspace(len(tree._columns)),
            into="lbcert_arrangement *",
        )
        self.handle = handle[0]

    def order(self) -> list[Label]:
        columns, order = self._tree._columns, ffi.new("uint32_t **")
        require_ok(lib.lbcert_arrangement_order(self.handle, order))
        return columns.of(own(order[0], len(columns)))


def _integer(digits: str) -> int:
    if len(digits) <= _DIGITS_AT_ONCE:
        return int(digits)
    half = len(digits) // 2
    scale: int = 10**half
    return _integer(digits[:-half]) * scale + _integer(digits[-half:])
