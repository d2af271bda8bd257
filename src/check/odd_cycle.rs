//! Is this an odd cycle of the incompatibility graph?

use super::{get, require, set};
use crate::budget::Budget;
use crate::{Arena, Error, Matrix, NONE, OddCycleStep};

/// The bytes that [`odd_cycle`] needs for a cycle of `steps` steps.
pub const fn odd_cycle_workspace(rows: u32, columns: u32, steps: usize) -> usize {
    Budget::NONE.words(1, rows as u64).words(1, columns as u64).words(1, steps as u64).bytes()
}

/// Checks that the cycle is odd and that no two neighbouring pairs can hold together. An order
/// would have to take every second pair, which an odd cycle does not allow (McConnell 2004).
pub fn odd_cycle(matrix: Matrix, cycle: &[OddCycleStep], arena: &mut Arena) -> Result<(), Error> {
    let count = u32::try_from(cycle.len()).map_err(|_| Error::BadCertificate)?;
    require(count % 2 == 1)?;
    let pair_after =
        |step: u32| get(cycle, if step + 1 == count { 0 } else { step + 1 }).map(|next| next.pair);

    // The steps are listed by row, so that each row is read once.
    let arena = &mut arena.scope();
    let (first_step, next_step) =
        (arena.take(matrix.rows() as usize, NONE)?, arena.take(cycle.len(), NONE)?);
    for (&OddCycleStep { pair: [a, b], row }, step) in cycle.iter().zip(0..) {
        require(a != b && a.max(b) < matrix.columns())?;
        match row {
            None => require(pair_after(step)? == [b, a])?,
            Some(row) => _ = set(next_step, step, set(first_step, row, step)?)?,
        }
    }
    let last_row = arena.take(matrix.columns() as usize, NONE)?;
    for ((columns, &first), row) in matrix.iter().zip(&*first_step).zip(0..) {
        for &column in columns {
            set(last_row, column, row)?;
        }
        let has = |column| get(last_row, column) == Ok(row);
        let forbids =
            |[a, b]: [u32; 2], [shared, c]: [u32; 2]| b == shared && has(a) && !has(b) && has(c);
        let mut step = first;
        while step != NONE {
            let (pair, next) = (get(cycle, step)?.pair, pair_after(step)?);
            require(forbids(pair, next) || forbids(next, pair))?;
            step = get(next_step, step)?;
        }
    }
    Ok(())
}
