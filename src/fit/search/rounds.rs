//! Rounds of moves, each of which starts from the best order so far.

use super::context::Context;
use super::polish::polish;
use super::pull::pull;
use super::rejoin::rejoin;
use super::settle::settle;
use super::walk::walk;
use super::window::NARROW;
use crate::arena::List;
use crate::budget::Budget;
use crate::{Arena, Cost, Error};

/// A fall in the cost by less than this part does not renew the search's patience.
const REAL_GAIN: f64 = 1e-3;
/// The most random moves for each column in one round. Beyond it, a fresh try does more good.
const MOST_MOVES: usize = 64;

/// The best order so far for one cost.
struct Record<'a> {
    cost: Cost,
    order: List<'a, u32>,
    total: f64,
    /// The total at the last real gain.
    milestone: f64,
}

pub(super) struct Rounds<'a> {
    /// The record for flips, and last that for the caller's cost, if it is another. One stray 1 can
    /// make very many gaps, so flips are the better guide to the order at large.
    records: heapless::Vec<Record<'a>, 2>,
    /// The order that the moves work on.
    pub trial: &'a mut [u32],
}

impl<'a> Rounds<'a> {
    pub const fn budget(columns: u64) -> Budget {
        Budget::NONE.words(3, columns)
    }

    /// `trial` starts with the columns in the order of their numbers.
    pub fn new(columns: usize, cost: Cost, arena: &mut Arena<'a>) -> Result<Self, Error> {
        let mut records = heapless::Vec::new();
        for cost in [Some(Cost::Flips), (cost != Cost::Flips).then_some(cost)].into_iter().flatten()
        {
            let (total, milestone) = (f64::INFINITY, f64::INFINITY);
            _ = records.push(Record { cost, order: arena.list(columns)?, total, milestone });
        }
        Ok(Self { records, trial: arena.identity(columns)? })
    }

    pub fn best(&self) -> &[u32] {
        &self.records[self.records.len() - 1].order
    }

    /// Keeps `trial` where it is a record. A tie counts, so that the search can cross level ground.
    /// Returns whether there was a real gain.
    pub fn offer(&mut self, cx: &mut Context) -> bool {
        let mut has_gained = false;
        for record in &mut self.records {
            let total = cx.total(self.trial, record.cost);
            if total <= record.total {
                record.total = total;
                record.order.set(self.trial);
            }
            if total < record.milestone * (1.0 - REAL_GAIN) {
                (record.milestone, has_gained) = (total, true);
                cx.meter.renew();
            }
        }
        let total = &mut cx.meter.progress.total;
        *total = total.min(self.records[self.records.len() - 1].total);
        has_gained
    }

    /// Improves `trial`, which a walk has made, and goes on until the meter says to end.
    pub fn run(&mut self, cx: &mut Context, arena: &mut Arena) -> Result<(), Error> {
        if cx.meter.is_over() {
            return Ok(());
        }
        self.mend_walk(cx, arena)?;
        // Each record is mended while that gains. Then the annealing goes up a level.
        let (mut level, mut turn) = (0usize, 0);
        while !cx.meter.is_over() {
            let cost = self.resume(turn);
            // Bold cuts help where rows are few, but do more harm than good where they are many.
            let range = if level < 2 { 0.25 } else { 0.9 };
            let boldness = 0.1 + range * cx.random.fraction();
            if self.mend(cx, cost, boldness, arena)? || cx.meter.is_over() {
                continue;
            }
            turn = (turn + 1) % self.records.len();
            if turn != 0 {
                continue;
            }
            let cost = self.resume(self.records.len() - 1);
            // The moves and the width double by turns. Every fourth level also tries a fresh walk.
            let (width, moves) = (NARROW << (level / 2).min(8), 4 << level.div_ceil(2).min(8));
            polish(cx, self.trial, cost, width, MOST_MOVES.min(moves), arena)?;
            self.offer(cx);
            level += 1;
            if level % 4 == 0 && !cx.meter.is_over() {
                walk(cx, self.trial, arena)?;
                self.mend_walk(cx, arena)?;
            }
        }
        Ok(())
    }

    /// Makes a record the trial, and returns its cost. It is reversed each time, since the passes
    /// settle ties towards one side.
    fn resume(&mut self, record: usize) -> Cost {
        let record = &mut self.records[record];
        record.order.reverse();
        self.trial.copy_from_slice(&record.order);
        record.cost
    }

    fn mend_walk(&mut self, cx: &mut Context, arena: &mut Arena) -> Result<(), Error> {
        settle(cx, self.trial, arena)?;
        self.mend(cx, Cost::Flips, 0.2, arena).map(drop)
    }

    /// Each kind of move once, from the coarsest to the finest. Returns whether that gained.
    fn mend(
        &mut self,
        cx: &mut Context,
        cost: Cost,
        boldness: f32,
        arena: &mut Arena,
    ) -> Result<bool, Error> {
        // Joins are judged by flips, so for gaps they are only a gamble.
        if !cx.meter.is_stopped() && (cost == Cost::Flips || cx.random.below(3) == 0) {
            rejoin(cx, self.trial, boldness, arena)?;
        }
        if !cx.meter.is_stopped() {
            match cost {
                Cost::Flips => settle(cx, self.trial, arena)?,
                Cost::Gaps => pull(cx, self.trial, arena)?,
            }
        }
        if !cx.meter.is_stopped() {
            polish(cx, self.trial, cost, NARROW, 0, arena)?;
        }
        Ok(self.offer(cx))
    }
}
