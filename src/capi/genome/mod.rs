//! Rings, and chromosomes with ends.

// The blank lines keep rustfmt from sorting these: they are in the order of the header.
pub(super) mod input;

pub(super) mod witness;

mod tree;

mod conflicts;

mod repair;

mod regions;
