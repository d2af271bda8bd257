//! The lightest repair, by implicit hitting sets.
//!
//! Every repair drops a row of every Tucker submatrix. So the lightest set of rows that hits those
//! found so far bounds the optimum from below, and is the optimum once the rest has an order. The
//! conflicts are independent, and each has its own [`search`].

mod claws;
mod cover;
mod program;
mod progress;
mod search;

pub use progress::Bounds;

use alloc::vec;
use alloc::vec::Vec;
use core::ops::ControlFlow;

use crate::submatrix::Submatrix;
use crate::weights::Weights;
use crate::{Error, Matrix, Repair, Workspace, c1p, conflicts};
use progress::Halt;
use search::Search;

/// The answer of [`exact`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Exact {
    /// The best repair found. Each row that it drops conflicts with the kept ones.
    pub repair: Repair<Vec<u32>>,
    /// No repair is lighter. If `optimal`, this is the repair's weight.
    pub lower_bound: f64,
    /// Whether the repair is proven to be the lightest.
    pub optimal: bool,
}

/// Drops the least total weight of rows so that the rest have an order (feature `exact`).
///
/// The problem is NP-hard, so the time may be exponential in the size of a conflict. `watch` is
/// called between steps, which take milliseconds unless a conflict has very many rows. It can
/// [`Break`](ControlFlow::Break) to get the best repair so far, which is never heavier than the
/// [greedy](super::greedy) one.
///
/// Without `weights` every row weighs 1. The proof is in floating point: within one conflict, two
/// repairs that differ by less than one part in 10¹² may count as equal. It allocates as it goes.
///
/// ```
/// use core::ops::ControlFlow;
/// use lbcert::{Matrix, repair};
///
/// // Row 0 joins the middles of two paths. The greedy repair keeps it, and cuts both.
/// let matrix = Matrix::new(6, &[0, 2, 4, 6, 8, 10], &[1, 4, 0, 1, 1, 2, 3, 4, 4, 5])?;
/// let weights = [3.0, 2.0, 2.0, 2.0, 2.0];
/// let best = repair::exact(matrix, Some(&weights), |_| ControlFlow::Continue(()))?;
/// assert!(best.optimal && best.repair.dropped == [0]);
/// # Ok::<(), lbcert::Error>(())
/// ```
///
/// # Errors
/// [`Error::BadWeight`]; [`Error::BadArgument`] if there are more weights than rows.
/// [`Error::OutOfMemory`].
pub fn exact(
    matrix: Matrix,
    weights: Option<&[f64]>,
    mut watch: impl FnMut(Bounds) -> ControlFlow<()>,
) -> Result<Exact, Error> {
    let mut workspace = Workspace::default();
    let mut searches = start_searches(matrix, weights, &mut workspace)?;
    take_turns(&mut searches, &mut workspace, &mut watch)?;

    let mut dropped: Vec<u32> = searches.iter().flat_map(Search::dropped_rows).collect();
    dropped.sort_unstable();
    let kept: Vec<u32> =
        (0..matrix.rows()).filter(|row| dropped.binary_search(row).is_err()).collect();
    let mut order = vec![0; matrix.columns() as usize];
    workspace.reserve(crate::PqTree::workspace(matrix.columns()))?;
    c1p::order_rows(matrix, &kept, &mut order, &mut workspace.arena())?;

    let dropped_weight = Weights::new(matrix, weights)?.total(&dropped);
    let optimal = searches.iter().all(Search::is_proven);
    let bound = if optimal { dropped_weight } else { total(&searches).lower_bound };
    let repair = Repair { order, dropped, dropped_weight };
    Ok(Exact { repair, lower_bound: bound.min(dropped_weight), optimal })
}

/// A search for each conflict, starting from the greedy repair.
fn start_searches(
    matrix: Matrix,
    weights: Option<&[f64]>,
    workspace: &mut Workspace,
) -> Result<Vec<Search>, Error> {
    let (rows, columns, entries) = (matrix.rows(), matrix.columns(), matrix.entries().len());
    let copying = Submatrix::budget(rows.into(), columns.into(), entries as u64).bytes();
    let solving = [super::workspace, conflicts::workspace].map(|it| it(rows, columns, entries));
    workspace.reserve(solving.into_iter().fold(copying, usize::saturating_add))?;
    let arena = &mut workspace.arena();

    let dropped = super::greedy(matrix, weights, arena)?.dropped;
    let (weights, found) = (Weights::new(matrix, weights)?, conflicts::solve(matrix, arena)?);
    let mut submatrix = Submatrix::new(matrix, arena)?;
    let start = |conflict: &crate::Conflict<&[u32]>| {
        submatrix.clear();
        conflict.rows.iter().for_each(|&row| submatrix.push(matrix, row));
        Search::new(&submatrix, weights, dropped)
    };
    Ok(found.conflicts.iter().map(start).collect())
}

/// One round of each open search in turn, so that a hard conflict does not starve the others.
fn take_turns(
    searches: &mut [Search],
    workspace: &mut Workspace,
    watch: &mut dyn FnMut(Bounds) -> ControlFlow<()>,
) -> Result<(), Error> {
    let mut open: Vec<usize> = (0..searches.len()).collect();
    while !open.is_empty() {
        let mut all = total(searches);
        for index in core::mem::take(&mut open) {
            let search = &mut searches[index];
            let (before, own) = (all, search.bounds);
            let outcome = search.round(workspace, &mut |now| {
                all = Bounds {
                    lower_bound: before.lower_bound + (now.lower_bound - own.lower_bound),
                    dropped_weight: before.dropped_weight - own.dropped_weight + now.dropped_weight,
                };
                watch(all).continue_value().ok_or(Halt::Interrupted)
            });
            match outcome {
                Ok(()) if !search.is_proven() => open.push(index),
                Ok(()) | Err(Halt::Unsolved) => {}
                Err(Halt::Interrupted) => return Ok(()),
                Err(Halt::Failed(error)) => return Err(error),
            }
        }
    }
    Ok(())
}

fn total(searches: &[Search]) -> Bounds {
    searches.iter().fold(Bounds::default(), |sum, Search { bounds, .. }| Bounds {
        lower_bound: sum.lower_bound + bounds.lower_bound,
        dropped_weight: sum.dropped_weight + bounds.dropped_weight,
    })
}
