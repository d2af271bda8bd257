//! Explanations from ever larger neighbourhoods of the dropped row, each twice the last.

use crate::budget::Budget;
use crate::c1p::{self, WitnessBuffer};
use crate::submatrix::Submatrix;
use crate::{Arena, Error, Matrix, Tucker};

/// The entries that the first search around a row may take in.
pub(super) const FIRST_ALLOWANCE: u64 = 32;

pub(super) struct Neighborhoods<'a> {
    matrix: Matrix<'a>,
    /// For each column its kept rows, shortest first.
    kept_rows: Matrix<'a>,
    /// Whether a row is in the present neighbourhood.
    is_near: &'a mut [bool],
    neighborhood: Submatrix<'a>,
    /// The entries that all further searches together may take in.
    credit: u64,
}

impl<'a> Neighborhoods<'a> {
    pub const fn budget(rows: u64, columns: u64, entries: u64) -> Budget {
        let index = Matrix::budget(columns + 1, rows).and(Matrix::budget(columns, entries));
        index.array::<bool>(rows).and(Submatrix::budget(rows, columns, entries))
    }

    pub fn new<'b: 'a>(
        matrix: Matrix<'a>,
        is_dropped: &[bool],
        credit: u64,
        arena: &mut Arena<'b>,
    ) -> Result<Self, Error> {
        let (rows, columns) = (matrix.rows(), matrix.columns());
        let kept = (0..rows).filter(|&row| !is_dropped[row as usize] && matrix.row(row).len() > 1);
        let by_length = kept.clone().map(|row| [length(matrix, row) as u32, row]);
        let by_length =
            Matrix::gather(columns + 1, rows, kept.clone().count(), by_length, arena)?.entries();
        let ones = by_length
            .iter()
            .flat_map(|&row| matrix.row(row).iter().map(move |&column| [column, row]));
        let size = kept.map(|row| matrix.row(row).len()).sum();
        let kept_rows = Matrix::gather(columns, rows, size, ones, arena)?;
        let is_near = arena.take(rows as usize, false)?;
        Ok(Self {
            matrix,
            kept_rows,
            is_near,
            neighborhood: Submatrix::new(matrix, arena)?,
            credit,
        })
    }

    /// `None` if the credit runs out. [`Error::BadArgument`] if `row` fits the kept rows, or if the
    /// search meets some that conflict by themselves.
    pub fn explain<'w>(
        &mut self,
        row: u32,
        witness: &mut WitnessBuffer<'w>,
        arena: &mut Arena,
    ) -> Result<Option<Tucker<&'w [u32]>>, Error> {
        let mut allowance = FIRST_ALLOWANCE.max(self.matrix.row(row).len() as u64);
        while allowance <= self.credit {
            let is_everything = self.gather(row, allowance.try_into().unwrap_or(usize::MAX));
            self.credit = self.credit.saturating_sub(self.neighborhood.entry_count() as u64);
            match c1p::search_submatrix(&self.neighborhood, witness, arena)? {
                Some(tucker) if tucker.rows.contains(&row) => return Ok(Some(tucker)),
                None if !is_everything => allowance *= 2,
                _ => return Err(Error::BadArgument),
            }
        }
        Ok(None)
    }

    /// Collects `row` and then kept rows, breadth first, until they hold `allowance` entries. Longer
    /// rows wait for a larger allowance. Returns whether it took all that is connected to `row`.
    fn gather(&mut self, row: u32, allowance: usize) -> bool {
        for &near in self.neighborhood.rows.iter().skip(1) {
            self.is_near[near as usize] = false;
        }
        self.neighborhood.clear();
        self.neighborhood.push(self.matrix, row);
        let limit = self.neighborhood.entry_count().saturating_add(allowance);
        let (mut done, mut is_everything) = (0, true);
        while let Some(&column) = self.neighborhood.columns.get(done) {
            done += 1;
            for &near in self.kept_rows.row(column) {
                if self.neighborhood.entry_count() > limit {
                    return false;
                }
                if length(self.matrix, near) > allowance {
                    is_everything = false;
                    break;
                }
                if !self.is_near[near as usize] {
                    self.is_near[near as usize] = true;
                    self.neighborhood.push(self.matrix, near);
                }
            }
        }
        is_everything
    }
}

/// Capped, since repeats can make a row longer than the matrix is wide.
fn length(matrix: Matrix, row: u32) -> usize {
    matrix.row(row).len().min(matrix.columns() as usize)
}
