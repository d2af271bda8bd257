//! The Tucker submatrices found so far, and the lightest set of rows that hits them all.
//!
//! Submatrices that share no row, not even through others, are separate programs. In noisy data
//! most are tiny, and stay as they were from one round to the next.

use alloc::vec;
use alloc::vec::Vec;
use std::collections::HashMap;

use super::program::{self, Clash};
use super::progress::Halt;

pub(super) struct Cover {
    sets: Vec<Clash>,
    /// For each row, the sets that hold it.
    holders: Vec<Vec<usize>>,
    /// The rows chosen for a connected group. Groups only grow, so its first set and its number of
    /// sets name it.
    solved: HashMap<(usize, usize), Vec<u32>>,
}

impl Cover {
    pub fn new(rows: usize) -> Self {
        Self { sets: Vec::new(), holders: vec![Vec::new(); rows], solved: HashMap::new() }
    }

    pub fn len(&self) -> usize {
        self.sets.len()
    }

    pub fn add(&mut self, set: Clash) {
        for &row in &set.rows {
            self.holders[row as usize].push(self.sets.len());
        }
        self.sets.push(set);
    }

    /// Hits each set from `first` on as often as it still needs, at the rows that weigh least per set.
    pub fn guess(&self, first: usize, weights: &[f64], is_hit: &mut [bool]) {
        let price = |row: u32| weights[row as usize] / self.holders[row as usize].len() as f64;
        for set in &self.sets[first..] {
            let mut left = set.rows.clone();
            left.retain(|&row| !is_hit[row as usize]);
            left.sort_by(|&a, &b| price(b).total_cmp(&price(a)));
            left.iter()
                .skip(set.rows.len() - set.drop)
                .for_each(|&row| is_hit[row as usize] = true);
        }
    }

    /// `known`, which is rising, hits all sets. `report` is told lower bounds, and last the weight.
    pub fn lightest(
        &mut self,
        weights: &[f64],
        known: &[u32],
        report: &mut dyn FnMut(f64) -> Result<(), Halt>,
    ) -> Result<Vec<u32>, Halt> {
        report(self.packing_bound(weights))?;
        let mut earlier = core::mem::take(&mut self.solved);
        let (mut lightest, mut weight) = (Vec::new(), 0.0);
        for group in self.groups() {
            let name = (group[0], group.len());
            let chosen = match earlier.remove(&name) {
                Some(chosen) => chosen,
                None => {
                    let sets: Vec<&Clash> = group.iter().map(|&set| &self.sets[set]).collect();
                    program::solve(&sets, weights, known, &mut |bound| report(weight + bound))?
                }
            };
            weight += chosen.iter().map(|&row| weights[row as usize]).sum::<f64>();
            lightest.extend(&chosen);
            self.solved.insert(name, chosen);
            report(weight)?;
        }
        Ok(lightest)
    }

    /// A quick lower bound, for programs too large to solve: each set in turn takes the least
    /// weight that any of its rows has left, and takes that much from all of them. No weight is
    /// counted twice, so every repair weighs at least the sum.
    fn packing_bound(&self, weights: &[f64]) -> f64 {
        let mut left = weights.to_vec();
        let charge = |set: &Clash| {
            let least = set.rows.iter().map(|&row| left[row as usize]).fold(f64::MAX, f64::min);
            set.rows.iter().for_each(|&row| left[row as usize] -= least);
            least * set.drop as f64
        };
        // Shaved by more than rounding can have added.
        self.sets.iter().map(charge).sum::<f64>() * (1.0 - 1e-9)
    }

    /// The connected groups, each led by its first set; the smallest first.
    fn groups(&self) -> Vec<Vec<usize>> {
        let (mut is_new_set, mut is_new_row) =
            (vec![true; self.len()], vec![true; self.holders.len()]);
        let mut groups = Vec::new();
        for first in 0..self.len() {
            if !core::mem::take(&mut is_new_set[first]) {
                continue;
            }
            let (mut group, mut done) = (vec![first], 0);
            while let Some(&set) = group.get(done) {
                done += 1;
                for &row in &self.sets[set].rows {
                    if core::mem::take(&mut is_new_row[row as usize]) {
                        let holders = self.holders[row as usize].iter();
                        group.extend(holders.filter(|&&it| core::mem::take(&mut is_new_set[it])));
                    }
                }
            }
            groups.push(group);
        }
        groups.sort_by_key(Vec::len);
        groups
    }
}
