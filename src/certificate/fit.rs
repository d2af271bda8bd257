//! What `fit` answers, and the proof of how good that is.

use super::Tucker;

/// What a row costs in an order of the columns. An undecided cell costs nothing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cost {
    /// The fewest cells to change so that its ones are consecutive.
    #[default]
    Flips,
    /// The zeros between its first and its last 1.
    Gaps,
}

impl Cost {
    /// `"flips"` or `"gaps"`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Flips => "flips",
            Self::Gaps => "gaps",
        }
    }
}

/// A cell that an order takes to be wrong.
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Change {
    /// Its row.
    pub row: u32,
    /// Its column.
    pub column: u32,
    /// What it should be: 0 or 1.
    pub to: u32,
}

/// An order of the columns, and what it costs. `C` is the type of a list of [`Change`]s.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fit<L, C> {
    /// What is counted.
    pub cost: Cost,
    /// Every column, left to right.
    pub order: L,
    /// The sum over the rows of weight times cost.
    pub total: f64,
    /// For flips, the fewest cells to change so that every row is consecutive, by rising row. For
    /// gaps it is empty.
    pub changes: C,
    /// The lengths of the stretches of `order` that the data hold together. Once the changes are
    /// made, no row that weighs anything has ones in two of them, so they could come in any order
    /// and each could be reversed.
    pub segments: L,
}

/// A member of a *packing*: a list of Tucker submatrices, none with an undecided cell, in which the
/// shares on any one cell add up to at most its row's weight. For gaps only the zeros are counted.
///
/// Every order costs something in each Tucker submatrix, so none costs less than all the shares.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Share<L> {
    /// The submatrix.
    pub tucker: Tucker<L>,
    /// The cost that it accounts for.
    pub share: f64,
}
