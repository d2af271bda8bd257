//! A few neighbouring columns as a dense table, in which the exact gain of a move is cheap to find.
//!
//! A move takes a block of columns out, and puts it back anywhere, either way round. One pass from
//! each side scores every such place for a row. Rows are taken in groups of [`LANES`].

use super::lanes::{Block, LANES, Lanes, Run, ZEROS, max, tally, total};
use crate::arena::List;
use crate::budget::{Budget, min};
use crate::fit::merged::Merged;
use crate::{Arena, Error};

/// The table has room for any window of this width.
pub(super) const NARROW: usize = 16;
/// No window is wider, since the work of a move grows with the width.
pub(super) const WIDEST: usize = 256;
/// Cells beyond those of a narrow window, so that a small matrix fits as a whole. They grow with the
/// entries, so that `LBCERT_FIT_WORKSPACE` needs no large constant.
const SPARE_CELLS_PER_ENTRY: u64 = 16;
const MOST_SPARE_CELLS: u64 = 1 << 16;

/// A row's weight, and its best scores outside the window: of a stretch that touches the window on
/// the left, of one that touches it on the right, and of any on one side.
#[derive(Clone, Copy, Default)]
pub(super) struct Outside<T> {
    pub weight: T,
    pub left: T,
    pub right: T,
    pub best: T,
}

/// The scores of some columns' cells. Its columns are known by their first places in the window.
pub(super) struct Window<'a> {
    /// The columns from left to right.
    pub order: List<'a, u8>,
    rows: usize,
    /// For each group of rows, one for each column.
    scores: List<'a, Lanes>,
    outsides: List<'a, Outside<Lanes>>,
    capacity: usize,
    /// The scratch of [`gains`](Self::gains), for each place of the block.
    runs: &'a mut [Run],
    sums: &'a mut [Lanes],
}

/// The groups of rows, the widest window and the elements of `scores`.
const fn sizes(rows: u64, columns: u64, entries: u64) -> (u64, u64, u64) {
    let (groups, widest) = (rows.div_ceil(LANES as u64), min(columns, WIDEST as u64));
    let spare = min(entries.saturating_mul(SPARE_CELLS_PER_ENTRY), MOST_SPARE_CELLS);
    (groups, widest, min(groups * widest, groups * NARROW as u64 + spare / LANES as u64))
}

impl<'a> Window<'a> {
    pub const fn budget(rows: u64, columns: u64, entries: u64) -> Budget {
        let (groups, widest, capacity) = sizes(rows, columns, entries);
        let table = Budget::NONE.array::<Lanes>(capacity).array::<Outside<Lanes>>(groups);
        table.array::<Run>(widest).array::<Lanes>(2 * widest).array::<u8>(widest)
    }

    pub fn new(matrix: &Merged, arena: &mut Arena<'a>) -> Result<Self, Error> {
        let [rows, columns, entries] =
            [matrix.row_count(), matrix.column_count(), matrix.rows.entries().len()]
                .map(|it| it as u64);
        let (groups, widest, capacity) = sizes(rows, columns, entries);
        Ok(Self {
            order: arena.list(widest as usize)?,
            rows: 0,
            scores: arena.list(capacity as usize)?,
            outsides: arena.list(groups as usize)?,
            capacity: capacity as usize,
            runs: arena.take(widest as usize, Run::default())?,
            sums: arena.take(2 * widest as usize, ZEROS)?,
        })
    }

    pub fn has_room(&self, rows: usize, width: usize) -> bool {
        rows.div_ceil(LANES).saturating_mul(width) <= self.capacity
    }

    /// Starts a window with no rows.
    pub fn reset(&mut self, width: usize) {
        self.order.clear();
        self.order.extend((0..width).map(|column| column as u8));
        self.rows = 0;
        self.scores.clear();
        self.outsides.clear();
    }

    /// Adds a row of zeros, whose scores are `zeros`, and returns its number.
    pub fn push_row(&mut self, outside: Outside<f32>, zeros: &[f32]) -> u32 {
        let lane = self.rows % LANES;
        if lane == 0 {
            self.scores.extend(zeros.iter().map(|&score| [score; LANES]));
            self.outsides.push(Outside::default());
        }
        let group = &mut self.outsides[self.rows / LANES];
        (group.weight[lane], group.best[lane]) = (outside.weight, outside.best);
        (group.left[lane], group.right[lane]) = (outside.left, outside.right);
        self.rows += 1;
        self.rows as u32 - 1
    }

    pub fn set(&mut self, row: u32, column: usize, score: f32) {
        let (group, lane) = (row as usize / LANES, row as usize % LANES);
        self.scores[group * self.order.len() + column][lane] = score;
    }

    pub fn is_empty(&self) -> bool {
        self.rows == 0
    }

    /// The steps of one call of [`gains`](Self::gains).
    pub fn steps(&self) -> usize {
        self.scores.len() + 2 * self.order.len()
    }

    /// Writes to `gains[2 * place]` what it gains to move the `length` columns at `from` so that
    /// they start at `place`, and to the next element the same with the block reversed.
    pub fn gains<'g>(&mut self, from: usize, length: usize, gains: &'g mut [f32]) -> &'g mut [f32] {
        let gains = &mut gains[..2 * (self.order.len() - length + 1)];
        // A single column reads the same both ways.
        let ways = if length == 1 {
            self.sum_gains::<1>(from, 1)
        } else {
            self.sum_gains::<2>(from, length)
        };
        for (pair, sums) in gains.chunks_exact_mut(2).zip(self.sums.chunks_exact(ways)) {
            (pair[0], pair[1]) = (total(sums[0]), total(sums[ways - 1]));
        }
        gains
    }

    /// Fills `sums` with the gains of `WAYS` ways round for each place, and returns that number.
    fn sum_gains<const WAYS: usize>(&mut self, from: usize, length: usize) -> usize {
        let (width, places) = (self.order.len(), self.order.len() - length + 1);
        let runs = &mut self.runs[..places];
        let sums = self.sums[..WAYS * places].as_chunks_mut::<WAYS>().0;
        let (left, rest) = self.order.split_at(from);
        let (moved, right) = rest.split_at(length);
        sums.fill([ZEROS; WAYS]);
        for (scores, outside) in self.scores.chunks_exact(width).zip(&*self.outsides) {
            let of = |&column: &u8| scores[column as usize];
            let block = moved.iter().map(of).fold(Block::default(), Block::past);
            // Each side is scanned inwards up to the block's own place, and stored on the way.
            let best = max(outside.best, block.run.best);
            let (mut from_left, mut from_right) =
                (Run { here: outside.left, best }, Run { here: outside.right, best });
            for (run, score) in runs.iter_mut().zip(left.iter().map(of)) {
                (*run, from_left) = (from_left, from_left.past(score));
            }
            for (run, score) in runs.iter_mut().rev().zip(right.iter().rev().map(of)) {
                (*run, from_right) = (from_right, from_right.past(score));
            }
            let now = block.between(from_left, from_right)[0];
            let weight = outside.weight;
            tally(&mut sums[from], block.between(from_left, from_right), now, weight);
            // Then each scan goes on across the other side, and meets the stored runs.
            let stops = sums[..from].iter_mut().zip(&runs[..from]);
            for ((sums, &run), score) in stops.zip(left.iter().map(of)).rev() {
                from_right = from_right.past(score);
                tally(sums, block.between(run, from_right), now, weight);
            }
            let stops = sums[from + 1..].iter_mut().zip(&runs[from + 1..]);
            for ((sums, &run), score) in stops.zip(right.iter().map(of)) {
                from_left = from_left.past(score);
                tally(sums, block.between(from_left, run), now, weight);
            }
        }
        WAYS
    }

    /// Makes the move whose gain is at index `choice` of [`gains`](Self::gains).
    pub fn shift(&mut self, from: usize, length: usize, choice: usize) {
        let to = choice / 2;
        if choice % 2 == 1 {
            self.order[from..from + length].reverse();
        }
        match to < from {
            true => self.order[to..from + length].rotate_right(length),
            false => self.order[from..to + length].rotate_left(length),
        }
    }
}
