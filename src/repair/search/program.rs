//! The linear program of some items, which learns of their clashes as it needs them.

use alloc::collections::BTreeSet;
use alloc::rc::Rc;
use alloc::vec;
use alloc::vec::Vec;

use super::clash::Clash;
use super::context::{Context, Work};
use super::ledger::Shares;
use super::proof::Scales;
use super::sieve::{Sieve, latest};
use super::simplex::{Outcome, SLACK, Simplex};
use super::stars;

/// A pool holds this many clashes, and four for each item, before it forgets the idle half.
const POOL: usize = 20_000;
/// A clash is worth learning if the fractions miss it by this much.
const LEAST_MISS: f64 = 1e-3;

/// Some items of a part, and the clashes among them that are known.
#[derive(Default)]
pub(super) struct Pool {
    /// Rising. The program numbers an item by its place here.
    pub items: Vec<u32>,
    /// Each with the step at which it was found or last had a share.
    pub clashes: Vec<(Rc<Clash>, u64)>,
}

impl Pool {
    fn place(&self, item: u32) -> Option<usize> {
        self.items.binary_search(&item).ok()
    }

    fn places(&self, clash: &Clash) -> impl Iterator<Item = u32> {
        clash.items.iter().filter_map(|&item| self.place(item)).map(|place| place as u32)
    }

    pub fn is_full(&self) -> bool {
        self.clashes.len() > POOL + 4 * self.items.len()
    }

    /// What a leaf with these `shares` reaches. `limits` says which items are decided.
    pub fn reached(&self, weights: &[f64], limits: &[[f64; 2]], shares: &Shares, goal: f64) -> f64 {
        let weight = |place: usize| weights[self.items[place] as usize];
        let scales = Scales::new(goal, self.are_whole(weights));
        let (mut loads, mut sum, mut terms) = (vec![0; self.items.len()], 0, 0);
        for (clash, share) in shares {
            let share = scales.units(*share);
            self.places(clash).for_each(|place| loads[place as usize] += share);
            (sum, terms) = (sum + share * clash.needed() as i128, terms + clash.items.len());
        }
        for (place, load) in loads.into_iter().enumerate() {
            let [least, most] = limits.get(place).copied().unwrap_or([0.0, 1.0]);
            if least > 0.0 {
                (sum, terms) = (sum + scales.units(weight(place)) - load, terms + 1);
            } else if most > 0.0 && load > 0 {
                sum -= (load - scales.units(weight(place))).max(0);
            }
        }
        scales.bound(sum, terms)
    }

    pub fn are_whole(&self, weights: &[f64]) -> bool {
        self.items.iter().all(|&item| weights[item as usize].fract() == 0.0)
    }
}

/// What a program is for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Purpose {
    /// Its shares must overdraw no item, and may use no star.
    Packing,
    Branching,
}

pub(super) struct Program {
    pub simplex: Simplex,
    /// The weight that costs 1.
    pub scale: f64,
    purpose: Purpose,
}

impl Program {
    /// Some repair of the pool's items weighs `ceiling`, which is above 0.
    pub fn new(
        pool: &mut Pool,
        weights: &[f64],
        ceiling: f64,
        purpose: Purpose,
        cx: &mut Context,
    ) -> Work<Self> {
        if pool.is_full() {
            pool.clashes.sort_by_key(|it| core::cmp::Reverse(it.1));
            pool.clashes.truncate(pool.clashes.len() / 2);
        }
        // Equal weights make for many pivots that gain nothing. Where bounds are rounded up to
        // whole numbers, the costs can afford to differ a little.
        let may_vary = purpose == Purpose::Branching && pool.are_whole(weights);
        let spread = if may_vary { f64::min(1e-4, 1e-3 / ceiling) } else { 0.0 };
        let cost = |&item: &u32| {
            let variation = 1.0 - spread * f64::from(cx.random.fraction());
            (weights[item as usize] / ceiling).min(2.0) * variation
        };
        // A limit that binds would be paid for by overdrawing its item. No fraction needs to pass 1.
        let most = if purpose == Purpose::Packing { 1e3 } else { 1.0 };
        let mut simplex = Simplex::new(pool.items.iter().map(cost).collect(), most);
        for (clash, _) in &pool.clashes {
            simplex.add(pool.places(clash), clash.needed());
            cx.spend(20 * clash.items.len())?;
        }
        Ok(Self { simplex, scale: ceiling, purpose })
    }

    /// The shares with which the simplex method ended.
    pub fn shares(&self, pool: &mut Pool, outcome: &Outcome, cx: &Context) -> Shares {
        let mut used = |clash: usize, share: f64| {
            pool.clashes[clash].1 = cx.steps;
            (pool.clashes[clash].0.clone(), share * self.scale)
        };
        if let Outcome::Impossible(clash) = *outcome {
            return vec![used(clash, 1.0)];
        }
        let all = self.simplex.tight.iter().zip(&self.simplex.shares);
        all.filter(|it| *it.1 > 1e-17).map(|(&clash, &share)| used(clash, share)).collect()
    }

    /// The pool's items with their fractions, rising. Equal and nearly equal ones are shuffled.
    pub fn by_fraction(&self, pool: &Pool, cx: &mut Context) -> Vec<(f64, u32)> {
        let blur = f64::from(cx.random.fraction());
        let mut blurred = |fraction: f64| {
            let noise = f64::from(cx.random.fraction());
            let is_whole = !(SLACK..1.0 - SLACK).contains(&fraction);
            if is_whole {
                fraction.round() + SLACK * noise
            } else {
                fraction * (1.0 - blur * noise)
            }
        };
        let all = self.simplex.fractions.iter().zip(&pool.items);
        let mut all: Vec<(f64, u32)> = all.map(|(&it, &item)| (blurred(it), item)).collect();
        all.sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
        all
    }

    /// Looks for clashes that the fractions miss, and returns how many it has learnt. It finds one
    /// whenever the items with a fraction of 0 clash, and others by luck.
    pub fn learn(&mut self, pool: &mut Pool, sieve: &mut Sieve, cx: &mut Context) -> Work<usize> {
        let mut sorted = self.by_fraction(pool, cx);
        sorted.retain(|it| it.0 < 1.0);
        let mut ranks = vec![usize::MAX; pool.items.len()];
        for (rank, place) in sorted.iter().filter_map(|it| pool.place(it.1)).enumerate() {
            ranks[place] = rank;
        }
        let rank = |item: u32| pool.place(item).map_or(usize::MAX, |place| ranks[place]);
        let (mut missed, mut centres) = (Vec::new(), BTreeSet::new());
        let choose = &mut |mut clash: Clash, sieve: &Sieve, _: &mut Context| {
            let latest = latest(&clash, rank);
            if let Some(centre) = stars::centre(&clash).filter(|&it| centres.insert(it))
                && self.purpose == Purpose::Branching
            {
                let mut others = sieve.table.holders.get(centre as usize).to_vec();
                others.retain(|&row| rank(row) != usize::MAX);
                others.sort_by_key(|&row| rank(row));
                clash = stars::widen(&sieve.table, &clash, &others).unwrap_or(clash);
            }
            let hits: f64 = pool.places(&clash).map(|it| self.simplex.fractions[it as usize]).sum();
            missed.extend((hits < clash.needed() as f64 - LEAST_MISS).then_some(clash));
            latest
        };

        // The smaller the fractions in play, the likelier a clash among them is missed.
        let zeros = sorted.partition_point(|it| it.0 < 2.0 * SLACK);
        let (mut in_play, mut done) = (Vec::new(), 0);
        for eighths in [0, 2, 4, 8] {
            let end = zeros + ((sorted.len() - zeros) * eighths).div_ceil(8);
            if end > done {
                in_play.extend(sorted[done..end].iter().map(|it| it.1));
                sieve.start(&in_play);
                sieve.sweep(&in_play, choose, cx)?;
                in_play.retain(|&item| sieve.has(item));
                done = end;
            }
        }
        let count = missed.len();
        for clash in missed {
            self.simplex.add(pool.places(&clash), clash.needed());
            pool.clashes.push((Rc::new(clash), cx.steps));
        }
        Ok(count)
    }
}

/// Tells when more rounds of learning are unlikely to raise a program's value.
#[derive(Default)]
pub(super) struct Patience {
    value: f64,
    idle_rounds: usize,
}

impl Patience {
    /// Hears the value after a round, and returns whether to go on.
    pub fn lasts(&mut self, value: f64, rounds: usize) -> bool {
        self.idle_rounds += 1;
        if value > self.value * 1.0005 {
            (self.value, self.idle_rounds) = (value, 0);
        }
        self.idle_rounds < rounds
    }
}
