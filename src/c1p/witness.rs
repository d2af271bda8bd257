//! The memory into which a search writes its Tucker submatrix.

use crate::arena::List;
use crate::budget::{Budget, min};
use crate::submatrix::Submatrix;
use crate::{Arena, Error, Matrix, Tucker, TuckerFamily};

/// Room for Tucker submatrices. It is taken from the arena before the scratch that finds them, so
/// that they outlive that scratch.
pub(crate) struct WitnessBuffer<'a> {
    pub rows: List<'a, u32>,
    pub columns: List<'a, u32>,
}

impl<'a> WitnessBuffer<'a> {
    /// A Tucker matrix has no more rows than columns, and at most two more columns than rows.
    pub const fn budget(rows: u64, columns: u64) -> Budget {
        Budget::NONE.words(2, min(rows, columns) + 2)
    }

    pub fn new(matrix: Matrix, arena: &mut Arena<'a>) -> Result<Self, Error> {
        Self::with_room(matrix.rows().min(matrix.columns()) as usize, arena)
    }

    /// For a matrix that has at most `size` rows or at most `size` columns.
    pub fn with_room(size: usize, arena: &mut Arena<'a>) -> Result<Self, Error> {
        Ok(Self { rows: arena.list(size + 2)?, columns: arena.list(size + 2)? })
    }

    /// Forgets what was written and not handed over.
    pub fn clear(&mut self) {
        self.rows.clear();
        self.columns.clear();
    }

    /// Turns row and column numbers of `submatrix` into those of the matrix it was copied from.
    pub fn renumber_from(&mut self, submatrix: &Submatrix) {
        for (found, whole) in
            [(&mut self.rows, &submatrix.rows), (&mut self.columns, &submatrix.columns)]
        {
            for index in found.iter_mut() {
                *index = whole[*index as usize];
            }
        }
    }

    /// Hands over what was written. The room that is left can take another submatrix.
    pub fn finish(&mut self, family: TuckerFamily) -> Tucker<&'a [u32]> {
        Tucker { family, rows: self.rows.detach(), columns: self.columns.detach() }
    }
}
