//! Every group of a genome's rows that has no order.

use super::extended::{Extended, sides};
use super::unrolled::Unrolled;
use crate::budget::Budget;
use crate::c1p::WitnessBuffer;
use crate::conflicts::{self as linear, FEWEST_ROWS};
use crate::{Arena, Conflict, Error, Genome, GenomeConflict, GenomeConflicts, Matrix, NONE};

type Found<'a> = GenomeConflict<&'a [u32]>;

/// The bytes that [`conflicts`] needs at most.
pub const fn conflicts_workspace(rows: u32, columns: u32, entries: usize) -> usize {
    let (rows, columns) = (rows as u64, columns as u64);
    let (all_rows, all_columns) = sides(rows, columns);
    let unrolled = Unrolled::most_entries(entries);
    let lists = Budget::NONE.array::<Found>(2 * (rows / FEWEST_ROWS as u64)).words(2, rows);
    let answer = lists.words(3, all_rows).words(1, columns);
    let with_ends = linear::budget(all_rows, all_columns, unrolled.saturating_add(rows))
        .words(1, all_columns)
        .or(Extended::scratch_budget(columns))
        .and(Extended::budget(rows, columns, unrolled, 0));
    let work = with_ends.or(Unrolled::roll_up_budget(columns)).or(Matrix::budget(rows, rows));
    answer.and(Unrolled::budget(rows, columns, entries)).and(work).bytes()
}

/// As [`conflicts::solve`](crate::conflicts::solve), and in the same time.
///
/// On a circle, two rows overlap only if some column is in neither as well.
///
/// Telomere rows first count as ordinary ones. Among the rows outside the conflicts so found, a
/// connected set may still have no room for its ends. That is one more conflict: the set's telomere
/// rows, and the rows that overlap them, directly or through others, once they have their ends.
///
/// # Errors
/// [`Error::TooLarge`]. [`Error::WorkspaceTooSmall`], unless `arena` has [`conflicts_workspace`] bytes.
pub fn conflicts<'a>(genome: Genome, arena: &mut Arena<'a>) -> Result<GenomeConflicts<'a>, Error> {
    let (rows, columns) = (genome.matrix().rows(), genome.matrix().columns());
    let (most, all_rows) = (rows as usize / FEWEST_ROWS, sides(rows.into(), columns.into()).0);
    let order = arena.take(columns as usize, 0)?;
    let (mut conflicts, mut members) = (arena.list(most)?, arena.list(rows as usize)?);
    // No witness has twice as many columns as rows.
    let mut witness = WitnessBuffer {
        rows: arena.list(all_rows as usize)?,
        columns: arena.list(2 * all_rows as usize)?,
    };
    let arena = &mut arena.scope();
    let unrolled @ Unrolled { matrix, telomeres, .. } = Unrolled::new(genome, arena)?;
    // The conflicts as they are found, still without their rows, and for each row its place there.
    let (mut found, groups) = (arena.list::<Found>(most)?, arena.take(rows as usize, NONE)?);
    let mut note = |family, witness: &mut WitnessBuffer<'a>| {
        found.push(GenomeConflict { rows: &[], witness: unrolled.witness(witness.finish(family)) });
        found.len() as u32 - 1
    };

    {
        let plain = linear::solve(matrix, &mut arena.scope())?;
        order.copy_from_slice(plain.order);
        for Conflict { rows, tucker } in plain.conflicts {
            witness.rows.set(tucker.rows);
            witness.columns.set(tucker.columns);
            let group = note(tucker.family, &mut witness);
            rows.iter().for_each(|&row| groups[row as usize] = group);
        }
    }
    if telomeres.any() {
        let (arena, is_free) = (&mut arena.scope(), |row| groups[row as usize] == NONE);
        let extended = Extended::of((matrix, telomeres), is_free, order, 0, arena)?;
        let group_of_column = arena.take(extended.matrix().columns() as usize, NONE)?;
        let with_ends = linear::solve(extended.matrix(), arena)?;
        extended.restore_order(with_ends.order, order);
        for Conflict { rows, tucker } in with_ends.conflicts {
            extended.restore(tucker.rows, tucker.columns, &mut witness);
            let group = note(tucker.family, &mut witness);
            for &row in *rows {
                groups[extended.plain_row(row) as usize] = group;
                extended
                    .matrix()
                    .row(row)
                    .iter()
                    .for_each(|&it| group_of_column[it as usize] = group);
            }
        }
        for (row, number) in matrix.iter().zip(0..).filter(|it| telomeres.has(it.1)) {
            if let (NONE, Some(&column)) = (groups[number as usize], row.first()) {
                groups[number as usize] = group_of_column[column as usize];
            }
        }
    }
    unrolled.roll_up(order, |row| groups[row as usize] == NONE, arena)?;

    let pairs = groups.iter().zip(0..).filter(|it| *it.0 != NONE).map(|(&it, row)| [it, row]);
    let by_group =
        Matrix::gather(found.len() as u32, rows, pairs.clone().count(), pairs.clone(), arena)?;
    for [group, _] in pairs.filter(|&[group, row]| by_group.row(group)[0] == row) {
        members.set(by_group.row(group));
        conflicts.push(GenomeConflict { rows: &*members.detach(), ..found[group as usize] });
    }
    Ok(GenomeConflicts { conflicts: conflicts.into_slice(), order })
}
