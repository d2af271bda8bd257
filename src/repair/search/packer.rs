//! The packing that an answer shows: the shares of a linear program over a whole part.

use alloc::rc::Rc;
use alloc::vec::Vec;

use super::clash::Clash;
use super::context::{Context, Work};
use super::ledger::Ledger;
use super::program::{Patience, Pool, Program, Purpose};
use super::sieve::Sieve;
use super::simplex::Outcome;

/// It ends after this many rounds without a gain.
const IDLE_ROUNDS: usize = 24;

pub(super) struct Packer {
    pool: Pool,
    patience: Patience,
    pub is_done: bool,
}

impl Packer {
    pub fn new(items: usize, clashes: &[Rc<Clash>]) -> Self {
        let clashes = clashes.iter().map(|clash| (clash.clone(), 0)).collect();
        let pool = Pool { items: Vec::from_iter(0..items as u32), clashes };
        Self { pool, patience: Patience::default(), is_done: false }
    }

    /// Works until step `until`, and replaces `best` by any better packing. Some repair weighs
    /// `ceiling`.
    pub fn work(
        &mut self,
        (sieve, weights): (&mut Sieve, &[f64]),
        ceiling: f64,
        best: &mut Ledger,
        until: u64,
        cx: &mut Context,
    ) -> Work {
        let pool = &mut self.pool;
        let mut program = Program::new(pool, weights, ceiling, Purpose::Packing, cx)?;
        while !self.is_done && cx.steps < until {
            let outcome = program.simplex.solve(f64::INFINITY, until, cx)?;
            // The ledger cuts off what rounding has added, and an unfinished program leaves room.
            let mut ledger = Ledger::new(weights);
            program.shares(pool, &outcome, cx).iter().for_each(|it| ledger.take(&it.0, it.1));
            if !matches!(outcome, Outcome::Solved) {
                best.shares.iter().for_each(|it| ledger.take(&it.0, it.1));
                self.is_done = cx.steps < until;
            }
            if ledger.total > best.total {
                *best = ledger;
            }
            if matches!(outcome, Outcome::Solved) {
                self.is_done = super::proof::reaches(best.total, ceiling)
                    || !self.patience.lasts(program.simplex.value() * ceiling, IDLE_ROUNDS);
                program.learn(pool, sieve, cx)?;
            }
            if pool.is_full() {
                break;
            }
        }
        Ok(())
    }
}
