//! The exact fit.

use core::ffi::c_void;

use super::guard::guarded;
use crate::budget::Budget;
use crate::capi::boundary::{self, Output};
use crate::capi::fit::lbcert_fit_result;
use crate::capi::fit_options::lbcert_fit_options;
use crate::capi::inputs::lbcert_matrix;
use crate::capi::status::lbcert_status;
use crate::fit::{self, Exact};
use crate::{Change, Fit};

/// The answer of `lbcert_fit_exact`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lbcert_fit_exact_result {
    /// The best order found, for `lbcert_fit_check` too.
    pub fit: lbcert_fit_result,
    /// No order costs less.
    pub lower_bound: f64,
    /// 1 if the search has proven the order the cheapest. No checker verifies this or
    /// `lower_bound`; `lbcert_fit_packing` gives a bound that one does.
    pub optimal: u32,
}

impl Output for lbcert_fit_exact_result {
    fn failed(at: u32) -> Self {
        Self { fit: lbcert_fit_result::failed(at), ..Self::default() }
    }
}

/// The bytes for `lbcert_fit_exact`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_fit_exact_workspace(rows: u32, columns: u32, entries: usize) -> usize {
    let _ = rows;
    Budget::NONE.words(2, columns.into()).array::<Change>(entries as u64).bytes()
}

/// Does what `lbcert_fit` does, and then looks for a proof or a cheaper order. That suits matrices
/// with few distinct columns. The problem is NP-hard, so the search ends at a limit that grows with
/// the effort, or sooner if the watch says so.
///
/// The workspace holds only the answer. The search takes its memory from the heap, and frees it
/// before the call returns.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_fit_exact(
    matrix: *const lbcert_matrix,
    undecided: *const lbcert_matrix,
    weights: *const f64,
    options: *const lbcert_fit_options,
    workspace: *mut c_void,
    bytes: usize,
    result: *mut lbcert_fit_exact_result,
) -> lbcert_status {
    boundary::solve(workspace, bytes, result, |caller, arena| {
        guarded(|| {
            let noisy = caller.noisy(matrix, undecided, weights)?;
            let (options, watch) = caller.search(noisy, options)?;
            // Taken first, so that a small workspace cannot cost a long search.
            let mut order = arena.list(noisy.columns() as usize)?;
            let mut segments = arena.list(noisy.columns() as usize)?;
            let mut changes = arena.list(noisy.ones.entries().len())?;
            let Exact { fit, lower_bound, optimal } = fit::exact(noisy, options, watch)?;
            order.set(&fit.order);
            segments.set(&fit.segments);
            changes.set(&fit.changes);
            let (order, segments) = (&*order.into_slice(), &*segments.into_slice());
            let changes = &*changes.into_slice();
            let fit = Fit { cost: fit.cost, order, total: fit.total, changes, segments }.into();
            Ok(lbcert_fit_exact_result { fit, lower_bound, optimal: optimal.into() })
        })
    })
}
