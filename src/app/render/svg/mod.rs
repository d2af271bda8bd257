//! Answers as pictures. Each is bounded in size, whatever the input.

pub mod canvas;
pub mod intervals;
pub mod matrix;
pub mod obstruction;
mod plot;
mod raster;
pub mod tucker;
