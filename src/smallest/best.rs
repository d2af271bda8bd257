//! The smallest witness so far, the bound below it, and the caller's watch.

use alloc::vec::Vec;
use core::ops::ControlFlow;

use super::Progress;
use crate::Error;

/// A few milliseconds. A step reads one entry of a list.
const STEPS_BETWEEN_REPORTS: usize = 1 << 20;

/// The linear solver takes about this many steps for an entry.
const STEPS_TO_SOLVE: usize = 16;

/// Why a search goes no further.
pub(super) enum Halt {
    /// The witness has reached the lower bound, or the watch has broken.
    Done,
    Failed(Error),
}

impl From<Error> for Halt {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

/// Finds a witness among some items, keeps it if it is the smallest so far, and returns its items.
pub(super) type Solver<'s> = dyn FnMut(&[u32]) -> Result<Option<Vec<u32>>, Error> + 's;

pub(super) struct Best<'s> {
    pub now: Progress,
    /// The pass that is under way looks for no witness larger than this.
    pub limit: u32,
    pub solver: &'s mut Solver<'s>,
    pub watch: &'s mut dyn FnMut(Progress) -> ControlFlow<()>,
    /// The entries of the input, divided by its items.
    pub entries_per_item: usize,
    /// Since the last report.
    pub steps: usize,
}

impl Best<'_> {
    /// Whether a witness of `size` items may exist, and is what this pass looks for.
    pub fn wants(&self, size: u32) -> bool {
        size >= self.now.lower_bound && self.has_room_for(size)
    }

    /// Whether this pass looks for any witness of at least `size` items.
    pub fn has_room_for(&self, size: u32) -> bool {
        size <= self.limit && size < self.now.size
    }

    /// The items of a witness among the distinct `items`, if there is one.
    pub fn solve(&mut self, items: &[u32]) -> Result<Option<Vec<u32>>, Halt> {
        let found = (self.solver)(items)?;
        if let Some(found) = &found
            && found.len() < self.now.size as usize
        {
            self.now.size = found.len() as u32;
            self.report()?;
        }
        self.spend(items.len().saturating_mul(self.entries_per_item * STEPS_TO_SOLVE))?;
        Ok(found)
    }

    /// Counts `steps` more, and reports if it is time.
    pub fn spend(&mut self, steps: usize) -> Result<(), Halt> {
        self.steps = self.steps.saturating_add(steps).saturating_add(1);
        if self.steps < STEPS_BETWEEN_REPORTS { Ok(()) } else { self.report() }
    }

    pub fn report(&mut self) -> Result<(), Halt> {
        self.steps = 0;
        let is_done = (self.watch)(self.now).is_break() || self.now.size <= self.now.lower_bound;
        if is_done { Err(Halt::Done) } else { Ok(()) }
    }
}
