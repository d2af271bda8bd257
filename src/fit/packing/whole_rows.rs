//! Tucker submatrices that are too large for a window, such as long cycles.

use super::layout::Layout;
use super::ledger::Ledger;
use crate::budget::Budget;
use crate::fit::cells::{cells, ones};
use crate::{Arena, Conflict, Error, Matrix, Tucker, conflicts};

pub(super) const fn budget(rows: u32, columns: u32, entries: usize) -> Budget {
    let solving = conflicts::workspace(rows, columns, entries) as u64;
    let copy = Matrix::budget(rows as u64, entries as u64);
    copy.array::<u8>(solving)
}

/// Packs a submatrix from each conflict among the rows that no member uses yet, and that have no
/// undecided cell. Takes linear time, and returns whether it packed any.
pub(super) fn pack(layout: &Layout, ledger: &mut Ledger, arena: &mut Arena) -> Result<bool, Error> {
    let (noisy, arena) = (layout.noisy, &mut arena.scope());
    let mut starts = arena.list(noisy.rows() as usize + 1)?;
    let mut entries = arena.list(noisy.ones.entries().len())?;
    starts.push(0);
    for row in 0..noisy.rows() {
        let is_decided = || cells(layout.rows, row).all(|cell| cell.is_one());
        if !layout.stretch(row).is_empty() && ledger.is_unused(row) && is_decided() {
            entries.extend(ones(layout.rows, row).map(|place| layout.order[place as usize]));
        }
        starts.push(entries.len() as u32);
    }
    let found = conflicts::solve(Matrix::trusted(noisy.columns(), &starts, &entries), arena)?;
    let mut has_packed = false;
    for &Conflict { tucker: tucker @ Tucker { rows, .. }, .. } in found.conflicts {
        if ledger.has_room(rows.len()) {
            let weights = rows.iter().map(|&row| noisy.weights.of(row));
            ledger.add(tucker, weights.fold(f64::MAX, f64::min));
            has_packed = true;
        }
    }
    Ok(has_packed)
}
