//! The ones and the undecided cells of a row in one sorted list, which is how `fit` reads them.

use crate::budget::Budget;
use crate::matrix::sort_by_row;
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
    let starts = arena.take(rows as usize + 2, 0)?;
    let entries = arena.take(noisy.entries(), 0)?;
    let by_row = (0..rows).flat_map(|row| {
        let of = move |&column: &u32, kind| [places[column as usize], Cell(kind).at(row).0];
        let ones = noisy.ones.row(row).iter().map(move |column| of(column, 0));
        ones.chain(noisy.undecided.row(row).iter().map(move |column| of(column, 1)))
    });
    let scratch = &mut arena.scope();
    let by_place = Matrix::gather(columns, 2 * rows, noisy.entries(), by_row, scratch)?;
    // The repeats of a cell now follow each other, and a 1 comes first among them.
    let distinct = by_place.iter().zip(0..).flat_map(|(column, place)| {
        let repeats = column.chunk_by(|&a, &b| Cell(a).index() == Cell(b).index());
        repeats.map(move |same| [Cell(same[0]).index(), Cell(same[0]).at(place).0])
    });
    sort_by_row(distinct, starts, entries);
    let starts = &starts[..=rows as usize];
    Ok(Matrix::trusted(2 * columns, starts, &entries[..starts[rows as usize] as usize]))
}
