//! The steps that every problem goes through: read, solve, check, show.

pub mod check;
pub mod graphs;
pub mod matrix;
mod recent;
mod reread;
pub mod table;
mod weights;
