//! Rows that fit an order, seen as intervals of it.
//!
//! From here on a column is its *place* in the order and a row is two numbers, so the later passes
//! run through memory from left to right.

use crate::budget::Budget;
use crate::matrix::accumulate;
use crate::sort::counting_sort;
use crate::{Arena, Error, Matrix};

/// A row as the places from `left` to `right`, both included.
#[derive(Clone, Copy, Default)]
pub(super) struct Span {
    pub left: u32,
    pub right: u32,
    pub row: u32,
}

/// The rows that fit, and the row `z` that does not.
pub(super) struct Line<'a> {
    /// By rising left end, then longest first. Rows with one column overlap nothing and are left out.
    pub spans: &'a [Span],
    pub z: u32,
    /// For each place and the one after the last, the number of ones of `z` left of it.
    ones_before: &'a [u32],
}

/// The bytes for a [`Line`], and for the scratch `then` that is taken while it lives.
pub(super) const fn budget(rows: u64, columns: u64, then: Budget) -> Budget {
    let sorting = Budget::NONE.words(2, columns).array::<Span>(rows);
    sorting.or(then).array::<Span>(rows).words(1, columns + 1)
}

impl<'a> Line<'a> {
    /// `order` suits all of `rows` but the last, which is `z`.
    pub fn new(
        matrix: Matrix,
        rows: &[u32],
        order: &[u32],
        arena: &mut Arena<'a>,
    ) -> Result<Self, Error> {
        let (z, rows) = (rows[rows.len() - 1], &rows[..rows.len() - 1]);
        let ones_before = arena.take(order.len() + 1, 0)?;
        let mut spans = arena.list(rows.len())?;
        let arena = &mut arena.scope();

        let places = arena.take(order.len(), 0)?;
        for (&column, place) in order.iter().zip(0..) {
            places[column as usize] = place;
        }
        for &column in matrix.row(z) {
            ones_before[places[column as usize] as usize + 1] = 1;
        }
        accumulate(ones_before);
        for (at, &row) in rows.iter().enumerate() {
            matrix.prefetch_rows(rows, at);
            let (left, right) = ends(matrix.row(row), places);
            spans.push_if(Span { left, right, row }, left < right);
        }

        let spans = spans.into_slice();
        let by_right = arena.take(spans.len(), Span::default())?;
        let cursors = arena.take(order.len(), 0)?;
        counting_sort(spans, by_right, cursors, |span| order.len() - 1 - span.right as usize);
        counting_sort(by_right, spans, cursors, |span| span.left as usize);
        Ok(Self { spans, z, ones_before })
    }

    pub fn places(&self) -> u32 {
        self.ones_before.len() as u32 - 1
    }

    /// The number of ones of `z` from `start` up to, but not including, `end`.
    pub fn ones_in(&self, start: u32, end: u32) -> u32 {
        self.ones_before[end as usize] - self.ones_before[start as usize]
    }

    pub fn z_has(&self, place: u32) -> bool {
        self.ones_in(place, place + 1) == 1
    }

    pub fn meets_z(&self, span: Span) -> bool {
        self.ones_in(span.left, span.right + 1) > 0
    }
}

/// The first and last place of a row; `(u32::MAX, 0)` if it is empty.
#[inline]
pub(crate) fn ends(row: &[u32], places: &[u32]) -> (u32, u32) {
    row.iter()
        .map(|&column| places[column as usize])
        .fold((u32::MAX, 0), |(left, right), place| (left.min(place), right.max(place)))
}
