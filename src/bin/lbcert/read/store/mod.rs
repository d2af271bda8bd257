//! Compact homes for labels and entries.

pub mod interner;
pub mod labels;
pub mod lookalikes;
pub mod sparse;
