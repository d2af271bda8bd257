//! A circular order of the columns, or a Tucker submatrix with its pivot.
//!
//! Cutting the circle at one column, the pivot, turns each row through it into the complement of an
//! interval. So the matrix has a circular order exactly when it has a linear one after those rows
//! are complemented (Tucker 1971).

use crate::budget::Budget;
use crate::c1p::{self, WitnessBuffer};
use crate::{Arena, Circular, Error, Matrix, NONE};

/// The bytes that [`solve`] needs at most, for yes and for no.
pub const fn workspace(rows: u32, columns: u32, entries: usize) -> usize {
    let (rows, columns) = (rows as u64, columns as u64);
    let complemented = Budget::NONE.words(1, rows + 1).words(2, entries as u64).words(1, columns);
    complemented.and(c1p::budget(rows, columns)).bytes()
}

/// Sets the columns round a circle so that each row's ones are consecutive, or proves that it
/// cannot be done. Takes linear time.
///
/// A column that is in no row cuts the circle, which makes this the question of [`c1p::solve`].
///
/// # Errors
/// [`Error::WorkspaceTooSmall`], unless `arena` has [`workspace`] bytes. [`Error::TooLarge`] if
/// complementing gives 2³² entries, which takes at least 2³¹.
pub fn solve<'a>(matrix: Matrix, arena: &mut Arena<'a>) -> Result<Circular<&'a [u32]>, Error> {
    let order = arena.take(matrix.columns() as usize, 0)?;
    let mut witness = WitnessBuffer::new(matrix, arena)?;
    let arena = &mut arena.scope();

    // A column with the fewest ones adds at most as many entries as there are.
    let counts = arena.take(order.len(), 0u32)?;
    for &column in matrix.entries() {
        counts[column as usize] += 1;
    }
    let Some((count, pivot)) = counts.iter().copied().zip(0..).min() else {
        return Ok(Circular::Order(order));
    };
    let size = matrix.entries().len() as u64 + u64::from(count) * u64::from(matrix.columns());
    let circle_round = |row: &[u32]| row.contains(&pivot).then(|| 0..matrix.columns());
    let cut = complemented(matrix, circle_round, size, counts, arena)?;

    Ok(match c1p::search(cut, c1p::Feed::All, order, &mut witness, arena)? {
        None => Circular::Order(order),
        Some(family) => Circular::Tucker { pivot, tucker: witness.finish(family) },
    })
}

/// Replaces each row for which `circle_round` gives some columns by those of them that it lacks. The
/// result has at most `size` entries. `last_row` is scratch, with an element per column.
pub(crate) fn complemented<'a, Circle: Iterator<Item = u32>>(
    matrix: Matrix,
    circle_round: impl Fn(&[u32]) -> Option<Circle>,
    size: u64,
    last_row: &mut [u32],
    arena: &mut Arena<'a>,
) -> Result<Matrix<'a>, Error> {
    let mut starts = arena.list(matrix.starts().len())?;
    let mut entries = arena.list(u32::try_from(size).map_err(|_| Error::TooLarge)? as usize)?;
    last_row.fill(NONE);
    starts.push(0);
    for (columns, row) in matrix.iter().zip(0..) {
        if let Some(circle) = circle_round(columns) {
            for &column in columns {
                last_row[column as usize] = row;
            }
            entries.extend(circle.filter(|&column| last_row[column as usize] != row));
        } else {
            entries.extend(columns.iter().copied());
        }
        starts.push(entries.len() as u32);
    }
    Ok(Matrix::trusted(matrix.columns(), starts.into_slice(), entries.into_slice()))
}
