//! The best-first search over prefixes, which both costs share.

use core::ops::ControlFlow;

use super::part::worth_having;
use super::prefixes::{Order, Prefix, Prefixes};
use crate::Error;

/// The steps that taking a prefix off the queue counts for.
const STEPS_PER_POP: usize = 150;

/// What a cost brings to the search.
pub(super) trait Rules {
    /// The least that an order not yet found can cost, once every prefix cheaper than `cost` has
    /// been extended.
    fn bound(cost: f64) -> f64;

    /// Queues the prefixes that are one column longer and still worth it, and offers any orders.
    fn extend(&mut self, number: u32, prefix: Prefix, search: &mut Search) -> Result<(), Error>;
}

pub(super) struct Search {
    pub prefixes: Prefixes,
    /// The cost of the best order so far, and that order if this search found it.
    pub total: f64,
    pub order: Option<Order>,
    pub lower_bound: f64,
    pub steps: u64,
}

impl Search {
    pub fn new(lower_bound: f64, total: f64) -> Result<Self, Error> {
        Ok(Self { prefixes: Prefixes::new()?, total, order: None, lower_bound, steps: 0 })
    }

    /// Whether an order of this cost would be better than the best so far.
    pub fn wants(&self, cost: f64) -> bool {
        cost < worth_having(self.total)
    }

    pub fn count(&mut self, steps: usize) {
        self.steps += steps as u64;
    }

    /// Goes on until the bounds meet, the memory is full, or `watch` breaks.
    pub fn run<R: Rules>(
        &mut self,
        mut rules: R,
        mut watch: impl FnMut(&Self) -> ControlFlow<()>,
    ) -> Result<(), Error> {
        while let Some((number, prefix)) = self.prefixes.pop() {
            self.lower_bound = self.lower_bound.max(R::bound(prefix.cost));
            if !self.wants(self.lower_bound) {
                break;
            }
            if self.prefixes.is_full() || watch(self).is_break() {
                return Ok(());
            }
            self.count(STEPS_PER_POP);
            rules.extend(number, prefix, self)?;
        }
        self.lower_bound = self.total;
        Ok(())
    }
}
