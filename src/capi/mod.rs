//! The C interface. cbindgen turns these files, comments included, into `include/lbcert.h`.
//!
//! They translate and decide nothing. Every pointer passes through [`boundary`], or through
//! [`objects`] if it is a handle. Every function has the one safety contract that the header opens
//! with: a pointer is null or points to as many values as is documented for it, and nobody else
//! writes to them during the call.
#![allow(non_camel_case_types, clippy::missing_safety_doc)]
// An `unsafe fn` here only hands its contract on to those two modules, which give the reasons.
#![allow(unsafe_op_in_unsafe_fn)]

/// cbindgen:ignore
mod boundary;
/// cbindgen:ignore
mod objects;

/// cbindgen:ignore
#[cfg(feature = "hosted")]
mod hosted;
/// cbindgen:ignore
#[cfg(feature = "hosted")]
mod hosted_status;

// The blank lines keep rustfmt from sorting these: they are in the order of the header.
mod status;

mod inputs;

mod witnesses;

mod c1p;

mod interval;

mod chordal;

mod circular;

mod proofs;

mod tree;

mod pq_tree;

mod conflicts;

mod repair;

mod genome;

mod fit_options;

mod fit;

mod packing;
