//! Greedy packings: each clash in turn takes what weight all its items have left.

use alloc::rc::Rc;
use alloc::vec;
use alloc::vec::Vec;

use super::clash::Clash;
use super::context::{Context, Work};
use super::sieve::Sieve;

/// Clashes, each with a share.
pub(super) type Shares = Vec<(Rc<Clash>, f64)>;

pub(super) struct Ledger {
    /// For each item, the weight that no share has taken yet.
    left: Vec<f64>,
    pub shares: Shares,
    /// What the shares prove.
    pub total: f64,
}

impl Ledger {
    pub fn new(weights: &[f64]) -> Self {
        Self { left: weights.to_vec(), shares: Vec::new(), total: 0.0 }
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

    /// Packs clashes until every one holds an item with no weight left, and tells `found` of each.
    /// Leaves in play items that have no clash, and returns those that it took out to that end.
    ///
    /// An item that is really bad is in many clashes, so it goes before those that are in few.
    pub fn fill(
        &mut self,
        sieve: &mut Sieve,
        found: &mut dyn FnMut(Rc<Clash>),
        cx: &mut Context,
    ) -> Work<Vec<u32>> {
        let (all, mut hits) = (Vec::from_iter(0..self.left.len() as u32), vec![0; self.left.len()]);
        sieve.start(&all);
        let choose = &mut |clash, sieve: &Sieve, _: &mut Context| {
            let clash = Rc::new(clash);
            self.take(&clash, f64::INFINITY);
            clash.items.iter().for_each(|&item| hits[item as usize] += 1u32);
            let spent = clash.items.iter().copied().filter(|&item| self.left[item as usize] == 0.0);
            let suspicion = |item| (hits[item], sieve.table.links.get(item).len());
            let worst = Vec::from_iter(spent.max_by_key(|&item| suspicion(item as usize)));
            found(clash);
            worst
        };
        sieve.sweep(&all, choose, cx)
    }
}
