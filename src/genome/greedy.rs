//! The greedy repair of a genome.

use super::ends::{self, Ends};
use super::unrolled::Unrolled;
use crate::budget::Budget;
use crate::c1p::Feed;
use crate::greedy::{heaviest_first, sorting_budget};
use crate::weights::Weights;
use crate::{Arena, Error, Genome, Repair};

/// The bytes that [`repair`] needs at most.
pub const fn repair_workspace(rows: u32, columns: u32, entries: usize) -> usize {
    let (rows, columns) = (rows as u64, columns as u64);
    let adding = Ends::order_budget(rows, columns);
    let work = sorting_budget(rows).or(adding).or(Unrolled::roll_up_budget(columns));
    let lists = Budget::NONE.words(3, rows).words(1, columns).array::<bool>(rows);
    lists.and(Unrolled::budget(rows, columns, entries)).and(work).bytes()
}

/// As [`repair::greedy`](crate::repair::greedy), and in the same time. The telomere rows come after
/// all others, also by falling weight.
///
/// The order has one ring after the other. Where a ring's kept rows have an order on a line, it is
/// such an order. [`regions`](super::regions()) cuts the order into its pieces.
///
/// # Errors
/// [`Error::BadWeight`]; [`Error::BadArgument`] if there are more weights than rows.
/// [`Error::TooLarge`]. [`Error::WorkspaceTooSmall`], unless `arena` has [`repair_workspace`] bytes.
pub fn repair<'a>(
    genome: Genome,
    weights: Option<&[f64]>,
    arena: &mut Arena<'a>,
) -> Result<Repair<&'a [u32]>, Error> {
    let (valid_weights, rows) = (Weights::new(genome.matrix(), weights)?, genome.matrix().rows());
    let order = arena.take(genome.matrix().columns() as usize, 0)?;
    let mut dropped = arena.list(rows as usize)?;
    let arena = &mut arena.scope();
    let unrolled @ Unrolled { matrix, telomeres, .. } = Unrolled::new(genome, arena)?;
    let by_weight = match weights {
        Some(weights) => heaviest_first(weights, arena)?,
        None => arena.identity(rows as usize)?,
    };
    let mut ordinary = arena.list(rows as usize)?;
    ordinary.extend(by_weight.iter().copied().filter(|&row| !telomeres.has(row)));

    let is_dropped = arena.take(rows as usize, false)?;
    {
        let arena = &mut arena.scope();
        let mut ends = Ends::new(matrix, arena)?;
        let mut tree = ends.tree(telomeres, arena)?;
        Feed::Rows(&ordinary)
            .keep_fitting(matrix, &mut tree, |row| is_dropped[row as usize] = true);
        for &row in by_weight.iter().filter(|&&row| telomeres.has(row)) {
            is_dropped[row as usize] = !ends.add(row, &mut tree);
        }
        ends::into_order(tree, order, arena)?;
    }
    unrolled.roll_up(order, |row| !is_dropped[row as usize], arena)?;
    dropped.extend((0..rows).filter(|&row| is_dropped[row as usize]));
    let dropped = &*dropped.into_slice();
    Ok(Repair { order, dropped, dropped_weight: valid_weights.total(dropped) })
}
