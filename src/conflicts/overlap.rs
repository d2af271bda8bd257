//! The components of the overlap graph, without building it (Dahlhaus 2000; Charbit, Habib,
//! Limouzy, de Montgolfier, Raffinot and Rao 2008).
//!
//! A row's *reach* is the size of the largest row that overlaps it, if that is no smaller than
//! itself. A row that meets it and whose size lies between the two overlaps one of them. So it is
//! enough to join rows that follow each other in a column, by rising size, within a reach.

use super::partition;
use crate::arena::prefetch;
use crate::budget::Budget;
use crate::{Arena, Error, Matrix, NONE};

/// The bytes for the components, and for the scratch `then` that is taken while they live.
pub(super) const fn budget(rows: u64, columns: u64, then: Budget) -> Budget {
    let sweep = Budget::NONE.array::<Latest>(columns).array::<u8>(rows);
    let joining = partition::budget(rows, columns)
        .or(sweep)
        .words(2, rows)
        .and(Matrix::budget(columns + 1, rows));
    joining.or(Matrix::budget(rows, rows).and(then)).words(1, rows)
}

/// The last row so far that holds a column, and the furthest reach of all that do.
#[derive(Clone, Copy)]
struct Latest {
    row: u32,
    reach: u32,
}

/// One list of rows for each component, by its first row; the rows rising. So that a caller can stop it,
/// it often calls `pause` with the number of entries in a piece of work, and returns any error from it.
pub(crate) fn components<'a, E: From<Error>>(
    matrix: Matrix,
    pause: &mut impl FnMut(usize) -> Result<(), E>,
    arena: &mut Arena<'a>,
) -> Result<Matrix<'a>, E> {
    let leaders = arena.identity(matrix.rows() as usize)?;
    join_overlapping(matrix, leaders, pause, &mut arena.scope())?;

    for row in 0..matrix.rows() {
        leaders[row as usize] = find(leaders, row);
    }
    let mut count = 0;
    {
        let arena = &mut arena.scope();
        let numbers = arena.take(leaders.len(), NONE)?;
        for leader in leaders.iter_mut() {
            let number = &mut numbers[*leader as usize];
            if *number == NONE {
                (*number, count) = (count, count + 1);
            }
            *leader = *number;
        }
    }
    let members = leaders.iter().zip(0..).map(|(&number, row)| [number, row]);
    Ok(Matrix::gather(count, matrix.rows(), leaders.len(), members, arena)?)
}

fn join_overlapping<E: From<Error>>(
    matrix: Matrix,
    leaders: &mut [u32],
    pause: &mut impl FnMut(usize) -> Result<(), E>,
    arena: &mut Arena,
) -> Result<(), E> {
    let sizes = distinct_sizes(matrix, arena)?;
    let most = matrix.columns();
    let by_size = sizes.iter().zip(0..).map(|(&size, row)| [most - size, row]);
    let largest_first =
        Matrix::gather(most + 1, matrix.rows(), sizes.len(), by_size, arena)?.entries();
    let reaches = arena.take(sizes.len(), 0)?;
    partition::find_reaches(matrix, largest_first, sizes, reaches, pause, arena)?;

    let latest = arena.take(most as usize, Latest { row: NONE, reach: 0 })?;
    let heights = arena.take(sizes.len(), 0u8)?;
    for (at, &row) in largest_first.iter().enumerate().rev() {
        if let Some(soon) = at.checked_sub(8) {
            matrix.prefetch_row(largest_first[soon]);
            matrix.row(largest_first[soon + 4]).iter().for_each(|&c| prefetch(latest, c as usize));
        }
        let (size, reach) = (sizes[row as usize], reaches[row as usize]);
        pause(size as usize)?;
        let mut leader = row;
        for &column in matrix.row(row) {
            let before = latest[column as usize];
            if before.reach >= size {
                leader = unite(leaders, heights, leader, before.row);
            }
            latest[column as usize] = Latest { row, reach: reach.max(before.reach) };
        }
    }
    Ok(())
}

fn distinct_sizes<'a>(matrix: Matrix, arena: &mut Arena<'a>) -> Result<&'a [u32], Error> {
    let mut sizes = arena.list(matrix.rows() as usize)?;
    let arena = &mut arena.scope();
    let last_row = arena.take(matrix.columns() as usize, NONE)?;
    for (columns, row) in matrix.iter().zip(0..) {
        let is_new =
            |&&column: &&u32| core::mem::replace(&mut last_row[column as usize], row) != row;
        let size = if columns.is_sorted_by(|a, b| a < b) {
            columns.len()
        } else {
            columns.iter().filter(is_new).count()
        };
        sizes.push(size as u32);
    }
    Ok(sizes.into_slice())
}

fn find(leaders: &mut [u32], mut row: u32) -> u32 {
    while leaders[row as usize] != row {
        leaders[row as usize] = leaders[leaders[row as usize] as usize];
        row = leaders[row as usize];
    }
    row
}

/// Joins the set that `leader` leads to the set of `row`, and returns their leader.
fn unite(leaders: &mut [u32], heights: &mut [u8], leader: u32, row: u32) -> u32 {
    let other = find(leaders, row);
    if other == leader {
        return leader;
    }
    let is_higher = heights[leader as usize] > heights[other as usize];
    let (high, low) = if is_higher { (leader, other) } else { (other, leader) };
    leaders[low as usize] = high;
    heights[high as usize] = heights[high as usize].max(heights[low as usize] + 1);
    high
}
