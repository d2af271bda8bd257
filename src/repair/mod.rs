//! Which rows, columns or vertices to give up so that the rest have their yes, and why each must go.
//!
//! [`greedy`](greedy()) and [`Explainer`] are for rows, and need no heap. With the feature `exact`,
//! `solve` and `explain` take any [`Items`](crate::Items), and can find the lightest repair.

mod explain;
#[cfg(feature = "exact")]
mod search;

pub use crate::greedy::{greedy, workspace};
pub use explain::Explainer;
#[cfg(feature = "exact")]
pub use search::{Bounds, Exact, Options, Solution, exact, explain, solve};
