//! The layout of the tree, and the edits that keep it consistent.
//!
//! A leaf visit is usually a cache miss, so a node is 12 bytes and an edit touches few others:
//!
//! - The children of a Q-node form a doubly linked list without a direction. Each child has two
//!   [ports](Port), and a link joins two ports, so lists are reversed and joined in O(1).
//! - Only the two end children of a Q-node know it (as in Booth and Lueker's tree). A row that
//!   reaches neither end never needs to, so no parent pointers are kept up and no union-find.
//! - A child of a P-node knows only its parent, and the parent only how many children it has and
//!   the XOR of their ids. That names the last one left, and no edit ever visits a sibling.
//! - The root is the child of an *anchor*, a P-node that never fills, so it is no special case.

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
    pub links: [Port; 2],
    /// Under a P-node, the sibling marked before it. At an end of a run of marked children of a
    /// Q-node, the other end.
    pub mark: u32,
}

impl Node {
    const DETACHED: Self = Self { links: [Port(0); 2], mark: UNMARKED };

    fn under(parent: NodeId) -> Self {
        Self { links: [parent.end(0), Port::LOOSE], mark: UNMARKED }
    }

    pub fn is_in_use(self) -> bool {
        self.links != Self::DETACHED.links
    }

    /// The parent, if it is a P-node.
    pub fn p_parent(self) -> Option<NodeId> {
        (self.links[1] == Port::LOOSE).then(|| self.links[0].node())
    }
}

/// An inner node as a parent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Family {
    /// P-node: the number of children and the XOR of their ids. Q-node: the outer ports of the two
    /// end children. Unused node: the next unused one.
    children: [u32; 2],
    /// P-node: the number of full children. Q-node: the number of marked end children.
    pub full: u32,
    /// P-node: the heads of two lists, threaded through the children's marks.
    pub last_full: NodeId,
    pub last_partial: NodeId,
    /// P-node: the number of partial children.
    pub partial: u8,
    /// Whether this node is itself partial and has told its parent.
    pub has_climbed: bool,
    pub kind: NodeKind,
}

impl Family {
    fn new(kind: NodeKind) -> Self {
        let (last_full, last_partial) = (NodeId(0), NodeId(0));
        let children = [0; 2];
        Self { children, full: 0, last_full, last_partial, partial: 0, has_climbed: false, kind }
    }

    pub fn child_count(&self) -> u32 {
        self.children[0]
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
    pub(super) fn family(&self, id: NodeId) -> &Family {
        &self.families[(id.0 - self.columns) as usize]
    }

    #[inline]
    pub(super) fn family_mut(&mut self, id: NodeId) -> &mut Family {
        &mut self.families[(id.0 - self.columns) as usize]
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

    /// Starts afresh, with all leaves under one P-node.
    pub(super) fn plant(&mut self) {
        let anchor = self.anchor();
        let leaves_parent = NodeId(anchor.0 + u32::from(self.columns >= 2));
        self.nodes.clear();
        self.families.clear();
        self.unused = NodeId::NONE;
        self.nodes.extend((0..self.columns).map(|_| Node::under(leaves_parent)));
        self.create(NodeKind::P);
        if self.columns >= 2 {
            let root = self.create(NodeKind::P);
            self.family_mut(root).children =
                [self.columns, (0..self.columns).fold(0, |a, b| a ^ b)];
            self.adopt(anchor, root);
        }
        // One child more than it has, so that it never fills.
        self.family_mut(anchor).children[0] = 2;
    }

    /// A new inner node with no parent and no children.
    #[inline]
    pub(super) fn create(&mut self, kind: NodeKind) -> NodeId {
        let id = self.unused;
        if id == NodeId::NONE {
            self.nodes.push(Node::DETACHED);
            self.families.push(Family::new(kind));
            return NodeId(self.nodes.len() as u32 - 1);
        }
        let old = core::mem::replace(self.family_mut(id), Family::new(kind));
        self.unused = NodeId(old.children[0]);
        id
    }

    #[inline]
    pub(super) fn destroy(&mut self, id: NodeId) {
        *self.node_mut(id) = Node::DETACHED;
        self.family_mut(id).children[0] = self.unused.0;
        self.unused = id;
    }

    /// Makes `child` a child of the P-node `parent`.
    #[inline]
    pub(super) fn adopt(&mut self, parent: NodeId, child: NodeId) {
        self.node_mut(child).links = Node::under(parent).links;
        let [count, ids] = &mut self.family_mut(parent).children;
        (*count, *ids) = (*count + 1, *ids ^ child.0);
    }

    /// Makes the P-node `parent` forget `child`, which must be given a new place.
    #[inline]
    pub(super) fn disown(&mut self, parent: NodeId, child: NodeId) {
        let [count, ids] = &mut self.family_mut(parent).children;
        (*count, *ids) = (*count - 1, *ids ^ child.0);
    }

    /// Links two ports of one Q-node's list. It only writes, so a cache miss does not stall it.
    #[inline]
    pub(super) fn connect(&mut self, a: Port, b: Port) {
        for (from, to) in [(a, b), (b, a)] {
            if from.is_end() {
                self.family_mut(from.node()).children[from.side()] = to.0;
            } else {
                self.node_mut(from.node()).links[from.side()] = to;
            }
        }
    }

    /// Puts `child` after `tail` in a Q-node's list, and returns the new tail.
    #[inline]
    pub(super) fn append(&mut self, tail: Port, child: NodeId) -> Port {
        self.connect(tail, child.port(0));
        child.port(1)
    }
}
