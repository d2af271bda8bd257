//! A few rows copied out with their columns renumbered, so that work on them is in proportion to
//! their size and not the matrix's.

use crate::arena::List;
use crate::budget::Budget;
use crate::{Arena, Error, Matrix, NONE};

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

    /// Those of `columns` that are here, by their numbers here.
    pub fn select(&self, columns: &[u32]) -> impl Iterator<Item = u32> {
        columns.iter().map(|&column| self.local[column as usize]).filter(|&local| local != NONE)
    }
}
