//! A lower bound for `lbcert_fit` that a checker can verify.

use core::ffi::c_void;

use super::boundary::{self, reports_fault};
use super::fit_options::cost_of;
use super::inputs::lbcert_matrix;
use super::status::lbcert_status;
use super::witnesses::lbcert_tucker;
use crate::budget::Budget;
use crate::{Share, check, fit};

/// A Tucker submatrix, and the cost that it accounts for.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct lbcert_share {
    pub tucker: lbcert_tucker,
    pub share: f64,
}

/// The answer of `lbcert_fit_packing`: Tucker submatrices without an undecided cell, whose shares on
/// any one cell add up to at most its row's weight. For gaps only the zeros are counted. Every order
/// costs something in each submatrix, so none costs less than the sum of the shares.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lbcert_packing_result {
    /// After an error in the input: the row at fault, or for `LBCERT_BAD_ORDER` the column.
    pub fault: u32,
    pub share_count: u32,
    pub shares: *const lbcert_share,
    /// The sum of the submatrices' `row_count`. It only serves to size the checker's scratch.
    pub packed_rows: usize,
}
reports_fault!(lbcert_packing_result);

/// The bytes for `lbcert_fit_packing`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_fit_packing_workspace(rows: u32, columns: u32, entries: usize) -> usize {
    let proving = Budget::of(fit::prove_workspace(rows, columns, entries));
    proving.array::<lbcert_share>(entries as u64).bytes()
}

/// Looks for a packing that proves much of the cost of `order`, which should be a good one, such as
/// that of `lbcert_fit`. The bound holds for every order. The other arguments are as for
/// `lbcert_fit_score`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_fit_packing(
    matrix: *const lbcert_matrix,
    undecided: *const lbcert_matrix,
    weights: *const f64,
    cost: u32,
    order: *const u32,
    workspace: *mut c_void,
    bytes: usize,
    result: *mut lbcert_packing_result,
) -> lbcert_status {
    boundary::solve(workspace, bytes, result, |caller, arena| {
        let (noisy, cost) = (caller.noisy(matrix, undecided, weights)?, cost_of(cost)?);
        let found = fit::prove(noisy, cost, caller.array(order, noisy.columns() as usize)?, arena)?;
        let mut shares = arena.list(found.len())?;
        shares.extend(
            found.iter().map(|it| lbcert_share { tucker: it.tucker.into(), share: it.share }),
        );
        Ok(lbcert_packing_result {
            fault: 0,
            share_count: shares.len() as u32,
            shares: shares.into_slice().as_ptr(),
            packed_rows: found.iter().map(|it| it.tucker.rows.len()).sum(),
        })
    })
}

/// The bytes for `lbcert_fit_packing_check`, given the result's `packed_rows`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_fit_packing_check_workspace(
    rows: u32,
    columns: u32,
    entries: usize,
    packed_rows: usize,
) -> usize {
    check::fit_workspace(rows, columns, entries, packed_rows)
}

/// Checks a packing, and stores in `lower_bound` what it proves: no order has a lower total for this
/// `cost`. It is the sum of the shares, rounded up if all weights are whole. Unless the call
/// returns `LBCERT_OK`, it is 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_fit_packing_check(
    matrix: *const lbcert_matrix,
    undecided: *const lbcert_matrix,
    weights: *const f64,
    cost: u32,
    result: *const lbcert_packing_result,
    scratch: *mut c_void,
    bytes: usize,
    lower_bound: *mut f64,
) -> lbcert_status {
    boundary::solve(scratch, bytes, lower_bound, |caller, arena| {
        let (noisy, cost) = (caller.noisy(matrix, undecided, weights)?, cost_of(cost)?);
        let result = caller.read(result)?;
        let shares = caller.claimed(result.shares, result.share_count)?.iter();
        let shares =
            shares.map(|it| Ok(Share { tucker: caller.tucker(it.tucker)?, share: it.share }));
        Ok(check::packing(noisy, cost, boundary::all_sound(shares)?, arena)?)
    })
}
