//! Explanations whose cost does not depend on how many kept rows meet the dropped one.
//!
//! The kept rows have a PQ-tree, which is read out once in one of its orders. From then on a column
//! is its *place* in that order, and a kept row or a node is a *span* of places. *Cut* `c` lies
//! between the places `c - 1` and `c`. A dropped row is explained in four steps, none of which reads
//! the entries of a kept row:
//!
//! 1. [`runs`] finds the cuts at which the row changes between 0 and 1.
//! 2. [`obstacles`] climbs from those cuts to the nodes that the row does not fit.
//! 3. [`chains`] picks a few kept rows that hold such a node together.
//! 4. [`condense`] keeps at most two columns between neighbouring ends of those rows, and hands that
//!    small matrix to the Tucker search.
//!
//! ```text
//! place         0 1 2 3 4 5 6 7 8 9
//! dropped row   . . 1 1 1 . 1 1 1 .     the obstacle is 1-0-1 at the places 4, 5 and 6
//! kept row      1 1 1 1 1 1 . . . .     the longest that ends at cut 6
//! kept row      . . . . . 1 1 1 1 1     the longest that starts at cut 5
//! ```

mod chains;
pub(super) mod condense;
mod obstacles;
mod outline;
mod runs;
mod spans;

use crate::budget::Budget;
use crate::c1p::{Feed, WitnessBuffer};
use crate::pq::snapshot_budget;
use crate::sort::{FEW, radix_budget, radix_sort, sort_few};
use crate::{Arena, Error, Matrix, PqTree, Tree, Tucker};
use obstacles::Branches;
use outline::Outline;
pub(super) use runs::Runs;
pub(super) use spans::Span;
use spans::Spans;

pub(super) struct Ordered<'a> {
    matrix: Matrix<'a>,
    outline: Outline<'a>,
    spans: Spans<'a>,
    /// Scratch for [`Runs::new`].
    is_one: &'a mut [bool],
    /// Scratch for [`obstacles::find`].
    branches: &'a mut [Branches],
}

impl<'a> Ordered<'a> {
    pub const fn budget(rows: u64, columns: u64) -> Budget {
        let tree = PqTree::budget(columns).and(snapshot_budget(columns));
        let scratch = tree.and(Tree::extents_budget(columns)).words(1, rows);
        let index = Outline::budget(columns).and(Spans::budget(rows, columns));
        scratch.array::<bool>(columns + 2).and(index).array::<Branches>(columns)
    }

    /// The scratch of [`explain`](Self::explain).
    pub const fn explain_budget(rows: u64, columns: u64, entries: u64) -> Budget {
        let picking = Runs::budget(columns).and(chains::budget(rows, columns));
        picking.and(condense::budget(rows, columns, entries))
    }

    pub fn new<'b: 'a>(
        matrix: Matrix<'a>,
        is_dropped: &[bool],
        arena: &mut Arena<'b>,
    ) -> Result<Self, Error> {
        let (rows, columns) = (matrix.rows(), matrix.columns());
        let is_one = arena.take(columns as usize + 2, false)?;
        let mut outline = Outline::with_room(columns, arena)?;
        let mut spans = Spans::with_room(rows, columns, arena)?;
        {
            let arena = &mut arena.scope();
            let mut kept = arena.list(rows as usize)?;
            kept.extend((0..rows).filter(|&row| !is_dropped[row as usize]));
            let mut tree = PqTree::new(columns, arena)?;
            // A kept row that conflicts with earlier ones takes no part in any explanation.
            Feed::Rows(&kept).keep_fitting(matrix, &mut tree, |row| spans.leave_out(row));
            outline.fill(tree.snapshot(arena)?, arena)?;
            spans.fill(matrix, &kept, outline.places);
        }
        let branches = arena.take(outline.nodes.len(), Branches::NONE)?;
        Ok(Self { matrix, outline, spans, is_one, branches })
    }

    /// [`Error::BadArgument`] if `row` fits the kept rows.
    pub fn explain<'w>(
        &mut self,
        row: u32,
        witness: &mut WitnessBuffer<'w>,
        arena: &mut Arena,
    ) -> Result<Tucker<&'w [u32]>, Error> {
        let arena = &mut arena.scope();
        let runs = Runs::new(self.matrix.row(row), self.outline.places, self.is_one, arena)?;
        let obstacles = obstacles::find(&self.outline, runs, self.branches);
        let kept = chains::fewest_rows(&self.outline, &self.spans, runs, &obstacles, arena)?;
        let family = condense::tucker(&self.spans, kept, runs, witness, arena)?;
        for index in witness.rows.iter_mut() {
            *index = kept.get(*index as usize).copied().unwrap_or(row);
        }
        for place in witness.columns.iter_mut() {
            *place = self.outline.order[*place as usize];
        }
        Ok(witness.finish(family))
    }
}

const DIGIT_BITS: u32 = 8;

/// The scratch of [`sorted_set`].
pub(super) const fn sorting_budget(count: u64) -> Budget {
    radix_budget::<u32>(count, DIGIT_BITS)
}

/// Sorts `values`, and returns them without repeats.
pub(super) fn sorted_set<'v>(values: &'v mut [u32], arena: &mut Arena) -> Result<&'v [u32], Error> {
    if values.len() <= FEW {
        sort_few(values);
    } else {
        radix_sort(values, DIGIT_BITS, |&value| value.into(), arena)?;
    }
    let mut count = 0;
    for at in 0..values.len() {
        if count == 0 || values[count - 1] != values[at] {
            values[count] = values[at];
            count += 1;
        }
    }
    Ok(&values[..count])
}
