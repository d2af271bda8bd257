//! Rows through one column, of which at most two can stay.
//!
//! If each has a column that none of the others has, any three are Tucker's family III. A marker
//! with many neighbours gives such rows, and to learn that from the triples would take for ever.

use alloc::vec;
use alloc::vec::Vec;

use crate::{Arena, Error, Matrix};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Use {
    Free,
    Taken,
    /// The column that its row has alone.
    Own,
}

pub(super) struct Claws<'a> {
    matrix: Matrix<'a>,
    rows_through: Matrix<'a>,
    /// By column; all `Free` between calls.
    uses: Vec<Use>,
}

impl<'a> Claws<'a> {
    pub fn new<'b: 'a>(matrix: Matrix<'a>, arena: &mut Arena<'b>) -> Result<Self, Error> {
        let uses = vec![Use::Free; matrix.columns() as usize];
        Ok(Self { matrix, rows_through: matrix.transpose(arena)?, uses })
    }

    /// Adds what rows it can to family III on three `rows` and four `columns`.
    pub fn widen(&mut self, rows: &[u32], columns: &[u32]) -> Vec<u32> {
        let (matrix, centre, mut claw) = (self.matrix, columns[1], rows.to_vec());
        rows.iter().for_each(|&row| self.mark(row, Use::Taken));
        for own in [columns[0], columns[2], columns[3]] {
            self.uses[own as usize] = Use::Own;
        }
        for &row in self.rows_through.row(centre) {
            let first =
                |wanted| matrix.row(row).iter().find(|&&it| self.uses[it as usize] == wanted);
            if let (None, Some(&own)) = (first(Use::Own), first(Use::Free)) {
                self.mark(row, Use::Taken);
                self.uses[own as usize] = Use::Own;
                claw.push(row);
            }
        }
        claw.iter().for_each(|&row| self.mark(row, Use::Free));
        claw
    }

    fn mark(&mut self, row: u32, state: Use) {
        self.matrix.row(row).iter().for_each(|&column| self.uses[column as usize] = state);
    }
}
