//! A PQ-tree written out flat.

use super::{Lists, Tucker};
use crate::budget::Budget;
use crate::matrix::validate_offsets;
use crate::{Arena, Error, MAX_SIZE, NONE};

/// What a node allows. The numbers are those of [`Tree::kinds`] and of the C interface.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum NodeKind {
    /// Its children may come in any order.
    P = 1,
    /// Its children come as listed or reversed.
    Q = 2,
}

/// All consecutive orders of a matrix, as a PQ-tree in flat arrays.
///
/// A child below `columns` is that column; `columns + i` is node `i`. Each node has two or more
/// children and comes after them, so a plain loop visits the tree bottom-up, and the last node is
/// the root.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tree<L> {
    /// The number of leaves.
    pub columns: u32,
    /// Each node's [`NodeKind`], as a number.
    pub kinds: L,
    /// Each node's children.
    pub children: Lists<L>,
}

/// Which orders make each row's ones consecutive?
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Orders<L> {
    /// These.
    Tree(Tree<L>),
    /// None.
    Tucker(Tucker<L>),
}

impl<L> Orders<L> {
    /// Whether there is an order.
    pub fn holds(&self) -> bool {
        matches!(self, Self::Tree(_))
    }
}

/// The stretch of an order that a column or node covers.
#[derive(Clone, Copy)]
pub(crate) struct Extent {
    pub start: u32,
    pub size: u32,
}

impl<L: AsRef<[u32]>> Tree<L> {
    /// The root, numbered as a child is; `None` if there are no columns.
    pub fn root(&self) -> Option<u32> {
        self.columns.checked_add(self.kinds.as_ref().len() as u32)?.checked_sub(1)
    }

    /// Each node's kind and children, bottom-up.
    pub fn nodes(&self) -> impl DoubleEndedIterator<Item = (NodeKind, &[u32])> + ExactSizeIterator {
        let kind = |&number| if number == NodeKind::P as u32 { NodeKind::P } else { NodeKind::Q };
        self.kinds.as_ref().iter().map(kind).zip(self.children.iter())
    }

    /// The same tree over plain slices.
    pub fn as_slices(&self) -> Tree<&[u32]> {
        let children = self.children.as_slices();
        Tree { columns: self.columns, kinds: self.kinds.as_ref(), children }
    }
}

impl Tree<&[u32]> {
    pub(crate) const fn extents_budget(columns: u64) -> Budget {
        Budget::NONE.array::<Extent>(2 * columns)
    }

    /// Where each column and node lies when all children are read as listed.
    ///
    /// Fails unless the arrays describe one tree whose leaves are the columns.
    pub(crate) fn extents<'a>(&self, arena: &mut Arena<'a>) -> Result<&'a mut [Extent], Error> {
        const BAD: Error = Error::BadCertificate;
        let (columns, nodes) = (self.columns as usize, self.kinds.len());
        let well_formed = self.columns <= MAX_SIZE
            && nodes <= columns.saturating_sub(1)
            && self.children.iter().len() == nodes
            && validate_offsets(self.children.starts) == Ok(self.children.items.len())
            && self.children.items.len() == (columns + nodes).saturating_sub(1)
            && self
                .kinds
                .iter()
                .all(|&kind| kind == NodeKind::P as u32 || kind == NodeKind::Q as u32)
            && self.children.iter().all(|children| children.len() >= 2);
        if !well_formed {
            return Err(BAD);
        }
        // Bottom-up, `start` is relative to the parent, and `NONE` until there is one.
        let extents = arena.take(columns + nodes, Extent { start: NONE, size: 1 })?;
        for (node, children) in (columns..).zip(self.children.iter()) {
            let mut size = 0;
            for &child in children {
                let extent = extents.get_mut(child as usize).ok_or(BAD)?;
                if child as usize >= node || extent.start != NONE {
                    return Err(BAD);
                }
                extent.start = size;
                size += extent.size;
            }
            extents.get_mut(node).ok_or(BAD)?.size = size;
        }
        if let Some(root) = extents.last_mut() {
            root.start = 0;
        }
        for node in (0..nodes).rev() {
            let start = extents.get(columns + node).ok_or(BAD)?.start;
            for &child in self.children.get(node) {
                extents.get_mut(child as usize).ok_or(BAD)?.start += start;
            }
        }
        Ok(extents)
    }
}
