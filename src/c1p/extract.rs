//! From a row that does not fit to a Tucker submatrix, in at most five rounds.
//!
//! Each round starts with a list of rows and an order that suits all but the last, which is called
//! `z`. The others do not conflict by themselves, so `z` is in every Tucker submatrix of the list.
//!
//! Rows that are connected by overlaps keep their columns in one order, up to reversal. The round
//! looks for a *chain* of such rows that holds a 0 of `z` between two of its ones. The chain and
//! `z` then conflict, and are trimmed to a Tucker submatrix.
//!
//! If there is no chain, `z` moves to the front of the list, and a new pass finds the row that now
//! fails first. That is the next `z`, and the rows after it are dropped. Every earlier `z` is still
//! in every Tucker submatrix. Of any five rows of a Tucker matrix one has a chain, so five rounds
//! find one unless at most four rows are left. Those are settled by their column patterns.
//!
//! The row that does not fit may close a long cycle, while a short witness lies elsewhere. So
//! if the witness is long, a few more *tries* take all rows, [nearest](near) to the last `z` first.
//! Each try cuts the cycles that were met before, by leaving out the rows that meet an earlier `z`.

use super::near::Reach;
use super::passes::{Feed, order_until_conflict};
use super::spans::{self, Line};
use super::trim::Trimmed;
use super::witness::WitnessBuffer;
use super::{columns, near, overlap_path, small, trim};
use crate::arena::List;
use crate::budget::Budget;
use crate::submatrix::Submatrix;
use crate::{Arena, Error, Matrix, PqTree, SHORT_WITNESS, TuckerFamily};

/// A round takes time in proportion to the number of columns, even if its rows use few of them. So
/// if the matrix has at least this many columns for each entry of those rows, they are first copied
/// into a [`Submatrix`], which has only the columns that they use.
const COLUMNS_PER_ENTRY: usize = 4;

/// The tries for a short witness, after a long one. Each costs about as much as the first witness.
const TRIES: usize = 4;

pub(super) const fn budget(rows: u64, columns: u64) -> Budget {
    let few = columns / COLUMNS_PER_ENTRY as u64;
    let copy = Submatrix::budget(few, columns, few).words(2, few).and(rounds_budget(few, few));
    rounds_budget(rows, columns).or(copy).or(near::budget(rows, columns))
}

const fn rounds_budget(rows: u64, columns: u64) -> Budget {
    let along_path = overlap_path::budget(rows, columns)
        .or(trim::budget(columns))
        .or(small::budget(columns))
        .or(columns::budget(columns))
        .words(1, rows);
    spans::budget(rows, columns, along_path).or(PqTree::budget(columns))
}

/// `order` suits all of `rows` but the last, which conflicts with them. The list has room for every
/// row of the matrix.
pub(crate) fn tucker(
    matrix: Matrix,
    rows: &mut List<u32>,
    order: &mut [u32],
    witness: &mut WitnessBuffer,
    arena: &mut Arena,
) -> Result<TuckerFamily, Error> {
    // Each `z` so far.
    let mut centres = [rows[rows.len() - 1]; TRIES + 1];
    if rows.len() > small::MAX_ROWS {
        near::narrow(matrix, centres[0], Reach::Close, rows, order, arena)?;
    }
    let mut family = improve(matrix, rows, order, witness, arena)?.expect("it is the first");
    for tried in 0..TRIES {
        // Nothing can be left out of a witness, so one with all rows that matter is the only one.
        let size = witness.rows.len();
        if size <= SHORT_WITNESS || size == matrix.iter().filter(|row| row.len() > 1).count() {
            break;
        }
        let reach = Reach::Far { cuts: &centres[..tried] };
        if !near::narrow(matrix, centres[tried], reach, rows, order, arena)? {
            break;
        }
        centres[tried + 1] = rows[rows.len() - 1];
        family = improve(matrix, rows, order, witness, arena)?.unwrap_or(family);
    }
    Ok(family)
}

/// [`rounds`], on a copy of the rows if that is cheaper.
fn improve(
    matrix: Matrix,
    rows: &mut [u32],
    order: &mut [u32],
    witness: &mut WitnessBuffer,
    arena: &mut Arena,
) -> Result<Option<TuckerFamily>, Error> {
    let entries: usize = rows.iter().map(|&row| matrix.row(row).len()).sum();
    if entries.max(rows.len()) > order.len() / COLUMNS_PER_ENTRY {
        return rounds(matrix, rows, order, witness, arena);
    }

    let arena = &mut arena.scope();
    let mut copy = Submatrix::with_room(rows.len(), matrix.columns(), entries, arena)?;
    rows.iter().for_each(|&row| copy.push(matrix, row));
    let mut copy_order = arena.list(entries)?;
    copy_order.extend(copy.select(order));
    let family =
        rounds(copy.matrix(), arena.identity(rows.len())?, &mut copy_order, witness, arena)?;
    if family.is_some() {
        witness.renumber_from(&copy);
    }
    Ok(family)
}

/// `order` suits all of `rows` but the last, which conflicts with them. Writes a Tucker submatrix
/// of them and returns its family, unless `witness` holds a long one already that is no longer.
fn rounds(
    matrix: Matrix,
    mut rows: &mut [u32],
    order: &mut [u32],
    witness: &mut WitnessBuffer,
    arena: &mut Arena,
) -> Result<Option<TuckerFamily>, Error> {
    for _ in 0..5 {
        if rows.len() <= small::MAX_ROWS {
            break;
        }
        {
            let arena = &mut arena.scope();
            let line = Line::new(matrix, rows, order, arena)?;
            if let Some(path) = overlap_path::across_gap(&line, arena)? {
                return along_path(matrix, &line, path, order, witness, arena);
            }
        }
        // `z` moves to the front. A call of `memmove` would cost firmware 600 bytes.
        let z = rows[rows.len() - 1];
        rows.iter_mut().fold(z, |before, row| core::mem::replace(row, before));
        let last = order_until_conflict(matrix, Feed::Rows(rows), order, arena)?;
        rows = &mut rows[..=last.expect("the same rows conflict in any order")];
    }
    let family = small::tucker(matrix, rows, witness, arena)?;
    Ok(Some(family.expect("a conflict holds a Tucker matrix")))
}

/// The end of [`rounds`], once `path` is a chain that pins down a 0 between two ones of `z`.
fn along_path(
    matrix: Matrix,
    line: &Line,
    path: &mut [u32],
    order: &[u32],
    witness: &mut WitnessBuffer,
    arena: &mut Arena,
) -> Result<Option<TuckerFamily>, Error> {
    let Trimmed { path, suspects } = trim::trim(line, path, arena)?;
    if let Some(family) = small::tucker(matrix, &suspects, witness, arena)? {
        return Ok(Some(family));
    }
    if (1..=path.len() + 1).contains(&witness.rows.len()) {
        return Ok(None);
    }
    witness.clear();
    let family = columns::tucker(line, path, witness, arena)?;
    for column in witness.columns.iter_mut() {
        *column = order[*column as usize];
    }
    Ok(Some(family))
}
