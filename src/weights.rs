//! Row weights: a second input of `fit` and the repairs.

use crate::{Error, Matrix};

/// One finite, non-negative weight per row, with a finite sum; or 1 for every row.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Weights<'a>(Option<&'a [f64]>);

impl<'a> Weights<'a> {
    pub fn new(matrix: Matrix, weights: Option<&'a [f64]>) -> Result<Self, Error> {
        Self::counted(matrix, weights, 1)
    }

    /// Weights whose sum stays finite when each is counted `times` times.
    pub fn counted(matrix: Matrix, weights: Option<&'a [f64]>, times: u32) -> Result<Self, Error> {
        let Some(given) = weights else { return Ok(Self(None)) };
        let mut sum = 0.0;
        for at in 0..matrix.rows() {
            let weight = given.get(at as usize).copied().unwrap_or(f64::NAN);
            sum += weight * f64::from(times);
            if weight < 0.0 || !sum.is_finite() {
                return Err(Error::BadWeight { at });
            }
        }
        if given.len() == matrix.rows() as usize {
            Ok(Self(weights))
        } else {
            Err(Error::BadArgument)
        }
    }

    pub fn given(self) -> Option<&'a [f64]> {
        self.0
    }

    pub fn of(self, row: u32) -> f64 {
        self.0.and_then(|weights| weights.get(row as usize)).copied().unwrap_or(1.0)
    }

    pub fn total(self, rows: &[u32]) -> f64 {
        rows.iter().fold(0.0, |sum, &row| sum + self.of(row))
    }
}
