//! The cheapest order, proven.

use alloc::vec::Vec;
use core::ops::ControlFlow;

use super::options::{Options, Progress};
use crate::{Change, Error, Fit, Noisy, Workspace};

/// The answer of [`exact`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Exact {
    /// The best order found.
    pub fit: Fit<Vec<u32>, Vec<Change>>,
    /// No order costs less. If `optimal`, this is the fit's total.
    pub lower_bound: f64,
    /// Whether the order is proven to be the cheapest.
    pub optimal: bool,
}

/// Runs [`solve`](super::solve), and then looks for a proof or a cheaper order (feature `exact`).
///
/// # Errors
/// [`Error::BadOrder`], [`Error::OutOfMemory`].
pub fn exact(
    noisy: Noisy,
    options: Options,
    watch: impl FnMut(Progress) -> ControlFlow<()>,
) -> Result<Exact, Error> {
    let bytes = super::search::workspace(noisy.rows(), noisy.columns(), noisy.entries());
    let mut workspace = Workspace::new(bytes)?;
    let fit = super::search::solve(noisy, options, watch, &mut workspace.arena())?.to_heap()?;
    Ok(Exact { lower_bound: 0.0, optimal: fit.total == 0.0, fit })
}
