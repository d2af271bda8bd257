//! Progress and cancelling.

use core::ffi::c_void;
use core::ops::ControlFlow;
use std::time::Instant;

use crate::capi::boundary;

/// How far a search has got.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct lbcert_progress {
    /// The time since the call began.
    pub seconds: f64,
    /// No answer costs less.
    pub lower_bound: f64,
    /// The cost of the best answer so far: a repair's dropped weight, a fit's total, or the number
    /// of a witness's rows or vertices.
    pub best: f64,
}

/// Called on the calling thread between the steps of a search. They take milliseconds, unless a
/// conflict has very many rows. Return 0 to go on, or 1 to end the search with the best answer so
/// far. It must not throw or jump out. Null lets the search run to its end.
pub type lbcert_watch =
    Option<unsafe extern "C" fn(progress: *const lbcert_progress, context: *mut c_void) -> u32>;

/// Takes the lower bound and the best cost, and gives the reply of the watch if there is one.
pub(super) unsafe fn replies(
    watch: lbcert_watch,
    context: *mut c_void,
) -> impl FnMut(f64, f64) -> Option<u32> {
    let start = Instant::now();
    move |lower_bound, best| {
        let progress =
            || lbcert_progress { seconds: start.elapsed().as_secs_f64(), lower_bound, best };
        watch.map(|watch| watch(&progress(), context))
    }
}

/// [`replies`], as a search takes them.
pub(super) unsafe fn watcher(
    watch: lbcert_watch,
    context: *mut c_void,
) -> impl FnMut(f64, f64) -> ControlFlow<()> {
    let mut ask = replies(watch, context);
    move |lower_bound, best| boundary::goes_on(ask(lower_bound, best))
}
