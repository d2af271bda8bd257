//! The greedy repair: heaviest rows first, keeping each that fits.

use crate::budget::Budget;
use crate::c1p::Feed;
use crate::sort::{radix_budget, radix_sort};
use crate::weights::Weights;
use crate::{Arena, Error, Matrix, PqTree, Repair};

/// The bytes that [`greedy`] needs at most.
pub const fn workspace(rows: u32, columns: u32, entries: usize) -> usize {
    let _ = entries;
    let (rows, columns) = (rows as u64, columns as u64);
    let adding = PqTree::budget(columns).array::<bool>(rows);
    sorting_budget(rows).or(adding).words(2, rows).words(1, columns).bytes()
}

/// Takes the rows by falling weight, ties in their own order, and keeps each that fits.
///
/// Without `weights` every row weighs 1. Each dropped row conflicts with the kept ones, but a
/// lighter repair may exist. Takes linear time, plus for each dropped row what a rejected
/// [`PqTree::add`] costs. For `n` ones that is O(`n`^1.5) in all at worst, where many rows are
/// dropped against deeply nested ones.
///
/// # Errors
/// [`Error::BadWeight`]; [`Error::BadArgument`] if there are more weights than rows.
/// [`Error::WorkspaceTooSmall`], unless `arena` has [`workspace`] bytes.
pub fn greedy<'a>(
    matrix: Matrix,
    weights: Option<&[f64]>,
    arena: &mut Arena<'a>,
) -> Result<Repair<&'a [u32]>, Error> {
    let valid_weights = Weights::new(matrix, weights)?;
    let order = arena.take(matrix.columns() as usize, 0)?;
    let mut dropped = arena.list(matrix.rows() as usize)?;
    let arena = &mut arena.scope();
    let feed = match weights {
        Some(weights) if !weights.is_sorted_by(|a, b| a >= b) => {
            Feed::Rows(heaviest_first(weights, arena)?)
        }
        _ => Feed::All,
    };

    let is_dropped = arena.take(matrix.rows() as usize, false)?;
    let mut tree = PqTree::new(matrix.columns(), arena)?;
    feed.keep_fitting(matrix, &mut tree, |row| is_dropped[row as usize] = true);
    tree.into_order(order);
    dropped.extend((0..matrix.rows()).filter(|&row| is_dropped[row as usize]));
    let dropped = &*dropped.into_slice();
    Ok(Repair { order, dropped, dropped_weight: valid_weights.total(dropped) })
}

const DIGIT_BITS: u32 = 8;

/// A row, with a key that rises as its weight falls.
#[derive(Clone, Copy, Default)]
struct Keyed {
    key: u64,
    row: u32,
}

/// The scratch of [`heaviest_first`].
pub(crate) const fn sorting_budget(rows: u64) -> Budget {
    radix_budget::<Keyed>(rows, DIGIT_BITS).array::<Keyed>(rows)
}

/// The rows by falling weight, ties in their own order.
///
/// Floats that are not negative compare as their bits do, so the inverted bits serve as the key.
/// Taking the absolute value first makes -0 equal to 0.
pub(crate) fn heaviest_first<'a>(
    weights: &[f64],
    arena: &mut Arena<'a>,
) -> Result<&'a [u32], Error> {
    let mut rows = arena.list(weights.len())?;
    let arena = &mut arena.scope();
    let mut keyed = arena.list(weights.len())?;
    keyed.extend(
        weights.iter().zip(0..).map(|(weight, row)| Keyed { key: !weight.abs().to_bits(), row }),
    );
    radix_sort(&mut keyed, DIGIT_BITS, |item| item.key, arena)?;
    rows.extend(keyed.iter().map(|item| item.row));
    Ok(rows.into_slice())
}
