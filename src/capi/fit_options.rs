//! What the caller says to `lbcert_fit`, and what it hears back.

use core::ffi::c_void;
use core::ops::ControlFlow;

use super::boundary::{self, Caller, Failure, Result};
use super::inputs::lbcert_matrix;
use crate::fit::{Options, Progress};
use crate::{Cost, Matrix, Noisy};

/// A row costs the fewest cells to change so that its ones are consecutive.
pub const LBCERT_FLIPS: u32 = 0;
/// A row costs the zeros between its first and its last 1.
pub const LBCERT_GAPS: u32 = 1;

/// How far the search of `lbcert_fit` has got.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct lbcert_fit_progress {
    /// No order costs less.
    pub lower_bound: f64,
    /// The cost of the best order so far.
    pub total: f64,
    /// The steps taken. Each takes a few nanoseconds on a desktop processor.
    pub steps: u64,
}

/// Called on the calling thread from time to time during a search, and perhaps never in a short
/// one. Return 0 to go on, or 1 to end the search with the best order so far.
///
/// The search is still using its arguments. So the watch must not touch the workspace or the result,
/// write to an input, throw or jump out. It may call this library with other buffers.
pub type lbcert_fit_watch =
    Option<unsafe extern "C" fn(progress: *const lbcert_fit_progress, context: *mut c_void) -> u32>;

/// How to search. Zero is the default of every field.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lbcert_fit_options {
    /// `LBCERT_FLIPS` or `LBCERT_GAPS`. Any other number is `LBCERT_BAD_ARGUMENT`.
    pub cost: u32,
    /// The budget of steps, in units that grow with the input. More never gives a worse order. Here
    /// 0 stands for the default of 10, and a negative number for none: the first order found.
    pub effort: i32,
    /// Unless the watch ends the search, one seed gives one answer.
    pub seed: u64,
    /// Null, or an order to beat, with every column. The answer never costs more, and runs in the
    /// same direction.
    pub start: *const u32,
    /// Null lets the search run to its end.
    pub watch: lbcert_fit_watch,
    /// Passed to `watch`.
    pub context: *mut c_void,
}

pub(super) fn cost_of(number: u32) -> Result<Cost> {
    match number {
        LBCERT_FLIPS => Ok(Cost::Flips),
        LBCERT_GAPS => Ok(Cost::Gaps),
        _ => Err(Failure::MISUSE),
    }
}

pub(super) fn cost_number(cost: Cost) -> u32 {
    match cost {
        Cost::Flips => LBCERT_FLIPS,
        Cost::Gaps => LBCERT_GAPS,
    }
}

impl Caller {
    pub(super) unsafe fn undecided<'a>(
        &self,
        cells: *const lbcert_matrix,
    ) -> Result<Option<Matrix<'a>>> {
        (!cells.is_null()).then(|| self.matrix(cells)).transpose()
    }

    pub(super) unsafe fn noisy<'a>(
        &self,
        matrix: *const lbcert_matrix,
        undecided: *const lbcert_matrix,
        weights: *const f64,
    ) -> Result<Noisy<'a>> {
        let ones = self.matrix(matrix)?;
        Ok(Noisy::new(ones, self.undecided(undecided)?, self.weights(ones, weights)?)?)
    }

    /// The options of a search of `noisy`, and its watch.
    pub(super) unsafe fn search<'a>(
        &self,
        noisy: Noisy,
        options: *const lbcert_fit_options,
    ) -> Result<(Options<'a>, impl FnMut(Progress) -> ControlFlow<()> + use<>)> {
        let lbcert_fit_options { cost, effort, seed, start, watch, context } =
            if options.is_null() { <_>::default() } else { self.read(options)? };
        let effort = if effort == 0 { Options::default().effort } else { effort.max(0) as u32 };
        let start = (!start.is_null()).then(|| self.array(start, noisy.columns() as usize));
        let options = Options { cost: cost_of(cost)?, seed, effort, start: start.transpose()? };
        Ok((options, move |Progress { lower_bound, total, steps }| {
            let progress = lbcert_fit_progress { lower_bound, total, steps };
            boundary::goes_on(watch.map(|watch| watch(&progress, context)))
        }))
    }
}
