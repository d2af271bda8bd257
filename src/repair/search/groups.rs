//! The lower bound of a part, from groups of items that are solved apart.
//!
//! In noisy data most clashes are far from each other. Clashes that share an item, even through
//! others, form a [`Group`]. The lightest repairs of the groups add up to a lower bound. If together
//! they repair the part, that is the lightest. If not, what still clashes makes some groups grow.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::rc::Rc;
use alloc::vec;
use alloc::vec::Vec;

use super::clash::Clash;
use super::context::{Context, Work};
use super::group::{Dropped, Group, State};
use super::ledger::{Ledger, Shares};
use super::sieve::Sieve;
use super::stars;
use crate::joined::Joined;

/// The groups of a part up to this size become one, once any of them has a third of its items.
const SMALL_PART: usize = 1500;
/// The sweeps for new clashes each time that the groups have to grow.
const SWEEPS: usize = 3;

#[derive(Default)]
pub(super) struct Groups {
    pub all: Vec<Group>,
}

/// What the groups need of their part.
pub(super) struct Whole<'a> {
    pub sieve: &'a mut Sieve,
    pub weights: &'a [f64],
    pub best: &'a mut Dropped,
}

impl Whole<'_> {
    pub fn offer(&mut self, dropped: Vec<u32>, cx: &mut Context) {
        cx.bounds.dropped_weight -= self.best.improve(Dropped::new(dropped, self.weights));
    }

    /// The items that `dropped` lacks and those that it has, each heaviest first.
    pub fn split(&self, dropped: &Dropped) -> [Vec<u32>; 2] {
        let mut all = Vec::from_iter(0..self.weights.len() as u32);
        all.sort_by(|&a, &b| self.weights[b as usize].total_cmp(&self.weights[a as usize]));
        let (kept, dropped) = all.into_iter().partition(|&item| !dropped.has(item));
        [kept, dropped]
    }

    /// The stars that `clashes` grow into, one for each centre.
    fn stars(&self, clashes: &[Rc<Clash>], cx: &mut Context) -> Work<Vec<Rc<Clash>>> {
        let (table, mut centres, mut stars) = (&self.sieve.table, BTreeSet::new(), Vec::new());
        for clash in clashes {
            if let Some(centre) = stars::centre(clash).filter(|&it| centres.insert(it)) {
                let others = table.holders.get(centre as usize);
                stars.extend(stars::widen(table, clash, others).map(Rc::new));
                cx.spend(500 * others.len())?;
            }
        }
        Ok(stars)
    }
}

impl Groups {
    /// `packing` is made of some of `clashes`.
    pub fn start(
        &mut self,
        whole: &Whole,
        clashes: &[Rc<Clash>],
        packing: &Shares,
        cx: &mut Context,
    ) -> Work {
        let (stars, mut with_stars) = (whole.stars(clashes, cx)?, Ledger::new(whole.weights));
        stars.iter().chain(clashes).for_each(|clash| with_stars.take(clash, f64::INFINITY));
        self.add(whole, [&stars, clashes].concat(), cx)?;

        let mut owners = vec![0; whole.weights.len()];
        for (number, group) in self.all.iter().enumerate() {
            group.pool.items.iter().for_each(|&item| owners[item as usize] = number);
        }
        for packing in [packing, &with_stars.shares] {
            let mut split = vec![Shares::new(); self.all.len()];
            packing.iter().for_each(|it| split[owners[it.0.items[0] as usize]].push(it.clone()));
            for (group, shares) in self.all.iter_mut().zip(split) {
                group.offer_packing(shares, whole.weights, cx);
                cx.spend(100 * group.pool.items.len())?;
            }
        }
        Ok(())
    }

    pub fn lower_bound(&self) -> f64 {
        self.all.iter().fold(0.0, |sum, group| sum + group.lower_bound)
    }

    /// Whether more work cannot raise the bound.
    pub fn is_stuck(&self) -> bool {
        let has = |state| self.all.iter().any(|group| group.state == state);
        has(State::Stuck) && !has(State::Open)
    }

    /// Works until step `until`, and returns whether the part's best repair is then the lightest.
    pub fn work(&mut self, whole: &mut Whole, until: u64, cx: &mut Context) -> Work<bool> {
        let allowance = until.saturating_sub(cx.steps);
        loop {
            let open = self.all.iter().filter(|group| group.state == State::Open).count();
            for group in self.all.iter_mut().filter(|group| group.state != State::Solved) {
                let counted = cx.bounds.dropped_weight;
                group.offer(within(whole.best, group, whole.weights), cx);
                cx.bounds.dropped_weight = counted;
                // Most groups need far less than their turn, and a hard one must not starve the rest.
                let until = cx.steps + allowance / open.clamp(1, 4) as u64;
                let outcome = group.work(whole.sieve, whole.weights, until, cx);
                if group.is_whole {
                    whole.best.improve(group.best.clone());
                }
                outcome?;
            }
            let are_solved = self.all.iter().all(|group| group.state == State::Solved);
            if let [Group { is_whole: true, .. }] = self.all[..] {
                return Ok(are_solved);
            }
            if are_solved && super::proof::reaches(self.lower_bound(), whole.best.weight) {
                return Ok(true);
            }
            let mut items: Vec<u32> =
                self.all.iter().flat_map(|it| &it.best.items).copied().collect();
            items.sort_unstable();
            let union = Dropped::new(items, whole.weights);
            let [kept, dropped] = whole.split(&union);
            let repair = whole.sieve.repair(&kept, &dropped, cx)?;
            let is_repair = repair.iter().all(|&item| union.has(item));
            whole.offer(repair, cx);
            if is_repair || !are_solved {
                return Ok(are_solved);
            }
            self.grow(whole, &kept, cx)?;
            if cx.steps >= until {
                return Ok(false);
            }
        }
    }

    /// Adds clashes among the `kept` items, of which there are some.
    fn grow(&mut self, whole: &mut Whole, kept: &[u32], cx: &mut Context) -> Work {
        let mut clashes = Vec::new();
        for _ in 0..SWEEPS {
            let choose = &mut |clash: Clash, _: &Sieve, cx: &mut Context| {
                let any = clash.items[cx.random.below(clash.items.len())];
                clashes.push(Rc::new(clash));
                any
            };
            whole.sieve.start(kept);
            whole.sieve.sweep(kept, choose, cx)?;
        }
        clashes.extend(whole.stars(&clashes, cx)?);
        self.add(whole, clashes, cx)
    }

    /// Joins each clash, and the groups that it touches, into one group.
    fn add(&mut self, whole: &Whole, clashes: Vec<Rc<Clash>>, cx: &mut Context) -> Work {
        let count = whole.weights.len();
        cx.spend(50 * count)?;
        let (mut room, mut sizes) = (vec![0; count], vec![0; count]);
        let mut joined = Joined::new(&mut room);
        self.all.iter().for_each(|group| joined.join(group.pool.items.iter().copied()));
        clashes.iter().for_each(|clash| joined.join(clash.items.iter().copied()));
        (0..count as u32).for_each(|item| sizes[joined.leader(item) as usize] += 1);
        let is_whole = count <= SMALL_PART && sizes.iter().any(|&size| 3 * size >= count);
        let mut name = |item| if is_whole { 0 } else { joined.leader(item) };

        let mut grown = BTreeMap::<u32, Group>::new();
        for clash in clashes {
            let pool = &mut grown.entry(name(clash.items[0])).or_default().pool;
            pool.items.extend(&clash.items);
            pool.clashes.push((clash, cx.steps));
        }
        for group in core::mem::take(&mut self.all) {
            match grown.get_mut(&name(group.pool.items[0])) {
                Some(larger) => larger.absorb(group, cx),
                None => self.all.push(group),
            }
        }
        for mut group in grown.into_values() {
            group.pool.items.extend(if is_whole { 0..count as u32 } else { 0..0 });
            group.pool.items.sort_unstable();
            group.pool.items.dedup();
            group.is_whole = group.pool.items.len() == count;
            group.best = within(whole.best, &group, whole.weights);
            group.offer(group.best.clone(), cx);
            self.all.push(group);
        }
        self.all.sort_by_key(|group| group.pool.items.len());
        Ok(())
    }
}

/// A repair of the part repairs each group.
fn within(best: &Dropped, group: &Group, weights: &[f64]) -> Dropped {
    Dropped::new(group.pool.items.iter().copied().filter(|&it| best.has(it)).collect(), weights)
}
