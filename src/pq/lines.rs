//! Builds a tree from a *layout*: an order of the columns that is cut into lines, and those into
//! classes. [`c1p::lines`](crate::c1p) writes it.
//!
//! A class becomes a P-node, and a line a Q-node over its classes. No line has exactly two classes.

use super::PqTree;
use super::node::NodeId;
use crate::{Arena, Error, MAX_SIZE, NodeKind};

/// The bits that a layout adds to the last column of each class, and of each line.
pub(crate) const ENDS_CLASS: u32 = 1 << 30;
pub(crate) const ENDS_LINE: u32 = 1 << 31;
const _: () = assert!(MAX_SIZE <= ENDS_CLASS);

fn column(word: u32) -> u32 {
    word & !(ENDS_CLASS | ENDS_LINE)
}

/// Turns a layout into a plain order.
pub(crate) fn into_order(layout: &mut [u32]) {
    layout.iter_mut().for_each(|word| *word = column(*word));
    super::orient(layout);
}

impl<'a> PqTree<'a> {
    #[inline(always)] // A call would have to move the tree.
    pub(crate) fn with_lines(layout: &[u32], arena: &mut Arena<'a>) -> Result<Self, Error> {
        let mut tree = Self::new(layout.len() as u32, arena)?;
        tree.gather_lines(layout);
        Ok(tree)
    }

    fn gather_lines(&mut self, layout: &[u32]) {
        if self.columns < 2 {
            return;
        }
        let root = self.root();
        for line in layout.split_inclusive(|word| word & ENDS_LINE != 0).filter(|it| it.len() > 1) {
            let mut classes = line.split_inclusive(|word| word & ENDS_CLASS != 0);
            let first = classes.next().unwrap_or(line);
            let mut node = self.take_class(root, first);
            if first.len() < line.len() {
                let first = node;
                node = self.edit().create(NodeKind::Q);
                let mut tail = self.edit().append(node.end(0), first);
                for class in classes {
                    let class = self.take_class(root, class);
                    tail = self.edit().append(tail, class);
                }
                self.edit().connect(tail, node.end(1));
            }
            self.edit().adopt(root, node);
        }
        if self.inner(root).child_count() == 1 {
            let child = self.inner(root).only_child();
            self.edit().replace(root, child);
            self.edit().destroy(root);
        }
    }

    /// Takes the leaves of `class` from the root, and returns them as one node.
    #[inline(always)]
    fn take_class(&mut self, root: NodeId, class: &[u32]) -> NodeId {
        if let &[only] = class {
            self.edit().disown(root, NodeId(column(only)));
            return NodeId(column(only));
        }
        let node = self.edit().create(NodeKind::P);
        for &word in class {
            self.edit().disown(root, NodeId(column(word)));
            self.edit().adopt(node, NodeId(column(word)));
        }
        node
    }
}
