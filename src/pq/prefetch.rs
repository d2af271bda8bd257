//! Brings into the cache the nodes that a batch of rows will visit. It changes no answer.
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
    /// Prefetches the leaves of `rows`. Call it a batch earlier than
    /// [`prefetch_parents`](Self::prefetch_parents), which has to read those leaves.
    #[inline]
    pub(crate) fn prefetch_leaves<'r>(&self, rows: impl Iterator<Item = &'r [u32]>) {
        rows.flatten().for_each(|&column| prefetch(&self.nodes, column as usize));
    }

    /// Prefetches the parents of some leaves of `rows`, and the nodes that those parents
    /// link to: their own parent or siblings, and their end children.
    ///
    /// Only a child of a P-node and an end child of a Q-node know their parent. The other leaves
    /// are skipped. They lead only to their two neighbours, which mostly are leaves of the same row
    /// and so have been prefetched already.
    #[inline]
    pub(crate) fn prefetch_parents<'r>(&self, rows: impl Iterator<Item = &'r [u32]>) {
        let (mut nodes, mut count) = ([NodeId(0); FOLLOWED], 0);
        rows.flatten().for_each(|&column| {
            let [a, b] = self.node(NodeId(column)).links;
            // Every leaf is written, but the slot is kept only if the leaf knows its parent.
            nodes[count % FOLLOWED] = NodeId(column);
            count += usize::from(a.is_end() | b.is_end());
        });
        let nodes = &mut nodes[..count.min(FOLLOWED)];
        for node in nodes.iter_mut() {
            *node = self.prefetch_linked(*node);
        }
        for &parent in nodes.iter().filter(|&&node| !self.is_leaf(node)) {
            self.prefetch_linked(parent);
            // A P-node has no end children, and gives two arbitrary numbers. Prefetching those is
            // harmless, and saves a branch.
            for side in 0..2 {
                prefetch(&self.nodes, self.inner(parent).end_child(side).node().0 as usize);
            }
        }
    }

    /// Prefetches what `node` links to. Returns its parent if it knows it, or else a sibling.
    #[inline]
    fn prefetch_linked(&self, node: NodeId) -> NodeId {
        let [a, b] = self.node(node).links;
        prefetch(&self.nodes, a.node().0 as usize);
        prefetch(&self.nodes, select_unpredictable(b == Port::LOOSE, a, b).node().0 as usize);
        let parent = select_unpredictable(a.is_end(), a, b).node();
        prefetch(&self.inner_nodes, parent.0.saturating_sub(self.columns) as usize);
        parent
    }
}
