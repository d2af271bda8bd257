//! A consecutive-ones order, or a Tucker submatrix.

mod columns;
pub(crate) mod extract;
mod lines;
mod near;
mod odd_cycle;
mod overlap_path;
mod passes;
mod small;
mod spans;
mod trim;
mod witness;

pub use odd_cycle::{odd_cycle, odd_cycle_workspace};
pub(crate) use passes::Feed;
pub(crate) use spans::ends;
pub(crate) use witness::WitnessBuffer;

use crate::arena::List;
use crate::budget::Budget;
use crate::submatrix::Submatrix;
use crate::{Arena, C1p, Error, Matrix, PqTree, Tucker, TuckerFamily, pq};
use lines::{Reached, line_up};

/// The bytes that [`solve`] needs at most, for yes and for no.
pub const fn workspace(rows: u32, columns: u32, entries: usize) -> usize {
    let _ = entries;
    budget(rows as u64, columns as u64).bytes()
}

pub(crate) const fn budget(rows: u64, columns: u64) -> Budget {
    WitnessBuffer::budget(rows, columns).words(1, columns).and(search_budget(rows, columns))
}

/// Orders the columns so that each row's ones are consecutive, or finds a Tucker submatrix.
///
/// Takes linear time. No proper subset of the submatrix's rows is in conflict, even over all
/// columns. The rows are tried longest first, and a conflict close to the one that does not fit is
/// preferred. If that conflict is long, it looks for one of at most a dozen rows.
///
/// # Errors
/// [`Error::WorkspaceTooSmall`], unless `arena` has [`workspace`] bytes.
pub fn solve<'a>(matrix: Matrix, arena: &mut Arena<'a>) -> Result<C1p<&'a [u32]>, Error> {
    let order = arena.take(matrix.columns() as usize, 0)?;
    let mut witness = WitnessBuffer::new(matrix, arena)?;
    Ok(match search(matrix, Feed::All, order, &mut witness, arena)? {
        None => C1p::Order(order),
        Some(family) => C1p::Tucker(witness.finish(family)),
    })
}

pub(crate) const fn search_budget(rows: u64, columns: u64) -> Budget {
    order_budget(rows, columns).or(extract::budget(rows, columns).words(1, rows))
}

/// Fills `order`, or fills `witness` and returns its family. Keeps nothing in `arena`.
pub(crate) fn search(
    matrix: Matrix,
    feed: Feed,
    order: &mut [u32],
    witness: &mut WitnessBuffer,
    arena: &mut Arena,
) -> Result<Option<TuckerFamily>, Error> {
    let arena = &mut arena.scope();
    let mut rows = arena.list(matrix.rows() as usize)?;
    if order_or_conflict(matrix, feed, &mut rows, order, NO_READER, arena)? {
        return Ok(None);
    }
    extract::tucker(matrix, &mut rows, order, witness, arena).map(Some)
}

const NO_READER: Option<fn(&mut PqTree)> = None;

/// Returns whether the rows of `feed` have an order, and writes it, or hands their tree to `reader` if
/// there is one. If they have none, `rows` holds some that conflict, and `order` suits all but the last
/// of those. `rows` must have room for the whole feed. Keeps nothing in `arena`.
pub(crate) fn order_or_conflict(
    matrix: Matrix,
    feed: Feed,
    rows: &mut List<u32>,
    order: &mut [u32],
    reader: Option<impl FnOnce(&mut PqTree)>,
    arena: &mut Arena,
) -> Result<bool, Error> {
    let arena = &mut arena.scope();
    let mut joints = arena.list(order.len())?;
    let reached = line_up(matrix, feed, rows, order, (&mut joints, reader.is_some()), arena)?;
    let placed = match reached {
        Reached::Row(placed) => placed,
        Reached::Conflict(last) => {
            rows.truncate(last + 1);
            return Ok(false);
        }
    };
    if placed == rows.len() && reader.is_none() {
        pq::orient(order);
        return Ok(true);
    }
    let mut tree = PqTree::new(matrix.columns(), arena)?;
    if placed > 0 {
        tree.assemble(order, &mut joints);
    }
    let conflict = Feed::Rows(&rows[placed..]).first_rejected(matrix, &mut tree);
    match (conflict, reader) {
        (None, Some(reader)) => reader(&mut tree),
        _ => tree.into_order(order),
    }
    Ok(conflict.inspect(|last| rows.truncate(placed + last + 1)).is_none())
}

/// The scratch of [`search_submatrix`].
pub(crate) const fn submatrix_search_budget(rows: u64, columns: u64) -> Budget {
    search_budget(rows, columns).words(1, columns)
}

/// A Tucker submatrix of the copied rows, if they conflict, in the numbers of the whole matrix.
pub(crate) fn search_submatrix<'w>(
    submatrix: &Submatrix,
    witness: &mut WitnessBuffer<'w>,
    arena: &mut Arena,
) -> Result<Option<Tucker<&'w [u32]>>, Error> {
    let arena = &mut arena.scope();
    let order = arena.take(submatrix.columns.len(), 0)?;
    let Some(family) = search(submatrix.matrix(), Feed::All, order, witness, arena)? else {
        return Ok(None);
    };
    witness.renumber_from(submatrix);
    Ok(Some(witness.finish(family)))
}

/// The scratch of [`try_order`].
pub(crate) const fn order_budget(rows: u64, columns: u64) -> Budget {
    lines::budget(columns).or(PqTree::budget(columns)).words(1, rows + columns)
}

/// Returns whether the rows of `feed` have an order, and if so writes it. Keeps nothing in `arena`.
pub(crate) fn try_order(
    matrix: Matrix,
    feed: Feed,
    order: &mut [u32],
    arena: &mut Arena,
) -> Result<bool, Error> {
    let arena = &mut arena.scope();
    order_or_conflict(matrix, feed, &mut arena.list(feed.len(matrix))?, order, NO_READER, arena)
}
