//! Looks for a conflict close to the row that does not fit.
//!
//! A false row that joins two distant columns closes a long cycle, but it usually also clashes with
//! the neighbours of one of them. That witness is the one a person can read, and the cheap one.

use super::passes::{Feed, first_conflict};
use crate::arena::List;
use crate::budget::Budget;
use crate::{Arena, Error, Matrix, PqTree};

/// Ring 1 is the row's own columns, and ring `i` + 1 those less than 2^`i` places from one of them.
/// A row is in the lowest ring of its columns.
const OWN: u8 = 1;
/// Not a ring. It is below them all, so one such column leaves a row out.
const CUT: u8 = 0;

/// Which rows are tried with `z`.
#[derive(Clone, Copy)]
pub(super) enum Reach<'a> {
    /// The rows of the list that come within 64 places.
    Close,
    /// All rows, but for those that meet one of `cuts`.
    Far { cuts: &'a [u32] },
}

pub(super) const fn budget(rows: u64, columns: u64) -> Budget {
    Budget::NONE.array::<u8>(columns).array::<u8>(rows).or(PqTree::budget(columns)).words(1, rows)
}

/// Adds `z` and the rows within `reach` to a tree, nearest first by their places in `order`.
///
/// Returns whether they conflict. Then `rows` holds them up to the first that does not fit, and
/// `order` suits all but that one. Otherwise neither is changed.
pub(super) fn narrow(
    matrix: Matrix,
    z: u32,
    reach: Reach,
    rows: &mut List<u32>,
    order: &mut [u32],
    arena: &mut Arena,
) -> Result<bool, Error> {
    let count = matrix.rows();
    let (last_ring, cuts, unlisted) = match reach {
        Reach::Close => (OWN + 6, &[][..], CUT),
        Reach::Far { cuts } => (ring_at(matrix.columns()), cuts, OWN),
    };
    let arena = &mut arena.scope();
    let mut nearest_first = arena.list(count as usize)?;
    nearest_first.push(z);
    {
        let arena = &mut arena.scope();
        let column_rings = column_rings(matrix.row(z), order, arena)?;
        for &column in cuts.iter().flat_map(|&cut| matrix.row(cut)) {
            column_rings[column as usize] = CUT;
        }
        let ring = |row: &[u32]| row.iter().fold(u8::MAX, |a, &c| a.min(column_rings[c as usize]));
        // Until a row gets its ring, `OWN` says that it is a candidate and `CUT` that it is none.
        let row_rings = arena.take(count as usize, unlisted)?;
        rows.iter().for_each(|&row| row_rings[row as usize] = OWN);
        for (row, own) in matrix.iter().zip(&mut *row_rings).filter(|it| *it.1 != CUT) {
            *own = ring(row);
        }
        // There are at most 30 rings, and a pass reads one byte for each row.
        for ring in OWN..=last_ring {
            let is_in_ring = |&row: &u32| row_rings[row as usize] == ring && row != z;
            nearest_first.extend((0..count).filter(is_in_ring));
        }
    }
    let (Some(last), tree) = first_conflict(matrix, Feed::Rows(&nearest_first), arena)? else {
        return Ok(false);
    };
    tree.into_order(order);
    rows.set(&nearest_first[..=last]);
    Ok(true)
}

fn ring_at(distance: u32) -> u8 {
    OWN + (u32::BITS - distance.leading_zeros()) as u8
}

fn column_rings<'a>(
    z: &[u32],
    order: &[u32],
    arena: &mut Arena<'a>,
) -> Result<&'a mut [u8], Error> {
    let rings = arena.take(order.len(), u8::MAX)?;
    for &column in z {
        rings[column as usize] = OWN;
    }
    // One sweep from each end carries the distance to the last column of `z` that it passed.
    let mut spread = |distance: u32, &column: &u32| {
        let ring = &mut rings[column as usize];
        let distance = if *ring == OWN { 0 } else { distance.saturating_add(1) };
        *ring = (*ring).min(ring_at(distance));
        distance
    };
    order.iter().fold(u32::MAX, &mut spread);
    order.iter().rfold(u32::MAX, &mut spread);
    Ok(rings)
}
