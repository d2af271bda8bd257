//! The ends of chromosomes, while telomere rows are added to a PQ-tree one at a time.
//!
//! [`extended`](super::extended) says what an anchor is. Here the tree has a leaf for every end that
//! may be needed, after those of the columns. A new telomere row is compared with the anchors so far.

use super::extended::{most_ends, sides};
use crate::arena::List;
use crate::budget::Budget;
use crate::topology::Telomeres;
use crate::{Arena, Error, Matrix, NONE, PqTree};

/// How a telomere row lies to the anchors.
#[derive(Clone, Copy)]
pub(crate) enum Nesting {
    /// It contains one, or is empty. Being consecutive then puts it at an end.
    Around,
    /// It is inside the anchor of this end, so it can only lie at that end, as its new anchor.
    Inside(u32),
    /// It needs an end of its own.
    Apart,
}

#[derive(Clone, Copy)]
struct Anchor {
    row: u32,
    /// Its distinct columns.
    size: u32,
    /// How many of them the row being compared has; 0 between rows.
    shared: u32,
}

pub(crate) struct Ends<'a> {
    matrix: Matrix<'a>,
    anchors: List<'a, Anchor>,
    /// For each column, the ends whose anchors hold it, or `NONE`. Its chromosome has only two.
    holders: &'a mut [[u32; 2]],
    /// The distinct columns of the row that was last compared, and for each column whether it is one.
    present: List<'a, u32>,
    is_present: &'a mut [bool],
}

impl<'a> Ends<'a> {
    /// The bytes that [`new`](Self::new) and [`tree`](Self::tree) take.
    pub const fn budget(rows: u64, columns: u64) -> Budget {
        let ends = most_ends(rows, columns);
        let own = Budget::NONE.array::<Anchor>(ends).words(3, columns + 1).array::<bool>(columns);
        own.and(PqTree::budget(columns + ends))
    }

    /// The same with the scratch of [`into_order`].
    pub const fn order_budget(rows: u64, columns: u64) -> Budget {
        Self::budget(rows, columns).words(1, sides(rows, columns).1)
    }

    /// No ends yet.
    pub fn new<'b: 'a>(matrix: Matrix<'a>, arena: &mut Arena<'b>) -> Result<Self, Error> {
        let columns = matrix.columns() as usize;
        Ok(Self {
            matrix,
            anchors: arena.list(most_ends(matrix.rows().into(), columns as u64) as usize)?,
            holders: arena.take(columns, [NONE; 2])?,
            present: arena.list(columns + 1)?,
            is_present: arena.take(columns, false)?,
        })
    }

    /// An empty tree with leaves for the columns and for the ends of these `telomeres`.
    pub fn tree<'b>(
        &self,
        telomeres: Telomeres,
        arena: &mut Arena<'b>,
    ) -> Result<PqTree<'b>, Error> {
        let marked = (0..self.matrix.rows()).filter(|&row| telomeres.has(row)).count();
        let columns = self.matrix.columns();
        PqTree::new(columns + most_ends(marked as u64, columns.into()) as u32, arena)
    }

    /// Each end's anchor.
    pub fn anchors(&self) -> impl ExactSizeIterator<Item = u32> {
        self.anchors.iter().map(|anchor| anchor.row)
    }

    pub fn anchor(&self, end: u32) -> u32 {
        self.anchors[end as usize].row
    }

    /// Takes time linear in `row`.
    pub fn compare(&mut self, row: u32) -> Nesting {
        while let Some(column) = self.present.pop() {
            self.is_present[column as usize] = false;
        }
        for &column in self.matrix.row(row) {
            let is_new = !core::mem::replace(&mut self.is_present[column as usize], true);
            self.present.push_if(column, is_new);
        }
        let holders = self.present.iter().flat_map(|&column| self.holders[column as usize]);
        let holders = holders.filter(|&end| end != NONE);
        holders.clone().for_each(|end| self.anchors[end as usize].shared += 1);
        let mut nesting = if self.present.is_empty() { Nesting::Around } else { Nesting::Apart };
        for end in holders {
            let anchor = &mut self.anchors[end as usize];
            match core::mem::take(&mut anchor.shared) {
                shared if shared == anchor.size => nesting = Nesting::Around,
                shared if shared as usize == self.present.len() => nesting = Nesting::Inside(end),
                _ => {}
            }
        }
        nesting
    }

    /// Adds the `rows`, and writes an order for them. [`Error::BadArgument`] if there is none.
    pub fn order(
        &mut self,
        mut rows: impl Iterator<Item = u32>,
        telomeres: Telomeres,
        order: &mut [u32],
        arena: &mut Arena,
    ) -> Result<(), Error> {
        let arena = &mut arena.scope();
        let mut tree = self.tree(telomeres, arena)?;
        match rows.all(|row| self.add_any(row, telomeres, &mut tree)) {
            true => into_order(tree, order, arena),
            false => Err(Error::BadArgument),
        }
    }

    /// Adds a row of either kind to `tree`, as [`add`](Self::add) does.
    pub fn add_any(&mut self, row: u32, telomeres: Telomeres, tree: &mut PqTree) -> bool {
        if telomeres.has(row) { self.add(row, tree) } else { tree.reduce(self.matrix.row(row)) }
    }

    /// Adds the telomere `row` to `tree`. If it does not fit, returns `false` and changes nothing.
    pub fn add(&mut self, row: u32, tree: &mut PqTree) -> bool {
        let end = match self.compare(row) {
            Nesting::Around => return tree.reduce(&self.present),
            Nesting::Inside(end) => end,
            Nesting::Apart => self.anchors.len() as u32,
        };
        self.present.push(self.matrix.columns() + end);
        let is_new = end as usize == self.anchors.len();
        let fits =
            if is_new { tree.reduce_at_end(&self.present) } else { tree.reduce(&self.present) };
        self.present.pop();
        if !fits {
            return false;
        }
        let anchor = Anchor { row, size: self.present.len() as u32, shared: 0 };
        if is_new {
            self.anchors.push(anchor);
        } else {
            let old = core::mem::replace(&mut self.anchors[end as usize], anchor);
            replace(self.holders, self.matrix.row(old.row), end, NONE);
        }
        replace(self.holders, &self.present, NONE, end);
        tree.reduce(&self.present)
    }
}

/// Replaces `old` by `new`, once, among the holders of each of `columns` that has it.
fn replace(holders: &mut [[u32; 2]], columns: &[u32], old: u32, new: u32) {
    for &column in columns {
        if let Some(end) = holders[column as usize].iter_mut().find(|end| **end == old) {
            *end = new;
        }
    }
}

/// Reads the columns off a tree from [`Ends::tree`], in an order that suits its rows.
pub(super) fn into_order(tree: PqTree, order: &mut [u32], arena: &mut Arena) -> Result<(), Error> {
    let arena = &mut arena.scope();
    let (leaves, columns) = (arena.take(tree.columns() as usize, 0)?, order.len() as u32);
    tree.into_order(leaves);
    let plain = leaves.iter().filter(|&&leaf| leaf < columns);
    order.iter_mut().zip(plain).for_each(|(place, &column)| *place = column);
    Ok(())
}
