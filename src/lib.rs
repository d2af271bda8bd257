//! Consecutive ones and interval graphs in linear time, with a proof for every answer.
//!
//! Can the columns of a 0/1 matrix be ordered so that each row's ones are consecutive? Is a graph
//! the intersection graph of intervals? A yes comes with the order or the intervals. A no comes
//! with a minimal witness: a [`Tucker`] submatrix or a Lekkerkerker-Boland [`Obstruction`].
//!
//! ```
//! use lbcert::{C1p, TuckerFamily, owned};
//!
//! assert_eq!(owned::c1p(3, [[0, 2], [2, 1]])?, C1p::Order(vec![0, 2, 1]));
//!
//! let C1p::Tucker(witness) = owned::c1p(3, [[0, 2], [2, 1], [1, 0]])? else { unreachable!() };
//! assert_eq!(witness.family, TuckerFamily::I);
//! # Ok::<(), lbcert::Error>(())
//! ```
//!
//! | module | question |
//! |---|---|
//! | [`c1p`], [`circular`] | Is there an order of the columns, on a line or round a circle? |
//! | [`tree`], [`PqTree`] | Which orders are there, for a whole matrix, or row by row in a search? |
//! | [`fit`] | Which order suits noisy data best, and which cells are wrong? |
//! | [`conflicts`], [`repair`] | Where is all the trouble, and which rows, columns or vertices should go? |
//! | [`genome`] | The same for rings, and for chromosomes with ends. |
//! | [`interval`], [`unit_interval`], [`chordal`] | Is the graph of this class? |
//! | [`smallest`] | Which witness has the fewest rows or vertices (feature `exact`)? |
//! | [`check`] | Is this answer right? |
//! | [`owned`] | The same in one line, with memory from the heap (feature `alloc`). |
//! | [`app`] | The same from a file, as text, JSON or a picture (feature `app`). |
//!
//! Each `solve` takes a borrowed [`Matrix`] or [`Graph`] and an [`Arena`] over a buffer of the
//! caller's, and the `const fn workspace` beside it gives a size that always suffices. Nothing
//! there allocates, recurses, or panics on any input.
//!
//! With `default-features = false` the crate needs neither `std` nor an allocator.
#![cfg_attr(not(feature = "app"), no_std)]
#![warn(missing_docs, missing_debug_implementations, clippy::undocumented_unsafe_blocks)]

#[cfg(any(feature = "alloc", test))]
extern crate alloc;
#[cfg(all(any(feature = "std", test), not(feature = "app")))]
extern crate std;

mod arena;
mod budget;
#[cfg(feature = "capi")]
mod capi;
mod certificate;
mod error;
mod graph;
mod greedy;
mod items;
mod joined;
mod matrix;
mod noisy;
#[cfg(all(feature = "panic-handler", not(any(feature = "std", test))))]
mod panic;
mod pq;
mod random;
mod sort;
mod submatrix;
mod topology;
#[cfg(feature = "web")]
mod web;
mod weights;
#[cfg(feature = "alloc")]
mod workspace;

#[cfg(feature = "app")]
pub mod app;
pub mod c1p;
pub mod check;
pub mod chordal;
pub mod circular;
pub mod conflicts;
pub mod fit;
pub mod genome;
pub mod interval;
#[cfg(feature = "alloc")]
pub mod owned;
pub mod repair;
#[cfg(feature = "exact")]
pub mod smallest;
pub mod tree;
pub mod unit_interval;

pub use arena::Arena;
pub use certificate::{
    Asteroidal, C1p, Change, Chordal, Circular, Conflict, Conflicts, Cost, END, Fit,
    GenomeConflict, GenomeConflicts, GenomeOrders, GenomeTree, GenomeWitness, GraphClass, Interval,
    Lists, NodeKind, Obstruction, ObstructionFamily, OddCycleStep, Orders, Regions, Removal,
    Repair, Rest, Share, Step, Tree, Tucker, TuckerFamily, Witness,
};
pub use error::Error;
pub use graph::Graph;
pub use items::Items;
pub use matrix::Matrix;
pub use noisy::Noisy;
pub use pq::{Mark, PqTree};
pub use topology::{Genome, Topology};
#[cfg(feature = "alloc")]
pub use workspace::Workspace;

/// The most rows, columns or vertices that an input may have.
pub const MAX_SIZE: u32 = 500_000_000;

/// A witness of at most this many rows or vertices is *short*: a person can read it.
const SHORT_WITNESS: usize = 12;

/// No row, column or vertex.
const NONE: u32 = u32::MAX;

#[cfg(all(doctest, feature = "alloc"))]
#[doc = include_str!("../README.md")]
struct Readme;
