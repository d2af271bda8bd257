//! Marks, and the way back to one.

use super::PqTree;
use super::journal::{Entry, Journal};
use super::plan::{self, ENTRIES_PER_CHAIN_NODE, ENTRIES_PER_FULL_CHILD, ENTRIES_PER_ROW};
use crate::{Arena, Error};

/// A state that a [`PqTree`] can come back to. It comes from [`PqTree::mark`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mark(pub(crate) u64);

impl<'a> PqTree<'a> {
    /// The bytes of a journal that is never full.
    ///
    /// `steps` counts the marks, accepted rows and intersections from the oldest open mark on, but
    /// not those that were undone. `entries` is the total length of those rows, where an
    /// intersection counts as a row of all columns.
    pub const fn journal_workspace(columns: u32, steps: u32, entries: usize) -> usize {
        // Give a Q-node the weight 1, and a P-node one less than it has children. The weights add up
        // to less than `columns`. No row raises that sum, and each node of a chain lowers it. So
        // fewer than `columns` nodes lie on chains, over all rows together.
        let for_chains = ENTRIES_PER_CHAIN_NODE * columns as u64;
        let for_children = ENTRIES_PER_FULL_CHILD.saturating_mul(entries as u64);
        let all = for_children.saturating_add(for_chains + ENTRIES_PER_ROW * steps as u64);
        Journal::budget(all).bytes()
    }

    /// Gives the tree a journal of `bytes` bytes from `arena`, which [`mark`](Self::mark) needs. It
    /// replaces any earlier journal and takes over its contents, so all marks stay open.
    ///
    /// # Errors
    /// [`Error::WorkspaceTooSmall`], or [`Error::JournalFull`] if the contents do not fit. The tree
    /// then keeps the journal that it has.
    pub fn set_journal(&mut self, bytes: usize, arena: &mut Arena<'a>) -> Result<(), Error> {
        self.journal.move_to(bytes, arena)?;
        self.special_add = Some(plan::add);
        Ok(())
    }

    /// Opens a mark on the present state, in constant time. Marks nest. While one is open, each
    /// change is written to the [journal](Self::set_journal).
    ///
    /// ```
    /// use lbcert::{PqTree, Workspace};
    ///
    /// let journal = PqTree::journal_workspace(3, 2, 2);
    /// let mut workspace = Workspace::new(PqTree::workspace(3) + journal)?;
    /// let arena = &mut workspace.arena();
    /// let mut tree = PqTree::new(3, arena)?;
    /// tree.set_journal(journal, arena)?;
    ///
    /// tree.add(&[0, 1])?;
    /// let mark = tree.mark()?;
    /// assert!(tree.add(&[1, 2])? && !tree.test(&[0, 2])?);
    /// tree.undo(mark)?;
    /// assert!(tree.test(&[0, 2])?);
    /// # Ok::<(), lbcert::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::JournalFull`], also if the tree has no journal.
    pub fn mark(&mut self) -> Result<Mark, Error> {
        let pool = Entry::Pool { inner_nodes: self.inner_nodes.len() as u32, unused: self.unused };
        Ok(Mark(self.journal.open(pool)?.wrapping_add(self.mark_offset())))
    }

    /// Goes back to exactly the state at `mark`, and closes that mark and all newer ones. Takes time
    /// proportional to what has changed since.
    ///
    /// # Errors
    /// [`Error::BadArgument`] unless `mark` is an open mark of this tree. Nothing changes then.
    pub fn undo(&mut self, mark: Mark) -> Result<(), Error> {
        let mark = self.journal.find(mark.0.wrapping_sub(self.mark_offset()))?;
        while let Some(entry) = self.journal.pop_back_to(mark) {
            self.restore(entry);
        }
        self.journal.close(mark);
        Ok(())
    }

    /// Closes `mark` and all newer ones, and keeps the changes. An older mark can still undo them.
    /// If there is none, the journal is empty again.
    ///
    /// # Errors
    /// [`Error::BadArgument`] unless `mark` is an open mark of this tree. Nothing changes then.
    pub fn commit(&mut self, mark: Mark) -> Result<(), Error> {
        let mark = self.journal.find(mark.0.wrapping_sub(self.mark_offset()))?;
        self.journal.close(mark);
        Ok(())
    }

    fn restore(&mut self, entry: Entry) {
        match entry {
            Entry::Links(id, links) => self.node_mut(id).links = links,
            Entry::Children(id, children, kind) => {
                let inner = self.inner_mut(id);
                (inner.children, inner.kind) = (children, kind);
            }
            Entry::Pool { inner_nodes, unused } => {
                self.nodes.truncate((self.columns + inner_nodes) as usize);
                self.inner_nodes.truncate(inner_nodes as usize);
                self.unused = unused;
            }
            Entry::Mark { .. } => {}
        }
    }

    /// What is added to a mark's number, so that another tree does not take it for its own. Trees
    /// that live at the same time differ in their address, and multiplying by 2⁶⁴ over the golden
    /// ratio spreads addresses far apart.
    fn mark_offset(&self) -> u64 {
        (self.nodes.as_ptr().addr() as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15)
    }
}
