//! Answers as pictures. Each is bounded in size, whatever the input.

pub mod canvas;
pub mod intervals;
pub mod matrix;
pub mod obstruction;
mod plot;
mod raster;
pub mod tucker;

/// Vertices that a repair has dropped, each with its neighbours among the kept ones.
pub type DroppedVertices = [(u32, super::List)];
