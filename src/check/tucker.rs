//! Do these rows and columns form the Tucker matrix that they claim to?

use super::{get, require, set};
use crate::{Arena, END, Error, Matrix, NONE, Tucker};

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
        Self::with_ends(matrix, 0, arena)
    }

    /// For submatrices with up to so many `ends` beside their columns.
    pub fn with_ends(
        matrix: Matrix<'m>,
        ends: usize,
        arena: &mut Arena<'a>,
    ) -> Result<Self, Error> {
        let count = matrix.columns() as usize;
        let (places, last_row) = (arena.take(count, NONE)?, arena.take(count + ends, NONE)?);
        Ok(Self { matrix, places, last_row })
    }

    /// With a `pivot`, the rows that have a 1 there are complemented first.
    pub fn check(&mut self, tucker: Tucker<&[u32]>, pivot: Option<u32>) -> Result<(), Error> {
        self.within(tucker, |checker| {
            let mut rows = tucker.rows.iter().zip(0..);
            rows.try_for_each(|(&row, i)| checker.match_row(tucker, row, i, pivot))
        })
    }

    /// [`check`](Self::check) for a submatrix in which some columns with a single 1 are [`END`]s.
    /// Nothing is tested of those.
    pub fn check_with_ends(
        &mut self,
        tucker: Tucker<&[u32]>,
        pivot: Option<u32>,
    ) -> Result<(), Error> {
        require(tucker.has_family_size())?;
        self.among(tucker.columns, true, |checker| {
            tucker.rows.iter().zip(0..).try_for_each(|(&row, i)| {
                let ends = tucker.places_at_ends().filter(|&place| place == i as usize).count();
                require(checker.missing_ones(tucker, row, i, pivot)? == ends)
            })
        })
    }

    /// Checks a [`Witness::Star`](crate::Witness::Star), whose rows perhaps `may_be_complemented`.
    pub fn check_star(
        &mut self,
        rows: &[u32],
        columns: &[u32],
        may_be_complemented: bool,
    ) -> Result<(), Error> {
        require(rows.len() >= 3 && columns.len() == rows.len() + 1)?;
        self.among(columns, false, |checker| {
            for (&row, own) in rows.iter().zip(0..) {
                // How many it has of its own column and the centre, and how many of the others.
                let (mut wanted, mut others) = (0, 0);
                for &column in checker.matrix.row(row) {
                    let place = get(checker.places, column)?;
                    if place != NONE && set(checker.last_row, place, own)? != own {
                        let is_wanted = place == own || place as usize == rows.len();
                        *if is_wanted { &mut wanted } else { &mut others } += 1;
                    }
                }
                let is_complement = may_be_complemented && (wanted, others) == (0, rows.len() - 1);
                require((wanted, others) == (2, 0) || is_complement)?;
            }
            Ok(())
        })
    }

    /// Whether row `outer` has every column of row `inner`.
    pub fn contains(&mut self, outer: u32, inner: u32) -> Result<bool, Error> {
        let (outer, inner) = (self.matrix.row(outer), self.matrix.row(inner));
        outer.iter().try_for_each(|&column| set(self.places, column, 0).map(drop))?;
        let contains = inner.iter().all(|&column| get(self.places, column) == Ok(0));
        outer.iter().try_for_each(|&column| set(self.places, column, NONE).map(drop))?;
        Ok(contains)
    }

    /// Checks the size and the columns of `tucker`, and lets `match_rows` do the rest.
    pub fn within(
        &mut self,
        tucker: Tucker<&[u32]>,
        match_rows: impl FnOnce(&mut Self) -> Result<(), Error>,
    ) -> Result<(), Error> {
        require(tucker.has_family_size())?;
        self.among(tucker.columns, false, match_rows)
    }

    /// Gives the `columns`, which must be distinct, their places while `match_rows` runs.
    fn among(
        &mut self,
        columns: &[u32],
        may_have_ends: bool,
        match_rows: impl FnOnce(&mut Self) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let columns = columns.iter().zip(0..).filter(|it| !may_have_ends || *it.0 != END);
        for (&column, place) in columns.clone() {
            require(set(self.places, column, place)? == NONE)?;
            set(self.last_row, place, NONE)?;
        }
        match_rows(self)?;
        columns.into_iter().try_for_each(|(&column, _)| set(self.places, column, NONE).map(drop))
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
        require(self.missing_ones(tucker, row, i, pivot)? == 0)
    }

    /// Fails if `row` has a 1 where it should have none, and returns how many it lacks.
    fn missing_ones(
        &mut self,
        tucker: Tucker<&[u32]>,
        row: u32,
        i: u32,
        pivot: Option<u32>,
    ) -> Result<usize, Error> {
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
        Ok(if is_flipped { tucker.columns.len() - ones } else { ones } - stored)
    }

    /// Whether `column` is outside the submatrix, or holds a 1 of row `i`, which was just matched.
    pub fn is_outside_or_one(&self, i: u32, column: u32) -> Result<bool, Error> {
        let place = get(self.places, column)?;
        Ok(place == NONE || get(self.last_row, place)? == i)
    }
}
