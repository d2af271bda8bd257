//! Reads one order off a tree that is no longer needed.
//!
//! A walk from left to right waits for one cache miss after another. This takes the tree apart by
//! rising id instead, so each step's memory is known early and the misses overlap.

use super::PqTree;
use super::node::{NodeId, Port};
use crate::NodeKind;
use crate::arena::{CAN_PREFETCH, prefetch};

/// How many steps ahead memory is fetched.
const AHEAD: u32 = 16;
/// So few leaves are in the cache, and their list is simply walked, to the same order.
const FEW_COLUMNS: u32 = 256;

impl PqTree<'_> {
    pub(crate) fn into_order(mut self, order: &mut [u32]) {
        self.list_loose_children();
        self.dissolve_inner_nodes();
        if self.columns <= FEW_COLUMNS || !CAN_PREFETCH {
            let mut at = self.family(self.anchor()).end_child(0);
            for place in order.iter_mut() {
                (*place, at) = (at.node().0, self.across(at.opposite()));
            }
        } else {
            self.merge_leaves();
            self.split_leaves();
            for (leaf, column) in self.nodes.iter().zip(0..self.columns) {
                let [a, b] = leaf.links;
                order[a.0.min(b.0) as usize] = column;
            }
        }
        super::orient(order);
    }

    /// Links the children of each P-node like those of a Q-node, by rising id.
    fn list_loose_children(&mut self) {
        for node in (self.columns..self.nodes.len() as u32).map(NodeId) {
            if self.family(node).kind == NodeKind::P {
                self.connect(node.end(0), node.end(1));
            }
        }
        for node in (0..self.nodes.len() as u32).map(NodeId) {
            self.node_mut(node).mark = 1;
            if let Some(parent) = self.node(node).p_parent() {
                let tail = self.append(self.family(parent).end_child(1), node);
                self.connect(tail, parent.end(1));
            }
        }
    }

    /// Replaces each inner node by its children, which leaves one list of leaves under the anchor.
    fn dissolve_inner_nodes(&mut self) {
        for node in (self.anchor().0 + 1..self.nodes.len() as u32).map(NodeId) {
            if self.node(node).is_in_use() {
                for side in 0..2 {
                    self.connect(self.across(node.port(side)), self.family(node).end_child(side));
                }
            }
        }
    }

    /// Each leaf stands for a block of the list, whose size is its mark. Each block but the last
    /// is merged into a neighbour, and keeps the link to it.
    fn merge_leaves(&mut self) {
        for leaf in (0..self.columns - 1).map(NodeId) {
            self.fetch_beside(leaf.0 + AHEAD, 2);
            let (links, size) = (self.node(leaf).links, self.node(leaf).mark);
            self.connect(links[0], links[1]);
            self.node_mut(links[host_side(links)].node()).mark += size;
        }
    }

    /// Undoes the merges. A block that is out again holds in each link where that side of it lies.
    fn split_leaves(&mut self) {
        self.node_mut(NodeId(self.columns - 1)).links = [Port(0), Port(self.columns)];
        for leaf in (0..self.columns - 1).rev().map(NodeId) {
            self.fetch_beside(leaf.0.wrapping_sub(AHEAD), 1);
            let (links, size) = (self.node(leaf).links, self.node(leaf).mark);
            let side = host_side(links);
            let host = &mut self.node_mut(links[side].node()).links;
            let (outer, far) = (host[links[side].side()], host[links[side].side() ^ 1]);
            let step = core::hint::select_unpredictable(outer.0 < far.0, size, size.wrapping_neg());
            let inner = Port(outer.0.wrapping_add(step));
            host[links[side].side()] = inner;
            self.node_mut(leaf).links = if side == 0 { [inner, outer] } else { [outer, inner] };
        }
    }

    #[inline]
    fn fetch_beside(&self, id: u32, sides: usize) {
        if let Some(node) = self.nodes.get(id as usize) {
            node.links[..sides]
                .iter()
                .for_each(|link| prefetch(&self.nodes, link.node().0 as usize));
        }
    }
}

/// The side on which a block has the neighbour that takes it in.
fn host_side(links: [Port; 2]) -> usize {
    usize::from(links[0].is_end())
}
