//! The cheapest order, proven.
//!
//! The matrix falls into connected [parts](part). A packing bounds each from below, and where that
//! leaves a doubt and the columns are few, a [`search`] goes through the beginnings of all orders.

mod flips;
mod gaps;
mod part;
mod prefixes;
mod prover;
mod reporter;
mod search;
mod table;

use alloc::vec::Vec;
use core::ops::ControlFlow;

use super::cells::turn_like;
use super::merged::Merged;
use super::options::{Options, Progress};
use super::score::score;
use super::search::{solve, workspace};
use crate::workspace::{filled, push};
use crate::{Change, Error, Fit, Noisy, Workspace};
use part::Part;
use prover::Prover;
use reporter::Reporter;

/// The answer of [`exact`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Exact {
    /// The best order found.
    pub fit: Fit<Vec<u32>, Vec<Change>>,
    /// No order costs less. If `optimal`, this is the fit's total.
    pub lower_bound: f64,
    /// Whether the order is proven to be the cheapest.
    pub optimal: bool,
}

/// Runs [`solve`], and then looks for a proof or a cheaper order (feature `exact`).
///
/// The problem is NP-hard. A connected part of the matrix is proven if a [packing](super::prove)
/// meets its cost, or by a search if it has at most 128 distinct columns. The searches always end:
/// after a number of steps in proportion to the effort, or when one fills about 350 MB. `watch` can
/// [`Break`](ControlFlow::Break) sooner. The bounds are true wherever it stops.
///
/// The proof is in floating point: within one part, two costs that differ by less than one in 10¹²
/// may count as equal. It allocates as it goes.
///
/// ```
/// use core::ops::ControlFlow;
/// use lbcert::{Matrix, Noisy, fit};
///
/// let triangle = Matrix::new(3, &[0, 2, 4, 6], &[0, 1, 1, 2, 0, 2])?;
/// let noisy = Noisy::new(triangle, None, Some(&[2.0, 0.5, 1.0]))?;
/// let best = fit::exact(noisy, fit::Options::default(), |_| ControlFlow::Continue(()))?;
/// assert!(best.optimal && best.fit.total == 0.5);
/// # Ok::<(), lbcert::Error>(())
/// ```
///
/// # Errors
/// [`Error::BadOrder`], [`Error::OutOfMemory`].
pub fn exact(
    noisy: Noisy,
    options: Options,
    mut watch: impl FnMut(Progress) -> ControlFlow<()>,
) -> Result<Exact, Error> {
    let mut reporter = Reporter::new(&mut watch);
    let mut memory = Workspace::new(workspace(noisy.rows(), noisy.columns(), noisy.entries()))?;
    let watch = |now| reporter.report(now);
    let mut fit = solve(noisy, options, watch, &mut memory.arena())?.to_heap()?;
    if fit.total == 0.0 || reporter.is_stopped {
        return Ok(Exact { lower_bound: 0.0, optimal: fit.total == 0.0, fit });
    }
    reporter.now.total = fit.total;

    let [rows, columns] = [noisy.rows(), noisy.columns()].map(u64::from);
    let budgets = [Merged::budget, Merged::scratch_budget];
    let [kept, scratch] = budgets.map(|it| it(rows, columns, noisy.entries() as u64));
    let mut merged = Workspace::new(kept.and(scratch).bytes())?;
    let is_stopped = &mut || reporter.advance(noisy.entries() as u64).is_break();
    let Some(merged) = &Merged::new(noisy, is_stopped, &mut merged.arena())? else {
        return Ok(Exact { lower_bound: 0.0, optimal: false, fit });
    };
    let mut prover = Prover::new(noisy, merged, &fit, reporter)?;
    prover.run(options.effort)?;

    let parts = prover.into_parts();
    let (mut merged_order, mut order) = (Vec::new(), filled(fit.order.len(), 0)?);
    parts.iter().flat_map(|part| &part.order).try_for_each(|&it| push(&mut merged_order, it))?;
    merged.expand(&merged_order, &mut order);
    turn_like(&mut order, options.start, &mut memory.arena())?;
    let found = score(noisy, fit.cost, &order, &mut memory.arena())?;
    if found.total < fit.total {
        fit = found.to_heap()?;
    }
    let lower_bound = parts.iter().map(|part| part.lower_bound).sum();
    let optimal = parts.iter().all(Part::is_proven) || lower_bound >= fit.total;
    Ok(Exact { lower_bound: if optimal { fit.total } else { lower_bound }, optimal, fit })
}
