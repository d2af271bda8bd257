//! Reads one order off a tree that is no longer needed.
//!
//! A walk from left to right waits for one cache miss after another. This takes the tree apart by
//! rising id instead, so each step's memory is known early and the misses overlap.
//!
//! First the inner nodes are dissolved, which leaves one linked list of leaves. To find each leaf's
//! place without following that list, the leaves are taken out by rising id, each merging into a
//! neighbour. A leaf that is still in the list stands for a *block*: itself and all that merged
//! into it. The last one covers the whole order. Undoing the merges then splits that stretch, until
//! each block is one leaf again and knows its place.

use super::PqTree;
use super::node::{NodeId, Port};
use crate::NodeKind;
use crate::arena::{CAN_PREFETCH, prefetch};

/// How many steps ahead memory is fetched.
const AHEAD: u32 = 16;
/// Up to this many leaves stay in the cache, so their list is simply followed. That gives the same
/// order.
const FEW_COLUMNS: u32 = 256;

impl PqTree<'_> {
    pub(crate) fn into_order(mut self, order: &mut [u32]) {
        self.list_loose_children();
        self.dissolve_inner_nodes();
        if self.columns <= FEW_COLUMNS || !CAN_PREFETCH {
            let mut at = self.inner(self.anchor()).end_child(0);
            for place in order.iter_mut() {
                (*place, at) = (at.node().0, self.across(at.opposite()));
            }
        } else {
            self.merge_leaves();
            self.split_leaves();
            for (leaf, column) in self.nodes.iter().zip(0..self.columns) {
                order[leaf.boundary(0).min(leaf.boundary(1)) as usize] = column;
            }
        }
        super::orient(order);
    }

    /// Links the children of each P-node like those of a Q-node, by rising id.
    fn list_loose_children(&mut self) {
        for node in (self.columns..self.nodes.len() as u32).map(NodeId) {
            if self.inner(node).kind == NodeKind::P {
                self.edit().connect(node.end(0), node.end(1));
            }
        }
        for node in (0..self.nodes.len() as u32).map(NodeId) {
            *self.node_mut(node).block_size() = 1;
            if let Some(parent) = self.node(node).p_parent() {
                self.edit().push_last(parent, node);
            }
        }
    }

    /// Replaces each inner node by its children, which leaves one list of leaves under the anchor.
    fn dissolve_inner_nodes(&mut self) {
        for node in (self.anchor().0 + 1..self.nodes.len() as u32).map(NodeId) {
            if self.node(node).is_in_use() {
                for side in 0..2 {
                    let beside = self.across(node.port(side));
                    let child = self.inner(node).end_child(side);
                    self.edit().connect(beside, child);
                }
            }
        }
    }

    /// Merges each block but the last into a neighbour, its *host*. The merged leaf keeps its
    /// links, and so remembers its host and on which side of the host it lay.
    fn merge_leaves(&mut self) {
        for leaf in (0..self.columns - 1).map(NodeId) {
            self.prefetch_beside(leaf.0 + AHEAD, 2);
            let (links, size) = (self.node(leaf).links, *self.node_mut(leaf).block_size());
            self.edit().connect(links[0], links[1]);
            *self.node_mut(links[host_side(links)].node()).block_size() += size;
        }
    }

    /// Undoes the merges, last first. Each block takes its share from that side of its host on
    /// which it lay, and from then on holds its boundaries in place of its links.
    fn split_leaves(&mut self) {
        let last = NodeId(self.columns - 1);
        self.node_mut(last).set_boundary(0, 0);
        self.node_mut(last).set_boundary(1, last.0 + 1);
        for leaf in (0..self.columns - 1).rev().map(NodeId) {
            self.prefetch_beside(leaf.0.wrapping_sub(AHEAD), 1);
            let (links, size) = (self.node(leaf).links, *self.node_mut(leaf).block_size());
            let side = host_side(links);
            let (host, near) = (self.node_mut(links[side].node()), links[side].side());
            let (outer, far) = (host.boundary(near), host.boundary(near ^ 1));
            // The host's boundary moves inwards by `size`, which may be to the right or the left.
            let step = core::hint::select_unpredictable(outer < far, size, size.wrapping_neg());
            let cut = outer.wrapping_add(step);
            host.set_boundary(near, cut);
            let leaf = self.node_mut(leaf);
            leaf.set_boundary(side, cut);
            leaf.set_boundary(side ^ 1, outer);
        }
    }

    #[inline]
    fn prefetch_beside(&self, id: u32, sides: usize) {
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
