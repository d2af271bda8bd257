//! Consecutive ones.

use core::ffi::c_void;

use super::boundary::{self, reports_fault, verdict};
use super::inputs::lbcert_matrix;
use super::status::lbcert_status;
use super::witnesses::lbcert_tucker;
use crate::{C1p, c1p, check};

/// The answer of `lbcert_c1p`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lbcert_c1p_result {
    /// 1 for yes, 0 for no.
    pub holds: u32,
    /// After an error in the input: the row at fault.
    pub fault: u32,
    /// If it holds: every column, left to right.
    pub order: *const u32,
    /// Otherwise.
    pub tucker: lbcert_tucker,
}
reports_fault!(lbcert_c1p_result);

/// The bytes for `lbcert_c1p`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_c1p_workspace(rows: u32, columns: u32, entries: usize) -> usize {
    c1p::workspace(rows, columns, entries)
}

/// Orders the columns so that each row's ones are consecutive, or finds a Tucker submatrix.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_c1p(
    matrix: *const lbcert_matrix,
    workspace: *mut c_void,
    bytes: usize,
    result: *mut lbcert_c1p_result,
) -> lbcert_status {
    boundary::solve(workspace, bytes, result, |caller, arena| {
        Ok(match c1p::solve(caller.matrix(matrix)?, arena)? {
            C1p::Order(order) => {
                lbcert_c1p_result { holds: 1, order: order.as_ptr(), ..<_>::default() }
            }
            C1p::Tucker(tucker) => lbcert_c1p_result { tucker: tucker.into(), ..<_>::default() },
        })
    })
}

/// The bytes for `lbcert_c1p_check`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_c1p_check_workspace(rows: u32, columns: u32, entries: usize) -> usize {
    let _ = entries;
    check::matrix_workspace(rows, columns)
}

/// Checks an order or a Tucker submatrix.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_c1p_check(
    matrix: *const lbcert_matrix,
    result: *const lbcert_c1p_result,
    scratch: *mut c_void,
    bytes: usize,
) -> lbcert_status {
    boundary::check(scratch, bytes, |caller, arena| {
        let (matrix, result) = (caller.matrix(matrix)?, caller.read(result)?);
        let answer = if verdict(result.holds)? {
            C1p::Order(caller.claimed(result.order, matrix.columns())?)
        } else {
            C1p::Tucker(caller.tucker(result.tucker)?)
        };
        Ok(check::c1p(matrix, &answer, arena)?)
    })
}
