//! The ones and the undecided cells of a row in one sorted list, which is how `fit` reads them.

use crate::budget::Budget;
use crate::sort::{FEW, sort_few};
use crate::{Arena, Error, Matrix, NONE, Noisy};

/// A 1 or an undecided cell of a row or column: twice its index there, plus 1 if it is undecided.
/// A [`Matrix`] of cells holds these numbers as its entries.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Cell(pub u32);

impl Cell {
    #[inline]
    pub fn index(self) -> u32 {
        self.0 >> 1
    }

    #[inline]
    pub fn is_one(self) -> bool {
        self.0 & 1 == 0
    }

    /// A cell of the same kind at `index`.
    #[inline]
    pub fn at(self, index: u32) -> Self {
        Self(index << 1 | self.0 & 1)
    }
}

/// The cells in line `line` of a matrix of cells.
#[inline]
pub(super) fn cells(
    lines: Matrix<'_>,
    line: u32,
) -> impl DoubleEndedIterator<Item = Cell> + ExactSizeIterator + Clone {
    lines.row(line).iter().map(|&cell| Cell(cell))
}

/// The indices of the ones among them.
#[inline]
pub(super) fn ones(lines: Matrix<'_>, line: u32) -> impl DoubleEndedIterator<Item = u32> + Clone {
    cells(lines, line).filter(|cell| cell.is_one()).map(Cell::index)
}

/// For each of `columns` columns, its place in `order`.
///
/// # Errors
/// [`Error::BadOrder`], unless `order` holds each exactly once.
pub(super) fn places<'a>(
    order: &[u32],
    columns: u32,
    arena: &mut Arena<'a>,
) -> Result<&'a [u32], Error> {
    let places = arena.take(columns as usize, NONE)?;
    for (&column, place) in order.iter().zip(0..) {
        match places.get_mut(column as usize) {
            Some(slot) if *slot == NONE => *slot = place,
            _ => return Err(Error::BadOrder { at: column }),
        }
    }
    match places.iter().position(|&place| place == NONE) {
        Some(missing) => Err(Error::BadOrder { at: missing as u32 }),
        None => Ok(places),
    }
}

/// Reverses `order` if it runs against `model`, or without one against the numbers of the columns.
pub(super) fn turn_like(
    order: &mut [u32],
    model: Option<&[u32]>,
    arena: &mut Arena,
) -> Result<(), Error> {
    let arena = &mut arena.scope();
    let ranks = model.map(|model| places(model, order.len() as u32, arena)).transpose()?;
    let middle = (order.len() as f64 - 1.0) / 2.0;
    let covariance = order.iter().zip(0u32..).map(|(&column, place)| {
        let rank = ranks.map_or(column, |ranks| ranks[column as usize]);
        (f64::from(place) - middle) * (f64::from(rank) - middle)
    });
    if covariance.sum::<f64>() < 0.0 {
        order.reverse();
    }
    Ok(())
}

/// The bytes of [`sorted_rows`], of which the second term is scratch.
pub(super) const fn sorted_rows_budget(rows: u64, columns: u64, entries: u64) -> Budget {
    Matrix::budget(rows, entries).and(Matrix::budget(columns, entries))
}

/// The rows as a matrix of cells, each indexed by the place of its column, rising and with no repeat.
pub(super) fn sorted_rows<'a>(
    noisy: Noisy,
    places: &[u32],
    arena: &mut Arena<'a>,
) -> Result<Matrix<'a>, Error> {
    let (rows, columns) = (noisy.rows(), noisy.columns());
    let length = |row: u32| noisy.ones.row(row).len() + noisy.undecided.row(row).len();
    let placed = |row: u32| {
        let of = move |&column: &u32, kind| Cell(kind).at(places[column as usize]);
        let ones = noisy.ones.row(row).iter().map(move |column| of(column, 0));
        ones.chain(noisy.undecided.row(row).iter().map(move |column| of(column, 1)))
    };
    let starts = arena.take(rows as usize + 1, 0)?;
    let mut entries = arena.list(noisy.entries())?;
    for row in 0..rows {
        starts[row as usize] = entries.len() as u32;
        entries.extend(placed(row).map(|cell| cell.0));
        if length(row) <= FEW {
            sort_few(&mut entries[starts[row as usize] as usize..]);
        }
    }

    // Longer rows are sorted together, by a pass over the places, which misses the cache more.
    let long = (0..rows).filter(|&row| length(row) > FEW);
    let count = long.clone().map(length).sum();
    let pairs = long.flat_map(|row| placed(row).map(move |it| [it.index(), it.at(row).0]));
    let scratch = &mut arena.scope();
    for [place, cell] in Matrix::gather(columns, 2 * rows, count, pairs, scratch)?.cells() {
        // The row's start serves as its cursor.
        let cursor = &mut starts[Cell(cell).index() as usize];
        entries[*cursor as usize] = Cell(cell).at(place).0;
        *cursor += 1;
    }

    // The repeats of a cell now follow each other, and a 1 comes first among them.
    let (mut read, mut kept) = (0, 0);
    for row in 0..rows {
        let mut last = NONE;
        starts[row as usize] = kept as u32;
        for at in read..read + length(row) {
            let cell = Cell(entries[at]);
            entries[kept] = cell.0;
            kept += usize::from(core::mem::replace(&mut last, cell.index()) != cell.index());
        }
        read += length(row);
    }
    starts[rows as usize] = kept as u32;
    entries.truncate(kept);
    Ok(Matrix::trusted(2 * columns, starts, entries.into_slice()))
}
