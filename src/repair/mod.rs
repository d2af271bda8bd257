//! Which rows to give up so that the rest have a consecutive order, and why each must go.

#[cfg(feature = "exact")]
mod exact;
mod explain;
mod greedy;

#[cfg(feature = "exact")]
pub use exact::{Bounds, Exact, exact};
pub use explain::Explainer;
pub use greedy::{greedy, workspace};
