//! Counts the steps of a search, tells the caller of them, and decides when it ends.
//!
//! Nothing else depends on the budget. So a search with more effort takes the same steps as one with
//! less, and then goes on. The budget may only cut short a move that never loses, such as annealing:
//! half of another move could be better than the whole.

use core::ops::ControlFlow;

use crate::fit::options::Progress;

/// The steps between two reports to the caller: a few milliseconds.
const REPORT_EVERY: u64 = 1 << 19;
/// The whole search may take this many times its patience.
const LONGEST: u64 = 8;

pub(super) struct Meter<'w> {
    /// Its `total` is kept up to date by the search.
    pub progress: Progress,
    /// The steps that the search goes on for without a real gain.
    patience: u64,
    deadline: u64,
    next_report: u64,
    /// Whether one pass over the matrix is worth a report.
    is_large: bool,
    is_stopped: bool,
    /// It stays set, even if a move that was cut short brings a gain.
    is_over: bool,
    watch: &'w mut dyn FnMut(Progress) -> ControlFlow<()>,
}

impl<'w> Meter<'w> {
    /// `watch` has just heard of `progress`, about a matrix of `entries` entries.
    pub fn new(
        progress: Progress,
        entries: usize,
        watch: &'w mut dyn FnMut(Progress) -> ControlFlow<()>,
    ) -> Self {
        let (next_report, is_large) = (REPORT_EVERY, entries as u64 >= REPORT_EVERY);
        let (patience, deadline, is_stopped, is_over) = (0, 0, false, false);
        Self { progress, patience, deadline, next_report, is_large, is_stopped, is_over, watch }
    }

    /// Sets the patience, before the first step.
    pub fn allow(&mut self, patience: u64) {
        (self.patience, self.deadline) = (patience, patience);
    }

    pub fn spend(&mut self, steps: usize) {
        self.progress.steps += steps as u64;
    }

    /// Hears of a real gain.
    pub fn renew(&mut self) {
        let last = self.patience.saturating_mul(LONGEST);
        self.deadline = self.progress.steps.saturating_add(self.patience).min(last);
    }

    /// Whether the caller has asked for the end.
    #[inline]
    pub fn is_stopped(&mut self) -> bool {
        if self.progress.steps >= self.next_report && !self.is_stopped {
            self.next_report = self.progress.steps + REPORT_EVERY;
            self.is_stopped = (self.watch)(self.progress).is_break();
        }
        self.is_stopped
    }

    /// The same, after a pass that prepares the search and counts for no steps.
    pub fn is_stopped_after_pass(&mut self) -> bool {
        if self.is_large {
            self.next_report = 0;
        }
        self.is_stopped()
    }

    /// Whether the search must end, for any reason.
    pub fn is_over(&mut self) -> bool {
        self.is_over |= self.progress.steps >= self.deadline || self.progress.total == 0.0;
        self.is_over || self.is_stopped()
    }
}
