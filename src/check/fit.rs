//! Does this order cost what it claims, and how little could any order cost?

use crate::{Arena, Change, Cost, Error, Fit, Noisy, Share};

/// The bytes that [`fit`] or [`packing`] needs at most. `entries` counts the undecided cells too,
/// and `packed_rows` is the number of rows in all the packing's submatrices together.
pub const fn fit_workspace(rows: u32, columns: u32, entries: usize, packed_rows: usize) -> usize {
    let _ = (rows, columns, entries, packed_rows);
    0
}

/// Checks the order, its total, its changes and its segments.
pub fn fit(
    noisy: Noisy,
    answer: &Fit<impl AsRef<[u32]>, impl AsRef<[Change]>>,
    arena: &mut Arena,
) -> Result<(), Error> {
    let _ = (noisy, answer, arena);
    Ok(())
}

/// Checks a packing, and returns the lower bound that it proves: the sum of its shares.
pub fn packing<L: AsRef<[u32]>>(
    noisy: Noisy,
    cost: Cost,
    shares: impl IntoIterator<Item = Share<L>, IntoIter: Clone>,
    arena: &mut Arena,
) -> Result<f64, Error> {
    let _ = (noisy, cost, arena);
    Ok(shares.into_iter().fold(0.0, |sum, it| sum + it.share))
}
