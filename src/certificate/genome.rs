//! What the problems about a [`Genome`](crate::Genome) answer.

use super::{Lists, NodeKind, Tree, Tucker};

/// Among the columns of a [`GenomeWitness`], the end of a chromosome.
pub const END: u32 = u32::MAX;

/// Rows of a genome that cannot all stay.
///
/// **On a circle** it has a `pivot`. The rows that have a 1 in that column are complemented first,
/// which cuts the circle there into a line.
///
/// **On a line** up to three of its columns may be [`END`]. The pattern has a single 1 in such a
/// column, and the row of that 1 is a telomere row, which lies next to the end of a chromosome.
/// None of these rows contains another, so each needs an end of its own. Such a row may come a
/// second time, without its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GenomeWitness<L> {
    /// The rows and columns, in the order of their pattern.
    pub tucker: Tucker<L>,
    /// A further column of the same circle.
    pub pivot: Option<u32>,
}

impl<L: AsRef<[u32]>> GenomeWitness<L> {
    /// The same witness over plain slices.
    pub fn as_slices(&self) -> GenomeWitness<&[u32]> {
        GenomeWitness { tucker: self.tucker.as_slices(), pivot: self.pivot }
    }
}

impl Tucker<&[u32]> {
    /// The rows of the pattern that have their 1 in a column [`END`], by their places.
    pub(crate) fn places_at_ends(self) -> impl Iterator<Item = usize> + Clone {
        let lone_ones = self.family.lone_ones(self.rows.len()).into_iter().flatten();
        lone_ones.filter(move |it| self.columns.get(it.1) == Some(&END)).map(|it| it.0)
    }

    /// Those among them whose row also stands at another place.
    pub(crate) fn repeated_places(self) -> [Option<usize>; 3] {
        let times = |place| self.rows.iter().filter(move |&row| Some(row) == self.rows.get(place));
        let mut repeated = self.places_at_ends().filter(|&place| times(place).count() > 1);
        [repeated.next(), repeated.next(), repeated.next()]
    }
}

/// All orders of a genome's columns.
///
/// Two orders round a circle are the same if they differ only in where they start. An order and
/// its mirror image count as two, as on a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GenomeTree<L> {
    /// Its leaves are the columns, and after them the ends.
    pub tree: Tree<L>,
    /// The number of leaves that stand for the end of a chromosome at which telomere rows lie.
    pub ends: u32,
    /// The nodes whose last child is next to their first, by rising index. For each circle of two
    /// or more columns there is one, and it has just those columns below it.
    pub circles: L,
    /// Whether the root only collects separate rings, so that the order of its children means nothing.
    pub is_apart: bool,
}

impl<L: AsRef<[u32]>> GenomeTree<L> {
    /// The same tree over plain slices.
    pub fn as_slices(&self) -> GenomeTree<&[u32]> {
        let Self { ends, is_apart, .. } = *self;
        GenomeTree { tree: self.tree.as_slices(), ends, circles: self.circles.as_ref(), is_apart }
    }

    /// The number of leaves that are columns.
    pub(crate) fn columns(&self) -> u32 {
        self.tree.columns.saturating_sub(self.ends)
    }

    pub(crate) fn is_end(&self, child: u32) -> bool {
        (self.columns()..self.tree.columns).contains(&child)
    }

    /// The number of orders is their product.
    pub(crate) fn factors(&self) -> impl Iterator<Item = u32> {
        let last = |kind, moving: usize| if kind == NodeKind::P { moving } else { moving.min(2) };
        self.freedoms().flat_map(move |(kind, moving)| 2..=last(kind, moving) as u32)
    }

    /// For each node its kind, and how many of its children move, counted from the last. Each way
    /// to move them gives another order of the columns.
    ///
    /// The first child of a circle stays, since turning a circle changes nothing. Nor does it matter
    /// on which side of a whole chromosome its one end is drawn.
    pub(crate) fn freedoms(&self) -> impl Iterator<Item = (NodeKind, usize)> {
        let mut circles = self.circles.as_ref().iter().peekable();
        let count = self.tree.kinds.as_ref().len();
        self.tree.nodes().enumerate().map(move |(node, (kind, children))| {
            let is_circle = circles.next_if(|&&circle| circle as usize == node).is_some();
            let ends = children.iter().filter(|&&child| self.is_end(child)).count();
            match self.is_apart && node + 1 == count || children.len() < ends + 2 {
                true => (kind, 0),
                false => (kind, children.len() - usize::from(is_circle)),
            }
        })
    }
}

impl<'a> Tree<&'a [u32]> {
    /// The same tree, as that of a linear genome.
    pub(crate) fn on_line(self) -> GenomeTree<&'a [u32]> {
        GenomeTree { tree: self, ends: 0, circles: &[], is_apart: false }
    }
}

/// Which orders suit a genome?
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GenomeOrders<L> {
    /// These.
    Tree(GenomeTree<L>),
    /// None.
    Witness(GenomeWitness<L>),
}

impl<L> GenomeOrders<L> {
    /// Whether there is an order.
    pub fn holds(&self) -> bool {
        matches!(self, Self::Tree(_))
    }
}

/// A group of a genome's rows that has no order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GenomeConflict<L> {
    /// Its rows, rising.
    pub rows: L,
    /// A witness among them.
    pub witness: GenomeWitness<L>,
}

/// Where all the trouble in a genome is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct GenomeConflicts<'a> {
    /// Every conflict, by its first row. Empty exactly when the genome has an order.
    pub conflicts: &'a [GenomeConflict<&'a [u32]>],
    /// An order of the columns that suits every row outside them, one ring after the other.
    pub order: &'a [u32],
}

/// An order, cut wherever no kept row joins two neighbouring columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Regions<L> {
    /// The columns of each region, in order.
    pub columns: Lists<L>,
    /// The regions in which kept rows also join the last column to the first, by rising index.
    pub rings: L,
}
