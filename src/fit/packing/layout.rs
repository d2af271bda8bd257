//! The rows as they lie in the given order, and the cells that this order pays for.

use core::ops::Range;

use crate::arena::List;
use crate::budget::Budget;
use crate::fit::cells::{cells, places, sorted_rows, sorted_rows_budget};
use crate::fit::score::Stretch;
use crate::{Arena, Cost, Error, Matrix, Noisy};

/// A cell that the order pays for: a change, or a gap.
#[derive(Clone, Copy)]
pub(super) struct Fault {
    pub row: u32,
    pub place: u32,
}

pub(super) struct Layout<'a> {
    pub noisy: Noisy<'a>,
    pub order: &'a [u32],
    pub places: &'a [u32],
    /// The rising cells of each row, by place.
    pub rows: Matrix<'a>,
    /// For each row the first place of its stretch, and the place after the last. It is empty for a
    /// row that weighs nothing or has fewer than two ones.
    stretches: &'a [[u32; 2]],
    /// For each place, the rows whose stretch starts or ends there.
    pub ends: Matrix<'a>,
}

impl<'a> Layout<'a> {
    pub const fn budget(rows: u64, columns: u64, entries: u64) -> Budget {
        let own = Matrix::budget(columns, 2 * rows).words(2, rows).words(1, columns);
        own.and(sorted_rows_budget(rows, columns, entries))
    }

    pub fn new<'b: 'a>(
        noisy: Noisy<'a>,
        cost: Cost,
        order: &'a [u32],
        arena: &mut Arena<'b>,
    ) -> Result<Self, Error> {
        let places = places(order, noisy.columns(), arena)?;
        let rows = sorted_rows(noisy, places, arena)?;
        let stretches = arena.take(noisy.rows() as usize, [0; 2])?;
        for (cells, row) in rows.iter().zip(0..).filter(|it| noisy.weights.of(it.1) > 0.0) {
            if let Some(best) = Stretch::best(cells, cost)
                && (best.first < best.last || best.cost > 0)
            {
                stretches[row as usize] = [best.first, best.last + 1];
            }
        }
        let ends = stretches.iter().zip(0..).filter(|(stretch, _)| stretch[1] > 0);
        let ends = ends.flat_map(|(&[first, end], row)| [[first, row], [end - 1, row]]);
        let count = ends.clone().count();
        let ends = Matrix::gather(noisy.columns(), noisy.rows(), count, ends, arena)?;
        Ok(Self { noisy, order, places, rows, stretches, ends })
    }

    pub fn stretch(&self, row: u32) -> Range<u32> {
        let [first, end] = self.stretches[row as usize];
        first..end
    }

    /// Lists the faults, row by row. If more than `room`, which is at least twice the entries, it
    /// leaves out the middles of the longest runs of zeros.
    pub fn list_faults(&self, room: usize, faults: &mut List<Fault>) {
        let count = |reach: u32| {
            let mut count = 0u64;
            self.runs(|_, run| count += u64::from((run.end - run.start).min(2 * reach)));
            count
        };
        let mut reaches =
            (1..30).rev().map(|power| 1 << power).filter(|&it| it < self.rows.columns());
        let reach = reaches.find(|&reach| count(reach) <= room as u64).unwrap_or(1);
        self.runs(|row, Range { start, end }| {
            let skipped = end.min(start + reach)..end.saturating_sub(reach);
            let kept = (start..skipped.start).chain(skipped.end.max(skipped.start)..end);
            faults.extend(kept.map(|place| Fault { row, place }));
        });
    }

    /// Visits each run of zeros inside a stretch, and each 1 outside. The rows come from left to
    /// right, so that one window finds the rows of the last still in the cache.
    fn runs(&self, mut visit: impl FnMut(u32, Range<u32>)) {
        // A stretch of one place is listed there twice.
        let starting_at = |place| {
            let rows = self.ends.row(place).chunk_by(u32::eq).map(|same| same[0]);
            rows.filter(move |&row| self.stretch(row).start == place)
        };
        for row in (0..self.ends.rows()).flat_map(starting_at) {
            let stretch = self.stretch(row);
            let mut next = stretch.start;
            for cell in cells(self.rows, row) {
                let place = cell.index();
                if stretch.contains(&place) {
                    visit(row, core::mem::replace(&mut next, place + 1)..place);
                } else if cell.is_one() {
                    visit(row, place..place + 1);
                }
            }
        }
    }
}
