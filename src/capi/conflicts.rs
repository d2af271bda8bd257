//! Every group of rows that has no order.

use core::ffi::c_void;

use super::boundary::{self, Caller, Failure, Result, reports_fault, verdict};
use super::inputs::lbcert_matrix;
use super::status::lbcert_status;
use super::witnesses::lbcert_tucker;
use crate::budget::Budget;
use crate::{Conflict, check, conflicts};

/// A group of rows, connected by overlaps, that no order suits. Two rows overlap when they meet and
/// neither contains the other.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct lbcert_conflict {
    pub row_count: u32,
    /// Rising.
    pub rows: *const u32,
    /// Among those rows.
    pub tucker: lbcert_tucker,
}

/// The answer of `lbcert_conflicts`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lbcert_conflicts_result {
    /// 1 if there is no conflict, else 0.
    pub holds: u32,
    /// After an error in the input: the row at fault.
    pub fault: u32,
    pub conflict_count: u32,
    /// By their first row.
    pub conflicts: *const lbcert_conflict,
    /// Every column, such that each row outside the conflicts is consecutive.
    pub order: *const u32,
}
reports_fault!(lbcert_conflicts_result);

impl From<Conflict<&[u32]>> for lbcert_conflict {
    fn from(Conflict { rows, tucker }: Conflict<&[u32]>) -> Self {
        Self { row_count: rows.len() as u32, rows: rows.as_ptr(), tucker: tucker.into() }
    }
}

impl Caller {
    /// The conflicts of a result, which `holds` exactly if it has none.
    pub(super) unsafe fn conflicts<'a, T>(
        &self,
        holds: u32,
        start: *const T,
        count: u32,
    ) -> Result<&'a [T]> {
        let listed = self.claimed(start, count)?;
        if verdict(holds)? == listed.is_empty() { Ok(listed) } else { Err(Failure::FORGED) }
    }

    unsafe fn conflict<'a>(&self, conflict: &lbcert_conflict) -> Result<Conflict<&'a [u32]>> {
        let rows = self.claimed(conflict.rows, conflict.row_count)?;
        Ok(Conflict { rows, tucker: self.tucker(conflict.tucker)? })
    }
}

/// The bytes for `lbcert_conflicts`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_conflicts_workspace(rows: u32, columns: u32, entries: usize) -> usize {
    let most = rows as u64 / conflicts::FEWEST_ROWS as u64;
    Budget::of(conflicts::workspace(rows, columns, entries)).array::<lbcert_conflict>(most).bytes()
}

/// Finds every conflict, each with a Tucker submatrix.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_conflicts(
    matrix: *const lbcert_matrix,
    workspace: *mut c_void,
    bytes: usize,
    result: *mut lbcert_conflicts_result,
) -> lbcert_status {
    boundary::solve(workspace, bytes, result, |caller, arena| {
        let found = conflicts::solve(caller.matrix(matrix)?, arena)?;
        let list = boundary::translated(found.conflicts, arena)?;
        Ok(lbcert_conflicts_result {
            holds: list.is_empty().into(),
            fault: 0,
            conflict_count: list.len() as u32,
            conflicts: list.as_ptr(),
            order: found.order.as_ptr(),
        })
    })
}

/// The bytes for `lbcert_conflicts_check`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_conflicts_check_workspace(
    rows: u32,
    columns: u32,
    entries: usize,
) -> usize {
    let _ = entries;
    check::matrix_workspace(rows, columns)
}

/// Checks that the conflicts share no row, that each holds its Tucker submatrix, and that the order
/// suits all other rows. It does not check that each is one whole group.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_conflicts_check(
    matrix: *const lbcert_matrix,
    result: *const lbcert_conflicts_result,
    scratch: *mut c_void,
    bytes: usize,
) -> lbcert_status {
    boundary::check(scratch, bytes, |caller, arena| {
        let (matrix, result) = (caller.matrix(matrix)?, caller.read(result)?);
        let listed = caller.conflicts(result.holds, result.conflicts, result.conflict_count)?;
        let listed = boundary::all_sound(listed.iter().map(|it| caller.conflict(it)))?;
        let order = caller.claimed(result.order, matrix.columns())?;
        Ok(check::conflicts(matrix, listed, Some(order), arena)?)
    })
}
