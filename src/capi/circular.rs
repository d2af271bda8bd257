//! Circular orders.

use core::ffi::c_void;

use super::boundary::{self, reports_fault, verdict};
use super::inputs::lbcert_matrix;
use super::status::lbcert_status;
use super::witnesses::lbcert_tucker;
use crate::{Circular, check, circular};

/// The answer of `lbcert_circular`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lbcert_circular_result {
    /// 1 for yes, 0 for no.
    pub holds: u32,
    /// After an error in the input: the row at fault.
    pub fault: u32,
    /// If it holds: every column, once round.
    pub order: *const u32,
    /// Otherwise: a Tucker submatrix once each row with a 1 in column `pivot` is complemented.
    pub tucker: lbcert_tucker,
    pub pivot: u32,
}
reports_fault!(lbcert_circular_result);

/// The bytes for `lbcert_circular`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_circular_workspace(rows: u32, columns: u32, entries: usize) -> usize {
    circular::workspace(rows, columns, entries)
}

/// Sets the columns round a circle so that each row's ones are consecutive, or proves that it
/// cannot be done. A column that is in no row cuts the circle.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_circular(
    matrix: *const lbcert_matrix,
    workspace: *mut c_void,
    bytes: usize,
    result: *mut lbcert_circular_result,
) -> lbcert_status {
    boundary::solve(workspace, bytes, result, |caller, arena| {
        Ok(match circular::solve(caller.matrix(matrix)?, arena)? {
            Circular::Order(order) => {
                lbcert_circular_result { holds: 1, order: order.as_ptr(), ..<_>::default() }
            }
            Circular::Tucker { pivot, tucker } => {
                lbcert_circular_result { tucker: tucker.into(), pivot, ..<_>::default() }
            }
        })
    })
}

/// The bytes for `lbcert_circular_check`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_circular_check_workspace(
    rows: u32,
    columns: u32,
    entries: usize,
) -> usize {
    let _ = entries;
    check::matrix_workspace(rows, columns)
}

/// Checks a circular order, or a Tucker submatrix with its pivot.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_circular_check(
    matrix: *const lbcert_matrix,
    result: *const lbcert_circular_result,
    scratch: *mut c_void,
    bytes: usize,
) -> lbcert_status {
    boundary::check(scratch, bytes, |caller, arena| {
        let (matrix, result) = (caller.matrix(matrix)?, caller.read(result)?);
        let answer = if verdict(result.holds)? {
            Circular::Order(caller.claimed(result.order, matrix.columns())?)
        } else {
            Circular::Tucker { pivot: result.pivot, tucker: caller.tucker(result.tucker)? }
        };
        Ok(check::circular(matrix, &answer, arena)?)
    })
}
