//! Reads the tree out, left to right, with no stack.

use super::PqTree;
use super::node::{NodeId, Port, UNMARKED};
use crate::arena::List;
use crate::budget::Budget;
use crate::{Arena, Error, Lists, NodeKind, Tree};

/// Ends a P-node's list of children while the tree is walked.
const NO_SIBLING: u32 = UNMARKED - 1;

/// What a depth-first walk meets.
enum Event {
    Leaf(u32),
    Open,
    Close(NodeKind),
}

impl PqTree<'_> {
    pub(super) fn write_order(&mut self, order: &mut [u32]) {
        let mut places = order.iter_mut();
        self.walk(|event| {
            if let Event::Leaf(column) = event
                && let Some(place) = places.next()
            {
                *place = column;
            }
        });
        super::orient(order);
    }

    /// A P-node does not know its children, so this lists them for the walk, by rising id.
    fn thread_children(&mut self) {
        for inner in self.inner_nodes.iter_mut() {
            inner.replace_first_in_walk(NodeId(NO_SIBLING));
        }
        for node in (0..self.nodes.len() as u32).rev().map(NodeId) {
            if let Some(parent) = self.node(node).p_parent() {
                let next = self.inner_mut(parent).replace_first_in_walk(node);
                *self.node_mut(node).next_in_walk() = next.0;
            }
        }
    }

    #[inline]
    fn walk(&mut self, mut visit: impl FnMut(Event)) {
        if self.columns == 0 {
            return;
        }
        self.thread_children();
        let anchor = self.anchor();
        // The port by which the walk enters a node, or an end port when its children are done.
        let mut at = self.first_child(anchor);
        while at != anchor.end(0) {
            let node = at.node();
            at = if at.is_end() {
                visit(Event::Close(self.inner(node).kind));
                self.next_sibling(node.port(self.inner(node).entry_side()))
            } else if self.is_leaf(node) {
                visit(Event::Leaf(node.0));
                self.next_sibling(at)
            } else {
                visit(Event::Open);
                self.inner_mut(node).set_entry_side(at.side());
                self.first_child(node)
            };
        }
    }

    #[inline]
    fn first_child(&self, node: NodeId) -> Port {
        let inner = self.inner(node);
        match inner.kind {
            NodeKind::P => inner.first_in_walk().port(0),
            NodeKind::Q => inner.end_child(0),
        }
    }

    /// Leaves the node that was entered by `entry`, clearing its mark.
    #[inline]
    fn next_sibling(&mut self, entry: Port) -> Port {
        let node = self.node_mut(entry.node());
        let Some(parent) = node.p_parent() else { return node.links[entry.side() ^ 1] };
        match core::mem::replace(node.next_in_walk(), UNMARKED) {
            NO_SIBLING => parent.end(0),
            sibling => NodeId(sibling).port(0),
        }
    }
}

pub(crate) const fn snapshot_budget(columns: u64) -> Budget {
    Budget::NONE.words(2, columns + 1).words(2, 2 * columns)
}

/// The memory for a flat copy of a tree.
pub(crate) struct Snapshot<'a> {
    columns: u32,
    kinds: List<'a, u32>,
    starts: List<'a, u32>,
    children: List<'a, u32>,
    /// The finished children of the open nodes, each group after an `OPEN`.
    pending: List<'a, u32>,
}

impl<'a> Snapshot<'a> {
    pub fn new(columns: u32, arena: &mut Arena<'a>) -> Result<Self, Error> {
        let count = columns as usize;
        Ok(Self {
            columns,
            kinds: arena.list(count)?,
            starts: arena.list(count + 1)?,
            children: arena.list(2 * count)?,
            pending: arena.list(2 * count)?,
        })
    }

    pub fn fill(&mut self, tree: &mut PqTree) {
        const OPEN: u32 = u32::MAX;
        self.starts.push(0);
        tree.walk(|event| match event {
            Event::Leaf(column) => self.pending.push(column),
            Event::Open => self.pending.push(OPEN),
            Event::Close(kind) => {
                let open = self.pending.iter().rposition(|&child| child == OPEN).unwrap_or(0);
                self.children.extend(self.pending[open + 1..].iter().copied());
                self.starts.push(self.children.len() as u32);
                self.pending.truncate(open);
                self.pending.push(self.columns + self.kinds.len() as u32);
                self.kinds.push(kind as u32);
            }
        });
    }

    /// Makes `column`, which lies outside the root, the root's last child.
    pub(super) fn add_to_root(&mut self, column: u32) {
        self.children.push(column);
        self.starts.pop();
        self.starts.push(self.children.len() as u32);
    }

    pub fn finish(self) -> Tree<&'a [u32]> {
        let children =
            Lists { starts: &*self.starts.into_slice(), items: self.children.into_slice() };
        Tree { columns: self.columns, kinds: self.kinds.into_slice(), children }
    }
}
