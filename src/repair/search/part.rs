//! The search in one part of the input, which no clash joins to another.
//!
//! Four workers take turns, so that a stop at any moment finds both bounds as good as they can be.

use alloc::rc::Rc;
use alloc::vec::Vec;

use super::context::{Context, Work};
use super::copy::{Originals, Source};
use super::group::Dropped;
use super::groups::{Groups, Whole};
use super::improve::Improver;
use super::ledger::Ledger;
use super::orders::Orders;
use super::packer::Packer;
use super::proof::reaches;
use super::sieve::Sieve;
use super::table::Kind;

/// With this many dropped items, a proof is far off, and a better repair comes first.
const MANY_DROPPED: usize = 200;
/// Once the answer is settled, work on its proofs ends with the first turn of this many steps.
const LONGEST_PROVING_TURN: u64 = 1 << 28;
/// A part whose bound cannot rise ends after this many turns without a lighter repair.
const IDLE_TURNS: u32 = 3;

/// What is asked of [`solve`](super::solve).
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// Search for the lightest repair.
    pub exact: bool,
    /// Give a packing, and with `exact` a branching proof too.
    pub prove: bool,
}

pub(super) struct Part {
    sieve: Sieve,
    weights: Vec<f64>,
    pub originals: Originals,
    pub best: Dropped,
    /// Whether a search has shown `best` to be the lightest.
    is_lightest: bool,
    /// The best packing of plain witnesses.
    pub packing: Ledger,
    pub groups: Groups,
    /// Whether the groups have shown it, and so hold a proof unless that was too long.
    has_branched: bool,
    packer: Option<Packer>,
    improver: Improver,
    orders: Option<Orders>,
    turns: u32,
    idle_turns: u32,
}

impl Part {
    /// `is_dropped` is a repair of the input in which no dropped item fits the rest.
    pub fn new(
        source: &mut Source,
        members: &[u32],
        is_dropped: &[bool],
        cx: &mut Context,
    ) -> Work<Self> {
        let (table, weights, originals) = source.copy(members, cx)?;
        let dropped = (0..table.len() as u32).filter(|&it| is_dropped[originals.item(it) as usize]);
        let has_plain_rows = table.kind == Kind::Rows && table.telomeres.is_empty();
        Ok(Self {
            best: Dropped::new(dropped.collect(), &weights),
            is_lightest: false,
            packing: Ledger::new(&weights),
            groups: Groups::default(),
            has_branched: false,
            packer: None,
            improver: Improver::default(),
            orders: if has_plain_rows { Orders::new(&table, &weights) } else { None },
            turns: 0,
            idle_turns: 0,
            sieve: Sieve::new(table),
            weights,
            originals,
        })
    }

    pub fn lower_bound(&self) -> f64 {
        let packed = self.packing.total * (1.0 - self.packing.shares.len() as f64 * f64::EPSILON);
        let bound = self.groups.lower_bound().max(packed);
        if self.is_lightest || reaches(bound, self.best.weight) { self.best.weight } else { bound }
    }

    pub fn is_optimal(&self) -> bool {
        self.lower_bound() == self.best.weight
    }

    /// Gives each worker about `steps` steps. Returns whether the part wants another turn.
    pub fn turn(&mut self, options: Options, steps: u64, cx: &mut Context) -> Work<bool> {
        let before = self.best.weight;
        if before == 0.0 {
            return Ok(false);
        }
        if self.turns == 0 {
            if options.exact && self.best.items.len() >= MANY_DROPPED {
                self.improve(steps, cx)?;
            }
            self.gather_clashes(options, cx)?;
        }
        let is_proving = options.prove && steps <= LONGEST_PROVING_TURN;
        if options.exact {
            self.search(is_proving, steps, cx)?;
        }
        if let Some(packer) = self.packer.as_mut().filter(|it| is_proving && !it.is_done)
            && self.best.weight > 0.0
        {
            let (table, until) = ((&mut self.sieve, &self.weights[..]), cx.steps + steps);
            packer.work(table, self.best.weight, &mut self.packing, until, cx)?;
        }
        self.turns += 1;
        self.idle_turns = if self.best.weight < before { 0 } else { self.idle_turns + 1 };

        let has_given_up = self.groups.is_stuck() && self.idle_turns >= IDLE_TURNS;
        let is_searching = options.exact && !self.is_optimal() && !has_given_up;
        let is_packing = self.packer.as_ref().is_some_and(|it| !it.is_done);
        Ok(is_searching || is_proving && (is_packing || options.exact && self.may_yet_be_proven()))
    }

    fn may_yet_be_proven(&self) -> bool {
        !self.has_branched && self.groups.all.iter().all(|group| group.is_recording())
    }

    fn search(&mut self, is_proving: bool, steps: u64, cx: &mut Context) -> Work {
        if !self.is_optimal() || is_proving && self.may_yet_be_proven() {
            let whole =
                &mut Whole { sieve: &mut self.sieve, weights: &self.weights, best: &mut self.best };
            self.has_branched = self.groups.work(whole, cx.steps + steps, cx)?;
            self.is_lightest |= self.has_branched;
        }
        if !self.is_optimal() {
            self.search_orders(steps, cx)?;
        }
        if !self.is_optimal() && self.turns > 0 {
            // The longer the best repair has stood, the likelier it is the lightest.
            self.improve(steps >> self.idle_turns.min(2), cx)?;
        }
        Ok(())
    }

    fn improve(&mut self, steps: u64, cx: &mut Context) -> Work {
        let whole =
            &mut Whole { sieve: &mut self.sieve, weights: &self.weights, best: &mut self.best };
        self.improver.work(whole, cx.steps + steps, cx)
    }

    fn search_orders(&mut self, steps: u64, cx: &mut Context) -> Work {
        let Some(orders) = &mut self.orders else { return Ok(()) };
        let whole =
            &mut Whole { sieve: &mut self.sieve, weights: &self.weights, best: &mut self.best };
        let until = cx.steps + 2 * steps;
        while let Some(order) = orders.lighter(whole.best.weight, until, cx)? {
            self.improver.follow(&order, whole, cx)?;
        }
        self.is_lightest |= orders.is_done();
        Ok(())
    }

    /// Packs greedily. The reasons for the best repair go first: a packing that meets its weight
    /// has no member with two dropped items.
    fn gather_clashes(&mut self, options: Options, cx: &mut Context) -> Work {
        let (mut clashes, packing) = (Vec::new(), &mut self.packing);
        let each = &mut |reason: Option<_>| {
            clashes.extend(reason.map(Rc::new).inspect(|it| packing.take(it, f64::INFINITY)));
            true
        };
        self.sieve.reasons(&self.best.items, each, cx)?;
        let choose = &mut |clash, sieve: &Sieve, _: &mut Context| {
            clashes.push(Rc::new(clash));
            packing.exhaust(&clashes[clashes.len() - 1], &sieve.table)
        };
        let all = Vec::from_iter(0..self.weights.len() as u32);
        self.sieve.start(&all);
        self.sieve.sweep(&all, choose, cx)?;
        if options.prove && !reaches(packing.total, self.best.weight) {
            self.packer = Some(Packer::new(self.weights.len(), &clashes));
        }
        if options.exact {
            let whole =
                &Whole { sieve: &mut self.sieve, weights: &self.weights, best: &mut self.best };
            self.groups.start(whole, &clashes, &packing.shares, cx)?;
        }
        Ok(())
    }
}
