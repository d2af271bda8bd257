//! Weights: a second input of `fit` and the repairs.

use crate::{Error, Matrix};

/// One finite, non-negative weight per row or item, with a finite sum; or 1 for each.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Weights<'a>(Option<&'a [f64]>);

impl<'a> Weights<'a> {
    pub fn new(matrix: Matrix, weights: Option<&'a [f64]>) -> Result<Self, Error> {
        Self::counted(matrix.rows(), weights, 1)
    }

    /// Weights whose sum stays finite when each is counted `times` times.
    pub fn counted(count: u32, weights: Option<&'a [f64]>, times: u32) -> Result<Self, Error> {
        let Some(given) = weights else { return Ok(Self(None)) };
        let mut sum = 0.0;
        for at in 0..count {
            let weight = given.get(at as usize).copied().unwrap_or(f64::NAN);
            sum += weight * f64::from(times);
            if weight < 0.0 || !sum.is_finite() {
                return Err(Error::BadWeight { at });
            }
        }
        if given.len() == count as usize { Ok(Self(weights)) } else { Err(Error::BadArgument) }
    }

    pub fn given(self) -> Option<&'a [f64]> {
        self.0
    }

    pub fn of(self, row: u32) -> f64 {
        self.0.and_then(|weights| weights.get(row as usize)).copied().unwrap_or(1.0)
    }

    /// Whether all weights are whole numbers.
    pub fn are_whole(self) -> bool {
        self.0.unwrap_or_default().iter().all(|&weight| weight == floor(weight))
    }

    pub fn total(self, rows: &[u32]) -> f64 {
        rows.iter().fold(0.0, |sum, &row| sum + self.of(row))
    }
}

/// For a number of 0 or more. From 2⁵² on, every float is whole.
pub(crate) fn floor(number: f64) -> f64 {
    if number < (1u64 << 52) as f64 { number as u64 as f64 } else { number }
}
