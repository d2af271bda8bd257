//! All consecutive orders of a matrix: their PQ-tree, their number, a listing and a sampler.

mod arrangement;
mod count;
mod product;

pub use arrangement::Arrangement;
pub(crate) use count::count_orders;
pub use count::{count, count_workspace};

use crate::budget::Budget;
use crate::c1p::{self, Feed, WitnessBuffer};
use crate::pq::{Snapshot, snapshot_budget};
use crate::{Arena, Error, Matrix, Orders, PqTree};

/// The bytes that [`solve`] needs at most, for yes and for no.
pub const fn workspace(rows: u32, columns: u32, entries: usize) -> usize {
    let _ = entries;
    budget(rows as u64, columns as u64).bytes()
}

pub(crate) const fn budget(rows: u64, columns: u64) -> Budget {
    snapshot_budget(columns).and(c1p::budget(rows, columns))
}

/// The PQ-tree of all orders in which each row's ones are consecutive, or a Tucker submatrix if
/// there is none. Takes linear time.
///
/// # Errors
/// [`Error::WorkspaceTooSmall`], unless `arena` has [`workspace`] bytes.
pub fn solve<'a>(matrix: Matrix, arena: &mut Arena<'a>) -> Result<Orders<&'a [u32]>, Error> {
    let mut snapshot = Snapshot::new(matrix.columns(), arena)?;
    let mut witness = WitnessBuffer::new(matrix, arena)?;
    let arena = &mut arena.scope();
    let order = arena.take(matrix.columns() as usize, 0)?;
    let mut rows = arena.list(matrix.rows() as usize)?;
    let reader = |tree: &mut PqTree| snapshot.fill(tree);
    if c1p::order_or_conflict(matrix, Feed::All, &mut rows, order, Some(reader), arena)? {
        return Ok(Orders::Tree(snapshot.finish()));
    }
    let family = c1p::extract::tucker(matrix, &mut rows, order, &mut witness, arena)?;
    Ok(Orders::Tucker(witness.finish(family)))
}
