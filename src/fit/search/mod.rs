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
mod rejoin;
mod rounds;
mod settle;
mod walk;
mod window;

use core::ops::ControlFlow;

use super::cells::{ones, places, turn_like};
use super::merged::Merged;
use super::options::{Options, Progress};
use super::score::{self, score};
use crate::budget::Budget;
use crate::sort::{counting_sort, sort_few};
use crate::{Arena, Change, Error, Fit, Noisy, greedy};
use context::{Context, pass_steps};
use meter::Meter;
use rounds::Rounds;

/// The bytes that [`solve`] or [`score`] needs at most. `entries` counts the undecided cells too.
pub const fn workspace(rows: u32, columns: u32, entries: usize) -> usize {
    let greedy = Budget::of(greedy::workspace(rows, columns, entries));
    let (rows, columns, entries) = (rows as u64, columns as u64, entries as u64);
    let moves = (walk::budget(rows, columns).or(settle::budget(rows, columns)))
        .or(rejoin::budget(rows, columns, entries))
        .or(pull::budget(rows, columns))
        .or(polish::budget(rows, columns, entries));
    let rounds = Context::budget(rows).and(Rounds::budget(columns)).and(moves);
    let merged = Merged::budget(rows, columns, entries);
    let renumbered = merged.words(3, columns).words(1, rows).and(rounds);
    let search = merged.and(renumbered.or(Merged::scratch_budget(rows, columns, entries)));
    search.or(greedy).or(score::budget(rows, columns, entries)).words(2, columns).bytes()
}

/// Finds an order of the columns with few flips or gaps. It need not be the cheapest.
///
/// A matrix that has a consecutive order, with its undecided cells read as 0, gets one in linear
/// time. Otherwise the search takes a number of steps that is at most linear in the input and in
/// the effort. It calls `watch` once it has the order of the [greedy repair](crate::repair::greedy()), and
/// then every few milliseconds, or between passes over a large matrix. A
/// [`Break`](ControlFlow::Break) ends it with the best order so far.
///
/// # Errors
/// [`Error::BadOrder`]. [`Error::WorkspaceTooSmall`], unless `arena` has [`workspace`] bytes.
pub fn solve<'a>(
    noisy: Noisy,
    options: Options,
    mut watch: impl FnMut(Progress) -> ControlFlow<()>,
    arena: &mut Arena<'a>,
) -> Result<Fit<&'a [u32], &'a [Change]>, Error> {
    let best = arena.take(noisy.columns() as usize, 0)?;
    choose(noisy, options, &mut watch, best, &mut arena.scope())?;
    turn_like(best, options.start, arena)?;
    score(noisy, options.cost, best, arena)
}

/// Fills `best` with the cheapest of the caller's order, the greedy repair's, the input's own and
/// the search's. Of equally cheap ones the first stays.
fn choose(
    noisy: Noisy,
    options: Options,
    watch: &mut dyn FnMut(Progress) -> ControlFlow<()>,
    best: &mut [u32],
    arena: &mut Arena,
) -> Result<(), Error> {
    let (trial, mut least) = (arena.take(best.len(), 0)?, f64::INFINITY);
    // Returns the least cost so far.
    let mut offer = |order: &[u32], best: &mut [u32], arena: &mut Arena| {
        let total = score::total(noisy, options.cost, order, arena)?;
        if total < least {
            least = total;
            best.copy_from_slice(order);
        }
        Ok::<_, Error>(least)
    };
    options.start.map(|start| offer(start, best, arena)).transpose()?;
    trial.copy_from_slice(
        greedy::greedy(noisy.ones, noisy.weights.given(), &mut arena.scope())?.order,
    );
    if offer(trial, best, arena)? == 0.0 {
        return Ok(());
    }
    trial.iter_mut().zip(0..).for_each(|(slot, column)| *slot = column);
    let progress = Progress { lower_bound: 0.0, total: offer(trial, best, arena)?, steps: 0 };
    if progress.total > 0.0 && watch(progress).is_continue() {
        trial.copy_from_slice(best);
        search(noisy, options, progress, watch, trial, &mut arena.scope())?;
        offer(trial, best, arena)?;
    }
    Ok(())
}

/// Replaces `order`, whose cost `progress` has, by the best that the search finds. That keeps equal
/// columns together, so it may be dearer than an `order` that does not.
pub(crate) fn search(
    noisy: Noisy,
    options: Options,
    progress: Progress,
    watch: &mut dyn FnMut(Progress) -> ControlFlow<()>,
    order: &mut [u32],
    arena: &mut Arena,
) -> Result<(), Error> {
    let meter = &mut Meter::new(progress, noisy.entries(), watch);
    let Some(matrix) = Merged::new(noisy, &mut || meter.is_stopped_after_pass(), arena)? else {
        return Ok(());
    };
    meter.allow(patience(&matrix).saturating_mul(options.effort.into()));
    let Some(matrix) = walked(matrix, options.seed, meter, arena)? else { return Ok(()) };
    let cx = &mut Context::new(matrix, !options.seed, meter, arena)?;
    let mut rounds = Rounds::new(matrix.column_count(), options.cost, arena)?;
    matrix.contract(order, rounds.trial, arena)?;
    rounds.offer(cx);
    rounds.trial.iter_mut().zip(0..).for_each(|(slot, column)| *slot = column);
    rounds.offer(cx);
    cx.meter.renew();
    rounds.run(cx, arena)?;
    matrix.expand(rounds.best(), order);
    Ok(())
}

/// The steps that each unit of effort adds to the search's patience. A large matrix gets a few
/// passes. A small one also gets some hundred moves for each column, within a limit, where a move
/// reads the whole table eight rows at a time.
fn patience(matrix: &Merged) -> u64 {
    let (rows, columns) = (matrix.row_count() as u64, matrix.column_count() as u64);
    let annealing = (columns * columns).saturating_mul(8 * columns.min(64) * (rows / 8 + 2));
    2 * pass_steps(matrix) as u64 + annealing.min(8_000_000)
}

/// `matrix`, with its rows and columns numbered along a walk, unless the caller stops that. A pass
/// over a good order then reads memory nearly in sequence.
fn walked<'a>(
    matrix: Merged,
    seed: u64,
    meter: &mut Meter,
    arena: &mut Arena<'a>,
) -> Result<Option<Merged<'a>>, Error> {
    let columns = arena.take(matrix.column_count(), 0)?;
    let rows = arena.take(matrix.row_count(), 0)?;
    {
        let arena = &mut arena.scope();
        let cx = &mut Context::new(matrix, seed, meter, arena)?;
        walk::walk(cx, columns, arena)?;
        if cx.meter.is_stopped() {
            return Ok(None);
        }
        // A row goes by the median place of a few of its ones, which a stray one hardly moves.
        let places = places(columns, columns.len() as u32, arena)?;
        let middles = arena.take(rows.len(), 0)?;
        for (middle, row) in middles.iter_mut().zip(0..) {
            let all = ones(matrix.rows, row).map(|column| places[column as usize]);
            let mut few: heapless::Vec<u32, 5> = all.take(5).collect();
            sort_few(&mut few);
            *middle = few[few.len() / 2];
        }
        let (all, cursors) = (arena.identity(rows.len())?, arena.take(columns.len(), 0)?);
        counting_sort(all, rows, cursors, |&row| middles[row as usize] as usize);
    }
    matrix.renumbered(rows, columns, &mut || meter.is_stopped_after_pass(), arena)
}
