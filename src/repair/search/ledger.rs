//! Greedy packings: each clash in turn takes what weight all its items have left.

use alloc::rc::Rc;
use alloc::vec::Vec;

use super::clash::Clash;
use super::table::Table;

/// Clashes, each with a share.
pub(super) type Shares = Vec<(Rc<Clash>, f64)>;

pub(super) struct Ledger {
    /// For each item, the weight that no share has taken yet.
    left: Vec<f64>,
    /// For each item, how often [`exhaust`](Self::exhaust) has met it.
    hits: Vec<u32>,
    pub shares: Shares,
    /// What the shares prove.
    pub total: f64,
}

impl Ledger {
    pub fn new(weights: &[f64]) -> Self {
        Self { left: weights.to_vec(), hits: Vec::new(), shares: Vec::new(), total: 0.0 }
    }

    /// Gives `clash` as large a share as it can have, up to `most`.
    pub fn take(&mut self, clash: &Rc<Clash>, most: f64) {
        let share = clash.items.iter().map(|&item| self.left[item as usize]).fold(most, f64::min);
        if share > 0.0 {
            clash.items.iter().for_each(|&item| self.left[item as usize] -= share);
            self.shares.push((clash.clone(), share));
            self.total += share * clash.needed() as f64;
        }
    }

    /// Gives `clash` all that it can have, and returns one of its items that has no weight left.
    /// An item that is really bad is in many clashes, so that one is preferred.
    pub fn exhaust(&mut self, clash: &Rc<Clash>, table: &Table) -> u32 {
        self.take(clash, f64::INFINITY);
        self.hits.resize(self.left.len(), 0);
        clash.items.iter().for_each(|&item| self.hits[item as usize] += 1);
        let spent = clash.items.iter().copied().filter(|&item| self.left[item as usize] == 0.0);
        let suspicion = |item: usize| (self.hits[item], table.links.get(item).len());
        spent.max_by_key(|&item| suspicion(item as usize)).expect("the share was the least weight")
    }
}
