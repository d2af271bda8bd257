//! Marks the full and the partial nodes of a row.
//!
//! The full nodes come first: a node is full once all its children are. What they leave is a number
//! of *pieces*, each of them the full children of one P-node or one run of full children of a
//! Q-node. A piece *climbs* when the partial node that holds it is marked in turn. It merges with
//! another piece when the two reach the same P-node, or neighbouring children of a Q-node.
//!
//! The apex is not known in advance, so the pieces climb one step each in turn until one is left.
//! A piece may thus climb past the apex, but by no more steps than the longest chain has nodes.
//!
//! An accepted row pays for its climb by flattening the chains. A rejected one does not, but its
//! climb is bounded. Each node but the root is covered by rows of its own or of its parent, so the
//! sizes of those nodes add up to at most twice the `n` ones accepted. The sizes along a path of `d`
//! nodes add up to at least `d`² / 2. So `k` disjoint paths have at most 2 √(`k` · `n`) nodes.

use super::PqTree;
use super::node::{InnerNode, Node, NodeId, UNMARKED};
use crate::arena::Tail;

/// An end of a run of marked siblings, as stored in the mark of the other end.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct RunEnd(pub u32);

impl RunEnd {
    /// Set if this node is also an end of its parent's list.
    const OUTERMOST: u32 = 1 << 31;

    pub fn node(self) -> NodeId {
        NodeId(self.0 & !Self::OUTERMOST)
    }

    fn is_outermost(self) -> bool {
        self.0 & Self::OUTERMOST != 0
    }
}

/// The highest point of the one piece that is left.
#[derive(Clone, Copy)]
pub(super) enum Top {
    /// A node with marked children.
    Node(NodeId),
    /// The run of this partial node, which reaches neither end of its Q-node.
    Run(NodeId),
    /// A run of full nodes that reaches neither end: the row is consecutive already.
    Stretch,
}

/// What climbing found.
#[derive(Clone, Copy)]
pub(super) struct Climb {
    pub top: Top,
    /// The number of partial nodes that were marked.
    pub climbers: u32,
}

/// The arrays of a tree while a row is labelled. Held apart from the tree, their bounds stay in
/// registers in a caller of any size.
pub(super) struct Labeller<'t> {
    columns: u32,
    nodes: &'t mut [Node],
    inner_nodes: &'t mut [InnerNode],
    touched: Tail<'t, NodeId>,
    filled: Tail<'t, NodeId>,
}

impl PqTree<'_> {
    #[inline(always)]
    pub(super) fn labeller(&mut self) -> Labeller<'_> {
        Labeller {
            columns: self.columns,
            nodes: &mut self.nodes,
            inner_nodes: &mut self.inner_nodes,
            touched: self.touched.tail(),
            filled: self.filled.tail(),
        }
    }

    /// Marks the leaves of `row` and each node whose children are all marked. Returns the number
    /// of pieces.
    #[inline(always)]
    pub(super) fn label_full(&mut self, row: &[u32]) -> u32 {
        let (mut labeller, mut pieces) = (self.labeller(), 0);
        for &column in row {
            if !labeller.node(NodeId(column)).is_marked() {
                pieces += labeller.mark_full(NodeId(column));
            }
        }
        labeller.label_filled(pieces)
    }

    /// Lets the pieces climb until one is left. Fails if they cannot all meet.
    #[inline(always)]
    pub(super) fn label_partial(&mut self, pieces: u32) -> Option<Climb> {
        self.labeller().climb(pieces).and_then(|(climb, left)| (left == 1).then_some(climb))
    }

    /// Clears all that the row wrote. Every marked inner node was touched.
    #[inline(always)]
    pub(super) fn unlabel(&mut self, row: &[u32]) {
        for &column in row {
            self.node_mut(NodeId(column)).mark = UNMARKED;
        }
        while let Some(node) = self.touched.pop() {
            self.node_mut(node).mark = UNMARKED;
            self.inner_mut(node).unlabel();
        }
        self.filled.clear();
    }
}

impl Labeller<'_> {
    #[inline(always)]
    pub fn node(&self, id: NodeId) -> &Node {
        &self.nodes[id.0 as usize]
    }

    #[inline(always)]
    fn node_mut(&mut self, id: NodeId) -> &mut Node {
        &mut self.nodes[id.0 as usize]
    }

    #[inline(always)]
    fn inner_mut(&mut self, id: NodeId) -> &mut InnerNode {
        &mut self.inner_nodes[(id.0 - self.columns) as usize]
    }

    /// Marks each node whose children are all marked. Takes and returns the number of pieces.
    #[inline(always)]
    pub fn label_filled(&mut self, mut pieces: i32) -> u32 {
        let mut done = 0;
        while let Some(node) = self.filled.get(done) {
            // The piece of this node's children is gone, since the node now stands for them.
            pieces += self.mark_full(node) - 1;
            done += 1;
        }
        pieces as u32
    }

    /// Tells the parent of a full node. Returns the change in the number of pieces.
    #[inline(always)]
    pub fn mark_full(&mut self, node: NodeId) -> i32 {
        if let Some(parent) = self.node(node).p_parent() {
            let inner = self.inner_mut(parent);
            let previous = core::mem::replace(&mut inner.last_full, node);
            inner.full += 1;
            let (is_first, is_last) = (inner.full == 1, inner.full == inner.child_count());
            self.node_mut(node).mark = previous.0;
            self.touched.push_if(parent, is_first);
            self.filled.push_if(parent, is_last);
            return i32::from(is_first);
        }
        let (ends, joins) = self.join_run(node);
        self.fill_if_whole(ends);
        1 - joins as i32
    }

    /// Joins the runs that end at two full children of a Q-node, as if the children between them
    /// were marked too.
    pub fn bridge_runs(&mut self, near_ends: [NodeId; 2]) {
        let [first, last] = near_ends.map(|end| RunEnd(self.node(end).mark));
        self.node_mut(first.node()).mark = last.0;
        self.node_mut(last.node()).mark = first.0;
        self.fill_if_whole([first, last]);
    }

    /// A run of full nodes from one end of the list to the other makes the Q-node full.
    #[inline(always)]
    fn fill_if_whole(&mut self, [first, last]: [RunEnd; 2]) {
        if first.is_outermost() & last.is_outermost() & (first != last) {
            let [a, b] = self.node(first.node()).links;
            self.filled.push_if(if a.is_end() { a } else { b }.node(), true);
        }
    }

    /// Marks a child of a Q-node and joins it to the runs beside it. Returns the ends of the
    /// joined run, and how many runs it met.
    #[inline(always)]
    fn join_run(&mut self, node: NodeId) -> ([RunEnd; 2], u32) {
        let [a, b] = self.node(node).links;
        let (own, beside) = if a.is_end() | b.is_end() {
            let (parent, sibling) = if a.is_end() { (a, b) } else { (b, a) };
            let inner = self.inner_mut(parent.node());
            inner.full += 1;
            let is_first = inner.full == 1;
            self.touched.push_if(parent.node(), is_first);
            (node.0 | RunEnd::OUTERMOST, [UNMARKED, self.node(sibling.node()).mark])
        } else {
            (node.0, [self.node(a.node()).mark, self.node(b.node()).mark])
        };
        let joins = u32::from(beside[0] != UNMARKED) + u32::from(beside[1] != UNMARKED);
        // A marked neighbour is an end of its run, so its mark names the far end of that run.
        let end = |far| RunEnd(core::hint::select_unpredictable(far == UNMARKED, own, far));
        let (first, last) = (end(beside[0]), end(beside[1]));
        self.node_mut(node).mark = own;
        self.node_mut(first.node()).mark = last.0;
        self.node_mut(last.node()).mark = first.0;
        ([first, last], joins)
    }

    /// Lets the pieces climb until one is left or none can, and also returns how many are left.
    /// Fails at a P-node with three partial children.
    #[inline(always)]
    pub fn climb(&mut self, mut pieces: u32) -> Option<(Climb, u32)> {
        let mut climb = Climb { top: Top::Stretch, climbers: 0 };
        let mut next = 0;
        while let Some(node) = self.touched.get(next) {
            next += 1;
            if self.node(node).is_marked() {
                continue;
            }
            if pieces == 1 {
                return Some((Climb { top: Top::Node(node), ..climb }, 1));
            }
            // The anchor is the first inner node.
            if node == NodeId(self.columns) {
                climb.top = Top::Node(node);
                continue;
            }
            climb.climbers += 1;
            self.inner_mut(node).has_climbed = true;
            if let Some(parent) = self.node(node).p_parent() {
                let inner = self.inner_mut(parent);
                if inner.partial == 2 {
                    return None;
                }
                let is_first = inner.full == 0 && inner.partial == 0;
                let previous = core::mem::replace(&mut inner.last_partial, node);
                inner.partial += 1;
                self.node_mut(node).mark = previous.0;
                self.touched.push_if(parent, is_first);
                pieces -= u32::from(!is_first);
            } else {
                let ([first, last], joins) = self.join_run(node);
                if !first.is_outermost() && !last.is_outermost() {
                    climb.top = Top::Run(node);
                }
                pieces -= joins;
            }
        }
        Some((climb, pieces))
    }
}
