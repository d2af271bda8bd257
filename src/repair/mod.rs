//! Which rows to give up so that the rest have a consecutive order, and why each must go.

mod explain;
mod greedy;

pub use explain::Explainer;
pub use greedy::{greedy, workspace};
