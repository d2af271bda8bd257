//! The C functions that need a heap. cbindgen turns these files, comments included, into
//! `include/lbcert_hosted.h`. They have the contract of the other C functions.

/// cbindgen:ignore
mod guard;

// The blank lines keep rustfmt from sorting these: they are in the order of the header.
mod watch;

mod exact;

mod exact_fit;

mod items;

mod proofs;

mod drop;

mod drop_check;

mod smallest;

mod data;

mod outcome;

mod run;
