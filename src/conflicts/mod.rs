//! Every group of rows that has no consecutive order.
//!
//! Two rows *overlap* when they meet and neither contains the other. A matrix has a consecutive
//! order exactly when each component of its overlap graph has one, so the failing components are
//! independent troubles: the R-nodes of the PQR-tree (Meidanis, Porto and Telles 1998).

mod overlap;
mod partition;

#[cfg(feature = "exact")]
pub(crate) use overlap::components;

use crate::budget::Budget;
use crate::c1p::{self, Feed, WitnessBuffer};
use crate::submatrix::Submatrix;
use crate::{Arena, Conflict, Conflicts, Error, Matrix};

/// The smallest conflict has this many rows.
pub(crate) const FEWEST_ROWS: usize = 3;

/// The bytes that [`solve`] needs at most.
pub const fn workspace(rows: u32, columns: u32, entries: usize) -> usize {
    budget(rows as u64, columns as u64, entries as u64).bytes()
}

pub(crate) const fn budget(rows: u64, columns: u64, entries: u64) -> Budget {
    let answer = Budget::NONE.array::<Conflict<&[u32]>>(rows / FEWEST_ROWS as u64);
    let solving =
        Submatrix::budget(rows, columns, entries).and(c1p::submatrix_search_budget(rows, columns));
    let components = overlap::budget(rows, columns, solving);
    answer.words(1, columns).words(5, rows).and(components)
}

/// Finds each overlap component that has no consecutive order, with a Tucker submatrix of it, and
/// an order for all other rows.
///
/// Takes linear time, but for the inverse-Ackermann factor of one union-find.
///
/// # Errors
/// [`Error::WorkspaceTooSmall`], unless `arena` has [`workspace`] bytes.
pub fn solve<'a>(matrix: Matrix, arena: &mut Arena<'a>) -> Result<Conflicts<'a>, Error> {
    let count = matrix.rows() as usize;
    let order = arena.take(matrix.columns() as usize, 0)?;
    let mut conflicts = arena.list(count / FEWEST_ROWS)?;
    let mut members = arena.list(count)?;
    // No two witnesses share a row, and none has twice as many columns as rows.
    let mut witness = WitnessBuffer { rows: arena.list(count)?, columns: arena.list(2 * count)? };
    if c1p::try_order(matrix, Feed::All, order, arena)? {
        return Ok(Conflicts { conflicts: &[], order });
    }

    let arena = &mut arena.scope();
    let mut others = arena.list(count)?;
    {
        let arena = &mut arena.scope();
        let components = overlap::components::<Error>(matrix, &mut |_| Ok(()), arena)?;
        let mut submatrix = Submatrix::new(matrix, arena)?;
        for rows in components.iter() {
            if rows.len() >= FEWEST_ROWS {
                submatrix.clear();
                for (at, &row) in rows.iter().enumerate() {
                    matrix.prefetch_rows(rows, at);
                    submatrix.push(matrix, row);
                }
                if let Some(tucker) = c1p::search_submatrix(&submatrix, &mut witness, arena)? {
                    members.set(rows);
                    conflicts.push(Conflict { rows: &*members.detach(), tucker });
                    continue;
                }
            }
            others.extend(rows.iter().copied());
        }
    }
    let holds = c1p::try_order(matrix, Feed::Rows(&others), order, arena)?;
    debug_assert!(holds, "each component of the other rows has an order");
    Ok(Conflicts { conflicts: conflicts.into_slice(), order })
}
