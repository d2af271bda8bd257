//! A matrix with a further row and column for each end of a chromosome.
//!
//! Telomere rows at the same end contain each other, and the smallest is that end's *anchor*. The
//! further row is the anchor with the further column. Since the anchor is consecutive by itself too,
//! the column comes to lie beside it, and since no other row has the column, none can pass there.
//! A row that contains the anchor then lies at that end without more ado.

use crate::arena::List;
use crate::budget::{Budget, min};
use crate::c1p::{self, WitnessBuffer};
use crate::topology::Telomeres;
use crate::{Arena, C1p, END, Error, MAX_SIZE, Matrix, NONE, TuckerFamily};

/// The most ends that are ever needed. Anchors are intervals of which none contains another, so
/// there is at most one for each column. One more is for a row that is on trial.
pub(crate) const fn most_ends(rows: u64, columns: u64) -> u64 {
    min(rows, columns + 1)
}

/// The rows and the columns of an extended matrix, at most.
pub(crate) const fn sides(rows: u64, columns: u64) -> (u64, u64) {
    (rows + most_ends(rows, columns), columns + most_ends(rows, columns))
}

/// Room for a witness with ends.
pub(crate) fn witness_buffer<'a>(
    matrix: Matrix,
    arena: &mut Arena<'a>,
) -> Result<WitnessBuffer<'a>, Error> {
    let (rows, columns) = sides(matrix.rows().into(), matrix.columns().into());
    WitnessBuffer::with_room(rows.min(columns) as usize, arena)
}

/// First come the rows of the plain matrix, under their own numbers. Then end `i` adds a row and a
/// column, each with the next number.
pub(crate) struct Extended<'a> {
    plain_rows: u32,
    plain_columns: u32,
    starts: List<'a, u32>,
    entries: List<'a, u32>,
    /// For each end, the plain row that is its anchor.
    pub anchors: List<'a, u32>,
}

impl<'a> Extended<'a> {
    /// `entries` counts those of the telomere rows twice.
    pub const fn budget(rows: u64, columns: u64, entries: u64, more_rows: u64) -> Budget {
        let (ends, entries) =
            (most_ends(rows, columns), entries.saturating_add(2 * rows + columns));
        Matrix::budget(rows + ends + more_rows, entries).words(1, ends)
    }

    /// No rows yet. There is room for those of `matrix` with an end each, for the ends' own rows,
    /// and for `more_rows` disjoint ones after those.
    pub fn with_room(
        matrix: Matrix,
        telomeres: Telomeres,
        more_rows: usize,
        arena: &mut Arena<'a>,
    ) -> Result<Self, Error> {
        let (plain_rows, plain_columns) = (matrix.rows(), matrix.columns());
        let marked = (0..plain_rows).filter(|&row| telomeres.has(row));
        let ends = most_ends(marked.clone().count() as u64, plain_columns.into());
        let size = marked.map(|row| matrix.row(row).len() as u64 + 2).sum::<u64>()
            + matrix.entries().len() as u64
            + u64::from(plain_columns);
        let longest_side =
            (u64::from(plain_rows) + more_rows as u64).max(plain_columns.into()) + ends;
        if size > u32::MAX.into() || longest_side > MAX_SIZE.into() {
            return Err(Error::TooLarge);
        }
        let mut starts = arena.list(plain_rows as usize + ends as usize + more_rows + 1)?;
        starts.push(0);
        let (entries, anchors) = (arena.list(size as usize)?, arena.list(ends as usize)?);
        Ok(Self { plain_rows, plain_columns, starts, entries, anchors })
    }

    /// The scratch of [`of`](Self::of).
    pub const fn scratch_budget(columns: u64) -> Budget {
        Budget::NONE.words(3, columns)
    }

    /// The kept rows of `matrix` with their ends; the other rows are empty. The kept rows are all
    /// consecutive in `order`, which is not read if there are no telomere rows.
    pub fn of(
        (matrix, telomeres): (Matrix, Telomeres),
        is_kept: impl Fn(u32) -> bool,
        order: &[u32],
        more_rows: usize,
        arena: &mut Arena<'a>,
    ) -> Result<Self, Error> {
        let mut extended = Self::with_room(matrix, telomeres, more_rows, arena)?;
        for (columns, row) in matrix.iter().zip(0..) {
            extended.push(if is_kept(row) { columns } else { &[] }.iter().copied());
        }
        if !telomeres.any() {
            return Ok(extended);
        }

        let arena = &mut arena.scope();
        let places = arena.take(order.len(), 0)?;
        order.iter().zip(0..).for_each(|(&column, place)| places[column as usize] = place);
        // For each place, the last place and the number of the shortest telomere row that starts there.
        let shortest = arena.take(order.len(), [NONE; 2])?;
        for row in (0..matrix.rows()).filter(|&row| telomeres.has(row) && is_kept(row)) {
            let (first, last) = c1p::ends(matrix.row(row), places);
            if let Some(shortest) = shortest.get_mut(first as usize) {
                *shortest = [last, row].min(*shortest);
            }
        }
        // Such a row contains no other if it ends before all that start later.
        let mut earliest_end = NONE;
        for &[last, row] in shortest.iter().rev() {
            if last < earliest_end {
                earliest_end = last;
                extended.push_end(matrix, row);
            }
        }
        Ok(extended)
    }

    pub fn push(&mut self, row: impl IntoIterator<Item = u32>) {
        self.entries.extend(row);
        self.starts.push(self.entries.len() as u32);
    }

    /// Adds the next end. All plain rows must be in, and no other row but those of ends.
    pub fn push_end(&mut self, matrix: Matrix, anchor: u32) {
        let end = self.plain_columns + self.anchors.len() as u32;
        self.push(matrix.row(anchor).iter().copied().chain([end]));
        self.anchors.push(anchor);
    }

    pub fn matrix(&self) -> Matrix<'_> {
        Matrix::trusted(self.plain_columns + self.anchors.len() as u32, &self.starts, &self.entries)
    }

    /// Gives up the lists for good. Only the numbers of the rows can be read afterwards.
    pub fn detach_matrix(&mut self, columns: u32) -> Matrix<'a> {
        Matrix::trusted(columns, self.starts.detach(), self.entries.detach())
    }

    /// The plain row that `row` is or extends.
    pub fn plain_row(&self, row: u32) -> u32 {
        row.checked_sub(self.plain_rows).map_or(row, |end| self.anchors[end as usize])
    }

    /// Adds a Tucker submatrix of this matrix to `witness`, in plain rows and [`END`]s.
    pub fn restore(&self, rows: &[u32], columns: &[u32], witness: &mut WitnessBuffer) {
        witness.rows.extend(rows.iter().map(|&row| self.plain_row(row)));
        witness
            .columns
            .extend(columns.iter().map(|&it| if it < self.plain_columns { it } else { END }));
    }

    /// Copies an order of this matrix without its ends.
    pub fn restore_order(&self, extended: &[u32], order: &mut [u32]) {
        let plain = extended.iter().filter(|&&column| column < self.plain_columns);
        order.iter_mut().zip(plain).for_each(|(place, &column)| *place = column);
    }
}

/// The scratch of [`search`]. `entries` counts those of the telomere rows twice.
pub(crate) const fn search_budget(rows: u64, columns: u64, entries: u64) -> Budget {
    let (all_rows, all_columns) = sides(rows, columns);
    let solving = c1p::budget(all_rows, all_columns).or(Extended::scratch_budget(columns));
    Extended::budget(rows, columns, entries, 0).and(solving)
}

/// As [`c1p::search`], with telomere rows. `witness` is a [`witness_buffer`].
pub(crate) fn search(
    rows @ (matrix, telomeres): (Matrix, Telomeres),
    order: &mut [u32],
    witness: &mut WitnessBuffer,
    arena: &mut Arena,
) -> Result<Option<TuckerFamily>, Error> {
    let plain = c1p::search(matrix, c1p::Feed::All, order, witness, arena)?;
    if plain.is_some() || !telomeres.any() {
        return Ok(plain);
    }
    let arena = &mut arena.scope();
    let extended = Extended::of(rows, |_| true, order, 0, arena)?;
    Ok(match c1p::solve(extended.matrix(), arena)? {
        C1p::Order(found) => {
            extended.restore_order(found, order);
            None
        }
        C1p::Tucker(found) => {
            extended.restore(found.rows, found.columns, witness);
            Some(found.family)
        }
    })
}
