//! Passes the progress on to the caller, and remembers a break.

use core::ops::ControlFlow;

use crate::fit::options::Progress;

/// A few milliseconds.
const STEPS_BETWEEN_REPORTS: u64 = 1 << 20;

pub(super) struct Reporter<'w> {
    watch: &'w mut dyn FnMut(Progress) -> ControlFlow<()>,
    pub now: Progress,
    /// The steps at the last report.
    reported: u64,
    pub is_stopped: bool,
}

impl<'w> Reporter<'w> {
    pub fn new(watch: &'w mut dyn FnMut(Progress) -> ControlFlow<()>) -> Self {
        let now = Progress { lower_bound: 0.0, total: 0.0, steps: 0 };
        Self { watch, now, reported: 0, is_stopped: false }
    }

    pub fn report(&mut self, now: Progress) -> ControlFlow<()> {
        (self.now, self.reported) = (now, now.steps);
        self.is_stopped = self.is_stopped || (self.watch)(now).is_break();
        self.verdict()
    }

    /// Counts `steps` more, and reports if it is time.
    pub fn advance(&mut self, steps: u64) -> ControlFlow<()> {
        self.now.steps += steps;
        let is_due = self.now.steps - self.reported >= STEPS_BETWEEN_REPORTS;
        if is_due { self.report(self.now) } else { self.verdict() }
    }

    fn verdict(&self) -> ControlFlow<()> {
        if self.is_stopped { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }
}
