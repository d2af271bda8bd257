//! What each problem answers.

use super::{Obstruction, Tucker};

/// Can the columns be ordered so that each row's ones are consecutive?
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum C1p<L> {
    /// Yes: every column, left to right.
    Order(L),
    /// No.
    Tucker(Tucker<L>),
}

impl<L> C1p<L> {
    /// Whether the answer is yes.
    pub fn holds(&self) -> bool {
        matches!(self, Self::Order(_))
    }
}

/// Can the columns be set round a circle so that each row's ones are consecutive?
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Circular<L> {
    /// Yes: every column, once round.
    Order(L),
    /// No.
    Tucker {
        /// The rows that have a 1 in this column are complemented.
        pivot: u32,
        /// A Tucker submatrix of the matrix so changed.
        tucker: Tucker<L>,
    },
}

impl<L> Circular<L> {
    /// Whether the answer is yes.
    pub fn holds(&self) -> bool {
        matches!(self, Self::Order(_))
    }
}

/// Does every cycle of four or more vertices have a chord?
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Chordal<L> {
    /// Yes.
    Elimination {
        /// Every vertex, such that each one's later neighbours form a clique.
        order: L,
        /// The maximal cliques.
        cliques: Lists<L>,
    },
    /// No: a hole.
    Obstruction(Obstruction<L>),
}

impl<L> Chordal<L> {
    /// Whether the answer is yes.
    pub fn holds(&self) -> bool {
        matches!(self, Self::Elimination { .. })
    }
}

/// Is the graph the intersection graph of intervals? `E` lists their ends: unit intervals need
/// 64 bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Interval<L, E = L> {
    /// Yes: two vertices are adjacent exactly when their closed intervals meet.
    Model {
        /// The left end of each vertex.
        left: E,
        /// The right end of each vertex.
        right: E,
    },
    /// No.
    Obstruction(Obstruction<L>),
}

impl<L, E> Interval<L, E> {
    /// Whether the answer is yes.
    pub fn holds(&self) -> bool {
        matches!(self, Self::Model { .. })
    }
}

/// Three vertices, each of which can be bypassed: a second proof that no intervals exist.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Asteroidal<L> {
    /// The three vertices.
    pub triple: [u32; 3],
    /// Path `i` joins the other two, ends included, and avoids vertex `i` and its neighbours.
    pub paths: [L; 3],
}

/// A node of an odd cycle in the incompatibility graph, with the edge to the next node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OddCycleStep {
    /// Two columns, read as "the first lies left of the second".
    pub pair: [u32; 2],
    /// The row that forbids this pair and the next to hold together; `None` if the next is this
    /// one reversed. A row forbids (a, b) with (b, c) when it has `a` and `c` but not `b`.
    pub row: Option<u32>,
}

/// A component of the overlap graph that has no consecutive order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Conflict<L> {
    /// Its rows, rising.
    pub rows: L,
    /// A Tucker submatrix among them.
    pub tucker: Tucker<L>,
}

/// Where all the trouble is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Conflicts<'a> {
    /// Every conflict, by its first row. Empty exactly when the matrix has a consecutive order.
    pub conflicts: &'a [Conflict<&'a [u32]>],
    /// An order of the columns that suits every row outside them.
    pub order: &'a [u32],
}

impl Conflicts<'_> {
    /// Whether there is no conflict.
    pub fn holds(&self) -> bool {
        self.conflicts.is_empty()
    }
}

/// Rows to give up, and an order for the rest.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Repair<L> {
    /// Every column, such that each kept row is consecutive.
    pub order: L,
    /// The dropped rows, rising.
    pub dropped: L,
    /// The sum of their weights.
    pub dropped_weight: f64,
}

/// Lists of numbers stored end to end: list `i` is `items[starts[i]..starts[i + 1]]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lists<L> {
    /// One more offset than there are lists.
    pub starts: L,
    /// All lists, one after the other.
    pub items: L,
}

impl<L: AsRef<[u32]>> Lists<L> {
    /// The lists in order. One whose offsets are out of range is empty.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &[u32]> + ExactSizeIterator + Clone {
        (0..self.starts.as_ref().len().saturating_sub(1)).map(|index| self.get(index))
    }

    /// List `index`; empty if there is none.
    pub fn get(&self, index: usize) -> &[u32] {
        match self.starts.as_ref().get(index..) {
            Some(&[start, end, ..]) => {
                self.items.as_ref().get(start as usize..end as usize).unwrap_or_default()
            }
            _ => &[],
        }
    }

    pub(crate) fn as_slices(&self) -> Lists<&[u32]> {
        Lists { starts: self.starts.as_ref(), items: self.items.as_ref() }
    }
}
