//! Greedy repair and its explanations.

use core::ffi::c_void;

use super::boundary::{self, Addresses, Caller, Result, reports_fault};
use super::inputs::lbcert_matrix;
use super::objects::{self, Handle};
use super::status::lbcert_status;
use super::witnesses::lbcert_tucker;
use crate::repair::{self, Explainer};
use crate::{Matrix, Repair, check};

/// The answer of `lbcert_repair`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lbcert_repair_result {
    /// After an error in the input: the row at fault.
    pub fault: u32,
    pub dropped_count: u32,
    /// The rows given up, rising.
    pub dropped: *const u32,
    /// Every column, such that each kept row is consecutive.
    pub order: *const u32,
    pub dropped_weight: f64,
}
reports_fault!(lbcert_repair_result);

impl From<Repair<&[u32]>> for lbcert_repair_result {
    fn from(Repair { order, dropped, dropped_weight }: Repair<&[u32]>) -> Self {
        let (dropped_count, dropped) = (dropped.len() as u32, dropped.as_ptr());
        Self { fault: 0, dropped_count, dropped, order: order.as_ptr(), dropped_weight }
    }
}

/// Explains the dropped rows of a repair.
pub struct lbcert_explainer;

impl Handle for lbcert_explainer {
    type Object = Explainer<'static>;
    /// The two arrays of the matrix.
    type Borrowed = [Addresses; 2];
}

impl Caller {
    pub(super) unsafe fn weights<'a>(
        &self,
        matrix: Matrix,
        weights: *const f64,
    ) -> Result<Option<&'a [f64]>> {
        self.weights_of(matrix.rows(), weights)
    }

    pub(super) unsafe fn weights_of<'a>(
        &self,
        count: u32,
        weights: *const f64,
    ) -> Result<Option<&'a [f64]>> {
        (!weights.is_null()).then(|| self.array(weights, count as usize)).transpose()
    }

    /// The rows that a repair drops, as the input of an explainer.
    pub(super) unsafe fn dropped_rows<'a>(
        &self,
        repair: *const lbcert_repair_result,
    ) -> Result<&'a [u32]> {
        let repair = self.read(repair)?;
        self.array(repair.dropped, repair.dropped_count as usize)
    }

    /// A repair of `matrix`, as a claim to check.
    pub(super) unsafe fn repair<'a>(
        &self,
        matrix: Matrix,
        result: *const lbcert_repair_result,
    ) -> Result<Repair<&'a [u32]>> {
        let result = self.read(result)?;
        Ok(Repair {
            order: self.claimed(result.order, matrix.columns())?,
            dropped: self.claimed(result.dropped, result.dropped_count)?,
            dropped_weight: result.dropped_weight,
        })
    }

    /// Each `dropped` item that has an explanation, with it. `start` is null or has an element for
    /// each item, and `fetch` gives `None` for one that is left blank.
    pub(super) unsafe fn explanations<C: 'static, W>(
        &self,
        dropped: &[u32],
        start: *const C,
        fetch: impl Fn(&C) -> Option<Result<W>> + Copy,
    ) -> Result<impl Iterator<Item = (u32, W)>> {
        let count = if start.is_null() { 0 } else { dropped.len() as u32 };
        let given = dropped.iter().zip(self.claimed(start, count)?);
        boundary::all_sound(
            given.filter_map(move |(&item, it)| Some(fetch(it)?.map(|it| (item, it)))),
        )
    }
}

/// The bytes for `lbcert_repair`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_repair_workspace(rows: u32, columns: u32, entries: usize) -> usize {
    repair::workspace(rows, columns, entries)
}

/// Takes the rows by falling weight, ties in their own order, and keeps each that fits. `weights`
/// has one number per row, or is null for all 1. A lighter repair may exist. A dropped row costs
/// what a rejected row of `lbcert_pq_tree_add` does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_repair(
    matrix: *const lbcert_matrix,
    weights: *const f64,
    workspace: *mut c_void,
    bytes: usize,
    result: *mut lbcert_repair_result,
) -> lbcert_status {
    boundary::solve(workspace, bytes, result, |caller, arena| {
        let matrix = caller.matrix(matrix)?;
        Ok(repair::greedy(matrix, caller.weights(matrix, weights)?, arena)?.into())
    })
}

/// The bytes for `lbcert_explainer_new`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_explainer_workspace(rows: u32, columns: u32, entries: usize) -> usize {
    objects::workspace::<lbcert_explainer>(Explainer::workspace(rows, columns, entries))
}

/// Indexes the rows that `repair` keeps. The arrays of `matrix` must outlive the explainer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_explainer_new(
    matrix: *const lbcert_matrix,
    repair: *const lbcert_repair_result,
    workspace: *mut c_void,
    bytes: usize,
    explainer: *mut *mut lbcert_explainer,
) -> lbcert_status {
    let read = |caller: &Caller| {
        let (matrix, dropped) = (caller.matrix(matrix)?, caller.dropped_rows(repair)?);
        Ok(((matrix, dropped), [matrix.starts(), matrix.entries()].map(Addresses::of_slice)))
    };
    objects::create(workspace, bytes, explainer, read, |(matrix, dropped), arena| {
        Explainer::new(matrix, dropped, arena)
    })
}

/// The bytes for `lbcert_explain`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_explain_workspace(rows: u32, columns: u32, entries: usize) -> usize {
    Explainer::explain_workspace(rows, columns, entries)
}

/// Finds a Tucker submatrix made of the dropped `row` and kept rows only. It searches outwards from
/// the row, so a local conflict costs local work. `LBCERT_BAD_ARGUMENT` if the row was not dropped,
/// or if it fits the kept rows.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_explain(
    explainer: *mut lbcert_explainer,
    row: u32,
    workspace: *mut c_void,
    bytes: usize,
    tucker: *mut lbcert_tucker,
) -> lbcert_status {
    objects::solve(explainer, workspace, bytes, tucker, |explainer, arena| {
        Ok(explainer.explain(row, arena)?.into())
    })
}

/// The bytes for `lbcert_repair_check`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_repair_check_workspace(rows: u32, columns: u32, entries: usize) -> usize {
    let _ = entries;
    check::matrix_workspace(rows, columns)
}

/// Checks that the order suits every kept row and that the dropped weight adds up; not that the
/// repair is the lightest. `explanations` is null, or has an element for each dropped row. Each is
/// checked to be what `lbcert_explain` promises, unless its family is 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_repair_check(
    matrix: *const lbcert_matrix,
    weights: *const f64,
    result: *const lbcert_repair_result,
    explanations: *const lbcert_tucker,
    scratch: *mut c_void,
    bytes: usize,
) -> lbcert_status {
    boundary::check(scratch, bytes, |caller, arena| {
        let matrix = caller.matrix(matrix)?;
        let answer = caller.repair(matrix, result)?;
        let given = caller.explanations(answer.dropped, explanations, |&it| {
            (it.family != 0).then(|| caller.tucker(it))
        })?;
        Ok(check::repair(matrix, caller.weights(matrix, weights)?, &answer, given, arena)?)
    })
}
