//! From the first row that does not fit to a Tucker submatrix, in at most five rounds.
//!
//! Each round starts with rows of which only the last, `z`, does not fit, and an order for the
//! others. So `z` is in every Tucker submatrix of them. Of any five rows of a Tucker matrix, one has
//! a 0 between two of its ones that a chain of overlapping rows pins down; the round looks for that
//! chain. If there is none, `z` moves to the front and a new pass finds the next such row. Should
//! the rows run down to four first, their column patterns settle it.

use super::passes::{Feed, first_conflict};
use super::spans::{self, Line};
use super::trim::Trimmed;
use super::{Witness, columns, near, overlap_path, small, trim};
use crate::budget::Budget;
use crate::{Arena, Error, Matrix, PqTree, TuckerFamily};

pub(super) const fn budget(rows: u64, columns: u64) -> Budget {
    let along_path = overlap_path::budget(rows, columns)
        .or(trim::budget(columns))
        .or(small::budget(columns))
        .or(columns::budget(columns))
        .words(1, rows);
    let round = spans::budget(rows, columns, along_path).or(PqTree::budget(columns));
    round.or(near::budget(rows, columns)).words(1, rows)
}

/// `order` suits the rows before `last`, and row `last` conflicts with them.
pub(crate) fn tucker(
    matrix: Matrix,
    last: usize,
    order: &mut [u32],
    witness: &mut Witness,
    arena: &mut Arena,
) -> Result<TuckerFamily, Error> {
    let arena = &mut arena.scope();
    let mut rows = arena.identity(last + 1)?;
    if rows.len() > small::MAX_ROWS {
        let count = near::narrow(matrix, rows, order, arena)?;
        rows = &mut rows[..count];
    }
    for _ in 0..5 {
        if rows.len() <= small::MAX_ROWS {
            break;
        }
        if let Some(family) = along_path(matrix, rows, order, witness, arena)? {
            return Ok(family);
        }
        let z = rows[rows.len() - 1];
        rows.copy_within(..rows.len() - 1, 1);
        rows[0] = z;
        let last = first_conflict(matrix, Feed::Rows(rows), order, arena)?;
        rows = &mut rows[..=last.expect("the same rows conflict in any order")];
    }
    Ok(small::tucker(matrix, rows, witness, arena)?.expect("a conflict holds a Tucker matrix"))
}

/// Finds a Tucker submatrix among the last of `rows` and a chain of the others, if one pins down a
/// 0 between two of its ones.
fn along_path(
    matrix: Matrix,
    rows: &[u32],
    order: &[u32],
    witness: &mut Witness,
    arena: &mut Arena,
) -> Result<Option<TuckerFamily>, Error> {
    let arena = &mut arena.scope();
    let line = Line::new(matrix, rows, order, arena)?;
    let Some(path) = overlap_path::across_gap(&line, arena)? else { return Ok(None) };
    let Trimmed { path, suspects } = trim::trim(&line, path, arena)?;
    if let Some(family) = small::tucker(matrix, &suspects, witness, arena)? {
        return Ok(Some(family));
    }
    let family = columns::tucker(&line, path, witness, arena)?;
    for column in witness.columns.iter_mut() {
        *column = order[*column as usize];
    }
    Ok(Some(family))
}
