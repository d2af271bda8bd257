//! The plain answer: what was read, the verdict, and the proof in the file's own labels.

mod grid;
mod matrix;
mod obstruction;
pub mod page;
mod tucker;
