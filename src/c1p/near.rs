//! Looks for a conflict close to the row that does not fit.
//!
//! A false row that joins two distant columns closes a long cycle, but it usually also clashes with
//! the neighbours of one of them. That witness is the one a person can read, and the cheap one.

use super::passes::{Feed, first_conflict};
use crate::budget::Budget;
use crate::{Arena, Error, Matrix, PqTree};

/// Ring 0 is the row's own columns, and ring `i` those less than 2^`i` places from one of them.
const RINGS: u8 = 7;

pub(super) const fn budget(rows: u64, columns: u64) -> Budget {
    Budget::NONE.array::<u8>(columns).array::<u8>(rows).or(PqTree::budget(columns)).words(1, rows)
}

/// `rows` is 0, 1, …, `z`, and `order` suits all but `z`. If the rows near `z` conflict with it,
/// puts them at the front of `rows`, such that again `order` suits all but the last. Returns how
/// many rows are now in play.
pub(super) fn narrow(
    matrix: Matrix,
    rows: &mut [u32],
    order: &mut [u32],
    arena: &mut Arena,
) -> Result<usize, Error> {
    let arena = &mut arena.scope();
    let z = rows.len() as u32 - 1;
    let mut nearest_first = arena.list(rows.len())?;
    nearest_first.push(z);
    {
        let arena = &mut arena.scope();
        let column_rings = column_rings(matrix.row(z), order, arena)?;
        let ring = |row: &[u32]| row.iter().fold(RINGS, |a, &c| a.min(column_rings[c as usize]));
        let mut row_rings = arena.list(z as usize)?;
        row_rings.extend(matrix.iter().take(z as usize).map(ring));
        for ring in 0..RINGS {
            nearest_first.extend((0..z).filter(|&row| row_rings[row as usize] == ring));
        }
    }
    let (Some(last), tree) = first_conflict(matrix, Feed::Rows(&nearest_first), arena)? else {
        return Ok(rows.len());
    };
    tree.into_order(order);
    rows[..=last].copy_from_slice(&nearest_first[..=last]);
    Ok(last + 1)
}

/// The ring of each column; `RINGS` for those further out.
fn column_rings<'a>(z: &[u32], order: &[u32], arena: &mut Arena<'a>) -> Result<&'a [u8], Error> {
    let rings = arena.take(order.len(), RINGS)?;
    for &column in z {
        rings[column as usize] = 0;
    }
    // One sweep from each end carries the distance to the last column of `z` that it passed. The
    // ring is the number of bits in the smaller distance.
    let mut spread = |distance: u32, &column: &u32| {
        let ring = &mut rings[column as usize];
        let distance = if *ring == 0 { 0 } else { distance.saturating_add(1) };
        *ring = (*ring).min((u32::BITS - distance.leading_zeros()) as u8);
        distance
    };
    order.iter().fold(u32::MAX, &mut spread);
    order.iter().rfold(u32::MAX, &mut spread);
    Ok(rings)
}
