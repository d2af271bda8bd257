//! The search for a cheap order.
//!
//! A [`walk`] gives a rough order. Then [`rounds`] of moves improve it, each in linear time:
//!
//! | move | mends |
//! |---|---|
//! | [`rejoin`] | pieces that are right within, but joined wrongly |
//! | [`settle`] for flips, [`pull`] for gaps | single columns that are far from their places |
//! | [`polish`] | all that lies within a window, by [`anneal`]ing with exact gains |
//!
//! The windows grow as the gains dry up, until a small table is annealed as a whole.

mod anneal;
mod context;
mod lanes;
mod meter;
mod polish;
mod pull;
mod queue;
pub(super) mod random;
mod rejoin;
mod rounds;
mod settle;
mod walk;
mod window;

use core::ops::ControlFlow;

use super::merged::Merged;
use super::options::{Options, Progress};
use super::score::{self, score};
use crate::budget::Budget;
use crate::sort::counting_sort;
use crate::{Arena, Change, Cost, Error, Fit, Noisy, repair};
use context::{Context, pass_steps};
use meter::Meter;
use rounds::Rounds;

/// The bytes that [`solve`] or [`score`] needs at most. `entries` counts the undecided cells too.
pub const fn workspace(rows: u32, columns: u32, entries: usize) -> usize {
    let greedy = Budget::of(repair::workspace(rows, columns, entries));
    let (rows, columns, entries) = (rows as u64, columns as u64, entries as u64);
    let moves = (walk::budget(rows, columns).or(settle::budget(rows, columns)))
        .or(rejoin::budget(rows, columns, entries))
        .or(pull::budget(rows, columns))
        .or(polish::budget(rows, columns, entries));
    let rounds = Context::budget(rows, columns).and(Rounds::budget(columns)).and(moves);
    let merged = Merged::budget(rows, columns, entries);
    let renumbered = merged.words(3, columns).words(1, rows).and(rounds);
    let search = merged.and(renumbered.or(Merged::scratch_budget(rows, columns, entries)));
    search.or(greedy).or(score::budget(rows, columns, entries)).words(1, columns).bytes()
}

/// Finds an order of the columns with few flips or gaps. It need not be the cheapest.
///
/// A matrix that has a consecutive order, with its undecided cells read as 0, gets one in linear
/// time. Otherwise the search takes a number of steps that is at most linear in the input and in
/// the effort. It calls `watch` every few milliseconds, or between passes over a large matrix, and
/// a [`Break`](ControlFlow::Break) ends it with the best order so far.
///
/// # Errors
/// [`Error::BadOrder`]. [`Error::WorkspaceTooSmall`], unless `arena` has [`workspace`] bytes.
pub fn solve<'a>(
    noisy: Noisy,
    options: Options,
    mut watch: impl FnMut(Progress) -> ControlFlow<()>,
    arena: &mut Arena<'a>,
) -> Result<Fit<&'a [u32], &'a [Change]>, Error> {
    let order = arena.take(noisy.columns() as usize, 0)?;
    let total_of = |order: &[u32], arena: &mut Arena| {
        Ok(score(noisy, options.cost, order, &mut arena.scope())?.total)
    };
    let to_beat = options.start.map(|start| Ok((start, total_of(start, arena)?))).transpose()?;
    let lost_weight =
        repair::greedy(noisy.ones, noisy.weights.given(), &mut arena.scope()).map(|greedy| {
            order.copy_from_slice(greedy.order);
            greedy.dropped_weight
        })?;
    if lost_weight > 0.0 {
        search(noisy, options, &mut watch, order, &mut arena.scope())?;
    }
    // The search keeps equal columns together, so it may not have seen `start` at its best.
    if let Some((start, total)) = to_beat
        && total <= total_of(order, arena)?
    {
        order.copy_from_slice(start);
    }
    score(noisy, options.cost, order, arena)
}

/// Replaces `order` by the best that the search finds, which starts from it among others.
fn search(
    noisy: Noisy,
    options: Options,
    watch: &mut dyn FnMut(Progress) -> ControlFlow<()>,
    order: &mut [u32],
    arena: &mut Arena,
) -> Result<(), Error> {
    let matrix = Merged::new(noisy, arena)?;
    let meter = &mut Meter::new(patience(&matrix).saturating_mul(options.effort.into()), watch);
    let matrix = walked(matrix, options, order, meter, arena)?;
    let cx = &mut Context::new(matrix, !options.seed, meter, arena)?;
    let mut rounds = Rounds::new(matrix.column_count(), options.cost, arena)?;
    let as_given = &*arena.identity(order.len())?;
    for rival in [Some(as_given), Some(order), options.start].into_iter().flatten() {
        matrix.contract(rival, rounds.trial, arena)?;
        rounds.offer(cx);
    }
    rounds.trial.iter_mut().zip(0..).for_each(|(slot, column)| *slot = column);
    rounds.offer(cx);
    cx.meter.renew();
    rounds.run(cx, arena)?;
    matrix.expand(rounds.best(), order);
    Ok(())
}

/// The steps that each unit of effort adds to the search's patience. A large matrix gets a few
/// passes. A small one gets up to 512 moves of the whole table for each column, within a limit.
fn patience(matrix: &Merged) -> u64 {
    let (rows, columns) = (matrix.row_count() as u64, matrix.column_count() as u64);
    let annealing = (columns * columns).saturating_mul(8 * columns.min(64) * (rows / 8 + 2));
    2 * pass_steps(matrix) as u64 + annealing.min(8_000_000)
}

/// `matrix`, with its rows and columns numbered along a walk. A pass over a good order then reads
/// memory nearly in sequence. Progress is reported with the cost of `known`.
fn walked<'a>(
    matrix: Merged,
    options: Options,
    known: &[u32],
    meter: &mut Meter,
    arena: &mut Arena<'a>,
) -> Result<Merged<'a>, Error> {
    let columns = arena.take(matrix.column_count(), 0)?;
    let rows = arena.take(matrix.row_count(), 0)?;
    {
        let arena = &mut arena.scope();
        let cx = &mut Context::new(matrix, options.seed, meter, arena)?;
        matrix.contract(known, columns, arena)?;
        cx.meter.progress.total = cx.total(columns, options.cost);
        walk::walk(cx, columns, arena)?;
        cx.total(columns, Cost::Flips);
        let (all, cursors) = (arena.identity(rows.len())?, arena.take(known.len(), 0)?);
        counting_sort(all, rows, cursors, |&row| cx.scans[row as usize].start as usize);
    }
    matrix.renumbered(rows, columns, arena)
}
