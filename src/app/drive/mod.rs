//! The steps that every problem goes through: read, solve, check, show.

pub mod check;
pub mod graphs;
pub mod matrix;
mod recent;
pub mod table;
