//! Fetches the nodes that a batch of rows will visit.
//!
//! A large tree is bound by cache misses, and a row's nodes can only be found one from the other.
//! Following the links of many leaves side by side lets those misses overlap.

use core::hint::select_unpredictable;

use super::PqTree;
use super::node::{NodeId, Port};
use crate::arena::prefetch;

/// The most leaves whose parents are followed in one batch.
const FOLLOWED: usize = 32;

impl PqTree<'_> {
    /// The first stage, best a batch earlier than the second.
    #[inline]
    pub(crate) fn fetch_leaves<'r>(&self, rows: impl Iterator<Item = &'r [u32]>) {
        rows.flatten().for_each(|&column| prefetch(&self.nodes, column as usize));
    }

    /// The second stage: for at most `most` leaves that know their parent, that and all it leads to.
    /// The others lie inside a Q-node, mostly between leaves of their own row.
    #[inline]
    pub(crate) fn fetch_parents<'r>(&self, rows: impl Iterator<Item = &'r [u32]>, most: usize) {
        let (mut nodes, mut count) = ([NodeId(0); FOLLOWED], 0);
        rows.flatten().for_each(|&column| {
            let [a, b] = self.node(NodeId(column)).links;
            nodes[count % FOLLOWED] = NodeId(column);
            count += usize::from(a.is_end() | b.is_end());
        });
        let nodes = &mut nodes[..count.min(most).min(FOLLOWED)];
        for node in nodes.iter_mut() {
            *node = self.fetch_linked(*node);
        }
        for &parent in nodes.iter().filter(|&&node| !self.is_leaf(node)) {
            self.fetch_linked(parent);
            for side in 0..2 {
                prefetch(&self.nodes, self.family(parent).end_child(side).node().0 as usize);
            }
        }
    }

    /// Returns the parent if `node` knows it, or else a sibling.
    #[inline]
    fn fetch_linked(&self, node: NodeId) -> NodeId {
        let [a, b] = self.node(node).links;
        prefetch(&self.nodes, a.node().0 as usize);
        prefetch(&self.nodes, select_unpredictable(b == Port::LOOSE, a, b).node().0 as usize);
        let parent = select_unpredictable(a.is_end(), a, b).node();
        prefetch(&self.families, parent.0.saturating_sub(self.columns) as usize);
        parent
    }
}
