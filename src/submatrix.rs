//! A few rows copied out with their columns renumbered, so that work on them is in proportion to
//! their size and not the matrix's.

use crate::arena::List;
use crate::budget::Budget;
use crate::c1p::{self, Feed, Witness};
use crate::{Arena, Error, Matrix, NONE, Tucker};

pub(crate) struct Submatrix<'a> {
    /// For each column of the whole, its number here, or `NONE`.
    local: &'a mut [u32],
    /// The rows and columns of the whole that are here, by their numbers here.
    pub rows: List<'a, u32>,
    pub columns: List<'a, u32>,
    starts: List<'a, u32>,
    entries: List<'a, u32>,
}

impl<'a> Submatrix<'a> {
    pub const fn budget(rows: u64, columns: u64, entries: u64) -> Budget {
        Budget::NONE.words(2, columns + 1).words(2, rows + 1).words(1, entries)
    }

    /// The scratch of [`tucker`](Self::tucker).
    pub const fn search_budget(rows: u64, columns: u64) -> Budget {
        c1p::search_budget(rows, columns).words(1, columns)
    }

    /// Room for any distinct rows of `matrix`.
    pub fn new(matrix: Matrix, arena: &mut Arena<'a>) -> Result<Self, Error> {
        Self::with_room(matrix.rows() as usize, matrix.columns(), matrix.entries().len(), arena)
    }

    /// Room for `rows` rows with `entries` entries in all, of a matrix of `columns` columns.
    pub fn with_room(
        rows: usize,
        columns: u32,
        entries: usize,
        arena: &mut Arena<'a>,
    ) -> Result<Self, Error> {
        let mut submatrix = Self {
            local: arena.take(columns as usize, NONE)?,
            rows: arena.list(rows)?,
            columns: arena.list(columns as usize + 1)?,
            starts: arena.list(rows + 1)?,
            entries: arena.list(entries)?,
        };
        submatrix.clear();
        Ok(submatrix)
    }

    pub fn clear(&mut self) {
        while let Some(column) = self.columns.pop() {
            self.local[column as usize] = NONE;
        }
        self.rows.clear();
        self.entries.clear();
        self.starts.set(&[0]);
    }

    pub fn push(&mut self, matrix: Matrix, row: u32) {
        for &column in matrix.row(row) {
            let local = &mut self.local[column as usize];
            let is_new = *local == NONE;
            *local = (self.columns.len() as u32).min(*local);
            self.columns.push_if(column, is_new);
            self.entries.push(*local);
        }
        self.rows.push(row);
        self.starts.push(self.entries.len() as u32);
    }

    /// These rows, in the numbers here.
    pub fn matrix(&self) -> Matrix<'_> {
        Matrix::trusted(self.columns.len() as u32, &self.starts, &self.entries)
    }

    pub fn entry_count(&self) -> usize {
        self.entries.len()
    }

    /// A Tucker submatrix of these rows, in the numbers of the whole.
    pub fn tucker<'w>(
        &self,
        witness: &mut Witness<'w>,
        arena: &mut Arena,
    ) -> Result<Option<Tucker<&'w [u32]>>, Error> {
        let arena = &mut arena.scope();
        let matrix = self.matrix();
        let order = arena.take(self.columns.len(), 0)?;
        let Some(family) = c1p::search(matrix, Feed::All, order, witness, arena)? else {
            return Ok(None);
        };
        self.translate(witness);
        Ok(Some(witness.finish(family)))
    }

    /// Those of `columns` that are here, by their numbers here.
    pub fn select(&self, columns: &[u32]) -> impl Iterator<Item = u32> {
        columns.iter().map(|&column| self.local[column as usize]).filter(|&local| local != NONE)
    }

    /// From the numbers here to those of the whole.
    pub fn translate(&self, witness: &mut Witness) {
        for (found, whole) in
            [(&mut witness.rows, &self.rows), (&mut witness.columns, &self.columns)]
        {
            for index in found.iter_mut() {
                *index = whole[*index as usize];
            }
        }
    }
}
