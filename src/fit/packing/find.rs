//! Tucker submatrices among the open cells of a window.

use super::window::{COLUMNS, Line, ROWS};
use crate::budget::{Budget, min};
use crate::c1p;
use crate::random::Random;
use crate::{Arena, C1p, Error, Matrix, Tucker, TuckerFamily};

/// Line and column numbers of a window. A Tucker matrix has at most two more columns than rows.
pub(super) type Found = Tucker<heapless::Vec<u32, { ROWS + 2 }>>;

/// How often [`any_family`] leaves something out and looks again.
const RETRIES: usize = 6;

pub(super) const fn budget(rows: u64, columns: u64) -> Budget {
    let (rows, columns) = (min(rows, ROWS as u64), min(columns, COLUMNS as u64));
    c1p::budget(rows, columns).and(Matrix::budget(rows, rows * columns))
}

/// The numbers of the bits of `set`, rising.
fn bits(mut set: u64) -> impl Iterator<Item = u32> {
    core::iter::from_fn(move || {
        let bit = (set != 0).then(|| set.trailing_zeros());
        set &= set.wrapping_sub(1);
        bit
    })
}

/// A submatrix of three rows that holds the cell `target` of the first line. It prefers heavy rows,
/// and then the triangle, which takes fewer cells than the claw.
pub(super) fn three_rows(
    lines: &[Line],
    target: u64,
    with_claws: bool,
    weight: impl Fn(u32) -> f64,
    random: &mut Random,
) -> Option<Found> {
    let (own, others) = (lines[0], &lines[1..]);
    let (mut best, mut best_rank) = (None, (0.0, false));
    for (p, first) in others.iter().enumerate().filter(|it| it.1.open & target != 0) {
        for (q, second) in others[..p].iter().enumerate().filter(|it| it.1.open & target != 0) {
            let open = own.open & first.open & second.open;
            let [a, b, c] = [own, *first, *second].map(|line| line.ones & open);
            // The candidates for each column of the two patterns.
            let triangle = [a & !b & c, a & b & !c, !a & b & c];
            let claw = [a & !b & !c, a & b & c, !a & b & !c, !a & !b & c];
            let fits = |sets: &[u64]| !sets.contains(&0) && sets.iter().any(|it| it & target != 0);
            let is_triangle = fits(&triangle);
            if is_triangle || (with_claws && fits(&claw)) {
                let least = weight(own.row).min(weight(first.row)).min(weight(second.row));
                if (least, is_triangle) > best_rank {
                    best_rank = (least, is_triangle);
                    best = Some(([0, p as u32 + 1, q as u32 + 1], triangle, claw));
                }
            }
        }
    }
    let (rows, triangle, claw) = best?;
    let (family, sets) =
        if best_rank.1 { (TuckerFamily::I, &triangle[..]) } else { (TuckerFamily::III, &claw[..]) };
    let pick = |&set: &u64| {
        let set = if set & target != 0 { target } else { set };
        bits(set).nth(random.below(set.count_ones() as usize))
    };
    let columns = sets.iter().filter_map(pick).collect();
    Some(Tucker { family, rows: heapless::Vec::from_array(rows), columns })
}

/// A submatrix of any size. The solver knows nothing of closed cells, so when its witness holds
/// one, that row or column is left out for the next try. `steps` grows by the work done.
pub(super) fn any_family(
    lines: &[Line],
    target: u64,
    steps: &mut u64,
    random: &mut Random,
    arena: &mut Arena,
) -> Result<Option<Found>, Error> {
    // The solver tries rows of one length in this order, and looks near the one that does not fit.
    // So the first line comes last.
    let mut rows: heapless::Vec<u32, ROWS> = (0..lines.len() as u32).rev().collect();
    let mut columns = lines[0].open;
    let width = u64::BITS - columns.leading_zeros();
    for _ in 0..RETRIES {
        let arena = &mut arena.scope();
        let ones = |&row: &u32| lines[row as usize].ones & columns;
        let size = rows.iter().map(|row| ones(row).count_ones() as usize).sum();
        let (mut starts, mut entries) = (arena.list(rows.len() + 1)?, arena.list(size)?);
        starts.push(0);
        for row in &rows {
            entries.extend(bits(ones(row)));
            starts.push(entries.len() as u32);
        }
        *steps += 1000 + 16 * size as u64;
        let C1p::Tucker(tucker) = c1p::solve(Matrix::trusted(width, &starts, &entries), arena)?
        else {
            break;
        };

        let used = tucker.columns.iter().fold(0, |set, column| set | 1 << column);
        let closed = |at: u32| used & !lines[rows[at as usize] as usize].open;
        let Some(&at) = tucker.rows.iter().find(|&&at| closed(at) != 0) else {
            let rows = tucker.rows.iter().map(|&at| rows[at as usize]).collect();
            let columns = tucker.columns.iter().copied().collect();
            return Ok(Some(Tucker { family: tucker.family, rows, columns }));
        };
        if closed(at) & target != 0 || random.below(2) == 0 {
            rows.remove(at as usize);
        } else {
            columns &= !closed(at);
        }
    }
    Ok(None)
}
