//! Fetches the nodes that a batch of rows will visit.
//!
//! A large tree is bound by cache misses, and a row's nodes can only be found one from the other.
//! Following the links of many leaves side by side lets those misses overlap.

use core::hint::select_unpredictable;

use super::PqTree;
use super::node::{NodeId, Port};
use crate::arena::{CAN_PREFETCH, prefetch};

/// Fetching starts well before it pays, so that the work per entry does not jump at a larger size.
const FEWEST_COLUMNS: u32 = 100;

impl PqTree<'_> {
    /// The most leaves in a batch. The misses of a longer row overlap by themselves.
    pub(crate) const BATCH: usize = 128;

    pub(crate) fn wants_fetching(&self) -> bool {
        CAN_PREFETCH && self.columns >= FEWEST_COLUMNS
    }

    /// The first stage, best a batch earlier than the second.
    #[inline]
    pub(crate) fn fetch_leaves(&self, columns: &[u32]) {
        columns.iter().for_each(|&column| prefetch(&self.nodes, column as usize));
    }

    /// The second stage: the siblings and parents of the leaves, and what those lead to.
    pub(crate) fn fetch_surroundings(&self, columns: &[u32]) {
        let (mut parents, mut count) = ([NodeId(0); Self::BATCH], 0);
        for &column in columns {
            let [a, b] = self.fetch_linked(NodeId(column));
            parents[count % Self::BATCH] = select_unpredictable(a.is_end(), a, b).node();
            count += usize::from(a.is_end() | b.is_end());
        }
        let parents = &parents[..count.min(Self::BATCH)];
        parents.iter().for_each(|&parent| self.fetch_family(parent));
        for &parent in parents {
            let [a, b] = self.fetch_linked(parent);
            self.fetch_family(select_unpredictable(a.is_end(), a, b).node());
            let family = self.family(parent);
            prefetch(&self.nodes, family.end_child(0).node().0 as usize);
            prefetch(&self.nodes, family.end_child(1).node().0 as usize);
        }
    }

    #[inline]
    fn fetch_linked(&self, node: NodeId) -> [Port; 2] {
        let [a, b] = self.node(node).links;
        for link in [a, select_unpredictable(b == Port::LOOSE, a, b)] {
            prefetch(&self.nodes, link.node().0 as usize);
        }
        [a, b]
    }

    #[inline]
    fn fetch_family(&self, node: NodeId) {
        prefetch(&self.families, node.0.saturating_sub(self.columns) as usize);
    }
}
