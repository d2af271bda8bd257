//! The layout of the tree.
//!
//! A leaf visit is usually a cache miss, so a node is 12 bytes and an edit touches few others:
//!
//! - The children of a Q-node form a doubly linked list without a direction. Each child has two
//!   [ports](Port), and a link joins two ports, so lists are reversed and joined in O(1).
//! - Only the two end children of a Q-node know it (as in Booth and Lueker's tree). A row that
//!   reaches neither end never needs to, so no parent pointers are kept up and no union-find.
//! - A child of a P-node knows only its parent, and the parent only how many children it has and
//!   the XOR of their ids. XORing an id in a second time takes it out again, so when one child is
//!   left the XOR is its id. No edit needs more than that, so none ever visits a sibling.
//! - The root is the child of an *anchor*, a P-node that is never full, so it is no special case.
//!   In a [circular](super::circle) tree the anchor has a second child, the pivot.
//!
//! To keep the nodes small, some fields serve another purpose in each *phase*: while a row is
//! added, during a [walk](super::walk), and while the tree is [flattened](super::flatten). Each
//! field lists its meanings, and each borrowed purpose has its own accessor.

use super::PqTree;
use crate::NodeKind;

/// A leaf, numbered as its column, or an inner node, numbered from the column count up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct NodeId(pub u32);

impl NodeId {
    pub const NONE: Self = Self(u32::MAX);

    pub fn port(self, side: usize) -> Port {
        Port(self.0 << 2 | side as u32)
    }

    /// The port that this node turns to the child at one end of its list.
    pub fn end(self, side: usize) -> Port {
        Port(self.port(side).0 | Port::END)
    }
}

/// One side of a child of a Q-node, or one end of a parent's list.
///
/// Bit 0 is the side, bit 1 is set for an end of a list, and the higher bits are the node's id.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Port(pub u32);

impl Port {
    const END: u32 = 2;
    /// The second link of each child of a P-node. The first leads to the parent.
    pub const LOOSE: Self = Self(u32::MAX);

    pub fn node(self) -> NodeId {
        NodeId(self.0 >> 2)
    }

    pub fn side(self) -> usize {
        self.0 as usize & 1
    }

    pub fn is_end(self) -> bool {
        self.0 & Self::END != 0
    }

    /// The other side of the same node.
    pub fn opposite(self) -> Self {
        Self(self.0 ^ 1)
    }
}

/// The mark of a node that the current row has not reached. Between rows every node has it.
pub(super) const UNMARKED: u32 = u32::MAX;

/// A node as a child.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Node {
    /// - A child of a Q-node holds, for each of its sides, the port that this side is linked to:
    ///   a sibling's, or an end port of the parent.
    /// - A child of a P-node holds an end port of its parent, and [`Port::LOOSE`].
    /// - An unused node holds the same port twice, as no node in the tree does.
    /// - In the last step of flattening, a leaf holds two places of the order instead. See
    ///   [`boundary`](Self::boundary).
    pub links: [Port; 2],
    /// [`UNMARKED`] between rows. While a row is added, a node is *marked* once it is known to be
    /// full or partial and has told its parent or its siblings.
    ///
    /// - A marked child of a P-node holds the sibling of its kind, full or partial, that was
    ///   [marked before](Self::marked_before) it. The two kinds thus form two lists, whose heads
    ///   are in the parent.
    /// - Marked children of a Q-node that are neighbours form a *run*. Each end of a run holds the
    ///   other end, as a `RunEnd`, so that two runs join in O(1). Inside a run the value only says
    ///   "marked".
    /// - During a walk, a child of a P-node holds the [next sibling](Self::next_in_walk) to visit.
    /// - While the tree is flattened, a leaf holds the [size of its block](Self::block_size).
    pub mark: u32,
}

impl Node {
    pub const DETACHED: Self = Self { links: [Port(0); 2], mark: UNMARKED };

    pub fn under(parent: NodeId) -> Self {
        Self { links: [parent.end(0), Port::LOOSE], mark: UNMARKED }
    }

    pub fn is_in_use(self) -> bool {
        self.links != Self::DETACHED.links
    }

    pub fn is_marked(&self) -> bool {
        self.mark != UNMARKED
    }

    /// For a marked child of a P-node. It means nothing in the first one marked, so a list is read
    /// by the parent's count.
    pub fn marked_before(&self) -> NodeId {
        NodeId(self.mark)
    }

    /// During a walk, for a child of a P-node: the id of the next sibling.
    pub fn next_in_walk(&mut self) -> &mut u32 {
        &mut self.mark
    }

    /// While the tree is flattened: the number of leaves that this leaf stands for.
    pub fn block_size(&mut self) -> &mut u32 {
        &mut self.mark
    }

    /// In the last step of flattening: the number of leaves of the order that lie left of this
    /// `side` of the leaf's block.
    pub fn boundary(&self, side: usize) -> u32 {
        self.links[side].0
    }

    pub fn set_boundary(&mut self, side: usize, place: u32) {
        self.links[side] = Port(place);
    }

    /// The parent, if it is a P-node.
    pub fn p_parent(self) -> Option<NodeId> {
        (self.links[1] == Port::LOOSE).then(|| self.links[0].node())
    }
}

/// An inner node as a parent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct InnerNode {
    /// - A P-node holds the [number](Self::child_count) of its children, and the XOR of their ids.
    /// - A Q-node holds the outer ports of its two [end children](Self::end_child). While the tree
    ///   is flattened, a P-node does too.
    /// - An unused node holds the [next unused](Self::next_unused) one.
    pub children: [u32; 2],
    /// 0 between rows. While a row is added, a P-node counts its full children here, and a Q-node
    /// its marked end children, full or partial.
    pub full: u32,
    /// For a P-node only. It is not cleared between rows.
    ///
    /// - While a row is added and `full` is above 0, it is the full child that was marked last.
    /// - During a walk, it is the [child to visit first](Self::first_in_walk).
    pub last_full: NodeId,
    /// It is not cleared between rows.
    ///
    /// - While a row is added and `partial` is above 0, it is the partial child marked last.
    /// - During a walk, it is no node but the [side](Self::entry_side) by which the walk came in.
    pub last_partial: NodeId,
    /// 0 between rows. While a row is added, a P-node counts its partial children here, up to 2.
    pub partial: u8,
    /// `false` between rows. Whether this node is partial and has been marked as such.
    pub has_climbed: bool,
    pub kind: NodeKind,
}

impl InnerNode {
    pub fn new(kind: NodeKind) -> Self {
        let (last_full, last_partial) = (NodeId(0), NodeId(0));
        let children = [0; 2];
        Self { children, full: 0, last_full, last_partial, partial: 0, has_climbed: false, kind }
    }

    pub fn child_count(&self) -> u32 {
        self.children[0]
    }

    /// For an unused node: the next unused one, or `NONE`.
    pub fn next_unused(&self) -> NodeId {
        NodeId(self.children[0])
    }

    pub fn set_next_unused(&mut self, next: NodeId) {
        self.children[0] = next.0;
    }

    /// During a walk, for a P-node: the child to visit first.
    pub fn first_in_walk(&self) -> NodeId {
        self.last_full
    }

    /// Returns the child that was first until now.
    pub fn replace_first_in_walk(&mut self, child: NodeId) -> NodeId {
        core::mem::replace(&mut self.last_full, child)
    }

    /// During a walk: the side by which it entered this node. It leaves by the other.
    pub fn entry_side(&self) -> usize {
        self.last_partial.0 as usize
    }

    pub fn set_entry_side(&mut self, side: usize) {
        self.last_partial = NodeId(side as u32);
    }

    /// The child of a P-node that has just one.
    pub fn only_child(&self) -> NodeId {
        NodeId(self.children[1])
    }

    /// The outer port of the child at one end of a Q-node.
    pub fn end_child(&self, side: usize) -> Port {
        Port(self.children[side])
    }

    pub fn unlabel(&mut self) {
        (self.full, self.partial, self.has_climbed) = (0, 0, false);
    }
}

impl PqTree<'_> {
    #[inline]
    pub(super) fn node(&self, id: NodeId) -> &Node {
        &self.nodes[id.0 as usize]
    }

    #[inline]
    pub(super) fn node_mut(&mut self, id: NodeId) -> &mut Node {
        &mut self.nodes[id.0 as usize]
    }

    #[inline]
    pub(super) fn inner(&self, id: NodeId) -> &InnerNode {
        &self.inner_nodes[(id.0 - self.columns) as usize]
    }

    #[inline]
    pub(super) fn inner_mut(&mut self, id: NodeId) -> &mut InnerNode {
        &mut self.inner_nodes[(id.0 - self.columns) as usize]
    }

    pub(super) fn is_leaf(&self, id: NodeId) -> bool {
        id.0 < self.columns
    }

    pub(super) fn anchor(&self) -> NodeId {
        NodeId(self.columns)
    }

    /// The port that a child's `port` is linked to.
    #[inline]
    pub(super) fn across(&self, port: Port) -> Port {
        self.node(port.node()).links[port.side()]
    }
}
