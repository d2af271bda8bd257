//! The calls of [`fit`](crate::fit), each in a workspace that is freed when it returns.

use alloc::vec::Vec;
use core::ops::ControlFlow;

use super::copy::push;
use crate::fit::{self, Options, Progress};
use crate::{Change, Cost, Error, Fit, Noisy, Share, Workspace};

/// [`fit::solve`], with an owned answer.
pub fn fit(
    noisy: Noisy,
    options: Options,
    watch: impl FnMut(Progress) -> ControlFlow<()>,
) -> Result<Fit<Vec<u32>, Vec<Change>>, Error> {
    fit::solve(noisy, options, watch, &mut workspace(noisy, fit::workspace)?.arena())?.to_heap()
}

/// [`fit::score`], with an owned answer.
pub fn score(noisy: Noisy, cost: Cost, order: &[u32]) -> Result<Fit<Vec<u32>, Vec<Change>>, Error> {
    fit::score(noisy, cost, order, &mut workspace(noisy, fit::workspace)?.arena())?.to_heap()
}

/// [`fit::prove`], with an owned answer.
pub fn prove(noisy: Noisy, cost: Cost, order: &[u32]) -> Result<Vec<Share<Vec<u32>>>, Error> {
    prove_watched(noisy, cost, order, &mut |_| ControlFlow::Continue(()))
}

pub(crate) fn prove_watched(
    noisy: Noisy,
    cost: Cost,
    order: &[u32],
    watch: &mut dyn FnMut(u64) -> ControlFlow<()>,
) -> Result<Vec<Share<Vec<u32>>>, Error> {
    let (mut workspace, mut shares) = (workspace(noisy, fit::prove_workspace)?, Vec::new());
    for &Share { tucker, share } in
        fit::prove_watched(noisy, cost, order, watch, &mut workspace.arena())?
    {
        push(&mut shares, Share { tucker: tucker.to_heap()?, share })?;
    }
    Ok(shares)
}

fn workspace(noisy: Noisy, bytes: fn(u32, u32, usize) -> usize) -> Result<Workspace, Error> {
    Workspace::new(bytes(noisy.rows(), noisy.columns(), noisy.entries()))
}
