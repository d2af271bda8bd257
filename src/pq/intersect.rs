//! The intersection of two trees.
//!
//! The orders of a tree are those that suit a few rows: the leaves of each P-node, and of each two
//! neighbouring children of a Q-node. These rows are added to the other tree from the bottom up.
//!
//! Written out, the rows of a deep tree have quadratically many ones. But once the leaves of a node
//! are consecutive they form a [`Block`], and each later row holds all of them or none. So a row is
//! given as one block per child, and labelling starts from the ends of those blocks. That makes the
//! rows linear in all, and so are their chains, as
//! [`journal_workspace`](PqTree::journal_workspace) explains.
//!
//! Two circular trees are cut at the same pivot, so they are intersected as two lines.

use super::PqTree;
use super::node::{NodeId, Port, UNMARKED};
use super::walk::{Snapshot, snapshot_budget};
use crate::{Arena, Error, NodeKind, Tree};

/// Columns that are consecutive in every order: all the leaves of one node, or of a stretch of a
/// Q-node's children that is not the whole list. It is given by the two ports that face outwards.
///
/// A row that holds all of a block or none of it changes nothing between those ports.
type Block = [Port; 2];

fn block_of(node: NodeId) -> Block {
    [node.port(0), node.port(1)]
}

impl PqTree<'_> {
    /// The bytes that [`intersect`](Self::intersect) borrows.
    pub const fn intersect_workspace(columns: u32) -> usize {
        let columns = columns as u64;
        Self::budget(columns).and(snapshot_budget(columns)).array::<Block>(columns).bytes()
    }

    /// Keeps only the orders that `other` allows too. If there are none, returns `false` and leaves
    /// the tree as it was. Takes time linear in the number of columns, and can be undone like a row.
    ///
    /// # Errors
    /// [`Error::BadArgument`] if the two differ in their number of columns, or only one is circular;
    /// [`Error::WorkspaceTooSmall`]; and while a mark is open, [`Error::JournalFull`]. After each,
    /// the tree and its marks are as they were.
    pub fn intersect(&mut self, other: &PqTree, arena: &mut Arena) -> Result<bool, Error> {
        self.require_alike(other)?;
        let arena = &mut arena.scope();
        let mut copy = PqTree::new(self.columns, arena)?;
        let mut rows = Snapshot::new(self.columns, arena)?;
        // A walk keeps its notes in the tree, so `other` is read from a copy.
        copy.copy_nodes(other);
        rows.fill(&mut copy);
        copy.copy_nodes(self);
        if !copy.add_nodes(rows.finish(), arena)? {
            return Ok(false);
        }
        if self.journal.has_open_mark() {
            let ids = (0..self.nodes.len() as u32).map(NodeId);
            let differences = ids.flat_map(|id| self.differences(&copy, id)).map(u64::from);
            self.journal.require_room(differences.sum())?;
            self.edit_on_record().catch_up_with(&copy);
        } else {
            self.copy_nodes(&copy);
        }
        Ok(true)
    }

    /// Adds the rows that the nodes of `other` stand for, until one does not fit.
    fn add_nodes(&mut self, other: Tree<&[u32]>, arena: &mut Arena) -> Result<bool, Error> {
        let mut blocks = arena.list::<Block>(other.kinds.len())?;
        for (kind, children) in other.nodes() {
            let block = |&child: &u32| match child.checked_sub(other.columns) {
                Some(node) => blocks[node as usize],
                None => block_of(NodeId(child)),
            };
            let row_length = if kind == NodeKind::P { children.len() } else { 2 };
            if !children.windows(row_length).all(|row| self.add_blocks(row.iter().map(block))) {
                return Ok(false);
            }
            let union = self.unite(children.iter().map(block));
            blocks.push(union);
        }
        Ok(true)
    }

    /// [`reduce`](Self::reduce) for a row of two or more blocks.
    fn add_blocks(&mut self, row: impl Iterator<Item = Block> + Clone) -> bool {
        let pieces = self.label_blocks(row.clone());
        let apex = self.label_partial(pieces).and_then(|climb| self.find_apex(climb));
        if let Some(apex) = apex {
            self.splice(apex);
        }
        self.unlabel_blocks(row);
        apex.is_some()
    }

    /// One block for several that are consecutive together. Of all the ports of full nodes that face
    /// outwards, just two lead to a node that is not full.
    fn unite(&mut self, row: impl Iterator<Item = Block> + Clone) -> Block {
        self.label_blocks(row.clone());
        let mut union = [Port::LOOSE; 2];
        for port in row.clone().chain(self.filled.iter().copied().map(block_of)).flatten() {
            let beside = self.node(port.node()).p_parent().unwrap_or(self.across(port).node());
            if !self.node(beside).is_marked() {
                union = [union[1], port];
            }
        }
        self.unlabel_blocks(row);
        union
    }

    /// [`label_full`](Self::label_full) for blocks. Nothing inside a block is visited.
    fn label_blocks(&mut self, row: impl Iterator<Item = Block>) -> u32 {
        let (mut labeller, mut pieces) = (self.labeller(), 0);
        for [first, last] in row {
            pieces += labeller.mark_full(first.node());
            if first.node() != last.node() {
                pieces += labeller.mark_full(last.node());
                if labeller.node(first.node()).links[first.side() ^ 1] != last.opposite() {
                    labeller.bridge_runs([first.node(), last.node()]);
                    pieces -= 1;
                }
            }
        }
        labeller.label_filled(pieces)
    }

    fn unlabel_blocks(&mut self, row: impl Iterator<Item = Block>) {
        row.flatten().for_each(|end| self.node_mut(end.node()).mark = UNMARKED);
        self.unlabel(&[]);
    }
}
