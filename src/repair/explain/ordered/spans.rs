//! The kept rows as spans, and which of them reach furthest from a range of cuts.
//!
//! Only the longest row that starts at each cut and the longest that ends there can be found. They
//! alone have the same PQ-tree as all kept rows, however many others pass through a column.

use core::ops::RangeInclusive;

use crate::budget::Budget;
use crate::c1p::ends;
use crate::{Arena, Error, Matrix, NONE};

/// The places between two cuts: from `start` up to, but not including, `end`.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    /// The shortest span that contains both.
    pub fn hull(self, other: Self) -> Self {
        Self { start: self.start.min(other.start), end: self.end.max(other.end) }
    }

    pub fn contains(self, other: Self) -> bool {
        self.hull(other) == self
    }

    /// Whether they meet and neither contains the other.
    pub fn overlaps(self, other: Self) -> bool {
        let meet = self.start < other.end && other.start < self.end;
        meet && !self.contains(other) && !other.contains(self)
    }

    /// Whether it has places on both sides of `cut`.
    pub fn crosses(self, cut: u32) -> bool {
        self.start < cut && cut < self.end
    }
}

/// Stands for the span of a row that is left out.
const LEFT_OUT: Span = Span { start: NONE, end: NONE };

pub(super) struct Spans<'a> {
    /// By row. It means nothing for a row that no query returns.
    spans: &'a mut [Span],
    starting: Furthest<'a>,
    ending: Furthest<'a>,
}

impl<'a> Spans<'a> {
    pub const fn budget(rows: u64, columns: u64) -> Budget {
        Furthest::budget(columns).and(Furthest::budget(columns)).array::<Span>(rows)
    }

    pub fn with_room(rows: u32, columns: u32, arena: &mut Arena<'a>) -> Result<Self, Error> {
        Ok(Self {
            spans: arena.take(rows as usize, Span::default())?,
            starting: Furthest::new(columns, arena)?,
            ending: Furthest::new(columns, arena)?,
        })
    }

    /// Makes [`fill`](Self::fill) pass over `row`.
    pub fn leave_out(&mut self, row: u32) {
        self.spans[row as usize] = LEFT_OUT;
    }

    /// Each of `rows` is consecutive in `places`, or was left out.
    pub fn fill(&mut self, matrix: Matrix, rows: &[u32], places: &[u32]) {
        for &row in rows {
            let (start, last) = ends(matrix.row(row), places);
            if start < last && self.of(row) != LEFT_OUT {
                let end = last + 1;
                self.spans[row as usize] = Span { start, end };
                self.starting.offer(start, end, row);
                self.ending.offer(end, !start, row);
            }
        }
        self.starting.play();
        self.ending.play();
    }

    /// No chain of rows that each reach further than the last is longer than this.
    pub fn longest_chain(&self) -> usize {
        self.spans.len().min(self.starting.cuts())
    }

    pub fn places(&self) -> u32 {
        self.starting.cuts() as u32 - 1
    }

    pub fn of(&self, row: u32) -> Span {
        self.spans[row as usize]
    }

    /// Of the rows that start at one of `cuts`, one that ends furthest right.
    pub fn starting_at(&self, cuts: RangeInclusive<u32>) -> Option<u32> {
        self.starting.winner(cuts)
    }

    /// Of the rows that end at one of `cuts`, one that starts furthest left.
    pub fn ending_at(&self, cuts: RangeInclusive<u32>) -> Option<u32> {
        self.ending.winner(cuts)
    }
}

/// A tournament between the cuts, each of which enters its row of greatest reach.
///
/// The second half of the array has an element per cut. Element `i` of the first half is the larger
/// of `2i` and `2i + 1`. An element is 0 for no row, or else a reach above the inverted number of a
/// row, so that the earlier row wins a tie.
struct Furthest<'a>(&'a mut [u64]);

impl<'a> Furthest<'a> {
    const fn budget(columns: u64) -> Budget {
        Budget::NONE.array::<u64>(2 * (columns + 1))
    }

    fn new(columns: u32, arena: &mut Arena<'a>) -> Result<Self, Error> {
        arena.take(2 * (columns as usize + 1), 0).map(Self)
    }

    fn cuts(&self) -> usize {
        self.0.len() / 2
    }

    fn offer(&mut self, cut: u32, reach: u32, row: u32) {
        let best = &mut self.0[self.cuts() + cut as usize];
        *best = (u64::from(reach) << 32 | u64::from(!row)).max(*best);
    }

    /// Fills the first half, once all rows have been offered.
    fn play(&mut self) {
        for at in (1..self.cuts()).rev() {
            self.0[at] = self.0[2 * at].max(self.0[2 * at + 1]);
        }
    }

    fn winner(&self, cuts: RangeInclusive<u32>) -> Option<u32> {
        let [mut from, mut to] =
            [*cuts.start(), cuts.end() + 1].map(|it| self.cuts() + it as usize);
        let mut best = 0;
        // The two outermost elements are read here. Whole pairs between them are left to the level
        // above.
        while from < to {
            best = best.max(self.0[from]).max(self.0[to - 1]);
            (from, to) = (from.div_ceil(2), to / 2);
        }
        (best != 0).then_some(!(best as u32))
    }
}
