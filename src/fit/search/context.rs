//! What every part of the search works with.

use super::meter::Meter;
use crate::arena::prefetch;
use crate::budget::Budget;
use crate::fit::cells::cells;
use crate::fit::merged::Merged;
use crate::fit::scan::Scan;
use crate::random::Random;
use crate::{Arena, Cost, Error};

pub(super) struct Context<'a, 'w> {
    pub matrix: Merged<'a>,
    /// The rows' weights, scaled so that the largest lies between 1 and 2. They only guide the
    /// moves: whole orders are compared by the true weights.
    pub weights: &'a [f32],
    /// One for each row. Each pass over the columns resets them.
    pub scans: &'a mut [Scan],
    pub random: Random,
    pub meter: &'a mut Meter<'w>,
}

impl<'a, 'w> Context<'a, 'w> {
    pub const fn budget(rows: u64) -> Budget {
        Budget::NONE.array::<Scan>(rows).words(1, rows)
    }

    pub fn new<'b: 'a>(
        matrix: Merged<'a>,
        seed: u64,
        meter: &'a mut Meter<'w>,
        arena: &mut Arena<'b>,
    ) -> Result<Self, Error> {
        // Dividing by a power of two keeps sums of whole weights exact, so that ties stay ties.
        let largest = matrix.weights.iter().fold(f64::MIN_POSITIVE, |a, &b| a.max(b));
        let unit = f64::from_bits(largest.to_bits() & f64::INFINITY.to_bits());
        let mut weights = arena.list(matrix.row_count())?;
        weights.extend(matrix.weights.iter().map(|weight| (weight / unit).max(1e-20) as f32));
        let scans = arena.take(matrix.row_count(), Scan::default())?;
        Ok(Self { matrix, weights: weights.into_slice(), scans, random: Random(seed), meter })
    }

    /// Counts `count` passes over the whole matrix.
    pub fn spend_passes(&mut self, count: usize) {
        (0..count).for_each(|_| self.meter.spend(pass_steps(&self.matrix)));
    }

    /// Moves the scans past `column`, which stands at `place`. Returns the next place.
    #[inline(always)] // So that the cost is known in the loop.
    pub fn pass(&mut self, column: u32, place: u32, cost: Cost) -> u32 {
        let (width, scans) = (self.matrix.width(column), &mut *self.scans);
        for cell in cells(self.matrix.columns, column) {
            scans[cell.index() as usize].meet(place, width, cell.is_one(), cost);
        }
        place + width
    }

    /// What `order` costs. The scans then hold each row's best stretch in it.
    pub fn total(&mut self, order: &[u32], cost: Cost) -> f64 {
        self.spend_passes(1);
        self.scans.fill(Scan::default());
        (0..order.len()).fold(0, |place, at| {
            // A poor order meets the rows at random, and would wait for each.
            self.matrix.columns.prefetch_rows(order, at);
            if let Some(&next) = order.get(at + 2) {
                cells(self.matrix.columns, next)
                    .for_each(|it| prefetch(self.scans, it.index() as usize));
            }
            self.pass(order[at], place, cost)
        });
        let costs = self.scans.iter().zip(self.matrix.weights);
        costs.fold(0.0, |total, (scan, weight)| total + weight * f64::from(scan.cost()))
    }

    /// For each place of `order` and for its end, the `weights` of the rows whose best stretch
    /// holds the columns on both sides. The scans then hold those stretches.
    pub fn cover<'b>(
        &mut self,
        order: &[u32],
        cost: Cost,
        weights: &[f32],
        arena: &mut Arena<'b>,
    ) -> Result<&'b [f64], Error> {
        self.total(order, cost);
        let cover = arena.take(self.matrix.members.columns() as usize + 1, 0.0)?;
        for (scan, &weight) in self.scans.iter().zip(weights) {
            cover[scan.start as usize + 1] += f64::from(weight);
            cover[scan.end as usize] -= f64::from(weight);
        }
        (1..cover.len()).for_each(|place| cover[place] += cover[place - 1]);
        Ok(cover)
    }
}

/// The steps of one pass over `matrix`.
pub(super) fn pass_steps(matrix: &Merged) -> usize {
    matrix.rows.entries().len() + matrix.members.columns() as usize
}
