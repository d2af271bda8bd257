//! The best order for noisy data, and the score of any order.

use core::ffi::c_void;

use super::boundary::{self, Failure, reports_fault};
use super::fit_options::{cost_number, cost_of, lbcert_fit_options};
use super::inputs::lbcert_matrix;
use super::status::lbcert_status;
use crate::budget::Budget;
use crate::{Change, Fit, check, fit};

/// A cell that an order takes to be wrong.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct lbcert_change {
    pub row: u32,
    pub column: u32,
    /// What it should be: 0 or 1.
    pub to: u32,
}

// `Change` is `repr(C)` with the same fields, so a list of either is a list of the other.
const _: () = assert!(size_of::<lbcert_change>() == size_of::<Change>());

/// The answer of `lbcert_fit` and of `lbcert_fit_score`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lbcert_fit_result {
    /// After an error in the input: the row at fault, or for `LBCERT_BAD_ORDER` the column.
    pub fault: u32,
    /// What is counted: `LBCERT_FLIPS` or `LBCERT_GAPS`.
    pub cost: u32,
    pub change_count: u32,
    pub segment_count: u32,
    /// The sum over the rows of weight times cost.
    pub total: f64,
    /// Every column, left to right.
    pub order: *const u32,
    /// For flips, the fewest cells to change so that every row is consecutive, by rising row. For
    /// gaps there are none.
    pub changes: *const lbcert_change,
    /// The lengths of the stretches of `order` that the data hold together. They could come in any
    /// order, and each could be reversed.
    pub segments: *const u32,
}
reports_fault!(lbcert_fit_result);

impl From<Fit<&[u32], &[Change]>> for lbcert_fit_result {
    fn from(Fit { cost, order, total, changes, segments }: Fit<&[u32], &[Change]>) -> Self {
        Self {
            fault: 0,
            cost: cost_number(cost),
            change_count: changes.len() as u32,
            segment_count: segments.len() as u32,
            total,
            order: order.as_ptr(),
            changes: changes.as_ptr().cast(),
            segments: segments.as_ptr(),
        }
    }
}

/// The bytes for `lbcert_fit` or `lbcert_fit_score`. Here and in the other `lbcert_fit_` functions,
/// `entries` counts the undecided cells too.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_fit_workspace(rows: u32, columns: u32, entries: usize) -> usize {
    let solving = Budget::of(fit::workspace(rows, columns, entries)).words(1, columns.into());
    solving.or(Budget::of(lbcert_fit_check_workspace(rows, columns, entries))).bytes()
}

/// Keeps every row, and searches for the order of the columns with the fewest flips or gaps. A
/// cheaper order may exist. The time depends on the effort, but a matrix whose ones can all be made
/// consecutive gets such an order in linear time.
///
/// `undecided` is null, or a matrix of the same shape with the cells that count as 0 or as 1,
/// whichever is cheaper. A cell that both list is a 1. `weights` has one number per row, or is null
/// for all 1. Null `options` are the defaults.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_fit(
    matrix: *const lbcert_matrix,
    undecided: *const lbcert_matrix,
    weights: *const f64,
    options: *const lbcert_fit_options,
    workspace: *mut c_void,
    bytes: usize,
    result: *mut lbcert_fit_result,
) -> lbcert_status {
    boundary::solve(workspace, bytes, result, |caller, arena| {
        let noisy = caller.noisy(matrix, undecided, weights)?;
        let (options, watch) = caller.search(noisy, options)?;
        Ok(fit::solve(noisy, options, watch, arena)?.into())
    })
}

/// Finds what `order`, which has every column, costs. The result holds a copy of it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_fit_score(
    matrix: *const lbcert_matrix,
    undecided: *const lbcert_matrix,
    weights: *const f64,
    cost: u32,
    order: *const u32,
    workspace: *mut c_void,
    bytes: usize,
    result: *mut lbcert_fit_result,
) -> lbcert_status {
    boundary::solve(workspace, bytes, result, |caller, arena| {
        let (noisy, cost) = (caller.noisy(matrix, undecided, weights)?, cost_of(cost)?);
        let order = caller.array(order, noisy.columns() as usize)?;
        let mut copy = arena.list(order.len())?;
        copy.set(order);
        Ok(fit::score(noisy, cost, copy.into_slice(), arena)?.into())
    })
}

/// The bytes for `lbcert_fit_check`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_fit_check_workspace(rows: u32, columns: u32, entries: usize) -> usize {
    check::fit_workspace(rows, columns, entries, 0)
}

/// Checks the order, its total, its changes and its segments; not that it is the cheapest.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_fit_check(
    matrix: *const lbcert_matrix,
    undecided: *const lbcert_matrix,
    weights: *const f64,
    result: *const lbcert_fit_result,
    scratch: *mut c_void,
    bytes: usize,
) -> lbcert_status {
    boundary::check(scratch, bytes, |caller, arena| {
        let (noisy, result) = (caller.noisy(matrix, undecided, weights)?, caller.read(result)?);
        let answer = Fit {
            cost: cost_of(result.cost).map_err(|_| Failure::FORGED)?,
            order: caller.claimed(result.order, noisy.columns())?,
            total: result.total,
            changes: caller.claimed(result.changes.cast::<Change>(), result.change_count)?,
            segments: caller.claimed(result.segments, result.segment_count)?,
        };
        Ok(check::fit(noisy, &answer, arena)?)
    })
}
