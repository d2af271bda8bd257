//! A consecutive-ones order, or a Tucker submatrix.

mod columns;
pub(crate) mod extract;
mod near;
mod odd_cycle;
mod overlap_path;
mod passes;
mod small;
mod spans;
mod trim;
mod witness;
mod words;

pub use odd_cycle::{odd_cycle, odd_cycle_workspace};
pub(crate) use passes::{Feed, first_conflict};
pub(crate) use spans::ends;
pub(crate) use witness::WitnessBuffer;

use crate::budget::Budget;
use crate::submatrix::Submatrix;
use crate::{Arena, C1p, Error, Matrix, PqTree, Tucker, TuckerFamily};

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
/// columns, and a conflict close to the first row that does not fit is preferred. If that one is
/// long, it looks for one of at most a dozen rows.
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
    PqTree::budget(columns).or(words::budget(rows, columns)).or(extract::budget(rows, columns))
}

/// Fills `order`, or fills `witness` and returns its family. Keeps nothing in `arena`.
///
/// `all_rows` is [`Feed::All`] or [`Feed::Local`].
pub(crate) fn search(
    matrix: Matrix,
    all_rows: Feed,
    order: &mut [u32],
    witness: &mut WitnessBuffer,
    arena: &mut Arena,
) -> Result<Option<TuckerFamily>, Error> {
    if words::try_order(matrix, order, arena)? {
        return Ok(None);
    }
    match passes::order_until_conflict(matrix, all_rows, order, arena)? {
        None => Ok(None),
        Some(last) => extract::tucker(matrix, last, order, witness, arena).map(Some),
    }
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

/// Orders the columns for rows that are known to allow it.
pub(crate) fn order_rows(
    matrix: Matrix,
    rows: &[u32],
    order: &mut [u32],
    arena: &mut Arena,
) -> Result<(), Error> {
    let conflict = passes::order_until_conflict(matrix, Feed::Rows(rows), order, arena)?;
    debug_assert_eq!(conflict, None);
    Ok(())
}
