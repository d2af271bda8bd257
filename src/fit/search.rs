//! The search for a cheap order.

use core::ops::ControlFlow;

use super::options::{Options, Progress};
use super::score::{self, score};
use crate::budget::Budget;
use crate::{Arena, Change, Error, Fit, Noisy, repair};

/// The bytes that [`solve`] or [`score`] needs at most. `entries` counts the undecided cells too.
pub const fn workspace(rows: u32, columns: u32, entries: usize) -> usize {
    let greedy = repair::workspace(rows, columns, entries) as u64;
    let scoring = score::budget(rows as u64, columns as u64, entries as u64);
    Budget::NONE.array::<u8>(greedy).words(1, columns as u64).and(scoring).bytes()
}

/// Finds an order of the columns with few flips or gaps.
///
/// # Errors
/// [`Error::BadOrder`]. [`Error::WorkspaceTooSmall`], unless `arena` has [`workspace`] bytes.
pub fn solve<'a>(
    noisy: Noisy,
    options: Options,
    mut watch: impl FnMut(Progress) -> ControlFlow<()>,
    arena: &mut Arena<'a>,
) -> Result<Fit<&'a [u32], &'a [Change]>, Error> {
    let mut order = repair::greedy(noisy.ones, None, arena)?.order;
    let total = score(noisy, options.cost, order, &mut arena.scope())?.total;
    if let Some(start) = options.start
        && score(noisy, options.cost, start, &mut arena.scope())?.total < total
    {
        let mut copy = arena.list(start.len())?;
        copy.set(start);
        order = copy.into_slice();
    }
    let fit = score(noisy, options.cost, order, arena)?;
    if fit.total > 0.0 {
        _ = watch(Progress { lower_bound: 0.0, total: fit.total, steps: 0 });
    }
    Ok(fit)
}
