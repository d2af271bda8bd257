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
from ._labels import END, Label, Labels
from ._showing import spell

# `int` refuses longer strings under the lowest limit that a user can set.
_DIGITS_AT_ONCE = 640
_KINDS: dict[int, Literal["p", "q"]] = {lib.LBCERT_P_NODE: "p", lib.LBCERT_Q_NODE: "q"}


@dataclass(frozen=True, eq=False, repr=False)
class Node(Printable):
    """The children of a "p" node may come in any order; those of a "q" node only reversed."""

    kind: Literal["p", "q"]
    #: Two or more, each a `Node`, a column, or `END` for the end of a chromosome.
    children: list[Any]
    #: Whether the last child is next to the first.
    circular: bool = False
    #: Whether it only collects separate rings, so that the order of its children means nothing.
    apart: bool = False

    def _brief(self, items: int) -> str:
        """Trees run deep, so each level shows fewer children."""
        shown = self.children[:items]
        parts = [brief(child, items // 2) for child in shown]
        if hidden := len(self.children) - len(shown):
            parts.append(f"... {hidden:,} more" if parts else "...")
        flags = "".join(f", {it}=True" for it in ("circular", "apart") if getattr(self, it))
        return f"Node({self.kind!r}, [{', '.join(parts)}]{flags})"


class Tree(Printable):
    """A set of orders of the columns, as a PQ-tree. It comes from `tree` or `PqTree.snapshot`."""

    #: The rest of an `lbcert_genome_orders`, which a tree on a line does not need. The leaves are
    #: the columns and then the ends.
    _ends = 0
    _circles: Numbers = array("I")
    _is_apart = False

    def __init__(self, columns: Labels, flat: CData) -> None:
        self._columns = columns.for_answer()
        self._root: int = flat.root
        self._kinds = own(flat.kinds, flat.node_count)
        self._starts = own(flat.starts, flat.node_count + 1)
        self._children = own(flat.children, self._starts[-1])

    @classmethod
    def _of_genome(cls, columns: Labels, orders: CData) -> "Tree":
        tree = cls(columns, orders.flat)
        tree._ends, tree._is_apart = orders.end_count, bool(orders.is_apart)
        tree._circles = own(orders.circles, orders.circle_count)
        return tree

    @property
    def _leaves(self) -> int:
        return len(self._columns) + self._ends

    def _each_node(self, numbered: list[Any]) -> Iterator[Node]:
        """Bottom-up, with each child looked up in `numbered`, which may grow meanwhile."""
        circles, root = set(self._circles), len(self._kinds) - 1
        for at, (start, end) in enumerate(pairwise(self._starts)):
            children = [numbered[child] for child in self._children[start:end]]
            is_apart = self._is_apart and at == root
            yield Node(_KINDS[self._kinds[at]], children, at in circles, is_apart)

    @cached_property
    def nodes(self) -> list[Node]:
        """Each node after its children, so that a plain loop walks the tree from the bottom up."""
        numbered: list[Any] = [*self._columns.names, *[END] * self._ends]
        for node in self._each_node(numbered):
            numbered.append(node)
        return numbered[self._leaves :]

    @property
    def root(self) -> Any:
        """The last node; without nodes the only column, or else None."""
        return self.nodes[-1] if self._kinds else next(iter(self._columns.names), None)

    def count(self) -> int:
        """The exact number of orders. An order and its mirror image count as two.

        Two orders round a circle are the same if they differ only in where they start.
        """
        return _integer(self._digits())

    def _digits(self) -> str:
        digits, _memory = solve(
            lib.lbcert_genome_tree_count,
            self._struct(self._children),
            size=lib.lbcert_tree_count_workspace(self._leaves),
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
        """Those of a certificate, where a child is a label, None for an end, or a node's index."""
        ends = [None] * self._ends
        numbered = [*map(spell, self._columns.names), *ends, *range(len(self._kinds))]
        nodes = [
            {name: value for name, value in vars(node).items() if value}
            for node in self._each_node(numbered)
        ]
        return {
            "nodes": nodes,
            "root": numbered[-1] if numbered else None,
            "orders": self._digits(),
        }

    def _layout(self) -> tuple[object, ...]:
        genome = self._ends, self._circles, self._is_apart
        return list(self._columns.names), self._kinds, self._starts, self._children, genome

    def _shown(self) -> Iterable[str]:
        return ["root"]

    def _struct(self, children: Numbers) -> CData:
        """An `lbcert_genome_orders`, which is good while this tree and `children` live."""
        arrays = borrow(self._kinds), borrow(self._starts), borrow(children)
        flat = [self._leaves, len(self._kinds), self._root, *arrays]
        circles = len(self._circles), borrow(self._circles)
        return ffi.new("lbcert_genome_orders *", [flat, self._ends, self._is_apart, *circles])

    def _renumbered(self, columns: Labels) -> Numbers:
        """The children, with each column numbered as in `columns`."""
        numbers = columns.numbers(self._columns.names)
        numbers.extend(range(len(numbers), self._leaves + len(self._kinds)))
        return array("I", [numbers[child] for child in self._children])


class _Arrangement:
    """An `lbcert_arrangement`, with the memory and the tree that it points into."""

    def __init__(self, tree: Tree) -> None:
        self._tree = tree
        handle, self._memory = solve(
            lib.lbcert_genome_arrangement_new,
            tree._struct(tree._children),
            size=lib.lbcert_arrangement_workspace(tree._leaves),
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
