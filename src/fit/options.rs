//! What the caller says to a search, and what it hears back.

use crate::Cost;

/// How to search.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Options<'a> {
    /// What to minimise.
    pub cost: Cost,
    /// One seed gives one answer, on every platform.
    pub seed: u64,
    /// The budget of steps, in units that grow with the input. The search ends once it has gone
    /// this long without gaining 0.1%, and after eight times as long at the latest. The default is
    /// 10. More never gives a worse order, and 0 gives a first, rough one.
    pub effort: u32,
    /// An order to beat. The answer never costs more, and runs in the same direction. Without one
    /// it runs the way that agrees better with the numbers of the columns.
    pub start: Option<&'a [u32]>,
}

impl Default for Options<'_> {
    fn default() -> Self {
        Self { cost: Cost::Flips, seed: 0, effort: 10, start: None }
    }
}

/// How far a search has got.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Progress {
    /// No order costs less.
    pub lower_bound: f64,
    /// The cost of the best order so far.
    pub total: f64,
    /// The steps taken. Each takes a few nanoseconds on a desktop processor.
    pub steps: u64,
}
