//! The input of `fit`: a matrix whose cells may be wrong or undecided.

use crate::weights::Weights;
use crate::{Error, Matrix};

/// A matrix with its undecided cells and its row weights: what [`fit`](crate::fit) orders.
#[derive(Clone, Copy, Debug)]
pub struct Noisy<'a> {
    pub(crate) ones: Matrix<'a>,
    /// It has no rows if no cell is undecided, so read it with [`Matrix::row`].
    pub(crate) undecided: Matrix<'a>,
    pub(crate) weights: Weights<'a>,
}

impl<'a> Noisy<'a> {
    /// `undecided` lists the cells that count as 0 or as 1, whichever is cheaper. A cell that both
    /// matrices list is a 1. Without `weights` every row weighs 1.
    ///
    /// # Errors
    /// [`Error::BadWeight`], also if the cost of changing every cell would be infinite.
    /// [`Error::BadArgument`] if the matrices differ in shape, or there are more weights than rows.
    /// [`Error::TooLarge`] if together they have 2³² entries.
    pub fn new(
        ones: Matrix<'a>,
        undecided: Option<Matrix<'a>>,
        weights: Option<&'a [f64]>,
    ) -> Result<Self, Error> {
        if undecided.is_some_and(|it| (it.rows(), it.columns()) != (ones.rows(), ones.columns())) {
            return Err(Error::BadArgument);
        }
        let undecided = undecided.unwrap_or(Matrix::trusted(ones.columns(), &[0], &[]));
        let entries = ones.entries().len().saturating_add(undecided.entries().len());
        u32::try_from(entries).map_err(|_| Error::TooLarge)?;
        let weights = Weights::counted(ones.rows(), weights, ones.columns().max(1))?;
        Ok(Self { ones, undecided, weights })
    }

    /// The entries of both matrices, as the `workspace` functions count them.
    pub fn entries(self) -> usize {
        self.ones.entries().len() + self.undecided.entries().len()
    }

    pub(crate) fn rows(self) -> u32 {
        self.ones.rows()
    }

    pub(crate) fn columns(self) -> u32 {
        self.ones.columns()
    }
}
