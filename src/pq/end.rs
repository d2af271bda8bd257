//! Adds a row that must lie at the end of its stretch of connected columns.

use super::PqTree;

impl PqTree<'_> {
    /// [`reduce`](Self::reduce) for a row with a leaf that no earlier row has, which must be able to
    /// lie outside the row's other leaves.
    ///
    /// That leaf hangs from the root, which is thus the apex. With two chains, the row would go on
    /// into earlier rows on both sides, and the leaf could only lie between them.
    pub(crate) fn reduce_at_end(&mut self, row: &[u32]) -> bool {
        let pieces = self.label_full(row);
        let apex = self.label_partial(pieces).and_then(|climb| self.find_apex(climb));
        let apex = apex.filter(|&apex| self.chain_heads(apex).contains(&None));
        if let Some(apex) = apex {
            self.splice(apex);
        }
        self.unlabel(row);
        apex.is_some()
    }
}
