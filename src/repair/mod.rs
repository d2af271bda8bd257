//! Which rows, columns or vertices to give up so that the rest have their yes, and why each must go.
//!
//! [`greedy`](greedy()) and [`Explainer`] are for rows, and need no heap. For a genome,
//! they are [`genome::repair`](crate::genome::repair) and [`GenomeExplainer`]. The
//! [`regions`](crate::genome::regions()) of a repair show which parts of its order belong together.
//!
//! With the feature `exact`, `solve` and `explain` take any [`Items`](crate::Items), and can find the lightest repair.

mod explain;
#[cfg(feature = "exact")]
mod search;

pub use crate::greedy::{greedy, workspace};
pub use explain::{Explainer, GenomeExplainer};
#[cfg(feature = "exact")]
pub use search::{Bounds, Exact, Options, Solution, exact, explain, solve};
