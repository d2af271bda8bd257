//! The Tucker submatrix of at most four rows, by matching column patterns.

use super::witness::WitnessBuffer;
use crate::budget::Budget;
use crate::{Arena, Error, Matrix, NONE, TuckerFamily};

pub(super) const MAX_ROWS: usize = 4;

/// Among the Tucker matrices of at most four rows, family IV has the most columns.
const MAX_COLUMNS: usize = 6;

/// For each set of the rows, as bits, a column that is in exactly those; or `NONE`.
type Examples = [u32; 1 << MAX_ROWS];

pub(super) const fn budget(columns: u64) -> Budget {
    Budget::NONE.array::<u8>(columns)
}

/// Writes a Tucker submatrix of `rows` with as few rows as possible, if they conflict.
pub(super) fn tucker(
    matrix: Matrix,
    rows: &[u32],
    witness: &mut WitnessBuffer,
    arena: &mut Arena,
) -> Result<Option<TuckerFamily>, Error> {
    let examples = examples(matrix, rows, &mut arena.scope())?;
    for k in 3..=rows.len() {
        // A sequence of `k` rows is a number with `k` digits in base 4.
        for code in 0..1 << (2 * k) {
            let sequence = [0, 2, 4, 6].map(|shift| code >> shift & 3);
            let sequence = &sequence[..k];
            let used = sequence.iter().fold(0usize, |set, &row| set | 1 << row);
            if used.count_ones() as usize != k || used >> rows.len() != 0 {
                continue;
            }
            for family in TuckerFamily::ALL {
                if let Some(columns) = matching_columns(family, sequence, used, &examples) {
                    witness.clear();
                    witness.rows.extend(sequence.iter().map(|&row| rows[row]));
                    witness.columns.extend(columns);
                    return Ok(Some(family));
                }
            }
        }
    }
    Ok(None)
}

fn examples(matrix: Matrix, rows: &[u32], arena: &mut Arena) -> Result<Examples, Error> {
    let patterns = arena.take(matrix.columns() as usize, 0u8)?;
    for (bit, &row) in rows.iter().enumerate() {
        for &column in matrix.row(row) {
            patterns[column as usize] |= 1 << bit;
        }
    }
    let mut examples = [NONE; 1 << MAX_ROWS];
    for &column in rows.iter().flat_map(|&row| matrix.row(row)) {
        let example = &mut examples[usize::from(patterns[column as usize])];
        *example = column.min(*example);
    }
    Ok(examples)
}

/// The columns that make `sequence`, whose set of rows is `used`, a member of `family`.
fn matching_columns(
    family: TuckerFamily,
    sequence: &[usize],
    used: usize,
    examples: &Examples,
) -> Option<heapless::Vec<u32, MAX_COLUMNS>> {
    let k = sequence.len();
    let column = |j| {
        let ones = (0..k).filter(|&i| family.has_one(k, i, j));
        let pattern = ones.fold(0, |set, i| set | 1 << sequence[i]);
        // At most one row is unused, and the column may be in it or not.
        let example = examples[pattern].min(examples[pattern | (examples.len() - 1) & !used]);
        (example != NONE).then_some(example)
    };
    (0..family.columns(k)?).map(column).collect()
}
