//! The best order for noisy data, the cells that are wrong, and a proof of how good it is.
//!
//! Every row is kept. [`solve`] looks for an order of least [`Cost`](crate::Cost), [`score`] prices
//! an order of your own, and [`prove`] bounds the cost of all orders from below. With the feature
//! `exact`, `exact` proves the optimum where the columns are few.
//!
//! ```
//! use core::ops::ControlFlow;
//! use lbcert::{Change, Matrix, Noisy, fit, owned};
//!
//! // The path 0-1-2-3 with every step seen twice, and a last row that joins its ends.
//! let entries = [0, 1, 0, 1, 1, 2, 1, 2, 2, 3, 2, 3, 3, 0];
//! let matrix = Matrix::new(4, &[0, 2, 4, 6, 8, 10, 12, 14], &entries)?;
//! let noisy = Noisy::new(matrix, None, None)?;
//! let best = owned::fit(noisy, fit::Options::default(), |_| ControlFlow::Continue(()))?;
//! assert_eq!(best.total, 1.0);
//! assert!(matches!(best.changes[..], [Change { row: 6, to: 0, .. }]));
//! # Ok::<(), lbcert::Error>(())
//! ```

mod cells;
#[cfg(feature = "exact")]
mod exact;
mod merged;
mod options;
mod packing;
mod scan;
mod score;
mod search;

#[cfg(feature = "exact")]
pub use exact::{Exact, exact};
pub use options::{Options, Progress};
#[cfg(feature = "alloc")]
pub(crate) use packing::prove_watched;
pub use packing::{prove, prove_workspace};
pub use score::score;
#[cfg(feature = "app")]
pub(crate) use score::segment_lengths;
#[cfg(feature = "exact")]
pub(crate) use search::search;
pub use search::{solve, workspace};
