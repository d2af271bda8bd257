//! Do these rows and columns form the Tucker matrix that they claim to?

use super::{get, require, set};
use crate::{Arena, Error, Matrix, NONE, Tucker};

/// Checks any number of submatrices, each in time linear in its rows of the input.
pub(super) struct TuckerChecker<'m, 'a> {
    matrix: Matrix<'m>,
    /// Each column's place in the submatrix; all `NONE` between checks.
    places: &'a mut [u32],
    /// Each place's last row of the submatrix with a 1 there, so that a repeat counts once.
    last_row: &'a mut [u32],
}

impl<'m, 'a> TuckerChecker<'m, 'a> {
    pub fn new(matrix: Matrix<'m>, arena: &mut Arena<'a>) -> Result<Self, Error> {
        let count = matrix.columns() as usize;
        Ok(Self { matrix, places: arena.take(count, NONE)?, last_row: arena.take(count, NONE)? })
    }

    /// With a `pivot`, the rows that have a 1 there are complemented first.
    pub fn check(&mut self, tucker: Tucker<&[u32]>, pivot: Option<u32>) -> Result<(), Error> {
        self.within(tucker, |checker| {
            let mut rows = tucker.rows.iter().zip(0..);
            rows.try_for_each(|(&row, i)| checker.match_row(tucker, row, i, pivot))
        })
    }

    /// Checks a [`Witness::Star`](crate::Witness::Star).
    pub fn check_star(&mut self, rows: &[u32], columns: &[u32]) -> Result<(), Error> {
        require(rows.len() >= 3 && columns.len() == rows.len() + 1)?;
        self.among(columns, |checker| {
            for (&row, own) in rows.iter().zip(0..) {
                let (mut has_own, mut has_centre) = (false, false);
                for &column in checker.matrix.row(row) {
                    match get(checker.places, column)? {
                        NONE => {}
                        place if place == own => has_own = true,
                        place if place as usize == rows.len() => has_centre = true,
                        _ => return Err(Error::BadCertificate),
                    }
                }
                require(has_own && has_centre)?;
            }
            Ok(())
        })
    }

    /// Checks the size and the columns of `tucker`, and lets `match_rows` do the rest.
    pub fn within(
        &mut self,
        tucker: Tucker<&[u32]>,
        match_rows: impl FnOnce(&mut Self) -> Result<(), Error>,
    ) -> Result<(), Error> {
        require(tucker.has_family_size())?;
        self.among(tucker.columns, match_rows)
    }

    /// Gives the `columns`, which must be distinct, their places while `match_rows` runs.
    fn among(
        &mut self,
        columns: &[u32],
        match_rows: impl FnOnce(&mut Self) -> Result<(), Error>,
    ) -> Result<(), Error> {
        for (&column, place) in columns.iter().zip(0..) {
            require(set(self.places, column, place)? == NONE)?;
            set(self.last_row, place, NONE)?;
        }
        match_rows(self)?;
        columns.iter().try_for_each(|&column| set(self.places, column, NONE).map(drop))
    }

    /// Checks, from [`within`](Self::within), that `row` is row `i` of the pattern.
    ///
    /// No two rows of a Tucker matrix are equal, so a repeated row cannot match twice.
    pub fn match_row(
        &mut self,
        tucker: Tucker<&[u32]>,
        row: u32,
        i: u32,
        pivot: Option<u32>,
    ) -> Result<(), Error> {
        require(row < self.matrix.rows())?;
        let (family, k) = (tucker.family, tucker.rows.len());
        let columns = self.matrix.row(row);
        let is_flipped = pivot.is_some_and(|pivot| columns.contains(&pivot));
        let mut stored = 0;
        for &column in columns {
            let place = get(self.places, column)?;
            if place != NONE && set(self.last_row, place, i)? != i {
                require(family.has_one(k, i as usize, place as usize) != is_flipped)?;
                stored += 1;
            }
        }
        let ones = family.ones(k, i as usize);
        require(stored == if is_flipped { tucker.columns.len() - ones } else { ones })
    }

    /// Whether `column` is outside the submatrix, or holds a 1 of row `i`, which was just matched.
    pub fn is_outside_or_one(&self, i: u32, column: u32) -> Result<bool, Error> {
        let place = get(self.places, column)?;
        Ok(place == NONE || get(self.last_row, place)? == i)
    }
}
