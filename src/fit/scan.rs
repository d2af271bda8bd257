//! The best stretch of a row, found in one pass over its cells from left to right.
//!
//! A 1 scores +1, a 0 scores -1 and an undecided cell nothing. A row's flips are then its ones less
//! the score of its best stretch. Its gaps are the same, if the stretch must hold all its ones.

use crate::Cost;

/// What is known of a row up to some place. Places count the columns of the input, so a merged
/// column takes as many as it is wide.
#[derive(Clone, Copy, Default)]
pub(super) struct Scan {
    /// The place after the last cell that was met.
    next: u32,
    /// The best stretch that ends at `next` starts at `run_start`, and scores `run`.
    run_start: u32,
    run: i32,
    /// The best stretch of all fills the places `start..end`, and scores `best`. Of equally good
    /// ones it is the longest.
    pub start: u32,
    pub end: u32,
    pub best: i32,
    pub ones: i32,
}

impl Scan {
    /// Moves on to a 1 or an undecided cell. All cells since the last one are zeros.
    #[inline]
    pub fn meet(&mut self, place: u32, width: u32, is_one: bool, cost: Cost) {
        self.run -= (place - self.next) as i32;
        self.next = place + width;
        if is_one {
            if self.ones == 0 || (cost == Cost::Flips && self.run < 0) {
                (self.run_start, self.run) = (place, 0);
            }
            self.run += width as i32;
            self.ones += width as i32;
            let is_longer = self.next - self.run_start > self.end - self.start;
            if cost == Cost::Gaps || self.run + i32::from(is_longer) > self.best {
                (self.start, self.end, self.best) = (self.run_start, self.next, self.run);
            }
        }
    }

    /// For flips, the best score of a stretch that ends just before `place`, or 0.
    #[inline]
    pub fn reaching(&self, place: u32) -> i32 {
        (self.run - (place - self.next) as i32).max(0)
    }

    pub fn cost(&self) -> u32 {
        (self.ones - self.best) as u32
    }
}
