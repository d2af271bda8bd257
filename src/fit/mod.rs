//! The best order for noisy data, the cells that are wrong, and a proof of how good it is.

mod cells;
#[cfg(feature = "exact")]
mod exact;
mod merged;
mod options;
mod packing;
mod score;
mod search;

#[cfg(feature = "exact")]
pub use exact::{Exact, exact};
pub use options::{Options, Progress};
pub use packing::{prove, prove_workspace};
pub use score::score;
#[cfg(feature = "app")]
pub(crate) use score::segment_lengths;
pub use search::{solve, workspace};
