//! Answers as JSON. `docs/cli.md` lists the fields, and format 1 must stay readable for good.

mod saved;
mod verify;
pub mod write;

pub use saved::{Saved, parse};
pub use verify::{Accepted, Rejection, Weights, verify_graph, verify_matrix};

/// The value of `"format"`.
const FORMAT: u64 = 1;
