//! What the problems share to show their answers: as text, as SVG, and in ANGES's syntax.

pub mod anges;
pub mod arrange;
pub mod label;
pub mod ordered;
pub mod svg;
pub mod text;
pub mod tree;

/// Rows, columns or vertices, by their numbers.
pub type List = Vec<u32>;
