//! The PQ-tree of the kept rows, laid out along one of its orders.

use super::spans::Span;
use crate::arena::List;
use crate::budget::Budget;
use crate::{Arena, Error, NONE, NodeKind, Tree};

/// An inner node of the tree.
#[derive(Clone, Copy)]
pub(super) struct Node {
    pub span: Span,
    pub kind: NodeKind,
    /// `NONE` for the root.
    pub parent: u32,
}

/// A cut between two places, which separates two neighbouring children of just one node.
#[derive(Clone, Copy, Default)]
pub(super) struct Cut {
    pub node: u32,
    /// The two children together.
    pub children: Span,
}

pub(super) struct Outline<'a> {
    /// The column at each place.
    pub order: &'a mut [u32],
    /// The place of each column.
    pub places: &'a mut [u32],
    pub nodes: List<'a, Node>,
    /// Element 0 is unused, since no place lies before that cut.
    pub cuts: &'a mut [Cut],
}

impl<'a> Outline<'a> {
    pub const fn budget(columns: u64) -> Budget {
        Budget::NONE.words(2, columns).array::<Node>(columns).array::<Cut>(columns)
    }

    /// The memory is taken first, so that the tree can be scratch.
    pub fn with_room(columns: u32, arena: &mut Arena<'a>) -> Result<Self, Error> {
        let columns = columns as usize;
        Ok(Self {
            order: arena.take(columns, 0)?,
            places: arena.take(columns, 0)?,
            nodes: arena.list(columns)?,
            cuts: arena.take(columns, Cut::default())?,
        })
    }

    pub fn fill(&mut self, tree: Tree<&[u32]>, arena: &mut Arena) -> Result<(), Error> {
        let extents = tree.extents(arena)?;
        let span = |id: u32| {
            let extent = extents[id as usize];
            Span { start: extent.start, end: extent.start + extent.size }
        };
        for column in 0..tree.columns {
            let place = span(column).start;
            (self.places[column as usize], self.order[place as usize]) = (place, column);
        }
        for ((kind, children), node) in tree.nodes().zip(0..) {
            self.nodes.push(Node { span: span(tree.columns + node), kind, parent: NONE });
            for inner in children.iter().filter_map(|child| child.checked_sub(tree.columns)) {
                self.nodes[inner as usize].parent = node;
            }
            for pair in children.windows(2) {
                let (left, right) = (span(pair[0]), span(pair[1]));
                self.cuts[left.end as usize] = Cut { node, children: left.hull(right) };
            }
        }
        Ok(())
    }

    pub fn node(&self, node: u32) -> Node {
        self.nodes[node as usize]
    }
}
