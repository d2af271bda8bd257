//! The exact repair.

use core::ffi::c_void;

use super::guard::guarded;
use super::watch::{lbcert_watch, watcher};
use crate::Repair;
use crate::budget::Budget;
use crate::capi::boundary::{self, Output};
use crate::capi::inputs::lbcert_matrix;
use crate::capi::repair::lbcert_repair_result;
use crate::capi::status::lbcert_status;
use crate::repair::{self, Exact};

/// The answer of `lbcert_repair_exact`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lbcert_repair_exact_result {
    /// The best repair found, for `lbcert_repair_check` and `lbcert_explainer_new` too. It is never
    /// heavier than that of `lbcert_repair`.
    pub repair: lbcert_repair_result,
    /// No repair is lighter.
    pub lower_bound: f64,
    /// 1 if the search ran to its end, so that the repair is the lightest. This result holds no proof
    /// of that or of `lower_bound`; `lbcert_drop` can give one.
    pub optimal: u32,
}

impl Output for lbcert_repair_exact_result {
    fn failed(at: u32) -> Self {
        Self { repair: lbcert_repair_result::failed(at), ..Self::default() }
    }
}

/// The bytes for `lbcert_repair_exact`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_repair_exact_workspace(rows: u32, columns: u32, entries: usize) -> usize {
    let _ = entries;
    Budget::NONE.words(1, rows.into()).words(1, columns.into()).bytes()
}

/// Drops the least total weight of rows so that the rest have an order. `weights` is as for
/// `lbcert_repair`. The problem is NP-hard, so give a `watch` that can stop the search.
///
/// The workspace holds only the answer. The search takes its memory from the heap, and frees it
/// before the call returns.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_repair_exact(
    matrix: *const lbcert_matrix,
    weights: *const f64,
    watch: lbcert_watch,
    context: *mut c_void,
    workspace: *mut c_void,
    bytes: usize,
    result: *mut lbcert_repair_exact_result,
) -> lbcert_status {
    boundary::solve(workspace, bytes, result, |caller, arena| {
        guarded(|| {
            let matrix = caller.matrix(matrix)?;
            let weights = caller.weights(matrix, weights)?;
            // Taken first, so that a small workspace cannot cost a long search.
            let mut order = arena.list(matrix.columns() as usize)?;
            let mut dropped = arena.list(matrix.rows() as usize)?;
            let mut watch = watcher(watch, context);
            let Exact { repair, lower_bound, optimal } =
                repair::exact(matrix, weights, |it| watch(it.lower_bound, it.dropped_weight))?;
            order.set(&repair.order);
            dropped.set(&repair.dropped);
            let (order, dropped) = (&*order.into_slice(), &*dropped.into_slice());
            let repair = Repair { order, dropped, dropped_weight: repair.dropped_weight }.into();
            Ok(lbcert_repair_exact_result { repair, lower_bound, optimal: optimal.into() })
        })
    })
}
